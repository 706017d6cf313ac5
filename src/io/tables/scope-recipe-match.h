#pragma once

#include "io/cells/scope-table-region.h"
#include "io/tables/scope-recipe-list.h"

/* A recipe that fits a text, and where its table starts. Starts as { 0 }. */
typedef struct
{
  ScopeRecipe *recipe; /* the list's; NULL if none fits */
  ScopeRecipe *rival;  /* one that fits as well, or NULL */
  gsize offset;        /* of the table's first line */
  char separator;
} ScopeRecipeMatch;

/* Looks at the first lines for the best of the source's recipes, or only for the one that its
 * options name. Of several that fit, the user's come first, then a higher priority, then more
 * headings. */
ScopeRecipeMatch scope_recipe_match_find (const ScopeSource *source);

/* Cuts up the table that was found, and gives its region. */
ScopeTable *scope_recipe_match_read_table (const ScopeRecipeMatch *self,
                                           ScopeSource *source,
                                           ScopeTableRegion *region,
                                           GError **error);
