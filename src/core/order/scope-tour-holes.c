/* A walk over the tours of one length. A move takes a stretch of the path and
 * turns it round, or swaps it with the next stretch, turning either. Moves that
 * keep the length are rare and cheap to spot; only those are measured for holes. */

#include "core/order/scope-tour.h"

#include <string.h>

/* In moves looked at, and in words of covers measured. */
#define WORK_PER_CITY 150000
#define MOST_WORK 40000000

/* The chance that a move to longer holes is taken, to leave a local optimum. */
#define UPHILL_CHANCE 0.02

typedef struct
{
  guint first; /* places in the path; the stretch runs backwards if first > last */
  guint last;
} Stretch;

typedef struct
{
  const ScopeColumnDistances *cities;
  ScopeTour *best;
  gint64 best_holes;
  ScopeTour *current;
  gint64 holes;
  ScopeTour *trial;
  guint *cycle;
  GRand *rand;
  gint64 work;
} Walk;

static gint64
edge (const Walk *walk, guint from, guint to)
{
  const guint *path = walk->current->path;

  return scope_column_distances_get (walk->cities, path[from],
                                     path[to == walk->cities->n ? 0 : to]);
}

static guint
copy_stretch (Walk *walk, guint at, Stretch stretch)
{
  int direction = stretch.first <= stretch.last ? 1 : -1;

  for (guint place = stretch.first; place != stretch.last + direction; place += direction)
    walk->cycle[at++] = walk->current->path[place];
  return at;
}

/* Fills the places from `start` on with the two stretches. */
static gboolean
try_move (Walk *walk, guint start, Stretch left, Stretch right)
{
  const ScopeColumnDistances *cities = walk->cities;
  gint64 holes;

  memcpy (walk->cycle, walk->current->path, cities->n * sizeof *walk->cycle);
  copy_stretch (walk, copy_stretch (walk, start, left), right);
  scope_tour_set_cycle (walk->trial, cities, walk->cycle);
  holes = scope_column_distances_measure_holes (cities, walk->trial->path);
  walk->work -= (gint64) (cities->n * (cities->n_words + 2));

  if (walk->trial->length == walk->current->length && holes > walk->holes &&
      g_rand_double (walk->rand) > UPHILL_CHANCE)
    return FALSE;

  SCOPE_SWAP (ScopeTour *, walk->current, walk->trial);
  walk->holes = holes;

  if (walk->current->length < walk->best->length || holes < walk->best_holes)
    {
      scope_tour_set_cycle (walk->best, cities, walk->current->path);
      walk->best_holes = holes;
    }

  return TRUE;
}

/* Tries every way of putting back the stretches start…middle and middle + 1…end. */
static void
try_cuts (Walk *walk, guint start, guint middle, guint end)
{
  gint64 broken = edge (walk, start - 1, start) + edge (walk, middle, middle + 1) +
                  edge (walk, end, end + 1);

  for (guint way = 1; way < 8; way++)
    {
      Stretch left = (way & 1) != 0 ? (Stretch){ middle, start } : (Stretch){ start, middle };
      Stretch right = (way & 2) != 0 ? (Stretch){ end, middle + 1 } : (Stretch){ middle + 1, end };

      /* Turning one city round changes nothing. */
      if (((way & 1) != 0 && start == middle) || ((way & 2) != 0 && middle + 1 == end))
        continue;
      if ((way & 4) != 0)
        SCOPE_SWAP (Stretch, left, right);

      walk->work--;
      if (edge (walk, start - 1, left.first) + edge (walk, left.last, right.first) +
                  edge (walk, right.last, end + 1) <=
              broken &&
          try_move (walk, start, left, right))
        return;
    }
}

void
scope_tour_shorten_holes (const ScopeColumnDistances *cities, ScopeTour *tour, GRand *rand)
{
  guint n = cities->n;
  g_autofree guint *cycle = g_new (guint, n);
  g_autofree guint *first_path = g_memdup2 (tour->path, n * sizeof *cycle);
  g_autofree guint *second_path = g_new (guint, n);
  ScopeTour tours[] = { { first_path, tour->length }, { second_path, 0 } };
  gint64 holes = scope_column_distances_measure_holes (cities, tour->path);
  Walk walk = { cities,    tour,  holes,
                &tours[0], holes, &tours[1],
                cycle,     rand,  MIN ((gint64) WORK_PER_CITY * n, MOST_WORK) };

  while (walk.work > 0 && walk.best_holes > 0)
    {
      guint start = 1 + scope_random_index (rand, n - 1);
      guint end = 1 + scope_random_index (rand, n - 1);

      if (start > end)
        SCOPE_SWAP (guint, start, end);

      walk.work -= 8;
      for (guint middle = start; middle < end && walk.work > 0; middle++)
        try_cuts (&walk, start, middle, end);
    }
}
