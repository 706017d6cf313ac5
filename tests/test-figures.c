#include "figure/kinds/boxes/scope-boxes.h"
#include "figure/kinds/rainbio/scope-rainbio.h"
#include "scope-testing.h"

/* Figure 3 of Lamy and Tsopra 2020. */
#define FOUR_SETS "A:a,b,c,d,e,f,g;B:a,b,c,h,i,j;C:a,b,c,d,e,k,l;D:d,e,f,g;"

static void
test_amino_acids_have_four_holes (void)
{
  g_autoptr (ScopeDataset) dataset = test_load_example ("amino-acids.tsv");
  const char *orders[] = { "order=best", "order=paper" };

  g_assert_cmpstr (scope_kinds_choose (dataset)->name, ==, "boxes");

  for (guint i = 0; i < G_N_ELEMENTS (orders); i++)
    {
      g_autoptr (ScopeFigure) figure = test_figure_new ("boxes", dataset, orders[i]);
      g_autoptr (JsonObject) report = scope_figure_to_json (figure);

      g_assert_cmpint (json_object_get_int_member (report, "holes"), ==, 4);
      g_assert_true (json_object_get_boolean_member (report, "optimal"));
      g_assert_nonnull (test_find_text (scope_figure_get_scene (figure), "Negative"));
    }
}

static void
test_equal_sets_share_a_box (void)
{
  g_autoptr (ScopeDataset) dataset = test_load ("a.ivenn", "P:a,b;Q:b,a;R:b;Void:;");
  g_autoptr (ScopeFigure) figure = test_figure_new ("boxes", dataset, NULL);
  g_autoptr (ScopeInfoList) info = scope_figure_summarize (figure);

  g_assert_cmpstr (test_get_fact (info, "Boxes"), ==, "2");
  g_assert_nonnull (test_find_text (scope_figure_get_scene (figure), "P · Q"));
  assert_contains (scope_diagnostics_get (scope_figure_get_notes (figure), 0)->text, "Void");
}

static ScopeColor
get_fill (ScopeFigure *figure, guint id)
{
  guint n_shapes;

  return scope_scene_get (scope_figure_get_scene (figure),
                          *scope_scene_find (scope_figure_get_scene (figure), id, &n_shapes))
      ->style.fill;
}

static void
test_a_box_has_the_mean_of_its_colours (void)
{
  g_autoptr (ScopeDataset) dataset = test_load ("a.ivenn", "P:a,b;");
  g_autoptr (ScopeFigure) figure = test_figure_new ("boxes", dataset, NULL);
  ScopeColor left = get_fill (figure, SCOPE_ID (SCOPE_BOXES_HEADER, 0));
  ScopeColor right = get_fill (figure, SCOPE_ID (SCOPE_BOXES_HEADER, 1));

  g_assert_cmphex (left, !=, right);
  g_assert_cmphex (get_fill (figure, SCOPE_ID (SCOPE_BOXES_BOX, 0)), ==,
                   scope_color_mix (left, right, 0.5));
}

static void
test_many_elements_swap_the_columns (void)
{
  g_autoptr (ScopeDataset) dataset = test_load_example ("dna-repair.gmt");
  g_autoptr (ScopeFigure) figure = test_figure_new ("boxes", dataset, NULL);
  g_autoptr (ScopeInfoList) info = scope_figure_summarize (figure);

  g_assert_cmpstr (scope_kinds_choose (dataset)->name, ==, "rainbio");
  g_assert_cmpstr (test_get_fact (info, "Columns"), ==, "7");
}

static guint
find_box (ScopeFigure *figure, ScopeMask sets)
{
  const GArray *clusters = scope_rainbio_get_clustering (SCOPE_RAINBIO (figure))->clusters;
  guint box = 0;

  while (g_array_index (clusters, ScopeCluster, box).sets != sets)
    g_assert_cmpuint (++box, <, clusters->len);
  return SCOPE_ID (SCOPE_RAINBIO_BOX, box);
}

static void
test_a_box_tells_its_three_counts (void)
{
  g_autoptr (ScopeDataset) dataset = test_load ("a.ivenn",
                                                "A:a,b,c,d,e,f;B:a,b,c,d,e,f;C:c;D:d,e,f;");
  g_autoptr (ScopeFigure) figure = test_figure_new ("rainbio", dataset, "threshold=2");
  g_autoptr (ScopeInfoList) box = scope_figure_describe (figure, find_box (figure, 0x3));
  g_autoptr (ScopeInfoList) header = scope_figure_describe (figure,
                                                            SCOPE_ID (SCOPE_RAINBIO_HEADER, 0));
  g_autoptr (ScopeMembers) members = scope_figure_list_members (figure, find_box (figure, 0x3));
  g_autoptr (GBytes) table = scope_members_to_table (members);

  g_assert_cmpstr (box->title, ==, "A ∩ B");
  g_assert_cmpstr (test_get_fact (box, "Shown in this box"), ==, "3");
  g_assert_cmpstr (test_get_fact (box, "In these sets and no other"), ==, "2");
  g_assert_cmpstr (test_get_fact (box, "In all these sets, whatever else"), ==, "6");
  g_assert_cmpstr (test_get_fact (header, "Intersections before clustering"), ==, "3");
  g_assert_cmpstr (test_get_fact (header, "Boxes after clustering"), ==, "2");
  g_assert_cmpstr (g_bytes_get_data (table, NULL), ==,
                   "member\tgroup\na\tA ∩ B\nb\tA ∩ B\nc\tA ∩ B ∩ C\n");
}

static void
test_ticks_add_up (void)
{
  g_autoptr (ScopeDataset) dataset = test_load ("a.ivenn", FOUR_SETS);
  g_autoptr (ScopeFigure) plain = test_figure_new ("rainbio", dataset, NULL);
  g_autoptr (ScopeFigure) ticked = test_figure_new ("rainbio", dataset, "tick=A;tick=D");
  const GArray *clusters = scope_rainbio_get_clustering (SCOPE_RAINBIO (plain))->clusters;

  for (guint b = 0; b < clusters->len; b++)
    {
      gboolean faded = get_fill (plain, SCOPE_ID (SCOPE_RAINBIO_BOX, b)) !=
                       get_fill (ticked, SCOPE_ID (SCOPE_RAINBIO_BOX, b));

      g_assert_cmpint (faded, ==,
                       !scope_mask_contains (g_array_index (clusters, ScopeCluster, b).sets, 0x9));
    }
}

static void
test_a_crowded_file_starts_with_its_largest (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (1);
  g_autoptr (ScopeDataset) dataset = test_random_dataset (rand, 70, 100);
  g_autoptr (ScopeFigure) figure = test_figure_new ("rainbio", dataset, NULL);
  g_autoptr (ScopeFigure) fullest = test_figure_new ("rainbio", dataset, "largest=64");
  g_autoptr (ScopeSettings) settings = test_settings_new (SCOPE_TYPE_RAINBIO_SETTINGS,
                                                          "largest=65");
  g_autoptr (GError) error = NULL;

  g_assert_nonnull (
      test_find_text (scope_figure_get_scene (figure), "Showing the 30 largest of the 70 sets."));
  test_assert_labels_clear (scope_figure_get_scene (fullest));
  g_assert_null (scope_figure_new (SCOPE_TYPE_RAINBIO, dataset, settings, NULL, NULL, &error));
  assert_contains (error->message, "at most 64 sets");
}

static void
test_labels_never_collide (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (2);

  for (guint round = 0; round < 12; round++)
    {
      g_autoptr (ScopeDataset) dataset =
          round == 0 ? test_load_example ("dna-repair.gmt")
                     : test_random_dataset (rand, 3 * round, 5 + scope_random_index (rand, 60));
      g_autoptr (ScopeFigure) figure = test_figure_new (round % 2 == 0 ? "rainbio" : "boxes",
                                                        dataset,
                                                        round % 3 == 0 ? "palette=grey" : NULL);

      test_assert_labels_clear (scope_figure_get_scene (figure));
    }
}

static void
test_degenerate_data_gives_a_figure_or_a_message (void)
{
  static const char *const texts[] = { "A:x;", "A:;B:;", "A:x,y;B:x,y;C:x,y;", "A:x;B:y;C:z;" };

  for (guint i = 0; i < G_N_ELEMENTS (texts); i++)
    for (guint k = 0; k < scope_kinds_get_count (); k++)
      {
        g_autoptr (GError) error = NULL;
        g_autoptr (ScopeDataset) dataset = test_load_data ("odd.ivenn", texts[i], strlen (texts[i]),
                                                           NULL, &error);
        g_autoptr (ScopeSettings) settings =
            g_object_new (scope_kinds_get (k)->settings->get_type (), NULL);
        g_autoptr (ScopeFigure) figure = NULL;

        if (dataset != NULL && !scope_kind_suits (scope_kinds_get (k), dataset))
          continue;

        figure = dataset != NULL ? scope_figure_new (scope_kinds_get (k)->get_figure_type (),
                                                     dataset, settings, NULL, NULL, &error)
                                 : NULL;
        g_assert_true ((error != NULL) ==
                       (i == 1 || scope_kinds_get (k)->settings->analysis != NULL));
        if (figure != NULL && scope_figure_get_scene (figure) != NULL)
          test_assert_labels_clear (scope_figure_get_scene (figure));
      }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);

  g_test_add_func ("/figures/amino-acids-have-four-holes", test_amino_acids_have_four_holes);
  g_test_add_func ("/figures/equal-sets-share-a-box", test_equal_sets_share_a_box);
  g_test_add_func ("/figures/a-box-has-the-mean-of-its-colours",
                   test_a_box_has_the_mean_of_its_colours);
  g_test_add_func ("/figures/many-elements-swap-the-columns", test_many_elements_swap_the_columns);
  g_test_add_func ("/figures/a-box-tells-its-three-counts", test_a_box_tells_its_three_counts);
  g_test_add_func ("/figures/ticks-add-up", test_ticks_add_up);
  g_test_add_func ("/figures/a-crowded-file-starts-with-its-largest",
                   test_a_crowded_file_starts_with_its_largest);
  g_test_add_func ("/figures/labels-never-collide", test_labels_never_collide);
  g_test_add_func ("/figures/degenerate-data-gives-a-figure-or-a-message",
                   test_degenerate_data_gives_a_figure_or_a_message);

  return g_test_run ();
}
