#include "app/dialogs/scope-page-preview.h"

#include "app/canvas/scope-raster.h"
#include "document/scope-job.h"

#define MARGIN_PX 18
#define CHEQUER_PX 8
#define MOST_PX_PER_PT 2.0
#define MOST_HEIGHT_PX 8000

/* A sheet that is more than so many times as tall as it is wide is long. */
#define LONG_ASPECT 3.0

typedef struct
{
  ScopePrintout *printout;
  guint sheet;
  double scale; /* in the device's pixels a point */
} PaintRequest;

struct _ScopePagePreview
{
  GtkWidget parent_instance;

  ScopePrintout *printout;
  guint sheet;
  gboolean is_transparent;

  ScopeJob *job;
  double requested_scale; /* 0 if this sheet is yet to be painted */
  GdkTexture *texture;
  graphene_rect_t place; /* of the texture, which may be that of an earlier sheet */
  gboolean is_current;   /* the texture is of this sheet */
};

G_DEFINE_FINAL_TYPE (ScopePagePreview, scope_page_preview, GTK_TYPE_WIDGET)

static void
request_free (gpointer data)
{
  scope_printout_unref (((PaintRequest *) data)->printout);
  g_free (data);
}

static gpointer
paint_sheet (gpointer data, ScopeProgress *progress, GError **error)
{
  const PaintRequest *request = data;
  ScopePoint size = scope_pagination_get_size (request->printout->sheets, request->sheet);
  g_autoptr (cairo_surface_t) surface = cairo_image_surface_create (
      CAIRO_FORMAT_ARGB32, (int) MAX (round (size.x * request->scale), 1),
      (int) MAX (round (size.y * request->scale), 1));
  g_autoptr (cairo_t) cr = cairo_create (surface);

  cairo_scale (cr, request->scale, request->scale);
  scope_pagination_paint (request->printout->sheets, request->sheet, cr, SCOPE_MEDIUM_IMAGE);
  return scope_texture_new_for_surface (surface);
}

static void
on_painted (gpointer owner, gpointer texture, const GError *error)
{
  ScopePagePreview *self = owner;

  g_set_object (&self->texture, texture);
  self->is_current = TRUE;
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

/* One painting at a time: when it is done, the next frame asks for whatever is wanted then. */
static void
request_texture (ScopePagePreview *self, double scale)
{
  static const ScopeJobType painting = { paint_sheet, on_painted, request_free, g_object_unref };
  PaintRequest *request;

  if (self->job != NULL || scale == self->requested_scale)
    return;

  request = g_new (PaintRequest, 1);
  *request = (PaintRequest){ scope_printout_ref (self->printout), self->sheet, scale };
  self->requested_scale = scale;
  scope_job_start (&self->job, &painting, self, request);
}

static ScopePoint
get_size (ScopePagePreview *self)
{
  return scope_pagination_get_size (self->printout->sheets, self->sheet);
}

static gboolean
is_long (ScopePagePreview *self)
{
  return self->printout != NULL && get_size (self).y > LONG_ASPECT * get_size (self).x;
}

/* In pixels a point. All sheets have the scale of the tallest, so that turning a page keeps it. */
static double
get_scale (ScopePagePreview *self, int width, int height)
{
  ScopePoint size = get_size (self);
  double across = MAX (width - 2 * MARGIN_PX, 1);
  double down = is_long (self) ? MOST_HEIGHT_PX : MAX (height - 2 * MARGIN_PX, 1);

  for (guint i = 0; i < scope_pagination_get_count (self->printout->sheets); i++)
    size.y = MAX (size.y, scope_pagination_get_size (self->printout->sheets, i).y);
  return MIN (MIN (across / size.x, down / size.y), MOST_PX_PER_PT);
}

static GtkSizeRequestMode
scope_page_preview_get_request_mode (GtkWidget *widget)
{
  return GTK_SIZE_REQUEST_HEIGHT_FOR_WIDTH;
}

static void
scope_page_preview_measure (GtkWidget *widget,
                            GtkOrientation orientation,
                            int for_size,
                            int *minimum,
                            int *natural,
                            int *minimum_baseline,
                            int *natural_baseline)
{
  ScopePagePreview *self = SCOPE_PAGE_PREVIEW (widget);

  *minimum = *natural = 2 * MARGIN_PX;
  if (orientation == GTK_ORIENTATION_VERTICAL && for_size > 0 && is_long (self))
    *natural += (int) ceil (get_size (self).y * get_scale (self, for_size, 0));
}

static void
snapshot_paper (ScopePagePreview *self, GtkSnapshot *snapshot)
{
  static const GdkRGBA white = { 1, 1, 1, 1 };
  static const GdkRGBA grey = { 0.9F, 0.9F, 0.9F, 1 };
  static const GdkRGBA shadow = { 0, 0, 0, 0.3F };
  graphene_rect_t square = { self->place.origin, { CHEQUER_PX, CHEQUER_PX } };
  graphene_rect_t tile = { self->place.origin, { 2 * CHEQUER_PX, 2 * CHEQUER_PX } };

  gtk_snapshot_append_outset_shadow (snapshot, &(GskRoundedRect){ self->place }, &shadow, 0, 1, 0,
                                     5);
  gtk_snapshot_append_color (snapshot, &white, &self->place);
  if (!self->is_transparent)
    return;

  gtk_snapshot_push_repeat (snapshot, &self->place, &tile);
  gtk_snapshot_append_color (snapshot, &grey, &square);
  graphene_rect_offset (&square, CHEQUER_PX, CHEQUER_PX);
  gtk_snapshot_append_color (snapshot, &grey, &square);
  gtk_snapshot_pop (snapshot);
}

static void
scope_page_preview_snapshot (GtkWidget *widget, GtkSnapshot *snapshot)
{
  ScopePagePreview *self = SCOPE_PAGE_PREVIEW (widget);
  int width = gtk_widget_get_width (widget);
  int height = gtk_widget_get_height (widget);
  ScopePoint size;
  double scale;

  if (self->printout == NULL)
    return;

  scale = get_scale (self, width, height);
  request_texture (self, scale * gtk_widget_get_scale_factor (widget));

  size = (ScopePoint){ round (get_size (self).x * scale), round (get_size (self).y * scale) };
  if (self->is_current)
    self->place = scope_rect_to_graphene (scope_rect_make (floor ((width - size.x) / 2),
                                                           floor ((height - size.y) / 2), size.x,
                                                           size.y));

  /* There is no place until a frame has had the picture of the sheet that was then current. */
  if (self->place.size.width == 0 || self->place.size.height == 0)
    return;

  snapshot_paper (self, snapshot);
  gtk_snapshot_append_texture (snapshot, self->texture, &self->place);
}

static void
scope_page_preview_dispose (GObject *object)
{
  ScopePagePreview *self = SCOPE_PAGE_PREVIEW (object);

  scope_job_cancel (&self->job);
  g_clear_pointer (&self->printout, scope_printout_unref);
  g_clear_object (&self->texture);

  G_OBJECT_CLASS (scope_page_preview_parent_class)->dispose (object);
}

static void
scope_page_preview_class_init (ScopePagePreviewClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = scope_page_preview_dispose;
  widget_class->get_request_mode = scope_page_preview_get_request_mode;
  widget_class->measure = scope_page_preview_measure;
  widget_class->snapshot = scope_page_preview_snapshot;
  gtk_widget_class_set_accessible_role (widget_class, GTK_ACCESSIBLE_ROLE_IMG);
}

static void
scope_page_preview_init (ScopePagePreview *self)
{
}

void
scope_page_preview_show (ScopePagePreview *self,
                         ScopePrintout *printout,
                         guint sheet,
                         gboolean is_transparent)
{
  g_return_if_fail (sheet < scope_pagination_get_count (printout->sheets));

  scope_job_cancel (&self->job);
  scope_printout_ref (printout);
  g_clear_pointer (&self->printout, scope_printout_unref);
  self->printout = printout;
  self->sheet = sheet;
  self->is_transparent = is_transparent;
  self->is_current = FALSE;
  self->requested_scale = 0;
  gtk_widget_queue_resize (GTK_WIDGET (self));
}
