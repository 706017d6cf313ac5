/* What a canvas adds to a page that does not fit: headers that stay in view, and on a long
 * page a scroll bar. */

#include "app/canvas/scope-canvas-private.h"

#define BAR_REACH_PX 14
#define THUMB_WIDTH_PX 5
#define LEAST_THUMB_PX 30
#define HEAD_MARGIN 1.5

/* Taller headers would hide more than they tell. */
#define MOST_HEAD_SHARE 0.3

gboolean
scope_canvas_get_head_camera (ScopeCanvas *self, ScopeCamera *camera)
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

/* The share of the page that is in view, from 0 to 1. */
static double
get_share (ScopeCanvas *self)
{
  return scope_rect_height (scope_canvas_get_area (self)) /
         scope_rect_height (scope_scene_get_bounds (self->scene));
}

static gboolean
has_bar (ScopeCanvas *self)
{
  return scope_canvas_is_long (self) && get_share (self) < 1;
}

gboolean
scope_canvas_is_over_bar (ScopeCanvas *self, ScopePoint pixel)
{
  return has_bar (self) && pixel.x >= self->camera.size.x - BAR_REACH_PX;
}

void
scope_canvas_scroll_to (ScopeCanvas *self, ScopePoint pixel)
{
  ScopeRect page = scope_scene_get_bounds (self->scene);

  scope_canvas_center (self, (ScopePoint){ scope_rect_center (scope_canvas_get_area (self)).x,
                                           page.top + scope_rect_height (page) * pixel.y /
                                                          self->camera.size.y });
}

static void
snapshot_thumb (ScopeCanvas *self, GtkSnapshot *snapshot)
{
  static const GdkRGBA grey = { 0.5F, 0.5F, 0.53F, 0.8F };
  ScopeRect page = scope_scene_get_bounds (self->scene);
  double along = (scope_rect_center (scope_canvas_get_area (self)).y - page.top) /
                 scope_rect_height (page);
  ScopePoint middle = { self->camera.size.x - BAR_REACH_PX / 2.0, along * self->camera.size.y };
  graphene_rect_t thumb = scope_rect_to_graphene (
      scope_rect_around (middle, THUMB_WIDTH_PX,
                         MAX (get_share (self) * self->camera.size.y, LEAST_THUMB_PX)));
  GskRoundedRect outline;

  gtk_snapshot_push_rounded_clip (snapshot,
                                  gsk_rounded_rect_init_from_rect (&outline, &thumb,
                                                                   THUMB_WIDTH_PX / 2.0F));
  gtk_snapshot_append_color (snapshot, &grey, &thumb);
  gtk_snapshot_pop (snapshot);
}

void
scope_canvas_snapshot_scrolling (ScopeCanvas *self, GtkSnapshot *snapshot)
{
  ScopeCamera head;

  if (scope_canvas_get_head_camera (self, &head))
    {
      gtk_snapshot_push_clip (snapshot,
                              &GRAPHENE_RECT_INIT (0, 0, (float) head.size.x, (float) head.size.y));
      scope_canvas_snapshot_view (self, snapshot, self->head, &head);
      gtk_snapshot_pop (snapshot);
    }

  if (has_bar (self))
    snapshot_thumb (self, snapshot);
}
