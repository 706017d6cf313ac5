#pragma once

#include "figure/scope-kind.h"
#include "figure/scope-set-figure.h"

/* A heat map of what each pair of sets has in common, with similar sets side by side. */
#define SCOPE_TYPE_PAIRS (scope_pairs_get_type ())
G_DECLARE_FINAL_TYPE (ScopePairs, scope_pairs, SCOPE, PAIRS, ScopeSetFigure)

/* What the id of a shape in the scene can stand for. The index of a cell is row × sets + column. */
enum
{
  SCOPE_PAIRS_CELL = 1,
  SCOPE_PAIRS_SET,
};

extern const ScopeKind scope_pairs_kind;
