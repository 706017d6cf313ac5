#pragma once

#include "figure/scope-kind.h"
#include "figure/scope-set-figure.h"

/* The exclusive intersections of any number of sets, as numbers alone. */
#define SCOPE_TYPE_INTERSECTION_TABLE (scope_intersection_table_get_type ())
G_DECLARE_FINAL_TYPE (ScopeIntersectionTable,
                      scope_intersection_table,
                      SCOPE,
                      INTERSECTION_TABLE,
                      ScopeSetFigure)

extern const ScopeKind scope_table_kind;
