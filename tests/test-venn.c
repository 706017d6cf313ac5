/* Venn diagrams, and what they share with Euler diagrams. */

#include "figure/kinds/euler/scope-euler-private.h"
#include "figure/kinds/venn/scope-venn-curves.h"
#include "figure/kinds/venn/scope-venn.h"
#include "scope-testing.h"

static void
test_every_combination_has_one_region (void)
{
  for (guint n = 2; n <= SCOPE_VENN_MOST_SETS; n++)
    {
      ScopeCurve curves[SCOPE_VENN_MOST_SETS];
      g_autoptr (GPtrArray) corners = scope_venn_make_curves (n, curves);
      g_autoptr (GPtrArray) polygons = g_ptr_array_new_with_free_func (
          (GDestroyNotify) g_array_unref);
      g_autofree ScopeRegionOutline **outlines = NULL;

      g_assert_cmpuint (corners->len, ==, n == SCOPE_VENN_MOST_SETS ? n : 0);
      for (guint s = 0; s < n; s++)
        g_ptr_array_add (polygons, scope_curve_list_points (&curves[s]));
      outlines = scope_region_outlines_of_polygons ((GArray **) polygons->pdata, n, 1e-3);

      for (ScopeMask sets = 1; sets < scope_mask_bit (n); sets++)
        {
          g_autoptr (ScopeRegionOutline) outline = outlines[sets];

          g_assert_nonnull (outline);
          g_assert_cmpuint (outline->loops->len, ==, 1);
          for (guint s = 0; s < n; s++)
            g_assert_cmpint (scope_curve_classify_rect (
                                 &curves[s],
                                 scope_rect_around (outline->pole, outline->depth, outline->depth)),
                             ==, scope_mask_has (sets, s) ? SCOPE_INSIDE : SCOPE_OUTSIDE);
        }
    }
}

/* Each region has 10,000 and its own mask, so that its number says where it belongs. */
static void
test_numbers_of_five_digits_fit_all_63_regions (void)
{
  g_autoptr (GString) sizes = g_string_new (NULL);
  g_autoptr (ScopeDataset) dataset = NULL;
  g_autoptr (ScopeFigure) figure = NULL;
  g_autoptr (ScopeFigure) printed = NULL;
  const ScopeCamera camera = { .scale = { 1, 1 } };

  for (guint i = 0; i < 6; i++)
    g_string_append_printf (sizes, "S%u %u\n", i, 10000 + (1U << i));
  for (guint sets = 1; sets < 64; sets++)
    {
      for (guint s = 0; scope_mask_count (sets) > 1 && s < 6; s++)
        if (scope_mask_has (sets, s))
          g_string_append_printf (sizes, "S%u ", s);
      if (scope_mask_count (sets) > 1)
        g_string_append_printf (sizes, "%u\n", 10000 + sets);
    }

  dataset = test_load ("sizes.txt", sizes->str);
  figure = test_figure_new ("venn", dataset, NULL);
  printed = scope_figure_arrange (figure,
                                  &(ScopePage){ 180 * SCOPE_PT_PER_MM, 0, SCOPE_USUAL_FONT_SIZE },
                                  NULL, NULL);
  test_assert_labels_clear (scope_figure_get_scene (printed));

  for (guint sets = 1; sets < 64; sets++)
    {
      const ScopeScene *scene = scope_figure_get_scene (printed);
      const ScopeShape *number = test_find_text (scene, scope_format_size (10000 + sets).text);
      g_autoptr (ScopeInfoList) info = NULL;
      guint id;

      g_assert_nonnull (number);
      id = scope_scene_pick (scene, &camera,
                             scope_camera_to_screen (&camera, scope_rect_center (number->rect)), 0);
      g_assert_cmpuint (SCOPE_ID_KIND (id), ==, SCOPE_DIAGRAM_REGION);
      info = scope_figure_describe (printed, id);
      g_assert_cmpstr (test_get_fact (info, "In these sets and no other"), ==, number->text);
    }
}

static void
test_settings_change_what_regions_say (void)
{
  static const struct
  {
    const char *settings;
    const char *text;
    gboolean is_there;
  } cases[] = {
    { NULL, "↑1 ↓1 ↕1", TRUE },          { NULL, "0", TRUE },
    { "zeros=off", "0", FALSE },         { "directions=off", "↑1 ↓1 ↕1", FALSE },
    { "numbers=both", "75.0%", TRUE },   { "numbers=percent;percent-of=universe", "60.0%", TRUE },
    { "totals=on", "X (4)", TRUE },      { "name-members=on", "g4", TRUE },
    { "rest=on", "In no set: 1", TRUE },
  };
  g_autoptr (ScopeDataset) dataset =
      test_load ("signs.csv", "gene,X,Y\ng1,1,1\ng2,-1,-1\ng3,1,-1\ng4,1,0\ng5,0,0\n");

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (ScopeFigure) figure = test_figure_new ("venn", dataset, cases[i].settings);

      g_test_message ("%s", cases[i].text);
      g_assert_cmpint (test_find_text (scope_figure_get_scene (figure), cases[i].text) != NULL, ==,
                       cases[i].is_there);
    }
}

static void
test_more_sets_offer_upset (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (2);
  g_autoptr (ScopeDataset) dataset = test_random_dataset (rand, 7, 40);
  g_autoptr (ScopeFigure) figure = test_figure_new ("venn", dataset, NULL);
  g_autoptr (ScopeSettings) all = test_settings_new (scope_venn_kind.settings->get_type (),
                                                     "largest=7");
  g_autoptr (GError) error = NULL;

  g_assert_cmpstr (scope_figure_get_suggestion (figure), ==, "upset");
  g_assert_null (scope_figure_new (SCOPE_TYPE_VENN, dataset, all, NULL, NULL, &error));
  assert_contains (error->message, "use UpSet");
}

static void
test_eulers_frame_is_in_proportion (void)
{
  g_autofree char *path = test_write_file ("sizes.txt", "A 30\nB 10\nA B 10\n");
  g_autoptr (ScopeDataset) dataset = test_load_path (path, "universe=500");
  g_autoptr (ScopeDataset) tight = test_load_path (path, "universe=51");
  g_autoptr (ScopeFigure) figure = test_figure_new ("euler", dataset, "rest=on");
  g_autoptr (ScopeFigure) cramped = test_figure_new ("euler", tight, "rest=on");
  g_autofree char *notes = test_spell_diagnostics (scope_figure_get_notes (cramped));
  const ScopeEuler *euler = SCOPE_EULER (figure);

  g_assert_cmpfloat_with_epsilon (G_PI *
                                      scope_ellipse_get_determinant (&euler->result->ellipses[0]) /
                                      scope_rect_width (euler->result->diagram->frame) /
                                      scope_rect_height (euler->result->diagram->frame),
                                  40 / 500.0, 1e-4);
  g_assert_nonnull (test_find_text (scope_figure_get_scene (figure), "In no set: 450"));
  assert_contains (notes, "larger than in proportion");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);

  g_test_add_func ("/venn/every-combination-has-one-region", test_every_combination_has_one_region);
  g_test_add_func ("/venn/numbers-of-five-digits-fit-all-63-regions",
                   test_numbers_of_five_digits_fit_all_63_regions);
  g_test_add_func ("/venn/settings-change-what-regions-say", test_settings_change_what_regions_say);
  g_test_add_func ("/venn/more-sets-offer-upset", test_more_sets_offer_upset);
  g_test_add_func ("/venn/eulers-frame-is-in-proportion", test_eulers_frame_is_in_proportion);

  return g_test_run ();
}
