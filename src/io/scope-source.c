#include "io/scope-source.h"

#include <glib/gi18n.h>

#include "core/platform/scope-file.h"
#include "core/platform/scope-memory.h"
#include "io/scope-text.h"
#include "io/scope-unpack.h"
#include "io/tables/scope-recipe-list.h"
#include "io/workbook/scope-workbook.h"

#define CHUNK_BYTES (1 << 20)

static gsize
query_size (GFileInputStream *stream)
{
  g_autoptr (GFileInfo) info =
      g_file_input_stream_query_info (stream, G_FILE_ATTRIBUTE_STANDARD_SIZE, NULL, NULL);

  return info == NULL ? 0 : g_file_info_get_attribute_uint64 (info, G_FILE_ATTRIBUTE_STANDARD_SIZE);
}

static void
reserve (GString *bytes, gsize size)
{
  g_string_set_size (bytes, size + CHUNK_BYTES);
  g_string_truncate (bytes, 0);
  scope_memory_prefer_huge_pages (bytes->str, size);
  scope_memory_claim (bytes->str, size);
}

static gboolean
load_bytes (ScopeSource *source, GFile *file, GError **error)
{
  GCancellable *cancellable = G_CANCELLABLE (source->progress);
  g_autoptr (GFileInputStream) stream = scope_file_read (file, cancellable, error);
  GString *bytes = source->text;
  gsize expected;
  gssize n_read;

  if (stream == NULL)
    return FALSE;

  expected = query_size (stream);
  if (!scope_source_check_size (source, expected, error) ||
      !scope_source_check_array_memory (source, expected + CHUNK_BYTES, error))
    return FALSE;

  reserve (bytes, expected);

  do
    {
      gsize length = bytes->len;

      g_string_set_size (bytes, length + CHUNK_BYTES);
      n_read = g_input_stream_read (G_INPUT_STREAM (stream), bytes->str + length, CHUNK_BYTES,
                                    cancellable, error);
      if (n_read < 0)
        return FALSE;

      g_string_truncate (bytes, length + n_read);
      if (!scope_source_check_size (source, bytes->len, error))
        return FALSE;
      scope_progress_update (source->progress, (double) bytes->len / (double) MAX (expected, 1),
                             NULL);
    }
  while (n_read > 0);

  return TRUE;
}

typedef struct
{
  GBytes *bytes;
  ScopeProgress *progress;
} Hashing;

static gpointer
hash_in_thread (gpointer data)
{
  g_autofree Hashing *hashing = data;
  g_autoptr (GBytes) bytes = hashing->bytes;
  g_autoptr (GChecksum) checksum = g_checksum_new (G_CHECKSUM_SHA256);
  gsize length;
  const guchar *start = g_bytes_get_data (bytes, &length);

  for (gsize done = 0; done < length; done += CHUNK_BYTES)
    {
      if (!scope_progress_check (hashing->progress, NULL))
        return NULL;
      g_checksum_update (checksum, start + done, (gssize) MIN (length - done, CHUNK_BYTES));
    }

  return g_strdup (g_checksum_get_string (checksum));
}

/* Hashing takes as long as most reading. It needs a copy, as readers cut the text up in place. */
static void
start_hashing (ScopeSource *self)
{
  Hashing *hashing = g_new (Hashing, 1);

  *hashing = (Hashing){ g_bytes_new (self->text->str, self->text->len), self->progress };
  self->hashing = g_thread_new ("checksum", hash_in_thread, hashing);
}

void
scope_source_finish_checksum (ScopeSource *self)
{
  g_return_if_fail (self != NULL);

  if (self->hashing != NULL)
    self->reading->checksum = g_thread_join (g_steal_pointer (&self->hashing));
}

static void
begin (ScopeSource *self, const char *name, ScopeSettings *options)
{
  self->text = g_string_new (NULL);
  self->options = options != NULL ? g_object_ref (options) : scope_import_options_new ();
  self->reading = scope_reading_new (name);
}

static gboolean
make_text (ScopeSource *self, GError **error)
{
  if (!scope_unpack_gzip (self, error) || !scope_workbook_open (self, error))
    return FALSE;
  return self->workbook != NULL || scope_text_decode (self, error);
}

gboolean
scope_source_open (ScopeSource *self,
                   const char *uri,
                   ScopeSettings *options,
                   ScopeProgress *progress,
                   GError **error)
{
  g_autoptr (GFile) file = NULL;
  g_autofree char *name = NULL;

  g_return_val_if_fail (self != NULL && uri != NULL, FALSE);

  file = g_file_new_for_uri (uri);
  name = scope_file_dup_name (file);
  begin (self, name, options);
  self->progress = progress;
  scope_progress_begin (progress, _ ("Opening the file"));
  if (!load_bytes (self, file, error))
    return FALSE;

  if (self->wants_checksum && !scope_source_check_memory (self, self->text->len, error))
    return FALSE;
  if (self->wants_checksum)
    start_hashing (self);
  return make_text (self, error);
}

gboolean
scope_source_open_data (ScopeSource *self,
                        const char *name,
                        const char *data,
                        gsize length,
                        ScopeSettings *options,
                        GError **error)
{
  g_return_val_if_fail (self != NULL && name != NULL, FALSE);

  begin (self, name, options);
  g_string_append_len (self->text, data, (gssize) length);
  return make_text (self, error);
}

void
scope_source_clear (ScopeSource *self)
{
  scope_source_finish_checksum (self);
  if (self->text != NULL)
    g_string_free (self->text, TRUE);
  g_clear_pointer (&self->workbook, scope_workbook_free);
  g_clear_pointer (&self->recipes, scope_recipe_list_free);
  g_clear_pointer (&self->named_terms, scope_annotations_free);
  g_clear_object (&self->options);
  g_clear_pointer (&self->reading, scope_reading_unref);
}

gboolean
scope_source_has_extension (const ScopeSource *self, const char *extension)
{
  g_autofree char *stem = scope_source_dup_stem (self);

  return g_ascii_strncasecmp (self->reading->name + strlen (stem), extension, strlen (extension)) ==
         0;
}

char *
scope_source_dup_stem (const ScopeSource *self)
{
  return scope_name_dup_stem (self->reading->name);
}

void
scope_source_begin_sets (ScopeSource *self)
{
  g_return_if_fail (self != NULL && self->reading->payload.kind == SCOPE_PAYLOAD_NONE);

  self->reading->payload = (ScopePayload){ SCOPE_PAYLOAD_SETS,
                                           .sets.family = scope_identity_new_sets (
                                               scope_import_options_get_identity (self->options)) };
}

gboolean
scope_source_check_memory (const ScopeSource *self, gsize n_bytes, GError **error)
{
  return scope_limits_check_memory (self->reading->diagnostics, n_bytes, error);
}

gboolean
scope_source_check_array_memory (const ScopeSource *self, gsize length, GError **error)
{
  return scope_source_check_memory (self, (gsize) 1 << g_bit_storage (length), error);
}

gboolean
scope_source_gather_member (const ScopeSource *self,
                            guint set,
                            GPtrArray *batch,
                            const char *name,
                            GError **error)
{
  gboolean is_added;

  if (name != NULL)
    g_ptr_array_add (batch, (gpointer) name);
  if (name != NULL && batch->len < SCOPE_MEMBERS_A_STEP)
    return TRUE;

  is_added = scope_limits_add_members (self->reading->diagnostics,
                                       scope_reading_get_sets (self->reading), set,
                                       (const char *const *) batch->pdata, batch->len, error);
  g_ptr_array_set_size (batch, 0);
  return is_added;
}

gboolean
scope_source_step (const ScopeSource *self, double fraction, GError **error)
{
  const ScopeSets *sets = scope_reading_get_sets (self->reading);
  const ScopeAnnotations *annotations = scope_reading_get_annotations (self->reading);

  if (sets != NULL && !scope_limits_check_sets (self->reading->diagnostics, sets, error))
    return FALSE;
  if (annotations != NULL &&
      !scope_limits_check_annotations (self->reading->diagnostics, annotations, error))
    return FALSE;
  return scope_progress_update (self->progress, fraction, error);
}

gboolean
scope_source_advance (const ScopeSource *self, const char *position, GError **error)
{
  return scope_source_step (self, (double) (position - self->text->str) / (double) self->text->len,
                            error);
}

gboolean
scope_source_check_size (const ScopeSource *self, gsize n_bytes, GError **error)
{
  return n_bytes <= SCOPE_MAX_INPUT_BYTES ||
         scope_reading_fail (self->reading, 0, error, SCOPE_ERROR_LIMIT,
                             _ ("the file holds more than 1 GiB"));
}
