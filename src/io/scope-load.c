#include "io/scope-load.h"

#include <glib/gi18n.h>

#include "io/scope-bytes.h"
#include "io/scope-text.h"
#include "io/sets/scope-read-sets.h"

static void
source_clear (ScopeSource *source)
{
  g_string_free (source->text, TRUE);
  g_object_unref (source->import);
  g_clear_pointer (&source->dataset, scope_dataset_unref);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (ScopeSource, source_clear)

static ScopeSource
source_make (const char *name, ScopeSettings *import, ScopeProgress *progress)
{
  return (ScopeSource){
    .text = g_string_new (NULL),
    .import = import != NULL ? g_object_ref (import) : scope_import_new (),
    .progress = progress,
    .dataset = scope_dataset_new (name),
  };
}

static ScopeDataset *
read_source (ScopeSource *source, GError **error)
{
  if (!scope_text_decode (source, error) || !scope_read_sets (source, error))
    return NULL;
  return g_steal_pointer (&source->dataset);
}

ScopeDataset *
scope_load_file (GFile *file, ScopeSettings *import, ScopeProgress *progress, GError **error)
{
  g_autofree char *basename = g_file_get_basename (file);
  g_autofree char *name = g_filename_display_name (basename != NULL ? basename : "");
  g_auto (ScopeSource) source = source_make (name, import, progress);

  scope_progress_begin (progress, _("Opening the file"));
  if (!scope_bytes_load (&source, file, error))
    return NULL;

  scope_progress_begin (progress, _("Reading"));
  return read_source (&source, error);
}

ScopeDataset *
scope_load_data (const char *name,
                 const char *data,
                 gsize length,
                 ScopeSettings *import,
                 GError **error)
{
  g_auto (ScopeSource) source = source_make (name, import, NULL);

  g_string_append_len (source.text, data, (gssize) length);
  return read_source (&source, error);
}

ScopeDataset *
scope_load (ScopeSettings *import, ScopeProgress *progress, GError **error)
{
  const char *text = scope_settings_get_string (import, "text");
  const char *name = scope_settings_get_string (import, "name");
  g_autoptr (GFile) file = NULL;

  if (text != NULL)
    return scope_load_data (name != NULL ? name
                                         : _("Untitled"), text, strlen (text), import, error);

  file = g_file_new_for_uri (scope_settings_get_strv (import, "files")[0]);
  return scope_load_file (file, import, progress, error);
}
