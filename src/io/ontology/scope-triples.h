#pragma once

#include "io/scope-xml.h"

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

/* RDF 1.1 XML syntax (Gandon and Schreiber 2014). The members of a collection are
 * described, but not linked into a list. */
ScopeTriples *scope_triples_read (ScopeSource *source, GError **error);
void scope_triples_free (ScopeTriples *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScopeTriples, scope_triples_free)
