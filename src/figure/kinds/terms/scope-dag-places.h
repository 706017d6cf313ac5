#pragma once

#include "core/layers/scope-dag-layout.h"
#include "figure/scene/scope-scene.h"

/* From where to where a row reaches, on the way from the roots to the leaves. */
typedef struct
{
  double start;
  double end;
} ScopeBand;

/* Where the boxes and edges of a graph lie, in points. Breadth is measured along a row, and depth
 * from row to row. It owns all but the graph. */
typedef struct
{
  const ScopeDigraph *graph;
  ScopeDagLayout *rows; /* whose layers are the rows */
  double pitch;         /* points for each unit of the layout's x */
  ScopeBand *bands;     /* of each row */
  double *breadths;     /* of each node */
  double *ports[2];     /* of each link: where it meets its parent (SCOPE_UP) and its child */
  gboolean is_sideways; /* the roots are at the left, and not at the top */

  /* Edges that turn by right angles have these. Others are straight. */
  double *tracks;  /* of each link in each gap that it crosses, as in scope-channels.h */
  guint *n_tracks; /* of each row: how many lie side by side in the gap above it */
  double corner_radius;
} ScopeDagPlaces;

/* It takes a reference to the layout. The caller fills in the breadths and the bands. Spreading or
 * routing the edges needs only the breadths. */
ScopeDagPlaces *
scope_dag_places_new (const ScopeDigraph *graph, ScopeDagLayout *rows, double pitch);
void scope_dag_places_free (ScopeDagPlaces *self);

/* Spreads the edges of each box along its sides, in the order in which they leave. */
void scope_dag_places_spread_ports (ScopeDagPlaces *self);

/* Instead of that, routes the edges by right angles. Those that leave a box with one relation start
 * as one line and branch, so that a narrow gap can hold many. O(edges²). */
void scope_dag_places_route (ScopeDagPlaces *self, const guint *relations, double corner_radius);

ScopeRect scope_dag_places_get_box (const ScopeDagPlaces *self, guint node);

/* Gives a scene the steps of an edge, from the parent to the child. */
void scope_dag_places_trace_edge (const ScopeDagPlaces *self, guint link, ScopeScene *scene);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScopeDagPlaces, scope_dag_places_free)
