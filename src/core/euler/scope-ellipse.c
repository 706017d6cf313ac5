#include "core/euler/scope-ellipse.h"

ScopeEllipse
scope_ellipse_from_axes (ScopePoint center, ScopeSemiAxes axes)
{
  double mean = (axes.a + axes.b) / 2;
  double stretch = (axes.a - axes.b) / 2;
  ScopePoint twice = scope_point_at_angle (2 * axes.angle);

  return (ScopeEllipse){ { center.x, center.y, mean + stretch * twice.x, mean - stretch * twice.x,
                           stretch * twice.y } };
}

ScopeEllipse
scope_ellipse_from_area (ScopePoint center, double area)
{
  return scope_ellipse_from_axes (center,
                                  (ScopeSemiAxes){ sqrt (area / G_PI), sqrt (area / G_PI), 0 });
}

ScopeSemiAxes
scope_ellipse_get_axes (const ScopeEllipse *self)
{
  double mean = scope_ellipse_get_mean_radius (self);
  double stretch = scope_ellipse_get_stretch (self);

  return (ScopeSemiAxes){ mean + stretch, mean - stretch,
                          stretch > 0 ? atan2 (2 * self->xy, self->xx - self->yy) / 2 : 0 };
}

gboolean
scope_ellipse_limit_aspect (ScopeEllipse *self)
{
  double mean = scope_ellipse_get_mean_radius (self);
  double most = mean * (SCOPE_ELLIPSE_MAX_ASPECT - 1) / (SCOPE_ELLIPSE_MAX_ASPECT + 1);
  double stretch = scope_ellipse_get_stretch (self);

  if (!(mean > 0) || !isfinite (stretch + self->x + self->y))
    return FALSE;

  if (stretch > most)
    {
      self->xx = mean + (self->xx - mean) * most / stretch;
      self->yy = mean + (self->yy - mean) * most / stretch;
      self->xy *= most / stretch;
    }

  return TRUE;
}

void
scope_ellipse_transform (ScopeEllipse *self, double angle, double scale, ScopePoint shift)
{
  ScopePoint turn = scope_point_at_angle (angle);
  ScopeSemiAxes axes = scope_ellipse_get_axes (self);
  ScopePoint center = {
    shift.x + scale * (turn.x * self->x - turn.y * self->y),
    shift.y + scale * (turn.y * self->x + turn.x * self->y),
  };

  *self = scope_ellipse_from_axes (center, (ScopeSemiAxes){ scale * axes.a, scale * axes.b,
                                                            axes.angle + angle });
}

ScopeRect
scope_ellipse_get_bounds (const ScopeEllipse *self)
{
  return scope_rect_around (scope_ellipse_get_center (self), 2 * hypot (self->xx, self->xy),
                            2 * hypot (self->xy, self->yy));
}

ScopeRect
scope_ellipses_get_bounds (const ScopeEllipse *ellipses, guint n)
{
  ScopeRect bounds = SCOPE_RECT_EMPTY;

  for (guint i = 0; i < n; i++)
    bounds = scope_rect_union (bounds, scope_ellipse_get_bounds (&ellipses[i]));
  return bounds;
}

ScopePoint
scope_ellipse_get_normal (const ScopeEllipse *self, ScopePoint unit)
{
  ScopePoint tangent = scope_ellipse_apply (self, (ScopePoint){ -unit.y, unit.x });
  double length = scope_point_length (tangent);

  return (ScopePoint){ tangent.y / length, -tangent.x / length };
}

ScopeSide
scope_ellipse_classify_rect (const ScopeEllipse *self, ScopeRect rect)
{
  const ScopePoint origin = { 0, 0 };
  const ScopePoint corners[] = {
    scope_ellipse_unmap (self, (ScopePoint){ rect.left, rect.top }),
    scope_ellipse_unmap (self, (ScopePoint){ rect.right, rect.top }),
    scope_ellipse_unmap (self, (ScopePoint){ rect.right, rect.bottom }),
    scope_ellipse_unmap (self, (ScopePoint){ rect.left, rect.bottom }),
  };
  gboolean touches = scope_rect_overlaps (rect, scope_rect_around (scope_ellipse_get_center (self),
                                                                   0, 0));
  gboolean inside = TRUE;

  for (guint i = 0; i < 4; i++)
    {
      inside &= scope_point_length (corners[i]) < 1;
      touches |= scope_point_distance_to_segment (origin, corners[i], corners[(i + 1) % 4]) < 1;
    }

  if (inside)
    return SCOPE_INSIDE;
  return touches ? SCOPE_ACROSS : SCOPE_OUTSIDE;
}
