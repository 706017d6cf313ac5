#pragma once

#include "core/euler/scope-ellipse.h"

/* A closed outline: an ellipse, or a polygon that does not cross itself. Either runs from +x toward
 * +y, and a copy costs nothing. */
typedef struct
{
  ScopeEllipse ellipse;
  const GArray *corners; /* of ScopePoint, borrowed; NULL for the ellipse */
  double scale;          /* of the corners */
} ScopeCurve;

/* About the origin. */
ScopeCurve scope_curve_scale (const ScopeCurve *self, double factor);

ScopeRect scope_curves_get_bounds (const ScopeCurve *curves, guint n);
ScopeSide scope_curve_classify_rect (const ScopeCurve *self, ScopeRect rect);

/* The point that lies a fraction of the way round, and the outward unit normal there. */
ScopePoint scope_curve_locate (const ScopeCurve *self, double fraction, ScopePoint *normal);

/* Of ScopePoint: the corners, or points on the ellipse that are a degree apart. */
GArray *scope_curve_list_points (const ScopeCurve *self);

/* Whether a point is inside a polygon of ScopePoint. */
gboolean scope_polygon_contains (const GArray *corners, ScopePoint point);
