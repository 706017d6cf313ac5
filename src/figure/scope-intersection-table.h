#pragma once

#include "figure/scope-figure.h"

/* The exclusive intersections of any number of sets, as numbers alone. The id of
 * a row is SCOPE_ID (1, its index among the intersections). */
#define SCOPE_TYPE_INTERSECTION_TABLE (scope_intersection_table_get_type ())
G_DECLARE_FINAL_TYPE (ScopeIntersectionTable,
                      scope_intersection_table,
                      SCOPE,
                      INTERSECTION_TABLE,
                      ScopeFigure)

const ScopeSets *scope_intersection_table_get_sets (ScopeIntersectionTable *self);
const ScopeIntersections *scope_intersection_table_get_rows (ScopeIntersectionTable *self);
