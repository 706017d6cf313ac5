#include "app/canvas/scope-canvas-badges.h"

#include "app/canvas/scope-raster.h"
#include "core/util/scope-format.h"
#include "figure/scope-badges.h"

#define BADGE_PADDING_PX 5
#define BADGE_GAP_PX 3

/* In pixels: the right end of the first text in a part, as the corners of its bounds may lie in
 * other parts. A part without text has its badge at the top. */
static ScopePoint
find_anchor (ScopeViewport *viewport, guint id)
{
  const ScopeScene *scene = scope_viewport_get_scene (viewport);
  ScopeRect bounds = scope_scene_find_bounds (scene, id);
  g_autoptr (GArray) shapes = scope_scene_query (scene, bounds);

  for (guint i = 0; i < shapes->len; i++)
    {
      const ScopeShape *shape = scope_scene_get (scene, g_array_index (shapes, guint, i));
      ScopePoint center = scope_rect_center (shape->rect);

      if (shape->kind == SCOPE_SHAPE_TEXT &&
          scope_scene_pick (scene, scope_viewport_get_camera (viewport),
                            scope_viewport_locate (viewport, center), 0) == id)
        return scope_viewport_locate (viewport, (ScopePoint){ shape->rect.right, center.y });
    }

  return scope_viewport_locate (viewport, (ScopePoint){ scope_rect_center (bounds).x, bounds.top });
}

static void
snapshot_badge (GtkWidget *widget,
                ScopeViewport *viewport,
                GtkSnapshot *snapshot,
                const ScopeBadge *badge)
{
  static const GdkRGBA plate = { 0.75F, 0.06F, 0.5F, 1 };
  static const GdkRGBA ink = { 1, 1, 1, 1 };
  g_autoptr (PangoLayout) layout =
      gtk_widget_create_pango_layout (widget, scope_format_size (badge->names->len).text);
  ScopePoint anchor = find_anchor (viewport, badge->id);
  GskRoundedRect outline;
  graphene_rect_t pill;
  int width;
  int height;

  pango_layout_get_pixel_size (layout, &width, &height);
  pill = scope_rect_to_graphene (
      scope_rect_make (round (anchor.x + BADGE_GAP_PX), round (anchor.y - height / 2.0),
                       MAX (width + 2 * BADGE_PADDING_PX, height), height));
  gtk_snapshot_push_rounded_clip (snapshot, gsk_rounded_rect_init_from_rect (&outline, &pill,
                                                                             (float) height / 2));
  gtk_snapshot_append_color (snapshot, &plate, &pill);
  gtk_snapshot_pop (snapshot);

  gtk_snapshot_save (snapshot);
  gtk_snapshot_translate (snapshot, &GRAPHENE_POINT_INIT (pill.origin.x +
                                                              (pill.size.width - (float) width) / 2,
                                                          pill.origin.y));
  gtk_snapshot_append_layout (snapshot, layout, &ink);
  gtk_snapshot_restore (snapshot);
}

void
scope_snapshot_badges (GtkSnapshot *snapshot,
                       GtkWidget *widget,
                       ScopeViewport *viewport,
                       const GArray *badges)
{
  for (guint i = 0; badges != NULL && i < badges->len; i++)
    {
      const ScopeBadge *badge = &g_array_index (badges, ScopeBadge, i);

      if (badge->id != 0 &&
          scope_rect_overlaps (scope_scene_find_bounds (scope_viewport_get_scene (viewport),
                                                        badge->id),
                               scope_camera_get_area (scope_viewport_get_camera (viewport))))
        snapshot_badge (widget, viewport, snapshot, badge);
    }
}
