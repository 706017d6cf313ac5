#pragma once

#include "io/scope-source.h"

/* What the syntaxes of OWL share. */

#define SCOPE_OBO "http://purl.obolibrary.org/obo/"
#define SCOPE_OWL "http://www.w3.org/2002/07/owl#"
#define SCOPE_RDF "http://www.w3.org/1999/02/22-rdf-syntax-ns#"
#define SCOPE_RDFS "http://www.w3.org/2000/01/rdf-schema#"

/* The entity of an IRI or an id. An OBO IRI becomes an id such as GO:0008150.
 * owl:Thing and owl:Nothing are SCOPE_NONE. */
guint scope_owl_intern (ScopeOntology *ontology, const char *iri);

/* Whether a cardinality is above 0, so that it implies a "some" restriction. */
gboolean scope_owl_count_is_positive (const char *count);

/* Returns a literal's text, without its tags if the datatype is rdf:XMLLiteral. The datatype is
 * an IRI, or NULL. */
char *scope_owl_dup_literal (const char *text, const char *datatype);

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

/* What a reader leaves out of the graph. It starts as { 0 }. */
typedef struct
{
  ScopeWarningGroup imports;
  ScopeWarningGroup axioms;
} ScopeOwlOmissions;

/* Notes an axiom that makes no edge, by an entity that it is about. That may be SCOPE_NONE. */
void scope_owl_omit_axiom (ScopeOwlOmissions *self,
                           const ScopeOntology *ontology,
                           guint entity,
                           guint line);

/* Gives the reading their warnings, and frees them. */
void scope_owl_report_omissions (ScopeOwlOmissions *self, ScopeReading *reading);
