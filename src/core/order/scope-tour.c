#include "core/order/scope-tour.h"

ScopeTour *
scope_tour_new (const ScopeColumnDistances *cities)
{
  g_autofree guint *cycle = scope_indices_new (cities->n);
  ScopeTour *self = g_new0 (ScopeTour, 1);

  for (guint i = 1; i < cities->n; i++)
    for (guint j = i + 1; j < cities->n; j++)
      if (scope_column_distances_get (cities, cycle[i - 1], cycle[j]) <
          scope_column_distances_get (cities, cycle[i - 1], cycle[i]))
        SCOPE_SWAP (guint, cycle[i], cycle[j]);

  self->path = g_new (guint, cities->n);
  scope_tour_set_cycle (self, cities, cycle);
  return self;
}

void
scope_tour_free (ScopeTour *self)
{
  g_free (self->path);
  g_free (self);
}

void
scope_tour_set_cycle (ScopeTour *self, const ScopeColumnDistances *cities, const guint *cycle)
{
  guint n = cities->n;
  guint start = 0;

  while (cycle[start] != 0)
    start++;

  self->length = 0;
  for (guint i = 0; i < n; i++)
    {
      self->path[i] = cycle[(start + i) % n];
      self->length += scope_column_distances_get (cities, cycle[i], cycle[(i + 1) % n]);
    }
}
