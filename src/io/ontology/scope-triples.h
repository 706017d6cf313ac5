#pragma once

#include "io/scope-source.h"

typedef struct
{
  guint subject;
  guint predicate;
  guint object; /* SCOPE_NONE for a literal */
  guint line;
  const char *text; /* of a literal */
  const char *language;
} ScopeTriple;

/* An RDF graph. Blank nodes have names that start with "_:". */
typedef struct
{
  ScopeNames *nodes;
  GArray *triples; /* of ScopeTriple */
  GStringChunk *texts;
} ScopeTriples;

ScopeTriples *scope_triples_new (void);
void scope_triples_free (ScopeTriples *self);

/* The triple's texts are copied. */
void scope_triples_add (ScopeTriples *self, ScopeTriple triple);

/* Reads RDF/XML, whose root is rdf:RDF or else a single resource. The members of a collection are
 * described, but not linked into a list. */
ScopeTriples *scope_triples_read_xml (ScopeSource *source, gboolean has_rdf_root, GError **error);

#define SCOPE_TURTLE_MAX_DEPTH 200

/* Its prefixes and its base may make the IRIs of a file this many times its size, plus a little. */
#define SCOPE_TURTLE_MAX_GROWTH 100

/* Reads Turtle, and so also N-Triples. */
ScopeTriples *scope_triples_read_turtle (ScopeSource *source, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScopeTriples, scope_triples_free)
