#pragma once

#include "core/util/scope-geometry.h"

#define SCOPE_MAX_ELLIPSES 32
#define SCOPE_ELLIPSE_N_PARAMS 5

/* No ellipse is longer than this many times its width. */
#define SCOPE_ELLIPSE_MAX_ASPECT 6.0

/* The unit circle under a symmetric matrix, moved to a centre. Unlike axes and an
 * angle, these parameters are smooth at circles, and the outline is linear in them. */
typedef union
{
  struct
  {
    double x;
    double y;
    double xx;
    double yy;
    double xy;
  };
  double params[SCOPE_ELLIPSE_N_PARAMS];
} ScopeEllipse;

/* Semi-axes, and the angle of `a` in radians from +x toward +y. */
typedef struct
{
  double a;
  double b;
  double angle;
} ScopeSemiAxes;

ScopeEllipse scope_ellipse_from_axes (ScopePoint center, ScopeSemiAxes axes);
ScopeEllipse scope_ellipse_from_area (ScopePoint center, double area);

/* The semi-axes and their angle, with a ≥ b. */
ScopeSemiAxes scope_ellipse_get_axes (const ScopeEllipse *self);

/* Makes it wider if it is too thin. Returns FALSE if it has collapsed. */
gboolean scope_ellipse_limit_aspect (ScopeEllipse *self);

/* About the origin: turned, then scaled, then moved. */
void scope_ellipse_transform (ScopeEllipse *self, double angle, double scale, ScopePoint shift);

ScopeRect scope_ellipse_get_bounds (const ScopeEllipse *self);
ScopeRect scope_ellipses_get_bounds (const ScopeEllipse *ellipses, guint n);

/* The outward unit normal at the image of a unit vector. */
ScopePoint scope_ellipse_get_normal (const ScopeEllipse *self, ScopePoint unit);

typedef enum
{
  SCOPE_OUTSIDE,
  SCOPE_ACROSS,
  SCOPE_INSIDE,
} ScopeSide;

ScopeSide scope_ellipse_classify_rect (const ScopeEllipse *self, ScopeRect rect);

static inline ScopePoint
scope_ellipse_get_center (const ScopeEllipse *self)
{
  return (ScopePoint){ self->x, self->y };
}

static inline double
scope_ellipse_get_determinant (const ScopeEllipse *self)
{
  return self->xx * self->yy - self->xy * self->xy;
}

/* The mean of the semi-axes, and half their difference. */
static inline double
scope_ellipse_get_mean_radius (const ScopeEllipse *self)
{
  return (self->xx + self->yy) / 2;
}

static inline double
scope_ellipse_get_stretch (const ScopeEllipse *self)
{
  return sqrt ((self->xx - self->yy) * (self->xx - self->yy) / 4 + self->xy * self->xy);
}

/* Applies the ellipse's matrix to a vector, without moving it to the centre. */
static inline ScopePoint
scope_ellipse_apply (const ScopeEllipse *self, ScopePoint vector)
{
  return (ScopePoint){ self->xx * vector.x + self->xy * vector.y,
                       self->xy * vector.x + self->yy * vector.y };
}

/* From the plane of the unit circle, and back. */
static inline ScopePoint
scope_ellipse_map (const ScopeEllipse *self, ScopePoint unit)
{
  ScopePoint offset = scope_ellipse_apply (self, unit);

  return (ScopePoint){ self->x + offset.x, self->y + offset.y };
}

static inline ScopePoint
scope_ellipse_unmap (const ScopeEllipse *self, ScopePoint point)
{
  double inverse = 1 / scope_ellipse_get_determinant (self);
  double dx = point.x - self->x;
  double dy = point.y - self->y;

  return (ScopePoint){ (self->yy * dx - self->xy * dy) * inverse,
                       (self->xx * dy - self->xy * dx) * inverse };
}

static inline gboolean
scope_ellipse_contains (const ScopeEllipse *self, ScopePoint point)
{
  ScopePoint unit = scope_ellipse_unmap (self, point);

  return scope_point_dot (unit, unit) < 1;
}
