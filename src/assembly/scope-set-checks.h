#pragma once

#include "core/sets/scope-attributes.h"
#include "core/sets/scope-sets.h"
#include "core/util/scope-diagnostics.h"

/* Warns of what is odd about finished sets, whatever their format. */
void scope_check_sets (const ScopeSets *sets, ScopeDiagnostics *diagnostics);

/* Warns of sets that share a name. The attributes may be NULL. */
void scope_check_set_names (const ScopeSets *sets,
                            const ScopeAttributes *attributes,
                            ScopeDiagnostics *diagnostics);
