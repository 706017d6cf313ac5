#include "io/tables/scope-comparison-table.h"

#include "io/cells/scope-condition.h"
#include "io/cells/scope-heading.h"
#include "io/cells/scope-table-stack.h"

/* Returns an array of guint, without the columns that the table lacks. */
static GArray *
find_columns (const ScopeRecipe *recipe, const ScopeTableRegion *region)
{
  GArray *columns = g_array_new (FALSE, FALSE, sizeof (guint));

  for (char **patterns = recipe->comparison_columns; *patterns != NULL; patterns++)
    {
      guint column = scope_heading_find_any (region, *patterns);

      if (column != SCOPE_NONE)
        g_array_append_val (columns, column);
    }

  return columns;
}

/* "" unless the table is stacked. */
static const char *
get_part (const ScopeTableRegion *region, guint row)
{
  return region->is_stacked ? scope_table_region_get (region, row, region->n_columns - 1) : "";
}

static gboolean
starts_part (const ScopeTableRegion *region, guint row)
{
  return !g_str_equal (get_part (region, row), get_part (region, row - 1));
}

static gboolean
starts_comparison (const ScopeTableRegion *region, const GArray *columns, guint row)
{
  for (guint i = 0; i < columns->len; i++)
    if (!g_str_equal (scope_table_region_get (region, row, g_array_index (columns, guint, i)),
                      scope_table_region_get (region, row - 1, g_array_index (columns, guint, i))))
      return TRUE;
  return FALSE;
}

gboolean
scope_comparison_table_has_several (const ScopeRecipe *recipe, const ScopeTableRegion *region)
{
  g_autoptr (GArray) columns = find_columns (recipe, region);

  for (guint row = 1; columns->len > 0 && row < region->n_rows; row++)
    if (starts_comparison (region, columns, row) && !starts_part (region, row))
      return TRUE;
  return FALSE;
}

/* The word between the samples is not translated, as documents and scripts refer to the names. */
static char *
dup_name (const ScopeTableRegion *region, const GArray *columns, guint row)
{
  GString *name = g_string_new (get_part (region, row));

  if (region->is_stacked)
    g_string_append (name, ": ");
  for (guint i = 0; i < columns->len; i++)
    g_string_append_printf (name, "%s%s", i > 0 ? " vs " : "",
                            scope_table_region_get (region, row,
                                                    g_array_index (columns, guint, i)));
  return g_string_free (name, FALSE);
}

ScopeTable *
scope_comparison_table_stack (const ScopeRecipe *recipe,
                              ScopeTableRegion *region,
                              ScopeSource *source,
                              GError **error)
{
  g_autoptr (GArray) columns = find_columns (recipe, region);
  guint n_copied = region->is_stacked ? region->n_columns - 1 : region->n_columns;
  g_autofree guint *copied = scope_indices_new (n_copied);
  g_autoptr (GPtrArray) headings = g_ptr_array_new ();
  g_autoptr (ScopeTableStack) stack = NULL;

  for (guint c = 0; c < n_copied; c++)
    g_ptr_array_add (headings, (gpointer) scope_table_region_get_heading (region, c));
  stack = scope_table_stack_new (headings);

  for (guint start = 0, end = 1; start < region->n_rows; start = end++)
    {
      g_autofree char *name = dup_name (region, columns, start);
      ScopeTableRegion run = *region;

      while (end < region->n_rows && !starts_comparison (region, columns, end) &&
             !starts_part (region, end))
        end++;

      run.first_row += start;
      run.n_rows = end - start;
      if (!scope_table_stack_add (stack, source, &run, copied, name, SCOPE_NONE, error))
        return NULL;
    }

  return scope_table_stack_finish (stack, source, region);
}

gboolean
scope_comparison_table_has_column (const ScopeRecipe *recipe,
                                   const ScopeTableRegion *region,
                                   guint column)
{
  g_return_val_if_fail (recipe != NULL && region != NULL, FALSE);

  for (char **patterns = recipe->comparison_columns; *patterns != NULL; patterns++)
    if (scope_heading_find_any (region, *patterns) == column ||
        scope_table_region_is_part_column (region, column))
      return TRUE;
  return FALSE;
}

guint
scope_comparison_table_count (const ScopeRecipe *recipe,
                              const ScopeTableRegion *region,
                              const GArray *conditions,
                              gboolean *share_a_sample)
{
  g_autoptr (GArray) columns = find_columns (recipe, region);
  g_autoptr (GHashTable) comparisons = g_hash_table_new (g_str_hash, g_str_equal);
  g_autoptr (GHashTable) samples = g_hash_table_new (g_str_hash, g_str_equal);

  *share_a_sample = FALSE;
  for (guint row = 0; region->is_stacked && columns->len > 0 && row < region->n_rows; row++)
    {
      if (g_hash_table_contains (comparisons, get_part (region, row)) ||
          !scope_conditions_hold (conditions, region, row))
        continue;

      g_hash_table_add (comparisons, (gpointer) get_part (region, row));
      for (guint i = 0; i < columns->len; i++)
        *share_a_sample |= !g_hash_table_add (
            samples,
            (gpointer) scope_table_region_get (region, row, g_array_index (columns, guint, i)));
    }

  return g_hash_table_size (comparisons);
}
