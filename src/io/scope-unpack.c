/* Each stream is unpacked twice: first only to be measured, so that one that is too
 * large is refused without taking any memory. */

#include "io/scope-unpack.h"

#include <archive.h>
#include <archive_entry.h>
#include <glib/gi18n.h>

#define GZIP_MAGIC "\x1f\x8b"
#define BUFFER_BYTES 65536

/* Counts what it is given, and keeps it if it has a string. */
typedef struct
{
  ScopeSource *source;
  GString *bytes;
  gsize length;
} Sink;

static gboolean
pour (Sink *sink, const char *bytes, gsize n, GError **error)
{
  sink->length += n;
  if (sink->bytes != NULL)
    g_string_append_len (sink->bytes, bytes, (gssize) n);
  return scope_source_check_size (sink->source, sink->length, error) &&
         scope_progress_check (sink->source->progress, error);
}

static gboolean
inflate_members (Sink *sink, GError **error)
{
  g_autoptr (GZlibDecompressor) zlib = g_zlib_decompressor_new (G_ZLIB_COMPRESSOR_FORMAT_GZIP);
  const GString *packed = sink->source->text;
  g_autofree char *buffer = g_malloc (BUFFER_BYTES);

  for (gsize at = 0;;)
    {
      gsize n_read;
      gsize n_written;
      GConverterResult result = g_converter_convert (G_CONVERTER (zlib), packed->str + at,
                                                     packed->len - at, buffer, BUFFER_BYTES,
                                                     G_CONVERTER_INPUT_AT_END, &n_read, &n_written,
                                                     NULL);

      if (result == G_CONVERTER_ERROR)
        return scope_reading_fail (sink->source->reading, 0, error, SCOPE_ERROR_SYNTAX,
                                   _ ("the compressed data is damaged or cut short"));
      if (!pour (sink, buffer, n_written, error))
        return FALSE;

      at += n_read;
      if (result != G_CONVERTER_FINISHED)
        continue;

      /* Some writers pad with zeros. */
      while (at < packed->len && packed->str[at] == '\0')
        at++;
      if (at == packed->len)
        return TRUE;
      g_converter_reset (G_CONVERTER (zlib));
    }
}

gboolean
scope_unpack_gzip (ScopeSource *source, GError **error)
{
  Sink sink = { source };
  g_autoptr (GString) bytes = NULL;

  if (!g_str_has_prefix (source->text->str, GZIP_MAGIC))
    return TRUE;
  if (!inflate_members (&sink, error) ||
      !scope_source_check_array_memory (source, sink.length, error))
    return FALSE;

  bytes = g_string_sized_new (sink.length);
  if (!inflate_members (&(Sink){ source, bytes }, error))
    return FALSE;

  SCOPE_SWAP (GString *, source->text, bytes);
  return TRUE;
}

typedef struct archive Archive;
G_DEFINE_AUTOPTR_CLEANUP_FUNC (Archive, archive_read_free)

static gboolean
extract (Sink *sink, const GString *zip, const char *name, GError **error)
{
  g_autoptr (Archive) archive = archive_read_new ();
  g_autofree char *buffer = g_malloc (BUFFER_BYTES);
  struct archive_entry *entry;
  la_ssize_t status;

  archive_read_support_format_zip_seekable (archive);
  status = archive_read_open_memory (archive, zip->str, zip->len);

  while (status == ARCHIVE_OK || status == ARCHIVE_WARN)
    {
      status = archive_read_next_header (archive, &entry);
      if (status != ARCHIVE_OK || archive_entry_pathname (entry) == NULL ||
          g_ascii_strcasecmp (archive_entry_pathname (entry), name) != 0)
        continue;

      while ((status = archive_read_data (archive, buffer, BUFFER_BYTES)) > 0)
        if (!pour (sink, buffer, status, error))
          return FALSE;
      status = status == 0 ? ARCHIVE_EOF : ARCHIVE_FATAL;
    }

  return status == ARCHIVE_EOF ||
         scope_reading_fail (sink->source->reading, 0, error, SCOPE_ERROR_SYNTAX,
                             _ ("the workbook is damaged or cut short"));
}

GString *
scope_unpack_zip (ScopeSource *source, const GString *zip, const char *name, GError **error)
{
  Sink sink = { source };
  g_autoptr (GString) bytes = NULL;

  if (!extract (&sink, zip, name, error) || sink.length == 0 ||
      !scope_source_check_array_memory (source, sink.length, error))
    return NULL;

  bytes = g_string_sized_new (sink.length);
  return extract (&(Sink){ source, bytes }, zip, name, error) ? g_steal_pointer (&bytes) : NULL;
}
