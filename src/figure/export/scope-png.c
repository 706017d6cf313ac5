/* Cairo's own writer records no resolution, and tries five filters on every row.
 * A figure is mostly rows like the one above, which one filter and run lengths
 * pack nearly as well in a fraction of the time. */

#include "figure/export/scope-png.h"

#include <png.h>
#include <zlib.h>

#include "figure/scene/scope-paint.h"

#define BAND_PIXELS (1 << 19)
#define INCHES_PER_METRE (1 / 0.0254)

static void
append_bytes (png_structp png, png_bytep data, size_t length)
{
  g_byte_array_append (png_get_io_ptr (png), data, length);
}

static void
flush_nothing (png_structp png)
{
}

/* The size is checked and the output is memory, so this would be our own mistake. */
G_NORETURN static void
fail (png_structp png, png_const_charp message)
{
  g_error ("libpng: %s", message);
}

static void
write_header (png_structp png, png_infop info, ScopeImageSize size)
{
  png_uint_32 per_metre = lround (size.dpi * INCHES_PER_METRE);

  png_set_IHDR (png, info, size.width, size.height, 8, PNG_COLOR_TYPE_RGB, PNG_INTERLACE_NONE,
                PNG_COMPRESSION_TYPE_DEFAULT, PNG_FILTER_TYPE_DEFAULT);
  png_set_pHYs (png, info, per_metre, per_metre, PNG_RESOLUTION_METER);
  png_set_sRGB (png, info, PNG_sRGB_INTENT_PERCEPTUAL);
  png_set_filter (png, PNG_FILTER_TYPE_BASE, PNG_FILTER_UP);
  png_set_compression_strategy (png, Z_RLE);
  png_write_info (png, info);
}

static void
paint_band (const ScopeScene *scene, cairo_surface_t *band, ScopeImageSize size, int top)
{
  g_autoptr (cairo_t) cr = cairo_create (band);
  ScopeRect page = scope_scene_get_bounds (scene);
  double scale = size.width / scope_rect_width (page);

  cairo_set_source_rgb (cr, 1, 1, 1);
  cairo_paint (cr);
  cairo_translate (cr, 0, -top);
  cairo_scale (cr, scale, scale);
  cairo_translate (cr, -page.left, -page.top);
  scope_paint_scene (scene, cr, SCOPE_MEDIUM_IMAGE);
  cairo_surface_flush (band);
}

static void
write_rows (png_structp png, cairo_surface_t *band, int n_rows)
{
  gsize width = cairo_image_surface_get_width (band);
  const guint32 *pixels = (gconstpointer) cairo_image_surface_get_data (band);
  g_autofree guint8 *rgb = g_new0 (guint8, 3 * width);

  for (int row = 0; row < n_rows; row++, pixels += width)
    {
      if (row == 0 || memcmp (pixels, pixels - width, width * sizeof *pixels) != 0)
        for (gsize x = 0; x < width; x++)
          {
            rgb[3 * x] = pixels[x] >> 16;
            rgb[3 * x + 1] = pixels[x] >> 8;
            rgb[3 * x + 2] = pixels[x];
          }

      png_write_row (png, rgb);
    }
}

GBytes *
scope_png_write (const ScopeScene *scene,
                 ScopeImageSize size,
                 ScopeProgress *progress,
                 GError **error)
{
  int band_height = CLAMP (BAND_PIXELS / size.width, 64, 4096);
  g_autoptr (cairo_surface_t) band = cairo_image_surface_create (CAIRO_FORMAT_RGB24, size.width,
                                                                 band_height);
  g_autoptr (GByteArray) bytes = g_byte_array_new ();
  png_structp png = png_create_write_struct (PNG_LIBPNG_VER_STRING, NULL, fail, NULL);
  png_infop info = png_create_info_struct (png);
  int top = 0;

  png_set_write_fn (png, bytes, append_bytes, flush_nothing);
  write_header (png, info, size);

  for (; top < size.height && scope_progress_update (progress, top / (double) size.height, error);
       top += band_height)
    {
      paint_band (scene, band, size, top);
      write_rows (png, band, MIN (band_height, size.height - top));
    }

  if (top >= size.height)
    png_write_end (png, info);
  png_destroy_write_struct (&png, &info);

  return top >= size.height ? g_byte_array_free_to_bytes (g_steal_pointer (&bytes)) : NULL;
}
