/* Every statistical test is run on seeded random data, through the figures that print it. It must
 * find something no more often than its p-value promises, and must give the same numbers however
 * the names are spelled and the files ordered. */

#include <math.h>

#include "core/statistics/scope-statistics.h"
#include "core/util/scope-format.h"
#include "scope-testing.h"

#define LEVEL 0.05

/* A test that keeps its promise has more findings than this in one seed of a thousand. */
#define N_TRIALS 40
#define MOST_FINDINGS 7

typedef enum
{
  BY_NUMBER,
  BY_BACKGROUND,
  BY_BACKGROUND_IN_OTHER_CASE,
  BY_VERSIONED_BACKGROUND,
  BY_TABLES,            /* each of which tested other genes */
  BY_TABLES_AND_NUMBER, /* which is far too large */
  BY_TABLES_AND_GENOME, /* as the background */
  BY_FILTERED_TABLES,   /* of which a condition keeps the genes that are most expressed */
  N_WAYS,
} Way;

/* Files of random data, and how to spell and order them. */
typedef struct
{
  GRand *rand;
  GPtrArray *inputs;
  ScopeSettings *options;
  const char *prefix;   /* of the genes' names */
  gboolean is_reversed; /* the order of the files, and of the lines in each */
} Trial;

static Trial
trial_make (guint32 seed, const char *prefix, gboolean is_reversed)
{
  return (Trial){ g_rand_new_with_seed (seed), scope_input_list_new (), scope_import_options_new (),
                  prefix, is_reversed };
}

static void
trial_clear (Trial *self)
{
  g_rand_free (self->rand);
  g_ptr_array_unref (self->inputs);
  g_object_unref (self->options);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Trial, trial_clear)

static void
reverse (GPtrArray *items)
{
  for (guint i = 0; i < items->len / 2; i++)
    SCOPE_SWAP (gpointer, items->pdata[i], items->pdata[items->len - 1 - i]);
}

static GPtrArray *
new_lines (void)
{
  return g_ptr_array_new_with_free_func (g_free);
}

/* Takes the lines. */
static void
add_file (Trial *self, const char *name, ScopeRole role, const char *header, GPtrArray *lines)
{
  g_autofree char *body = NULL;
  g_autofree char *text = NULL;
  ScopeInput *input;

  if (self->is_reversed)
    reverse (lines);
  body = scope_format_join (lines, "\n");
  text = g_strconcat (header, body, "\n", NULL);
  g_ptr_array_unref (lines);

  input = scope_input_new_for_data (name, text, strlen (text));
  if (role == SCOPE_ROLE_AUTO)
    scope_input_set_options (input, self->options);
  scope_input_set_role (input, role);
  scope_input_list_take (self->inputs, input);
}

static JsonObject *
run (Trial *self, const char *kind, const char *settings)
{
  g_autoptr (GArray) edits = scope_edits_new ();
  g_autoptr (GError) error = NULL;
  g_autoptr (ScopeDataset) dataset = NULL;
  g_autoptr (ScopeFigure) figure = NULL;

  if (self->is_reversed)
    reverse (self->inputs);
  dataset = scope_read_and_assemble (self->inputs, edits, NULL, &error);
  g_assert_no_error (error);
  figure = test_figure_new (kind, dataset, settings);
  return scope_figure_to_json (figure);
}

/* Of double, rising: a member of each object of an array that has it. There is at least one. */
static GArray *
list_numbers (JsonObject *report, const char *array, const char *member)
{
  JsonArray *rows = json_object_get_array_member (report, array);
  GArray *numbers = g_array_new (FALSE, FALSE, sizeof (double));

  for (guint i = 0; i < json_array_get_length (rows); i++)
    {
      double number = json_object_get_double_member_with_default (
          json_array_get_object_element (rows, i), member, NAN);

      if (!isnan (number))
        g_array_append_val (numbers, number);
    }

  g_assert_cmpuint (numbers->len, >, 0);
  scope_sort_numbers ((gpointer) numbers->data, numbers->len);
  return numbers;
}

static gboolean
finds_something (JsonObject *report, const char *array, const char *log_p)
{
  g_autoptr (GArray) numbers = list_numbers (report, array, log_p);

  return g_array_index (numbers, double, 0) < log10 (LEVEL);
}

static void
assert_same_numbers (JsonObject *first, JsonObject *second, const char *array, const char *member)
{
  g_autoptr (GArray) ours = list_numbers (first, array, member);
  g_autoptr (GArray) theirs = list_numbers (second, array, member);

  g_assert_cmpuint (ours->len, ==, theirs->len);
  for (guint i = 0; i < ours->len; i++)
    g_assert_cmpfloat_with_epsilon (g_array_index (ours, double, i),
                                    g_array_index (theirs, double, i), 1e-9);
}

/* Each way to get a universe has its own ways to misspell a gene. */
static char *
spell (const Trial *self, Way way, guint gene)
{
  guint variant = scope_random_index (self->rand, 3);
  g_autofree char *name = g_strdup_printf ("%s%06u", self->prefix, gene);

  if (way == BY_BACKGROUND_IN_OTHER_CASE && variant == 0)
    return g_ascii_strdown (name, -1);
  if (way == BY_VERSIONED_BACKGROUND && variant > 0)
    return g_strdup_printf ("%s.%u", name, variant);
  return g_steal_pointer (&name);
}

static void
add_set (Trial *self, Way way, guint set, guint n_genes, double share)
{
  g_autofree char *name = g_strdup_printf ("set%u.csv", set);
  GPtrArray *lines = new_lines ();

  for (guint gene = 0; gene < n_genes; gene++)
    {
      g_autofree char *spelled = spell (self, way, gene);
      gboolean is_member = g_rand_double (self->rand) < share;
      gboolean is_tested = g_rand_double (self->rand) > 0.02;

      if (way >= BY_TABLES)
        g_ptr_array_add (lines, g_strconcat (spelled, gene % 2 == 0 ? ",900,1," : ",9,1,",
                                             !is_tested  ? "NA,NA"
                                             : is_member ? "0.001,0.01"
                                                         : "0.8,0.9",
                                             NULL));
      else if (is_member)
        g_ptr_array_add (lines, g_steal_pointer (&spelled));
    }

  add_file (self, name, SCOPE_ROLE_AUTO,
            way >= BY_TABLES ? "gene,baseMean,log2FoldChange,pvalue,padj\n" : "gene\n", lines);
}

/* Random sets of about this share of the genes, with a universe. */
static void
add_sets (Trial *self, Way way, guint n_sets, guint n_genes, double share)
{
  GPtrArray *background;

  g_object_set (self->options, "among-others", TRUE, "merge-case",
                way == BY_BACKGROUND_IN_OTHER_CASE, "ignore-versions",
                way == BY_VERSIONED_BACKGROUND, NULL);
  if (way == BY_NUMBER || way == BY_TABLES_AND_NUMBER)
    g_object_set (self->options, "universe", way == BY_NUMBER ? n_genes : 4 * n_genes, NULL);
  if (way == BY_FILTERED_TABLES)
    g_object_set (self->options, "where", (const char *[]){ "baseMean > 100", NULL }, "max-p",
                  LEVEL, NULL);

  for (guint set = 0; set < n_sets; set++)
    add_set (self, way, set, n_genes, share * g_rand_double_range (self->rand, 0.7, 1.3));
  if (way == BY_NUMBER || (way >= BY_TABLES && way != BY_TABLES_AND_GENOME))
    return;

  background = new_lines ();
  for (guint gene = 0; gene < (way == BY_TABLES_AND_GENOME ? 4 * n_genes : n_genes); gene++)
    g_ptr_array_add (background, spell (self, way, gene));
  add_file (self, "background.txt", SCOPE_ROLE_BACKGROUND, "gene\n", background);
}

static void
test_random_sets_overlap_by_chance (void)
{
  static const struct
  {
    guint n_sets;
    guint n_genes;
    double share;
  } shapes[] = { { 2, 400, 0.3 }, { 5, 200, 0.5 }, { 13, 200, 0.2 }, { 30, 150, 0.15 } };

  for (Way way = 0; way < N_WAYS; way++)
    for (guint s = 0; s < G_N_ELEMENTS (shapes); s++)
      {
        guint n_findings = 0;

        /* The slow shapes are run for one way to give a universe, and one to find it. */
        if (shapes[s].n_sets > 5 && way != BY_NUMBER && way != BY_TABLES)
          continue;

        for (guint seed = 0; seed < N_TRIALS; seed++)
          {
            g_auto (Trial) trial = trial_make (seed + 100 * way, "ENSG", FALSE);
            g_autoptr (JsonObject) report = NULL;

            add_sets (&trial, way, shapes[s].n_sets, shapes[s].n_genes, shapes[s].share);
            report = run (&trial, "table", NULL);
            n_findings += finds_something (report, "intersections", "log10_p_holm");
          }

        g_test_message ("way %u, %u sets: %u findings", way, shapes[s].n_sets, n_findings);
        g_assert_cmpuint (n_findings, <=, MOST_FINDINGS);
      }
}

/* These figures pick what they show by its size. Uncorrected p-values must fail by the same
 * measure, or it would show nothing. */
static void
test_the_largest_random_overlaps_are_no_findings (void)
{
  static const char *const figures[][3] = { { "upset", "count=inclusive;degree=3..14", "bars" },
                                            { "pairs", "measure=significance", "pairs" } };

  for (guint f = 0; f < G_N_ELEMENTS (figures); f++)
    {
      guint n_corrected = 0;
      guint n_raw = 0;

      for (guint seed = 0; seed < N_TRIALS; seed++)
        {
          g_auto (Trial) trial = trial_make (seed, "ENSG", FALSE);
          g_autoptr (JsonObject) report = NULL;

          add_sets (&trial, BY_NUMBER, 14, 300, 0.3);
          report = run (&trial, figures[f][0], figures[f][1]);
          n_corrected += finds_something (report, figures[f][2], "log10_p_holm");
          n_raw += finds_something (report, figures[f][2], "log10_p");
        }

      g_assert_cmpuint (n_corrected, <=, MOST_FINDINGS);
      g_assert_cmpuint (n_raw, >, N_TRIALS / 2);
    }
}

static void
test_overlaps_depend_on_no_spelling_or_order (void)
{
  for (Way way = 0; way < N_WAYS; way++)
    for (guint n_sets = 3; n_sets <= 13; n_sets += 10)
      {
        g_auto (Trial) plain = trial_make (way, "ENSG", FALSE);
        g_auto (Trial) other = trial_make (way, "FBGN", TRUE);
        g_autoptr (JsonObject) first = NULL;
        g_autoptr (JsonObject) second = NULL;

        add_sets (&plain, way, n_sets, 300, 0.3);
        add_sets (&other, way, n_sets, 300, 0.3);
        first = run (&plain, "table", NULL);
        second = run (&other, "table", NULL);
        assert_same_numbers (first, second, "intersections", "expected");
        assert_same_numbers (first, second, "intersections", "log10_p");
        assert_same_numbers (first, second, "intersections", "log10_p_holm");
      }
}

/* What else the annotations have, which no study could have been drawn from. */
typedef enum
{
  BESIDE_NOTHING,
  BESIDE_OTHER_FILE,
  BESIDE_OTHER_SPECIES,
  BESIDE_OTHER_DATABASE,
  BESIDE_COMPLEXES,
  BESIDE_NO_DATA,
  BESIDE_ISOFORMS,
  N_BESIDES,
} Beside;

#define N_GENES 400
#define N_TERMS 8

static void
add_annotations (Trial *self, Beside beside)
{
  GPtrArray *lines = new_lines ();
  GPtrArray *others = beside == BESIDE_OTHER_FILE ? new_lines () : lines;

  for (guint gene = 0; gene < N_GENES; gene++)
    for (guint i = 0; i < 2; i++)
      g_ptr_array_add (
          lines,
          g_strdup_printf ("DB\tP%u\t%s%06u\t\tGO:%07u\tref\tIDA\t\tP\t\t\tprotein\ttaxon:1", gene,
                           self->prefix, gene, scope_random_index (self->rand, N_TERMS)));

  for (guint gene = 0; beside != BESIDE_NOTHING && gene < N_GENES; gene++)
    g_ptr_array_add (others,
                     g_strdup_printf ("%s\tX%u\t%s%06u\t\tGO:%07u\tref\t%s\t\tP\t\t\t%s\ttaxon:%u",
                                      beside == BESIDE_OTHER_DATABASE ? "RNA" : "DB", gene,
                                      beside == BESIDE_ISOFORMS ? self->prefix : "other", gene,
                                      N_TERMS, beside == BESIDE_NO_DATA ? "ND" : "IDA",
                                      beside == BESIDE_COMPLEXES ? "protein_complex" : "protein",
                                      beside == BESIDE_OTHER_SPECIES ? 2 : 1));

  add_file (self, "genes.gaf", SCOPE_ROLE_ANNOTATIONS, "!gaf-version: 2.2\n", lines);
  if (others != lines)
    add_file (self, "others.gaf", SCOPE_ROLE_ANNOTATIONS, "!gaf-version: 2.2\n", others);
}

/* With BY_NUMBER there is no background. Any other study is drawn from half of the genes. */
static JsonObject *
enrich (Trial *self, Way way, Beside beside)
{
  add_sets (self, way, way >= BY_TABLES ? 2 : 1, way == BY_NUMBER ? N_GENES : N_GENES / 2, 0.3);
  add_annotations (self, beside);
  return run (self, "enrich-table", NULL);
}

static void
assert_few_terms_are_found (Way way, Beside beside)
{
  guint n_findings = 0;

  for (guint seed = 0; seed < N_TRIALS; seed++)
    {
      g_auto (Trial) trial = trial_make (seed + 100 * way + 1000 * beside, "ENSG", FALSE);
      g_autoptr (JsonObject) report = enrich (&trial, way, beside);

      n_findings += finds_something (report, "terms", "log10_q");
    }

  g_test_message ("way %u, beside %u: %u findings", way, beside, n_findings);
  g_assert_cmpuint (n_findings, <=, MOST_FINDINGS);
}

static void
test_random_genes_are_enriched_in_nothing (void)
{
  for (Beside beside = 0; beside < N_BESIDES; beside++)
    assert_few_terms_are_found (BY_NUMBER, beside);
  for (Way way = BY_BACKGROUND; way < N_WAYS; way++)
    assert_few_terms_are_found (way, BESIDE_OTHER_SPECIES);
}

static void
test_enrichment_depends_on_no_spelling_or_order (void)
{
  for (Way way = 0; way < N_WAYS; way++)
    for (Beside beside = 0; beside < N_BESIDES; beside++)
      {
        g_auto (Trial) plain = trial_make (beside, "ENSG", FALSE);
        g_auto (Trial) other = trial_make (beside, "FBGN", TRUE);
        g_autoptr (JsonObject) first = enrich (&plain, way, beside);
        g_autoptr (JsonObject) second = enrich (&other, way, beside);

        assert_same_numbers (first, second, "terms", "log10_p");
        assert_same_numbers (first, second, "terms", "log10_q");
      }
}

/* All the models are equally good, so the difference of the two best is chance. It asks for far too
 * few resamples, which must not make the intervals narrow. */
static JsonObject *
evaluate (Trial *self, guint n_models, guint n_proteins)
{
  GPtrArray *terms = new_lines ();
  GPtrArray *truth = new_lines ();

  for (guint term = 1; term <= N_TERMS; term++)
    g_ptr_array_add (terms, g_strdup_printf ("[Term]\nid: GO:%07u\nis_a: GO:0000000", term));
  add_file (self, "go.obo", SCOPE_ROLE_ONTOLOGY, "[Term]\nid: GO:0000000\n", terms);

  for (guint protein = 0; protein < n_proteins; protein++)
    g_ptr_array_add (truth, g_strdup_printf ("%s%u\tGO:%07u", self->prefix, protein,
                                             1 + protein % N_TERMS));
  add_file (self, "truth.tsv", SCOPE_ROLE_TRUTH, "", truth);

  for (guint model = 0; model < n_models; model++)
    {
      g_autofree char *name = g_strdup_printf ("model%u.tsv", model);
      GPtrArray *lines = new_lines ();

      for (guint protein = 0; protein < n_proteins; protein++)
        for (guint term = 0; term < N_TERMS; term++)
          g_ptr_array_add (lines, g_strdup_printf ("%s%u\tGO:%07u\t0.%02u", self->prefix, protein,
                                                   1 + term,
                                                   scope_random_index (self->rand, 70) +
                                                       (term == protein % N_TERMS ? 25 : 0)));
      add_file (self, name, SCOPE_ROLE_PREDICTIONS, "", lines);
    }

  return run (self, "measures", "bootstrap=5");
}

static void
test_equal_predictors_do_not_differ (void)
{
  for (guint n_models = 2; n_models <= 5; n_models += 3)
    {
      guint n_findings = 0;

      for (guint seed = 0; seed < N_TRIALS; seed++)
        {
          g_auto (Trial) trial = trial_make (seed, "P", FALSE);
          g_autoptr (JsonObject) report = evaluate (&trial, n_models, 20 + seed);
          g_autoptr (GArray) low = list_numbers (report, "differences", "f_max_low");
          g_autoptr (GArray) high = list_numbers (report, "differences", "f_max_high");
          g_autoptr (GArray) difference = list_numbers (report, "differences", "f_max");

          g_assert_cmpfloat (g_array_index (low, double, 0), <,
                             g_array_index (difference, double, 0));
          g_assert_cmpfloat (g_array_index (high, double, 0), >,
                             g_array_index (difference, double, 0));
          n_findings += g_array_index (low, double, 0) > 0 || g_array_index (high, double, 0) < 0;
        }

      g_test_message ("%u models: %u findings", n_models, n_findings);
      g_assert_cmpuint (n_findings, <=, MOST_FINDINGS);
    }
}

static void
test_a_few_proteins_get_no_interval (void)
{
  g_auto (Trial) trial = trial_make (1, "P", FALSE);
  g_autoptr (JsonObject) report = evaluate (&trial, 2, 19);
  g_autofree char *json = scope_json_to_string (report, FALSE);

  assert_contains (json, "\"f_max_low\":null");
  assert_contains (json, "too few for confidence intervals");
}

static void
test_evaluation_depends_on_no_spelling_or_order (void)
{
  static const char *const members[] = { "f_max", "f_max_low", "f_max_high", "s_min_low" };
  g_auto (Trial) plain = trial_make (1, "P", FALSE);
  g_auto (Trial) other = trial_make (1, "protein-", TRUE);
  g_autoptr (JsonObject) first = evaluate (&plain, 3, 60);
  g_autoptr (JsonObject) second = evaluate (&other, 3, 60);

  for (guint i = 0; i < G_N_ELEMENTS (members); i++)
    {
      assert_same_numbers (first, second, "results", members[i]);
      assert_same_numbers (first, second, "differences", members[i]);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);

  g_test_add_func ("/random-data/random-sets-overlap-by-chance",
                   test_random_sets_overlap_by_chance);
  g_test_add_func ("/random-data/the-largest-random-overlaps-are-no-findings",
                   test_the_largest_random_overlaps_are_no_findings);
  g_test_add_func ("/random-data/overlaps-depend-on-no-spelling-or-order",
                   test_overlaps_depend_on_no_spelling_or_order);
  g_test_add_func ("/random-data/random-genes-are-enriched-in-nothing",
                   test_random_genes_are_enriched_in_nothing);
  g_test_add_func ("/random-data/enrichment-depends-on-no-spelling-or-order",
                   test_enrichment_depends_on_no_spelling_or_order);
  g_test_add_func ("/random-data/equal-predictors-do-not-differ",
                   test_equal_predictors_do_not_differ);
  g_test_add_func ("/random-data/a-few-proteins-get-no-interval",
                   test_a_few_proteins_get_no_interval);
  g_test_add_func ("/random-data/evaluation-depends-on-no-spelling-or-order",
                   test_evaluation_depends_on_no_spelling_or_order);

  return g_test_run ();
}
