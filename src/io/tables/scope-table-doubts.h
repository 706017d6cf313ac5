#pragma once

#include "io/tables/scope-column-roles.h"

/* Makes the reading unsure if its sets, which were guessed from its kept table, look like no set
 * data. The warning gives the cause, and the flags that are likeliest to be meant. O(sampled
 * names), and O(memberships) if no element is in two sets. */
void scope_doubt_table (ScopeReading *reading);

/* Fails, with what kind of numbers a table holds and how sets could be made of them. */
gboolean
scope_refuse_numbers (const ScopeSource *source, const ScopeTableRegion *region, GError **error);

/* scope-table-advice.c: fills a remedy with the options that a table likely needs, if any. */
void scope_advise (const ScopeTableRegion *region, GPtrArray *remedy);

/* Whether the table has several columns of numbers, none of them negative and some 0, and no
 * p-values. */
gboolean scope_table_holds_counts (const ScopeTableRegion *region);

/* The first column of adjusted p-values, or else of any, by its heading and cells; or SCOPE_NONE.
 */
guint scope_table_find_p_values (const ScopeTableRegion *region);
