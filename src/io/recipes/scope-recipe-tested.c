/* Which genes a table of differential expression has tested. Many such tables are cut down to their
 * significant rows before they are saved, and then cannot tell. */

#include "io/recipes/scope-recipe-rows.h"

#include <math.h>

#include "io/table/scope-number-cell.h"

/* Half of the genes that do not change have a p-value above one half. A whole table has at least
 * this share of such rows. */
#define LEAST_UNCHANGED_SHARE 0.02

static gboolean
is_tested (const ScopeColumnRoles *roles, guint row)
{
  return !roles->is_left_out[row] && (roles->p_values == NULL || !isnan (roles->p_values[row]));
}

/* The raw p-value tells best, as Bonferroni's correction makes 1 of quite small ones. */
static gboolean
is_unchanged (const ScopeKeptTable *table, guint row)
{
  const ScopeColumnRoles *roles = table->roles;

  if (roles->columns[SCOPE_COLUMN_RAW_P] != SCOPE_NONE)
    return scope_cell_to_number (scope_table_region_get (&table->region, row,
                                                         roles->columns[SCOPE_COLUMN_RAW_P])) > 0.5;
  if (roles->p_values != NULL)
    return roles->p_values[row] > 0.5;

  for (guint i = 0; i < roles->marked->len; i++)
    {
      const ScopeMarkColumn *column = &g_array_index (roles->marked, ScopeMarkColumn, i);

      if (scope_marks_parse (column->marks,
                             scope_table_region_get (&table->region, row, column->column)) != 0)
        return FALSE;
    }

  return roles->marked->len > 0;
}

static gboolean
is_whole (const ScopeKeptTable *table)
{
  guint n_unchanged = 0;
  double least = MAX (LEAST_UNCHANGED_SHARE * table->region.n_rows, 1);

  for (guint row = 0; row < table->region.n_rows && n_unchanged < least; row++)
    n_unchanged += is_tested (table->roles, row) && is_unchanged (table, row);
  return n_unchanged >= least;
}

ScopeSets *
scope_recipe_list_tested (const ScopeKeptTable *table)
{
  const ScopeColumnRoles *roles = table->roles;
  g_autoptr (ScopeNames) comparisons = NULL;
  g_autoptr (GString) scratch = NULL;
  g_autoptr (GPtrArray) genes = NULL;
  ScopeSets *tested;

  if (!is_whole (table))
    return NULL;

  comparisons = scope_names_new ();
  scratch = g_string_new (NULL);
  genes = g_ptr_array_new ();
  tested = scope_sets_new ();

  for (guint row = 0; row < table->region.n_rows; row++)
    {
      const char *name = scope_table_region_get (&table->region, row,
                                                 roles->columns[SCOPE_COLUMN_SETS]);
      guint set = is_tested (roles, row) ? scope_names_intern (comparisons, name) : SCOPE_NONE;

      if (set == SCOPE_NONE)
        continue;
      if (set == scope_sets_get_count (tested))
        scope_sets_add_set (tested, name);

      scope_recipe_split_cell (scope_table_region_get (&table->region, row,
                                                       roles->columns[SCOPE_COLUMN_ELEMENTS]),
                               roles->element_splitter, scratch, genes);
      scope_sets_add_members (tested, set, (const char *const *) genes->pdata, genes->len);
    }

  scope_sets_finish (tested);
  return tested;
}
