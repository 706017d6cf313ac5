#pragma once

#include "core/data/scope-dataset.h"
#include "figure/export/scope-json.h"

/* The two answers of the "info" command. */
JsonObject *scope_info_to_json (const ScopeDataset *dataset);
char *scope_info_to_string (const ScopeDataset *dataset);
