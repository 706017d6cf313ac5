#pragma once

#include "io/ontology/scope-triples.h"

/* Also for the syntaxes that are only recognised, to be refused with advice. */
gboolean scope_looks_like_ontology (const ScopeSource *source);

/* Gives the reading a finished ontology. */
gboolean scope_read_ontology (ScopeSource *source, GError **error);

/* One reader a syntax. Each adds to the reading's ontology. */
gboolean scope_read_obo (ScopeSource *source, GError **error);
gboolean scope_read_owl_xml (ScopeSource *source, GError **error);
void scope_read_rdf (ScopeSource *source, const ScopeTriples *rdf);
