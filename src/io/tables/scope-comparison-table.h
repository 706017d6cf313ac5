#pragma once

#include "io/cells/scope-table-region.h"
#include "io/tables/scope-recipe.h"

/* A table such as Cuffdiff's names each row's comparison in several columns, one for each sample.
 */

/* Whether those columns differ between rows. Those of a stacked table must differ within a part. */
gboolean scope_comparison_table_has_several (const ScopeRecipe *recipe,
                                             const ScopeTableRegion *region);

/* Makes a stacked table whose parts are the comparisons, named as "B vs A", and changes the region
 * to that. The source gets its text. */
ScopeTable *scope_comparison_table_stack (const ScopeRecipe *recipe,
                                          ScopeTableRegion *region,
                                          ScopeSource *source,
                                          GError **error);

/* Whether a column tells which comparison a row is of. */
gboolean scope_comparison_table_has_column (const ScopeRecipe *recipe,
                                            const ScopeTableRegion *region,
                                            guint column);

/* Returns how many comparisons of a stacked table have a row that passes the conditions, and tells
 * whether any two of those share a sample. */
guint scope_comparison_table_count (const ScopeRecipe *recipe,
                                    const ScopeTableRegion *region,
                                    const GArray *conditions,
                                    gboolean *share_a_sample);
