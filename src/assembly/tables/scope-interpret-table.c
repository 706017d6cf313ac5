/* The sets in a kept table, under the cut-offs of the import options. */

#include "assembly/scope-interpret.h"

#include <glib/gi18n.h>

#include "assembly/tables/scope-passing-rows.h"
#include "core/util/scope-format.h"

/* Without genes there are no sets, but there may be p-values to paint on a graph. */
static gboolean
interpret_bare_terms (const ScopeInterpretationTask *task,
                      const ScopePassingRows *rows,
                      ScopeInterpretation *result,
                      GError **error)
{
  const ScopeKeptTable *table = task->reading->table;
  const char *title = table->roles->recipe->title;

  if (task->ontology == NULL)
    return scope_diagnostics_fail (result->diagnostics, scope_table_get_line (table->table, 0),
                                   error, SCOPE_ERROR_EMPTY,
                                   _ ("%s: the table lists no genes, and so gives no sets. Save it "
                                      "again with its genes, or open it "
                                      "with an ontology to see its p-values on the graph."),
                                   title);
  if (result->columns->len == 0)
    return scope_diagnostics_fail (
        result->diagnostics, scope_table_get_line (table->table, 0), error, SCOPE_ERROR_EMPTY,
        _ ("%s: the table lists no genes, and has no p-value for any term of the ontology"), title);

  result->description = g_strdup_printf (_ ("%s: p-values of terms, without genes"), title);
  return TRUE;
}

static const char *
choose_layout (const ScopeColumnRoles *roles)
{
  if (roles->recipe->kind == SCOPE_RECIPE_ENRICHMENT || roles->marks_elements)
    return N_ ("one a row");
  if (roles->marked->len > 0 &&
      g_array_index (roles->marked, ScopeMarkColumn, 0).marks != SCOPE_MARKS_VALUES)
    return N_ ("one a column");
  if (roles->marked->len > 0 || roles->columns[SCOPE_COLUMN_SETS] != SCOPE_NONE)
    return N_ ("one for each value");
  return N_ ("from a table");
}

static char *
describe (const ScopeKeptTable *table,
          const ScopePassingRows *rows,
          const ScopeInterpretation *result)
{
  const ScopeRecipe *recipe = table->roles->recipe;
  ScopeNumber n_passed = scope_format_size (rows->n_passed);
  ScopeNumber n_tested = scope_format_size (rows->n_tested);
  guint n_left_out = table->region.n_rows - rows->n_tested;

  if (rows->cut_offs == NULL && n_left_out > 0)
    return g_strdup_printf (ngettext ("%s, without %s flagged row", "%s, without %s flagged rows",
                                      n_left_out),
                            recipe->title, scope_format_size (n_left_out).text);
  if (rows->cut_offs == NULL)
    return g_strdup (recipe->title);

  if (recipe->kind == SCOPE_RECIPE_EXPRESSION &&
      (result->sets.is_one_list || result->sets.is_split_list) &&
      scope_names_get_count (scope_sets_get_elements (result->sets.family)) == rows->n_passed)
    /* Translators: a kind of table, two numbers, and conditions such as "padj < 0.05" */
    return g_strdup_printf (ngettext ("%s: %s of %s gene with %s", "%s: %s of %s genes with %s",
                                      rows->n_tested),
                            recipe->title, n_passed.text, n_tested.text, rows->cut_offs);
  return g_strdup_printf (ngettext ("%s: %s of %s row with %s", "%s: %s of %s rows with %s",
                                    rows->n_tested),
                          recipe->title, n_passed.text, n_tested.text, rows->cut_offs);
}

static gboolean
interpret_rows (const ScopeInterpretationTask *task, ScopeInterpretation *result, GError **error)
{
  const ScopeKeptTable *table = task->reading->table;
  const ScopeRecipe *recipe = table->roles->recipe;
  g_autoptr (ScopePassingRows) rows = scope_passing_rows_new (table, task->options,
                                                              result->diagnostics, error);

  if (rows == NULL)
    return FALSE;

  result->cut_offs = g_strdup (rows->cut_offs);
  if (rows->conditions->len > 0 && task->reading->tested != NULL)
    result->tested = scope_kept_table_list_tested (table, rows->conditions, result->diagnostics);
  if (recipe->kind == SCOPE_RECIPE_ENRICHMENT && task->ontology != NULL)
    scope_kept_table_make_columns (table, rows, task->ontology, result);
  if (recipe->kind == SCOPE_RECIPE_ENRICHMENT && !scope_kept_table_lists_genes (table))
    return interpret_bare_terms (task, rows, result, error);
  if (!scope_kept_table_make_sets (table, rows, task->options, task->progress, &result->sets,
                                   result->diagnostics, error))
    return FALSE;

  result->layout = scope_column_roles_are_plain (table->roles) ? task->reading->layout
                                                               : choose_layout (table->roles);
  result->description = describe (table, rows, result);
  return TRUE;
}

gboolean
scope_interpret_table (const ScopeInterpretationTask *task,
                       ScopeInterpretation *result,
                       GError **error)
{
  gboolean is_done = interpret_rows (task, result, error);

  if (is_done && result->cut_offs != NULL && result->sets.family != NULL &&
      scope_sets_get_count (result->sets.family) == 0)
    return scope_diagnostics_fail (result->diagnostics, 0, error, SCOPE_ERROR_EMPTY,
                                   _ ("no row has %s"), result->cut_offs);
  return is_done;
}
