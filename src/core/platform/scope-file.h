#pragma once

#include <gio/gio.h>

/* Replaces a file in one step, so that a failure or a kill leaves the old one
 * whole. A link is followed, and the owner, group and permissions are kept. */
gboolean scope_save_bytes (GFile *file, GBytes *bytes, GError **error);

/* A text that is the same for all the names of one file, and for no other file. */
char *scope_file_dup_id (GFile *file);

/* Where a file really is, or would be written: the end of its links and of those of its folders. */
GFile *scope_file_follow_links (GFile *file);

/* The SHA-256 of an ordinary file's bytes; NULL if it is none, or cannot be read. */
char *scope_file_dup_checksum (GFile *file, GCancellable *cancellable);

/* Whether two names lead to one file, through whichever links. */
gboolean scope_file_is_same (GFile *file, GFile *other);

/* Of GFile: the files of a folder and of its own folders, in the order of their names, less hidden
 * ones, documents and pictures. It is the file itself if that is no folder, or a folder with none
 * or with more than a thousand. */
GPtrArray *scope_file_expand (GFile *file);

/* The same for each of some URIs, which may be NULL for none. */
GStrv scope_file_expand_uris (const char *const *uris);

/* As g_file_read(), but the error for a folder says why it does not stand for its files. */
GFileInputStream *scope_file_read (GFile *file, GCancellable *cancellable, GError **error);

/* A file's name, to show. */
char *scope_file_dup_name (GFile *file);

/* A name without its extension, nor a .gz or .bgz after that. */
char *scope_name_dup_stem (const char *name);

/* Adds an extension to a chosen name. Nobody has agreed to replace that file, so it must not exist.
 */
GFile *scope_file_extend (GFile *file, const char *extension, GError **error);
