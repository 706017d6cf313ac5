/* Where a canvas looks. An elastic scene has one scale across and another down. */

#include "app/canvas/scope-canvas-private.h"

#define LARGEST_SCALE 24.0
#define LARGEST_ELASTIC_SCALE 4.0

/* A scene for a screen is in pixels, and its names have the desktop's text size. */
#define READING_SCALE 1.0

/* A page is long if it cannot be read whole, and is so much larger when fitted by its width. */
#define LEAST_LEGIBLE_SCALE 0.85
#define LONG_GAIN 1.15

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
  double across = MAX (2 * (get_middle (self).x - SCOPE_CANVAS_MARGIN_PX), 1) /
                  scope_rect_width (area);
  double down = MAX (2 * (get_middle (self).y - SCOPE_CANVAS_MARGIN_PX), 1) /
                scope_rect_height (area);
  double even = MIN (MIN (across, down), largest);

  if (scope_canvas_is_elastic (self) && across < LEAST_UNSQUEEZED_SCALE)
    return (ScopePoint){ even, MIN (down, 1) };
  return (ScopePoint){ even, even };
}

static ScopePoint
get_fit_scale (ScopeCanvas *self)
{
  return get_scale_for (self, scope_scene_get_bounds (self->scene), READING_SCALE);
}

static double
get_largest_scale (ScopeCanvas *self)
{
  return scope_canvas_is_elastic (self) ? LARGEST_ELASTIC_SCALE : LARGEST_SCALE;
}

static ScopePoint
get_width_scale (ScopeCanvas *self)
{
  return get_scale_for (
      self, scope_rect_make (0, 0, scope_rect_width (scope_scene_get_bounds (self->scene)), 1),
      READING_SCALE);
}

gboolean
scope_canvas_is_long (ScopeCanvas *self)
{
  return self->scene != NULL && scope_scene_get_scrolling (self->scene) != SCOPE_SCROLLS_NEVER &&
         get_fit_scale (self).x < MIN (LEAST_LEGIBLE_SCALE, get_width_scale (self).x / LONG_GAIN);
}

/* Some of the page always stays in the middle of the view, and a long one stops at its ends. */
static void
look_at (ScopeCanvas *self, ScopePoint middle)
{
  ScopeRect page = scope_scene_get_bounds (self->scene);
  double reach = scope_canvas_is_long (self)
                     ? MIN ((get_middle (self).y - SCOPE_CANVAS_MARGIN_PX) / self->camera.scale.y,
                            scope_rect_height (page) / 2)
                     : 0;

  scope_camera_pin (&self->camera,
                    (ScopePoint){ CLAMP (middle.x, page.left, page.right),
                                  CLAMP (middle.y, page.top + reach, page.bottom - reach) },
                    get_middle (self));
}

void
scope_canvas_refit (ScopeCanvas *self)
{
  ScopePoint middle;

  if (self->scene == NULL || !self->fitted || self->dragging)
    return;

  middle = scope_rect_center (scope_scene_get_bounds (self->scene));
  self->camera.scale = get_fit_scale (self);

  if (scope_canvas_is_long (self) && !self->whole)
    {
      self->camera.scale = get_width_scale (self);
      middle.y = scope_scene_get_scrolling (self->scene) == SCOPE_SCROLLS_FROM_FOOT ? G_MAXDOUBLE
                                                                                    : -G_MAXDOUBLE;
    }

  look_at (self, middle);
}

/* After the scene has been arranged anew, looks as far across it and as far down it as before. */
void
scope_canvas_keep_place (ScopeCanvas *self, ScopeRect old_page)
{
  ScopeRect page = scope_scene_get_bounds (self->scene);
  ScopePoint old = scope_camera_to_scene (&self->camera, get_middle (self));
  double across = (old.x - old_page.left) / scope_rect_width (old_page);
  double down = (old.y - old_page.top) / scope_rect_height (old_page);

  look_at (self, (ScopePoint){ page.left + across * scope_rect_width (page),
                               page.top + down * scope_rect_height (page) });
}

/* Keeps the same point in the middle of the view. */
void
scope_canvas_resize (ScopeCanvas *self, ScopePoint size)
{
  ScopePoint middle = scope_camera_to_scene (&self->camera, get_middle (self));

  if (size.x != self->camera.size.x || size.y != self->camera.size.y)
    {
      self->camera.size = size;
      scope_camera_pin (&self->camera, middle, get_middle (self));
    }

  scope_canvas_refit (self);
}

void
scope_canvas_pin (ScopeCanvas *self, ScopePoint point, ScopePoint pixel)
{
  scope_camera_pin (&self->camera, point, pixel);
  look_at (self, scope_camera_to_scene (&self->camera, get_middle (self)));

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
  self->whole = scope_canvas_is_long (self) && !(self->fitted && self->whole);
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
  ScopeRect seen = scope_canvas_get_area (self);
  ScopeCamera head;

  /* A part may be listed and not drawn, as a term that no plot has a point for. */
  if (!isfinite (middle.x))
    return;

  if (scope_canvas_get_head_camera (self, &head))
    seen.top += head.size.y / head.scale.y;

  if (approach)
    self->camera.scale = (ScopePoint){ READING_SCALE, READING_SCALE };
  else if (scope_canvas_is_long (self) &&
           scope_rect_width (seen) > scope_rect_width (scope_scene_get_bounds (self->scene)))
    middle.x = scope_rect_center (seen).x;

  if (approach || !scope_rect_overlaps (seen, scope_rect_around (middle, 0, 0)))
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
