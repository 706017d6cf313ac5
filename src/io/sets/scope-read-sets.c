#include "io/sets/scope-read-sets.h"

#include <glib/gi18n.h>

#include "core/scope-format.h"
#include "io/scope-csv.h"
#include "io/sets/scope-review.h"

static gboolean
read_table (ScopeSource *source, const ScopeTable *table, ScopeFormat *format, GError **error)
{
  ScopeSetTable sets;

  if (table->n_rows == 0)
    return scope_dataset_fail (source->dataset, 0, error, SCOPE_ERROR_EMPTY,
                               _("all cells are empty"));

  scope_progress_begin (source->progress, _("Collecting members"));
  if (*format == SCOPE_FORMAT_GMT)
    return scope_read_gmt (source, table, error);

  if (!scope_set_table_guess (&sets, source, table, error))
    return FALSE;

  *format = sets.shape;
  if (sets.shape == SCOPE_FORMAT_LONG)
    return scope_read_long (source, &sets, error);
  if (sets.shape == SCOPE_FORMAT_MATRIX)
    return scope_read_matrix (source, &sets, error);
  return scope_read_columns (source, &sets, error);
}

static gboolean
read_text (ScopeSource *source, ScopeFormat *format, GError **error)
{
  g_autoptr (ScopeTable) table = NULL;

  if (*format == SCOPE_FORMAT_AUTO && scope_looks_like_ivenn (source))
    *format = SCOPE_FORMAT_IVENN;
  if (*format == SCOPE_FORMAT_AUTO && scope_looks_like_gmt (source))
    *format = SCOPE_FORMAT_GMT;
  if (*format == SCOPE_FORMAT_AUTO && scope_looks_like_areas (source))
    *format = SCOPE_FORMAT_AREAS;

  if (*format == SCOPE_FORMAT_IVENN)
    return scope_read_ivenn (source, error);
  if (*format == SCOPE_FORMAT_AREAS)
    return scope_read_areas (source, error);

  table = scope_csv_parse (
      source, *format == SCOPE_FORMAT_GMT ? '\t' : scope_csv_guess_separator (source->text->str),
      error);
  return table != NULL && read_table (source, table, format, error);
}

static char *
describe (const ScopeSets *sets, ScopeFormat format)
{
  static const char *const shapes[] = {
    [SCOPE_FORMAT_COLUMNS] = N_("one a column"),
                                 [SCOPE_FORMAT_LONG] = N_("from a long table"),
                                                           [SCOPE_FORMAT_MATRIX] = N_("from a matrix"),
                                                                                       [SCOPE_FORMAT_GMT] = N_("in GMT"),
                                                                                                                [SCOPE_FORMAT_IVENN] = N_("from InteractiVenn"),
                                                                                                                                           [SCOPE_FORMAT_AREAS] = N_("as sizes of regions"),
                                                                                                                                           };
  guint n_sets = scope_sets_get_count (sets);
  double size = scope_sets_get_union_size (sets);
  g_autofree char *of_sets = g_strdup_printf (ngettext ("%s set", "%s sets", n_sets),
                                              scope_format_size (n_sets).text);
  g_autofree char *of_elements = g_strdup_printf (format == SCOPE_FORMAT_AREAS
                                                  ? _("%s in all")
                                                       : ngettext ("%s element", "%s elements",
                                                                   scope_format_plural (size)),
                                                       scope_format_size (size).text);

  return g_strjoin (", ", of_sets, _(shapes[format]), of_elements, NULL);
}

gboolean
scope_read_sets (ScopeSource *source, GError **error)
{
  ScopeDataset *dataset = source->dataset;
  ScopeFormat format = scope_settings_get_int (source->import, "shape");

  dataset->sets = scope_sets_new ();
  if (!read_text (source, &format, error))
    return FALSE;

  if (scope_sets_get_count (dataset->sets) == 0)
    return scope_dataset_fail (dataset, 0, error, SCOPE_ERROR_EMPTY, _("the file has no sets"));

  scope_sets_finish (dataset->sets);
  scope_review_sets (dataset);
  dataset->reading = describe (dataset->sets, format);
  return TRUE;
}
