#pragma once

#include "assembly/scope-join.h"

/* Evaluates the predictions among the interpreted parts, if there are any, and warns of the terms
 * and proteins that do not meet. Fails only if it is cancelled. */
gboolean scope_join_evaluate (ScopeJoin *self, ScopeProgress *progress, GError **error);
