/* One column a set, with its name at the top; and a plain list, which is one set. */

#include "io/tables/scope-read-table.h"

#include <glib/gi18n.h>

#include "io/cells/scope-boolean-cell.h"

typedef struct
{
  GPtrArray *members;
  guint first_row;
  guint last_row;
} Column;

static void
clear_column (gpointer column)
{
  g_ptr_array_unref (((Column *) column)->members);
}

/* Goes by rows, so that the work follows the cells however ragged the table is. */
static GArray *
collect_columns (const ScopeTableRegion *region)
{
  GArray *columns = g_array_new (FALSE, FALSE, sizeof (Column));

  g_array_set_clear_func (columns, clear_column);
  for (guint c = 0; c < region->n_columns; c++)
    g_array_append_vals (columns, &(Column){ g_ptr_array_new () }, 1);

  for (guint row = 0; row < region->n_rows; row++)
    for (guint c = 0; c < scope_table_region_get_width (region, row); c++)
      if (*scope_table_region_get (region, row, c) != '\0')
        {
          Column *column = &g_array_index (columns, Column, c);

          column->first_row = column->members->len == 0 ? row : column->first_row;
          column->last_row = row;
          g_ptr_array_add (column->members, (gpointer) scope_table_region_get (region, row, c));
        }

  return columns;
}

/* NA is also a gene, so it is padding only where it fills a column down to the table's end. */
static void
drop_padding (const ScopeTableRegion *region,
              Column *column,
              const char *name,
              ScopeWarningGroup *padded)
{
  GPtrArray *members = column->members;
  guint n = members->len;

  while (region->n_columns > 1 && column->last_row + 1 == region->n_rows && n > 0 &&
         scope_boolean_cell_parse (members->pdata[n - 1]) == SCOPE_BOOLEAN_CELL_MISSING)
    n--;

  if (n < members->len)
    scope_warning_group_add (
        padded, scope_table_region_get_line (region, region->n_rows - (members->len - n)),
        _ ("%s (%u × %s)"), name, members->len - n, (const char *) members->pdata[n]);
  g_ptr_array_set_size (members, (int) n);
}

gboolean
scope_read_columns (ScopeSource *source, const ScopeSetTable *table, GError **error)
{
  const ScopeTableRegion *region = &table->region;
  g_autoptr (GArray) columns = NULL;
  ScopeReading *reading = source->reading;
  g_auto (ScopeWarningGroup) padded = { 0 };

  if (!scope_source_check_memory (source, 2 * sizeof (char *) * region->table->cells->len, error))
    return FALSE;

  columns = collect_columns (region);
  for (guint c = 0; c < region->n_columns; c++)
    {
      Column *column = &g_array_index (columns, Column, c);
      g_autofree char *name = table->shape == SCOPE_FORMAT_LIST
                                  ? scope_source_dup_stem (source)
                                  : scope_table_region_dup_name (region, c);
      gboolean named = *scope_table_region_get_heading (region, c) != '\0';

      if ((!named && column->members->len == 0) ||
          (table->shape == SCOPE_FORMAT_LIST && c != table->element_column))
        continue;

      if (!named && region->header_row != SCOPE_NONE)
        return scope_reading_fail (reading, scope_table_region_get_line (region, column->first_row),
                                   error, SCOPE_ERROR_SYNTAX,
                                   _ ("“%s” is in column %u, which has no name in the header"),
                                   (const char *) column->members->pdata[0],
                                   region->first_column + c + 1);

      drop_padding (region, column, name, &padded);
      if (!scope_source_add_members (source, scope_sets_add_set (reading->sets, name),
                                     (const char *const *) column->members->pdata,
                                     column->members->len, error) ||
          !scope_source_step (source, c / (double) region->n_columns, error))
        return FALSE;
    }

  if (table->shape == SCOPE_FORMAT_LIST && region->n_columns > 1)
    scope_reading_warn (reading, 0, _ ("only column %u was read, as a list"),
                        region->first_column + table->element_column + 1);
  scope_reading_warn_of (reading, &padded,
                         _ ("columns that end in padding, which was not counted"));
  return TRUE;
}
