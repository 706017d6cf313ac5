#include "io/scope-read.h"

#include <glib/gi18n.h>

#include "io/ontology/scope-read-ontology.h"
#include "io/scope-text.h"
#include "io/sets/scope-read-sets.h"
#include "io/table/scope-kept-table.h"

#define NOTICE_REACH_BYTES 2048
#define FIRST_LINES_BYTES 8192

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

static ScopeRole
guess_role (const ScopeSource *source)
{
  ScopeFormat shape = scope_settings_get_int (source->options, "shape");

  if (shape == SCOPE_FORMAT_CLASSES || shape == SCOPE_FORMAT_PROPERTIES ||
      (shape == SCOPE_FORMAT_AUTO && scope_looks_like_ontology (source)))
    return SCOPE_ROLE_ONTOLOGY;
  if (shape == SCOPE_FORMAT_GAF || (shape == SCOPE_FORMAT_AUTO && scope_looks_like_gaf (source)))
    return SCOPE_ROLE_ANNOTATIONS;
  return SCOPE_ROLE_SETS;
}

gboolean
scope_read (ScopeSource *source, ScopeRole role, GError **error)
{
  ScopeReading *reading = source->reading;
  ScopeRole content;

  scope_progress_begin (source->progress, _ ("Reading"));
  take_notice (source);

  /* An ontology and annotations can give sets too. */
  content = role == SCOPE_ROLE_AUTO || role == SCOPE_ROLE_SETS ? guess_role (source) : role;
  reading->role = role == SCOPE_ROLE_AUTO ? content : role;
  reading->first_lines = scope_text_dup_start (source->text, FIRST_LINES_BYTES);

  switch (content)
    {
    case SCOPE_ROLE_ONTOLOGY:
      reading->read_as = "ontology";
      return scope_read_ontology (source, error);
    case SCOPE_ROLE_ANNOTATIONS:
      reading->read_as = "gaf";
      return scope_read_gaf (source, error);
    case SCOPE_ROLE_SCORES:
    case SCOPE_ROLE_IMPORTANCE:
      reading->read_as = "scores";
      return scope_keep_table (source, SCOPE_TABLE_OF_NUMBERS, error);
    default:
      return scope_read_sets (source, error);
    }
}
