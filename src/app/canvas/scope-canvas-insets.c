/* What stays in place over an elastic scene: its legend, and a map of the whole. */

#include "app/canvas/scope-canvas-private.h"

#define MAP_WIDTH_PX 220
#define MAP_HEIGHT_PX 90
#define MAP_MARGIN_PX 10
#define LEAST_FRAME_PX 5
#define PAGE_EDGE_PX 3

static ScopeCamera
get_footer_camera (ScopeCanvas *self)
{
  ScopeRect page = scope_scene_get_bounds (scope_scene_get_footer (self->scene));
  double scale = MIN (1, self->camera.size.x / scope_rect_width (page));

  return (ScopeCamera){ { page.left, page.top },
                        { scale, scale },
                        { self->camera.size.x, ceil (scope_rect_height (page) * scale) } };
}

double
scope_canvas_get_footer_height (ScopeCanvas *self)
{
  return scope_canvas_is_elastic (self) ? get_footer_camera (self).size.y : 0;
}

static ScopeRect
get_map_place (ScopeCanvas *self)
{
  return scope_rect_make (self->camera.size.x - MAP_MARGIN_PX - MAP_WIDTH_PX, MAP_MARGIN_PX,
                          MAP_WIDTH_PX, MAP_HEIGHT_PX);
}

static ScopeCamera
get_map_camera (ScopeCanvas *self)
{
  ScopeRect page = scope_scene_get_bounds (self->scene);

  return (ScopeCamera){ { page.left, page.top },
                        { MAP_WIDTH_PX / scope_rect_width (page),
                          MAP_HEIGHT_PX / scope_rect_height (page) },
                        { MAP_WIDTH_PX, MAP_HEIGHT_PX } };
}

gboolean
scope_canvas_is_over_map (ScopeCanvas *self, ScopePoint pixel)
{
  return scope_canvas_is_elastic (self) && !self->fitted &&
         scope_rect_overlaps (get_map_place (self), scope_rect_around (pixel, 0, 0));
}

void
scope_canvas_steer (ScopeCanvas *self, ScopePoint pixel)
{
  ScopeCamera map = get_map_camera (self);
  ScopeRect place = get_map_place (self);

  scope_canvas_center (self, scope_camera_to_scene (&map, (ScopePoint){ pixel.x - place.left,
                                                                        pixel.y - place.top }));
}

static void
snapshot_map (ScopeCanvas *self, GtkSnapshot *snapshot)
{
  static const GdkRGBA rim = { 0.6F, 0.6F, 0.63F, 1 };
  ScopeCamera map = get_map_camera (self);
  graphene_rect_t place = scope_rect_to_graphene (scope_rect_grow (get_map_place (self), 1));
  ScopeRect seen = scope_camera_rect_to_screen (&map, scope_canvas_get_area (self));

  gtk_snapshot_append_color (snapshot, &rim, &place);
  gtk_snapshot_push_clip (snapshot, &place);
  gtk_snapshot_translate (snapshot, &GRAPHENE_POINT_INIT (place.origin.x + 1, place.origin.y + 1));
  scope_raster_snapshot (self->map, snapshot, self->scene, &map);
  scope_snapshot_frame (snapshot, scope_rect_around (scope_rect_center (seen),
                                                     MAX (scope_rect_width (seen), LEAST_FRAME_PX),
                                                     scope_rect_height (seen)));
  gtk_snapshot_pop (snapshot);
}

void
scope_canvas_snapshot_insets (ScopeCanvas *self, GtkSnapshot *snapshot)
{
  static const GdkRGBA paper = { 1, 1, 1, 1 };
  ScopeCamera footer = get_footer_camera (self);
  graphene_rect_t band = scope_rect_to_graphene (
      scope_rect_make (0, 0, footer.size.x, footer.size.y));

  if (!self->fitted)
    snapshot_map (self, snapshot);

  gtk_snapshot_save (snapshot);
  gtk_snapshot_translate (snapshot,
                          &GRAPHENE_POINT_INIT (0, (float) (self->camera.size.y - footer.size.y)));
  gtk_snapshot_append_color (snapshot, &paper, &band);

  /* The band is as wide as the scene, less the edge of its page. */
  band.size.width = (float) (scope_rect_width (
                                 scope_scene_get_bounds (scope_scene_get_footer (self->scene))) *
                             footer.scale.x);
  graphene_rect_inset (&band, PAGE_EDGE_PX, PAGE_EDGE_PX);
  gtk_snapshot_push_clip (snapshot, &band);
  scope_raster_snapshot (self->footer, snapshot, scope_scene_get_footer (self->scene), &footer);
  gtk_snapshot_pop (snapshot);
  gtk_snapshot_restore (snapshot);
}
