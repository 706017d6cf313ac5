#include "io/scope-load.h"

#include <glib/gi18n.h>

#include "io/ontology/scope-read-ontology.h"
#include "io/sets/scope-read-sets.h"

#define NOTICE_REACH_BYTES 2048

/* A comment near the top that begins “notice:”. Its line is emptied, as it is no data. */
static void
take_notice (ScopeSource *source)
{
  g_autoptr (GRegex) regex = g_regex_new ("^ *(?:[#!] ?notice: *(.+)|<!-- notice: *(.+) -->)$",
                                          G_REGEX_MULTILINE | G_REGEX_RAW, 0, NULL);
  g_autofree char *top = g_strndup (source->text->str, NOTICE_REACH_BYTES);
  g_autoptr (GMatchInfo) match = NULL;
  g_autofree char *notice = NULL;
  int start;
  int end;

  if (!g_regex_match (regex, top, 0, &match))
    return;

  notice = g_match_info_fetch (match, g_match_info_get_match_count (match) - 1);
  source->reading->notice = g_utf8_make_valid (notice, -1);
  g_match_info_fetch_pos (match, 0, &start, &end);
  if (end < NOTICE_REACH_BYTES)
    g_string_erase (source->text, start, end - start);
}

static gboolean
read_data (ScopeSource *source, GError **error)
{
  ScopeFormat format = scope_settings_get_int (source->import, "shape");

  scope_progress_begin (source->progress, _ ("Reading"));
  take_notice (source);
  if (format == SCOPE_FORMAT_CLASSES || format == SCOPE_FORMAT_PROPERTIES ||
      (format == SCOPE_FORMAT_AUTO && scope_looks_like_ontology (source)))
    return scope_read_ontology (source, error) && scope_read_sets_from_ontology (source, error);
  return scope_read_sets (source, error);
}

/* Files beside the main one are read without its choices of separator, header and so on. */
static gboolean
add_scores (ScopeSource *first,
            const char *uri,
            gboolean as_importance,
            GArray *order,
            GError **error)
{
  g_auto (ScopeSource) source = { 0 };

  if (first->reading->ontology == NULL)
    return scope_reading_fail (first->reading, 0, error, SCOPE_ERROR_SETTING,
                               _ ("scores need an ontology, and this file is not one"));
  if (!scope_source_open (&source, uri, NULL, first->progress, error))
    return FALSE;

  take_notice (&source);
  if (!scope_read_scores (&source, first->reading, as_importance, order, error))
    return FALSE;

  scope_reading_take_warnings (first->reading, source.reading);
  return TRUE;
}

/* Beside an ontology, the other files that were opened with it are its scores. */
static gboolean
add_all_scores (ScopeSource *first, const char *const *others, GError **error)
{
  const char *const *lists[] = { others, scope_settings_get_strv (first->import, "scores") };
  const char *importance = scope_settings_get_string (first->import, "importance");
  g_autoptr (GArray) order = g_array_new (FALSE, FALSE, sizeof (guint));

  for (guint l = 0; l < G_N_ELEMENTS (lists); l++)
    for (const char *const *uri = lists[l]; uri != NULL && *uri != NULL; uri++)
      if (!add_scores (first, *uri, FALSE, order, error))
        return FALSE;

  return importance == NULL || add_scores (first, importance, TRUE, order, error);
}

/* Each further file adds its sets to those of the first. */
static gboolean
add_lists (ScopeSource *first, const char *const *uris, GError **error)
{
  for (; *uris != NULL; uris++)
    {
      g_auto (ScopeSource) source = { .is_one_of_several = TRUE };

      if (!scope_source_open (&source, *uris, first->import, first->progress, error) ||
          !read_data (&source, error) || !scope_join_sets (first, source.reading, error))
        return FALSE;
    }

  return TRUE;
}

static ScopeReading *
complete (ScopeSource *source, const char *const *others, GError **error)
{
  gboolean has_lists;

  if (!read_data (source, error))
    return NULL;

  has_lists = others != NULL && source->reading->ontology == NULL;
  if ((has_lists && !add_lists (source, others, error)) ||
      !add_all_scores (source, has_lists ? NULL : others, error) ||
      !scope_finish_sets (source, error))
    return NULL;
  return g_steal_pointer (&source->reading);
}

ScopeReading *
scope_load_data (const char *name,
                 const char *data,
                 gsize length,
                 ScopeSettings *import,
                 GError **error)
{
  g_auto (ScopeSource) source = { 0 };

  return scope_source_open_data (&source, name, data, length, import, error)
             ? complete (&source, NULL, error)
             : NULL;
}

ScopeReading *
scope_load (ScopeSettings *import, ScopeProgress *progress, GError **error)
{
  const char *text = scope_settings_get_string (import, "text");
  const char *name = scope_settings_get_string (import, "name");
  g_auto (GStrv) uris = scope_import_dup_files (import);
  g_auto (ScopeSource) source = { 0 };

  if (text != NULL)
    return scope_load_data (name != NULL ? name : _ ("Untitled"), text, strlen (text), import,
                            error);

  source.is_one_of_several = uris[1] != NULL;
  return scope_source_open (&source, uris[0], import, progress, error)
             ? complete (&source, (const char *const *) uris + 1, error)
             : NULL;
}
