#pragma once

#include "core/data/scope-reading.h"

/* Finishes the reading's ontology: resolves alternative ids, builds the graph of
 * terms, and warns of what had to be left out of it. */
void scope_ontology_finish (ScopeReading *reading);
