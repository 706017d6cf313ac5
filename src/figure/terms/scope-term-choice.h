#pragma once

#include "core/data/scope-dataset.h"
#include "core/ontology/scope-subgraph.h"
#include "core/util/scope-settings.h"

/* The settings that scope_terms_choose() reads, ending in NULL. */
const char *const *scope_terms_get_choice_settings (void);

/* The terms and links that the settings keep. Fails if they name something that the ontology lacks,
 * or keep nothing. */
ScopeSubgraph *
scope_terms_choose (const ScopeDataset *dataset, ScopeSettings *settings, GError **error);

/* Sets `matches` to a flag for each node, or to NULL if nothing is searched for. */
gboolean scope_terms_search (const ScopeDataset *dataset,
                             const ScopeSubgraph *subgraph,
                             ScopeSettings *settings,
                             gboolean **matches,
                             GError **error);

/* The node of a term given by id or by name, or SCOPE_NONE. */
guint
scope_terms_find (const ScopeOntology *ontology, const ScopeSubgraph *subgraph, const char *text);

/* The highest of the models' scores, or NAN. */
double scope_terms_get_best_score (const ScopeDataset *dataset, guint term);
