#include "core/platform/scope-file.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gi18n.h>
#include <glib/gstdio.h>
#include <stdlib.h>
#include <sys/xattr.h>
#include <unistd.h>

#include "core/util/scope-format.h"

#define ACCESS_LIST "system.posix_acl_access"
#define CHUNK_BYTES 65536
#define MOST_ACCESS_LIST_BYTES 65536
#define MOST_LINKS 40
#define MOST_FILES_OF_A_FOLDER 1000

/* Gives a new file the owner, group, permissions and access list of the one that it is to replace.
 * Only root may give a file away, but its group can be any of the user's. */
static void
copy_permissions (int descriptor, const char *path, const GStatBuf *status)
{
  g_autofree char *list = g_malloc (MOST_ACCESS_LIST_BYTES);
  gssize length = getxattr (path, ACCESS_LIST, list, MOST_ACCESS_LIST_BYTES);
  mode_t mode = status->st_mode & 0777;

  if (fchown (descriptor, status->st_uid, status->st_gid) != 0 &&
      fchown (descriptor, (uid_t) -1, status->st_gid) != 0)
    {
      /* The user's own group must not gain what the old one was allowed. */
      (void) fchmod (descriptor, (mode & ~S_IRWXG) | (mode & S_IRWXO) << 3);
      return;
    }

  (void) fchmod (descriptor, mode);
  if (length > 0)
    (void) fsetxattr (descriptor, ACCESS_LIST, list, length, 0);
}

static gboolean
write_all (int descriptor, const char *data, gsize length)
{
  while (length > 0)
    {
      gssize n_written = write (descriptor, data, length);

      if (n_written < 0 && errno != EINTR)
        return FALSE;
      data += MAX (n_written, 0);
      length -= MAX (n_written, 0);
    }

  return TRUE;
}

/* Writes a file beside the path, and renames it. `old` is NULL if nothing is there yet. Returns 0,
 * or the value of errno. */
static int
write_and_rename (const char *path, const GStatBuf *old, const char *data, gsize length)
{
  g_autofree char *folder = g_path_get_dirname (path);
  g_autofree char *temporary = g_build_filename (folder, ".setscope-XXXXXX", NULL);
  int descriptor = g_mkstemp_full (temporary, O_WRONLY | O_CLOEXEC, old != NULL ? 0600 : 0666);
  int failure = 0;

  if (descriptor < 0)
    return errno;

  if (old != NULL)
    copy_permissions (descriptor, path, old);
  if (!write_all (descriptor, data, length) || (old != NULL && g_fsync (descriptor) != 0))
    failure = errno;
  if (close (descriptor) != 0 && failure == 0)
    failure = errno;
  if (failure == 0 && g_rename (temporary, path) != 0)
    failure = errno;

  if (failure != 0)
    (void) g_unlink (temporary);
  return failure;
}

/* Like realpath(), but the file that the links lead to need not exist. */
static char *
follow_links (const char *start)
{
  char *path = g_strdup (start);

  for (guint i = 0; i < MOST_LINKS; i++)
    {
      g_autofree char *link = path;
      g_autofree char *real = realpath (link, NULL);
      g_autofree char *folder = g_path_get_dirname (link);
      g_autofree char *target = g_file_read_link (link, NULL);

      if (real != NULL)
        return g_steal_pointer (&real);
      if (target == NULL)
        {
          g_autofree char *real_folder = realpath (folder, NULL);
          g_autofree char *name = g_path_get_basename (link);

          return real_folder != NULL ? g_build_filename (real_folder, name, NULL) : g_strdup (link);
        }

      path = g_path_is_absolute (target) ? g_strdup (target)
                                         : g_build_filename (folder, target, NULL);
    }

  return path;
}

GFile *
scope_file_follow_links (GFile *file)
{
  g_autofree char *path = g_file_is_native (file) ? follow_links (g_file_peek_path (file)) : NULL;

  return path != NULL ? g_file_new_for_path (path) : g_object_ref (file);
}

/* g_file_replace() would write into the file itself if it is new, or if its folder is read-only,
 * and g_file_set_contents() would lose its group. */
static gboolean
save_locally (const char *path, const char *data, gsize length, GError **error)
{
  g_autofree char *target = follow_links (path);
  GStatBuf status;
  gboolean exists = g_stat (path, &status) == 0;
  int failure = exists || errno == ENOENT ? 0 : errno;

  if (exists && (!S_ISREG (status.st_mode) || g_access (target, W_OK) != 0))
    {
      g_set_error_literal (error, G_IO_ERROR, G_IO_ERROR_PERMISSION_DENIED,
                           S_ISREG (status.st_mode) ? _ ("The file is read-only")
                                                    : _ ("It is not an ordinary file"));
      return FALSE;
    }

  if (failure == 0)
    failure = write_and_rename (target, exists ? &status : NULL, data, length);
  if (failure != 0)
    g_set_error_literal (error, G_IO_ERROR, g_io_error_from_errno (failure), g_strerror (failure));
  return failure == 0;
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
scope_file_dup_id (GFile *file)
{
  g_autoptr (GFileInfo) info = g_file_query_info (file, G_FILE_ATTRIBUTE_ID_FILE,
                                                  G_FILE_QUERY_INFO_NONE, NULL, NULL);

  if (info == NULL || !g_file_info_has_attribute (info, G_FILE_ATTRIBUTE_ID_FILE))
    return g_file_get_uri (file);
  return g_file_info_get_attribute_as_string (info, G_FILE_ATTRIBUTE_ID_FILE);
}

gboolean
scope_file_is_same (GFile *file, GFile *other)
{
  g_autofree char *id = scope_file_dup_id (file);
  g_autofree char *other_id = scope_file_dup_id (other);

  return g_file_equal (file, other) || g_str_equal (id, other_id);
}

char *
scope_file_dup_checksum (GFile *file, GCancellable *cancellable)
{
  g_autoptr (GChecksum) checksum = g_checksum_new (G_CHECKSUM_SHA256);
  g_autofree guchar *chunk = g_malloc (CHUNK_BYTES);
  g_autoptr (GFileInputStream) stream = NULL;
  gssize n_read;

  /* Reading a pipe could take for ever. */
  if (g_file_query_file_type (file, G_FILE_QUERY_INFO_NONE, cancellable) == G_FILE_TYPE_REGULAR)
    stream = g_file_read (file, cancellable, NULL);
  if (stream == NULL)
    return NULL;

  do
    {
      n_read = g_input_stream_read (G_INPUT_STREAM (stream), chunk, CHUNK_BYTES, cancellable, NULL);
      g_checksum_update (checksum, chunk, MAX (n_read, 0));
    }
  while (n_read > 0);

  return n_read == 0 ? g_strdup (g_checksum_get_string (checksum)) : NULL;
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
  char *dot = strrchr (stem, '.');

  if (dot != NULL && dot > stem &&
      (g_ascii_strcasecmp (dot, ".gz") == 0 || g_ascii_strcasecmp (dot, ".bgz") == 0))
    {
      *dot = '\0';
      dot = strrchr (stem, '.');
    }

  if (dot != NULL && dot > stem)
    *dot = '\0';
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

static gboolean
may_hold_data (GFileInfo *info)
{
  return !g_regex_match_simple ("^\\.|~$|^readme|\\.(setscope|png|svg|pdf)$",
                                g_file_info_get_name (info), G_REGEX_CASELESS | G_REGEX_RAW, 0);
}

static gboolean
list_folder (GFile *folder, GPtrArray *files, GPtrArray *folders, GError **error)
{
  g_autoptr (GFileEnumerator) children = g_file_enumerate_children (
      folder, G_FILE_ATTRIBUTE_STANDARD_NAME "," G_FILE_ATTRIBUTE_STANDARD_TYPE,
      G_FILE_QUERY_INFO_NONE, NULL, error);
  GFileInfo *info;
  GFile *child;

  while (children != NULL && files->len <= MOST_FILES_OF_A_FOLDER &&
         g_file_enumerator_iterate (children, &info, &child, NULL, NULL) && info != NULL)
    {
      if (!may_hold_data (info))
        continue;
      if (g_file_info_get_file_type (info) == G_FILE_TYPE_REGULAR)
        g_ptr_array_add (files, g_object_ref (child));
      else if (g_file_info_get_file_type (info) == G_FILE_TYPE_DIRECTORY && folders != NULL)
        g_ptr_array_add (folders, g_object_ref (child));
    }

  return children != NULL;
}

/* Fails unless the folder can stand for its files. */
static gboolean
list_files (GFile *folder, GPtrArray *files, GError **error)
{
  g_autoptr (GPtrArray) folders = g_ptr_array_new_with_free_func (g_object_unref);
  g_autofree char *name = g_file_get_parse_name (folder);

  if (!list_folder (folder, files, folders, error))
    return FALSE;
  for (guint i = 0; i < folders->len; i++)
    list_folder (folders->pdata[i], files, NULL, NULL);

  if (files->len > MOST_FILES_OF_A_FOLDER)
    g_set_error (error, G_IO_ERROR, G_IO_ERROR_IS_DIRECTORY,
                 _ ("%s: the folder holds more than %s files. Choose some of them, or a smaller "
                    "folder."),
                 name, scope_format_size (MOST_FILES_OF_A_FOLDER).text);
  else if (files->len == 0)
    g_set_error (error, G_IO_ERROR, G_IO_ERROR_IS_DIRECTORY,
                 _ ("%s: the folder holds no file to read, nor do the folders in it. Hidden files, "
                    "backups, READMEs, pictures and documents do not count."),
                 name);
  return files->len > 0 && files->len <= MOST_FILES_OF_A_FOLDER;
}

static int
compare_files (gconstpointer a, gconstpointer b)
{
  g_autofree char *first = g_file_get_uri (*(GFile *const *) a);
  g_autofree char *second = g_file_get_uri (*(GFile *const *) b);

  return strcmp (first, second);
}

GPtrArray *
scope_file_expand (GFile *file)
{
  GPtrArray *files = g_ptr_array_new_with_free_func (g_object_unref);

  if (!g_file_is_native (file) || !list_files (file, files, NULL))
    {
      g_ptr_array_set_size (files, 0);
      g_ptr_array_add (files, g_object_ref (file));
    }

  g_ptr_array_sort (files, compare_files);
  return files;
}

GFileInputStream *
scope_file_read (GFile *file, GCancellable *cancellable, GError **error)
{
  g_autoptr (GError) failure = NULL;
  g_autoptr (GPtrArray) files = g_ptr_array_new_with_free_func (g_object_unref);
  g_autofree char *name = g_file_get_parse_name (file);
  GFileInputStream *stream = g_file_read (file, cancellable, &failure);

  if (stream != NULL)
    return stream;

  if (!g_error_matches (failure, G_IO_ERROR, G_IO_ERROR_IS_DIRECTORY))
    g_propagate_error (error, g_steal_pointer (&failure));
  else if (list_files (file, files, error))
    g_set_error (error, G_IO_ERROR, G_IO_ERROR_IS_DIRECTORY,
                 _ ("%s: this is a folder, and one file is needed here"), name);
  return NULL;
}

GStrv
scope_file_expand_uris (const char *const *uris)
{
  g_autoptr (GStrvBuilder) builder = g_strv_builder_new ();

  for (guint i = 0; uris != NULL && uris[i] != NULL; i++)
    {
      g_autoptr (GFile) file = g_file_new_for_uri (uris[i]);
      g_autoptr (GPtrArray) files = scope_file_expand (file);

      for (guint f = 0; f < files->len; f++)
        {
          g_autofree char *uri = g_file_get_uri (files->pdata[f]);

          g_strv_builder_add (builder, files->pdata[f] == file ? uris[i] : uri);
        }
    }

  return g_strv_builder_end (builder);
}
