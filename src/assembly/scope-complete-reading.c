#include "assembly/scope-complete-reading.h"

#include <glib/gi18n.h>

#include "assembly/tables/scope-passing-rows.h"
#include "io/tables/scope-table-doubts.h"

/* The table is kept only if a condition could still be put on its rows. */
static gboolean
complete_plain_table (ScopeSource *source, GError **error)
{
  ScopeReading *reading = source->reading;
  g_autoptr (ScopePassingRows) rows = scope_passing_rows_new_all (reading->table);

  scope_progress_begin (source->progress, _ ("Collecting members"));
  if (!scope_kept_table_make_sets (reading->table, rows, source->options, source->progress,
                                   &reading->sets, reading->diagnostics, error))
    return FALSE;

  if (reading->table->roles->is_guessed)
    scope_doubt_table (reading);
  if (!reading->takes_conditions)
    g_clear_pointer (&reading->table, reading->free_table);
  return TRUE;
}

static gboolean
complete_table (ScopeSource *source, GError **error)
{
  ScopeReading *reading = source->reading;
  const ScopeKeptTable *kept = reading->table;
  const ScopeRecipe *recipe = kept->roles->recipe;

  if (scope_column_roles_are_plain (kept->roles))
    return complete_plain_table (source, error);

  if (recipe->kind == SCOPE_RECIPE_EXPRESSION || recipe->marks == SCOPE_MARKS_SIGNS)
    reading->tested = scope_kept_table_list_tested (kept, NULL, reading->diagnostics);
  if (recipe->kind != SCOPE_RECIPE_ANNOTATIONS)
    return TRUE;

  reading->annotations = scope_kept_table_make_annotations (kept, NULL);
  return reading->annotations->items->len > 0 ||
         scope_reading_fail (reading, 0, error, SCOPE_ERROR_EMPTY, _ ("%s: no row has a GO term"),
                             recipe->title);
}

static gboolean
finish_sets (ScopeSource *source, GError **error)
{
  ScopeReading *reading = source->reading;

  if (scope_sets_get_count (reading->sets.family) == 0)
    return scope_reading_fail (reading, 0, error, SCOPE_ERROR_EMPTY, _ ("the file has no sets"));

  scope_sets_finish (reading->sets.family);
  return scope_source_step (source, 1, error);
}

/* One list, or sizes without members, leave the reading with neither. */
static void
turn_sets_into_annotations (ScopeReading *reading)
{
  if (reading->annotations == NULL)
    reading->annotations = scope_annotations_new ();

  if (reading->sets.is_one_list || !scope_sets_have_members (reading->sets.family))
    g_clear_pointer (&reading->annotations, scope_annotations_free);
  else
    scope_annotations_add_sets (reading->annotations, reading->sets.family);

  scope_input_sets_clear (&reading->sets);
}

gboolean
scope_complete_reading (ScopeSource *source, ScopeRole role, GError **error)
{
  ScopeReading *reading = source->reading;

  if (reading->table != NULL && reading->table->roles != NULL && !complete_table (source, error))
    return FALSE;
  if (reading->sets.family != NULL && !finish_sets (source, error))
    return FALSE;
  if (reading->sets.family != NULL && role == SCOPE_ROLE_ANNOTATIONS)
    turn_sets_into_annotations (reading);

  if ((role == SCOPE_ROLE_ANNOTATIONS || role == SCOPE_ROLE_TRUTH) && reading->annotations == NULL)
    return scope_reading_fail (
        reading, 0, error, SCOPE_ERROR_SETTING,
        _ ("this table gives no terms to genes, and so holds no annotations"));
  return TRUE;
}
