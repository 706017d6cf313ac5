#pragma once

#include "core/layers/scope-digraph.h"
#include "core/util/scope-progress.h"

/* Long links need a point in every layer that they cross. */
#define SCOPE_DAG_LAYOUT_MAX_POINTS 5000000

/* A graph drawn in layers (Sugiyama, Tagawa and Toda 1981). It never changes. */
typedef struct
{
  guint n_layers;
  guint *layers; /* of each node: its longest path from a root */
  double *xs;    /* of each node, at least 1 apart in a layer; then of the bends */
  guint *
      first_bends; /* of each link: where in `xs` its points between its ends start, from the top */
  double width;
  guint64 n_crossings;
} ScopeDagLayout;

typedef struct
{
  guint32 seed;

  /* If set, called on the same thread with a rough layout, where the search will take long. */
  void (*on_provisional) (ScopeDagLayout *layout, gpointer data);
  gpointer provisional_data;
} ScopeDagLayoutOptions;

/* The graph must have a node and no cycle. Work is bounded, and the result does
 * not depend on the number of cores. */
ScopeDagLayout *scope_dag_layout_new (const ScopeDigraph *graph,
                                      const ScopeDagLayoutOptions *options,
                                      ScopeProgress *progress,
                                      GError **error);
ScopeDagLayout *scope_dag_layout_ref (ScopeDagLayout *self);
void scope_dag_layout_unref (ScopeDagLayout *self);

/* Where a link is in a layer, from its parent's to its child's. */
double scope_dag_layout_get_link_x (const ScopeDagLayout *self,
                                    const ScopeDigraph *graph,
                                    guint link,
                                    guint layer);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScopeDagLayout, scope_dag_layout_unref)
