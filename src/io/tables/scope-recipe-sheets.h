#pragma once

#include "io/tables/scope-recipe-match.h"

/* The sheets of a workbook that recipes fit. The source has its recipes. */

/* Turns to the first sheet that a recipe fits, or else back to the usual one. If others hold
 * results of the same tool, sets the source's `stacks_sheets`. */
gboolean scope_recipe_search_sheets (ScopeSource *source, GError **error);

/* Stacks all the sheets that the recipe fits, as scope-table-stack.h does. */
ScopeTable *scope_recipe_stack_sheets (ScopeRecipe *recipe,
                                       ScopeTableRegion *region,
                                       ScopeSource *source,
                                       GError **error);
