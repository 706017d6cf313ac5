#pragma once

#include "io/scope-source.h"

/* The step after scope_read(), which makes what no later option changes: the sets of a plain table
 * with all its rows, and the doubts about them; the annotations and the tested genes of a recipe's
 * table; and, for the role of annotations, annotations of any sets. It finishes the sets. */
gboolean scope_complete_reading (ScopeSource *source, ScopeRole role, GError **error);
