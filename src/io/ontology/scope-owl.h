#pragma once

#include "io/scope-xml.h"

/* What the syntaxes of OWL share. */

#define SCOPE_OWL "http://www.w3.org/2002/07/owl#"
#define SCOPE_RDF "http://www.w3.org/1999/02/22-rdf-syntax-ns#"
#define SCOPE_RDFS "http://www.w3.org/2000/01/rdf-schema#"

/* The entity of an IRI or an id. An OBO IRI becomes an id such as GO:0008150.
 * owl:Thing and owl:Nothing are SCOPE_NONE. */
guint scope_owl_intern (ScopeOntology *ontology, const char *iri);

/* Against the node's xml:base. */
char *scope_owl_resolve (const ScopeXmlNode *node, const char *reference);

typedef struct
{
  const char *property; /* an IRI */
  const char *value;    /* text, or an IRI */
  const char *language; /* or NULL */
  gboolean is_iri;
  guint line;
} ScopeAnnotation;

/* Labels, definitions, deprecation and the like become the entity's own fields, in
 * the language that the import options prefer. Anything else becomes a statement,
 * whose number is returned; otherwise SCOPE_NONE. */
guint scope_owl_annotate (ScopeSource *source, guint subject, const ScopeAnnotation *annotation);

void scope_owl_qualify (ScopeSource *source, guint statement, const ScopeAnnotation *annotation);

void scope_owl_warn_of_imports (ScopeReading *reading, const ScopeWarningGroup *imports);
void scope_owl_warn_of_expressions (ScopeReading *reading, const ScopeWarningGroup *classes);
