#pragma once

#include "core/euler/scope-area-spec.h"

/* Places from which a descent can start. */

typedef double ScopeDistances[SCOPE_MAX_ELLIPSES][SCOPE_MAX_ELLIPSES];

/* The area that two circles share. */
double scope_lens_area (double first_radius, double second_radius, double distance);

/* The distance at which each two circles overlap as wanted. */
void scope_initial_layouts_measure (const ScopeAreaSpec *spec, ScopeDistances distances);

/* Circles of the right sizes, moved from random places toward those distances (Frederickson 2015).
 */
void scope_initial_layouts_scatter (const ScopeAreaSpec *spec,
                                    ScopeDistances distances,
                                    GRand *rand,
                                    ScopeEllipse *ellipses);

/* Moves one or two ellipses far enough to leave a local optimum. */
void scope_initial_layouts_disturb (const ScopeAreaSpec *spec,
                                    GRand *rand,
                                    gboolean circles,
                                    ScopeEllipse *ellipses);
