#include "core/euler/scope-curve.h"

#define N_ELLIPSE_POINTS 360

static ScopePoint
scale_point (ScopePoint point, double factor)
{
  return (ScopePoint){ point.x * factor, point.y * factor };
}

/* The first comes again after the last. */
static ScopePoint
get_corner (const ScopeCurve *self, guint index)
{
  return scale_point (g_array_index (self->corners, ScopePoint,
                                     index < self->corners->len ? index : 0),
                      self->scale);
}

ScopeCurve
scope_curve_scale (const ScopeCurve *self, double factor)
{
  ScopeCurve scaled = *self;

  scaled.scale *= factor;
  for (guint p = 0; p < SCOPE_ELLIPSE_N_PARAMS; p++)
    scaled.ellipse.params[p] *= factor;
  return scaled;
}

ScopeRect
scope_curves_get_bounds (const ScopeCurve *curves, guint n)
{
  ScopeRect bounds = SCOPE_RECT_EMPTY;

  for (const ScopeCurve *curve = curves; curve < curves + n; curve++)
    {
      if (curve->corners == NULL)
        bounds = scope_rect_union (bounds, scope_ellipse_get_bounds (&curve->ellipse));
      for (guint i = 0; curve->corners != NULL && i < curve->corners->len; i++)
        bounds = scope_rect_union (bounds, scope_rect_around (get_corner (curve, i), 0, 0));
    }

  return bounds;
}

gboolean
scope_polygon_contains (const GArray *corners, ScopePoint point)
{
  const ScopePoint *points = (gconstpointer) corners->data;
  gboolean inside = FALSE;

  for (guint i = 0, before = corners->len - 1; i < corners->len; before = i++)
    inside ^= scope_point_is_left_of_segment (point, points[before], points[i]);
  return inside;
}

/* They are apart if their bounds are, or if the rectangle lies wholly to one side of the line. */
static gboolean
segment_meets_rect (ScopePoint from, ScopePoint to, ScopeRect rect)
{
  ScopePoint normal = { to.y - from.y, from.x - to.x };

  if (MAX (from.x, to.x) < rect.left || MIN (from.x, to.x) > rect.right ||
      MAX (from.y, to.y) < rect.top || MIN (from.y, to.y) > rect.bottom)
    return FALSE;
  return 2 * fabs (
                 scope_point_dot (normal, scope_point_step (scope_rect_center (rect), from, -1))) <=
         fabs (normal.x) * scope_rect_width (rect) + fabs (normal.y) * scope_rect_height (rect);
}

ScopeSide
scope_curve_classify_rect (const ScopeCurve *self, ScopeRect rect)
{
  const ScopePoint *points;
  ScopeRect unscaled;

  if (self->corners == NULL)
    return scope_ellipse_classify_rect (&self->ellipse, rect);

  points = (gconstpointer) self->corners->data;
  unscaled = scope_rect_scale (rect, 1 / self->scale);
  for (guint i = 0, before = self->corners->len - 1; i < self->corners->len; before = i++)
    if (segment_meets_rect (points[before], points[i], unscaled))
      return SCOPE_ACROSS;
  return scope_polygon_contains (self->corners, scope_rect_center (unscaled)) ? SCOPE_INSIDE
                                                                              : SCOPE_OUTSIDE;
}

static double
measure_side (const ScopeCurve *self, guint side)
{
  return scope_point_distance (get_corner (self, side), get_corner (self, side + 1));
}

ScopePoint
scope_curve_locate (const ScopeCurve *self, double fraction, ScopePoint *normal)
{
  ScopePoint along;
  double left = 0;
  guint side = 0;

  if (self->corners == NULL)
    {
      ScopePoint unit = scope_point_at_angle (2 * G_PI * fraction);

      *normal = scope_ellipse_get_normal (&self->ellipse, unit);
      return scope_ellipse_map (&self->ellipse, unit);
    }

  for (guint i = 0; i < self->corners->len; i++)
    left += fraction * measure_side (self, i);
  for (; side + 1 < self->corners->len && left > measure_side (self, side); side++)
    left -= measure_side (self, side);

  along = scale_point (scope_point_step (get_corner (self, side + 1), get_corner (self, side), -1),
                       1 / measure_side (self, side));
  *normal = (ScopePoint){ along.y, -along.x };
  return scope_point_step (get_corner (self, side), along, left);
}

GArray *
scope_curve_list_points (const ScopeCurve *self)
{
  guint n = self->corners != NULL ? self->corners->len : N_ELLIPSE_POINTS;
  GArray *points = g_array_sized_new (FALSE, FALSE, sizeof (ScopePoint), n);

  for (guint i = 0; i < n; i++)
    {
      ScopePoint point = self->corners != NULL
                             ? get_corner (self, i)
                             : scope_ellipse_map (&self->ellipse,
                                                  scope_point_at_angle (2 * G_PI * i / n));

      g_array_append_val (points, point);
    }

  return points;
}
