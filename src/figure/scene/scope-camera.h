#pragma once

#include "core/util/scope-geometry.h"

/* A view of a scene on a screen. */
typedef struct
{
  ScopePoint origin; /* the point of the scene at the top left corner */
  ScopePoint scale;  /* pixels a point, across and down */
  ScopePoint size;   /* in pixels */
} ScopeCamera;

static inline ScopePoint
scope_camera_to_screen (const ScopeCamera *self, ScopePoint point)
{
  return (ScopePoint){ (point.x - self->origin.x) * self->scale.x,
                       (point.y - self->origin.y) * self->scale.y };
}

static inline ScopePoint
scope_camera_to_scene (const ScopeCamera *self, ScopePoint pixel)
{
  return (ScopePoint){ self->origin.x + pixel.x / self->scale.x,
                       self->origin.y + pixel.y / self->scale.y };
}

static inline ScopeRect
scope_camera_rect_to_screen (const ScopeCamera *self, ScopeRect rect)
{
  ScopePoint corner = scope_camera_to_screen (self, (ScopePoint){ rect.left, rect.top });

  return scope_rect_make (corner.x, corner.y, scope_rect_width (rect) * self->scale.x,
                          scope_rect_height (rect) * self->scale.y);
}

/* The part of the scene that is in view. */
static inline ScopeRect
scope_camera_get_area (const ScopeCamera *self)
{
  return scope_rect_make (self->origin.x, self->origin.y, self->size.x / self->scale.x,
                          self->size.y / self->scale.y);
}

/* Moves the camera so that a point of the scene is at a pixel. */
static inline void
scope_camera_pin (ScopeCamera *self, ScopePoint point, ScopePoint pixel)
{
  self->origin = (ScopePoint){ point.x - pixel.x / self->scale.x,
                               point.y - pixel.y / self->scale.y };
}

static inline gboolean
scope_camera_equal (const ScopeCamera *a, const ScopeCamera *b)
{
  return a->origin.x == b->origin.x && a->origin.y == b->origin.y && a->scale.x == b->scale.x &&
         a->scale.y == b->scale.y && a->size.x == b->size.x && a->size.y == b->size.y;
}
