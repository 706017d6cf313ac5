/* From the files of an evaluation to its columns and its figures. */

#include <glib/gstdio.h>

#include "assembly/scope-assemble.h"
#include "core/util/scope-format.h"
#include "figure/kinds/evaluation/scope-evaluation-figure.h"
#include "figure/kinds/terms/scope-term-figure.h"
#include "scope-testing.h"

#define TOLERANCE 1e-12

static const char terms[] =
    "format-version: 1.2\ndefault-namespace: n\n\n[Term]\nid: GO:0000001\nname: root\n\n"
    "[Term]\nid: GO:0000002\nname: left\nis_a: GO:0000001\n\n"
    "[Term]\nid: GO:0000003\nname: right\nis_a: GO:0000001\n\n"
    "[Term]\nid: GO:0000004\nname: gone\nis_obsolete: true\n";

#define ONTOLOGY "go.obo", terms
#define TRUTH "truth.tsv", "P1\tGO:0000002\nP2\tGO:0000003\n"

/* It is perfect at the threshold 0.06 alone, which CAFA-evaluator's sixth lies just above. */
#define PREDICTIONS "P1\tGO:0000002\t0.06\nP2\tGO:0000003\t0.06\nP2\tGO:0000002\t0.055\n"
#define GOOD "good.tsv", PREDICTIONS
#define POOR "poor.tsv", "P1\tGO:0000003\t0.9\nP2\tGO:0000003\t0.8\n"

/* Names and texts in turn, with no roles given. All get the options. */
static ScopeDataset *
assemble (const char *options, const char *const *files, GError **error)
{
  g_autoptr (ScopeSettings) settings = test_settings_new (SCOPE_TYPE_IMPORT_OPTIONS, options);
  g_autoptr (GPtrArray) inputs = scope_input_list_new ();
  g_autoptr (GArray) edits = scope_edits_new ();

  for (; *files != NULL; files += 2)
    {
      ScopeInput *input = scope_input_new_for_data (files[0], files[1], strlen (files[1]));

      scope_input_set_options (input, settings);
      scope_input_list_take (inputs, input);
    }

  return scope_read_and_assemble (inputs, edits, NULL, error);
}

static ScopeDataset *
load_files (const char *options, const char *const *files)
{
  g_autoptr (GError) error = NULL;
  ScopeDataset *dataset = assemble (options, files, &error);

  g_assert_no_error (error);
  return dataset;
}

#define load(options, ...) load_files (options, (const char *[]){ __VA_ARGS__, NULL })

static void
assert_roles (const ScopeDataset *dataset, const char *expected)
{
  g_autoptr (GPtrArray) words = g_ptr_array_new ();
  g_autofree char *roles = NULL;

  for (guint i = 0; i < dataset->inputs->len; i++)
    g_ptr_array_add (words, (gpointer) scope_role_get_word (
                                g_array_index (dataset->inputs, ScopeDatasetInput, i).role));
  roles = scope_format_join (words, " ");
  g_assert_cmpstr (roles, ==, expected);
}

static double
get_measure (const ScopeDataset *dataset, guint model, ScopeMeasure measure)
{
  return scope_curves_get_value (
      &dataset->evaluation->models[model].curves[0][SCOPE_THRESHOLDS_DECIMAL], measure);
}

static void
test_files_find_their_roles (void)
{
  g_autoptr (ScopeDataset) all = load (NULL, "train.tsv", "P7 GO:0000002 BPO\nP8 GO:0000002 BPO\n",
                                       GOOD, "IA.txt",
                                       "GO:0000001\t0\nGO:0000002\t2.5\nGO:0000003\tinf\n", TRUTH,
                                       "tiny.tsv", "P1\tGO:0000002\t0.5\n", ONTOLOGY);
  g_autoptr (ScopeDataset) lists = load (NULL, ONTOLOGY, "genes.gmt", "a\t\tP1\tP2\nb\t\tP2\n",
                                         "terms.tsv", ("gene\tGO\tscore\n" PREDICTIONS));
  g_autoptr (ScopeDataset) unnamed = load (NULL, "train.tsv", "P7 GO:0000002\nP8 GO:0000002\n",
                                           "new.tsv", "P1 GO:0000002\nP2 GO:0000003\n", GOOD,
                                           ONTOLOGY);
  g_autoptr (ScopeDataset) alone = load (NULL, GOOD);
  g_autoptr (ScopeDataset) scores = load (NULL, ONTOLOGY, "scores.tsv",
                                          "n\tGO:0000002\t0.5\nn\tGO:0000003\t0.7\n");

  assert_roles (unnamed, "annotations truth predictions ontology");
  assert_roles (lists, "ontology sets annotations");
  assert_roles (all, "annotations predictions importance truth predictions ontology");
  g_assert_null (all->sets);
  g_assert_cmpfloat_with_epsilon (get_measure (all, 1, SCOPE_MEASURE_WEIGHTED_F_MAX), 2 / 3.0,
                                  TOLERANCE);
  g_assert_cmpstr (scope_kinds_choose (all)->name, ==, "evaluate");
  assert_roles (alone, "sets");
  assert_roles (scores, "ontology scores");
}

static void
test_spellings_give_one_result (void)
{
  static const char *const spellings[] = {
    "AUTHOR Team 7\nMODEL 1\nKEYWORDS alignment, other.\nACCURACY 1 0.5\n" PREDICTIONS "END\n",
    "protein\tterm\tscore\r\n\r\nP2 GO:0000003  6e-2 "
    "more\r\nP1\tGO_0000002\t.06\r\nP2\tGO:0000002\t0,055",
    "\"protein\",\"term\",\"p\"\n\"P1\",\"GO:0000002\",0.06\n\"P2\",\"GO:0000003\",0.060\n\"P2\","
    "\"GO:0000002\",0.055\n",
    "# a "
    "comment\nP1;GO:0000002;0,06\nP2;GO:0000003;0,06\nP2;GO:0000002;0,055\nP1;GO:0000002;0,01\n",
    "\"\",\"id\",\"go\",\"y\"\n0,P1,GO:0000002,0.06\n1,P2,GO:0000003,0.06\n2,P2,GO:0000002,0.055\n",
    "GO:0000002, P1, 0.06\nGO:0000003, P2, 0.06\nGO:0000002, P2, 0.055\n",
    "P1 0.06 GO:0000002\nP2 0.06 GO:0000003\nP2 0.055 GO:0000002\n",
  };
  g_autofree char *ontology = test_write_file (ONTOLOGY);
  g_autofree char *truth = test_write_file (TRUTH);

  for (guint i = 0; i < G_N_ELEMENTS (spellings); i++)
    {
      g_autofree char *model = test_write_file ("model.txt", spellings[i]);
      g_autofree char *flags = g_strdup_printf ("truth=%s;predictions=%s", truth, model);
      g_autoptr (ScopeDataset) dataset = test_load_path (ontology, flags);
      g_autofree char *warnings = test_dup_warnings (dataset);

      g_assert_cmpstr (warnings, ==, "");
      g_assert_cmpfloat_with_epsilon (get_measure (dataset, 0, SCOPE_MEASURE_F_MAX), 1, TOLERANCE);
      g_assert_cmpuint (dataset->evaluation->models[0].curves[0][0].best[SCOPE_MEASURE_F_MAX], ==,
                        5);
    }
}

static void
test_a_first_term_without_digits_is_no_header (void)
{
  g_autoptr (ScopeDataset) dataset = load (
      NULL, "pets.obo", "format-version: 1.2\n\n[Term]\nid: cat\n\n[Term]\nid: dog\n", "truth.txt",
      "Tom\tcat\nRex\tdog\nLeo\tcat\n", "m.txt", "AUTHOR A\nMODEL 1\nTom cat 0.5\n");

  g_assert_cmpuint (dataset->evaluation->benchmarks[0].proteins->len, ==, 3);
  g_assert_cmpfloat_with_epsilon (get_measure (dataset, 0, SCOPE_MEASURE_F_MAX), 0.5, TOLERANCE);
}

static void
test_what_does_not_meet_is_counted (void)
{
  g_autoptr (ScopeDataset) dataset =
      load ("naive=on", ONTOLOGY, TRUTH, "m.txt",
            ("AUTHOR A\nMODEL 1\nP1 GO:0000002 7\nP1 GO:0000004 0.5\nP9 GO:0000004 0.5\n"
             "P1 GO:0000009 0.5\nP1 GO:0000003 NaN\n"));
  g_autofree char *warnings = test_dup_warnings (dataset);

  assert_contains (warnings, "m.txt, line 3: scores outside 0 to 1");
  assert_contains (warnings,
                   "m.txt, line 4: obsolete terms, which are not evaluated (1): GO:0000004");
  assert_contains (warnings, "m.txt, line 6: terms that are not in the ontology (1): GO:0000009");
  assert_contains (warnings, "m.txt, line 7: lines without a protein, a term and a score (1)");
  assert_contains (warnings, "3 of the 4 pairs are left out");
  assert_contains (warnings, "that this file lacks (1): P2");
  assert_contains (warnings, "which are ignored (1): P9");
  assert_contains (warnings, "there is no Naive baseline");
}

static void
test_refusals (void)
{
  static const struct
  {
    const char *files[7];
    const char *message;
  } cases[] = {
    { { ONTOLOGY, GOOD }, "good.tsv: predictions need a ground truth" },
    { { ONTOLOGY, TRUTH, "m.txt", ("AUTHOR A\nMODEL 1\n" PREDICTIONS "MODEL 2\n") },
      "m.txt, line 6: a second model" },
    { { ONTOLOGY, TRUTH, "m.txt", "AUTHOR A\nMODEL 1\nP1 GO:0000002\n" },
      "m.txt, line 3: each line needs" },
    { { ONTOLOGY, GOOD, "truth.tsv", "P1\tGO:0000004\nP2\tGO:0000004\n" },
      "truth.tsv: no protein is left" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (GError) error = NULL;

      g_assert_null (assemble (NULL, cases[i].files, &error));
      assert_contains (error->message, cases[i].message);
    }
}

static void
test_a_gaf_is_filtered_and_matched_by_any_name (void)
{
  static const char gaf[] = "!gaf-version: 2.2\n"
                            "DB\tP1\tONE\t\tGO:0000002\tr\tIDA\t\tP\n"
                            "DB\tP1\tONE\t\tGO:0000003\tr\tIEA\t\tP\n"
                            "DB\tP2\tTWO\tNOT\tGO:0000002\tr\tIDA\t\tP\n"
                            "DB\tP2\tTWO\t\tGO:0000003\tr\tIDA\t\tP\n";
  const char *const named = "ONE GO:0000002 0.5\nDB:P2 GO:0000003 0.5\nDB:P2 GO:0000002 0.1\n";
  g_autoptr (ScopeDataset) filtered = load ("without-evidence=IEA", ONTOLOGY, "a.gaf", gaf, GOOD,
                                            "named.tsv", named);
  g_autoptr (ScopeDataset) whole = load (NULL, ONTOLOGY, "a.gaf", gaf, GOOD);

  g_assert_cmpfloat (get_measure (filtered, 0, SCOPE_MEASURE_S_MIN), ==, 0);
  g_assert_cmpfloat (get_measure (filtered, 1, SCOPE_MEASURE_S_MIN), ==, 0);
  g_assert_cmpfloat (get_measure (whole, 0, SCOPE_MEASURE_S_MIN), ==, 0.5);
}

static void
test_earlier_annotations_are_used_only_if_asked (void)
{
  const char *const earlier = "P1\tGO:0000002\nP7\tGO:0000002\nP8\tGO:0000003\n";
  g_autoptr (ScopeDataset) plain = load (NULL, ONTOLOGY, "old.tsv", earlier, TRUTH, GOOD);
  g_autoptr (ScopeDataset) asked = load ("naive=on;exclude-known=on;accretion=on", ONTOLOGY,
                                         "old.tsv", earlier, TRUTH, GOOD);
  guint right = scope_ontology_find (asked->ontology, "GO:0000003");

  g_assert_cmpuint (plain->model_names->len, ==, 1);
  g_assert_cmpuint (plain->evaluation->benchmarks[0].proteins->len, ==, 2);
  g_assert_null (scope_dataset_get_importance (plain));

  g_assert_cmpstr (asked->model_names->pdata[1], ==, "Naive");
  g_assert_cmpuint (asked->evaluation->benchmarks[0].proteins->len, ==, 1);
  g_assert_cmpfloat_with_epsilon (scope_dataset_get_importance (asked)->values[right], 1,
                                  TOLERANCE);
}

static void
test_models_are_named_by_their_folders_if_need_be (void)
{
  g_autofree char *folder = test_scratch_path ("models");
  g_autofree char *inner = test_scratch_path ("models/b");
  g_autofree char *ontology = test_write_file (ONTOLOGY);
  g_autofree char *truth = test_write_file (TRUTH);
  g_autofree char *flags = g_strdup_printf ("truth=%s;predictions=%s", truth, folder);
  const char *const names[] = { "models/m.tsv", "models/b/m.tsv", "models/README.md",
                                "models/.hidden" };
  g_autoptr (ScopeDataset) dataset = NULL;
  g_autofree char *models = NULL;

  g_assert_no_errno (g_mkdir_with_parents (inner, 0700));
  for (guint i = 0; i < G_N_ELEMENTS (names); i++)
    g_free (test_write_file (names[i], PREDICTIONS));

  dataset = test_load_path (ontology, flags);
  models = scope_format_join (dataset->model_names, " ");
  g_assert_cmpstr (models, ==, "b/m models/m");
}

static void
test_the_ranking_tells_of_thresholds_and_differences (void)
{
  g_autoptr (ScopeDataset) dataset = load (NULL, ONTOLOGY, TRUTH, POOR, GOOD);
  g_autoptr (ScopeFigure) exact = test_figure_new ("evaluate", dataset, "bootstrap=0");
  g_autoptr (ScopeFigure) theirs = test_figure_new ("evaluate", dataset,
                                                    "thresholds=cafa-evaluator;first-model=poor");
  g_autofree char *exact_json = test_dup_json (exact);
  g_autofree char *their_json = test_dup_json (theirs);
  const ScopeModelRanking *ranking = scope_evaluation_figure_get_ranking (theirs);
  const ScopeModelPair *pair = scope_model_ranking_get_pair (ranking, 0);
  double difference = scope_model_ranking_get_difference (ranking, pair, SCOPE_MEASURE_F_MAX);

  assert_contains (
      exact_json,
      "[{\"model\":\"good\",\"namespace\":\"n\",\"proteins\":2,\"f_max\":1,\"threshold\":0.0");
  assert_contains (
      exact_json,
      "{\"id\":\"GO:0000001\",\"auc\":null,\"f1\":1},{\"id\":\"GO:0000002\",\"auc\":1,");
  assert_contains (exact_json, "Smin of good is 0.000 with exact decimals, and 0.500 with those");
  assert_contains (their_json, "\"first\":\"poor\",\"second\":\"good\"");

  g_assert_cmpfloat_with_epsilon (difference, 0.75 - 10 / 11.0, TOLERANCE);
  assert_contains (their_json, "\"f_max_low\":null");
}

static void
test_terms_compare_the_models (void)
{
  g_autoptr (ScopeDataset) dataset = load (NULL, ONTOLOGY, TRUTH, POOR, GOOD);
  g_autoptr (ScopeFigure) graph = test_figure_new ("dag", dataset,
                                                   "paint=winners;first-column=F1 (good)");
  g_autoptr (ScopeFigure) few = test_figure_new ("terms", dataset, "min-positives=2");
  g_autoptr (ScopeMembers) members = scope_figure_list_members (graph, SCOPE_ID (SCOPE_TERM, 2));
  g_autoptr (GBytes) table = scope_members_to_table (members);
  g_autofree char *text = g_strndup (g_bytes_get_data (table, NULL), g_bytes_get_size (table));
  g_autofree char *json = test_dup_json (graph);

  g_assert_cmpstr (scope_term_figure_get_terms (graph)->shown.models[1]->name, ==, "F1 (poor)");
  g_assert_nonnull (
      test_find_text (scope_scene_get_footer (scope_figure_get_scene (graph)), "good (2)"));
  assert_contains (json, "\"winner\":\"good\"");
  assert_contains (json, "\"AUC (poor)\":0,\"AUC (good)\":1,");
  assert_contains (text,
                   "P2\tpoor: right at 0.01\nP1\tpoor: wrong at 0.01\nP2\tgood: right at 0.06\n");
  g_assert_cmpuint (scope_term_figure_get_terms (few)->rows->len, ==, 1);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/predictions/files-find-their-roles", test_files_find_their_roles);
  g_test_add_func ("/predictions/spellings-give-one-result", test_spellings_give_one_result);
  g_test_add_func ("/predictions/a-first-term-without-digits-is-no-header",
                   test_a_first_term_without_digits_is_no_header);
  g_test_add_func ("/predictions/what-does-not-meet-is-counted",
                   test_what_does_not_meet_is_counted);
  g_test_add_func ("/predictions/refusals", test_refusals);
  g_test_add_func ("/predictions/a-gaf-is-filtered-and-matched-by-any-name",
                   test_a_gaf_is_filtered_and_matched_by_any_name);
  g_test_add_func ("/predictions/earlier-annotations-are-used-only-if-asked",
                   test_earlier_annotations_are_used_only_if_asked);
  g_test_add_func ("/predictions/models-are-named-by-their-folders-if-need-be",
                   test_models_are_named_by_their_folders_if_need_be);
  g_test_add_func ("/predictions/the-ranking-tells-of-thresholds-and-differences",
                   test_the_ranking_tells_of_thresholds_and_differences);
  g_test_add_func ("/predictions/terms-compare-the-models", test_terms_compare_the_models);
  return g_test_run ();
}
