#pragma once

#include "io/scope-source.h"
#include "io/tables/scope-recipe.h"

/* All the recipes. */
struct _ScopeRecipeList
{
  GPtrArray *items;  /* of ScopeRecipe: the user's, and then those that come with Setscope */
  GPtrArray *faults; /* of char *: a message for each of the user's that is broken */
};

/* Reads the user's folder anew. A recipe there replaces one of ours that has the same id. The
 * one that a document has saved may be NULL, and stands in if the folder lacks it. */
ScopeRecipeList *scope_recipe_list_new (ScopeRecipe *saved);
void scope_recipe_list_free (ScopeRecipeList *self);

/* NULL if none has that id. */
ScopeRecipe *scope_recipe_list_find (const ScopeRecipeList *self, const char *id);

/* The path of the folder for the user's recipes, which need not exist. */
char *scope_recipe_list_dup_folder (void);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScopeRecipeList, scope_recipe_list_free)
