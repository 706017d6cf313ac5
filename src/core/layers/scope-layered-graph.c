#include "core/layers/scope-layered-graph.h"

#include <glib/gi18n.h>
#include <string.h>

#include "core/util/scope-error.h"
#include "core/util/scope-format.h"

static GArray *
cut_links (ScopeLayeredGraph *self)
{
  const ScopeDigraph *graph = self->graph;
  GArray *pieces = g_array_new (FALSE, FALSE, sizeof (ScopeLink));

  self->n_points = graph->n_nodes;

  for (guint l = 0; l < graph->n_links; l++)
    {
      ScopeLink piece = { .parent = graph->links[l].parent };

      self->first_bends[l] = self->n_points;

      for (guint layer = self->layers[piece.parent] + 1;
           layer < self->layers[graph->links[l].child]; layer++)
        {
          piece.child = self->n_points++;
          self->layers[piece.child] = layer;
          g_array_append_val (pieces, piece);
          piece.parent = piece.child;
        }

      piece.child = graph->links[l].child;
      g_array_append_val (pieces, piece);
    }

  return pieces;
}

static void
index_points (ScopeLayeredGraph *self)
{
  g_autoptr (GArray) pieces = cut_links (self);
  g_autoptr (ScopeDigraph) proper = scope_digraph_new (self->n_points, (gpointer) pieces->data,
                                                       pieces->len);

  for (guint way = 0; way < 2; way++)
    {
      self->starts[way] = g_steal_pointer (&proper->starts[way]);
      self->neighbours[way] = g_steal_pointer (&proper->by_node[way]);

      for (guint *link = self->neighbours[way]; link < self->neighbours[way] + pieces->len; link++)
        *link = way == SCOPE_UP ? proper->links[*link].parent : proper->links[*link].child;
    }

  self->layer_starts = g_new0 (guint, self->n_layers + 1);
  for (guint point = 0; point < self->n_points; point++)
    self->layer_starts[self->layers[point] + 1]++;
  for (guint layer = 0; layer < self->n_layers; layer++)
    self->layer_starts[layer + 1] += self->layer_starts[layer];
}

ScopeLayeredGraph *
scope_layered_graph_new (const ScopeDigraph *graph, GError **error)
{
  g_autofree guint *layers = scope_digraph_rank (graph);

  return scope_layered_graph_new_with_layers (graph, layers, error);
}

ScopeLayeredGraph *
scope_layered_graph_new_with_layers (const ScopeDigraph *graph, const guint *layers, GError **error)
{
  g_autoptr (ScopeLayeredGraph) self = g_new0 (ScopeLayeredGraph, 1);
  guint64 n_points = graph->n_nodes;

  self->graph = graph;
  self->layers = g_memdup2 (layers, graph->n_nodes * sizeof *layers);

  for (guint node = 0; node < graph->n_nodes; node++)
    self->n_layers = MAX (self->n_layers, self->layers[node] + 1);
  for (guint l = 0; l < graph->n_links; l++)
    n_points += self->layers[graph->links[l].child] - self->layers[graph->links[l].parent] - 1;

  if (n_points > SCOPE_DAG_LAYOUT_MAX_POINTS)
    {
      g_set_error (error, SCOPE_ERROR, SCOPE_ERROR_LIMIT,
                   _ ("The graph would need more than %s points. Keep fewer terms or relations."),
                   scope_format_size (SCOPE_DAG_LAYOUT_MAX_POINTS).text);
      return NULL;
    }

  self->layers = g_renew (guint, self->layers, n_points);
  self->first_bends = g_new (guint, graph->n_links + 1);
  index_points (self);
  return g_steal_pointer (&self);
}

void
scope_layered_graph_free (ScopeLayeredGraph *self)
{
  for (guint way = 0; way < 2; way++)
    {
      g_free (self->starts[way]);
      g_free (self->neighbours[way]);
    }

  g_free (self->layers);
  g_free (self->layer_starts);
  g_free (self->first_bends);
  g_free (self);
}

void
scope_layer_order_sort_layer (ScopeLayerOrder *self,
                              const ScopeLayeredGraph *layered,
                              guint layer,
                              const double *keys)
{
  guint *points = self->points + layered->layer_starts[layer];
  guint n = scope_layered_graph_get_width (layered, layer);

  scope_indices_sort (points, n, scope_indices_compare_keys, keys);
  for (guint place = 0; place < n; place++)
    self->places[points[place]] = place;
}

ScopeLayerOrder *
scope_layer_order_new (const ScopeLayeredGraph *layered, const double *keys)
{
  g_autofree guint *next = g_memdup2 (layered->layer_starts, layered->n_layers * sizeof *next);
  ScopeLayerOrder *self = g_new0 (ScopeLayerOrder, 1);

  self->points = g_new0 (guint, layered->n_points);
  self->places = g_new0 (guint, layered->n_points);

  for (guint point = 0; point < layered->n_points; point++)
    self->points[next[layered->layers[point]]++] = point;
  for (guint layer = 0; layer < layered->n_layers; layer++)
    scope_layer_order_sort_layer (self, layered, layer, keys);
  return self;
}

ScopeLayerOrder *
scope_layer_order_copy (const ScopeLayerOrder *self, const ScopeLayeredGraph *layered)
{
  ScopeLayerOrder *copy = g_memdup2 (self, sizeof *self);

  copy->points = g_memdup2 (self->points, layered->n_points * sizeof *self->points);
  copy->places = g_memdup2 (self->places, layered->n_points * sizeof *self->places);
  return copy;
}

void
scope_layer_order_free (ScopeLayerOrder *self)
{
  g_free (self->points);
  g_free (self->places);
  g_free (self);
}

/* From right to left, each link crosses the earlier ones that end further left.
 * `tree` is a Fenwick tree over the places in the layer below. */
static guint64
count_below (const ScopeLayerOrder *self,
             const ScopeLayeredGraph *layered,
             guint layer,
             guint *tree)
{
  const guint *starts = layered->starts[SCOPE_DOWN];
  guint width = scope_layered_graph_get_width (layered, layer + 1);
  guint64 n_crossings = 0;

  memset (tree, 0, (width + 1) * sizeof *tree);

  for (guint at = layered->layer_starts[layer + 1]; at-- > layered->layer_starts[layer];)
    {
      guint point = self->points[at];

      for (guint i = starts[point]; i < starts[point + 1]; i++)
        for (guint node = self->places[layered->neighbours[SCOPE_DOWN][i]]; node > 0;
             node &= node - 1)
          n_crossings += tree[node];

      for (guint i = starts[point]; i < starts[point + 1]; i++)
        for (guint node = self->places[layered->neighbours[SCOPE_DOWN][i]] + 1; node <= width;
             node += node & -node)
          tree[node]++;
    }

  return n_crossings;
}

guint64
scope_layer_order_count (ScopeLayerOrder *self, const ScopeLayeredGraph *layered)
{
  g_autofree guint *tree = g_new (guint, layered->n_points + 1);

  self->n_crossings = 0;
  for (guint layer = 0; layer + 1 < layered->n_layers; layer++)
    self->n_crossings += count_below (self, layered, layer, tree);
  return self->n_crossings;
}
