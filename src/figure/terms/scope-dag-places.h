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
  gboolean is_curved;
} ScopeDagPlaces;

/* It takes a reference to the layout. The caller fills in the bands and the breadths, and then
 * spreads the ports. */
ScopeDagPlaces *
scope_dag_places_new (const ScopeDigraph *graph, ScopeDagLayout *rows, double pitch);
void scope_dag_places_free (ScopeDagPlaces *self);

/* Spreads the edges of each box along its sides, in the order in which they leave. */
void scope_dag_places_spread_ports (ScopeDagPlaces *self);

ScopeRect scope_dag_places_get_box (const ScopeDagPlaces *self, guint node);

/* Gives a scene the steps of an edge, from the parent to the child. */
void scope_dag_places_trace_edge (const ScopeDagPlaces *self, guint link, ScopeScene *scene);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScopeDagPlaces, scope_dag_places_free)
