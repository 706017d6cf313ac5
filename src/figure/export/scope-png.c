/* Cairo's own writer records no resolution, and spends most of a command's time
 * on filters. A figure is mostly rows like the one above. Filtered against it they
 * are all zeros, so one such row is compressed once and then copied into the stream.
 * The picture is painted in bands, whose slices are compressed apart, on all cores. */

#include "figure/export/scope-png.h"

#include <string.h>
#define ZLIB_CONST
#include <zlib.h>

#include "core/util/scope-parallel.h"
#include "figure/scene/scope-paint.h"

#define BAND_PIXELS (1 << 19)
#define SLICES_A_BAND 8
#define INCHES_PER_METRE (1 / 0.0254)
#define COLOR_TYPE_RGB 2
#define COLOR_TYPE_RGBA 6
#define FILTER_UP 2
#define ZLIB_MEMORY_LEVEL 6

/* Some rows, compressed. It ends on a whole byte and refers to nothing before it, so pieces can
 * follow one another in any order. */
typedef struct
{
  GByteArray *bytes;
  uLong checksum; /* of the rows as they were filtered */
  gsize length;   /* likewise */
} Piece;

typedef struct
{
  gsize width;
  gboolean transparent;
  gsize row_bytes;
  Piece repeat; /* a row of zeros */

  guint32 *pixels; /* the last row of the band before, and then those of this one */
  guint n_rows;
  Piece slices[SLICES_A_BAND];
} Band;

typedef struct
{
  z_stream stream; /* raw, so that other pieces can be spliced in */
  gboolean is_flushed;
  guint8 *row;
  gsize row_bytes;
  Piece *piece;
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

static Piece
new_piece (void)
{
  return (Piece){ g_byte_array_new (), 1, 0 };
}

static void
append_piece (Piece *self, const Piece *other)
{
  g_byte_array_append (self->bytes, other->bytes->data, other->bytes->len);
  self->checksum = adler32_combine (self->checksum, other->checksum, (z_off_t) other->length);
  self->length += other->length;
}

static void
run_deflate (Encoder *self, gsize n_bytes, int flush)
{
  guint8 buffer[8192];

  self->stream.next_in = self->row;
  self->stream.avail_in = n_bytes;
  self->is_flushed = flush != Z_NO_FLUSH;

  do
    {
      self->stream.next_out = buffer;
      self->stream.avail_out = sizeof buffer;
      deflate (&self->stream, flush);
      g_byte_array_append (self->piece->bytes, buffer, sizeof buffer - self->stream.avail_out);
    }
  while (self->stream.avail_out == 0);
}

static void
encoder_init (Encoder *self, gsize row_bytes, Piece *piece)
{
  *self = (Encoder){
    .is_flushed = TRUE, .row = g_new0 (guint8, row_bytes), .row_bytes = row_bytes, .piece = piece
  };
  self->row[0] = FILTER_UP;
  if (deflateInit2 (&self->stream, 1, Z_DEFLATED, -MAX_WBITS, ZLIB_MEMORY_LEVEL,
                    Z_DEFAULT_STRATEGY) != Z_OK)
    g_error ("Out of memory");
}

static void
encoder_add_row (Encoder *self)
{
  self->piece->checksum = adler32 (self->piece->checksum, self->row, self->row_bytes);
  self->piece->length += self->row_bytes;
  run_deflate (self, self->row_bytes, Z_NO_FLUSH);
}

static void
encoder_flush (Encoder *self)
{
  if (!self->is_flushed)
    run_deflate (self, 0, Z_FULL_FLUSH);
}

static void
encoder_finish (Encoder *self)
{
  encoder_flush (self);
  deflateEnd (&self->stream);
  g_free (self->row);
}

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
encode_slice (guint slice, gpointer data)
{
  Band *band = data;
  Encoder encoder;

  band->slices[slice] = new_piece ();
  encoder_init (&encoder, band->row_bytes, &band->slices[slice]);

  for (guint row = slice * band->n_rows / SLICES_A_BAND;
       row < (slice + 1) * band->n_rows / SLICES_A_BAND; row++)
    {
      const guint32 *above = band->pixels + row * band->width;
      const guint32 *pixels = above + band->width;

      if (memcmp (pixels, above, band->width * sizeof *pixels) == 0)
        {
          encoder_flush (&encoder);
          append_piece (encoder.piece, &band->repeat);
          continue;
        }

      if (band->transparent)
        filter_with_alpha (pixels, above, band->width, encoder.row + 1);
      else
        filter_opaque (pixels, above, band->width, encoder.row + 1);
      encoder_add_row (&encoder);
    }

  encoder_finish (&encoder);
}

static void
band_init (Band *self, gsize width, guint most_rows, gboolean transparent)
{
  Encoder encoder;

  *self = (Band){ width, transparent, 1 + (transparent ? 4 : 3) * width, new_piece (),
                  g_new0 (guint32, (1 + most_rows) * width) };
  encoder_init (&encoder, self->row_bytes, &self->repeat);
  encoder_add_row (&encoder);
  encoder_finish (&encoder);
}

static void
band_clear (Band *self)
{
  g_byte_array_unref (self->repeat.bytes);
  g_free (self->pixels);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Band, band_clear)

static void
band_paint (Band *self, const ScopeScene *scene, int top)
{
  g_autoptr (cairo_surface_t) surface = cairo_image_surface_create_for_data (
      (guchar *) (self->pixels + self->width),
      self->transparent ? CAIRO_FORMAT_ARGB32 : CAIRO_FORMAT_RGB24, (int) self->width,
      (int) self->n_rows, (int) (self->width * sizeof *self->pixels));
  g_autoptr (cairo_t) cr = cairo_create (surface);
  ScopeRect page = scope_scene_get_bounds (scene);
  double scale = (double) self->width / scope_rect_width (page);

  cairo_set_source_rgba (cr, 1, 1, 1, self->transparent ? 0 : 1);
  cairo_set_operator (cr, CAIRO_OPERATOR_SOURCE);
  cairo_paint (cr);
  cairo_set_operator (cr, CAIRO_OPERATOR_OVER);
  cairo_translate (cr, 0, -top);
  cairo_scale (cr, scale, scale);
  cairo_translate (cr, -page.left, -page.top);
  scope_paint_scene (scene, cr, SCOPE_MEDIUM_IMAGE);
  cairo_surface_flush (surface);
}

static void
band_encode (Band *self, Piece *image)
{
  scope_parallel_for (SLICES_A_BAND, encode_slice, self);
  for (guint slice = 0; slice < SLICES_A_BAND; slice++)
    {
      append_piece (image, &self->slices[slice]);
      g_byte_array_unref (self->slices[slice].bytes);
    }

  memcpy (self->pixels, self->pixels + self->n_rows * self->width,
          self->width * sizeof *self->pixels);
}

GBytes *
scope_png_write (const ScopeScene *scene,
                 ScopeImageSize size,
                 gboolean transparent,
                 ScopeProgress *progress,
                 GError **error)
{
  static const guint8 zlib_header[] = { 0x78, 0x01 };
  static const guint8 empty_last_block[] = { 0x03, 0x00 };
  int band_height = CLAMP (BAND_PIXELS / size.width, 128, 4096);
  g_autoptr (GByteArray) png = begin_png (size, transparent);
  Piece image = new_piece ();
  g_autoptr (GByteArray) data = g_byte_array_append (image.bytes, zlib_header, sizeof zlib_header);
  g_auto (Band) band = { 0 };

  band_init (&band, size.width, band_height, transparent);

  for (int top = 0; top < size.height; top += band_height)
    {
      band.n_rows = MIN (band_height, size.height - top);
      band_paint (&band, scene, top);
      band_encode (&band, &image);
      if (!scope_progress_update (progress, top / (double) size.height, error))
        return NULL;
    }

  append_integer (g_byte_array_append (data, empty_last_block, sizeof empty_last_block),
                  image.checksum);
  append_chunk (png, "IDAT", data);
  append_chunk (png, "IEND", data);
  return g_byte_array_free_to_bytes (g_steal_pointer (&png));
}
