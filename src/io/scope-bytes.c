#include "io/scope-bytes.h"

#include <glib/gi18n.h>

#define CHUNK_BYTES (1 << 20)

static gboolean
fail_too_large (const ScopeSource *source, GError **error)
{
  g_autofree char *limit = g_format_size_full (SCOPE_MAX_INPUT_BYTES, G_FORMAT_SIZE_IEC_UNITS);

  return scope_dataset_fail (source->dataset, 0, error, SCOPE_ERROR_LIMIT,
                             _("the file holds more than %s"), limit);
}

static gsize
query_size (GFileInputStream *stream)
{
  g_autoptr (GFileInfo) info =
      g_file_input_stream_query_info (stream, G_FILE_ATTRIBUTE_STANDARD_SIZE, NULL, NULL);

  return info == NULL ? 0 : g_file_info_get_attribute_uint64 (info, G_FILE_ATTRIBUTE_STANDARD_SIZE);
}

gboolean
scope_bytes_load (ScopeSource *source, GFile *file, GError **error)
{
  GCancellable *cancellable = G_CANCELLABLE (source->progress);
  g_autoptr (GFileInputStream) stream = g_file_read (file, cancellable, error);
  GString *bytes = source->text;
  gsize expected;
  gssize n_read;

  if (stream == NULL)
    return FALSE;

  expected = query_size (stream);
  if (expected > SCOPE_MAX_INPUT_BYTES)
    return fail_too_large (source, error);

  g_string_set_size (bytes, expected);
  g_string_truncate (bytes, 0);

  do
    {
      gsize length = bytes->len;

      g_string_set_size (bytes, length + CHUNK_BYTES);
      n_read = g_input_stream_read (G_INPUT_STREAM (stream), bytes->str + length, CHUNK_BYTES,
                                    cancellable, error);
      if (n_read < 0)
        return FALSE;

      g_string_truncate (bytes, length + n_read);
      if (bytes->len > SCOPE_MAX_INPUT_BYTES)
        return fail_too_large (source, error);
      scope_progress_update (source->progress, (double) bytes->len / (double) MAX (expected, 1),
                             NULL);
    }
  while (n_read > 0);

  return TRUE;
}
