#pragma once

#include "core/euler/scope-arrangement.h"

/* The shape of one region, as polygons. A point is inside by the even-odd rule. */
typedef struct
{
  GPtrArray *loops; /* of GArray of ScopePoint */
  ScopePoint pole;  /* the point furthest inside */
  double depth;     /* how far */
} ScopeRegionOutline;

/* The polygons stray from the arcs by at most the tolerance. */
ScopeRegionOutline *scope_region_outline_new (const ScopeArrangement *arrangement,
                                              const ScopeEllipse *ellipses,
                                              guint region,
                                              double tolerance);
/* The regions of a few polygons of ScopePoint, which run as a ScopeCurve does and share no side.
 * The result has one for each mask of polygons, or NULL; the caller owns it and them. O(corners²).
 */
ScopeRegionOutline **
scope_region_outlines_of_polygons (GArray *const *polygons, guint n_polygons, double tolerance);

void scope_region_outline_free (ScopeRegionOutline *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScopeRegionOutline, scope_region_outline_free)
