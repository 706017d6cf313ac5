/* The sets in a kept table, under the cut-offs of the import options. */

#include "assembly/scope-interpret.h"

#include <glib/gi18n.h>

#include "io/tables/scope-read-table.h"
#include "io/tables/scope-recipe-rows.h"

/* Without genes there are no sets, but there may be p-values to paint on a graph. */
static gboolean
interpret_bare_terms (const ScopeInterpretation *task,
                      const ScopeRecipeRows *rows,
                      ScopeReading *result,
                      GError **error)
{
  const ScopeKeptTable *table = task->reading->table;
  const char *title = table->roles->recipe->title;

  if (task->ontology == NULL)
    return scope_reading_fail (result, scope_table_get_line (table->table, 0), error,
                               SCOPE_ERROR_EMPTY,
                               _ ("%s: the table lists no genes, and so gives no sets. Save it "
                                  "again with its genes, or open it "
                                  "with an ontology to see its p-values on the graph."),
                               title);
  if (result->columns->len == 0)
    return scope_reading_fail (
        result, scope_table_get_line (table->table, 0), error, SCOPE_ERROR_EMPTY,
        _ ("%s: the table lists no genes, and has no p-value for any term of the ontology"), title);

  result->description = g_strdup_printf (_ ("%s: p-values of terms, without genes"), title);
  return TRUE;
}

static gboolean
interpret_by_recipe (const ScopeInterpretation *task, ScopeReading *result, GError **error)
{
  const ScopeKeptTable *table = task->reading->table;
  const ScopeRecipe *recipe = table->roles->recipe;
  g_autoptr (ScopeRecipeRows) rows = scope_recipe_rows_new (table, task->options, result, error);

  if (rows == NULL)
    return FALSE;

  result->cut_offs = g_strdup (rows->cut_offs);
  if (rows->conditions->len > 0 && task->reading->tested != NULL)
    result->tested = scope_recipe_list_tested (table, rows->conditions, result);
  if (recipe->kind == SCOPE_RECIPE_ENRICHMENT && task->ontology != NULL)
    scope_recipe_make_columns (table, rows, task->ontology, result);
  if (recipe->kind == SCOPE_RECIPE_ENRICHMENT && !scope_recipe_lists_genes (table))
    return interpret_bare_terms (task, rows, result, error);
  return scope_recipe_make_sets (table, rows, task->options, task->progress, result, error);
}

gboolean
scope_interpret_table (const ScopeInterpretation *task, ScopeReading *result, GError **error)
{
  const ScopeKeptTable *table = task->reading->table;
  gboolean is_done = table->roles != NULL ? interpret_by_recipe (task, result, error)
                                          : scope_read_table_again (task->reading, task->options,
                                                                    task->progress, result, error);

  if (is_done && result->cut_offs != NULL && result->sets != NULL &&
      scope_sets_get_count (result->sets) == 0)
    return scope_reading_fail (result, 0, error, SCOPE_ERROR_EMPTY, _ ("no row has %s"),
                               result->cut_offs);
  return is_done;
}
