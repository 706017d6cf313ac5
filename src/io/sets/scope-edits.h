#pragma once

#include "io/scope-source.h"

/* Applies the import settings "combine", "rename" and "color" to finished sets.
 * They name sets by key, which a new name does not change. */
gboolean scope_edit_sets (ScopeSource *source, GError **error);
