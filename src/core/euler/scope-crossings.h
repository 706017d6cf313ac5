#pragma once

#include "core/euler/scope-ellipse.h"

/* Where the outline of one ellipse crosses that of another. */
typedef struct
{
  guint n; /* 0, 2 or 4: outlines that only touch do not cross */
  ScopePoint
      units[4]; /* on the first's unit circle, in its order; the first goes in at the even ones */
  gboolean inside; /* with no crossings: whether the first is within the second, or equal to it */
} ScopeCrossings;

/* The first must not be the larger in area. */
ScopeCrossings scope_crossings_find (const ScopeEllipse *first, const ScopeEllipse *second);
