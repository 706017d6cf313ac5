#pragma once

#include "figure/scope-kind.h"
#include "figure/scope-set-figure.h"

/* A Venn diagram of 2 to 6 sets: a region for every combination, whose area means nothing. */
#define SCOPE_TYPE_VENN (scope_venn_get_type ())
G_DECLARE_FINAL_TYPE (ScopeVenn, scope_venn, SCOPE, VENN, ScopeSetFigure)

extern const ScopeKind scope_venn_kind;
