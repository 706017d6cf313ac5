#pragma once

#include "figure/membership/scope-list-figure.h"

/* Two columns: what only each has, and what they share (Lamy et al. 2016). */
#define SCOPE_TYPE_COMPARE_FIGURE (scope_compare_figure_get_type ())
G_DECLARE_FINAL_TYPE (ScopeCompareFigure,
                      scope_compare_figure,
                      SCOPE,
                      COMPARE_FIGURE,
                      ScopeListFigure)

extern const ScopeKind scope_compare_kind;
