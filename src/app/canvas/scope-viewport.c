#include "app/canvas/scope-viewport.h"

#include <math.h>

#define LARGEST_SCALE 24.0
#define LARGEST_ELASTIC_SCALE 4.0

/* A scene for a screen is in pixels, and its names have the desktop's text size. */
#define READING_SCALE 1.0

/* A page is long if it cannot be read whole, and is so much larger when fitted by its width. */
#define LEAST_LEGIBLE_SCALE 0.85
#define LONG_GAIN 1.15

/* An elastic scene keeps its shape while it fits at this scale. */
#define LEAST_UNSQUEEZED_SCALE 0.55

/* A page may grow or shrink by so much with only its legend changed. */
#define LEGEND_CHANGE 30

#define HEAD_MARGIN 1.5

/* Taller headers would hide more than they tell. */
#define MOST_HEAD_SHARE 0.3

struct _ScopeViewport
{
  GObject parent_instance;

  ScopeScene *scene;
  ScopeCamera camera;
  gboolean fitted;
  gboolean whole; /* a long page is fitted whole, and not by its width */
  gboolean is_held;
};

G_DEFINE_FINAL_TYPE (ScopeViewport, scope_viewport, G_TYPE_OBJECT)

static guint moved_signal;

gboolean
scope_viewport_is_elastic (ScopeViewport *self)
{
  g_return_val_if_fail (SCOPE_IS_VIEWPORT (self), FALSE);

  return self->scene != NULL && scope_scene_get_footer (self->scene) != NULL;
}

ScopeCamera
scope_viewport_get_footer_camera (ScopeViewport *self)
{
  ScopeRect page = scope_scene_get_bounds (scope_scene_get_footer (self->scene));
  double scale = MIN (1, self->camera.size.x / scope_rect_width (page));

  return (ScopeCamera){ { page.left, page.top },
                        { scale, scale },
                        { self->camera.size.x, ceil (scope_rect_height (page) * scale) } };
}

static double
get_footer_height (ScopeViewport *self)
{
  return scope_viewport_is_elastic (self) ? scope_viewport_get_footer_camera (self).size.y : 0;
}

gboolean
scope_viewport_get_head_camera (ScopeViewport *self, ScopeCamera *camera)
{
  ScopeRect head = scope_scene_get_head (self->scene);

  if (scope_rect_is_empty (head))
    return FALSE;

  head = scope_rect_grow (head, HEAD_MARGIN);
  *camera = self->camera;
  camera->origin.y = head.top;
  camera->size.y = ceil (scope_rect_height (head) * camera->scale.y);
  return head.top < self->camera.origin.y &&
         camera->size.y <= MOST_HEAD_SHARE * self->camera.size.y;
}

static ScopePoint
get_middle (ScopeViewport *self)
{
  return (ScopePoint){ self->camera.size.x / 2,
                       (self->camera.size.y - get_footer_height (self)) / 2 };
}

static ScopePoint
get_scale_for (ScopeViewport *self, ScopeRect area, double largest)
{
  double across = MAX (2 * (get_middle (self).x - SCOPE_VIEWPORT_MARGIN_PX), 1) /
                  scope_rect_width (area);
  double down = MAX (2 * (get_middle (self).y - SCOPE_VIEWPORT_MARGIN_PX), 1) /
                scope_rect_height (area);
  double even = MIN (MIN (across, down), largest);

  if (scope_viewport_is_elastic (self) && across < LEAST_UNSQUEEZED_SCALE)
    return (ScopePoint){ even, MIN (down, 1) };
  return (ScopePoint){ even, even };
}

static ScopePoint
get_fit_scale (ScopeViewport *self)
{
  return get_scale_for (self, scope_scene_get_bounds (self->scene), READING_SCALE);
}

static double
get_largest_scale (ScopeViewport *self)
{
  return scope_viewport_is_elastic (self) ? LARGEST_ELASTIC_SCALE : LARGEST_SCALE;
}

static ScopePoint
get_width_scale (ScopeViewport *self)
{
  return get_scale_for (
      self, scope_rect_make (0, 0, scope_rect_width (scope_scene_get_bounds (self->scene)), 1),
      READING_SCALE);
}

gboolean
scope_viewport_is_long (ScopeViewport *self)
{
  return self->scene != NULL && scope_scene_get_scrolling (self->scene) != SCOPE_SCROLLS_NEVER &&
         get_fit_scale (self).x < MIN (LEAST_LEGIBLE_SCALE, get_width_scale (self).x / LONG_GAIN);
}

/* Some of the page always stays in the middle of the view, and a long one stops at its ends. */
static void
look_at (ScopeViewport *self, ScopePoint middle)
{
  ScopeRect page = scope_scene_get_bounds (self->scene);
  double reach = scope_viewport_is_long (self)
                     ? MIN ((get_middle (self).y - SCOPE_VIEWPORT_MARGIN_PX) / self->camera.scale.y,
                            scope_rect_height (page) / 2)
                     : 0;

  scope_camera_pin (&self->camera,
                    (ScopePoint){ CLAMP (middle.x, page.left, page.right),
                                  CLAMP (middle.y, page.top + reach, page.bottom - reach) },
                    get_middle (self));
}

static void
refit (ScopeViewport *self)
{
  ScopePoint middle;

  if (self->scene == NULL || !self->fitted || self->is_held)
    return;

  middle = scope_rect_center (scope_scene_get_bounds (self->scene));
  self->camera.scale = get_fit_scale (self);

  if (scope_viewport_is_long (self) && !self->whole)
    {
      self->camera.scale = get_width_scale (self);
      middle.y = scope_scene_get_scrolling (self->scene) == SCOPE_SCROLLS_FROM_FOOT ? G_MAXDOUBLE
                                                                                    : -G_MAXDOUBLE;
    }

  look_at (self, middle);
}

/* After the scene has been arranged anew, looks as far across it and as far down it as before. */
static void
keep_place (ScopeViewport *self, ScopeRect old_page)
{
  ScopeRect page = scope_scene_get_bounds (self->scene);
  ScopePoint old = scope_camera_to_scene (&self->camera, get_middle (self));
  double across = (old.x - old_page.left) / scope_rect_width (old_page);
  double down = (old.y - old_page.top) / scope_rect_height (old_page);

  look_at (self, (ScopePoint){ page.left + across * scope_rect_width (page),
                               page.top + down * scope_rect_height (page) });
}

/* Whether the view would show some unrelated part of a new page. */
static gboolean
loses_place (ScopeViewport *self, ScopeRect page)
{
  if (scope_viewport_is_elastic (self))
    return page.right != scope_scene_get_bounds (self->scene).right;
  return scope_viewport_is_long (self) &&
         fabs (page.bottom - scope_scene_get_bounds (self->scene).bottom) > LEGEND_CHANGE;
}

void
scope_viewport_set_scene (ScopeViewport *self, ScopeScene *scene)
{
  g_autoptr (ScopeScene) old = self->scene;
  gboolean is_resized = old != NULL && !scope_page_equal (scope_scene_get_page (old),
                                                          scope_scene_get_page (scene));

  if (old != NULL && !is_resized && loses_place (self, scope_scene_get_bounds (scene)))
    self->fitted = TRUE;

  self->scene = scope_scene_ref (scene);
  if (is_resized && !self->fitted && !self->is_held)
    keep_place (self, scope_scene_get_bounds (old));
  refit (self);
  g_signal_emit (self, moved_signal, 0);
}

void
scope_viewport_resize (ScopeViewport *self, ScopePoint size)
{
  ScopePoint middle = scope_camera_to_scene (&self->camera, get_middle (self));

  if (size.x != self->camera.size.x || size.y != self->camera.size.y)
    {
      self->camera.size = size;
      scope_camera_pin (&self->camera, middle, get_middle (self));
    }

  refit (self);
}

void
scope_viewport_pin (ScopeViewport *self, ScopePoint point, ScopePoint pixel)
{
  scope_camera_pin (&self->camera, point, pixel);
  look_at (self, scope_camera_to_scene (&self->camera, get_middle (self)));

  self->fitted = FALSE;
  g_signal_emit (self, moved_signal, 0);
}

void
scope_viewport_pan (ScopeViewport *self, ScopePoint offset_px)
{
  scope_viewport_pin (self, self->camera.origin, (ScopePoint){ -offset_px.x, -offset_px.y });
}

void
scope_viewport_center (ScopeViewport *self, ScopePoint point)
{
  scope_viewport_pin (self, point, get_middle (self));
}

static double
limit_scale (ScopeViewport *self, double across)
{
  return CLAMP (across, get_fit_scale (self).x / 2, get_largest_scale (self));
}

/* A squeezed scene first widens to its true shape, and on the way out keeps the height that fits.
 */
void
scope_viewport_zoom_at (ScopeViewport *self, double factor, ScopePoint pixel)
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
  scope_viewport_pin (self, point, pixel);
}

void
scope_viewport_stretch_at (ScopeViewport *self, double factor, ScopePoint pixel)
{
  ScopePoint point = scope_camera_to_scene (&self->camera, pixel);

  self->camera.scale.x = limit_scale (self, self->camera.scale.x * factor);
  scope_viewport_pin (self, point, pixel);
}

void
scope_viewport_zoom_to (ScopeViewport *self, ScopeRect area)
{
  self->camera.scale = get_scale_for (self, scope_rect_grow (area, 1), get_largest_scale (self));
  scope_viewport_center (self, scope_rect_center (area));
}

void
scope_viewport_zoom (ScopeViewport *self, double factor)
{
  g_return_if_fail (SCOPE_IS_VIEWPORT (self));

  scope_viewport_zoom_at (self, factor, get_middle (self));
}

void
scope_viewport_stretch (ScopeViewport *self, double factor)
{
  g_return_if_fail (SCOPE_IS_VIEWPORT (self));

  scope_viewport_stretch_at (self, factor, get_middle (self));
}

void
scope_viewport_fit (ScopeViewport *self)
{
  g_return_if_fail (SCOPE_IS_VIEWPORT (self));

  self->whole = scope_viewport_is_long (self) && !(self->fitted && self->whole);
  self->fitted = TRUE;
  refit (self);
  g_signal_emit (self, moved_signal, 0);
}

void
scope_viewport_reveal (ScopeViewport *self, guint id, gboolean closely)
{
  ScopePoint middle;
  gboolean approach;
  ScopeRect seen;
  ScopeCamera head;

  g_return_if_fail (SCOPE_IS_VIEWPORT (self));

  middle = scope_rect_center (scope_scene_find_bounds (self->scene, id));
  approach = closely && self->camera.scale.x < READING_SCALE;
  seen = scope_viewport_get_area (self);
  /* A part may be listed and not drawn, as a term that no plot has a point for. */
  if (!isfinite (middle.x))
    return;

  if (scope_viewport_get_head_camera (self, &head))
    seen.top += head.size.y / head.scale.y;

  if (approach)
    self->camera.scale = (ScopePoint){ READING_SCALE, READING_SCALE };
  else if (scope_viewport_is_long (self) &&
           scope_rect_width (seen) > scope_rect_width (scope_scene_get_bounds (self->scene)))
    middle.x = scope_rect_center (seen).x;

  if (approach || !scope_rect_overlaps (seen, scope_rect_around (middle, 0, 0)))
    scope_viewport_center (self, middle);
}

ScopeRect
scope_viewport_get_area (ScopeViewport *self)
{
  ScopeRect area;

  g_return_val_if_fail (SCOPE_IS_VIEWPORT (self), (ScopeRect){ 0 });

  area = scope_camera_get_area (&self->camera);
  area.bottom -= get_footer_height (self) / self->camera.scale.y;
  return area;
}

ScopePoint
scope_viewport_locate (ScopeViewport *self, ScopePoint point)
{
  return scope_camera_to_screen (&self->camera, point);
}

ScopeScene *
scope_viewport_get_scene (ScopeViewport *self)
{
  return self->scene;
}

const ScopeCamera *
scope_viewport_get_camera (ScopeViewport *self)
{
  return &self->camera;
}

gboolean
scope_viewport_is_fitted (ScopeViewport *self)
{
  return self->fitted;
}

gboolean
scope_viewport_is_held (ScopeViewport *self)
{
  g_return_val_if_fail (SCOPE_IS_VIEWPORT (self), FALSE);

  return self->is_held;
}

void
scope_viewport_set_held (ScopeViewport *self, gboolean is_held)
{
  self->is_held = is_held;
}

static void
scope_viewport_finalize (GObject *object)
{
  ScopeViewport *self = SCOPE_VIEWPORT (object);

  g_clear_pointer (&self->scene, scope_scene_unref);

  G_OBJECT_CLASS (scope_viewport_parent_class)->finalize (object);
}

static void
scope_viewport_class_init (ScopeViewportClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = scope_viewport_finalize;
  moved_signal = g_signal_new ("moved", SCOPE_TYPE_VIEWPORT, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                               G_TYPE_NONE, 0);
}

static void
scope_viewport_init (ScopeViewport *self)
{
  self->camera = (ScopeCamera){ .scale = { 1, 1 }, .size = { 1, 1 } };
  self->fitted = TRUE;
}
