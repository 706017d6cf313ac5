#include "core/ontology/scope-subgraph.h"

#include <stdlib.h>

#include "core/util/scope-union-find.h"

/* An indirect link that another path repeats is dropped, if that shows within so many steps. */
#define MOST_STEPS_A_NODE 2000

typedef struct
{
  GArray *terms;
  GArray *links;
  GArray *relations;
  guint *nodes; /* for each node of the graph that is being cut down */
} Builder;

/* `terms` is NULL if the nodes are entities themselves. */
static Builder
builder_make (guint n_nodes, const guint *terms, const gboolean *kept)
{
  Builder builder = {
    g_array_new (FALSE, FALSE, sizeof (guint)),
    g_array_new (FALSE, FALSE, sizeof (ScopeLink)),
    g_array_new (FALSE, FALSE, sizeof (guint)),
    g_new0 (guint, n_nodes + 1),
  };

  for (guint node = 0; node < n_nodes; node++)
    {
      builder.nodes[node] = kept[node] ? builder.terms->len : SCOPE_NONE;
      if (kept[node])
        g_array_append_vals (builder.terms, terms != NULL ? &terms[node] : &node, 1);
    }

  return builder;
}

static void
builder_link (Builder *builder, ScopeLink old, guint relation)
{
  ScopeLink link = { builder->nodes[old.child], builder->nodes[old.parent] };

  if (link.child == SCOPE_NONE || link.parent == SCOPE_NONE)
    return;

  g_array_append_val (builder->links, link);
  g_array_append_val (builder->relations, relation);
}

static ScopeDigraph *
builder_to_graph (const Builder *builder)
{
  return scope_digraph_new (builder->terms->len, (gpointer) builder->links->data,
                            builder->links->len);
}

/* Drops the links that are flagged, and returns their number. */
static guint
builder_drop_links (Builder *builder, const gboolean *dropped)
{
  guint n_before = builder->links->len;
  guint n = 0;

  for (guint l = 0; l < n_before; l++)
    if (!dropped[l])
      {
        g_array_index (builder->links, ScopeLink, n) = g_array_index (builder->links, ScopeLink, l);
        g_array_index (builder->relations, guint, n++) = g_array_index (builder->relations, guint,
                                                                        l);
      }

  g_array_set_size (builder->links, n);
  return n_before - n;
}

static ScopeSubgraph *
builder_end (Builder *builder, guint n_cut)
{
  ScopeSubgraph *self = g_atomic_rc_box_new0 (ScopeSubgraph);

  self->graph = builder_to_graph (builder);
  self->terms = (gpointer) g_array_free (builder->terms, FALSE);
  self->relations = (gpointer) g_array_free (builder->relations, FALSE);
  self->n_cut = n_cut;
  g_array_unref (builder->links);
  g_free (builder->nodes);
  return self;
}

ScopeSubgraph *
scope_subgraph_new (const ScopeOntology *ontology,
                    const gboolean *entities,
                    const char *const *relations)
{
  Builder builder = builder_make (ontology->entities->len, NULL, entities);
  g_autoptr (ScopeDigraph) with_cycles = NULL;
  g_autofree gboolean *closing = NULL;

  for (guint l = 0; l < ontology->graph->n_links; l++)
    if (g_strv_contains (relations,
                         scope_ontology_get (ontology, ontology->relations[l])->short_name))
      builder_link (&builder, ontology->graph->links[l], ontology->relations[l]);

  with_cycles = builder_to_graph (&builder);
  closing = scope_digraph_find_cycles (with_cycles);
  return builder_end (&builder, builder_drop_links (&builder, closing));
}

/* From the top down, each removed node learns its nearest kept ancestors, and hands them on. */
static void
join_through_removed (const ScopeDigraph *graph, const gboolean *kept, Builder *builder)
{
  g_autofree guint *order = scope_digraph_sort (graph);
  g_autofree guint *seen_by = g_new0 (guint, graph->n_nodes);
  g_autofree guint *starts = g_new0 (guint, graph->n_nodes);
  g_autofree guint *ends = g_new0 (guint, graph->n_nodes);
  g_autoptr (GArray) nearest = g_array_new (FALSE, FALSE, sizeof (guint));

  for (const guint *node = order; node < order + graph->n_nodes; node++)
    {
      guint n_parents = scope_digraph_count (graph, *node, SCOPE_UP);

      starts[*node] = nearest->len;
      if (kept[*node])
        g_array_append_val (nearest, *node);
      for (guint i = 0; kept[*node] && i < n_parents; i++)
        seen_by[scope_digraph_get_next (graph, *node, SCOPE_UP, i)] = *node + 1;

      for (guint i = 0; i < n_parents; i++)
        {
          guint parent = scope_digraph_get_next (graph, *node, SCOPE_UP, i);

          for (guint j = starts[parent]; j < ends[parent]; j++)
            {
              guint ancestor = g_array_index (nearest, guint, j);

              if (seen_by[ancestor] == *node + 1)
                continue;

              seen_by[ancestor] = *node + 1;
              if (kept[*node])
                builder_link (builder, (ScopeLink){ *node, ancestor }, SCOPE_INDIRECT);
              else
                g_array_append_val (nearest, ancestor);
            }
        }

      ends[*node] = nearest->len;
    }
}

static void
drop_repeated_paths (Builder *builder)
{
  g_autoptr (ScopeDigraph) graph = builder_to_graph (builder);
  g_autofree gboolean *repeated = g_new0 (gboolean, graph->n_links + 1);
  g_autofree guint *above = g_new0 (guint, graph->n_nodes + 1);
  g_autoptr (GArray) queue = g_array_new (FALSE, FALSE, sizeof (guint));

  for (guint node = 0; node < graph->n_nodes; node++)
    {
      guint n_parents = scope_digraph_count (graph, node, SCOPE_UP);

      g_array_set_size (queue, 0);
      for (guint i = 0; n_parents > 1 && i < n_parents; i++)
        g_array_append_vals (queue, &(guint){ scope_digraph_get_next (graph, node, SCOPE_UP, i) },
                             1);

      for (guint next = 0; next < MIN (queue->len, MOST_STEPS_A_NODE); next++)
        for (guint i = 0;
             i < scope_digraph_count (graph, g_array_index (queue, guint, next), SCOPE_UP); i++)
          {
            guint ancestor = scope_digraph_get_next (graph, g_array_index (queue, guint, next),
                                                     SCOPE_UP, i);

            if (above[ancestor] != node + 1)
              g_array_append_val (queue, ancestor);
            above[ancestor] = node + 1;
          }

      for (guint i = 0; i < n_parents; i++)
        {
          guint link = scope_digraph_get_link (graph, node, SCOPE_UP, i);

          repeated[link] = g_array_index (builder->relations, guint, link) == SCOPE_INDIRECT &&
                           above[graph->links[link].parent] == node + 1;
        }
    }

  builder_drop_links (builder, repeated);
}

ScopeSubgraph *
scope_subgraph_keep (const ScopeSubgraph *self, const gboolean *nodes, gboolean joined)
{
  Builder builder = builder_make (self->graph->n_nodes, self->terms, nodes);

  for (guint l = 0; l < self->graph->n_links; l++)
    builder_link (&builder, self->graph->links[l], self->relations[l]);

  if (joined)
    {
      join_through_removed (self->graph, nodes, &builder);
      drop_repeated_paths (&builder);
    }

  return builder_end (&builder, self->n_cut);
}

/* The deepest come first, so that terms are joined by the most specific ancestor that they have. */
static guint *
sort_upwards (const ScopeDigraph *graph)
{
  g_autofree guint *layers = scope_digraph_rank (graph);
  g_autofree double *keys = g_new0 (double, graph->n_nodes + 1);
  guint *order = scope_indices_new (graph->n_nodes);

  for (guint node = 0; node < graph->n_nodes; node++)
    keys[node] = -(double) layers[node];
  scope_indices_sort (order, graph->n_nodes, scope_indices_compare_keys, keys);
  return order;
}

/* Groups of joined nodes are kept by union-find. All that is flagged under a node is in one group
 * once that node has been seen, so `below` needs only one of them for each. */
void
scope_subgraph_flag_junctions (const ScopeSubgraph *self, gboolean *nodes)
{
  const ScopeDigraph *graph = self->graph;
  g_autofree guint *order = sort_upwards (graph);
  g_autofree guint *leaders = scope_indices_new (graph->n_nodes);
  g_autofree guint *below = g_new0 (guint, graph->n_nodes + 1);

  for (const guint *node = order; node < order + graph->n_nodes; node++)
    {
      guint group = nodes[*node] ? *node : SCOPE_NONE;

      for (guint i = 0; i < scope_digraph_count (graph, *node, SCOPE_DOWN); i++)
        {
          guint other = below[scope_digraph_get_next (graph, *node, SCOPE_DOWN, i)];

          if (other == SCOPE_NONE)
            continue;

          other = scope_union_find_root (leaders, other);
          if (group == SCOPE_NONE)
            group = other;
          nodes[*node] |= other != group;
          leaders[other] = group;
        }

      below[*node] = group;
    }
}

ScopeSubgraph *
scope_subgraph_ref (ScopeSubgraph *self)
{
  return g_atomic_rc_box_acquire (self);
}

static void
clear_subgraph (gpointer data)
{
  ScopeSubgraph *self = data;

  scope_digraph_free (self->graph);
  g_free (self->terms);
  g_free (self->relations);
}

void
scope_subgraph_unref (ScopeSubgraph *self)
{
  g_atomic_rc_box_release_full (self, clear_subgraph);
}

guint
scope_subgraph_find (const ScopeSubgraph *self, guint entity)
{
  const guint *found = self->graph->n_nodes > 0
                           ? bsearch (&entity, self->terms, self->graph->n_nodes, sizeof entity,
                                      scope_indices_compare)
                           : NULL;

  return found != NULL ? (guint) (found - self->terms) : SCOPE_NONE;
}
