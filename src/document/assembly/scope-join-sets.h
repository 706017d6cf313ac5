#pragma once

#include "document/assembly/scope-join.h"

/* Gives the join its `joined` and its `attributes`, from the ScopeJoinPart that give sets. Fails
 * only if it is cancelled. */
gboolean
scope_join_sets (ScopeJoin *self, const GPtrArray *givers, ScopeProgress *progress, GError **error);
