/* The last resort: a table whose shape is guessed, or given by the user. */

#include "io/tables/scope-read-table.h"

#include <glib/gi18n.h>

#include "core/util/scope-format.h"
#include "io/cells/scope-condition.h"
#include "io/cells/scope-element-count.h"
#include "io/cells/scope-heading.h"
#include "io/tables/scope-table-doubts.h"

static const struct
{
  const char *word;
  const char *layout;
  gboolean (*read) (ScopeSource *source, const ScopeSetTable *table, GError **error);
} shapes[] = {
  [SCOPE_FORMAT_COLUMNS] = { "columns", N_ ("one a column"), scope_read_columns },
  [SCOPE_FORMAT_LONG] = { "long", N_ ("from a long table"), scope_read_long },
  [SCOPE_FORMAT_MATRIX] = { "matrix", N_ ("from a matrix"), scope_read_matrix },
  [SCOPE_FORMAT_LIST] = { "list", N_ ("from a plain list"), scope_read_columns },
};

static gboolean
read_shape (ScopeSource *source, const ScopeSetTable *guess, GError **error)
{
  source->reading->read_as = shapes[guess->shape].word;
  source->reading->layout = shapes[guess->shape].layout;
  source->reading->is_one_list = guess->shape == SCOPE_FORMAT_LIST;
  return scope_element_count_check (&guess->region,
                                    guess->shape == SCOPE_FORMAT_COLUMNS ? SCOPE_NONE
                                                                         : guess->element_column,
                                    source, error) &&
         shapes[guess->shape].read (source, guess, error);
}

ScopeScore
scope_probe_table (const ScopeSource *source)
{
  return SCOPE_SCORE_LAST_RESORT;
}

/* With only its column of elements chosen, a long table still has a guessed column of sets. */
static gboolean
is_guessed (const ScopeSource *source, const ScopeSetTable *guess)
{
  const char *sets = scope_settings_get_string (source->options, "set-column");

  if (scope_settings_get_int (source->options, "shape") != SCOPE_FORMAT_AUTO ||
      (sets != NULL && *sets != '\0'))
    return FALSE;
  return guess->shape == SCOPE_FORMAT_LONG ||
         !scope_import_options_choose_columns (source->options);
}

static ScopeNames *
list_samples (const ScopeSets *sets)
{
  ScopeNames *samples = scope_names_new ();

  for (guint s = 0; s < scope_sets_get_count (sets); s++)
    {
      g_autofree char *folded = scope_heading_dup_folded (scope_sets_get (sets, s)->name);

      scope_names_intern (samples, folded);
    }

  return samples;
}

gboolean
scope_read_table (ScopeSource *source, GError **error)
{
  g_autoptr (ScopeTable) table = scope_table_read (source, SCOPE_TABLE_OF_NAMES, error);
  ScopeSetTable guess;

  if (table == NULL)
    return FALSE;

  scope_progress_begin (source->progress, _ ("Collecting members"));
  if (!scope_set_table_guess (&guess, source, table, error) || !read_shape (source, &guess, error))
    return FALSE;

  if (!scope_import_options_are_plain (source->options) && is_guessed (source, &guess))
    scope_doubt_table (source, &guess);
  if (!scope_import_options_are_plain (source->options) && guess.shape == SCOPE_FORMAT_MATRIX)
    source->reading->samples = list_samples (source->reading->sets);

  /* Conditions are about other columns than the names, and about whole rows. */
  source->reading->takes_conditions = guess.region.n_columns > 1 &&
                                      guess.shape != SCOPE_FORMAT_COLUMNS;
  if (source->reading->takes_conditions)
    scope_kept_table_take (source, g_steal_pointer (&table), &guess.region)->guess =
        g_memdup2 (&guess, sizeof guess);
  return TRUE;
}

/* The rows above the region stay, so that the headings do. */
static GArray *
list_passing_rows (const ScopeTableRegion *region, const GArray *conditions)
{
  GArray *rows = g_array_new (FALSE, FALSE, sizeof (ScopeTableRow));

  g_array_append_vals (rows, region->table->rows->data, region->first_row);
  for (guint row = 0; row < region->n_rows; row++)
    if (scope_conditions_hold (conditions, region, row))
      g_array_append_val (rows, g_array_index (region->table->rows, ScopeTableRow,
                                               region->first_row + row));
  return rows;
}

gboolean
scope_read_table_again (const ScopeReading *reading,
                        ScopeSettings *options,
                        ScopeProgress *progress,
                        ScopeReading *result,
                        GError **error)
{
  const ScopeTableRegion *region = &reading->table->region;
  g_autoptr (GArray) conditions = scope_conditions_new ();
  g_autoptr (GPtrArray) texts = g_ptr_array_new_with_free_func (g_free);
  g_autoptr (GArray) rows = NULL;
  ScopeSource source = { .options = options, .progress = progress, .reading = result };
  ScopeSetTable guess = *reading->table->guess;
  ScopeTable table = *region->table;

  for (const char *const *text = scope_settings_get_strv (options, "where"); *text != NULL; text++)
    if (!scope_conditions_add (conditions, *text, region, result, error))
      return FALSE;

  table.rows = rows = list_passing_rows (region, conditions);
  guess.region.table = &table;
  guess.region.n_rows = rows->len - region->first_row;

  scope_conditions_spell (conditions, region, texts);
  result->cut_offs = scope_conditions_join (texts);
  result->description = g_strdup_printf (ngettext ("%s: %s of %s row with %s",
                                                   "%s: %s of %s rows with %s", region->n_rows),
                                         _ ("Table"), scope_format_size (guess.region.n_rows).text,
                                         scope_format_size (region->n_rows).text, result->cut_offs);
  scope_source_begin_sets (&source);
  return read_shape (&source, &guess, error);
}
