#pragma once

#include "assembly/scope-join.h"

/* Gives the join its `joined` and its `attributes`, from the ScopeJoinPart that give sets. Fails
 * only if it is cancelled. */
gboolean scope_join_sets (ScopeJoin *self,
                          const GPtrArray *set_parts,
                          ScopeProgress *progress,
                          GError **error);

/* Whether any of these parts has a switch on. It then holds for all. */
gboolean scope_join_parts_ask_for (const GPtrArray *set_parts, const char *option);

/* Takes in a part's elements, and returns the number that each has then, to be freed. */
guint *
scope_join_merge_elements (ScopeNames *joined, const ScopeNames *part, gboolean ignores_versions);

/* scope-join-universe.c: gives a join that has its sets a universe, if its inputs tell of one. On
 * request, it takes the genes that not all tables tested out of the sets. */
void scope_join_find_universe (ScopeJoin *self, const GPtrArray *set_parts);

/* scope-join-categories.c: of ScopeCategories, from the further columns of the parts that give
 * sets, and from tables of attributes. */
GPtrArray *scope_join_find_categories (ScopeJoin *self, const GPtrArray *set_parts);
