/* Which genes a table of differential expression has tested. Many such tables are cut down to their
 * significant rows, or to large fold changes as the markers of Seurat are, and then cannot tell. */

#include "assembly/tables/scope-passing-rows.h"

#include <glib/gi18n.h>
#include <math.h>

#include "io/cells/scope-condition.h"
#include "io/cells/scope-number-cell.h"

/* Half of the genes that do not change have a p-value above one half. A whole table has at least
 * this share of such rows. */
#define LEAST_UNCHANGED_SHARE 0.02

/* A whole table has some log2 fold changes nearer to 0 than this. */
#define SMALL_FOLD 0.05

/* So many different fold changes within twice the smallest tell a cut-off from chance. */
#define FEWEST_AT_A_CUT_OFF 10

/* Names on several rows pass more easily in every table. This is by how much that may raise the
 * overlap that chance gives two tables, before it is held against the test. */
#define MOST_UNEVENNESS 1.05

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
  double smallest = INFINITY;
  guint n_near_smallest = 0;

  for (guint i = 0; i < rows->len; i++)
    {
      double fold = scope_kept_table_get_log2_fold (table, g_array_index (rows, guint, i));

      if (isnan (fold))
        continue;

      g_array_append_vals (array, &(double){ fabs (fold) }, 1);
      smallest = MIN (smallest, fabs (fold));
      if (smallest < SMALL_FOLD)
        return FALSE;
    }

  g_array_sort (array, compare_sizes);
  sizes = (gconstpointer) array->data;
  for (guint i = 0; i < array->len; i++)
    n_near_smallest += (i == 0 || sizes[i] != sizes[i - 1]) && sizes[i] < 2 * smallest;
  return n_near_smallest >= FEWEST_AT_A_CUT_OFF;
}

/* A condition on any column but the p-values and the fold change is one of two kinds. If it keeps
 * only rows with small p-values, it is on a result, such as a test's statistic. Otherwise it says
 * which genes had a chance at all. */
static gboolean
chooses_genes (const ScopeKeptTable *table, const ScopeCondition *condition)
{
  static const ScopeColumnPart results[] = { SCOPE_COLUMN_P, SCOPE_COLUMN_LOG_P, SCOPE_COLUMN_RAW_P,
                                             SCOPE_COLUMN_FOLD };
  g_autoptr (GArray) alone = g_array_append_vals (g_array_new (FALSE, FALSE, sizeof *condition),
                                                  condition, 1);
  g_autoptr (GArray) rows = g_array_new (FALSE, FALSE, sizeof (guint));

  for (guint i = 0; i < G_N_ELEMENTS (results); i++)
    if (condition->column == table->roles->columns[results[i]])
      return FALSE;

  for (guint row = 0; row < table->region.n_rows; row++)
    if (is_tested (table, row) && scope_conditions_hold (alone, &table->region, row))
      g_array_append_val (rows, row);
  return !is_cut_by_p (table, rows);
}

/* Adds a set for each comparison, with its genes as often as they come. Returns a GArray of each
 * one's rows. */
static GPtrArray *
collect_comparisons (const ScopeKeptTable *table, const GArray *filters, ScopeSets *tested)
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

      scope_kept_table_list_elements (table, row, scratch, genes);
      if (is_in_no_set || genes->len == 0 || !is_tested (table, row) ||
          !scope_conditions_hold (filters, &table->region, row))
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

/* Lists the names that repeat in a set that has not been finished. Returns the mean square of the
 * names' numbers of rows, over the square of their mean. `counts` has a 0 for each name, before and
 * after. */
static double
measure_unevenness (const ScopeSets *tested, guint set, guint *counts, GPtrArray *repeated)
{
  const GArray *members = scope_sets_get (tested, set)->members;
  double n_names = 0;
  double squares = 0;

  for (guint i = 0; i < members->len; i++)
    {
      guint gene = g_array_index (members, guint, i);

      if (counts[gene] > 0)
        g_ptr_array_add (repeated,
                         (gpointer) scope_names_get (scope_sets_get_elements (tested), gene));
      n_names += counts[gene] == 0;
      squares += 2.0 * counts[gene] + 1;
      counts[gene]++;
    }

  for (guint i = 0; i < members->len; i++)
    counts[g_array_index (members, guint, i)] = 0;
  return squares * n_names / members->len / members->len;
}

ScopeTestedGenes *
scope_kept_table_list_tested (const ScopeKeptTable *table,
                              const GArray *conditions,
                              ScopeDiagnostics *diagnostics)
{
  ScopeTestedGenes *self = g_new0 (ScopeTestedGenes, 1);
  g_autoptr (GArray) filters = g_array_new (FALSE, FALSE, sizeof (ScopeCondition));
  g_autoptr (ScopeSets) all = scope_sets_new ();
  g_autoptr (GPtrArray) repeated = g_ptr_array_new ();
  g_autoptr (GPtrArray) rows = NULL;
  g_autofree gboolean *is_whole = NULL;
  g_autofree guint *counts = NULL;

  for (guint i = 0; conditions != NULL && i < conditions->len; i++)
    if (chooses_genes (table, &g_array_index (conditions, ScopeCondition, i)))
      g_array_append_val (filters, g_array_index (conditions, ScopeCondition, i));

  rows = collect_comparisons (table, filters, all);
  is_whole = g_new0 (gboolean, rows->len + 1);
  counts = g_new0 (guint, scope_names_get_count (scope_sets_get_elements (all)) + 1);
  self->n_cut_down = rows->len == 0;
  for (guint i = 0; i < rows->len; i++)
    {
      is_whole[i] = !is_cut_by_p (table, rows->pdata[i]) && !is_cut_by_fold (table, rows->pdata[i]);
      self->n_cut_down += !is_whole[i];
      self->n_uneven += measure_unevenness (all, i, counts, repeated) > MOST_UNEVENNESS;
    }

  if (conditions == NULL)
    scope_diagnostics_warn_of_names (
        diagnostics, repeated,
        _ ("names on several rows of one comparison, which count once and "
           "pass if any of their rows does"));
  scope_sets_finish (all);
  self->whole = scope_sets_select (all, is_whole);
  return self;
}
