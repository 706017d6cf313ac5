#pragma once

#include "assembly/scope-join.h"

/* Gives the join its `joined`, from the ScopeJoinPart that give sets. Fails only if cancelled. */
gboolean scope_join_sets (ScopeJoin *self,
                          const GPtrArray *set_parts,
                          ScopeProgress *progress,
                          GError **error);

void scope_joined_sets_free (ScopeJoinedSets *self);

/* scope-join-universe.c: gives a join that has its sets a universe, if its inputs tell of one. On
 * request, it takes the genes that not all tables tested out of the sets. */
void scope_join_find_universe (ScopeJoin *self, const GPtrArray *set_parts);

/* scope-join-categories.c: gives the elements of a join that has its sets their categories, from
 * the further columns of the parts that give sets, and from tables of attributes. */
void scope_join_find_categories (ScopeJoin *self);
