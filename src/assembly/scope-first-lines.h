#pragma once

#include "core/data/scope-reading.h"

/* What the first lines of a file hold, as evidence for its role. No argument may be NULL. */

/* How many of a file's first lines hold what. */
typedef struct
{
  guint n_lines;
  guint n_numbered; /* a number */
  guint n_bare;     /* nothing else */
  guint n_scored;   /* a number, and a term or what is spelled like one */
} ScopeLineCounts;

ScopeLineCounts scope_first_lines_count (const char *first_lines, const ScopeOntology *ontology);

/* If most lines are a name and a term of the ontology, the role of annotations, or with a score
 * that of predictions. Otherwise SCOPE_ROLE_AUTO. */
ScopeRole scope_first_lines_get_pair_role (const char *first_lines, const ScopeOntology *ontology);

/* Whether one column names several of the samples. */
gboolean scope_first_lines_name_samples (const char *first_lines, const ScopeNames *samples);
