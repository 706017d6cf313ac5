/* A first ordering. Sweeps over the layers move a point only as far as its
 * neighbours, and a long link drags, so they cannot find the order of a large
 * graph's main parts. That is settled first, on the nodes alone. */

#include "core/layers/scope-layered-graph.h"

#define N_GATHERINGS 24
#define N_AVERAGINGS 4

/* Numbers the nodes depth first, taking children in a random order. A tree comes out without
 * crossings. */
static void
walk (const ScopeDigraph *graph, GRand *rand, double *xs)
{
  g_autoptr (GArray) stack = g_array_new (FALSE, FALSE, sizeof (guint));
  g_autofree guint *n_met = g_new0 (guint, graph->n_nodes);
  guint n_seen = 0;

  for (guint node = graph->n_nodes; node-- > 0;)
    if (scope_digraph_count (graph, node, SCOPE_UP) == 0)
      g_array_append_val (stack, node);

  while (stack->len > 0)
    {
      guint node = g_array_index (stack, guint, stack->len - 1);
      guint base = stack->len - 1;

      g_array_set_size (stack, base);
      xs[node] = n_seen++;

      for (guint i = 0; i < scope_digraph_count (graph, node, SCOPE_DOWN); i++)
        {
          guint child = scope_digraph_get_next (graph, node, SCOPE_DOWN, i);
          guint at;

          if (n_met[child]++ > 0)
            continue;

          g_array_append_val (stack, child);
          at = base + scope_random_index (rand, stack->len - base);
          SCOPE_SWAP (guint, g_array_index (stack, guint, at),
                      g_array_index (stack, guint, stack->len - 1));
        }
    }
}

static double
average_neighbours (const ScopeDigraph *graph, const double *xs, guint node)
{
  double sum = xs[node] / 8;
  double count = 1 / 8.0;

  for (guint way = 0; way < 2; way++)
    for (guint i = 0; i < scope_digraph_count (graph, node, way); i++)
      {
        sum += xs[scope_digraph_get_next (graph, node, way, i)];
        count++;
      }

  return sum / count;
}

/* Draws linked nodes together, and spreads all out evenly again, over and over (after Koren 2005).
 */
static void
gather (const ScopeDigraph *graph, double *xs)
{
  g_autofree guint *sorted = scope_digraph_sort (graph);
  g_autofree guint *by_x = scope_indices_new (graph->n_nodes);
  guint n = graph->n_nodes;

  for (guint round = 0; round < N_GATHERINGS; round++)
    {
      for (guint pass = 0; pass < N_AVERAGINGS; pass++)
        for (guint i = 0; i < n; i++)
          {
            guint node = sorted[pass % 2 == 0 ? n - 1 - i : i];

            xs[node] = average_neighbours (graph, xs, node);
          }

      scope_indices_sort (by_x, n, scope_indices_compare_keys, xs);
      for (guint i = 0; i < n; i++)
        xs[by_x[i]] = i;
    }
}

static void
interpolate_bends (const ScopeLayeredGraph *layered, double *xs)
{
  for (guint l = 0; l < layered->graph->n_links; l++)
    {
      ScopeLink link = layered->graph->links[l];
      guint span = layered->layers[link.child] - layered->layers[link.parent];

      for (guint i = 1; i < span; i++)
        xs[layered->first_bends[l] + i - 1] = xs[link.parent] +
                                              (xs[link.child] - xs[link.parent]) * i / span;
    }
}

/* Points with no neighbour that way stay beside the point before them. */
static void
sort_by_barycentres (ScopeLayerOrder *self,
                     const ScopeLayeredGraph *layered,
                     guint layer,
                     ScopeWay way,
                     double *keys)
{
  double key = -1;

  for (guint at = layered->layer_starts[layer]; at < layered->layer_starts[layer + 1]; at++)
    {
      guint point = self->points[at];
      guint start = layered->starts[way][point];
      guint end = layered->starts[way][point + 1];
      double sum = 0;

      for (guint i = start; i < end; i++)
        sum += self->places[layered->neighbours[way][i]];
      keys[point] = key = end > start ? sum / (end - start) : key;
    }

  scope_layer_order_sort_layer (self, layered, layer, keys);
}

ScopeLayerOrder *
scope_layer_order_start (const ScopeLayeredGraph *layered, GRand *rand, guint n_sweeps)
{
  g_autofree double *keys = g_new0 (double, layered->n_points);
  g_autoptr (ScopeLayerOrder) order = NULL;
  ScopeLayerOrder *best;

  walk (layered->graph, rand, keys);
  if (layered->graph->n_links >= layered->graph->n_nodes)
    gather (layered->graph, keys);
  interpolate_bends (layered, keys);

  order = scope_layer_order_new (layered, keys);
  scope_layer_order_count (order, layered);
  best = scope_layer_order_copy (order, layered);

  for (guint sweep = 0; sweep < n_sweeps && best->n_crossings > 0; sweep++)
    {
      for (guint i = 1; i < layered->n_layers; i++)
        sort_by_barycentres (order, layered, sweep % 2 == 0 ? i : layered->n_layers - 1 - i,
                             sweep % 2 == 0 ? SCOPE_UP : SCOPE_DOWN, keys);

      if (scope_layer_order_count (order, layered) < best->n_crossings)
        {
          scope_layer_order_free (best);
          best = scope_layer_order_copy (order, layered);
        }
    }

  return best;
}
