#pragma once

#include "io/cells/scope-table-region.h"
#include "io/scope-reader.h"
#include "io/tables/scope-recipe.h"

/* The one reader for all recipes. It keeps the table in the reading, with the roles of its columns.
 * Which rows count is decided later, so that changing a cut-off reads no file. */

/* Also searches the other sheets of a workbook, and may turn to one of them. Warns of the user's
 * broken recipes. Fails if the import options ask for a recipe that does not exist or fit. */
gboolean scope_prepare_recipe (ScopeSource *source, GError **error);

ScopeScore scope_probe_recipe (const ScopeSource *source);
gboolean scope_read_recipe (ScopeSource *source, GError **error);

/* After preparing: the title of the recipe that fits the text, or NULL. */
char *scope_dup_fitting_recipe (const ScopeSource *source);

/* The last step of reading, for a table that has been cut already. Takes the table, even if it
 * fails. */
gboolean scope_keep_by_recipe (ScopeSource *source,
                               ScopeRecipe *recipe,
                               ScopeTable *table,
                               const ScopeTableRegion *region,
                               GError **error);

/* The same reader, for a table whose columns the import options choose. */
ScopeScore scope_probe_chosen_columns (const ScopeSource *source);
gboolean scope_read_chosen_columns (ScopeSource *source, GError **error);
