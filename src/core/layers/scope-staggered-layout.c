#include "core/layers/scope-staggered-layout.h"

#define N_SWEEPS 40

/* Less than the least distance between two points of a layer. */
#define NUDGE 0.01

/* In the layer of one of its ends, a link keeps beside its fellows, in the order in which they
 * leave that layer. */
static double
get_bend_key (const ScopeDagLayout *layout, const ScopeDigraph *graph, guint link, guint layer)
{
  guint toward = layer;

  if (layer == layout->layers[graph->links[link].parent])
    toward = layer + 1;
  else if (layer == layout->layers[graph->links[link].child])
    toward = layer - 1;

  return scope_dag_layout_get_link_x (layout, graph, link, layer) +
         NUDGE * scope_dag_layout_get_link_x (layout, graph, link, toward) / layout->width;
}

ScopeDagLayout *
scope_staggered_layout_new (const ScopeDagLayout *layout,
                            const ScopeDigraph *graph,
                            const guint *rows,
                            const ScopeLayerRoom *room)
{
  g_autoptr (ScopeLayeredGraph) layered = scope_layered_graph_new_with_layers (graph, rows, NULL);
  g_autoptr (ScopeLayerOrder) order = NULL;
  g_autofree guint *layers_of_rows = NULL;
  g_autofree double *keys = NULL;

  if (layered == NULL)
    return NULL;

  layers_of_rows = g_new0 (guint, layered->n_layers);
  keys = g_new0 (double, layered->n_points);
  for (guint node = 0; node < graph->n_nodes; node++)
    {
      layers_of_rows[rows[node]] = layout->layers[node];
      keys[node] = layout->xs[node];
    }

  for (guint link = 0; link < graph->n_links; link++)
    {
      guint bend = layered->first_bends[link];

      for (guint row = rows[graph->links[link].parent] + 1; row < rows[graph->links[link].child];
           row++)
        keys[bend++] = get_bend_key (layout, graph, link, layers_of_rows[row]);
    }

  order = scope_layer_order_new (layered, keys);
  return scope_layer_order_finish (order, layered, room, N_SWEEPS);
}
