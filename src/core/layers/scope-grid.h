#pragma once

#include "core/layers/scope-layout.h"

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
} ScopeGrid;

/* The order of the points in every layer. */
typedef struct
{
  guint *points; /* layer after layer, left to right */
  guint *places; /* of each point within its layer */
  guint64 n_crossings;
} ScopeOrdering;

ScopeGrid *scope_grid_new (const ScopeDigraph *graph, GError **error);
void scope_grid_free (ScopeGrid *self);

static inline guint
scope_grid_get_width (const ScopeGrid *self, guint layer)
{
  return self->layer_starts[layer + 1] - self->layer_starts[layer];
}

/* Sorts each layer by a key for each point. */
ScopeOrdering *scope_ordering_new (const ScopeGrid *grid, const double *keys);
ScopeOrdering *scope_ordering_copy (const ScopeOrdering *self, const ScopeGrid *grid);
void scope_ordering_free (ScopeOrdering *self);

void scope_ordering_sort_layer (ScopeOrdering *self,
                                const ScopeGrid *grid,
                                guint layer,
                                const double *keys);

/* Sets and returns the number of crossings (Barth, Jünger and Mutzel 2002). O(links log width). */
guint64 scope_ordering_count (ScopeOrdering *self, const ScopeGrid *grid);

/* scope-sweep.c: a first ordering, from a depth-first walk and barycentric sweeps. */
ScopeOrdering *scope_ordering_start (const ScopeGrid *grid, GRand *rand, guint n_sweeps);

/* scope-sift.c: moves each point to its best place nearby. Returns the work done. */
gint64
scope_ordering_sift (ScopeOrdering *self, const ScopeGrid *grid, guint round, gboolean in_parallel);

/* scope-place.c: an x for each point. */
double *scope_ordering_place (const ScopeOrdering *self, const ScopeGrid *grid, guint n_sweeps);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScopeGrid, scope_grid_free)
G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScopeOrdering, scope_ordering_free)
