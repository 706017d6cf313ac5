#pragma once

#include "io/scope-reader.h"

/* The last resort: a plain table, whose shape is guessed or given by the user. The reading keeps
 * it, with the roles of its columns. */

ScopeScore scope_probe_table (const ScopeSource *source);
gboolean scope_read_table (ScopeSource *source, GError **error);
