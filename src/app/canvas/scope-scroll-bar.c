#include "app/canvas/scope-scroll-bar.h"

#include "app/canvas/scope-raster.h"

#define BAR_REACH_PX 14
#define THUMB_WIDTH_PX 5
#define LEAST_THUMB_PX 30

/* The share of the page that is in view, from 0 to 1. */
static double
get_share (ScopeViewport *viewport)
{
  return scope_rect_height (scope_viewport_get_area (viewport)) /
         scope_rect_height (scope_scene_get_bounds (scope_viewport_get_scene (viewport)));
}

static gboolean
has_bar (ScopeViewport *viewport)
{
  return scope_viewport_is_long (viewport) && get_share (viewport) < 1;
}

gboolean
scope_scroll_bar_contains (ScopeViewport *viewport, ScopePoint pixel)
{
  return has_bar (viewport) &&
         pixel.x >= scope_viewport_get_camera (viewport)->size.x - BAR_REACH_PX;
}

void
scope_scroll_bar_drag (ScopeViewport *viewport, ScopePoint pixel)
{
  ScopeRect page = scope_scene_get_bounds (scope_viewport_get_scene (viewport));

  scope_viewport_center (
      viewport, (ScopePoint){ scope_rect_center (scope_viewport_get_area (viewport)).x,
                              page.top + scope_rect_height (page) * pixel.y /
                                             scope_viewport_get_camera (viewport)->size.y });
}

static void
snapshot_thumb (ScopeViewport *viewport, GtkSnapshot *snapshot)
{
  static const GdkRGBA grey = { 0.5F, 0.5F, 0.53F, 0.8F };
  ScopePoint size = scope_viewport_get_camera (viewport)->size;
  ScopeRect page = scope_scene_get_bounds (scope_viewport_get_scene (viewport));
  double along = (scope_rect_center (scope_viewport_get_area (viewport)).y - page.top) /
                 scope_rect_height (page);
  ScopePoint middle = { size.x - BAR_REACH_PX / 2.0, along * size.y };
  graphene_rect_t thumb = scope_rect_to_graphene (
      scope_rect_around (middle, THUMB_WIDTH_PX,
                         MAX (get_share (viewport) * size.y, LEAST_THUMB_PX)));
  GskRoundedRect outline;

  gtk_snapshot_push_rounded_clip (snapshot,
                                  gsk_rounded_rect_init_from_rect (&outline, &thumb,
                                                                   THUMB_WIDTH_PX / 2.0F));
  gtk_snapshot_append_color (snapshot, &grey, &thumb);
  gtk_snapshot_pop (snapshot);
}

void
scope_scroll_bar_snapshot (ScopeViewport *viewport, GtkSnapshot *snapshot)
{
  if (has_bar (viewport))
    snapshot_thumb (viewport, snapshot);
}
