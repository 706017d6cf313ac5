#pragma once

#include "core/euler/scope-area-spec.h"
#include "core/util/scope-progress.h"

typedef enum
{
  SCOPE_FIT_BEST,
  SCOPE_FIT_EDEAP, /* the search of Wybrow et al. 2021, on exact areas */
} ScopeFitMethod;

typedef struct
{
  ScopeFitMethod method;
  gboolean circles;
  guint32 seed;
  double effort; /* 1 is usual, and the work is in proportion */

  /* If set, these are refined where they stand, and nothing else is tried. */
  const ScopeEllipse *start;

  /* If set, called on the fitting thread with each better diagram on the way. */
  void (*on_provisional) (const ScopeEllipse *ellipses, gpointer data);
  gpointer provisional_data;
} ScopeFitOptions;

ScopeFitOptions scope_fit_options_default (void);

/* Finds an ellipse for each set. Equal sets get equal ellipses, and groups that
 * share nothing are fitted apart and packed. The diagram is centred on the origin
 * and its longer side is 1. The result does not depend on the number of cores. */
gboolean scope_fit (const ScopeAreaSpec *spec,
                    const ScopeFitOptions *options,
                    ScopeEllipse *ellipses,
                    ScopeProgress *progress,
                    GError **error);
