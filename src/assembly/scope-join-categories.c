/* Finds the columns that sort the elements into a few categories. In a table of sets they are what
 * is left over, and most tables have none, so a column is given up as early as it can be. */

#include "assembly/scope-join-sets.h"

#include <glib/gi18n.h>
#include <math.h>

#include "core/util/scope-error.h"
#include "io/cells/scope-number-cell.h"
#include "io/tables/scope-column-roles.h"

/* The rows by which a column is judged before all are looked at. */
#define N_SAMPLE_ROWS 2000

typedef struct
{
  ScopeElements *elements;
  GHashTable *conflicts; /* the names of columns that gave an element two values */
} Search;

/* A column of categories has few values, which repeat. They are no measurements, and in a table
 * that gives sets neither they nor their heading name one. */
static gboolean
may_have_categories (const ScopeTableRegion *region, guint column, const ScopeSets *own_sets)
{
  g_autoptr (GHashTable) values = g_hash_table_new (g_str_hash, g_str_equal);
  const char *heading = scope_table_region_get_heading (region, column);
  guint n_filled = 0;

  if (own_sets != NULL && (*heading == '\0' || scope_sets_find (own_sets, heading) != SCOPE_NONE))
    return FALSE;

  for (guint row = 0; row < MIN (region->n_rows, N_SAMPLE_ROWS); row++)
    {
      const char *cell = scope_table_region_get (region, row, column);
      double number;

      n_filled += !scope_cell_is_missing (cell);
      if (scope_cell_is_missing (cell) || !g_hash_table_add (values, (gpointer) cell))
        continue;

      number = scope_cell_to_number (cell);
      if (g_hash_table_size (values) > SCOPE_MOST_CATEGORIES ||
          (own_sets != NULL && (!isnan (number) || scope_sets_find (own_sets, cell) != SCOPE_NONE)))
        return FALSE;
    }

  return n_filled > 0 && (own_sets == NULL || (g_hash_table_size (values) > 1 &&
                                               g_hash_table_size (values) < n_filled));
}

/* The column that names the most elements, or SCOPE_NONE. */
static guint
find_element_column (const Search *self, const ScopeKeptTable *table)
{
  const ScopeTableRegion *region = &table->region;
  guint best = SCOPE_NONE;
  guint most = 0;

  if (table->roles != NULL && !scope_column_roles_are_plain (table->roles))
    return table->roles->columns[SCOPE_COLUMN_ELEMENTS];

  for (guint column = 0; column < region->n_columns && 2 * most <= region->n_rows; column++)
    {
      guint n_named = 0;

      for (guint row = 0; row < region->n_rows; row++)
        n_named += scope_elements_find (self->elements,
                                        scope_table_region_get (region, row, column)) != SCOPE_NONE;
      best = n_named > most ? column : best;
      most = MAX (most, n_named);
    }

  return best;
}

/* Columns of one name in several tables fill in one attribute. */
static void
add_column (Search *self, const ScopeTableRegion *region, guint elements, guint column)
{
  g_autofree char *name = scope_table_region_dup_name (region, column);
  ScopeCategories *categories;

  if (g_hash_table_contains (self->conflicts, name))
    return;

  categories = scope_elements_ensure_categories (self->elements, name);
  for (guint row = 0; row < region->n_rows; row++)
    {
      const char *cell = scope_table_region_get (region, row, column);
      guint element = scope_cell_is_missing (cell)
                          ? SCOPE_NONE
                          : scope_elements_find (self->elements,
                                                 scope_table_region_get (region, row, elements));

      if (element != SCOPE_NONE && !scope_categories_set (categories, element, cell))
        {
          g_ptr_array_remove (self->elements->categories, categories);
          g_hash_table_add (self->conflicts, g_steal_pointer (&name));
          return;
        }
    }
}

/* Returns how many of its columns might have been attributes. */
static guint
add_table (Search *self, const ScopeKeptTable *table, const ScopeSets *own_sets)
{
  g_autoptr (GArray) columns = g_array_new (FALSE, FALSE, sizeof (guint));
  guint elements;
  guint n_added = 0;

  for (guint column = 0; column < table->region.n_columns; column++)
    if (may_have_categories (&table->region, column, own_sets))
      g_array_append_val (columns, column);

  elements = columns->len > 0 ? find_element_column (self, table) : SCOPE_NONE;
  for (guint i = 0; elements != SCOPE_NONE && i < columns->len; i++)
    if (g_array_index (columns, guint, i) != elements)
      {
        add_column (self, &table->region, elements, g_array_index (columns, guint, i));
        n_added++;
      }

  return n_added;
}

static void
add_own_table (Search *self, ScopeJoin *join, ScopeJoinPart *part)
{
  const ScopeReading *reading = part->input->reading;
  g_auto (ScopeWarningGroup) conflicts = { 0 };

  if (add_table (self, reading->table, NULL) == 0)
    {
      scope_reading_fail (reading, 0, &part->error, SCOPE_ERROR_EMPTY,
                          _ ("a table of attributes needs a column that names the sets’ members, "
                             "and another with at most %u different values"),
                          SCOPE_MOST_CATEGORIES);
      g_clear_pointer (&part->result, scope_interpretation_free);
      return;
    }

  for (guint column = 0; column < reading->table->region.n_columns; column++)
    if (g_hash_table_contains (self->conflicts,
                               scope_table_region_get_heading (&reading->table->region, column)))
      scope_warning_group_add (&conflicts, 0, "%s",
                               scope_table_region_get_heading (&reading->table->region, column));
  scope_diagnostics_warn_of (
      join->joined->diagnostics, &conflicts,
      _ ("attributes that are left out, as they give an element two values or have too many"));
}

void
scope_join_find_categories (ScopeJoin *self)
{
  g_autoptr (GHashTable) conflicts = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  Search search = { self->joined->elements, conflicts };

  for (guint i = 0; i < self->parts->len; i++)
    {
      ScopeJoinPart *part = scope_join_get_part (self, i);

      if (part->result == NULL || part->input->reading->table == NULL)
        continue;
      if (part->gives_sets)
        add_table (&search, part->input->reading->table, part->result->sets.family);
      else if (scope_input_get_role (part->input) == SCOPE_ROLE_ATTRIBUTES)
        add_own_table (&search, self, part);
    }
}
