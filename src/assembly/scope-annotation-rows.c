/* The annotations that pass the conditions of the import options. */

#include "assembly/scope-interpret.h"

#include <glib/gi18n.h>

#include "assembly/scope-join-conditions.h"
#include "assembly/tables/scope-passing-rows.h"
#include "io/cells/scope-condition.h"

static gboolean
filter_by_recipe (const ScopeInterpretationTask *task, ScopeInterpretation *result, GError **error)
{
  const ScopeKeptTable *table = task->reading->table;
  g_autoptr (ScopePassingRows) rows = scope_passing_rows_new (table, task->options,
                                                              result->diagnostics, error);

  if (rows == NULL)
    return FALSE;

  result->cut_offs = g_strdup (rows->cut_offs);
  if (rows->cut_offs != NULL)
    result->annotations = scope_kept_table_make_annotations (table, rows);
  return TRUE;
}

/* A plain table gives sets, each of which is a term. */
static gboolean
filter_collection (const ScopeInterpretationTask *task, ScopeInterpretation *result, GError **error)
{
  if (!scope_interpret_table (task, result, error))
    return FALSE;

  scope_sets_finish (result->sets.family);
  result->annotations = scope_annotations_new ();
  scope_annotations_add_sets (result->annotations, result->sets.family);
  scope_input_sets_clear (&result->sets);
  return TRUE;
}

/* A GAF has no headings, and its text is not kept. Only its species can be asked for. */
static gboolean
filter_species (const ScopeInterpretationTask *task, ScopeInterpretation *result, GError **error)
{
  const ScopeNames *species = scope_reading_get_annotations (task->reading)->species;
  g_autoptr (GArray) conditions = scope_conditions_new ();
  g_autoptr (GPtrArray) texts = g_ptr_array_new ();
  g_autofree gboolean *chosen = g_new (gboolean, scope_names_get_count (species));

  for (const char *const *text = scope_settings_get_strv (task->options, "where"); *text != NULL;
       text++)
    if (!scope_condition_is_about_species (*text))
      scope_diagnostics_warn (
          result->diagnostics, 0,
          _ ("the condition “%s” was not applied, as a GAF can be tested only for its “taxon”"),
          *text);
    else if (scope_conditions_add (conditions, *text, NULL, result->diagnostics, error))
      g_ptr_array_add (texts, (gpointer) *text);
    else
      return FALSE;

  if (conditions->len == 0)
    return TRUE;

  for (guint i = 0; i < scope_names_get_count (species); i++)
    chosen[i] = scope_conditions_hold_for_cell (conditions, scope_names_get (species, i));

  result->cut_offs = scope_conditions_join (texts);
  result->annotations =
      scope_annotations_select_species (scope_reading_get_annotations (task->reading), chosen);
  return TRUE;
}

static gboolean
filter (const ScopeInterpretationTask *task, ScopeInterpretation *result, GError **error)
{
  const ScopeKeptTable *table = task->reading->table;

  if (table != NULL && !scope_column_roles_are_plain (table->roles))
    return filter_by_recipe (task, result, error);
  if (!task->reading->filters.takes_conditions ||
      scope_settings_get_strv (task->options, "where") == NULL)
    return TRUE;
  return table != NULL ? filter_collection (task, result, error)
                       : filter_species (task, result, error);
}

gboolean
scope_interpret_annotations (const ScopeInterpretationTask *task,
                             ScopeInterpretation *result,
                             GError **error)
{
  if (!filter (task, result, error))
    return FALSE;

  if (result->annotations != NULL && result->annotations->items->len == 0)
    return scope_diagnostics_fail (result->diagnostics, 0, error, SCOPE_ERROR_EMPTY,
                                   _ ("no row has %s"), result->cut_offs);
  if (result->annotations != NULL && result->description == NULL)
    result->description = g_strdup_printf (_ ("%s with %s"),
                                           task->reading->description != NULL
                                               ? task->reading->description
                                               : _ ("Annotations"),
                                           result->cut_offs);

  return !task->wants_sets ||
         scope_interpret_annotation_sets (task,
                                          result->annotations != NULL
                                              ? result->annotations
                                              : scope_reading_get_annotations (task->reading),
                                          result, error);
}
