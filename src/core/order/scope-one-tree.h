#pragma once

#include "core/order/scope-tour.h"

typedef enum
{
  SCOPE_EDGE_REQUIRED = -1,
  SCOPE_EDGE_FREE,
  SCOPE_EDGE_FORBIDDEN,
} ScopeEdgeState;

typedef struct
{
  guint a;
  guint b;
} ScopeEdge;

/* A spanning tree of all cities but 0, plus two edges to city 0. Every tour is
 * one, so the shortest is a lower bound under any penalties (Held and Karp 1970). */
typedef struct
{
  const ScopeColumnDistances *cities;
  gint8 *states; /* a ScopeEdgeState for each ordered pair of cities */
  guint n_required;

  /* One for each city: from it to its parent, parents first, then city 0's two. */
  ScopeEdge *edges;
  int *degrees;
  gint64 value; /* in penalty units; G_MAXINT64 if the states allow no tree */

  /*< private >*/
  guint *outside;
  guint *nearest;
  gint64 *keys;
} ScopeOneTree;

typedef struct
{
  guint n_rounds;
  guint patience; /* rounds without gain before the step is halved */
} ScopeAscent;

ScopeOneTree *scope_one_tree_new (const ScopeColumnDistances *cities);
void scope_one_tree_free (ScopeOneTree *self);

/* Raises the penalties of cities with more than two edges and lowers those of
 * leaves, round after round (Held, Wolfe and Crowder 1974). Leaves the best
 * penalties and their tree, and returns their bound on a tour's length. A tree
 * that is a shorter tour replaces the tour. O(rounds × cities²). */
gint64 scope_one_tree_ascend (ScopeOneTree *self,
                              ScopeTour *tour,
                              gint64 *penalties,
                              const ScopeAscent *ascent,
                              ScopeBudget *budget);

/* The shortest length that a tour can have above a value. Lengths are even. */
static inline gint64
scope_one_tree_round_up (gint64 value)
{
  const gint64 unit = 2 * (gint64) SCOPE_PENALTY_SCALE;

  return value == G_MAXINT64 ? value : (MAX (value, 0) + unit - 1) / unit * 2;
}

static inline ScopeEdgeState
scope_one_tree_get_state (const ScopeOneTree *self, guint a, guint b)
{
  return self->states[(gsize) a * self->cities->n + b];
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScopeOneTree, scope_one_tree_free)
