/* Which genes a table of differential expression has tested. Many such tables are cut down to their
 * significant rows, or to large fold changes as the markers of Seurat are, and then cannot tell. */

#include "io/tables/scope-recipe-rows.h"

#include <glib/gi18n.h>
#include <math.h>

#include "io/cells/scope-number-cell.h"

/* Half of the genes that do not change have a p-value above one half. A whole table has at least
 * this share of such rows. */
#define LEAST_UNCHANGED_SHARE 0.02

/* A whole table has log2 fold changes of both signs, and some nearer to 0 than this. */
#define SMALL_FOLD 0.05

/* So many different fold changes tell a cut-off from chance: within twice the smallest, or all of
 * one sign. */
#define FEWEST_AT_A_CUT_OFF 10
#define FEWEST_OF_ONE_SIGN 20

/* In a signed matrix, a contrast that did not test a gene has NA for it. */
static gboolean
is_tested (const ScopeKeptTable *table, guint row)
{
  const ScopeColumnRoles *roles = table->roles;

  for (guint i = 0; i < roles->marked->len; i++)
    {
      const ScopeMarkColumn *column = &g_array_index (roles->marked, ScopeMarkColumn, i);
      const char *cell = scope_table_region_get (&table->region, row, column->column);

      if (column->marks == SCOPE_MARKS_SIGNS && *cell != '\0' && scope_cell_is_missing (cell))
        return FALSE;
    }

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

/* Both take the tested rows of one comparison. */
static gboolean
is_cut_by_p (const ScopeKeptTable *table, const GArray *rows)
{
  guint n_unchanged = 0;
  double least = MAX (LEAST_UNCHANGED_SHARE * rows->len, 1);

  for (guint i = 0; i < rows->len && n_unchanged < least; i++)
    n_unchanged += is_unchanged (table, g_array_index (rows, guint, i));
  return n_unchanged < least;
}

static int
compare_sizes (gconstpointer a, gconstpointer b)
{
  return SCOPE_COMPARE (*(const double *) a, *(const double *) b);
}

static gboolean
is_cut_by_fold (const ScopeKeptTable *table, const GArray *rows)
{
  g_autoptr (GArray) array = g_array_new (FALSE, FALSE, sizeof (double));
  const double *sizes;
  gboolean has_up = FALSE;
  gboolean has_down = FALSE;
  double smallest = INFINITY;
  guint n_different = 0;
  guint n_near_smallest = 0;

  for (guint i = 0; i < rows->len; i++)
    {
      double fold = scope_recipe_get_log2_fold (table, g_array_index (rows, guint, i));

      if (isnan (fold))
        continue;

      g_array_append_vals (array, &(double){ fabs (fold) }, 1);
      smallest = MIN (smallest, fabs (fold));
      has_up |= fold > 0;
      has_down |= fold < 0;
      if (has_up && has_down && smallest < SMALL_FOLD)
        return FALSE;
    }

  g_array_sort (array, compare_sizes);
  sizes = (gconstpointer) array->data;
  for (guint i = 0; i < array->len; i++)
    if (i == 0 || sizes[i] != sizes[i - 1])
      {
        n_different++;
        n_near_smallest += sizes[i] < 2 * smallest;
      }

  return (smallest >= SMALL_FOLD && n_near_smallest >= FEWEST_AT_A_CUT_OFF) ||
         (has_up != has_down && n_different >= FEWEST_OF_ONE_SIGN);
}

/* Adds a set for each comparison, with its genes as often as they come. Returns a GArray of each
 * one's rows. */
static GPtrArray *
collect_comparisons (const ScopeKeptTable *table, ScopeSets *tested)
{
  guint column = table->roles->columns[SCOPE_COLUMN_SETS];
  GPtrArray *rows = g_ptr_array_new_with_free_func ((GDestroyNotify) g_array_unref);
  g_autoptr (ScopeNames) comparisons = scope_names_new ();
  g_autoptr (GString) scratch = g_string_new (NULL);
  g_autoptr (GPtrArray) genes = g_ptr_array_new ();

  for (guint row = 0; row < table->region.n_rows; row++)
    {
      const char *name = scope_table_region_get (&table->region, row, column);
      gboolean is_in_no_set = column != SCOPE_NONE && (*name == '\0' || g_str_equal (name, "NA"));
      guint set;

      scope_recipe_list_elements (table, row, scratch, genes);
      if (is_in_no_set || genes->len == 0 || !is_tested (table, row))
        continue;

      set = scope_names_intern (comparisons, name);
      if (set == rows->len)
        {
          scope_sets_add_set (tested, name);
          g_ptr_array_add (rows, g_array_new (FALSE, FALSE, sizeof (guint)));
        }

      g_array_append_val (rows->pdata[set], row);
      scope_sets_add_members (tested, set, (const char *const *) genes->pdata, genes->len);
    }

  return rows;
}

/* The sets must not have been finished, as that drops the repeats. */
static void
warn_of_repeats (const ScopeSets *tested, ScopeReading *reading)
{
  const ScopeNames *genes = scope_sets_get_elements (tested);
  g_autofree guint *next_sets = g_new0 (guint, scope_names_get_count (genes) + 1);
  g_autoptr (GPtrArray) repeated = g_ptr_array_new ();

  for (guint set = 0; set < scope_sets_get_count (tested); set++)
    {
      const GArray *members = scope_sets_get (tested, set)->members;

      for (guint i = 0; i < members->len; i++)
        {
          guint gene = g_array_index (members, guint, i);

          if (next_sets[gene] > set)
            g_ptr_array_add (repeated, (gpointer) scope_names_get (genes, gene));
          next_sets[gene] = set + 1;
        }
    }

  scope_reading_warn_of_names (reading, repeated,
                               _ ("names on several rows of one comparison, which count once and "
                                  "pass if any of their rows does"));
}

ScopeSets *
scope_recipe_list_tested (const ScopeKeptTable *table, ScopeReading *reading)
{
  g_autoptr (ScopeSets) tested = scope_sets_new ();
  g_autoptr (GPtrArray) rows = collect_comparisons (table, tested);

  warn_of_repeats (tested, reading);
  for (guint i = 0; i < rows->len; i++)
    if (is_cut_by_p (table, rows->pdata[i]) || is_cut_by_fold (table, rows->pdata[i]))
      return NULL;

  scope_sets_finish (tested);
  return rows->len > 0 ? g_steal_pointer (&tested) : NULL;
}

ScopeSets *
scope_recipe_select_tested (const ScopeKeptTable *table,
                            const ScopeRecipeRows *rows,
                            const ScopeSets *tested)
{
  g_autoptr (ScopeNames) comparisons = scope_names_new ();
  g_autofree gboolean *chosen = g_new (gboolean, scope_sets_get_count (tested));

  for (guint i = 0; i < rows->rows->len; i++)
    scope_names_intern (comparisons,
                        scope_table_region_get (&table->region,
                                                g_array_index (rows->rows, guint, i),
                                                table->roles->columns[SCOPE_COLUMN_SETS]));
  for (guint s = 0; s < scope_sets_get_count (tested); s++)
    chosen[s] = scope_names_find (comparisons, scope_sets_get (tested, s)->name) != SCOPE_NONE;
  return scope_sets_select (tested, chosen);
}
