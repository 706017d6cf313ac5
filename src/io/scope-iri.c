#include "io/scope-iri.h"

#include <string.h>

/* Returns the length of "http:" and the like, or 0. */
static gsize
measure_scheme (const char *iri)
{
  gsize length = strcspn (iri, ":/?#");

  return iri[length] == ':' ? length + 1 : 0;
}

/* Returns the length of the scheme and the host, which come before the path. */
static gsize
measure_origin (const char *iri)
{
  gsize length = measure_scheme (iri);

  if (g_str_has_prefix (iri + length, "//"))
    length += 2 + strcspn (iri + length + 2, "/?#");
  return length;
}

/* Appends a path without its "." and ".." segments. */
static void
append_path (GString *iri, const char *path)
{
  gsize root = iri->len + (*path == '/' ? 1 : 0);

  while (*path != '\0')
    {
      gsize length = strcspn (path, "/");
      gsize length_with_slash = path[length] == '/' ? length + 1 : length;
      gboolean is_dots = (length == 1 || length == 2) && strspn (path, ".") == length;

      if (!is_dots)
        g_string_append_len (iri, path, (gssize) length_with_slash);

      if (is_dots && length == 2 && iri->len > root)
        do
          g_string_truncate (iri, iri->len - 1);
        while (iri->len > root && iri->str[iri->len - 1] != '/');

      path += length_with_slash;
    }
}

static char *
merge_paths (const char *base, const char *reference)
{
  gsize origin_length = measure_origin (base);
  const char *base_path = base + origin_length;
  gsize folder_length = strcspn (base_path, "?#");
  gsize path_length = strcspn (reference, "?#");
  g_autoptr (GString) path = g_string_new (NULL);
  GString *iri = g_string_new_len (base, (gssize) origin_length);

  while (folder_length > 0 && base_path[folder_length - 1] != '/')
    folder_length--;

  if (*reference != '/' && folder_length == 0 && origin_length > measure_scheme (base))
    g_string_append_c (path, '/');
  else if (*reference != '/')
    g_string_append_len (path, base_path, (gssize) folder_length);
  g_string_append_len (path, reference, (gssize) path_length);

  append_path (iri, path->str);
  g_string_append (iri, reference + path_length);
  return g_string_free (iri, FALSE);
}

char *
scope_iri_resolve (const char *base, const char *reference)
{
  gsize n_kept;

  if (base == NULL || measure_scheme (reference) > 0)
    return g_strdup (reference);

  if (*reference == '#' || *reference == '\0')
    n_kept = strcspn (base, "#");
  else if (*reference == '?')
    n_kept = strcspn (base, "?#");
  else if (g_str_has_prefix (reference, "//"))
    n_kept = measure_scheme (base);
  else
    return merge_paths (base, reference);

  return g_strdup_printf ("%.*s%s", (int) n_kept, base, reference);
}
