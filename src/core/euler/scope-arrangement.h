#pragma once

#include "core/euler/scope-ellipse.h"
#include "core/util/scope-util.h"

/* The plane as some ellipses cut it up: their arcs, and the regions that exist. */

#define SCOPE_MAX_PARAMS (SCOPE_MAX_ELLIPSES * SCOPE_ELLIPSE_N_PARAMS)

/* All that lies in exactly these ellipses, in one piece or several. */
typedef struct
{
  ScopeMask sets;
  double area;
  ScopeMask borders; /* the ellipses that have an arc on it */
} ScopeRegion;

typedef struct
{
  guint ellipse;
  guint inner; /* the regions at its two sides; region 0 is the outside of all */
  guint outer;
  double start; /* angles on the unit circle */
  double sweep;
  ScopePoint from; /* the same as unit vectors */
  ScopePoint to;
} ScopeArc;

typedef struct
{
  ScopeArc *arcs;
  guint n_arcs;
  ScopeRegion *regions;
  guint n_regions;
  double total_area;

  /*< private >*/
  guint n_ellipses;
  struct _ScopeCut *cuts;
  guint *slots;
  guint n_slots;
} ScopeArrangement;

/* Room for so many ellipses, to be used again and again. */
ScopeArrangement *scope_arrangement_new (guint n_ellipses);
void scope_arrangement_free (ScopeArrangement *self);

/* Exact areas, by Green's theorem along the arcs between the crossings. O(ellipses² + arcs). */
void scope_arrangement_update (ScopeArrangement *self, const ScopeEllipse *ellipses);

/* 0 if there is no such region. */
double scope_arrangement_get_area (const ScopeArrangement *self, ScopeMask sets);

/* The derivatives of each region's area: a row of five numbers an ellipse for
 * each region. Only the entries for a region's borders are written. */
void scope_arrangement_differentiate (const ScopeArrangement *self,
                                      const ScopeEllipse *ellipses,
                                      double *rows);

/* No arrangement of so many ellipses has more arcs or regions. */
static inline gsize
scope_arrangement_get_capacity (guint n_ellipses)
{
  return 8 * (gsize) n_ellipses * n_ellipses + 2;
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScopeArrangement, scope_arrangement_free)
