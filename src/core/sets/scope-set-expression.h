#pragma once

#include "core/sets/scope-sets.h"

/* Expressions such as "A & (B | C) - D". & binds first, and | and - go from left to right; ∩, ∪ and
 * − do as well. A set is called by its key or its name, as it stands or in double quotes. It may
 * be a latent one. The caller frees the flags and texts that are returned. */

/* Returns a flag for each element. If `title` is not NULL, it gets the expression in the sets'
 * names and the signs of set theory. */
gboolean *scope_set_expression_evaluate (const char *text,
                                         const ScopeSets *sets,
                                         char **title,
                                         GError **error);

/* The same expression with keys for the names of the flagged operands (see scope-operands.h), so
 * that it holds when they are renamed. What follows a mistake is left as it is. */
char *
scope_set_expression_use_keys (const char *text, const ScopeSets *sets, const gboolean *operands);

/* The same expression in the names that the sets have now, to show and to edit. */
char *scope_set_expression_use_names (const char *text, const ScopeSets *sets);

/* A short expression for exactly the flagged elements, in the keys of these sets. NULL if there are
 * none, or if they are only a part of some intersection. O(memberships). */
char *scope_set_expression_write (const ScopeSets *sets, const gboolean *elements);

/* The expression for the elements that are in exactly these sets, which rise. */
char *scope_set_expression_write_exclusive (const ScopeSets *sets, const guint *indices, guint n);

/* The key of a set, in quotes if it could otherwise be misread. */
char *scope_set_expression_quote (const ScopeSets *sets, guint set);
