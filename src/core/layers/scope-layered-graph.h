#pragma once

#include "core/layers/scope-dag-layout.h"

/* A graph whose links all join neighbouring layers: the nodes, and after them a
 * point for each layer that a long link crosses. */
typedef struct
{
  const ScopeDigraph *graph;
  guint n_points;
  guint n_layers;
  guint *layers;       /* of each point */
  guint *layer_starts; /* in an ordering's `points` */
  guint *first_bends;  /* of each link */

  /* A point's neighbours one way, as in a digraph. */
  guint *starts[2];
  guint *neighbours[2];
} ScopeLayeredGraph;

/* The order of the points in every layer. */
typedef struct
{
  guint *points; /* layer after layer, left to right */
  guint *places; /* of each point within its layer */
  guint64 n_crossings;
} ScopeLayerOrder;

ScopeLayeredGraph *scope_layered_graph_new (const ScopeDigraph *graph, GError **error);

/* The same with the nodes in layers of the caller's choice, each below all of its parents. */
ScopeLayeredGraph *scope_layered_graph_new_with_layers (const ScopeDigraph *graph,
                                                        const guint *layers,
                                                        GError **error);
void scope_layered_graph_free (ScopeLayeredGraph *self);

static inline guint
scope_layered_graph_get_width (const ScopeLayeredGraph *self, guint layer)
{
  return self->layer_starts[layer + 1] - self->layer_starts[layer];
}

/* Sorts each layer by a key for each point. */
ScopeLayerOrder *scope_layer_order_new (const ScopeLayeredGraph *layered, const double *keys);
ScopeLayerOrder *scope_layer_order_copy (const ScopeLayerOrder *self,
                                         const ScopeLayeredGraph *layered);
void scope_layer_order_free (ScopeLayerOrder *self);

void scope_layer_order_sort_layer (ScopeLayerOrder *self,
                                   const ScopeLayeredGraph *layered,
                                   guint layer,
                                   const double *keys);

/* Sets and returns the number of crossings (Barth, Jünger and Mutzel 2002). O(links log width). */
guint64 scope_layer_order_count (ScopeLayerOrder *self, const ScopeLayeredGraph *layered);

/* scope-sweep.c: a first ordering, from a depth-first walk and barycentric sweeps. */
ScopeLayerOrder *
scope_layer_order_start (const ScopeLayeredGraph *layered, GRand *rand, guint n_sweeps);

/* scope-sift.c: moves each point to its best place nearby. Returns the work done. */
gint64 scope_layer_order_sift (ScopeLayerOrder *self,
                               const ScopeLayeredGraph *layered,
                               guint round,
                               gboolean in_parallel);

/* The room that points take in a layer, with the space around them. */
typedef struct
{
  const double *node_widths; /* NULL for 1 each */
  double bend_width;
  double most_width; /* of the whole, which each layer must fit; it may be INFINITY */
} ScopeLayerRoom;

/* scope-place.c: an x for each point. The leftmost reaches to 0. */
double *scope_layer_order_place (const ScopeLayerOrder *self,
                                 const ScopeLayeredGraph *layered,
                                 const ScopeLayerRoom *room,
                                 guint n_sweeps);

/* scope-dag-layout.c: places the points, and returns them as a layout for the caller to free. */
ScopeDagLayout *scope_layer_order_finish (const ScopeLayerOrder *order,
                                          const ScopeLayeredGraph *layered,
                                          const ScopeLayerRoom *room,
                                          guint n_sweeps);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScopeLayeredGraph, scope_layered_graph_free)
G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScopeLayerOrder, scope_layer_order_free)
