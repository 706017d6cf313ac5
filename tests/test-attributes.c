#include "figure/export/scope-export.h"
#include "figure/kinds/boxes/scope-boxes-private.h"
#include "figure/scene/scope-icon.h"
#include "scope-testing.h"

static GBytes *
draw (ScopeDataset *dataset, const char *kind, const char *settings)
{
  g_autoptr (ScopeFigure) figure = test_figure_new (kind, dataset, settings);
  g_autoptr (ScopeSettings) export = scope_export_new ();

  test_assert_labels_clear (scope_figure_get_scene (figure));
  return scope_export_to_bytes (export, figure, SCOPE_EXPORT_SVG, NULL, NULL);
}

static char *
report (ScopeDataset *dataset, const char *kind, const char *settings)
{
  g_autoptr (ScopeFigure) figure = test_figure_new (kind, dataset, settings);

  return test_dup_json (figure);
}

static void
test_table_and_ontology_give_one_figure (void)
{
  static const char *const kinds[] = { "boxes", "compare", "grid" };
  g_autoptr (ScopeDataset) table = test_load_example ("drugs.tsv");
  g_autoptr (ScopeDataset) ontology = test_load_example ("drugs.owx");

  g_assert_cmpuint (table->diagnostics->items->len + ontology->diagnostics->items->len, ==, 0);
  assert_contains (table->notice, "Not for clinical use");
  g_assert_cmpstr (scope_kinds_choose (ontology)->name, ==, "boxes");

  for (guint i = 0; i < 2 * G_N_ELEMENTS (kinds); i++)
    {
      const char *settings = i % 2 == 0 ? NULL : "category=Adverse effects";
      g_autoptr (GBytes) first = draw (table, kinds[i / 2], settings);
      g_autoptr (GBytes) second = draw (ontology, kinds[i / 2], settings);

      g_assert_true (g_bytes_equal (first, second));
    }
}

static void
test_vitaros_against_viagra (void)
{
  g_autoptr (ScopeDataset) dataset = test_load_example ("drugs.tsv");
  g_autoptr (ScopeFigure) figure = test_figure_new ("compare", dataset,
                                                    "first=Viagra;second=Vitaros");
  g_autoptr (ScopeInfoList) info = scope_figure_summarize (figure);
  g_autofree char *json = test_dup_json (figure);
  g_autoptr (ScopeFigure) effects =
      test_figure_new ("compare", dataset, "first=Vitaros;second=Muse;category=Adverse effects");

  g_assert_cmpstr (test_get_fact (info, "Only Vitaros"), ==, "7");
  g_assert_cmpstr (test_get_fact (info, "Only Viagra"), ==, "6");
  assert_contains (json, "\"only_first\":[\"History of cerebrovascular events\"");
  assert_contains (json,
                   "\"shared\":[\"Disease that rules out sexual activity\",\"Female\",\"Age\"]");
  g_assert_nonnull (
      test_find_text (scope_figure_get_scene (effects),
                      "Vitaros: not serious, frequent; Muse: not serious, very frequent"));
}

static void
test_any_two_sets_or_elements_compare (void)
{
  g_autoptr (ScopeDataset) dataset = test_load_path (test_sample_path ("gmt/sets.gmt"), NULL);
  g_autofree char *sets = report (dataset, "compare", "first=B;second=A");
  g_autofree char *elements = report (dataset, "compare", "first=x;second=z");

  assert_contains (sets, "\"only_first\":[\"w\"],\"only_second\":[\"x\"],\"shared\":[\"y\",\"z\"]");
  assert_contains (elements, "\"only_first\":[],\"only_second\":[\"B\",\"C\"],\"shared\":[\"A\"]");
}

static void
test_frequencies (void)
{
  static const struct
  {
    const char *text;
    ScopeFrequency band;
  } cases[] = {
    { "Very common", SCOPE_FREQUENCY_VERY_FREQUENT },  { "10%", SCOPE_FREQUENCY_VERY_FREQUENT },
    { "0%|2.1%|rare", SCOPE_FREQUENCY_FREQUENT },      { "<1%", SCOPE_FREQUENCY_INFREQUENT },
    { "≥1/10,000 to <1/1,000", SCOPE_FREQUENCY_RARE }, { "postmarketing", SCOPE_FREQUENCY_UNKNOWN },
    { "sometimes", SCOPE_FREQUENCY_UNKNOWN }
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *text =
          g_strdup_printf ("drug\teffect\tFREQUENCY\nA\tRash\t%s\nB\tRash\trare\n", cases[i].text);
      g_autoptr (ScopeDataset) dataset = test_load ("effects.tsv", text);
      g_autofree char *warnings = test_dup_warnings (dataset);

      g_assert_cmpint (scope_attributes_get_membership (dataset->attributes, 0, 0)->frequency, ==,
                       cases[i].band);
      g_assert_true ((strstr (warnings, "line 2") != NULL) ==
                     g_str_equal (cases[i].text, "sometimes"));
    }
}

static void
test_the_filter_counts_what_it_hides (void)
{
  g_autoptr (ScopeDataset) dataset =
      test_load ("effects.csv", "drug,effect,serious,frequency\nA,mild,no,rare\nA,grave,yes,"
                                "rare\nA,mixed,no,rare\nB,mixed,no,frequent\nB,odd,no,not known\n");
  g_autoptr (ScopeFigure) figure = test_figure_new ("grid", dataset, "important=on");
  g_autofree char *json = test_dup_json (figure);

  assert_contains (json, "\"rows\":[{\"name\":\"grave\",\"columns\":[\"A\"]},{\"name\":\"mixed\","
                         "\"columns\":[\"A\",\"B\"]}]");
  assert_contains (scope_diagnostics_get (scope_figure_get_notes (figure), 0)->text,
                   "2, of which 1");
}

static gboolean
are_together (const guint *order, guint n)
{
  guint n_changes = 0;

  for (guint i = 1; i < n; i++)
    n_changes += order[i] % 2 != order[i - 1] % 2;
  return n_changes == 1;
}

static guint
count_holes (const guint *masks, guint n_masks, const guint *order, guint n)
{
  guint n_pieces = 0;

  for (guint m = 0; m < n_masks; m++)
    for (guint i = 0; i < n; i++)
      n_pieces += (masks[m] >> order[i] & 1) != 0 &&
                  (i == 0 || (masks[m] >> order[i - 1] & 1) == 0);
  return n_pieces - n_masks;
}

static void
test_groups_together_is_still_the_best_order (void)
{
  for (guint seed = 0; seed < 20; seed++)
    {
      g_autoptr (GRand) rand = g_rand_new_with_seed (seed);
      g_autoptr (GString) text = g_string_new ("drug,effect,class\n");
      g_autoptr (ScopeDataset) dataset = NULL;
      g_autoptr (ScopeFigure) figure = NULL;
      guint order[] = { 0, 1, 2, 3, 4, 5 };
      guint masks[7] = { 63 };
      guint best = G_MAXUINT;

      for (guint m = 1; m < G_N_ELEMENTS (masks); m++)
        masks[m] = 10 * (m - 1) + g_rand_int_range (rand, 1, 11);
      for (guint i = 0; i < 6 * G_N_ELEMENTS (masks); i++)
        if ((masks[i / 6] >> i % 6 & 1) != 0)
          g_string_append_printf (text, "d%u,e%u,g%u\n", i % 6, i / 6, i % 2);

      do
        if (are_together (order, 6))
          best = MIN (best, count_holes (masks, G_N_ELEMENTS (masks), order, 6));
      while (test_next_permutation (order, 6));

      dataset = test_load ("groups.csv", text->str);
      figure = test_figure_new ("boxes", dataset, "together=on");
      g_assert_true (are_together (SCOPE_BOXES (figure)->layout->order->columns, 6));
      g_assert_cmpuint (SCOPE_BOXES (figure)->layout->order->n_holes, ==, best);
    }
}

static void
test_annotations (void)
{
  static const char *const cases[][2] = {
    { "", "nucleus=a|nucleolus=b|organelle=c" },
    { ";without-evidence=IEA", "nucleus=a|organelle=c" },
    { ";inherit=on", "nucleus=a,b|organelle=a,b,c|cell part=a,b,c|nucleolus=b" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *import = g_strconcat ("ontology=", test_sample_path ("obo/cell.obo"),
                                             cases[i][0], NULL);
      g_autoptr (ScopeDataset) dataset = test_load_path (test_sample_path ("gaf/genes.gaf"),
                                                         import);
      g_autofree char *spelled = test_spell_sets (dataset->sets);

      g_assert_cmpstr (spelled, ==, cases[i][1]);
    }
}

static guint
count_shapes (const char *code)
{
  g_autoptr (ScopeScene) scene = scope_scene_new ();

  scope_icon_draw (scene, code, (ScopePoint){ 0, 0 }, FALSE);
  return scope_scene_get_count (scene);
}

static void
test_an_unknown_part_leaves_the_plain_shape (void)
{
  g_assert_cmpuint (count_shapes ("current--patho--nonsense"), ==, 1);
  g_assert_cmpuint (count_shapes ("current--patho--heart"), ==, 2);
  g_assert_cmpuint (count_shapes ("Risk--patho--pain--heart"), ==, 4);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);

  g_test_add_func ("/attributes/table-and-ontology-give-one-figure",
                   test_table_and_ontology_give_one_figure);
  g_test_add_func ("/attributes/vitaros-against-viagra", test_vitaros_against_viagra);
  g_test_add_func ("/attributes/any-two-sets-or-elements-compare",
                   test_any_two_sets_or_elements_compare);
  g_test_add_func ("/attributes/frequencies", test_frequencies);
  g_test_add_func ("/attributes/the-filter-counts-what-it-hides",
                   test_the_filter_counts_what_it_hides);
  g_test_add_func ("/attributes/groups-together-is-still-the-best-order",
                   test_groups_together_is_still_the_best_order);
  g_test_add_func ("/attributes/annotations", test_annotations);
  g_test_add_func ("/attributes/an-unknown-part-leaves-the-plain-shape",
                   test_an_unknown_part_leaves_the_plain_shape);

  return g_test_run ();
}
