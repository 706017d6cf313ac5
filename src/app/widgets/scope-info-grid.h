#pragma once

#include <adwaita.h>

#include "figure/scope-info-list.h"

/* Facts as a title over two columns of plain text. */
#define SCOPE_TYPE_INFO_GRID (scope_info_grid_get_type ())
G_DECLARE_FINAL_TYPE (ScopeInfoGrid, scope_info_grid, SCOPE, INFO_GRID, GtkGrid)

/* NULL empties it. */
void scope_info_grid_set_info (ScopeInfoGrid *self, const ScopeInfoList *info);
