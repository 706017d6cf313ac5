#pragma once

#include <adwaita.h>

#include "figure/scope-facts.h"

/* Facts as a title over two columns of plain text. */
#define SCOPE_TYPE_FACT_GRID (scope_fact_grid_get_type ())
G_DECLARE_FINAL_TYPE (ScopeFactGrid, scope_fact_grid, SCOPE, FACT_GRID, GtkGrid)

/* NULL empties it. */
void scope_fact_grid_set_facts (ScopeFactGrid *self, const ScopeFacts *facts);
