#pragma once

#include "core/sets/scope-intersections.h"

/* How many elements each two sets share. A set shares all of its own with itself. */
typedef struct
{
  guint n_sets;
  double counts[];
} ScopePairCounts;

/* O(sets² + the squares of the intersections' degrees). It is freed with g_free(). */
ScopePairCounts *scope_pair_counts_new (const ScopeIntersections *intersections, guint n_sets);

static inline double
scope_pair_counts_get (const ScopePairCounts *self, guint a, guint b)
{
  return self->counts[(gsize) a * self->n_sets + b];
}

/* What they share, over their union; 0 for two empty sets. */
double scope_pair_counts_get_jaccard (const ScopePairCounts *self, guint a, guint b);

/* An order in which similar sets lie side by side: the leaves of their clustering by average
 * linkage of the Jaccard index (Sokal and Michener 1958). Each two clusters are joined by their
 * most similar ends. The caller frees it. O(sets³). */
guint *scope_pair_counts_order_sets (const ScopePairCounts *self);
