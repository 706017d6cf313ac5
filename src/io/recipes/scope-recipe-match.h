#pragma once

#include "io/recipes/scope-recipe-list.h"
#include "io/table/scope-table-region.h"

/* A recipe that fits a text, and where its table starts. Starts as { 0 }. */
typedef struct
{
  ScopeRecipe *recipe; /* the list's; NULL if none fits */
  ScopeRecipe *rival;  /* one that fits as well, or NULL */
  gsize offset;        /* of the table's first line */
  char separator;
} ScopeRecipeMatch;

/* Looks at the first lines for the best recipe, or only for the one given. Of several that fit, the
 * user's come first, then a higher priority, then more headings. */
ScopeRecipeMatch scope_recipe_match_find (const ScopeRecipeList *recipes,
                                          const ScopeRecipe *only,
                                          const ScopeSource *source);

/* The region of a table that starts where the recipe was found. */
ScopeTableRegion scope_recipe_find_region (const ScopeRecipe *recipe, const ScopeTable *table);

/* The length of the # that starts a header, as in "#query", with any spaces after it; or 0. */
gsize scope_recipe_measure_hash (const char *line);
