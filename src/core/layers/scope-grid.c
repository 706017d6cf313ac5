#include "core/layers/scope-grid.h"

#include <glib/gi18n.h>
#include <string.h>

#include "core/util/scope-error.h"
#include "core/util/scope-format.h"

static GArray *
cut_links (ScopeGrid *self)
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
index_points (ScopeGrid *self)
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

ScopeGrid *
scope_grid_new (const ScopeDigraph *graph, GError **error)
{
  g_autoptr (ScopeGrid) self = g_new0 (ScopeGrid, 1);
  guint64 n_points = graph->n_nodes;

  self->graph = graph;
  self->layers = scope_digraph_rank (graph);

  for (guint node = 0; node < graph->n_nodes; node++)
    self->n_layers = MAX (self->n_layers, self->layers[node] + 1);
  for (guint l = 0; l < graph->n_links; l++)
    n_points += self->layers[graph->links[l].child] - self->layers[graph->links[l].parent] - 1;

  if (n_points > SCOPE_LAYOUT_MAX_POINTS)
    {
      g_set_error (error, SCOPE_ERROR, SCOPE_ERROR_LIMIT,
                   _ ("The graph would need more than %s points. Keep fewer terms or relations."),
                   scope_format_size (SCOPE_LAYOUT_MAX_POINTS).text);
      return NULL;
    }

  self->layers = g_renew (guint, self->layers, n_points);
  self->first_bends = g_new (guint, graph->n_links + 1);
  index_points (self);
  return g_steal_pointer (&self);
}

void
scope_grid_free (ScopeGrid *self)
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
scope_ordering_sort_layer (ScopeOrdering *self,
                           const ScopeGrid *grid,
                           guint layer,
                           const double *keys)
{
  guint *points = self->points + grid->layer_starts[layer];
  guint n = scope_grid_get_width (grid, layer);

  scope_indices_sort (points, n, scope_indices_compare_keys, keys);
  for (guint place = 0; place < n; place++)
    self->places[points[place]] = place;
}

ScopeOrdering *
scope_ordering_new (const ScopeGrid *grid, const double *keys)
{
  g_autofree guint *next = g_memdup2 (grid->layer_starts, grid->n_layers * sizeof *next);
  ScopeOrdering *self = g_new0 (ScopeOrdering, 1);

  self->points = g_new0 (guint, grid->n_points);
  self->places = g_new0 (guint, grid->n_points);

  for (guint point = 0; point < grid->n_points; point++)
    self->points[next[grid->layers[point]]++] = point;
  for (guint layer = 0; layer < grid->n_layers; layer++)
    scope_ordering_sort_layer (self, grid, layer, keys);
  return self;
}

ScopeOrdering *
scope_ordering_copy (const ScopeOrdering *self, const ScopeGrid *grid)
{
  ScopeOrdering *copy = g_memdup2 (self, sizeof *self);

  copy->points = g_memdup2 (self->points, grid->n_points * sizeof *self->points);
  copy->places = g_memdup2 (self->places, grid->n_points * sizeof *self->places);
  return copy;
}

void
scope_ordering_free (ScopeOrdering *self)
{
  g_free (self->points);
  g_free (self->places);
  g_free (self);
}

/* From right to left, each link crosses the earlier ones that end further left.
 * `tree` is a Fenwick tree over the places in the layer below. */
static guint64
count_below (const ScopeOrdering *self, const ScopeGrid *grid, guint layer, guint *tree)
{
  const guint *starts = grid->starts[SCOPE_DOWN];
  guint width = scope_grid_get_width (grid, layer + 1);
  guint64 n_crossings = 0;

  memset (tree, 0, (width + 1) * sizeof *tree);

  for (guint at = grid->layer_starts[layer + 1]; at-- > grid->layer_starts[layer];)
    {
      guint point = self->points[at];

      for (guint i = starts[point]; i < starts[point + 1]; i++)
        for (guint node = self->places[grid->neighbours[SCOPE_DOWN][i]]; node > 0; node &= node - 1)
          n_crossings += tree[node];

      for (guint i = starts[point]; i < starts[point + 1]; i++)
        for (guint node = self->places[grid->neighbours[SCOPE_DOWN][i]] + 1; node <= width;
             node += node & -node)
          tree[node]++;
    }

  return n_crossings;
}

guint64
scope_ordering_count (ScopeOrdering *self, const ScopeGrid *grid)
{
  g_autofree guint *tree = g_new (guint, grid->n_points + 1);

  self->n_crossings = 0;
  for (guint layer = 0; layer + 1 < grid->n_layers; layer++)
    self->n_crossings += count_below (self, grid, layer, tree);
  return self->n_crossings;
}
