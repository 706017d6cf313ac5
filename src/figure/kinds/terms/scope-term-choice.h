#pragma once

#include "core/ontology/scope-subgraph.h"
#include "figure/kinds/terms/scope-shown-columns.h"

/* The settings that scope_terms_choose() reads, ending in NULL. */
const char *const *scope_terms_get_choice_settings (void);

/* The terms and links that the settings keep. Fails if they name something that the ontology lacks,
 * or keep nothing. */
ScopeSubgraph *scope_terms_choose (const ScopeDataset *dataset,
                                   const ScopeShownColumns *shown,
                                   ScopeSettings *settings,
                                   GError **error);

/* Sets `matches` to a flag for each node, or to NULL if nothing is searched for. */
gboolean scope_terms_search (const ScopeDataset *dataset,
                             const ScopeShownColumns *shown,
                             const ScopeSubgraph *subgraph,
                             ScopeSettings *settings,
                             gboolean **matches,
                             GError **error);

/* The node of a term given by id or by name, or SCOPE_NONE. */
guint
scope_terms_find (const ScopeOntology *ontology, const ScopeSubgraph *subgraph, const char *text);

/* The results of enrichment in a large ontology keep only some terms and their ancestors, until the
 * settings choose others. Returns the p-value that those are below: INFINITY if none is
 * significant, so that all that were tested are kept; or 0 if this does not apply. */
double scope_terms_get_usual_max_p (const ScopeDataset *dataset,
                                    const ScopeShownColumns *shown,
                                    ScopeSettings *settings);
