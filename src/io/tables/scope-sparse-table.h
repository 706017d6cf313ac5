#pragma once

#include "io/cells/scope-table-region.h"

/* In a sparse table, such as mothur's compressed count table, a row lists only the values that are
 * not 0. From `first_column` on, a cell "2,15" stands for 15 in the second of those columns.
 *
 * Moves each value under its heading, and writes out the zeros. The table must have been cut from
 * the source's text. Fails at a cell that is no such pair, or past the limit of cells. */
gboolean scope_sparse_table_expand (ScopeTable *table,
                                    const ScopeTableRegion *region,
                                    guint first_column,
                                    ScopeSource *source,
                                    GError **error);
