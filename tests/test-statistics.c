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

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);

  g_test_add_func ("/statistics/box-plot", test_box_plot);
  g_test_add_func ("/statistics/smoothing-has-the-published-weights",
                   test_smoothing_has_the_published_weights);
  g_test_add_func ("/statistics/smoothing-keeps-any-parabola", test_smoothing_keeps_any_parabola);

  return g_test_run ();
}
