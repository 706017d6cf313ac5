#pragma once

#include "core/data/scope-dataset.h"

/* Warns of what is odd about a dataset's finished sets, whatever their format. */
void scope_check_sets (ScopeDataset *dataset);
