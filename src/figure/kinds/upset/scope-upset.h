#pragma once

#include "figure/scope-kind.h"
#include "figure/scope-set-figure.h"

/* An UpSet plot (Lex et al. 2014): a bar for each intersection, over a matrix of dots that says
 * which sets it is of, and a bar for each set. */
#define SCOPE_TYPE_UPSET (scope_upset_get_type ())
G_DECLARE_FINAL_TYPE (ScopeUpset, scope_upset, SCOPE, UPSET, ScopeSetFigure)

/* What the id of a shape in the scene can stand for. */
enum
{
  SCOPE_UPSET_BAR = SCOPE_ROW,
  SCOPE_UPSET_SET,
  SCOPE_UPSET_SWITCH, /* which says whether a set may, must or must not take part */
};

extern const ScopeKind scope_upset_kind;
