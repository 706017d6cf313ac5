#pragma once

#include "core/data/scope-reading.h"
#include "core/ontology/scope-ontology.h"

/* Whether a heading is one that tools give to p-values or q-values, such as "p.adjust", "FDR" or
 * topGO's "classicFisher". That of their logarithm is not. */
gboolean scope_heading_names_p_values (const char *heading);

/* Whether all of a column's numbers lie from 0 to 1. */
gboolean scope_term_column_has_probabilities (const ScopeTermColumn *column,
                                              const ScopeOntology *ontology);

/* Whether it has cells such as "< 1e-30", with a bound where tools stop computing p-values. */
gboolean scope_term_column_has_vanishing_bound (const ScopeTermColumn *column);

/* Whether a number of this column was written as its bound, as in "< 1e-30". */
gboolean scope_term_column_is_at_bound (const ScopeTermColumn *column, double number);

/* -log10 (p), or INFINITY for a p-value that was too small to be written. NAN gives NAN. */
double scope_term_column_get_significance (const ScopeTermColumn *column, double p);
