#pragma once

#include "core/order/scope-column-distances.h"

/* The steps of the ordering engine. Each has a file of its own. */

/* Penalties on cities are whole numbers in this fraction of a distance, so that
 * bounds are exact. */
#define SCOPE_PENALTY_SCALE 4096

typedef struct
{
  guint *path; /* every city, starting at city 0 */
  gint64 length;
} ScopeTour;

/* Work left to do. Cancelling ends it. */
typedef struct
{
  gint64 left;
  ScopeProgress *progress;
} ScopeBudget;

static inline gboolean
scope_budget_is_spent (const ScopeBudget *budget)
{
  return budget->left <= 0 || !scope_progress_check (budget->progress, NULL);
}

/* A penalty on a city lengthens every tour alike, but changes which edges look short. */
static inline gint64
scope_tour_penalized (const ScopeColumnDistances *cities, const gint64 *penalties, guint a, guint b)
{
  return scope_column_distances_get (cities, a, b) * SCOPE_PENALTY_SCALE + penalties[a] +
         penalties[b];
}

/* Always on to the nearest city. O(cities²). */
ScopeTour *scope_tour_new (const ScopeColumnDistances *cities);
void scope_tour_free (ScopeTour *self);

/* Takes the cities in the order of a cycle, which may start anywhere. */
void scope_tour_set_cycle (ScopeTour *self, const ScopeColumnDistances *cities, const guint *cycle);

/* Finds the shortest tour with the shortest holes, by dynamic programming
 * (Held and Karp 1962), and returns its length. O(2^cities × cities²). */
gint64 scope_tour_solve_by_subsets (const ScopeColumnDistances *cities, ScopeTour *tour);

typedef struct
{
  GRand *rand;
  const gint64 *penalties;
  guint n_kicks;
  gint64 good_enough; /* a length at which to stop */
} ScopeLocalSearchOptions;

/* 2-opt and Or-opt moves down to a local optimum, and again after each kick. */
void scope_tour_improve (const ScopeColumnDistances *cities,
                         ScopeTour *tour,
                         const ScopeLocalSearchOptions *local_search,
                         ScopeBudget *budget);

/* A start for the penalties, which evens out cities near to and far from all others. */
void scope_tour_guess_penalties (const ScopeColumnDistances *cities, gint64 *penalties);

/* Improves the penalties, and returns the bound that their 1-tree gives (Held
 * and Karp 1970). May come across a shorter tour. */
gint64 scope_tour_bound (const ScopeColumnDistances *cities,
                         ScopeTour *tour,
                         gint64 *penalties,
                         ScopeBudget *budget);

/* Branch and bound on 1-trees. Returns a bound, which is the length of the tour
 * that it leaves unless the budget ends first. */
gint64 scope_tour_prove (const ScopeColumnDistances *cities,
                         ScopeTour *tour,
                         const gint64 *penalties,
                         ScopeBudget *budget);

/* Looks among the tours of no greater length for one with shorter holes. */
void scope_tour_shorten_holes (const ScopeColumnDistances *cities, ScopeTour *tour, GRand *rand);

/* Replaces the tour with that of Algorithm 1 in Lamy et al. 2017. */
void scope_tour_follow_paper (const ScopeColumnDistances *cities,
                              ScopeTour *tour,
                              ScopeProgress *progress);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScopeTour, scope_tour_free)
