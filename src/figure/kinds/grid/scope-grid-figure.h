#pragma once

#include "figure/membership/scope-list-figure.h"

/* Names against columns, with a mark in each cell: the dynamic table of Lamy et al. 2017. */
#define SCOPE_TYPE_GRID_FIGURE (scope_grid_figure_get_type ())
G_DECLARE_FINAL_TYPE (ScopeGridFigure, scope_grid_figure, SCOPE, GRID_FIGURE, ScopeListFigure)

extern const ScopeKind scope_grid_kind;
