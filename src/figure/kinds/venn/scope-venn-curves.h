#pragma once

#include "core/euler/scope-curve.h"

#define SCOPE_VENN_MOST_SETS 6

/* Fills in the curves of a Venn diagram whose longer side is 1. Every combination of them has one
 * region. Returns the array that owns their corners. */
GPtrArray *scope_venn_make_curves (guint n_sets, ScopeCurve *curves);
