/* Horizontal places. Each layer in turn goes as near as it can, in least squares,
 * to the weighted means of its points' neighbours while keeping its order and
 * spacing. That is isotonic regression, exact in linear time by pooling adjacent
 * violators (Ayer et al. 1955). Parents come to stand over their children, and
 * the heavy pieces of a long link pull it straight. */

#include "core/layers/scope-layered-graph.h"

#include <math.h>

/* By how many of a piece's ends are bends. */
static const double piece_weights[] = { 1, 1.5, 30 };

typedef struct
{
  double sum;
  double weight;
  guint end;
} Pool;

/* Half the room that a point takes. */
static double
get_reach (const ScopeLayeredGraph *layered, const ScopeLayerRoom *room, guint point)
{
  if (point >= layered->graph->n_nodes)
    return room->bend_width / 2;
  return room->node_widths != NULL ? room->node_widths[point] / 2 : 0.5;
}

/* A node minds its children more than its parents. */
static Pool
pull (const ScopeLayeredGraph *layered, const double *xs, guint point, double parent_share)
{
  Pool pool = { xs[point] * 1e-3, 1e-3 };
  guint n_nodes = layered->graph->n_nodes;

  for (guint way = 0; way < 2; way++)
    for (guint i = layered->starts[way][point]; i < layered->starts[way][point + 1]; i++)
      {
        guint other = layered->neighbours[way][i];
        double weight = piece_weights[(point >= n_nodes) + (other >= n_nodes)] *
                        (way == SCOPE_UP && point < n_nodes ? parent_share : 1);

        pool.sum += weight * xs[other];
        pool.weight += weight;
      }

  return pool;
}

static void
place_layer (const ScopeLayeredGraph *layered,
             const ScopeLayerRoom *room,
             const guint *points,
             guint n,
             const double *packed,
             double parent_share,
             Pool *pools,
             double *xs)
{
  double half_width = get_reach (layered, room, points[n - 1]) + packed[points[n - 1]];
  double play = fmax (room->most_width / 2 - half_width, 0);
  guint n_pools = 0;

  for (guint i = 0; i < n; i++)
    {
      Pool pool = pull (layered, xs, points[i], parent_share);

      pool.sum -= pool.weight * packed[points[i]];
      pool.end = i + 1;

      for (; n_pools > 0 &&
             pools[n_pools - 1].sum * pool.weight > pool.sum * pools[n_pools - 1].weight;
           n_pools--)
        {
          pool.sum += pools[n_pools - 1].sum;
          pool.weight += pools[n_pools - 1].weight;
        }

      pools[n_pools++] = pool;
    }

  for (guint p = 0, i = 0; p < n_pools; p++)
    for (; i < pools[p].end; i++)
      xs[points[i]] = CLAMP (pools[p].sum / pools[p].weight, -play, play) + packed[points[i]];
}

/* Puts the points of each layer side by side, centred on 0. */
static double *
pack (const ScopeLayerOrder *self, const ScopeLayeredGraph *layered, const ScopeLayerRoom *room)
{
  double *packed = g_new0 (double, layered->n_points);

  for (guint layer = 0; layer < layered->n_layers; layer++)
    {
      double x = 0;

      for (guint at = layered->layer_starts[layer]; at < layered->layer_starts[layer + 1]; at++)
        {
          packed[self->points[at]] = x + get_reach (layered, room, self->points[at]);
          x += 2 * get_reach (layered, room, self->points[at]);
        }

      for (guint at = layered->layer_starts[layer]; at < layered->layer_starts[layer + 1]; at++)
        packed[self->points[at]] -= x / 2;
    }

  return packed;
}

double *
scope_layer_order_place (const ScopeLayerOrder *self,
                         const ScopeLayeredGraph *layered,
                         const ScopeLayerRoom *room,
                         guint n_sweeps)
{
  g_autofree double *packed = pack (self, layered, room);
  g_autofree Pool *pools = g_new0 (Pool, layered->n_points);
  double *xs = g_memdup2 (packed, layered->n_points * sizeof *packed);
  double left = G_MAXDOUBLE;

  /* The last sweep goes up, and heeds little but the children. */
  for (guint sweep = n_sweeps; sweep-- > 0;)
    for (guint i = 0; i < layered->n_layers; i++)
      {
        guint layer = sweep % 2 == 0 ? layered->n_layers - 1 - i : i;

        place_layer (layered, room, self->points + layered->layer_starts[layer],
                     scope_layered_graph_get_width (layered, layer), packed, sweep == 0 ? 0.1 : 0.5,
                     pools, xs);
      }

  for (guint point = 0; point < layered->n_points; point++)
    left = MIN (left, xs[point] - get_reach (layered, room, point));
  for (guint point = 0; point < layered->n_points; point++)
    xs[point] = round ((xs[point] - left) * 4096) / 4096;
  return xs;
}
