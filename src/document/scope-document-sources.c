/* The files that a document takes its data from. */

#include "document/scope-document.h"

#include <glib/gi18n.h>

#include "core/util/scope-file.h"
#include "document/scope-import.h"
#include "io/scope-source.h"

#define CHUNK_BYTES 65536

char *
scope_uri_dup_checksum (const char *uri, ScopeProgress *progress)
{
  g_autoptr (GFile) file = g_file_new_for_uri (uri);
  g_autoptr (GInputStream) stream = (GInputStream *) g_file_read (file, NULL, NULL);
  g_autoptr (GChecksum) checksum = g_checksum_new (G_CHECKSUM_SHA256);
  g_autofree guchar *chunk = g_malloc (CHUNK_BYTES);
  gssize n_read = -1;

  for (gsize total = 0;
       stream != NULL && total <= SCOPE_MAX_INPUT_BYTES && scope_progress_check (progress, NULL);
       total += n_read)
    {
      n_read = g_input_stream_read (stream, chunk, CHUNK_BYTES, NULL, NULL);
      if (n_read <= 0)
        break;
      g_checksum_update (checksum, chunk, n_read);
    }

  return n_read == 0 ? g_strdup (g_checksum_get_string (checksum)) : NULL;
}

char *
scope_document_find_missing (const ScopeDocument *self)
{
  g_auto (GStrv) uris = scope_settings_list_files (self->import);

  for (guint i = 0; self->file != NULL &&
                    scope_settings_get_string (self->import, "text") == NULL && uris[i] != NULL;
       i++)
    {
      g_autoptr (GFile) file = g_file_new_for_uri (uris[i]);

      if (!g_file_query_exists (file, NULL))
        return g_strdup (uris[i]);
    }

  return NULL;
}

char *
scope_document_find_changed (const ScopeDocument *self, ScopeProgress *progress)
{
  g_auto (GStrv) uris = scope_settings_list_files (self->import);

  for (guint i = 0; uris[i] != NULL; i++)
    {
      const char *then = g_hash_table_lookup (self->checksums, uris[i]);
      g_autofree char *now = then != NULL ? scope_uri_dup_checksum (uris[i], progress) : NULL;

      if (now != NULL && !g_str_equal (now, then))
        return g_strdup (uris[i]);
    }

  return NULL;
}

static void
replace_uri (ScopeSettings *import, GParamSpec *pspec, const char *old, const char *new)
{
  g_auto (GStrv) uris = NULL;

  if (G_IS_PARAM_SPEC_STRING (pspec))
    {
      if (g_strcmp0 (scope_settings_get_string (import, pspec->name), old) == 0)
        g_object_set (import, pspec->name, new, NULL);
      return;
    }

  g_object_get (import, pspec->name, &uris, NULL);
  g_object_set (import, pspec->name, NULL, NULL);
  for (guint i = 0; uris != NULL && uris[i] != NULL; i++)
    scope_settings_append (import, pspec->name, g_str_equal (uris[i], old) ? new : uris[i]);
}

void
scope_document_relocate (ScopeDocument *self, const char *uri, GFile *file)
{
  g_autoptr (GPtrArray) pspecs = scope_settings_list (self->import);
  g_autofree char *new_uri = g_file_get_uri (file);
  const char *checksum = g_hash_table_lookup (self->checksums, uri);

  if (checksum != NULL)
    g_hash_table_insert (self->checksums, g_strdup (new_uri), g_strdup (checksum));

  for (guint i = 0; i < pspecs->len; i++)
    if ((((GParamSpec *) pspecs->pdata[i])->flags & SCOPE_SETTING_FILE) != 0)
      replace_uri (self->import, pspecs->pdata[i], uri, new_uri);
}

ScopeDataset *
scope_document_load_data (const ScopeDocument *self,
                          char **changed,
                          ScopeProgress *progress,
                          GError **error)
{
  g_autofree char *uri = scope_document_find_changed (self, progress);
  ScopeDataset *dataset = scope_import_load (self->import, progress, error);

  if (dataset != NULL && uri != NULL)
    {
      g_autoptr (GFile) file = g_file_new_for_uri (uri);
      g_autofree char *name = scope_file_dup_name (file);

      g_ptr_array_add (dataset->warnings,
                       g_strdup_printf (_ ("%s has changed since the document was saved"), name));
    }

  if (changed != NULL)
    *changed = g_steal_pointer (&uri);
  return dataset;
}
