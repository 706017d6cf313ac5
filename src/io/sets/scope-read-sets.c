#include "io/sets/scope-read-sets.h"

#include <glib/gi18n.h>

#include "core/util/scope-format.h"
#include "io/sets/scope-edits.h"
#include "io/sets/scope-set-checks.h"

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

gboolean
scope_read_sets (ScopeSource *source, GError **error)
{
  static const struct
  {
    ScopeFormat format;
    gboolean (*is_recognised) (const ScopeSource *source);
    gboolean (*read) (ScopeSource *source, GError **error);
  } readers[] = {
    { SCOPE_FORMAT_GAF, scope_looks_like_gaf, scope_read_gaf },
    { SCOPE_FORMAT_IVENN, scope_looks_like_ivenn, scope_read_ivenn },
    { SCOPE_FORMAT_GMT, scope_looks_like_gmt, read_table },
    { SCOPE_FORMAT_AREAS, scope_looks_like_areas, scope_read_areas },
  };

  source->format = scope_settings_get_int (source->import, "shape");
  source->reading->sets = scope_sets_new ();
  if (scope_settings_get_int (source->import, "merge-case"))
    scope_names_ignore_case (scope_sets_get_elements (source->reading->sets));

  for (guint i = 0; i < G_N_ELEMENTS (readers); i++)
    if (source->format == SCOPE_FORMAT_AUTO ? readers[i].is_recognised (source)
                                            : source->format == readers[i].format)
      {
        source->format = readers[i].format;
        return readers[i].read (source, error);
      }

  return read_table (source, error);
}

gboolean
scope_join_sets (ScopeSource *source, ScopeReading *other, GError **error)
{
  ScopeReading *reading = source->reading;

  if (other->ontology != NULL || other->attributes != NULL ||
      !scope_sets_have_members (other->sets) || !scope_sets_have_members (reading->sets))
    return scope_reading_fail (other, 0, error, SCOPE_ERROR_SETTING,
                               _ ("this file cannot be joined with others. Open it by itself."));

  for (guint s = 0; s < scope_sets_get_count (other->sets); s++)
    {
      g_autoptr (GPtrArray) members = scope_sets_list_members (other->sets, s);

      scope_sets_add_members (reading->sets,
                              scope_sets_add_set (reading->sets,
                                                  scope_sets_get (other->sets, s)->name),
                              (const char *const *) members->pdata, members->len);
    }

  scope_reading_take_warnings (reading, other);
  return scope_source_step (source, 1, error);
}

static char *
describe (const ScopeSource *source)
{
  static const char *const shapes[] = {
    [SCOPE_FORMAT_COLUMNS] = N_ ("one a column"),
    [SCOPE_FORMAT_LONG] = N_ ("from a long table"),
    [SCOPE_FORMAT_MATRIX] = N_ ("from a matrix"),
    [SCOPE_FORMAT_LIST] = N_ ("from a plain list"),
    [SCOPE_FORMAT_GMT] = N_ ("in GMT"),
    [SCOPE_FORMAT_IVENN] = N_ ("from InteractiVenn"),
    [SCOPE_FORMAT_AREAS] = N_ ("as sizes of regions"),
    [SCOPE_FORMAT_GAF] = N_ ("one a GO term"),
    [SCOPE_FORMAT_CLASSES] = N_ ("one a class"),
    [SCOPE_FORMAT_PROPERTIES] = N_ ("one a property"),
  };
  const ScopeReading *reading = source->reading;
  guint n_sets = scope_sets_get_count (reading->sets);
  double size = scope_sets_get_union_size (reading->sets);
  GString *text = g_string_new (reading->description);

  g_string_append (text, text->len > 0 ? "; " : "");
  g_string_append_printf (text, ngettext ("%s set", "%s sets", n_sets),
                          scope_format_size (n_sets).text);
  g_string_append_printf (text, ", %s, ",
                          source->is_one_of_several && reading->ontology == NULL
                              ? _ ("from several files")
                              : _ (shapes[source->format]));
  g_string_append_printf (text,
                          source->format == SCOPE_FORMAT_AREAS
                              ? _ ("%s in all")
                              : ngettext ("%s element", "%s elements", scope_format_plural (size)),
                          scope_format_size (size).text);

  if (reading->n_loose > 0)
    g_string_append_printf (g_string_append_c (text, ' '), _ ("and %s in no set"),
                            scope_format_size (reading->n_loose).text);
  return g_string_free (text, FALSE);
}

gboolean
scope_finish_sets (ScopeSource *source, GError **error)
{
  ScopeReading *reading = source->reading;
  char *description;

  if (reading->sets == NULL)
    return TRUE;
  if (scope_sets_get_count (reading->sets) == 0)
    return scope_reading_fail (reading, 0, error, SCOPE_ERROR_EMPTY, _ ("the file has no sets"));

  scope_sets_finish (reading->sets);
  scope_check_sets (reading);
  if (!scope_edit_sets (source, error))
    return FALSE;

  description = describe (source);
  g_free (reading->description);
  reading->description = description;
  return TRUE;
}
