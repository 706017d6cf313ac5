#include "core/euler/scope-initial-layouts.h"
#include "core/euler/scope-objective.h"
#include "core/euler/scope-region-outline.h"
#include "scope-testing.h"

static ScopeEllipse
make (double x, double y, double a, double b, double angle)
{
  return scope_ellipse_from_axes ((ScopePoint){ x, y }, (ScopeSemiAxes){ a, b, angle });
}

static ScopeEllipse
make_random (GRand *rand)
{
  double numbers[5];

  for (guint i = 0; i < G_N_ELEMENTS (numbers); i++)
    numbers[i] = g_rand_double (rand);
  return make (0.6 * numbers[0], 0.6 * numbers[1], 0.1 + 0.3 * numbers[2], 0.1 + 0.3 * numbers[3],
               G_PI * numbers[4]);
}

/* Also checks that no area is negative, and that each ellipse's regions add up to it. */
static ScopeArrangement *
arrange (const ScopeEllipse *ellipses, guint n)
{
  ScopeArrangement *arrangement = scope_arrangement_new (n);

  scope_arrangement_update (arrangement, ellipses);

  for (guint e = 0; e < n; e++)
    {
      double sum = 0;

      for (guint r = 1; r < arrangement->n_regions; r++)
        {
          g_assert_cmpfloat (arrangement->regions[r].area, >, -1e-9);
          sum += scope_mask_has (arrangement->regions[r].sets, e) ? arrangement->regions[r].area
                                                                  : 0;
        }
      g_assert_cmpfloat_with_epsilon (sum, G_PI * scope_ellipse_get_determinant (&ellipses[e]),
                                      1e-8);
    }

  return arrangement;
}

static double
overlap (ScopeEllipse a, ScopeEllipse b)
{
  g_autoptr (ScopeArrangement) arrangement = arrange ((ScopeEllipse[]){ a, b }, 2);

  return scope_arrangement_get_area (arrangement, 0x3);
}

static void
test_areas_equal_closed_forms (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (1);
  ScopeEllipse three[] = { make (0, 0, 1, 1, 0), make (1, 0, 1, 1, 0),
                           make (0.5, sqrt (3) / 2, 1, 1, 0) };
  g_autoptr (ScopeArrangement) reuleaux = arrange (three, 3);

  g_assert_cmpfloat_with_epsilon (scope_arrangement_get_area (reuleaux, 0x7), (G_PI - sqrt (3)) / 2,
                                  1e-12);
  g_assert_cmpfloat_with_epsilon (scope_lens_area (1, 1, 1), 2 * G_PI / 3 - sqrt (3) / 2, 1e-12);

  for (guint i = 0; i < 2000; i++)
    {
      double r = g_rand_double_range (rand, 0.2, 1);
      double distance = g_rand_double_range (rand, 0, 2.2);
      double angle = g_rand_double_range (rand, 0, 2 * G_PI);

      /* A lens, stretched threefold along the line of its centres; and a cross. */
      g_assert_cmpfloat_with_epsilon (overlap (make (0, 0, 3, 1, angle),
                                               make (3 * distance * cos (angle),
                                                     3 * distance * sin (angle), 3 * r, r, angle)),
                                      3 * scope_lens_area (1, r, distance), 1e-9);
      g_assert_cmpfloat_with_epsilon (overlap (make (5, 5, 1, r, angle), make (5, 5, r, 1, angle)),
                                      4 * r * atan (r), 1e-9);
    }
}

static void
test_tangent_nested_equal_and_tiny (void)
{
  for (guint turn = 0; turn < 48; turn++)
    for (int power = -17; power <= -8; power++)
      for (int sign = -1; sign <= 1; sign++)
        {
          double nudge = sign * pow (10, power);
          double angle = turn * G_PI / 24;
          ScopePoint way = scope_point_at_angle (angle);
          ScopeEllipse wide = make (0, 0, 2, 1, angle);

          g_assert_cmpfloat_with_epsilon (
              overlap (wide, make ((3 + nudge) * way.x, (3 + nudge) * way.y, 1, 1, 0)), 0, 1e-6);
          g_assert_cmpfloat_with_epsilon (overlap (wide, make (0, 0, 1 + nudge, 1 + nudge, 0)),
                                          G_PI, 1e-6);
          g_assert_cmpfloat_with_epsilon (overlap (wide, make (0, 0, 2 + nudge, 2, angle)),
                                          2 * G_PI, 1e-6);
          g_assert_cmpfloat_with_epsilon (overlap (wide, make ((1.5 + nudge) * way.x,
                                                               (1.5 + nudge) * way.y, 0.5, 0.5, 0)),
                                          G_PI / 4, 1e-6);
          g_assert_cmpfloat_with_epsilon (overlap (wide, make (nudge, 0, 2, 1, angle + nudge)),
                                          2 * G_PI, 1e-6);
          g_assert_cmpfloat_with_epsilon (
              overlap (wide, make (2 * way.x, 2 * way.y, 1e-4, 1e-4, 0)) / (G_PI * 1e-8), 0.5,
              1e-3);
        }
}

/* On a coarse grid, outlines coincide, touch and meet three at a point all the time. */
static void
test_degenerate_arrangements_match_sampling (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (2);

  for (guint round = 0; round < 150; round++)
    {
      g_autoptr (ScopeArrangement) arrangement = NULL;
      double sampled[1 << 6] = { 0 };
      ScopeEllipse ellipses[6];

      for (guint e = 0; e < 6; e++)
        {
          guint dice = g_rand_int (rand);

          ellipses[e] = make (dice % 3, (dice >> 4) % 2, 1 + (dice >> 8) % 2, 1 + (dice >> 12) % 2,
                              0);
        }
      arrangement = arrange (ellipses, 6);

      for (guint x = 0; x < 150; x++)
        for (guint y = 0; y < 125; y++)
          {
            ScopeMask sets = 0;

            for (guint e = 0; e < 6; e++)
              sets |= scope_ellipse_contains (&ellipses[e],
                                              (ScopePoint){ 0.04 * x - 1.987, 0.04 * y - 1.979 })
                          ? scope_mask_bit (e)
                          : 0;
            sampled[sets] += 0.04 * 0.04;
          }

      for (ScopeMask sets = 1; sets < G_N_ELEMENTS (sampled); sets++)
        g_assert_cmpfloat_with_epsilon (scope_arrangement_get_area (arrangement, sets),
                                        sampled[sets], 0.06);
    }
}

static void
test_derivatives_equal_finite_differences (void)
{
  const double step = 1e-6;
  g_autoptr (GRand) rand = g_rand_new_with_seed (3);
  g_autofree double *rows = g_new (double, scope_arrangement_get_capacity (5) * 25);

  for (guint round = 0; round < 60; round++)
    {
      g_autoptr (ScopeArrangement) arrangement = NULL;
      ScopeEllipse ellipses[5];

      for (guint e = 0; e < 5; e++)
        ellipses[e] = make_random (rand);

      /* A circle, one nested in it, and a tiny one across its outline. */
      ellipses[0] = make (0.3, 0.3, 0.25, 0.25, 0);
      ellipses[1] = round % 2 == 0 ? make (0.3, 0.3, 0.1, 0.05, round)
                                   : make (0.55, 0.3, 0.002, 0.001, round);
      arrangement = arrange (ellipses, 5);
      scope_arrangement_differentiate (arrangement, ellipses, rows);

      for (guint p = 0; p < 25; p++)
        {
          g_autoptr (ScopeArrangement) above = NULL;
          g_autoptr (ScopeArrangement) below = NULL;

          ellipses[p / 5].params[p % 5] += step;
          above = arrange (ellipses, 5);
          ellipses[p / 5].params[p % 5] -= 2 * step;
          below = arrange (ellipses, 5);
          ellipses[p / 5].params[p % 5] += step;

          for (guint r = 1; r < arrangement->n_regions; r++)
            {
              ScopeMask sets = arrangement->regions[r].sets;
              double difference = (scope_arrangement_get_area (above, sets) -
                                   scope_arrangement_get_area (below, sets)) /
                                  (2 * step);

              g_assert_cmpfloat_with_epsilon (
                  scope_mask_has (arrangement->regions[r].borders, p / 5) ? rows[r * 25 + p] : 0,
                  difference, 1e-5);
            }
        }
    }
}

static void
test_the_objective_has_the_gradient_it_claims (void)
{
  const ScopeWanted wanted[] = { { 0x1, 5 }, { 0x3, 2 }, { 0x5, 1 },
                                 { 0x4, 3 }, { 0xc, 1 }, { 0x8, 4 } };
  const double step = 1e-7;
  g_autoptr (ScopeAreaSpec) spec = scope_area_spec_new (4, wanted, G_N_ELEMENTS (wanted));
  g_autoptr (ScopeObjective) objective = scope_objective_new (spec, 0.04);
  g_autoptr (GRand) rand = g_rand_new_with_seed (4);

  objective->smoothing = 0.01;
  objective->readable = TRUE;

  for (guint round = 0; round < 60; round++)
    {
      ScopeEllipse ellipses[4] = { make (0.2, 0.1, 0.58, 0.1, round) };

      for (guint e = 1; e < 4; e++)
        ellipses[e] = make_random (rand);
      scope_objective_evaluate (objective, ellipses);
      scope_objective_differentiate (objective);

      for (guint p = 0; p < 20; p++)
        {
          double difference;

          ellipses[p / 5].params[p % 5] += step;
          difference = scope_objective_evaluate (objective, ellipses);
          ellipses[p / 5].params[p % 5] -= 2 * step;
          difference -= scope_objective_evaluate (objective, ellipses);
          ellipses[p / 5].params[p % 5] += step;
          g_assert_cmpfloat_with_epsilon (objective->gradient[p], difference / (2 * step), 1e-4);
        }
    }
}

static void
test_the_pole_of_a_crescent_is_in_its_middle (void)
{
  ScopeEllipse circles[] = { make (0, 0, 100, 100, 0), make (60, 0, 100, 100, 0) };
  g_autoptr (ScopeArrangement) arrangement = arrange (circles, 2);

  for (guint r = 1; r < arrangement->n_regions; r++)
    {
      g_autoptr (ScopeRegionOutline) outline = scope_region_outline_new (arrangement, circles, r,
                                                                         0.02);
      const double middles[] = { 0, -70, 130, 30 };

      g_assert_cmpfloat_with_epsilon (outline->depth, arrangement->regions[r].sets == 0x3 ? 70 : 30,
                                      0.2);
      g_assert_cmpfloat (scope_point_distance (outline->pole,
                                               (ScopePoint){ middles[arrangement->regions[r].sets],
                                                             0 }),
                         <, 5);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);

  g_test_add_func ("/ellipses/areas-equal-closed-forms", test_areas_equal_closed_forms);
  g_test_add_func ("/ellipses/tangent-nested-equal-and-tiny", test_tangent_nested_equal_and_tiny);
  g_test_add_func ("/ellipses/degenerate-arrangements-match-sampling",
                   test_degenerate_arrangements_match_sampling);
  g_test_add_func ("/ellipses/derivatives-equal-finite-differences",
                   test_derivatives_equal_finite_differences);
  g_test_add_func ("/ellipses/the-objective-has-the-gradient-it-claims",
                   test_the_objective_has_the_gradient_it_claims);
  g_test_add_func ("/ellipses/the-pole-of-a-crescent-is-in-its-middle",
                   test_the_pole_of_a_crescent_is_in_its_middle);

  return g_test_run ();
}
