#include "io/ontology/scope-triples.h"

#define TEXT_BLOCK_BYTES 65536

ScopeTriples *
scope_triples_new (void)
{
  ScopeTriples *self = g_new (ScopeTriples, 1);

  self->nodes = scope_names_new ();
  self->triples = g_array_new (FALSE, FALSE, sizeof (ScopeTriple));
  self->texts = g_string_chunk_new (TEXT_BLOCK_BYTES);
  return self;
}

void
scope_triples_add (ScopeTriples *self, ScopeTriple triple)
{
  if (triple.text != NULL)
    triple.text = g_string_chunk_insert (self->texts, triple.text);
  if (triple.language != NULL)
    triple.language = g_string_chunk_insert_const (self->texts, triple.language);
  g_array_append_val (self->triples, triple);
}

void
scope_triples_free (ScopeTriples *self)
{
  scope_names_unref (self->nodes);
  g_array_unref (self->triples);
  g_string_chunk_free (self->texts);
  g_free (self);
}
