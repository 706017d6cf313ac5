#include "io/tables/scope-sparse-table.h"

#include <glib/gi18n.h>

/* `cells` are those of the row in the new table. */
static gboolean
place_values (guint32 *cells,
              const ScopeTableRegion *region,
              guint row,
              guint first_column,
              const ScopeSource *source,
              GError **error)
{
  for (guint c = 0; c < scope_table_region_get_width (region, row); c++)
    {
      const char *cell = scope_table_region_get (region, row, c);
      char *comma;
      guint64 number = g_ascii_strtoull (cell, &comma, 10);

      if (c < first_column)
        cells[c] = cell - region->table->text;
      else if (*comma == ',' && number >= 1 && number <= region->n_columns - first_column &&
               *scope_table_region_get_heading (region, first_column + number - 1) != '\0')
        cells[first_column + number - 1] = comma + 1 - region->table->text;
      else if (*cell != '\0')
        return scope_reading_fail (
            source->reading, scope_table_region_get_line (region, row), error, SCOPE_ERROR_SYNTAX,
            _ ("“%.30s” should be the number of a sample in the header, a comma and a count"),
            cell);
    }

  return TRUE;
}

gboolean
scope_sparse_table_expand (ScopeTable *table,
                           const ScopeTableRegion *region,
                           guint first_column,
                           ScopeSource *source,
                           GError **error)
{
  guint64 n_cells = (guint64) region->n_rows * region->n_columns;
  guint32 zero = source->text->len + 1;

  g_return_val_if_fail (region->table == table && region->first_column == 0, FALSE);

  if (!scope_table_check_cell_count (source, table->cells->len + n_cells, 0, error) ||
      !scope_source_check_array_memory (source, (table->cells->len + n_cells) * sizeof (guint32),
                                        error))
    return FALSE;

  table->text = g_string_append_c (g_string_append_c (source->text, '\0'), '0')->str;
  for (guint row = 0; row < region->n_rows; row++)
    {
      ScopeTableRow *place = &g_array_index (table->rows, ScopeTableRow, region->first_row + row);
      guint start = table->cells->len;
      guint32 *cells;

      g_array_set_size (table->cells, start + region->n_columns);
      cells = &g_array_index (table->cells, guint32, start);
      for (guint c = 0; c < region->n_columns; c++)
        cells[c] = zero;
      if (!place_values (cells, region, row, first_column, source, error))
        return FALSE;

      place->first_cell = start;
      place->width = region->n_columns;
    }

  return TRUE;
}
