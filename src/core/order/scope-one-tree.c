#include "core/order/scope-one-tree.h"

#include <math.h>
#include <string.h>

/* Times an edge's state, this puts required edges before all others and forbidden ones after. */
#define STATE_BIAS (G_GINT64_CONSTANT (1) << 58)

#define ROOT_ROUNDS 3000
#define ROOT_PATIENCE 30
#define SMALLEST_STEP 1e-4

/* The share of the last direction kept in the next, which damps zigzags. */
#define MOMENTUM 0.5

ScopeOneTree *
scope_one_tree_new (const ScopeColumnDistances *cities)
{
  ScopeOneTree *self = g_new0 (ScopeOneTree, 1);
  gsize n = cities->n;

  self->cities = cities;
  self->states = g_new0 (gint8, n * n);
  self->edges = g_new0 (ScopeEdge, n);
  self->degrees = g_new0 (int, n);
  self->outside = g_new0 (guint, n);
  self->nearest = g_new (guint, n);
  self->keys = g_new (gint64, n);
  return self;
}

void
scope_one_tree_free (ScopeOneTree *self)
{
  g_free (self->states);
  g_free (self->edges);
  g_free (self->degrees);
  g_free (self->outside);
  g_free (self->nearest);
  g_free (self->keys);
  g_free (self);
}

static inline gint64
key_of (const ScopeOneTree *self, const gint64 *penalties, guint a, guint b)
{
  return scope_tour_penalized (self->cities, penalties, a, b) +
         STATE_BIAS * scope_one_tree_get_state (self, a, b);
}

/* Finds a minimum spanning tree as Prim 1957 does, starting from city 1. */
static void
span (ScopeOneTree *self, const gint64 *penalties)
{
  guint n_outside = self->cities->n - 2;
  guint *restrict outside = self->outside;
  guint *restrict nearest = self->nearest;
  gint64 *restrict keys = self->keys;
  ScopeEdge *edge = self->edges;
  guint newest = 1;

  for (guint i = 0; i < n_outside; i++)
    {
      outside[i] = i + 2;
      nearest[i] = newest;
      keys[i] = G_MAXINT64;
    }

  while (n_outside > 0)
    {
      gint64 least = G_MAXINT64;
      guint best = 0;

      for (guint i = 0; i < n_outside; i++)
        {
          gint64 key = key_of (self, penalties, newest, outside[i]);

          nearest[i] = key < keys[i] ? newest : nearest[i];
          keys[i] = key = MIN (key, keys[i]);
          best = key < least ? i : best;
          least = MIN (key, least);
        }

      newest = outside[best];
      *edge++ = (ScopeEdge){ newest, nearest[best] };

      n_outside--;
      outside[best] = outside[n_outside];
      nearest[best] = nearest[n_outside];
      keys[best] = keys[n_outside];
    }
}

static void
join_city_zero (ScopeOneTree *self, const gint64 *penalties)
{
  guint n = self->cities->n;
  guint first = 1;
  guint second = 2;

  for (guint city = 2; city < n; city++)
    {
      if (key_of (self, penalties, 0, city) < key_of (self, penalties, 0, second))
        second = city;
      if (key_of (self, penalties, 0, second) < key_of (self, penalties, 0, first))
        SCOPE_SWAP (guint, first, second);
    }

  self->edges[n - 2] = (ScopeEdge){ 0, first };
  self->edges[n - 1] = (ScopeEdge){ 0, second };
}

static void
grow (ScopeOneTree *self, const gint64 *penalties, ScopeBudget *budget)
{
  guint n = self->cities->n;
  gboolean forbidden = FALSE;
  guint n_required = 0;

  span (self, penalties);
  join_city_zero (self, penalties);
  budget->left -= (gint64) n * (n + 16) / 2;

  memset (self->degrees, 0, n * sizeof *self->degrees);
  self->value = 0;

  for (guint i = 0; i < n; i++)
    {
      ScopeEdge edge = self->edges[i];
      ScopeEdgeState state = scope_one_tree_get_state (self, edge.a, edge.b);

      self->degrees[edge.a]++;
      self->degrees[edge.b]++;
      self->value += scope_tour_penalized (self->cities, penalties, edge.a, edge.b) -
                     2 * penalties[i];
      forbidden |= state == SCOPE_EDGE_FORBIDDEN;
      n_required += state == SCOPE_EDGE_REQUIRED;
    }

  if (forbidden || n_required < self->n_required)
    self->value = G_MAXINT64;
}

/* A tree in which every city has two edges is a tour, and is kept as one. */
static void
keep_as_tour (const ScopeOneTree *self, ScopeTour *tour)
{
  guint n = self->cities->n;
  g_autofree guint *both_neighbours = g_new0 (guint, n);
  g_autofree guint *cycle = g_new0 (guint, n);

  for (guint i = 0; i < n; i++)
    {
      both_neighbours[self->edges[i].a] ^= self->edges[i].b;
      both_neighbours[self->edges[i].b] ^= self->edges[i].a;
    }

  cycle[1] = self->edges[n - 1].b;
  for (guint i = 2; i < n; i++)
    cycle[i] = both_neighbours[cycle[i - 1]] ^ cycle[i - 2];

  scope_tour_set_cycle (tour, self->cities, cycle);
}

gint64
scope_one_tree_ascend (ScopeOneTree *self,
                       ScopeTour *tour,
                       gint64 *penalties,
                       const ScopeAscent *ascent,
                       ScopeBudget *budget)
{
  guint n = self->cities->n;
  g_autofree gint64 *trial = g_memdup2 (penalties, n * sizeof *penalties);
  g_autofree double *direction = g_new0 (double, n);
  gint64 best = G_MININT64;
  guint n_idle = 0;
  double step = 1;

  for (guint round = 0; round < ascent->n_rounds && step > SMALLEST_STEP; round++)
    {
      double norm = 0;
      double reach;

      grow (self, trial, budget);

      if (self->value > best)
        {
          best = self->value;
          memcpy (penalties, trial, n * sizeof *trial);
          n_idle = 0;
        }
      else if (++n_idle % ascent->patience == 0)
        {
          step /= 2;
        }

      if (scope_one_tree_round_up (best) >= tour->length)
        return tour->length;

      for (guint city = 0; city < n; city++)
        {
          int excess = self->degrees[city] - 2;

          direction[city] = excess + MOMENTUM * direction[city];
          norm += excess * excess;
        }

      if (norm == 0)
        {
          keep_as_tour (self, tour);
          return tour->length;
        }

      if (scope_budget_is_spent (budget))
        break;

      /* Measured from the best value, so that a bad round cannot feed a worse one. */
      reach = step * (double) (tour->length * SCOPE_PENALTY_SCALE - best) / norm;
      for (guint city = 0; city < n; city++)
        trial[city] += (gint64) (reach * direction[city]);
    }

  grow (self, penalties, budget);
  return scope_one_tree_round_up (best);
}

void
scope_tour_guess_penalties (const ScopeColumnDistances *cities, gint64 *penalties)
{
  for (guint a = 0; a < cities->n; a++)
    {
      gint64 sum = 0;

      for (guint b = 0; b < cities->n; b++)
        sum += scope_column_distances_get (cities, a, b);
      penalties[a] = -sum * SCOPE_PENALTY_SCALE / cities->n;
    }
}

gint64
scope_tour_bound (const ScopeColumnDistances *cities,
                  ScopeTour *tour,
                  gint64 *penalties,
                  ScopeBudget *budget)
{
  g_autoptr (ScopeOneTree) tree = scope_one_tree_new (cities);
  gint64 affordable = budget->left / ((gint64) cities->n * cities->n / 2);
  ScopeAscent ascent = { ROOT_ROUNDS, CLAMP (affordable / 40, 2, ROOT_PATIENCE) };

  return scope_one_tree_ascend (tree, tour, penalties, &ascent, budget);
}
