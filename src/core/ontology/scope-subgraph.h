#pragma once

#include "core/ontology/scope-ontology.h"

/* The relation of a link that stands for a path through terms that were removed. */
#define SCOPE_INDIRECT SCOPE_NONE

/* Some of an ontology's terms and links, without cycles. It never changes. */
typedef struct
{
  ScopeDigraph *graph;
  guint *terms;     /* the entity of each node, rising */
  guint *relations; /* of each link */
  guint n_cut;      /* links left out to break cycles */
} ScopeSubgraph;

/* The flagged entities, which must be terms, and the links among them of the named relations. */
ScopeSubgraph *scope_subgraph_new (const ScopeOntology *ontology,
                                   const gboolean *entities,
                                   const char *const *relations);

/* The flagged nodes. If `joined`, each is linked to its nearest ancestors among them. */
ScopeSubgraph *
scope_subgraph_keep (const ScopeSubgraph *self, const gboolean *nodes, gboolean joined);

/* Flags, from the bottom up, each further node that joins flagged nodes below it which nothing has
 * joined yet. So they are fewer than those flagged at first. */
void scope_subgraph_flag_junctions (const ScopeSubgraph *self, gboolean *nodes);

ScopeSubgraph *scope_subgraph_ref (ScopeSubgraph *self);
void scope_subgraph_unref (ScopeSubgraph *self);

/* The node of an entity, or SCOPE_NONE. */
guint scope_subgraph_find (const ScopeSubgraph *self, guint entity);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScopeSubgraph, scope_subgraph_unref)
