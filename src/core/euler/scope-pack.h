#pragma once

#include "core/euler/scope-ellipse.h"
#include "core/util/scope-util.h"

/* Turns each group of ellipses to lie wide, and then places the groups one by one,
 * each where the page stays smallest and no ellipse is nearer than the gap to
 * another group's. Give the largest groups first. */
void
scope_pack_groups (ScopeEllipse *ellipses, const ScopeMask *groups, guint n_groups, double gap);
