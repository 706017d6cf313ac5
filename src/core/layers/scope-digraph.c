#include "core/layers/scope-digraph.h"

static void
index_links (ScopeDigraph *self, ScopeWay way)
{
  guint *starts = self->starts[way] = g_new0 (guint, self->n_nodes + 2);

  self->by_node[way] = g_new0 (guint, self->n_links + 1);

  for (guint l = 0; l < self->n_links; l++)
    starts[(way == SCOPE_UP ? self->links[l].child : self->links[l].parent) + 2]++;
  for (guint node = 0; node < self->n_nodes; node++)
    starts[node + 2] += starts[node + 1];
  for (guint l = 0; l < self->n_links; l++)
    self->by_node[way]
                 [starts[(way == SCOPE_UP ? self->links[l].child : self->links[l].parent) + 1]++] =
        l;
}

ScopeDigraph *
scope_digraph_new (guint n_nodes, const ScopeLink *links, guint n_links)
{
  ScopeDigraph *self = g_new0 (ScopeDigraph, 1);

  self->n_nodes = n_nodes;
  self->n_links = n_links;
  self->links = g_new0 (ScopeLink, n_links + 1);
  for (guint l = 0; l < n_links; l++)
    self->links[l] = links[l];

  index_links (self, SCOPE_UP);
  index_links (self, SCOPE_DOWN);
  return self;
}

void
scope_digraph_free (ScopeDigraph *self)
{
  for (guint way = 0; way < 2; way++)
    {
      g_free (self->starts[way]);
      g_free (self->by_node[way]);
    }

  g_free (self->links);
  g_free (self);
}

gboolean *
scope_digraph_find_cycles (const ScopeDigraph *self)
{
  enum
  {
    UNSEEN,
    OPEN,
    DONE
  };
  gboolean *closing = g_new0 (gboolean, self->n_links + 1);
  g_autofree guint8 *states = g_new0 (guint8, self->n_nodes);
  g_autofree guint *n_followed = g_new0 (guint, self->n_nodes);
  g_autofree guint *path = g_new (guint, self->n_nodes);

  /* From the roots first, and then from whatever only a cycle leads to. */
  for (guint turn = 0; turn < 2 * self->n_nodes; turn++)
    {
      guint start = turn % self->n_nodes;
      guint depth = 0;

      if (states[start] == UNSEEN &&
          (turn >= self->n_nodes || scope_digraph_count (self, start, SCOPE_UP) == 0))
        path[depth++] = start;

      while (depth > 0)
        {
          guint node = path[depth - 1];
          guint link;

          states[node] = n_followed[node] < scope_digraph_count (self, node, SCOPE_DOWN) ? OPEN
                                                                                         : DONE;
          if (states[node] == DONE)
            {
              depth--;
              continue;
            }

          link = scope_digraph_get_link (self, node, SCOPE_DOWN, n_followed[node]++);
          closing[link] = states[self->links[link].child] == OPEN;
          if (states[self->links[link].child] == UNSEEN)
            path[depth++] = self->links[link].child;
        }
    }

  return closing;
}

guint *
scope_digraph_sort (const ScopeDigraph *self)
{
  g_autofree guint *n_placed_parents = g_new0 (guint, self->n_nodes);
  guint *order = g_new0 (guint, self->n_nodes + 1);
  guint n = 0;

  for (guint node = 0; node < self->n_nodes; node++)
    if (scope_digraph_count (self, node, SCOPE_UP) == 0)
      order[n++] = node;

  for (guint next = 0; next < n; next++)
    for (guint i = 0; i < scope_digraph_count (self, order[next], SCOPE_DOWN); i++)
      {
        guint child = scope_digraph_get_next (self, order[next], SCOPE_DOWN, i);

        if (++n_placed_parents[child] == scope_digraph_count (self, child, SCOPE_UP))
          order[n++] = child;
      }

  g_assert (n == self->n_nodes);
  return order;
}

guint *
scope_digraph_rank (const ScopeDigraph *self)
{
  g_autofree guint *order = scope_digraph_sort (self);
  guint *ranks = g_new0 (guint, self->n_nodes + 1);

  for (const guint *node = order; node < order + self->n_nodes; node++)
    for (guint i = 0; i < scope_digraph_count (self, *node, SCOPE_UP); i++)
      ranks[*node] = MAX (ranks[*node],
                          ranks[scope_digraph_get_next (self, *node, SCOPE_UP, i)] + 1);
  return ranks;
}

void
scope_digraph_spread (const ScopeDigraph *self, ScopeWay way, guint n_steps, gboolean *flags)
{
  g_autofree guint *queue = g_new (guint, self->n_nodes);
  guint n = 0;

  for (guint node = 0; node < self->n_nodes; node++)
    if (flags[node])
      queue[n++] = node;

  for (guint step = 0, next = 0; step < n_steps && next < n; step++)
    for (guint end = n; next < end; next++)
      for (guint i = 0; i < scope_digraph_count (self, queue[next], way); i++)
        {
          guint other = scope_digraph_get_next (self, queue[next], way, i);

          if (!flags[other])
            queue[n++] = other;
          flags[other] = TRUE;
        }
}
