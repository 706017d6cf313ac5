#include "io/sets/scope-read-sets.h"

#include <glib/gi18n.h>

static gboolean
read_table (ScopeSource *source, GError **error)
{
  g_autoptr (ScopeTable) table = scope_table_read (
      source, source->format == SCOPE_FORMAT_GMT ? SCOPE_TABLE_OF_TABS : SCOPE_TABLE_OF_NAMES,
      error);
  ScopeSetTable sets;

  if (table == NULL)
    return FALSE;

  scope_progress_begin (source->progress, _ ("Collecting members"));
  if (source->format == SCOPE_FORMAT_GMT)
    return scope_read_gmt (source, table, error);

  if (!scope_set_table_guess (&sets, source, table, error))
    return FALSE;

  source->format = sets.shape;
  if (sets.shape == SCOPE_FORMAT_LONG)
    return scope_read_long (source, &sets, error);
  if (sets.shape == SCOPE_FORMAT_MATRIX)
    return scope_read_matrix (source, &sets, error);
  return scope_read_columns (source, &sets, error);
}

static gboolean
read_format (ScopeSource *source, GError **error)
{
  static const struct
  {
    ScopeFormat format;
    gboolean (*is_recognised) (const ScopeSource *source);
    gboolean (*read) (ScopeSource *source, GError **error);
  } readers[] = {
    { SCOPE_FORMAT_WORDS, NULL, scope_read_words },
    { SCOPE_FORMAT_IVENN, scope_looks_like_ivenn, scope_read_ivenn },
    { SCOPE_FORMAT_GMT, scope_looks_like_gmt, read_table },
    { SCOPE_FORMAT_AREAS, scope_looks_like_areas, scope_read_areas },
  };

  source->format = scope_settings_get_int (source->options, "shape");
  source->reading->sets = scope_sets_new ();
  if (scope_settings_get_int (source->options, "merge-case"))
    scope_names_ignore_case (scope_sets_get_elements (source->reading->sets));

  for (guint i = 0; i < G_N_ELEMENTS (readers); i++)
    if (source->format == SCOPE_FORMAT_AUTO
            ? readers[i].is_recognised != NULL && readers[i].is_recognised (source)
            : source->format == readers[i].format)
      {
        source->format = readers[i].format;
        return readers[i].read (source, error);
      }

  return read_table (source, error);
}

gboolean
scope_read_sets (ScopeSource *source, GError **error)
{
  static const struct
  {
    const char *word;
    const char *layout;
  } formats[] = {
    [SCOPE_FORMAT_COLUMNS] = { "columns", N_ ("one a column") },
    [SCOPE_FORMAT_LONG] = { "long", N_ ("from a long table") },
    [SCOPE_FORMAT_MATRIX] = { "matrix", N_ ("from a matrix") },
    [SCOPE_FORMAT_LIST] = { "list", N_ ("from a plain list") },
    [SCOPE_FORMAT_WORDS] = { "words", N_ ("from a plain list") },
    [SCOPE_FORMAT_GMT] = { "gmt", N_ ("in GMT") },
    [SCOPE_FORMAT_IVENN] = { "ivenn", N_ ("from InteractiVenn") },
    [SCOPE_FORMAT_AREAS] = { "areas", N_ ("as sizes of regions") },
  };
  ScopeReading *reading = source->reading;

  if (!read_format (source, error))
    return FALSE;
  if (scope_sets_get_count (reading->sets) == 0)
    return scope_reading_fail (reading, 0, error, SCOPE_ERROR_EMPTY, _ ("the file has no sets"));

  reading->read_as = formats[source->format].word;
  reading->layout = formats[source->format].layout;
  reading->is_one_list = source->format == SCOPE_FORMAT_LIST ||
                         source->format == SCOPE_FORMAT_WORDS;
  scope_sets_finish (reading->sets);
  return scope_source_step (source, 1, error);
}
