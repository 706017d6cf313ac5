/* A matrix: a row for each element, and a column of marks for each set. */

#include "io/tables/scope-read-table.h"

#include <glib/gi18n.h>

#include "core/util/scope-format.h"

typedef struct
{
  guint odd_row; /* the first that holds no mark, or SCOPE_NONE */
  gboolean filled;
  guint set; /* or SCOPE_NONE */
} Column;

static Column *
survey_columns (const ScopeSetTable *table)
{
  const ScopeTableRegion *region = &table->region;
  Column *columns = g_new (Column, region->n_columns);

  for (guint c = 0; c < region->n_columns; c++)
    columns[c] = (Column){ SCOPE_NONE, *scope_table_region_get_heading (region, c) != '\0',
                           SCOPE_NONE };

  for (guint row = 0; row < region->n_rows; row++)
    for (guint c = 0; c < scope_table_region_get_width (region, row); c++)
      if (columns[c].odd_row == SCOPE_NONE)
        {
          ScopeBooleanCell mark = table->parse_mark (scope_table_region_get (region, row, c));

          columns[c].filled |= mark != SCOPE_BOOLEAN_CELL_BLANK;
          if (mark == SCOPE_BOOLEAN_CELL_OTHER)
            columns[c].odd_row = row;
        }

  return columns;
}

static void
add_sets (ScopeReading *reading, const ScopeSetTable *table, Column *columns)
{
  const ScopeTableRegion *region = &table->region;
  g_autoptr (GPtrArray) others = g_ptr_array_new_with_free_func (g_free);
  g_autofree char *list = NULL;

  for (guint c = 0; c < region->n_columns; c++)
    {
      g_autofree char *name = scope_table_region_dup_name (region, c);
      guint row = columns[c].odd_row;

      if (c == table->element_column || !columns[c].filled)
        continue;

      if (row == SCOPE_NONE)
        columns[c].set = scope_sets_add_set (reading->sets, name);
      else
        /* Translators: a column's name, then a cell of it */
        g_ptr_array_add (others, g_strdup_printf (_ ("%s (“%s” on line %u)"), name,
                                                  scope_table_region_get (region, row, c),
                                                  scope_table_region_get_line (region, row)));
    }

  if (others->len == 0)
    return;

  list = scope_format_list (others, 20);
  scope_reading_warn (reading, 0,
                      ngettext ("this column holds more than 0 and 1, so it is not a set: %s",
                                "these columns hold more than 0 and 1, so they are not sets: %s",
                                others->len),
                      list);
}

static guint
add_element (ScopeNames *elements, const ScopeSetTable *table, guint row)
{
  const char *name = scope_table_region_get (&table->region, row, table->element_column);
  g_autofree char *made_up = NULL;

  if (*name != '\0')
    return scope_names_intern (elements, name);

  made_up = g_strdup_printf ("Line %u", scope_table_region_get_line (&table->region, row));
  return scope_names_append (elements, made_up);
}

gboolean
scope_read_matrix (ScopeSource *source, const ScopeSetTable *table, GError **error)
{
  const ScopeTableRegion *region = &table->region;
  ScopeReading *reading = source->reading;
  ScopeNames *elements = scope_sets_get_elements (reading->sets);
  g_autoptr (GPtrArray) repeated = g_ptr_array_new ();
  g_autofree Column *columns = survey_columns (table);
  guint n_missing = 0;
  guint first_missing = 0;

  add_sets (reading, table, columns);

  for (guint row = 0; row < region->n_rows; row++)
    {
      guint n_known = scope_names_get_count (elements);
      guint element = add_element (elements, table, row);

      if (element < n_known)
        g_ptr_array_add (repeated, (gpointer) scope_names_get (elements, element));

      for (guint c = 0; c < scope_table_region_get_width (region, row); c++)
        {
          ScopeBooleanCell mark = columns[c].set != SCOPE_NONE
                                      ? table->parse_mark (scope_table_region_get (region, row, c))
                                      : SCOPE_BOOLEAN_CELL_OTHER;

          if (mark == SCOPE_BOOLEAN_CELL_YES)
            scope_sets_add_member (reading->sets, columns[c].set, element);
          else if (mark == SCOPE_BOOLEAN_CELL_MISSING && n_missing++ == 0)
            first_missing = scope_table_region_get_line (region, row);
        }

      if (row % 4096 == 0 && !scope_source_step (source, row / (double) region->n_rows, error))
        return FALSE;
    }

  if (n_missing > 0)
    scope_reading_warn (reading, first_missing,
                        ngettext ("%s missing value was read as 0",
                                  "%s missing values were read as 0", n_missing),
                        scope_format_size (n_missing).text);

  if (repeated->len > 0)
    {
      g_autofree char *list = scope_format_list (repeated, 5);

      scope_reading_warn (reading, 0, _ ("rows with the same name were merged: %s"), list);
    }

  return TRUE;
}
