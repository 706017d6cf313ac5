#pragma once

#include "core/data/scope-reading.h"

/* Warns of what is odd about a reading's finished sets, whatever their format. */
void scope_check_sets (ScopeReading *reading);

/* Warns of sets that share a name. The attributes may be NULL. */
void scope_check_set_names (const ScopeSets *sets,
                            const ScopeAttributes *attributes,
                            ScopeReading *warnings);
