#include "core/util/scope-format.h"
#include "figure/kinds/euler/scope-euler-private.h"
#include "scope-testing.h"

#define THREE_SETS "A 10\nB 7\nC 4\nA B 3\nB C 2\n"

/* No ellipses can draw this: all pairs of five sets, and nothing else. */
#define ALL_PAIRS "A B 1\nA C 1\nA D 1\nA E 1\nB C 1\nB D 1\nB E 1\nC D 1\nC E 1\nD E 1\n"

static ScopeFigure *
fit (const char *text, const char *settings)
{
  g_autoptr (ScopeDataset) dataset = test_load ("areas.txt", text);

  return test_figure_new ("euler", dataset, settings);
}

static char *
spell_regions (const char *text, const char *settings)
{
  g_autoptr (ScopeSettings) import = test_settings_new (SCOPE_TYPE_IMPORT, settings);
  g_autoptr (GError) error = NULL;
  g_autoptr (ScopeDataset) dataset = test_load_data ("areas.txt", text, strlen (text), import,
                                                     &error);
  g_autoptr (ScopeFigure) table = NULL;
  g_autoptr (GBytes) tsv = NULL;

  g_assert_no_error (error);
  table = test_figure_new ("table", dataset, NULL);
  tsv = scope_figure_to_table (table, FALSE);
  return g_strdelimit (g_strdup (strchr (g_bytes_get_data (tsv, NULL), '\n') + 1), "\t\n", ' ');
}

static void
test_both_spellings_give_the_same_regions (void)
{
  static const char *const cases[][2] = {
    { "A 10\nB1 7\nA B1 2.5\n" },
    { "# sizes\r\nA  10\r\n\r\nB1 7\r\nB1 A 2,5" },
    { "A\t10\nB1\t7\nA\tB1\t2.5\n" },
    { "A,10\nB1,7\nA&B1,2.5\n" },
    { "region;size\nA;10\nB1;7\nA & B1;2,5\n" },
    { "\"A\",10\n\"B1\",7\n\"A&B1\",\"2,5\"\n" },
    { "A = 10\nB1 = 7\nA&B1 = 2.5\n" },
    { "A 12.5\nB1 9.5\nA B1 2.5\n", "inclusive=on" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *regions = spell_regions (cases[i][0], cases[i][1]);

      g_assert_cmpstr (regions, ==, "A 1 10 B1 1 7 A ∩ B1 2 2.5 ");
    }
}

static void
test_impossible_sizes_are_refused (void)
{
  static const char *const cases[][3] = {
    { "A 3\nB 2\nA B -1\n", NULL, "line 3: a size cannot be negative" },
    { "A 3\nB 2\nA B many\n", NULL, "line 3: the line must end in a size" },
    { "A 3\nB 2\nC 2\nA B 1\nB A 2\n", NULL, "line 5: this region already has a size, on line 4" },
    { "A 3\nB 9\nA B 4\n", "inclusive=on", "line 1: A cannot have a size of 3" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *message = test_refusal ("areas.txt", cases[i][0], cases[i][1]);

      assert_contains (message, cases[i][2]);
    }
}

static void
test_fractions_cluster_in_rainbio (void)
{
  g_autoptr (ScopeDataset) dataset = test_load ("areas.txt",
                                                "A 0.5\nB 0.3\nC 0.1\nA B 0.2\nB C 0.05\n");
  g_autoptr (ScopeFigure) figure = test_figure_new ("rainbio", dataset, NULL);
  g_autoptr (ScopeInfoList) info = scope_figure_summarize (figure);

  g_assert_cmpstr (test_get_fact (info, "Boxes"), ==, "5");
  g_assert_cmpstr (test_get_fact (info, "Threshold"), ==, "0.05");
}

/* The regions of any ellipses can be drawn, so the search should find a way. */
static void
test_drawable_areas_are_fitted_closely (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (1);

  for (guint n = 2; n <= 6; n++)
    {
      g_autoptr (ScopeArrangement) arrangement = scope_arrangement_new (n);
      g_autoptr (ScopeAreaSpec) spec = NULL;
      ScopeFitOptions options = scope_fit_options_default ();
      ScopeEllipse ellipses[6];
      ScopeWanted wanted[64];

      for (guint e = 0; e < n; e++)
        {
          double x = g_rand_double (rand);

          ellipses[e] = scope_ellipse_from_axes ((ScopePoint){ x, g_rand_double (rand) },
                                                 (ScopeSemiAxes){ 0.5, 0.3, e });
        }
      scope_arrangement_update (arrangement, ellipses);
      for (guint r = 1; r < arrangement->n_regions; r++)
        wanted[r - 1] = (ScopeWanted){ arrangement->regions[r].sets, arrangement->regions[r].area };
      spec = scope_area_spec_new (n, wanted, arrangement->n_regions - 1);

      g_assert_true (scope_fit (spec, &options, ellipses, NULL, NULL));
      scope_arrangement_update (arrangement, ellipses);
      g_assert_cmpfloat (scope_area_spec_measure (spec, arrangement).area_difference, <, 0.5);
    }
}

static void
test_accuracy_follows_its_definitions (void)
{
  const ScopeWanted wanted[] = { { 0x1, 1 }, { 0x2, 2 }, { 0x3, 1 } };
  const ScopeEllipse apart[] = { scope_ellipse_from_area ((ScopePoint){ 0, 0 }, 1),
                                 scope_ellipse_from_area ((ScopePoint){ 9, 0 }, 1) };
  g_autoptr (ScopeAreaSpec) spec = scope_area_spec_new (2, wanted, 3);
  g_autoptr (ScopeArrangement) arrangement = scope_arrangement_new (2);
  ScopeAccuracy accuracy;

  scope_arrangement_update (arrangement, apart);
  accuracy = scope_area_spec_measure (spec, arrangement);
  g_assert_cmpfloat_with_epsilon (accuracy.area_difference, 50, 1e-9);
  g_assert_cmpfloat_with_epsilon (accuracy.diag_error, 0.25, 1e-9);
  g_assert_cmpfloat_with_epsilon (accuracy.stress, 0.25, 1e-9);
}

static void
test_simple_sets_are_circles_with_gaps (void)
{
  g_autoptr (ScopeFigure) figure = fit (THREE_SETS "A Inner 2\nFar Twin 3\n", NULL);
  const ScopeEuler *euler = SCOPE_EULER (figure);
  const ScopeEllipse *at = euler->result->ellipses;

  g_assert_cmpfloat (euler->result->accuracy.area_difference, <, 0.01);
  g_assert_cmpuint (scope_figure_get_notes (figure)->items->len, ==, 0);
  for (guint s = 0; s < 6; s++)
    g_assert_cmpfloat (scope_ellipse_get_stretch (&at[s]), ==, 0);

  g_assert_cmpfloat (hypot (at[0].x - at[2].x, at[0].y - at[2].y) - at[0].xx - at[2].xx, >, 0.01);
  g_assert_cmpfloat (at[0].xx - at[3].xx - hypot (at[0].x - at[3].x, at[0].y - at[3].y), >, 0.01);
  g_assert_cmphex (euler->result->diagram->twins[4], ==, 0x30);
  g_assert_nonnull (test_find_text (scope_figure_get_scene (figure), "=\u00a0Twin"));
}

static void
test_faults_are_named (void)
{
  g_autoptr (ScopeFigure) told = fit (ALL_PAIRS, "circles=on");
  g_autoptr (ScopeFigure) quiet = fit (ALL_PAIRS, "circles=on;faults=off");
  g_autofree char *notes = test_spell_diagnostics (scope_figure_get_notes (quiet));

  assert_contains (notes, " missing: ");
  assert_contains (notes, "drawn but empty: ");
  g_assert_cmpstr (scope_figure_get_suggestion (told), ==, "rainbio");
  g_assert_cmpuint (scope_scene_get_count (scope_figure_get_scene (quiet)), <,
                    scope_scene_get_count (scope_figure_get_scene (told)));
}

static void
test_edeap_climbs_but_less_far (void)
{
  g_autoptr (ScopeFigure) easy = fit (THREE_SETS, "method=edeap");
  g_autoptr (ScopeFigure) theirs = fit (ALL_PAIRS, "method=edeap");
  g_autoptr (ScopeFigure) ours = fit (ALL_PAIRS, NULL);

  g_assert_cmpfloat (SCOPE_EULER (easy)->result->accuracy.area_difference, <, 15);
  g_assert_cmpfloat (SCOPE_EULER (ours)->result->accuracy.area_difference, <,
                     SCOPE_EULER (theirs)->result->accuracy.area_difference);

  for (guint s = 0; s < 5; s++)
    g_assert_cmpfloat (scope_ellipse_get_axes (&SCOPE_EULER (ours)->result->ellipses[s]).a, <=,
                       6.0001 *
                           scope_ellipse_get_axes (&SCOPE_EULER (ours)->result->ellipses[s]).b);
}

static void
test_long_names_never_collide (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (2);

  for (guint n = 4; n <= 32; n += 14)
    {
      g_autoptr (GString) text = g_string_new (NULL);
      g_autoptr (GString) settings = g_string_new ("largest=32");
      g_autoptr (ScopeFigure) figure = NULL;

      for (guint s = 0; s < n; s++)
        {
          g_autofree char *name = g_strdup_printf (
              "positive_regulation_of_transcription_by_RNA_polymerase_II_in_response_%u", s);
          guint dice = g_rand_int (rand);

          g_string_append_printf (text, "%s %u\n", name, 1 + dice % 9);
          g_string_append_printf (settings, ";place=0.%u 0.%u 0.2 0.1 %u %s", dice % 7,
                                  (dice >> 8) % 7, s % 7, name);
        }

      figure = fit (text->str, settings->str);
      test_assert_labels_clear (scope_figure_get_scene (figure));
      g_assert_cmpuint (scope_figure_get_handles (figure, SCOPE_ID (SCOPE_DIAGRAM_SET, n - 1),
                                                  (ScopePoint[SCOPE_MAX_HANDLES]){ 0 }),
                        ==, 4);
    }
}

static void
test_extreme_sizes_are_safe (void)
{
  const char *texts[] = { "A 5\n", "A B C 5\n", "A 1e12\nB 1e-3\nA B 1\n",
                          "A 1e9\nB 1e9\nA C 1\nA B 1\nD 1\nE 0\n" };

  for (guint i = 0; i < G_N_ELEMENTS (texts); i++)
    {
      g_autoptr (ScopeFigure) figure = fit (texts[i], NULL);

      g_assert_cmpfloat (SCOPE_EULER (figure)->result->accuracy.area_difference, <, 0.5);
      test_assert_labels_clear (scope_figure_get_scene (figure));
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);

  g_test_add_func ("/euler/both-spellings-give-the-same-regions",
                   test_both_spellings_give_the_same_regions);
  g_test_add_func ("/euler/impossible-sizes-are-refused", test_impossible_sizes_are_refused);
  g_test_add_func ("/euler/fractions-cluster-in-rainbio", test_fractions_cluster_in_rainbio);
  g_test_add_func ("/euler/drawable-areas-are-fitted-closely",
                   test_drawable_areas_are_fitted_closely);
  g_test_add_func ("/euler/accuracy-follows-its-definitions",
                   test_accuracy_follows_its_definitions);
  g_test_add_func ("/euler/simple-sets-are-circles-with-gaps",
                   test_simple_sets_are_circles_with_gaps);
  g_test_add_func ("/euler/faults-are-named", test_faults_are_named);
  g_test_add_func ("/euler/edeap-climbs-but-less-far", test_edeap_climbs_but_less_far);
  g_test_add_func ("/euler/long-names-never-collide", test_long_names_never_collide);
  g_test_add_func ("/euler/extreme-sizes-are-safe", test_extreme_sizes_are_safe);

  return g_test_run ();
}
