#pragma once

#include <glib.h>
#include <math.h>

typedef struct
{
  double x;
  double y;
} ScopePoint;

/* y grows downwards. */
typedef struct
{
  double left;
  double top;
  double right;
  double bottom;
} ScopeRect;

/* The rectangle that holds nothing, and adds nothing to a union. */
#define SCOPE_RECT_EMPTY ((ScopeRect){ INFINITY, INFINITY, -INFINITY, -INFINITY })

static inline ScopePoint
scope_point_at_angle (double angle)
{
  return (ScopePoint){ cos (angle), sin (angle) };
}

static inline double
scope_point_dot (ScopePoint a, ScopePoint b)
{
  return a.x * b.x + a.y * b.y;
}

static inline double
scope_point_length (ScopePoint vector)
{
  return sqrt (scope_point_dot (vector, vector));
}

/* From a point, so far along a vector. */
static inline ScopePoint
scope_point_step (ScopePoint from, ScopePoint vector, double times)
{
  return (ScopePoint){ from.x + times * vector.x, from.y + times * vector.y };
}

static inline double
scope_point_distance (ScopePoint a, ScopePoint b)
{
  return scope_point_length (scope_point_step (a, b, -1));
}

static inline ScopePoint
scope_point_mix (ScopePoint from, ScopePoint to, double fraction)
{
  return (ScopePoint){ from.x + fraction * (to.x - from.x), from.y + fraction * (to.y - from.y) };
}

static inline double
scope_point_distance_to_segment (ScopePoint point, ScopePoint from, ScopePoint to)
{
  double dx = to.x - from.x;
  double dy = to.y - from.y;
  double along = ((point.x - from.x) * dx + (point.y - from.y) * dy) /
                 MAX (dx * dx + dy * dy, G_MINDOUBLE);

  return scope_point_distance (point, scope_point_mix (from, to, CLAMP (along, 0, 1)));
}

/* Twice the area of a triangle, with the sign of the way that its corners turn. */
static inline double
scope_point_turn (ScopePoint a, ScopePoint b, ScopePoint c)
{
  return (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
}

/* Whether a ray from the point to the right meets the segment. */
static inline gboolean
scope_point_is_left_of_segment (ScopePoint point, ScopePoint from, ScopePoint to)
{
  return (from.y > point.y) != (to.y > point.y) &&
         point.x < scope_point_mix (from, to, (point.y - from.y) / (to.y - from.y)).x;
}

static inline ScopeRect
scope_rect_make (double left, double top, double width, double height)
{
  return (ScopeRect){ left, top, left + width, top + height };
}

static inline ScopeRect
scope_rect_around (ScopePoint center, double width, double height)
{
  return scope_rect_make (center.x - width / 2, center.y - height / 2, width, height);
}

static inline double
scope_rect_width (ScopeRect rect)
{
  return rect.right - rect.left;
}

static inline double
scope_rect_height (ScopeRect rect)
{
  return rect.bottom - rect.top;
}

static inline ScopePoint
scope_rect_center (ScopeRect rect)
{
  return (ScopePoint){ (rect.left + rect.right) / 2, (rect.top + rect.bottom) / 2 };
}

static inline gboolean
scope_rect_is_empty (ScopeRect rect)
{
  return rect.right < rect.left || rect.bottom < rect.top;
}

static inline ScopeRect
scope_rect_grow (ScopeRect rect, double margin)
{
  return (ScopeRect){ rect.left - margin, rect.top - margin, rect.right + margin,
                      rect.bottom + margin };
}

/* About the origin, by a factor above 0. */
static inline ScopeRect
scope_rect_scale (ScopeRect rect, double factor)
{
  return (ScopeRect){ rect.left * factor, rect.top * factor, rect.right * factor,
                      rect.bottom * factor };
}

static inline ScopeRect
scope_rect_union (ScopeRect a, ScopeRect b)
{
  return (ScopeRect){ MIN (a.left, b.left), MIN (a.top, b.top), MAX (a.right, b.right),
                      MAX (a.bottom, b.bottom) };
}

static inline ScopeRect
scope_rect_intersection (ScopeRect a, ScopeRect b)
{
  return (ScopeRect){ MAX (a.left, b.left), MAX (a.top, b.top), MIN (a.right, b.right),
                      MIN (a.bottom, b.bottom) };
}

static inline gboolean
scope_rect_overlaps (ScopeRect a, ScopeRect b)
{
  return a.left <= b.right && b.left <= a.right && a.top <= b.bottom && b.top <= a.bottom;
}

/* Whether a rectangle lies wholly in another. */
static inline gboolean
scope_rect_is_within (ScopeRect inner, ScopeRect outer)
{
  return inner.left >= outer.left && inner.top >= outer.top && inner.right <= outer.right &&
         inner.bottom <= outer.bottom;
}
