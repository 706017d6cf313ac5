#pragma once

#include "figure/scope-kind.h"

/* The table of all kinds of figure, in the order in which they are offered. */
guint scope_kinds_get_count (void);
const ScopeKind *scope_kinds_get (guint index);

/* NULL if there is none of that name. */
const ScopeKind *scope_kinds_find (const char *name);

/* The figure that a dataset opens in; NULL if it is empty. */
const ScopeKind *scope_kinds_choose (const ScopeDataset *dataset);
