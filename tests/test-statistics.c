#include "core/statistics/scope-overlap-test.h"
#include "core/statistics/scope-statistics.h"
#include "scope-testing.h"

static void
test_box_plot (void)
{
  double values[] = { 100, 3, 1, 4, 2, 6, 5, 7 };
  ScopeBoxPlot box = scope_box_plot (values, G_N_ELEMENTS (values));

  g_assert_cmpfloat (box.first_quartile, ==, 2.75);
  g_assert_cmpfloat (box.median, ==, 4.5);
  g_assert_cmpfloat (box.third_quartile, ==, 6.25);
  g_assert_cmpfloat (box.low, ==, 1);
  g_assert_cmpfloat (box.high, ==, 7);
}

static void
test_smoothing_has_the_published_weights (void)
{
  static const double impulse[] = { 0, 0, 0, 0, 35, 0, 0, 0, 0 };
  static const double weights[] = { -3, 12, 17, 12, -3 };

  for (guint i = 0; i < G_N_ELEMENTS (weights); i++)
    g_assert_cmpfloat_with_epsilon (scope_savitzky_golay (impulse, 9, 5, i + 2), weights[i], 1e-9);
}

static void
test_smoothing_keeps_any_parabola (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (1);

  for (guint window = 3; window < 30; window += 2)
    {
      double bend = g_rand_double_range (rand, -1, 1);
      double slope = g_rand_double_range (rand, -9, 9);
      double values[30];

      for (guint i = 0; i < G_N_ELEMENTS (values); i++)
        values[i] = (bend * i + slope) * i + 2;
      for (guint i = 0; i < G_N_ELEMENTS (values); i++)
        g_assert_cmpfloat_with_epsilon (scope_savitzky_golay (values, 30, window, i), values[i],
                                        1e-6);
    }
}

static double
log_choose (double n, double k)
{
  return lgamma (n + 1) - lgamma (k + 1) - lgamma (n - k + 1);
}

static double
add_logs (double a, double b)
{
  return isinf (a) ? b : MAX (a, b) + log1p (exp (-fabs (a - b)));
}

/* The whole distribution of the overlap, as natural logarithms, with no term left out. */
static double *
distribute_overlap (guint universe, const double *sizes, guint n_sets)
{
  guint most = (guint) sizes[0];
  double *chances = g_new0 (double, most + 1);

  for (guint j = 0; j < most; j++)
    chances[j] = -INFINITY;

  for (guint s = 1; s < n_sets; s++)
    for (guint j = 0; j <= most; j++)
      {
        double sum = -INFINITY;

        for (guint i = j; i <= most && j <= sizes[s]; i++)
          if (sizes[s] - j <= universe - i)
            sum = add_logs (sum, chances[i] + log_choose (i, j) +
                                     log_choose (universe - i, sizes[s] - j) -
                                     log_choose (universe, sizes[s]));
        chances[j] = sum;
      }

  return chances;
}

static void
test_overlap_agrees_with_the_full_sum (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (13);

  for (guint trial = 0; trial < 60; trial++)
    {
      guint universe = g_rand_int_range (rand, 2, trial % 10 == 0 ? 1500 : 200);
      guint n_sets = g_rand_int_range (rand, 2, 6);
      g_autofree double *chances = NULL;
      double sizes[6] = { 0 };
      double tail = -INFINITY;

      for (guint s = 0; s < n_sets; s++)
        sizes[s] = g_rand_int_range (rand, 1, (int) universe + 1);
      if (trial % 3 == 0)
        universe *= 40;
      chances = distribute_overlap (universe, sizes, n_sets);

      for (guint x = (guint) sizes[0] + 1; x-- > 0;)
        {
          tail = add_logs (tail, chances[x]);
          if (isinf (tail))
            g_assert_true (isinf (scope_overlap_log_p (universe, sizes, n_sets, x)));
          else if (x % (1 + (guint) sizes[0] / 30) == 0)
            g_assert_cmpfloat_with_epsilon (scope_overlap_log_p (universe, sizes, n_sets, x),
                                            tail / G_LN10, 1e-8);
        }
    }
}

/* Sets that hold nearly all of the universe, or hardly any of it, give the steepest terms. */
static void
test_overlap_of_extreme_sets_agrees_with_the_full_sum (void)
{
  static const double cases[][8] = {
    { 900, 1195, 1198, 1199, 1100, 1197, 1199, 1150 },
    { 300, 310, 320, 1199, 1199, 1198, 1200, 1190 },
    { 40, 41, 42, 43, 44, 45, 46, 47 },
  };
  const guint universe = 1200;

  for (guint c = 0; c < G_N_ELEMENTS (cases); c++)
    {
      g_autofree double *chances = distribute_overlap (universe, cases[c], 8);
      double tail = -INFINITY;

      for (guint x = (guint) cases[c][0] + 1; x-- > 0;)
        {
          tail = add_logs (tail, chances[x]);
          g_assert_cmpfloat_with_epsilon (scope_overlap_log_p (universe, cases[c], 8, x),
                                          tail / G_LN10, 1e-8);
        }
    }
}

static void
test_overlap_is_right_at_both_ends (void)
{
  const double same[] = { 5000, 5000, 5000 };
  const double halves[] = { 100, 100 };

  /* The second and the third set must each be the first again. */
  g_assert_cmpfloat_with_epsilon (scope_overlap_log_p (20000, same, 3, 5000),
                                  -2 * log_choose (20000, 5000) / G_LN10, 1e-7);

  /* Only one draw misses the first set wholly. */
  g_assert_cmpfloat_with_epsilon (log (-scope_overlap_log_p (200, halves, 2, 1) * G_LN10),
                                  -log_choose (200, 100), 1e-8);
  g_assert_cmpfloat_with_epsilon (scope_overlap_expect (20000, same, 3), 312.5, 1e-9);
}

static void
test_holm_steps_down_and_never_falls (void)
{
  const double p[] = { 0.005, 0.01, 0.011, 0.6, 0.7 };
  const double expected[] = { 0.025, 0.04, 0.04, 1, 1 };
  double logs[G_N_ELEMENTS (p)];

  for (guint i = 0; i < G_N_ELEMENTS (p); i++)
    logs[i] = log10 (p[i]);
  scope_holm_adjust (logs, G_N_ELEMENTS (p), logs);
  for (guint i = 0; i < G_N_ELEMENTS (p); i++)
    g_assert_cmpfloat_with_epsilon (pow (10, logs[i]), expected[i], 1e-12);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);

  g_test_add_func ("/statistics/box-plot", test_box_plot);
  g_test_add_func ("/statistics/smoothing-has-the-published-weights",
                   test_smoothing_has_the_published_weights);
  g_test_add_func ("/statistics/smoothing-keeps-any-parabola", test_smoothing_keeps_any_parabola);
  g_test_add_func ("/statistics/overlap-agrees-with-the-full-sum",
                   test_overlap_agrees_with_the_full_sum);
  g_test_add_func ("/statistics/overlap-of-extreme-sets-agrees-with-the-full-sum",
                   test_overlap_of_extreme_sets_agrees_with_the_full_sum);
  g_test_add_func ("/statistics/overlap-is-right-at-both-ends", test_overlap_is_right_at_both_ends);
  g_test_add_func ("/statistics/holm-steps-down-and-never-falls",
                   test_holm_steps_down_and_never_falls);

  return g_test_run ();
}
