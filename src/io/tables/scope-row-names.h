#pragma once

#include "io/cells/scope-table-region.h"

/* The column that names a table's rows, or SCOPE_NONE. It is the first if that will do, and
 * otherwise the first that holds ids. Row numbers name the rows only if nothing else does. */
guint scope_row_names_find (const ScopeTableRegion *region);

/* Whether a column is headed as ids are: "gene", "Probe ID" and the like. */
gboolean scope_row_names_have_heading (const ScopeTableRegion *region, guint column);

/* Whether a column only counts the rows, from 0 or 1. */
gboolean scope_row_names_are_counter (const ScopeTableRegion *region, guint column);

/* Where many names repeat, the table may be several, one under the other. Returns the first column
 * with few values within each of which the names differ, or SCOPE_NONE. */
guint scope_row_names_find_parts (const ScopeTableRegion *region, guint names);
