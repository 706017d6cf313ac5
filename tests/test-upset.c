/* UpSet plots and the heat map of pairs. */

#include "figure/kinds/pairs/scope-pairs-private.h"
#include "figure/kinds/upset/scope-upset-private.h"
#include "scope-testing.h"

#define THREE "A\t\ta\tb\tc\td\te\tf\nB\t\td\te\tf\tg\nC & D\t\tf\tg\th\n"
#define SIGNS "gene,X,Y,Z\ng1,1,1,0\ng2,-1,-1,0\ng3,1,-1,0\ng4,1,1,-1\ng5,0,0,0\ng6,0,0,1\n"

/* "A=3|A ∩ B=2", as the bars stand from left to right. */
static char *
spell_bars (ScopeFigure *figure)
{
  const ScopeScene *scene = scope_figure_get_scene (figure);
  GString *text = g_string_new (NULL);

  for (guint i = 0; i < scope_scene_get_count (scene); i++)
    if (SCOPE_ID_KIND (scope_scene_get (scene, i)->style.id) == SCOPE_UPSET_BAR)
      {
        g_autoptr (ScopeInfoList) info =
            scope_figure_describe (figure, scope_scene_get (scene, i)->style.id);

        g_string_append_printf (text, "%s%s=%s", text->len > 0 ? "|" : "", info->title,
                                g_array_index (info->items, ScopeInfoItem, 0).value);
      }

  return g_string_free (text, FALSE);
}

static void
test_settings_choose_and_order_the_bars (void)
{
  static const char *const cases[][2] = {
    { NULL, "A=3|A ∩ B=2|C & D=1|B ∩ C & D=1|A ∩ B ∩ C & D=1" },
    { "bars=3;sort=degree", "A=3|C & D=1|A ∩ B=2" },
    { "degree=2", "A ∩ B=2|B ∩ C & D=1" },
    { "degree=3..", "A ∩ B ∩ C & D=1" },
    { "min-size=2", "A=3|A ∩ B=2" },
    { "with=B;without=A", "B ∩ C & D=1" },
    { "count=inclusive;degree=2..", "A ∩ B=3|B ∩ C & D=2|A ∩ C & D=1|A ∩ B ∩ C & D=1" },
    { "intersection=C & D & B;intersection=B;intersection=B ∩ C & D", "B ∩ C & D=1|B=0" },
    { "show=A;rest=on", "A=6|In none of these sets=2" },
  };
  g_autoptr (ScopeDataset) dataset = test_load ("three.gmt", THREE);

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (ScopeFigure) figure = test_figure_new ("upset", dataset, cases[i][0]);
      g_autofree char *bars = spell_bars (figure);

      g_assert_cmpstr (bars, ==, cases[i][1]);
    }
}

static void
test_wrong_settings_are_named (void)
{
  static const char *const cases[][2] = { { "degree=3..2", "“3..2” is no degree" },
                                          { "degree=two", "“two” is no degree" },
                                          { "intersection=A & E", "called “E”" },
                                          { "split-by=colour", "by “colour”" } };
  g_autoptr (ScopeDataset) dataset = test_load ("three.gmt", THREE);

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (ScopeSettings) settings =
          test_settings_new (scope_upset_kind.settings->get_type (), cases[i][0]);
      g_autoptr (GError) error = NULL;

      g_assert_null (scope_figure_new (SCOPE_TYPE_UPSET, dataset, settings, NULL, NULL, &error));
      assert_contains (error->message, cases[i][1]);
    }
}

static void
test_what_is_not_shown_is_counted (void)
{
  g_autoptr (ScopeDataset) dataset = test_load ("three.gmt", THREE);
  g_autoptr (ScopeFigure) exclusive = test_figure_new ("upset", dataset, "bars=2");
  g_autoptr (ScopeFigure) inclusive = test_figure_new ("upset", dataset, "bars=2;count=inclusive");
  g_autofree char *first = test_spell_diagnostics (scope_figure_get_notes (exclusive));
  g_autofree char *second = test_spell_diagnostics (scope_figure_get_notes (inclusive));

  g_assert_cmpstr (first, ==,
                   "3 of the 5 intersections are not shown.\n3 of the 8 elements are in no bar.");
  g_assert_cmpstr (second, ==,
                   "5 of the 7 intersections are not shown.\n1 of the 8 elements is in no bar.");
}

static void
test_directions_are_those_in_the_bars_own_sets (void)
{
  g_autoptr (ScopeDataset) dataset = test_load ("signs.csv", SIGNS);
  g_autoptr (ScopeFigure) figure =
      test_figure_new ("upset", dataset, "count=inclusive;intersection=X & Y;split-by=direction");
  g_autoptr (ScopeInfoList) info = scope_figure_describe (figure, SCOPE_ID (SCOPE_UPSET_BAR, 0));

  g_assert_cmpstr (test_get_fact (info, "All up"), ==, "2");
  g_assert_cmpstr (test_get_fact (info, "All down"), ==, "1");
  g_assert_cmpstr (test_get_fact (info, "Mixed"), ==, "1");
  g_assert_cmpfloat (dataset->universe->size, ==, 6);
}

static void
test_attributes_come_from_a_column_or_a_table (void)
{
  g_autofree char *results = test_write_file (
      "de.csv",
      "gene,baseMean,log2FoldChange,padj,biotype\n"
      "g1,9,2,0.001,coding\ng2,8,1,0.001,lncRNA\ng3,7,-1,0.002,coding\ng4,6,0,0.9,coding\n");
  g_autofree char *table =
      test_write_file ("more.tsv", "chromosome\tgene\tpathway\n7\tg1\tp\n7\tg2\tp\n7\tg2\tq\n");
  g_autofree char *import = g_strconcat ("attributes=", table, NULL);
  g_autoptr (ScopeDataset) dataset = test_load_path (results, import);
  g_autoptr (GPtrArray) splits = scope_upset_list_splits (dataset, NULL);
  g_autofree char *choices = scope_format_join (splits, " ");
  g_autofree char *warnings = test_dup_warnings (dataset);
  g_autoptr (ScopeFigure) by_column = test_figure_new ("upset", dataset, "split-by=biotype");
  g_autoptr (ScopeFigure) by_table = test_figure_new ("upset", dataset, "split-by=chromosome");
  g_autoptr (ScopeInfoList) biotypes = scope_figure_describe (by_column,
                                                              SCOPE_ID (SCOPE_UPSET_BAR, 0));
  g_autoptr (ScopeInfoList) chromosomes = scope_figure_describe (by_table,
                                                                 SCOPE_ID (SCOPE_UPSET_BAR, 0));

  g_assert_cmpstr (choices, ==, "none direction biotype chromosome");
  assert_contains (warnings, "(1): pathway");
  g_assert_cmpstr (test_get_fact (biotypes, "coding"), ==, "2");
  g_assert_cmpstr (test_get_fact (chromosomes, "7"), ==, "2");
  g_assert_cmpstr (test_get_fact (chromosomes, "No value"), ==, "1");
}

static void
test_hundreds_of_sets_keep_their_labels_clear (void)
{
  static const char *const variants[] = {
    NULL, "count=inclusive;degree=3..",
    "orientation=sideways;largest=12;bars=150;numbers=both;log=on"
  };
  g_autoptr (GRand) rand = g_rand_new_with_seed (3);
  g_autoptr (ScopeDataset) dataset = test_random_dataset (rand, 200, 150);

  for (guint i = 0; i < G_N_ELEMENTS (variants); i++)
    {
      g_autoptr (ScopeFigure) figure = test_figure_new ("upset", dataset, variants[i]);

      g_assert_cmpuint (SCOPE_UPSET (figure)->n_drawn, >, 30);
      test_assert_labels_clear (scope_figure_get_scene (figure));
    }
}

static guint
count_drawn (ScopeDataset *dataset, const char *settings, const ScopePage *page)
{
  g_autoptr (ScopeFigure) figure = test_figure_new ("upset", dataset, settings);
  g_autoptr (ScopeFigure) arranged = scope_figure_arrange (figure, page, NULL, NULL);

  return SCOPE_UPSET (arranged)->n_drawn;
}

static void
test_it_lies_down_only_to_show_more (void)
{
  g_autoptr (ScopeDataset) dataset = test_load_example ("dna-repair.gmt");
  ScopePage low = { 340, 255, 6 };
  ScopePage tall = { 252, 700, 6 };

  g_assert_cmpuint (count_drawn (dataset, NULL, &low), >,
                    count_drawn (dataset, "orientation=sideways", &low));
  g_assert_cmpuint (count_drawn (dataset, NULL, &tall), >,
                    count_drawn (dataset, "orientation=upright", &tall));
}

static void
test_similar_sets_lie_side_by_side (void)
{
  g_autoptr (ScopeDataset) dataset = test_load (
      "two-groups.gmt", "A1\t\ta\tb\tc\nB1\t\tx\ty\tz\nA3\t\tc\td\te\nB2\t\tx\ty\nA2\t\tb\tc\td\n");
  g_autoptr (ScopeFigure) figure = test_figure_new ("pairs", dataset, NULL);
  g_autoptr (GPtrArray) names = scope_sets_list_names (dataset->sets,
                                                       SCOPE_PAIRS (figure)->result->order, 5);
  g_autofree char *order = scope_format_join (names, " ");
  g_autoptr (ScopeSelection) pair = scope_selection_new (SCOPE_SELECTION_OVERLAP,
                                                         (const char *[]){ "A2", "A1", NULL });
  g_autoptr (ScopeInfoList) info = scope_figure_describe (figure,
                                                          scope_figure_locate (figure, pair));
  g_autoptr (ScopeMembers) members = scope_figure_list_members (figure,
                                                                scope_figure_locate (figure, pair));

  assert_contains (order, "A1 A2 A3");
  g_assert_cmpstr (test_get_fact (info, "Jaccard index"), ==, "0.5");
  g_assert_cmpuint (scope_members_get_count (members), ==, 2);
}

static void
test_significance_asks_for_a_universe (void)
{
  g_autoptr (ScopeDataset) dataset = test_load ("three.gmt", THREE);
  g_autoptr (ScopeSettings) settings = test_settings_new (scope_pairs_kind.settings->get_type (),
                                                          "measure=significance");
  g_autoptr (GError) error = NULL;

  g_assert_null (scope_figure_new (SCOPE_TYPE_PAIRS, dataset, settings, NULL, NULL, &error));
  assert_contains (error->message, "give a universe");
  g_assert_cmpstr (scope_format_log_p (-411.328).text, ==, "4.7e-412");
  g_assert_cmpstr (scope_format_log_p (log10 (0.000999)).text, ==, "0.001");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);

  g_test_add_func ("/upset/settings-choose-and-order-the-bars",
                   test_settings_choose_and_order_the_bars);
  g_test_add_func ("/upset/wrong-settings-are-named", test_wrong_settings_are_named);
  g_test_add_func ("/upset/what-is-not-shown-is-counted", test_what_is_not_shown_is_counted);
  g_test_add_func ("/upset/directions-are-those-in-the-bars-own-sets",
                   test_directions_are_those_in_the_bars_own_sets);
  g_test_add_func ("/upset/attributes-come-from-a-column-or-a-table",
                   test_attributes_come_from_a_column_or_a_table);
  g_test_add_func ("/upset/hundreds-of-sets-keep-their-labels-clear",
                   test_hundreds_of_sets_keep_their_labels_clear);
  g_test_add_func ("/upset/it-lies-down-only-to-show-more", test_it_lies_down_only_to_show_more);
  g_test_add_func ("/pairs/similar-sets-lie-side-by-side", test_similar_sets_lie_side_by_side);
  g_test_add_func ("/pairs/significance-asks-for-a-universe",
                   test_significance_asks_for_a_universe);

  return g_test_run ();
}
