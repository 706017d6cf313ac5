#pragma once

#include "core/util/scope-util.h"

typedef struct
{
  guint child;
  guint parent;
} ScopeLink;

typedef enum
{
  SCOPE_UP, /* toward the parents */
  SCOPE_DOWN,
} ScopeWay;

/* A directed graph with its links indexed at both ends. Nothing here recurses. */
typedef struct
{
  guint n_nodes;
  guint n_links;
  ScopeLink *links;

  /* A node's links that go one way are by_node[way][starts[way][node]] and on,
   * up to those of the next node. */
  guint *starts[2];
  guint *by_node[2];
} ScopeDigraph;

ScopeDigraph *scope_digraph_new (guint n_nodes, const ScopeLink *links, guint n_links);
void scope_digraph_free (ScopeDigraph *self);

/* Flags links whose removal leaves no cycle: the back edges of a depth-first search from the roots.
 */
gboolean *scope_digraph_find_cycles (const ScopeDigraph *self);

/* Parents before their children (Kahn 1962). There must be no cycle. */
guint *scope_digraph_sort (const ScopeDigraph *self);

/* Each node's longest path from a root. There must be no cycle. */
guint *scope_digraph_rank (const ScopeDigraph *self);

/* Flags what lies within so many steps of the flagged nodes, going one way. */
void scope_digraph_spread (const ScopeDigraph *self, ScopeWay way, guint n_steps, gboolean *flags);

static inline guint
scope_digraph_count (const ScopeDigraph *self, guint node, ScopeWay way)
{
  return self->starts[way][node + 1] - self->starts[way][node];
}

static inline guint
scope_digraph_get_link (const ScopeDigraph *self, guint node, ScopeWay way, guint i)
{
  return self->by_node[way][self->starts[way][node] + i];
}

static inline guint
scope_digraph_get_next (const ScopeDigraph *self, guint node, ScopeWay way, guint i)
{
  const ScopeLink *link = &self->links[scope_digraph_get_link (self, node, way, i)];

  return way == SCOPE_UP ? link->parent : link->child;
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScopeDigraph, scope_digraph_free)
