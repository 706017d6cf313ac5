#pragma once

#include "io/workbook/scope-sheet.h"

/* The most text that the merged cells of one workbook may add. */
#define SCOPE_MERGED_CELLS_MAX_GROWTH_MIB 64

/* Gives the value of each of the sheet's merges to the rows that it covers, once all cells are
 * read. A row without a value of its own stays empty, as such a merge only makes a title or a
 * heading taller. `n_added_bytes` sums the growth of the workbook's sheets, and past the limit this
 * fails. O(text + merges log merges). */
gboolean scope_merged_cells_fill (ScopeSheet *sheet,
                                  const ScopeSource *source,
                                  gsize *n_added_bytes,
                                  GError **error);
