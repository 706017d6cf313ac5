#pragma once

#include "core/euler/scope-arrangement.h"

/* The shape of one region, as polygons. A point is inside by the even-odd rule. */
typedef struct
{
  GPtrArray *loops; /* of GArray of ScopePoint */
  ScopePoint pole;  /* the point furthest inside */
  double depth;     /* how far */
} ScopeZone;

/* The polygons stray from the arcs by at most the tolerance. */
ScopeZone *scope_zone_new (const ScopeArrangement *arrangement,
                           const ScopeEllipse *ellipses,
                           guint region,
                           double tolerance);
void scope_zone_free (ScopeZone *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScopeZone, scope_zone_free)
