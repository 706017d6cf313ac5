/* The parts that hold a selected term's genes, each with a badge of how many. */

#include "app/canvas/scope-canvas-private.h"

#include "core/util/scope-format.h"
#include "figure/scope-badges.h"

#define BADGE_PADDING_PX 5
#define BADGE_GAP_PX 3

void
scope_canvas_set_badges (ScopeCanvas *self, GArray *badges)
{
  g_clear_pointer (&self->badges, g_array_unref);
  self->badges = badges != NULL ? g_array_ref (badges) : NULL;
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

/* In pixels: the right end of the first text in a part, as the corners of its bounds may lie in
 * other parts. A part without text has its badge at the top. */
static ScopePoint
find_anchor (ScopeCanvas *self, guint id)
{
  ScopeRect bounds = scope_scene_find_bounds (self->scene, id);
  g_autoptr (GArray) shapes = scope_scene_query (self->scene, bounds);

  for (guint i = 0; i < shapes->len; i++)
    {
      const ScopeShape *shape = scope_scene_get (self->scene, g_array_index (shapes, guint, i));
      ScopePoint center = scope_rect_center (shape->rect);

      if (shape->kind == SCOPE_SHAPE_TEXT &&
          scope_scene_pick (self->scene, &self->camera, scope_canvas_locate (self, center), 0) ==
              id)
        return scope_canvas_locate (self, (ScopePoint){ shape->rect.right, center.y });
    }

  return scope_canvas_locate (self, (ScopePoint){ scope_rect_center (bounds).x, bounds.top });
}

static void
snapshot_badge (ScopeCanvas *self, GtkSnapshot *snapshot, const ScopeBadge *badge)
{
  static const GdkRGBA plate = { 0.75F, 0.06F, 0.5F, 1 };
  static const GdkRGBA ink = { 1, 1, 1, 1 };
  g_autoptr (PangoLayout) layout = gtk_widget_create_pango_layout (
      GTK_WIDGET (self), scope_format_size (badge->names->len).text);
  ScopePoint anchor = find_anchor (self, badge->id);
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
scope_canvas_snapshot_badges (ScopeCanvas *self, GtkSnapshot *snapshot)
{
  for (guint i = 0; self->badges != NULL && i < self->badges->len; i++)
    {
      const ScopeBadge *badge = &g_array_index (self->badges, ScopeBadge, i);

      if (badge->id != 0 && scope_rect_overlaps (scope_scene_find_bounds (self->scene, badge->id),
                                                 scope_camera_get_area (&self->camera)))
        snapshot_badge (self, snapshot, badge);
    }
}
