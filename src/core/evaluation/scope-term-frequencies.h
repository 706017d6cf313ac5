#pragma once

#include "core/evaluation/scope-propagation.h"

/* What follows from how often annotations use each term. */

/* Each entity's information accretion in bits (Clark and Radivojac 2013), or NAN if it is no term:
 * log2 ((1 + proteins with all its parents) / (1 + proteins with it)), and 0 for a root. */
double *scope_find_information_accretion (const ScopeHierarchy *hierarchy,
                                          ScopePredictions *annotations);

/* CAFA's Naive model, which gives every protein of the roster the same scores: the share of the
 * annotated proteins of a namespace that have each term. Shares below the lowest threshold are left
 * out. */
ScopeAssignments scope_make_naive_model (const ScopeHierarchy *hierarchy,
                                         ScopePredictions *annotations,
                                         const ScopePredictions *roster);
