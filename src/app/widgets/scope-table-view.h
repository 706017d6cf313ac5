#pragma once

#include <adwaita.h>

#include "figure/scope-figure.h"

/* A figure's rows as sortable columns. Emits "picked" with the id of a row. */
#define SCOPE_TYPE_TABLE_VIEW (scope_table_view_get_type ())
G_DECLARE_FINAL_TYPE (ScopeTableView, scope_table_view, SCOPE, TABLE_VIEW, AdwBin)

/* NULL empties it. */
void scope_table_view_set_figure (ScopeTableView *self, ScopeFigure *figure);

/* Selects the row of that id, if there is one, and scrolls to it. */
void scope_table_view_set_selection (ScopeTableView *self, guint id);
