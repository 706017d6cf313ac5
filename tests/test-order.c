#include "core/order/scope-tour.h"
#include "scope-testing.h"

#define MOST_COLUMNS 64
#define MOST_BOXES 80

typedef struct
{
  guint n_columns;
  guint n_boxes;
  ScopeColumnOrderBox boxes[MOST_BOXES];
  guint columns[MOST_BOXES][MOST_COLUMNS];
} Problem;

typedef struct
{
  gint64 cost;
  gint64 length;
} Holes;

static Problem *
random_problem (GRand *rand, guint n_columns, guint n_boxes)
{
  Problem *problem = g_new0 (Problem, 1);
  gboolean weighted = g_rand_boolean (rand);
  double density = g_rand_double_range (rand, 0.1, 0.6);

  problem->n_columns = n_columns;
  problem->n_boxes = n_boxes;

  for (guint b = 0; b < n_boxes; b++)
    {
      guint sure = scope_random_index (rand, n_columns);

      problem->boxes[b] = (ScopeColumnOrderBox){ problem->columns[b], 0,
                                                 weighted ? g_rand_int_range (rand, 1, 1000) : 1 };
      for (guint c = 0; c < n_columns; c++)
        if (c == sure || g_rand_double (rand) < density)
          problem->columns[b][problem->boxes[b].n_columns++] = c;
    }

  return problem;
}

/* Straight from the definition. */
static Holes
measure (const Problem *problem, const guint *places)
{
  Holes holes = { 0, 0 };

  for (const ScopeColumnOrderBox *box = problem->boxes; box < problem->boxes + problem->n_boxes;
       box++)
    {
      ScopeMask covered = 0;
      guint last = 0;

      for (guint i = 0; i < box->n_columns; i++)
        {
          covered |= scope_mask_bit (places[box->columns[i]]);
          last = MAX (last, places[box->columns[i]]);
        }

      holes.cost += box->weight * (scope_mask_count (covered & ~(covered << 1)) - 1);
      holes.length += box->weight * (last - scope_mask_first (covered) + 1 - box->n_columns);
    }

  return holes;
}

static ScopeColumnOrder *
solve (const Problem *problem, ScopeColumnOrderOptions options)
{
  ScopeColumnOrder *order = scope_column_order_new (problem->n_columns, problem->boxes,
                                                    problem->n_boxes, &options, NULL, NULL);

  for (guint place = 0; place < problem->n_columns; place++)
    g_assert_cmpuint (order->places[order->columns[place]], ==, place);
  g_assert_cmpint (order->cost, ==, measure (problem, order->places).cost);
  return order;
}

static void
test_equals_brute_force (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (1);

  for (guint round = 0; round < 160; round++)
    {
      g_autofree Problem *problem = random_problem (rand, 1 + round % 8,
                                                    1 + scope_random_index (rand, 12));
      g_autoptr (ScopeColumnOrder) order = solve (problem, scope_column_order_options_default ());
      g_autofree guint *places = scope_indices_new (problem->n_columns);
      Holes best = { G_MAXINT64, 0 };

      do
        {
          Holes holes = measure (problem, places);

          if (holes.cost < best.cost || (holes.cost == best.cost && holes.length < best.length))
            best = holes;
        }
      while (test_next_permutation (places, problem->n_columns));

      g_assert_cmpint (order->cost, ==, best.cost);
      g_assert_cmpint (order->lower_bound, ==, best.cost);
      g_assert_cmpint (measure (problem, order->places).length, ==, best.length);
    }
}

/* From a poor tour and no penalties, so that the branching has to find the optimum itself. */
static void
test_branching_equals_dynamic_programming (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (2);

  for (guint round = 0; round < 150; round++)
    {
      g_autofree Problem *problem = random_problem (rand, 9 + round % 6,
                                                    15 + scope_random_index (rand, 50));
      g_autoptr (ScopeColumnDistances) cities = scope_column_distances_new (
          problem->n_columns, problem->boxes, problem->n_boxes, NULL, NULL);
      g_autoptr (ScopeTour) exact = scope_tour_new (cities);
      g_autoptr (ScopeTour) branched = scope_tour_new (cities);
      g_autofree gint64 *penalties = g_new0 (gint64, cities->n);
      ScopeBudget budget = { G_MAXINT64, NULL };
      gint64 least = scope_tour_solve_by_subsets (cities, exact);

      g_assert_cmpint (scope_tour_prove (cities, branched, penalties, &budget), ==, least);
      g_assert_cmpint (branched->length, ==, least);
    }
}

static void
test_sixty_columns_are_proven (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (3);

  for (guint round = 0; round < 8; round++)
    {
      g_autofree Problem *problem = random_problem (rand, 60, 10 + 10 * round);
      g_autoptr (ScopeColumnOrder) order = solve (problem, scope_column_order_options_default ());

      g_assert_cmpint (order->lower_bound, ==, order->cost);
    }
}

static void
test_a_spent_budget_leaves_a_true_bound (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (4);
  guint n_unproven = 0;

  for (guint round = 0; round < 8; round++)
    {
      g_autofree Problem *problem = random_problem (rand, 40, 60);
      g_autoptr (ScopeColumnOrder) best = solve (problem, scope_column_order_options_default ());
      g_autoptr (ScopeColumnOrder) hasty = solve (problem, (ScopeColumnOrderOptions){
                                                               .proof_work = 2000 << round });

      g_assert_cmpint (hasty->lower_bound, <=, best->cost);
      g_assert_cmpint (hasty->cost, >=, best->lower_bound);
      n_unproven += hasty->lower_bound < hasty->cost;
    }

  g_assert_cmpuint (n_unproven, >, 0);
}

static void
test_other_methods_keep_the_bound (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (5);
  g_autofree Problem *problem = random_problem (rand, 30, 40);
  g_autoptr (ScopeColumnOrder) best = solve (problem, scope_column_order_options_default ());
  ScopeColumnOrderOptions options = scope_column_order_options_default ();

  for (options.method = SCOPE_COLUMN_ORDER_PAPER; options.method <= SCOPE_COLUMN_ORDER_FILE;
       options.method++)
    {
      g_autoptr (ScopeColumnOrder) order = solve (problem, options);

      g_assert_cmpint (order->lower_bound, ==, best->cost);
      g_assert_cmpint (order->cost, >, best->cost);
      for (guint c = 0; options.method == SCOPE_COLUMN_ORDER_FILE && c < problem->n_columns; c++)
        g_assert_cmpuint (order->columns[c], ==, c);
    }
}

static void
test_cancelling_gives_an_error (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (6);
  g_autofree Problem *problem = random_problem (rand, 30, 40);
  g_autoptr (ScopeProgress) progress = scope_progress_new ();
  ScopeColumnOrderOptions options = scope_column_order_options_default ();
  g_autoptr (GError) error = NULL;

  g_cancellable_cancel (G_CANCELLABLE (progress));
  g_assert_null (scope_column_order_new (30, problem->boxes, 40, &options, progress, &error));
  g_assert_error (error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
}

/* Each column has a box of its own, and a few boxes are over two or three. Every other problem also
 * has a box over all. */
static Problem *
sparse_problem (GRand *rand, guint n_columns, guint n_shared)
{
  Problem *problem = g_new0 (Problem, 1);
  gboolean has_core = g_rand_boolean (rand);

  problem->n_columns = n_columns;
  problem->n_boxes = n_columns + n_shared + (has_core ? 1 : 0);

  for (guint b = 0; b < problem->n_boxes; b++)
    {
      ScopeColumnOrderBox *box = &problem->boxes[b];
      guint first = b < n_columns ? b : scope_random_index (rand, n_columns);
      guint stride = b < n_columns + n_shared ? 1 + scope_random_index (rand, 5) : 1;

      *box = (ScopeColumnOrderBox){ problem->columns[b], 1, g_rand_int_range (rand, 1, 9) };
      if (b >= n_columns)
        box->n_columns = b < n_columns + n_shared ? 2 + scope_random_index (rand, 2) : n_columns;
      for (guint i = 0; i < box->n_columns; i++)
        problem->columns[b][i] = (first + i * stride) % n_columns;
    }

  return problem;
}

static void
test_columns_that_share_little_are_proven_with_little_work (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (7);
  ScopeColumnOrderOptions options = { .search_work = 100000, .proof_work = 1000000 };

  for (guint round = 0; round < 60; round++)
    {
      gboolean is_small = round < 12;
      g_autofree Problem *problem = sparse_problem (rand, is_small ? 16 : 30, 1 + round % 8);
      g_autoptr (ScopeColumnOrder) order = solve (problem, options);
      g_autoptr (ScopeColumnDistances) cities = scope_column_distances_new (
          problem->n_columns, problem->boxes, problem->n_boxes, NULL, NULL);
      g_autoptr (ScopeTour) exact = scope_tour_new (cities);

      g_assert_cmpint (order->lower_bound, ==, order->cost);
      if (!is_small)
        continue;

      g_assert_cmpint (scope_tour_solve_by_subsets (cities, exact), ==,
                       2 * (cities->total_weight + order->cost));
      g_assert_cmpint (measure (problem, order->places).length, ==,
                       scope_column_distances_measure_holes (cities, exact->path));
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);

  g_test_add_func ("/order/equals-brute-force", test_equals_brute_force);
  g_test_add_func ("/order/branching-equals-dynamic-programming",
                   test_branching_equals_dynamic_programming);
  g_test_add_func ("/order/sixty-columns-are-proven", test_sixty_columns_are_proven);
  g_test_add_func ("/order/a-spent-budget-leaves-a-true-bound",
                   test_a_spent_budget_leaves_a_true_bound);
  g_test_add_func ("/order/other-methods-keep-the-bound", test_other_methods_keep_the_bound);
  g_test_add_func ("/order/cancelling-gives-an-error", test_cancelling_gives_an_error);
  g_test_add_func ("/order/columns-that-share-little-are-proven-with-little-work",
                   test_columns_that_share_little_are_proven_with_little_work);

  return g_test_run ();
}
