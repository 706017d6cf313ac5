#include "io/workbook/scope-merged-cells.h"

#include <glib/gi18n.h>

#include "core/util/scope-util.h"

/* A cell within the text of a sheet. */
typedef struct
{
  const char *start;
  gsize length;
  guint last_row; /* that it stands for, if it is merged */
} Cell;

static int
compare_first_rows (gconstpointer a, gconstpointer b)
{
  return SCOPE_COMPARE (((const ScopeSheetMerge *) a)->first_row,
                        ((const ScopeSheetMerge *) b)->first_row);
}

/* Returns the end of the line. */
static const char *
split_line (const char *line, GArray *cells)
{
  g_array_set_size (cells, 0);
  for (;; line++)
    {
      Cell cell = { line, strcspn (line, "\t\n") };

      g_array_append_val (cells, cell);
      line += cell.length;
      if (*line != '\t')
        return line;
    }
}

/* `merged` has, for each column, the last merged cell that has begun in it. */
static void
begin_merge (GArray *merged, const ScopeSheetMerge *merge, const GArray *cells)
{
  for (guint c = merge->first_column - 1; c < MIN (merge->last_column, cells->len); c++)
    if (g_array_index (cells, Cell, c).length > 0)
      {
        g_array_set_size (merged, MAX (merged->len, c + 1));
        g_array_index (merged, Cell, c) = g_array_index (cells, Cell, c);
        g_array_index (merged, Cell, c).last_row = merge->last_row;
      }
}

/* Returns how many bytes came from merged cells, or are tabs that lead to them. */
static gsize
append_row (GString *text, guint row, const GArray *cells, GArray *merged)
{
  gsize n_added = 0;

  while (merged->len > 0 && g_array_index (merged, Cell, merged->len - 1).last_row < row)
    g_array_set_size (merged, merged->len - 1);

  for (guint c = 0; c < MAX (cells->len, merged->len); c++)
    {
      gboolean is_covered = c < merged->len && g_array_index (merged, Cell, c).last_row >= row;

      if (c > 0)
        g_string_append_c (text, '\t');
      n_added += c >= cells->len ? 1 : 0;

      if (is_covered || c < cells->len)
        {
          const Cell *cell = &g_array_index (is_covered ? merged : cells, Cell, c);

          g_string_append_len (text, cell->start, (gssize) cell->length);
          n_added += is_covered ? cell->length : 0;
        }
    }

  return n_added;
}

gboolean
scope_merged_cells_fill (ScopeSheet *sheet,
                         const ScopeSource *source,
                         gsize *n_added_bytes,
                         GError **error)
{
  GArray *merges = sheet->merges;
  g_autoptr (GArray) cells = g_array_new (FALSE, FALSE, sizeof (Cell));
  g_autoptr (GArray) merged = g_array_new (FALSE, TRUE, sizeof (Cell));
  g_autoptr (GString) filled = g_string_new (NULL);
  const char *line = sheet->text->str;
  guint next = 0;

  if (merges->len == 0)
    return TRUE;

  g_array_sort (merges, compare_first_rows);
  for (guint row = 1; *line != '\0'; row++)
    {
      const char *end = split_line (line, cells);

      if (end > line)
        *n_added_bytes += append_row (filled, row, cells, merged);
      if (*n_added_bytes > SCOPE_MERGED_CELLS_MAX_GROWTH_MIB << 20)
        return scope_reading_fail (source->reading, row, error, SCOPE_ERROR_LIMIT,
                                   _ ("merged cells add more than %u MiB to the workbook"),
                                   SCOPE_MERGED_CELLS_MAX_GROWTH_MIB);

      for (; next < merges->len && g_array_index (merges, ScopeSheetMerge, next).first_row == row;
           next++)
        begin_merge (merged, &g_array_index (merges, ScopeSheetMerge, next), cells);

      if (*end == '\0')
        break;
      g_string_append_c (filled, '\n');
      line = end + 1;
    }

  SCOPE_SWAP (GString *, sheet->text, filled);
  g_array_set_size (merges, 0);
  return TRUE;
}
