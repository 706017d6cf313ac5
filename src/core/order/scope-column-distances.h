#pragma once

#include "core/order/scope-column-order.h"
#include "core/util/scope-util.h"

/* Columns as the cities of a travelling salesman. Equal columns are one city,
 * and city 0 is an empty column that closes the tour. The distance of two cities
 * is the weight of the boxes that cover just one of them. A tour enters and
 * leaves each piece of a box once, so
 *
 *   length = 2 × (weight of all boxes + weight of all holes). */
typedef struct
{
  guint n;
  guint *widths; /* how many columns each city stands for */
  gint64 *distances;

  guint n_columns;
  guint *city_of;

  guint n_boxes;
  gsize n_words;
  ScopeMask *covers; /* for each city, n_words with a bit for each box over it */
  gint64 *weights;
  gint64 total_weight;
  gboolean weighted;
} ScopeColumnDistances;

/* O(cities² × boxes / 64) without weights. */
ScopeColumnDistances *scope_column_distances_new (guint n_columns,
                                                  const ScopeColumnOrderBox *boxes,
                                                  guint n_boxes,
                                                  ScopeProgress *progress,
                                                  GError **error);
void scope_column_distances_free (ScopeColumnDistances *self);

/* The columns that lie in holes, each times the weight of its box. The path
 * starts at city 0. O(cities × boxes / 64) without weights. */
gint64 scope_column_distances_measure_holes (const ScopeColumnDistances *self, const guint *path);

static inline gint64
scope_column_distances_get (const ScopeColumnDistances *self, guint a, guint b)
{
  return self->distances[(gsize) a * self->n + b];
}

static inline const ScopeMask *
scope_column_distances_get_cover (const ScopeColumnDistances *self, guint city)
{
  return self->covers + city * self->n_words;
}

/* The weight of some of the boxes in one word of a cover. */
static inline gint64
scope_column_distances_weigh (const ScopeColumnDistances *self, gsize word, ScopeMask boxes)
{
  gint64 weight = 0;

  if (!self->weighted)
    return scope_mask_count (boxes);

  for (; boxes != 0; boxes &= boxes - 1)
    weight += self->weights[word * SCOPE_MASK_BITS + scope_mask_first (boxes)];
  return weight;
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScopeColumnDistances, scope_column_distances_free)
