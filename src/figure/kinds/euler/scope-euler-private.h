#pragma once

#include "core/euler/scope-fit.h"
#include "figure/diagram/scope-diagram.h"
#include "figure/kinds/euler/scope-euler.h"

typedef struct
{
  ScopeShownSets shown;
  ScopeDiagram *diagram; /* of the shown sets that have members; its unwanted regions come last */
  ScopeAreaSpec *spec;

  ScopeEllipse ellipses[SCOPE_MAX_ELLIPSES]; /* in sizes of the diagram */
  gboolean is_placed;                        /* by hand, and not fitted */
  ScopeAccuracy accuracy;
  guint n_missing;
  guint n_unwanted;
} ScopeEulerResult;

struct _ScopeEuler
{
  ScopeSetFigure parent_instance;

  ScopeEulerResult *result;
  double scale; /* once arranged: points of the scene for a size of the diagram */
};

/* scope-euler-regions.c: gives the diagram its curves, regions and frame, and measures them. */
void scope_euler_assess (ScopeEuler *self);

/* scope-euler-edit.c */
void scope_euler_install_editing (ScopeFigureClass *klass);
gboolean scope_euler_read_places (ScopeEuler *self, gboolean *placed, GError **error);

/* scope-euler-report.c */
void scope_euler_install_reports (ScopeFigureClass *klass);
void scope_euler_note_faults (ScopeEuler *self);
