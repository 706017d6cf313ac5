#include "app/canvas/scope-insets.h"

#define MAP_WIDTH_PX 220
#define MAP_HEIGHT_PX 90
#define MAP_MARGIN_PX 10
#define LEAST_FRAME_PX 5
#define PAGE_EDGE_PX 3

static ScopeRect
get_map_place (ScopeViewport *viewport)
{
  return scope_rect_make (scope_viewport_get_camera (viewport)->size.x - MAP_MARGIN_PX -
                              MAP_WIDTH_PX,
                          MAP_MARGIN_PX, MAP_WIDTH_PX, MAP_HEIGHT_PX);
}

static ScopeCamera
get_map_camera (ScopeViewport *viewport)
{
  ScopeRect page = scope_scene_get_bounds (scope_viewport_get_scene (viewport));

  return (ScopeCamera){ { page.left, page.top },
                        { MAP_WIDTH_PX / scope_rect_width (page),
                          MAP_HEIGHT_PX / scope_rect_height (page) },
                        { MAP_WIDTH_PX, MAP_HEIGHT_PX } };
}

gboolean
scope_insets_map_contains (ScopeViewport *viewport, ScopePoint pixel)
{
  return scope_viewport_is_elastic (viewport) && !scope_viewport_is_fitted (viewport) &&
         scope_rect_overlaps (get_map_place (viewport), scope_rect_around (pixel, 0, 0));
}

void
scope_insets_steer (ScopeViewport *viewport, ScopePoint pixel)
{
  ScopeCamera map = get_map_camera (viewport);
  ScopeRect place = get_map_place (viewport);

  scope_viewport_center (viewport,
                         scope_camera_to_scene (&map, (ScopePoint){ pixel.x - place.left,
                                                                    pixel.y - place.top }));
}

void
scope_insets_snapshot_map (ScopeViewport *viewport, ScopeRaster *raster, GtkSnapshot *snapshot)
{
  static const GdkRGBA rim = { 0.6F, 0.6F, 0.63F, 1 };
  ScopeCamera map = get_map_camera (viewport);
  graphene_rect_t place = scope_rect_to_graphene (scope_rect_grow (get_map_place (viewport), 1));
  ScopeRect seen = scope_camera_rect_to_screen (&map, scope_viewport_get_area (viewport));

  gtk_snapshot_append_color (snapshot, &rim, &place);
  gtk_snapshot_push_clip (snapshot, &place);
  gtk_snapshot_translate (snapshot, &GRAPHENE_POINT_INIT (place.origin.x + 1, place.origin.y + 1));
  scope_raster_snapshot (raster, snapshot, scope_viewport_get_scene (viewport), &map);
  scope_snapshot_frame (snapshot, scope_rect_around (scope_rect_center (seen),
                                                     MAX (scope_rect_width (seen), LEAST_FRAME_PX),
                                                     scope_rect_height (seen)));
  gtk_snapshot_pop (snapshot);
}

void
scope_insets_snapshot_legend (ScopeViewport *viewport, ScopeRaster *raster, GtkSnapshot *snapshot)
{
  static const GdkRGBA paper = { 1, 1, 1, 1 };
  ScopeScene *legend = scope_scene_get_footer (scope_viewport_get_scene (viewport));
  ScopeCamera footer = scope_viewport_get_footer_camera (viewport);
  graphene_rect_t band = scope_rect_to_graphene (
      scope_rect_make (0, 0, footer.size.x, footer.size.y));

  gtk_snapshot_save (snapshot);
  gtk_snapshot_translate (
      snapshot, &GRAPHENE_POINT_INIT (0, (float) (scope_viewport_get_camera (viewport)->size.y -
                                                  footer.size.y)));
  gtk_snapshot_append_color (snapshot, &paper, &band);

  /* The band is as wide as the scene, less the edge of its page. */
  band.size.width = (float) (scope_rect_width (scope_scene_get_bounds (legend)) * footer.scale.x);
  graphene_rect_inset (&band, PAGE_EDGE_PX, PAGE_EDGE_PX);
  gtk_snapshot_push_clip (snapshot, &band);
  scope_raster_snapshot (raster, snapshot, legend, &footer);
  gtk_snapshot_pop (snapshot);
  gtk_snapshot_restore (snapshot);
}
