#include "app/canvas/scope-raster.h"

#include "core/platform/scope-memory.h"
#include "document/scope-job.h"
#include "figure/scene/scope-paint.h"

/* A frame at a new size waits this long for its picture. */
#define RESIZE_PATIENCE_MS 40

typedef struct
{
  ScopeScene *scene;
  ScopeCamera camera;
  int scale_factor;
} RenderRequest;

struct _ScopeRaster
{
  GtkWidget *widget;
  ScopeJob *job;
  RenderRequest *pending; /* the job's */
  RenderRequest request;  /* of the texture */
  GdkTexture *texture;
  gboolean is_waiting; /* for the job, within a frame */
};

ScopeRaster *
scope_raster_new (GtkWidget *widget)
{
  ScopeRaster *self = g_new0 (ScopeRaster, 1);

  self->widget = widget;
  return self;
}

void
scope_raster_free (ScopeRaster *self)
{
  scope_job_cancel (&self->job);
  g_clear_pointer (&self->request.scene, scope_scene_unref);
  g_clear_object (&self->texture);
  g_free (self);
}

GdkTexture *
scope_texture_new_for_surface (cairo_surface_t *surface)
{
  int height;
  gsize stride;
  g_autoptr (GBytes) pixels = NULL;

  g_return_val_if_fail (surface != NULL, NULL);

  height = cairo_image_surface_get_height (surface);
  stride = cairo_image_surface_get_stride (surface);
  cairo_surface_flush (surface);
  pixels = g_bytes_new_with_free_func (cairo_image_surface_get_data (surface), stride * height,
                                       (GDestroyNotify) cairo_surface_destroy,
                                       cairo_surface_reference (surface));
  return gdk_memory_texture_new (cairo_image_surface_get_width (surface), height,
                                 GDK_MEMORY_DEFAULT, pixels, stride);
}

static void
request_free (gpointer data)
{
  scope_scene_unref (((RenderRequest *) data)->scene);
  g_free (data);
}

/* Taking a picture's memory in small pages would cost about as much as painting it. */
static cairo_surface_t *
new_surface (int width, int height)
{
  static const cairo_user_data_key_t key;
  int stride = cairo_format_stride_for_width (CAIRO_FORMAT_ARGB32, width);
  gsize n_bytes = (gsize) MAX (stride, 0) * height;
  guchar *pixels = memset (scope_memory_allocate (n_bytes + 1), 0, n_bytes);
  cairo_surface_t *surface = cairo_image_surface_create_for_data (pixels, CAIRO_FORMAT_ARGB32,
                                                                  width, height, stride);

  if (cairo_surface_set_user_data (surface, &key, pixels, g_free) != CAIRO_STATUS_SUCCESS)
    g_free (pixels);
  return surface;
}

static gpointer
paint_request (gpointer data, ScopeProgress *progress, GError **error)
{
  const RenderRequest *request = data;
  int width = (int) request->camera.size.x * request->scale_factor;
  int height = (int) request->camera.size.y * request->scale_factor;
  g_autoptr (cairo_surface_t) surface = new_surface (width, height);

  scope_paint_view (request->scene, &request->camera, surface, request->scale_factor);
  return scope_texture_new_for_surface (surface);
}

static void
on_painted (gpointer owner, gpointer texture, const GError *error)
{
  ScopeRaster *self = owner;

  g_clear_pointer (&self->request.scene, scope_scene_unref);
  self->request = *self->pending;
  scope_scene_ref (self->request.scene);
  g_set_object (&self->texture, texture);
  if (!self->is_waiting)
    gtk_widget_queue_draw (self->widget);
}

gboolean
scope_raster_has_picture (const ScopeRaster *self)
{
  return self->texture != NULL;
}

gboolean
scope_raster_is_fresh (const ScopeRaster *self, const ScopeScene *scene, const ScopeCamera *camera)
{
  return self->request.scene == scene && scope_camera_equal (&self->request.camera, camera) &&
         self->request.scale_factor == gtk_widget_get_scale_factor (self->widget);
}

gboolean
scope_raster_snapshot (ScopeRaster *self,
                       GtkSnapshot *snapshot,
                       ScopeScene *scene,
                       const ScopeCamera *camera)
{
  static const ScopeJobType painting = { paint_request, on_painted, request_free, g_object_unref };
  RenderRequest wanted = { scene, *camera, gtk_widget_get_scale_factor (self->widget) };
  gboolean is_resized = self->texture != NULL && (self->request.camera.size.x != camera->size.x ||
                                                  self->request.camera.size.y != camera->size.y);
  gboolean same_scene;

  /* One at a time: when it is done, the next frame asks for whatever is wanted then. */
  if (!scope_raster_is_fresh (self, scene, camera) && self->job == NULL)
    {
      scope_scene_ref (scene);
      self->pending = g_memdup2 (&wanted, sizeof wanted);
      scope_job_start (&self->job, &painting, self, self->pending);
      self->is_waiting = is_resized;
      if (is_resized)
        scope_job_wait (&self->job, RESIZE_PATIENCE_MS);
      self->is_waiting = FALSE;
    }

  same_scene = self->request.scene == scene;
  if (scope_raster_has_picture (self))
    {
      graphene_rect_t place = scope_rect_to_graphene (
          scope_camera_rect_to_screen (same_scene ? camera : &self->request.camera,
                                       scope_camera_get_area (&self->request.camera)));

      gtk_snapshot_append_texture (snapshot, self->texture, &place);
    }

  return same_scene;
}

void
scope_snapshot_frame (GtkSnapshot *snapshot, ScopeRect rect)
{
  static const GdkRGBA tint = { 0.21F, 0.52F, 0.89F, 0.15F };
  static const GdkRGBA line = { 0.21F, 0.52F, 0.89F, 1 };
  GskRoundedRect frame = { scope_rect_to_graphene (rect) };

  gtk_snapshot_append_color (snapshot, &tint, &frame.bounds);
  gtk_snapshot_append_border (snapshot, &frame, (const float[]){ 1, 1, 1, 1 },
                              (const GdkRGBA[]){ line, line, line, line });
}
