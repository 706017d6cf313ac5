/* Cairo's own writer records no resolution, and spends most of a command's time
 * on filters. A figure is mostly rows like the one above. Filtered against it they
 * are all zeros, so one such row is compressed once and then copied into the stream. */

#include "figure/export/scope-png.h"

#include <string.h>
#define ZLIB_CONST
#include <zlib.h>

#include "figure/scene/scope-paint.h"

#define BAND_PIXELS (1 << 18)
#define INCHES_PER_METRE (1 / 0.0254)
#define COLOR_TYPE_RGB 2
#define COLOR_TYPE_RGBA 6
#define FILTER_UP 2
#define ZLIB_MEMORY_LEVEL 6

typedef struct
{
  z_stream stream; /* raw, so that other blocks can be spliced in */
  gboolean flushed;
  GByteArray *output;
  uLong checksum;

  gsize width;
  gboolean transparent;
  guint32 *above;
  guint8 *row;
  gsize row_bytes;
  GByteArray *repeat; /* a row of zeros, compressed */
  uLong repeat_checksum;
} Encoder;

static void
append_integer (GByteArray *bytes, guint32 integer)
{
  guint32 big_endian = GUINT32_TO_BE (integer);

  g_byte_array_append (bytes, (const guint8 *) &big_endian, sizeof big_endian);
}

/* Empties `data`, ready for the next chunk. */
static void
append_chunk (GByteArray *png, const char *type, GByteArray *data)
{
  append_integer (png, data->len);
  g_byte_array_prepend (data, (const guint8 *) type, 4);
  g_byte_array_append (png, data->data, data->len);
  append_integer (png, crc32 (0, data->data, data->len));
  g_byte_array_set_size (data, 0);
}

static GByteArray *
begin_png (ScopeImageSize size, gboolean transparent)
{
  static const guint8 signature[] = { 0x89, 'P', 'N', 'G', '\r', '\n', 0x1a, '\n' };
  const guint8 format[] = { 8, transparent ? COLOR_TYPE_RGBA : COLOR_TYPE_RGB, 0, 0, 0 };
  static const guint8 in_metres[] = { 1 };
  GByteArray *png = g_byte_array_append (g_byte_array_new (), signature, sizeof signature);
  g_autoptr (GByteArray) data = g_byte_array_new ();

  append_integer (data, size.width);
  append_integer (data, size.height);
  append_chunk (png, "IHDR", g_byte_array_append (data, format, sizeof format));

  append_integer (data, lround (size.dpi * INCHES_PER_METRE));
  append_integer (data, lround (size.dpi * INCHES_PER_METRE));
  append_chunk (png, "pHYs", g_byte_array_append (data, in_metres, sizeof in_metres));
  return png;
}

static void
compress_into (Encoder *self, GByteArray *output, gsize n_bytes, int flush)
{
  guint8 buffer[8192];

  self->stream.next_in = self->row;
  self->stream.avail_in = n_bytes;
  self->flushed = flush != Z_NO_FLUSH;

  do
    {
      self->stream.next_out = buffer;
      self->stream.avail_out = sizeof buffer;
      deflate (&self->stream, flush);
      g_byte_array_append (output, buffer, sizeof buffer - self->stream.avail_out);
    }
  while (self->stream.avail_out == 0);
}

static void
encoder_init (Encoder *self, gsize width, gboolean transparent)
{
  static const guint8 zlib_header[] = { 0x78, 0x01 };

  if (deflateInit2 (&self->stream, 1, Z_DEFLATED, -MAX_WBITS, ZLIB_MEMORY_LEVEL,
                    Z_DEFAULT_STRATEGY) != Z_OK)
    g_error ("Out of memory");

  self->output = g_byte_array_append (g_byte_array_new (), zlib_header, sizeof zlib_header);
  self->checksum = 1;
  self->width = width;
  self->above = g_new0 (guint32, width);
  self->transparent = transparent;
  self->row_bytes = 1 + (transparent ? 4 : 3) * width;
  self->row = g_new0 (guint8, self->row_bytes);
  self->row[0] = FILTER_UP;
  self->repeat = g_byte_array_new ();
  self->repeat_checksum = adler32 (1, self->row, self->row_bytes);
  compress_into (self, self->repeat, self->row_bytes, Z_FULL_FLUSH);
}

static void
encoder_clear (Encoder *self)
{
  deflateEnd (&self->stream);
  g_byte_array_unref (self->output);
  g_byte_array_unref (self->repeat);
  g_free (self->above);
  g_free (self->row);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Encoder, encoder_clear)

/* Cairo multiplies each channel by the alpha, and PNG does not. */
static guint8
get_straight_channel (guint32 pixel, guint shift)
{
  guint alpha = pixel >> 24;

  return alpha > 0 ? ((pixel >> shift & 0xff) * 255 + alpha / 2) / alpha : 0;
}

static void
filter_with_alpha (const guint32 *pixels, const guint32 *above, gsize width, guint8 *out)
{
  for (gsize x = 0; x < width; x++)
    {
      for (guint channel = 0; channel < 3; channel++)
        out[4 * x + channel] = get_straight_channel (pixels[x], 16 - 8 * channel) -
                               get_straight_channel (above[x], 16 - 8 * channel);
      out[4 * x + 3] = (pixels[x] >> 24) - (above[x] >> 24);
    }
}

static void
filter_opaque (const guint32 *pixels,
               const guint32 *restrict above,
               gsize width,
               guint8 *restrict out)
{
  for (gsize x = 0; x < width; x++)
    {
      out[3 * x] = (pixels[x] >> 16) - (above[x] >> 16);
      out[3 * x + 1] = (pixels[x] >> 8) - (above[x] >> 8);
      out[3 * x + 2] = pixels[x] - above[x];
    }
}

static void
encode_row (Encoder *self, const guint32 *pixels)
{
  gsize width = self->width;

  if (memcmp (pixels, self->above, width * sizeof *pixels) == 0)
    {
      if (!self->flushed)
        compress_into (self, self->output, 0, Z_FULL_FLUSH);
      g_byte_array_append (self->output, self->repeat->data, self->repeat->len);
      self->checksum = adler32_combine (self->checksum, self->repeat_checksum,
                                        (z_off_t) self->row_bytes);
      return;
    }

  if (self->transparent)
    filter_with_alpha (pixels, self->above, width, self->row + 1);
  else
    filter_opaque (pixels, self->above, width, self->row + 1);

  memcpy (self->above, pixels, width * sizeof *pixels);
  self->checksum = adler32 (self->checksum, self->row, self->row_bytes);
  compress_into (self, self->output, self->row_bytes, Z_NO_FLUSH);
}

static const guint32 *
paint_band (const ScopeScene *scene, cairo_surface_t *band, int top)
{
  g_autoptr (cairo_t) cr = cairo_create (band);
  ScopeRect page = scope_scene_get_bounds (scene);
  double scale = cairo_image_surface_get_width (band) / scope_rect_width (page);

  cairo_set_source_rgb (cr, 1, 1, 1);
  if (cairo_image_surface_get_format (band) == CAIRO_FORMAT_ARGB32)
    cairo_set_operator (cr, CAIRO_OPERATOR_CLEAR);
  cairo_paint (cr);
  cairo_set_operator (cr, CAIRO_OPERATOR_OVER);
  cairo_translate (cr, 0, -top);
  cairo_scale (cr, scale, scale);
  cairo_translate (cr, -page.left, -page.top);
  scope_paint_scene (scene, cr, SCOPE_MEDIUM_IMAGE);

  cairo_surface_flush (band);
  return (gconstpointer) cairo_image_surface_get_data (band);
}

GBytes *
scope_png_write (const ScopeScene *scene,
                 ScopeImageSize size,
                 gboolean transparent,
                 ScopeProgress *progress,
                 GError **error)
{
  int band_height = CLAMP (BAND_PIXELS / size.width, 128, 4096);
  g_autoptr (cairo_surface_t) band = cairo_image_surface_create (transparent ? CAIRO_FORMAT_ARGB32
                                                                             : CAIRO_FORMAT_RGB24,
                                                                 size.width, band_height);
  g_autoptr (GByteArray) png = begin_png (size, transparent);
  g_auto (Encoder) encoder = { 0 };

  encoder_init (&encoder, size.width, transparent);

  for (int top = 0; top < size.height; top += band_height)
    {
      const guint32 *pixels = paint_band (scene, band, top);

      for (int row = top; row < MIN (top + band_height, size.height); row++, pixels += size.width)
        encode_row (&encoder, pixels);

      if (!scope_progress_update (progress, top / (double) size.height, error))
        return NULL;
    }

  compress_into (&encoder, encoder.output, 0, Z_FINISH);
  append_integer (encoder.output, encoder.checksum);
  append_chunk (png, "IDAT", encoder.output);
  append_chunk (png, "IEND", encoder.output);
  return g_byte_array_free_to_bytes (g_steal_pointer (&png));
}
