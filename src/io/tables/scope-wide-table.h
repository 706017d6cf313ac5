#pragma once

#include "io/cells/scope-table-region.h"
#include "io/tables/scope-recipe.h"

/* A wide table has the same few columns once for each set, with the set's name before or after each
 * heading: "KO_padj", "FDR.day3". Its other columns are shared by all the sets. */

#define SCOPE_WIDE_TABLE_MOST_COLUMNS 2000

/* Whether every set has the recipe's headings. The first of those tells the sets' names. */
gboolean scope_wide_table_fits (const ScopeRecipe *recipe, const ScopeTableRegion *region);

/* Stacks the sets' columns as scope-table-stack.h does, and makes the region that of the new table.
 * The old one is then without its text. */
ScopeTable *scope_wide_table_stack (const ScopeRecipe *recipe,
                                    ScopeTableRegion *region,
                                    ScopeSource *source,
                                    GError **error);
