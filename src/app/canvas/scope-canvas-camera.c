/* Where a canvas looks. An elastic scene has one scale across and another down. */

#include "app/canvas/scope-canvas-private.h"

#define FIT_MARGIN_PX 14
#define LARGEST_FIT_SCALE 2.0
#define LARGEST_SCALE 24.0
#define LARGEST_ELASTIC_SCALE 4.0
#define READING_SCALE 1.2

/* An elastic scene keeps its shape while it fits at this scale. */
#define LEAST_UNSQUEEZED_SCALE 0.55

gboolean
scope_canvas_is_elastic (ScopeCanvas *self)
{
  return self->scene != NULL && scope_scene_get_footer (self->scene) != NULL;
}

static ScopePoint
get_middle (ScopeCanvas *self)
{
  return (ScopePoint){ self->camera.size.x / 2,
                       (self->camera.size.y - scope_canvas_get_footer_height (self)) / 2 };
}

static ScopePoint
get_scale_for (ScopeCanvas *self, ScopeRect area, double largest)
{
  double across = MAX (2 * (get_middle (self).x - FIT_MARGIN_PX), 1) / scope_rect_width (area);
  double down = MAX (2 * (get_middle (self).y - FIT_MARGIN_PX), 1) / scope_rect_height (area);
  double even = MIN (MIN (across, down), largest);

  if (scope_canvas_is_elastic (self) && across < LEAST_UNSQUEEZED_SCALE)
    return (ScopePoint){ even, MIN (down, 1) };
  return (ScopePoint){ even, even };
}

static ScopePoint
get_fit_scale (ScopeCanvas *self)
{
  return get_scale_for (self, scope_scene_get_bounds (self->scene), LARGEST_FIT_SCALE);
}

static double
get_largest_scale (ScopeCanvas *self)
{
  return scope_canvas_is_elastic (self) ? LARGEST_ELASTIC_SCALE : LARGEST_SCALE;
}

void
scope_canvas_refit (ScopeCanvas *self)
{
  if (self->scene == NULL || !self->fitted || self->dragging)
    return;

  self->camera.scale = get_fit_scale (self);
  scope_camera_pin (&self->camera, scope_rect_center (scope_scene_get_bounds (self->scene)),
                    get_middle (self));
}

/* Some of the page always stays in the middle of the view. */
void
scope_canvas_pin (ScopeCanvas *self, ScopePoint point, ScopePoint pixel)
{
  ScopeRect page = scope_scene_get_bounds (self->scene);
  ScopePoint middle;

  scope_camera_pin (&self->camera, point, pixel);
  middle = scope_camera_to_scene (&self->camera, get_middle (self));
  scope_camera_pin (&self->camera,
                    (ScopePoint){ CLAMP (middle.x, page.left, page.right),
                                  CLAMP (middle.y, page.top, page.bottom) },
                    get_middle (self));

  self->fitted = FALSE;
  scope_canvas_follow_pointer (self);
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

void
scope_canvas_center (ScopeCanvas *self, ScopePoint point)
{
  scope_canvas_pin (self, point, get_middle (self));
}

static double
limit_scale (ScopeCanvas *self, double across)
{
  return CLAMP (across, get_fit_scale (self).x / 2, get_largest_scale (self));
}

/* A squeezed scene first widens to its true shape, and on the way out keeps the height that fits.
 */
void
scope_canvas_zoom_at (ScopeCanvas *self, double factor, ScopePoint pixel)
{
  ScopePoint point = scope_camera_to_scene (&self->camera, pixel);
  ScopePoint old = self->camera.scale;
  ScopePoint fit = get_fit_scale (self);
  double across = limit_scale (self, old.x * factor);
  double down = old.y * across / old.x;

  if (old.x < old.y && factor > 1)
    down = MAX (old.y, across);
  else if (fit.x < fit.y)
    down = MAX (down, MIN (old.y, fit.y));

  self->camera.scale = (ScopePoint){ across, down };
  scope_canvas_pin (self, point, pixel);
}

void
scope_canvas_stretch_at (ScopeCanvas *self, double factor, ScopePoint pixel)
{
  ScopePoint point = scope_camera_to_scene (&self->camera, pixel);

  self->camera.scale.x = limit_scale (self, self->camera.scale.x * factor);
  scope_canvas_pin (self, point, pixel);
}

void
scope_canvas_zoom_to (ScopeCanvas *self, ScopeRect area)
{
  self->camera.scale = get_scale_for (self, scope_rect_grow (area, 1), get_largest_scale (self));
  scope_canvas_center (self, scope_rect_center (area));
}

void
scope_canvas_zoom (ScopeCanvas *self, double factor)
{
  scope_canvas_zoom_at (self, factor, get_middle (self));
}

void
scope_canvas_stretch (ScopeCanvas *self, double factor)
{
  scope_canvas_stretch_at (self, factor, get_middle (self));
}

void
scope_canvas_fit (ScopeCanvas *self)
{
  self->fitted = TRUE;
  scope_canvas_refit (self);
  scope_canvas_follow_pointer (self);
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

void
scope_canvas_reveal (ScopeCanvas *self, guint id, gboolean closely)
{
  ScopePoint middle = scope_rect_center (scope_scene_find_bounds (self->scene, id));
  gboolean approach = closely && self->camera.scale.x < READING_SCALE;

  if (approach)
    self->camera.scale = (ScopePoint){ READING_SCALE, READING_SCALE };
  if (approach ||
      !scope_rect_overlaps (scope_canvas_get_area (self), scope_rect_around (middle, 0, 0)))
    scope_canvas_center (self, middle);
}

ScopeRect
scope_canvas_get_area (ScopeCanvas *self)
{
  ScopeRect area = scope_camera_get_area (&self->camera);

  area.bottom -= scope_canvas_get_footer_height (self) / self->camera.scale.y;
  return area;
}

ScopePoint
scope_canvas_locate (ScopeCanvas *self, ScopePoint point)
{
  return scope_camera_to_screen (&self->camera, point);
}
