#include "app/canvas/scope-canvas.h"

#include "app/canvas/scope-canvas-badges.h"
#include "app/canvas/scope-canvas-keys.h"
#include "app/canvas/scope-gestures.h"
#include "app/canvas/scope-insets.h"
#include "app/canvas/scope-scroll-bar.h"
#include "figure/scene/scope-paint.h"
#include "figure/scope-badges.h"

#define HANDLE_PX 10

/* Until it is allocated, a canvas has about the size that it has in a new window. */
#define USUAL_SIDE_PX 720
#define LEAST_PAGE_SIDE_PX 120

struct _ScopeCanvas
{
  GtkWidget parent_instance;

  ScopeViewport *viewport;
  ScopePicker *picker;
  ScopeGestures *gestures;

  ScopePage page;
  GArray *badges; /* of ScopeBadge, or NULL */

  ScopeRaster *raster;
  ScopeRaster *map;
  ScopeRaster *legend;
  ScopeRaster *head;
};

G_DEFINE_FINAL_TYPE (ScopeCanvas, scope_canvas, GTK_TYPE_WIDGET)

static double
get_text_size_px (GtkWidget *widget)
{
  PangoContext *context = gtk_widget_get_pango_context (widget);
  const PangoFontDescription *font = pango_context_get_font_description (context);
  double size = pango_units_to_double (pango_font_description_get_size (font));

  return pango_font_description_get_size_is_absolute (font)
             ? size
             : size * pango_cairo_context_get_resolution (context) / 72;
}

static void
update_page (ScopeCanvas *self, int width, int height)
{
  ScopePage page = scope_page_default ();

  page.is_screen = TRUE;
  page.width = MAX (width - 2 * SCOPE_VIEWPORT_MARGIN_PX, LEAST_PAGE_SIDE_PX);
  page.height = MAX (height - 2 * SCOPE_VIEWPORT_MARGIN_PX, LEAST_PAGE_SIDE_PX);

  /* Names get the desktop's size, and the smallest type is a step below that. */
  page.font_size *= get_text_size_px (GTK_WIDGET (self)) / scope_page_get_text_size (&page);
  if (scope_page_equal (&page, &self->page))
    return;

  self->page = page;
  g_signal_emit_by_name (self, "page-changed");
}

static void
scope_canvas_size_allocate (GtkWidget *widget, int width, int height, int baseline)
{
  ScopeCanvas *self = SCOPE_CANVAS (widget);

  update_page (self, width, height);
  scope_viewport_resize (self->viewport, (ScopePoint){ MAX (width, 1), MAX (height, 1) });
  scope_picker_allocate_card (self->picker, width, height);
}

static void
snapshot_highlight (ScopeCanvas *self,
                    GtkSnapshot *snapshot,
                    const ScopeCamera *camera,
                    guint id,
                    ScopeHighlight highlight)
{
  const ScopeScene *scene = scope_viewport_get_scene (self->viewport);
  ScopeRect area = scope_camera_rect_to_screen (camera, scope_scene_find_bounds (scene, id));
  g_autoptr (cairo_t) cr = NULL;
  graphene_rect_t bounds;

  area = scope_rect_intersection (scope_rect_grow (area, 6),
                                  scope_rect_make (0, 0, camera->size.x, camera->size.y));
  if (id == 0 || scope_rect_is_empty (area))
    return;

  bounds = scope_rect_to_graphene (area);
  cr = gtk_snapshot_append_cairo (snapshot, &bounds);
  scope_paint_highlight (scene, cr, camera, id, highlight);
}

static void
snapshot_view (ScopeCanvas *self,
               GtkSnapshot *snapshot,
               ScopeRaster *raster,
               const ScopeCamera *camera)
{
  if (!scope_raster_snapshot (raster, snapshot, scope_viewport_get_scene (self->viewport), camera))
    return;

  for (guint i = 0; self->badges != NULL && i < self->badges->len; i++)
    snapshot_highlight (self, snapshot, camera, g_array_index (self->badges, ScopeBadge, i).id,
                        SCOPE_HIGHLIGHT_HOVER);
  snapshot_highlight (self, snapshot, camera, scope_picker_get_hovered (self->picker),
                      SCOPE_HIGHLIGHT_HOVER);
  snapshot_highlight (self, snapshot, camera, scope_picker_get_selected (self->picker),
                      SCOPE_HIGHLIGHT_SELECTION);
}

static void
snapshot_handles (ScopeCanvas *self, GtkSnapshot *snapshot)
{
  static const GdkRGBA rim = { 0.11F, 0.11F, 0.13F, 1 };
  static const GdkRGBA face = { 1, 1, 1, 1 };
  ScopePoint handles[SCOPE_MAX_HANDLES];
  guint n_handles = scope_figure_get_handles (scope_picker_get_figure (self->picker),
                                              scope_picker_get_selected (self->picker), handles);

  for (guint i = 0; i < 2 * n_handles; i++)
    {
      double side = HANDLE_PX - 3 * (i % 2);
      graphene_rect_t square = scope_rect_to_graphene (
          scope_rect_around (scope_viewport_locate (self->viewport, handles[i / 2]), side, side));

      gtk_snapshot_append_color (snapshot, i % 2 == 0 ? &rim : &face, &square);
    }
}

static void
snapshot_head (ScopeCanvas *self, GtkSnapshot *snapshot)
{
  ScopeCamera head;

  if (!scope_viewport_get_head_camera (self->viewport, &head))
    return;

  gtk_snapshot_push_clip (snapshot,
                          &GRAPHENE_RECT_INIT (0, 0, (float) head.size.x, (float) head.size.y));
  snapshot_view (self, snapshot, self->head, &head);
  gtk_snapshot_pop (snapshot);
}

static void
scope_canvas_snapshot (GtkWidget *widget, GtkSnapshot *snapshot)
{
  ScopeCanvas *self = SCOPE_CANVAS (widget);
  const ScopeScene *scene = scope_viewport_get_scene (self->viewport);

  if (scene == NULL)
    return;

  /* A first figure for another page would only flash, as one for this page is on its way. */
  if (!scope_raster_has_picture (self->raster) &&
      !scope_page_equal (scope_scene_get_page (scene), &self->page))
    return;

  snapshot_view (self, snapshot, self->raster, scope_viewport_get_camera (self->viewport));
  snapshot_handles (self, snapshot);
  scope_snapshot_badges (snapshot, widget, self->viewport, self->badges);
  snapshot_head (self, snapshot);
  scope_scroll_bar_snapshot (self->viewport, snapshot);
  scope_gestures_snapshot (self->gestures, snapshot);

  if (scope_viewport_is_elastic (self->viewport))
    {
      if (!scope_viewport_is_fitted (self->viewport))
        scope_insets_snapshot_map (self->viewport, self->map, snapshot);
      scope_insets_snapshot_legend (self->viewport, self->legend, snapshot);
    }

  scope_picker_snapshot_card (self->picker, snapshot);
}

static void
on_picked (ScopeCanvas *self, guint id)
{
  g_signal_emit_by_name (self, "picked", id);
}

static void
on_dragged (ScopeCanvas *self, ScopeFigure *figure, const ScopeDrag *drag)
{
  g_signal_emit_by_name (self, "dragged", figure, drag);
}

static void
scope_canvas_dispose (GObject *object)
{
  ScopeCanvas *self = SCOPE_CANVAS (object);

  g_clear_object (&self->gestures);
  g_clear_object (&self->picker);
  g_clear_object (&self->viewport);
  g_clear_pointer (&self->raster, scope_raster_free);
  g_clear_pointer (&self->map, scope_raster_free);
  g_clear_pointer (&self->legend, scope_raster_free);
  g_clear_pointer (&self->head, scope_raster_free);
  g_clear_pointer (&self->badges, g_array_unref);

  G_OBJECT_CLASS (scope_canvas_parent_class)->dispose (object);
}

static void
scope_canvas_class_init (ScopeCanvasClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = scope_canvas_dispose;
  widget_class->size_allocate = scope_canvas_size_allocate;
  widget_class->snapshot = scope_canvas_snapshot;
  gtk_widget_class_set_css_name (widget_class, "canvas");
  gtk_widget_class_set_accessible_role (widget_class, GTK_ACCESSIBLE_ROLE_IMG);

  g_signal_new ("picked", SCOPE_TYPE_CANVAS, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 1,
                G_TYPE_UINT);
  g_signal_new ("dragged", SCOPE_TYPE_CANVAS, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE,
                2, SCOPE_TYPE_FIGURE, G_TYPE_POINTER);
  g_signal_new ("page-changed", SCOPE_TYPE_CANVAS, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                G_TYPE_NONE, 0);
}

static void
scope_canvas_init (ScopeCanvas *self)
{
  GtkWidget *widget = GTK_WIDGET (self);

  self->raster = scope_raster_new (widget);
  self->map = scope_raster_new (widget);
  self->legend = scope_raster_new (widget);
  self->head = scope_raster_new (widget);

  self->viewport = g_object_new (SCOPE_TYPE_VIEWPORT, NULL);
  self->picker = scope_picker_new (widget, self->viewport);
  self->gestures = scope_gestures_new (widget, self->picker);
  gtk_widget_add_controller (widget, scope_canvas_keys_new (self->picker));
  g_signal_connect_object (self->viewport, "moved", G_CALLBACK (gtk_widget_queue_draw), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (self->picker, "picked", G_CALLBACK (on_picked), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (self->gestures, "dragged", G_CALLBACK (on_dragged), self,
                           G_CONNECT_SWAPPED);

  gtk_widget_set_overflow (widget, GTK_OVERFLOW_HIDDEN);
  gtk_widget_set_focusable (widget, TRUE);
}

const ScopePage *
scope_canvas_get_page (ScopeCanvas *self)
{
  g_return_val_if_fail (SCOPE_IS_CANVAS (self), NULL);

  if (!self->page.is_screen)
    update_page (self, USUAL_SIDE_PX, USUAL_SIDE_PX);
  return &self->page;
}

void
scope_canvas_set_figure (ScopeCanvas *self, ScopeFigure *figure)
{
  g_return_if_fail (SCOPE_IS_CANVAS (self) && SCOPE_IS_FIGURE (figure));

  scope_picker_set_figure (self->picker, figure);
  scope_viewport_set_scene (self->viewport, scope_figure_get_scene (figure));
}

void
scope_canvas_set_selection (ScopeCanvas *self, guint id)
{
  g_return_if_fail (SCOPE_IS_CANVAS (self));

  scope_picker_set_selected (self->picker, id);
}

void
scope_canvas_set_badges (ScopeCanvas *self, GArray *badges)
{
  g_return_if_fail (SCOPE_IS_CANVAS (self));

  g_clear_pointer (&self->badges, g_array_unref);
  self->badges = badges != NULL ? g_array_ref (badges) : NULL;
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

ScopeViewport *
scope_canvas_get_viewport (ScopeCanvas *self)
{
  g_return_val_if_fail (SCOPE_IS_CANVAS (self), NULL);

  return self->viewport;
}

ScopePicker *
scope_canvas_get_picker (ScopeCanvas *self)
{
  g_return_val_if_fail (SCOPE_IS_CANVAS (self), NULL);

  return self->picker;
}

const ScopeRaster *
scope_canvas_get_raster (ScopeCanvas *self)
{
  g_return_val_if_fail (SCOPE_IS_CANVAS (self), NULL);

  return self->raster;
}
