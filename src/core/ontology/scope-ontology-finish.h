#pragma once

#include "core/data/scope-dataset.h"

/* Finishes the dataset's ontology: resolves alternative ids, builds the graph of
 * terms, and warns of what had to be left out of it. */
void scope_ontology_finish (ScopeDataset *dataset);
