#pragma once

#include "core/euler/scope-fit.h"
#include "core/euler/scope-region-outline.h"
#include "figure/euler/scope-euler.h"

/* A region that is wanted, or drawn, or both. Sizes are in the data's unit. */
typedef struct
{
  ScopeMask sets;
  double wanted;
  double drawn;
  const ScopeIntersection *intersection; /* NULL if it is not wanted */
} ScopeEulerRegion;

struct _ScopeEuler
{
  ScopeFigure parent_instance;

  ScopeSets *sets; /* those shown that have members */
  ScopeIntersections *intersections;
  ScopeAreaSpec *spec;

  ScopeEllipse ellipses[SCOPE_MAX_ELLIPSES]; /* in sizes of the diagram */
  gboolean is_placed;                        /* by hand, and not fitted */
  ScopeAccuracy accuracy;
  GArray *regions; /* of ScopeEulerRegion, the largest wanted first and the unwanted last */
  guint n_missing;
  guint n_unwanted;

  /* The part of the diagram that a screen is filled with. It stays as it is while ellipses are
   * moved by hand, so that they follow the pointer. */
  ScopeRect view;

  double scale; /* once arranged: points of the scene for a size of the diagram */
};

static inline const ScopeEulerRegion *
scope_euler_get_region (const ScopeEuler *self, guint region)
{
  return &g_array_index (self->regions, ScopeEulerRegion, region);
}

/* Equal sets have one outline, which is the first's. Returns all that share a set's. */
ScopeMask scope_euler_get_twins (const ScopeEuler *self, guint set);

/* scope-euler-draw.c */
void scope_euler_draw (ScopeFigure *figure, ScopeScene *scene);

/* scope-euler-edit.c */
void scope_euler_install_editing (ScopeFigureClass *klass);
gboolean scope_euler_read_places (ScopeEuler *self, gboolean *placed, GError **error);

/* scope-euler-report.c */
void scope_euler_install_reports (ScopeFigureClass *klass);
void scope_euler_install_table (ScopeTabularInterface *iface);
void scope_euler_note_faults (ScopeEuler *self);
