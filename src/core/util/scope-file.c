#include "core/util/scope-file.h"

#include <glib/gi18n.h>
#include <glib/gstdio.h>
#include <stdlib.h>
#include <unistd.h>

/* g_file_replace() would write into the file itself if it is new, or if its folder is read-only. */
static gboolean
save_locally (const char *path, const char *data, gsize length, GError **error)
{
  g_autofree char *target = realpath (path, NULL);
  GStatBuf status;
  gboolean exists = target != NULL && g_stat (target, &status) == 0;

  if (exists && (!S_ISREG (status.st_mode) || g_access (target, W_OK) != 0))
    {
      g_set_error_literal (error, G_IO_ERROR, G_IO_ERROR_PERMISSION_DENIED,
                           S_ISREG (status.st_mode) ? _ ("The file is read-only")
                                                    : _ ("It is not an ordinary file"));
      return FALSE;
    }

  return g_file_set_contents_full (exists ? target : path, data, (gssize) length,
                                   G_FILE_SET_CONTENTS_CONSISTENT |
                                       G_FILE_SET_CONTENTS_ONLY_EXISTING,
                                   exists ? (int) (status.st_mode & 0777) : 0666, error);
}

gboolean
scope_save_bytes (GFile *file, GBytes *bytes, GError **error)
{
  gsize length = g_bytes_get_size (bytes);
  const char *data = length > 0 ? g_bytes_get_data (bytes, NULL) : "";
  g_autofree char *name = g_file_get_parse_name (file);
  gboolean saved;

  if (g_file_is_native (file))
    saved = save_locally (g_file_peek_path (file), data, length, error);
  else
    saved = g_file_replace_contents (file, data, length, NULL, FALSE, G_FILE_CREATE_NONE, NULL,
                                     NULL, error);

  if (!saved)
    g_prefix_error (error, _ ("Cannot write %s: "), name);
  return saved;
}

char *
scope_file_dup_name (GFile *file)
{
  g_autofree char *basename = g_file_get_basename (file);

  return g_filename_display_name (basename != NULL ? basename : "");
}

char *
scope_name_dup_stem (const char *name)
{
  char *stem = g_strdup (name);
  gboolean packed = TRUE;

  for (char *dot; packed && (dot = strrchr (stem, '.')) != NULL && dot > stem; *dot = '\0')
    packed = g_ascii_strcasecmp (dot, ".gz") == 0;
  return stem;
}

GFile *
scope_file_extend (GFile *file, const char *extension, GError **error)
{
  g_autofree char *uri = g_file_get_uri (file);
  g_autofree char *longer = g_strconcat (uri, extension, NULL);
  g_autoptr (GFile) extended = g_file_new_for_uri (longer);
  g_autofree char *name = g_file_get_parse_name (extended);

  if (!g_file_query_exists (extended, NULL))
    return g_steal_pointer (&extended);

  g_set_error (error, G_IO_ERROR, G_IO_ERROR_EXISTS,
               _ ("%s already exists. Give its whole name to replace it."), name);
  return NULL;
}
