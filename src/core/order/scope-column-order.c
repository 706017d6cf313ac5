#include "core/order/scope-column-order.h"

#include <glib/gi18n.h>

#include "core/order/scope-column-groups.h"
#include "core/order/scope-tour.h"

/* Up to here, dynamic programming takes a few milliseconds. */
#define MOST_CITIES_BY_SUBSETS 15

/* Beyond this, branching never ends in time, and its work is better saved. */
#define MOST_CITIES_TO_BRANCH 160

#define FIRST_KICKS_PER_CITY 40
#define LAST_KICKS_PER_CITY 1000

ScopeColumnOrderOptions
scope_column_order_options_default (void)
{
  return (ScopeColumnOrderOptions){
    .method = SCOPE_COLUMN_ORDER_BEST,
    .seed = 1,
    .search_work = 25000000,
    .proof_work = 250000000,
  };
}

/* Returns the lower bound on a tour's length. */
static gint64
search_and_prove (const ScopeColumnDistances *cities,
                  ScopeTour *tour,
                  const ScopeColumnOrderOptions *options,
                  ScopeProgress *progress)
{
  g_autofree gint64 *penalties = g_new0 (gint64, cities->n);
  g_autoptr (GRand) rand = g_rand_new_with_seed (options->seed);
  ScopeBudget search = { options->search_work, progress };
  ScopeBudget proof = { options->proof_work, progress };
  ScopeLocalSearchOptions local_search = { .rand = rand, .penalties = penalties };
  gint64 bound;

  scope_tour_guess_penalties (cities, penalties);
  scope_tour_improve (cities, tour, &local_search, &search);
  bound = scope_tour_bound (cities, tour, penalties, &proof);

  /* Where many trees tie, their bound may stall below the length of a tour without any hole. */
  bound = MAX (bound, 2 * cities->total_weight);
  scope_progress_update (progress, 0.25, NULL);

  local_search.good_enough = bound;
  local_search.n_kicks = FIRST_KICKS_PER_CITY * cities->n;
  scope_tour_improve (cities, tour, &local_search, &search);
  scope_progress_update (progress, 0.5, NULL);

  if (bound < tour->length && cities->n <= MOST_CITIES_TO_BRANCH)
    bound = MAX (bound, scope_tour_prove (cities, tour, penalties, &proof));
  scope_progress_update (progress, 0.75, NULL);

  local_search.good_enough = bound;
  local_search.n_kicks = LAST_KICKS_PER_CITY * cities->n;
  scope_tour_improve (cities, tour, &local_search, &search);

  scope_tour_shorten_holes (cities, tour, rand);
  return bound;
}

/* Returns the lower bound on the cost of the holes. */
static gint64
solve (const ScopeColumnDistances *cities,
       ScopeTour *tour,
       const ScopeColumnOrderOptions *options,
       ScopeProgress *progress)
{
  gint64 length = cities->n <= MOST_CITIES_BY_SUBSETS
                      ? scope_tour_solve_by_subsets (cities, tour)
                      : search_and_prove (cities, tour, options, progress);

  return length / 2 - cities->total_weight;
}

static guint *
list_columns (const ScopeColumnDistances *cities, const ScopeTour *tour)
{
  guint n = cities->n;
  gboolean backwards = n > 1 && tour->path[1] > tour->path[n - 1];
  g_autofree guint *next_place = g_new (guint, n);
  guint *columns = g_new0 (guint, cities->n_columns);
  guint place = 0;

  /* Of an order and its mirror image, take the one nearer the file's. Columns
   * without boxes, which are the empty city's, come last. */
  for (guint i = 1; i <= n; i++)
    {
      guint city = tour->path[backwards ? n - i : i % n];

      next_place[city] = place;
      place += cities->widths[city];
    }

  for (guint c = 0; c < cities->n_columns; c++)
    columns[next_place[cities->city_of[c]]++] = c;
  return columns;
}

/* Adds the group's cities to the cycle in their best order, and returns its bound. */
static gint64
solve_group (const ScopeColumnDistances *all,
             const ScopeColumnGroup *group,
             GArray *cycle,
             const ScopeColumnOrderOptions *options,
             ScopeProgress *progress)
{
  g_autoptr (ScopeColumnDistances) cities = scope_column_distances_new (
      group->columns->len, (const ScopeColumnOrderBox *) group->boxes->data, group->boxes->len,
      progress, NULL);
  g_autoptr (ScopeTour) tour = NULL;
  g_autofree guint *columns = NULL;
  gint64 bound;

  if (cities == NULL)
    return 0;

  tour = scope_tour_new (cities);
  bound = solve (cities, tour, options, progress);
  columns = list_columns (cities, tour);

  for (guint i = 0; i < cities->n_columns; i++)
    {
      guint city = all->city_of[g_array_index (group->columns, guint, columns[i])];

      if (city != g_array_index (cycle, guint, cycle->len - 1))
        g_array_append_val (cycle, city);
    }

  return bound;
}

/* The groups share the work in proportion to this. */
static gint64
count_pairs (const ScopeColumnGroup *group)
{
  return (gint64) group->n_cities * group->n_cities;
}

/* Groups that share no box can be put in any order, and a proof for all the columns at once would
 * have to try each. Apart, most groups are small enough to be solved exactly. */
static gint64
solve_by_groups (const ScopeColumnDistances *cities,
                 const ScopeColumnOrderBox *boxes,
                 ScopeTour *tour,
                 const ScopeColumnOrderOptions *options,
                 ScopeProgress *progress)
{
  g_autoptr (GPtrArray) groups = scope_column_groups_new (cities, boxes);
  g_autoptr (GArray) cycle = g_array_new (FALSE, TRUE, sizeof (guint));
  gint64 n_pairs = 0;
  gint64 bound = 0;

  if (groups->len < 2 || cities->n <= MOST_CITIES_BY_SUBSETS)
    return solve (cities, tour, options, progress);

  for (guint g = 0; g < groups->len; g++)
    n_pairs += count_pairs (groups->pdata[g]);

  /* The cycle starts at city 0. */
  g_array_set_size (cycle, 1);
  for (guint g = 0; g < groups->len; g++)
    {
      double share = (double) count_pairs (groups->pdata[g]) / (double) n_pairs;
      ScopeColumnOrderOptions own = *options;

      own.search_work = (gint64) (share * (double) options->search_work);
      own.proof_work = (gint64) (share * (double) options->proof_work);
      bound += solve_group (cities, groups->pdata[g], cycle, &own, progress);
    }

  if (scope_progress_check (progress, NULL))
    scope_tour_set_cycle (tour, cities, (const guint *) cycle->data);
  return bound;
}

static void
count_holes (ScopeColumnOrder *self, const ScopeColumnOrderBox *boxes, guint n_boxes)
{
  g_autofree guint *last_box_at = g_new0 (guint, self->n_columns + 1);

  for (guint b = 0; b < n_boxes; b++)
    {
      guint n_pieces = 0;

      for (guint i = 0; i < boxes[b].n_columns; i++)
        last_box_at[self->places[boxes[b].columns[i]]] = b + 1;
      for (guint i = 0; i < boxes[b].n_columns; i++)
        n_pieces += last_box_at[self->places[boxes[b].columns[i]] + 1] != b + 1;

      self->n_holes += n_pieces - 1;
      self->cost += (n_pieces - 1) * boxes[b].weight;
    }
}

ScopeColumnOrder *
scope_column_order_new (guint n_columns,
                        const ScopeColumnOrderBox *boxes,
                        guint n_boxes,
                        const ScopeColumnOrderOptions *options,
                        ScopeProgress *progress,
                        GError **error)
{
  g_autoptr (ScopeColumnDistances) cities = NULL;
  g_autoptr (ScopeTour) tour = NULL;
  ScopeColumnOrder *self;
  gint64 bound;

  g_return_val_if_fail (n_columns <= SCOPE_COLUMN_ORDER_MAX_COLUMNS, NULL);

  scope_progress_begin (progress, _ ("Ordering columns"));
  cities = scope_column_distances_new (n_columns, boxes, n_boxes, progress, error);
  if (cities == NULL)
    return NULL;

  tour = scope_tour_new (cities);
  bound = solve_by_groups (cities, boxes, tour, options, progress);

  if (options->method == SCOPE_COLUMN_ORDER_PAPER)
    scope_tour_follow_paper (cities, tour, progress);
  if (!scope_progress_check (progress, error))
    return NULL;

  self = g_new0 (ScopeColumnOrder, 1);
  self->n_columns = n_columns;
  self->columns = options->method == SCOPE_COLUMN_ORDER_FILE ? scope_indices_new (n_columns)
                                                             : list_columns (cities, tour);
  self->places = g_new (guint, n_columns);
  for (guint place = 0; place < n_columns; place++)
    self->places[self->columns[place]] = place;

  count_holes (self, boxes, n_boxes);
  self->lower_bound = bound;
  return self;
}

void
scope_column_order_free (ScopeColumnOrder *self)
{
  g_free (self->columns);
  g_free (self->places);
  g_free (self);
}
