#include "app/canvas/scope-canvas-private.h"

#include "figure/scene/scope-paint.h"
#include "figure/scope-badges.h"

#define PICK_REACH_PX 3
#define CARD_OFFSET_PX 16
#define HANDLE_PX 10

/* Until it is allocated, a canvas has about the size that it has in a new window. */
#define USUAL_SIDE_PX 720
#define LEAST_PAGE_SIDE_PX 120

/* A page may grow or shrink by so much with only its legend changed. */
#define LEGEND_CHANGE 30

G_DEFINE_FINAL_TYPE (ScopeCanvas, scope_canvas, GTK_TYPE_WIDGET)

guint
scope_canvas_pick (ScopeCanvas *self, ScopePoint pixel)
{
  ScopeCamera head;

  if (self->scene == NULL || scope_canvas_is_over_map (self, pixel))
    return 0;
  if (scope_canvas_get_head_camera (self, &head) && pixel.y < head.size.y)
    return scope_scene_pick (self->scene, &head, pixel, 0);
  return scope_scene_pick (self->scene, &self->camera, pixel, PICK_REACH_PX);
}

void
scope_canvas_hover (ScopeCanvas *self, guint id, ScopePoint anchor)
{
  if (id != self->hovered)
    {
      g_autoptr (ScopeInfoList) info = id != 0 ? scope_figure_describe (self->figure, id) : NULL;

      self->hovered = id;
      scope_info_grid_set_info (self->card, info);
      gtk_widget_set_visible (GTK_WIDGET (self->card), id != 0);
      gtk_widget_queue_draw (GTK_WIDGET (self));
    }

  self->card_anchor = anchor;
  if (id != 0)
    gtk_widget_queue_allocate (GTK_WIDGET (self));
}

void
scope_canvas_follow_pointer (ScopeCanvas *self)
{
  scope_canvas_hover (self,
                      self->has_pointer && !self->dragging ? scope_canvas_pick (self, self->pointer)
                                                           : 0,
                      self->pointer);
}

/* Beside the anchor, on whichever side has room. */
static int
place_beside (double anchor, int length, int room)
{
  int after = (int) anchor + CARD_OFFSET_PX;

  return after + length <= room ? after : MAX (0, (int) anchor - CARD_OFFSET_PX - length);
}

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
  page.width = MAX (width - 2 * SCOPE_CANVAS_MARGIN_PX, LEAST_PAGE_SIDE_PX);
  page.height = MAX (height - 2 * SCOPE_CANVAS_MARGIN_PX, LEAST_PAGE_SIDE_PX);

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
  GtkWidget *card = GTK_WIDGET (self->card);
  GtkAllocation place;
  int least;

  update_page (self, width, height);
  scope_canvas_resize (self, (ScopePoint){ MAX (width, 1), MAX (height, 1) });

  if (!gtk_widget_should_layout (card))
    return;

  gtk_widget_measure (card, GTK_ORIENTATION_HORIZONTAL, -1, &least, &place.width, NULL, NULL);
  place.width = MAX (least, MIN (place.width, width));
  gtk_widget_measure (card, GTK_ORIENTATION_VERTICAL, place.width, NULL, &place.height, NULL, NULL);
  place.x = place_beside (self->card_anchor.x, place.width, width);
  place.y = place_beside (self->card_anchor.y, place.height, height);
  gtk_widget_size_allocate (card, &place, -1);
}

static void
snapshot_highlight (ScopeCanvas *self,
                    GtkSnapshot *snapshot,
                    const ScopeCamera *camera,
                    guint id,
                    ScopeHighlight highlight)
{
  ScopeRect area = scope_camera_rect_to_screen (camera, scope_scene_find_bounds (self->scene, id));
  g_autoptr (cairo_t) cr = NULL;
  graphene_rect_t bounds;

  area = scope_rect_intersection (scope_rect_grow (area, 6),
                                  scope_rect_make (0, 0, camera->size.x, camera->size.y));
  if (id == 0 || scope_rect_is_empty (area))
    return;

  bounds = scope_rect_to_graphene (area);
  cr = gtk_snapshot_append_cairo (snapshot, &bounds);
  scope_paint_highlight (self->scene, cr, camera, id, highlight);
}

void
scope_canvas_snapshot_view (ScopeCanvas *self,
                            GtkSnapshot *snapshot,
                            ScopeRaster *raster,
                            const ScopeCamera *camera)
{
  if (!scope_raster_snapshot (raster, snapshot, self->scene, camera))
    return;

  for (guint i = 0; self->badges != NULL && i < self->badges->len; i++)
    snapshot_highlight (self, snapshot, camera, g_array_index (self->badges, ScopeBadge, i).id,
                        SCOPE_HIGHLIGHT_HOVER);
  snapshot_highlight (self, snapshot, camera, self->hovered, SCOPE_HIGHLIGHT_HOVER);
  snapshot_highlight (self, snapshot, camera, self->selected, SCOPE_HIGHLIGHT_SELECTION);
}

static void
snapshot_handles (ScopeCanvas *self, GtkSnapshot *snapshot)
{
  static const GdkRGBA rim = { 0.11F, 0.11F, 0.13F, 1 };
  static const GdkRGBA face = { 1, 1, 1, 1 };
  ScopePoint handles[SCOPE_MAX_HANDLES];
  guint n_handles = scope_figure_get_handles (self->figure, self->selected, handles);

  for (guint i = 0; i < 2 * n_handles; i++)
    {
      double side = HANDLE_PX - 3 * (i % 2);
      graphene_rect_t square = scope_rect_to_graphene (
          scope_rect_around (scope_canvas_locate (self, handles[i / 2]), side, side));

      gtk_snapshot_append_color (snapshot, i % 2 == 0 ? &rim : &face, &square);
    }
}

static void
scope_canvas_snapshot (GtkWidget *widget, GtkSnapshot *snapshot)
{
  ScopeCanvas *self = SCOPE_CANVAS (widget);

  if (self->scene == NULL)
    return;

  /* A first figure for another page would only flash, as one for this page is on its way. */
  if (!scope_raster_has_picture (self->raster) &&
      !scope_page_equal (scope_scene_get_page (self->scene), &self->page))
    return;

  scope_canvas_snapshot_view (self, snapshot, self->raster, &self->camera);
  snapshot_handles (self, snapshot);
  scope_canvas_snapshot_badges (self, snapshot);
  scope_canvas_snapshot_scrolling (self, snapshot);

  if (self->dragging && self->drag_mode == SCOPE_DRAG_FRAMES)
    scope_snapshot_frame (snapshot,
                          scope_camera_rect_to_screen (&self->camera,
                                                       scope_drag_get_frame (&self->drag)));
  if (scope_canvas_is_elastic (self))
    scope_canvas_snapshot_insets (self, snapshot);

  gtk_widget_snapshot_child (widget, GTK_WIDGET (self->card), snapshot);
}

static void
scope_canvas_dispose (GObject *object)
{
  ScopeCanvas *self = SCOPE_CANVAS (object);

  self->scene = NULL;
  self->hovered = 0;
  if (self->card != NULL)
    gtk_widget_unparent (GTK_WIDGET (g_steal_pointer (&self->card)));
  g_clear_pointer (&self->raster, scope_raster_free);
  g_clear_pointer (&self->map, scope_raster_free);
  g_clear_pointer (&self->footer, scope_raster_free);
  g_clear_pointer (&self->head, scope_raster_free);
  g_clear_object (&self->figure);
  g_clear_object (&self->drag_figure);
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
  self->footer = scope_raster_new (widget);
  self->head = scope_raster_new (widget);
  self->camera = (ScopeCamera){ .scale = { 1, 1 }, .size = { 1, 1 } };
  self->fitted = TRUE;

  self->card = g_object_new (SCOPE_TYPE_INFO_GRID, "visible", FALSE, "can-target", FALSE, NULL);
  gtk_widget_add_css_class (GTK_WIDGET (self->card), "hover-card");
  gtk_widget_set_parent (GTK_WIDGET (self->card), widget);

  gtk_widget_set_overflow (widget, GTK_OVERFLOW_HIDDEN);
  gtk_widget_set_focusable (widget, TRUE);
  scope_canvas_add_controllers (self);
  scope_canvas_add_keys (self);
}

const ScopePage *
scope_canvas_get_page (ScopeCanvas *self)
{
  if (!self->page.is_screen)
    update_page (self, USUAL_SIDE_PX, USUAL_SIDE_PX);
  return &self->page;
}

/* Whether the view would show some unrelated part of a new page. */
static gboolean
loses_place (ScopeCanvas *self, ScopeRect page)
{
  if (scope_canvas_is_elastic (self))
    return page.right != scope_scene_get_bounds (self->scene).right;
  return scope_canvas_is_long (self) &&
         fabs (page.bottom - scope_scene_get_bounds (self->scene).bottom) > LEGEND_CHANGE;
}

void
scope_canvas_set_figure (ScopeCanvas *self, ScopeFigure *figure)
{
  g_autoptr (ScopeScene) old = self->scene != NULL ? scope_scene_ref (self->scene) : NULL;
  ScopeScene *scene = scope_figure_get_scene (figure);
  gboolean is_resized = old != NULL && !scope_page_equal (scope_scene_get_page (old),
                                                          scope_scene_get_page (scene));

  scope_canvas_hover (self, 0, self->pointer);
  if (old != NULL && !is_resized && loses_place (self, scope_scene_get_bounds (scene)))
    self->fitted = TRUE;

  g_set_object (&self->figure, figure);
  self->scene = scene;
  self->selected = 0;

  if (is_resized && !self->fitted && !self->dragging)
    scope_canvas_keep_place (self, scope_scene_get_bounds (old));
  scope_canvas_refit (self);
  scope_canvas_follow_pointer (self);
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

void
scope_canvas_set_selection (ScopeCanvas *self, guint id)
{
  self->selected = id;
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

gboolean
scope_canvas_is_dragging (ScopeCanvas *self)
{
  return self->dragging;
}
