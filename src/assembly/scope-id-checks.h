#pragma once

#include "core/data/scope-reading.h"
#include "core/sets/scope-ids.h"

/* Warns if the sets plainly name their members by different kinds of id. O(sets). */
void scope_check_id_kinds (const ScopeSets *sets, ScopeDiagnostics *diagnostics);

/* Warns of ids that differ only by their versions, and returns whether there are any. */
gboolean scope_check_id_versions (const ScopeSets *sets, ScopeDiagnostics *diagnostics);

/* Of ScopeReading: warns if some call a chromosome "chr1" and others "1". */
void scope_check_chromosomes (const GPtrArray *readings, ScopeDiagnostics *diagnostics);
