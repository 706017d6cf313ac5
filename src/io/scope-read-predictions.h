#pragma once

#include "io/scope-reader.h"

/* CAFA's files: lines of a protein, a term and a score, and lines of a protein and a true term. */

ScopeScore scope_probe_predictions (const ScopeSource *source);
gboolean scope_read_predictions (ScopeSource *source, GError **error);

/* The reading gets annotations. */
gboolean scope_read_truth (ScopeSource *source, GError **error);

/* If most of a file's first lines are a name and a term of the ontology, the role of annotations,
 * or with a score that of predictions. Otherwise SCOPE_ROLE_AUTO. */
ScopeRole scope_guess_role_of_pairs (const char *first_lines, const ScopeOntology *ontology);
