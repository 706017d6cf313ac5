#include "core/util/scope-error.h"
#include "core/util/scope-format.h"
#include "figure/kinds/enrichment/scope-enrichment-figure.h"
#include "scope-testing.h"

/* T:4 is part of a term of another namespace, and regulates T:2, which passes nothing on. */
#define OBO                                                                                        \
  "format-version: 1.2\ndata-version: releases/2020-02-02\ndefault-namespace: one\n"               \
  "[Term]\nid: T:1\nname: root\n"                                                                  \
  "[Term]\nid: T:2\nname: left\nis_a: T:1\nalt_id: T:22\n"                                         \
  "[Term]\nid: T:3\nname: right\nis_a: T:1\n"                                                      \
  "[Term]\nid: T:4\nname: part\nnamespace: two\nrelationship: part_of T:3\nrelationship: "         \
  "regulates T:2\n"                                                                                \
  "[Term]\nid: T:5\nname: old\nis_obsolete: true\nreplaced_by: T:2\n"                              \
  "[Term]\nid: T:6\nname: gone\nis_obsolete: true\n"

#define LINE(id, symbol, qualifier, term, evidence, synonyms)                                      \
  "DB\t" id "\t" symbol "\t" qualifier "\t" term "\tref\t" evidence "\t\tP\tname\t" synonyms       \
  "\tgene\ttaxon:9606\n"

/* clang-format off */
#define GAF \
  "!gaf-version: 2.2\n" \
  LINE ("P1", "AAA", "", "T:2", "IDA", "alpha|both") \
  LINE ("P2", "BBB", "", "T:22", "IEA", "both|AAA") \
  LINE ("P3", "CCC", "", "T:4", "IDA", "") \
  LINE ("P3", "CCC", "NOT|enables", "T:2", "IDA", "") \
  LINE ("P4", "DDD", "", "T:3", "IDA", "") \
  LINE ("P5", "EEE", "", "T:5", "IDA", "") \
  LINE ("P6", "FFF", "", "T:6", "IDA", "") \
  LINE ("P7", "GGG", "", "T:9", "IDA", "")
/* clang-format on */

#define ANY_SIZE "min-size=1;max-q=1"

static void
add_input (GPtrArray *inputs, const char *name, const char *text, ScopeRole role)
{
  ScopeInput *input = text != NULL ? scope_input_new_for_data (name, text, strlen (text)) : NULL;

  if (input == NULL)
    return;
  scope_input_set_role (input, role);
  scope_input_list_take (inputs, input);
}

/* All but the lists may be NULL. */
static ScopeDataset *
load (const char *lists, const char *annotations, const char *ontology, const char *background)
{
  g_autoptr (GPtrArray) inputs = scope_input_list_new ();
  g_autoptr (GArray) edits = scope_edits_new ();
  g_autoptr (GError) error = NULL;
  ScopeDataset *dataset;

  add_input (inputs, "lists.gmt", lists, SCOPE_ROLE_AUTO);
  add_input (inputs, "annotations", annotations, SCOPE_ROLE_ANNOTATIONS);
  add_input (inputs, "terms.obo", ontology, SCOPE_ROLE_AUTO);
  add_input (inputs, "background.txt", background, SCOPE_ROLE_BACKGROUND);
  dataset = scope_read_and_assemble (inputs, edits, NULL, &error);
  g_assert_no_error (error);
  return dataset;
}

static ScopeFigure *
try_figure (const char *kind, ScopeDataset *dataset, const char *assignments, GError **error)
{
  g_autoptr (ScopeSettings) settings = test_settings_new (SCOPE_TYPE_ENRICHMENT_SETTINGS,
                                                          assignments);

  return scope_figure_new (scope_kinds_find (kind)->get_figure_type (), dataset, settings, NULL,
                           NULL, error);
}

/* "2/4: left 2/2, root 2/4": the study in the population, then each term's hits and size. */
static void
assert_counts (ScopeDataset *dataset, const char *assignments, const char *expected)
{
  g_autoptr (ScopeFigure) figure = test_figure_new ("enrich-table", dataset, assignments);
  const ScopeFindings *findings = scope_enrichment_figure_get_findings (figure);
  const ScopeEnrichment *enrichment = scope_findings_get_study (findings, 0)->main;
  g_autoptr (GPtrArray) terms = g_ptr_array_new_with_free_func (g_free);
  g_autofree char *list = NULL;
  g_autofree char *spelled = NULL;

  for (const ScopeEnrichedTerm *result = enrichment->results;
       result < enrichment->results + enrichment->n_results; result++)
    g_ptr_array_add (terms, g_strdup_printf ("%s %u/%u", result->term->name, result->n_hits,
                                             result->size));

  g_ptr_array_sort (terms, scope_strings_compare);
  list = scope_format_join (terms, ", ");
  spelled = g_strdup_printf ("%u/%u: %s", scope_enrichment_count (enrichment, SCOPE_GENE_COUNTED),
                             enrichment->population->size, list);
  g_assert_cmpstr (spelled, ==, expected);
}

static void
assert_says (ScopeDataset *dataset, const char *assignments, const char *part)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (ScopeFigure) figure = try_figure ("enrich", dataset, assignments, &error);
  g_autofree char *text = figure != NULL ? scope_figure_dup_caption (figure)
                                         : g_strdup (error->message);

  assert_contains (text, part);
}

static void
test_inheritance_and_filters (void)
{
  g_autoptr (ScopeDataset) dataset = load ("S\t\tAAA\tBBB\tCCC\tEEE\n", GAF, OBO, NULL);

  assert_counts (dataset, ANY_SIZE, "3/4: left 2/2, part 1/1, right 1/2, root 3/4");
  assert_counts (dataset, "min-size=2;max-size=2", "3/4: left 2/2, right 1/2");
  assert_counts (dataset, ANY_SIZE ";follow-replaced=on",
                 "4/5: left 3/3, part 1/1, right 1/2, root 4/5");
  assert_counts (dataset, ANY_SIZE ";without-evidence=iea",
                 "2/3: left 1/1, part 1/1, right 1/2, root 2/3");
  assert_counts (dataset, ANY_SIZE ";evidence=IEA", "1/1: left 1/1, root 1/1");
  assert_counts (dataset, ANY_SIZE ";namespace=one", "3/4: left 2/2, right 1/2, root 3/4");
  assert_counts (dataset, ANY_SIZE ";namespace=two", "1/1: part 1/1");

  assert_says (
      dataset, ANY_SIZE,
      "2 annotations are dropped as obsolete. The ontology has a replacement for 1 of them.");
  assert_says (dataset, ANY_SIZE, "all 4 annotated genes were used");
  assert_says (dataset, ANY_SIZE, "release 2020-02-02");
  assert_says (dataset, ANY_SIZE, "(3 of 4 genes counted)");
}

static void
test_genes_match_by_id_symbol_and_synonym (void)
{
  g_autoptr (ScopeDataset) dataset =
      load ("ids\t\tP1\tDB:"
            "P3\nsymbol\t\tAAA\nsynonyms\t\talpha\tboth\ntwice\t\tP4\tDDD\ncase\t\tAaa\tp4\n",
            GAF, OBO, NULL);
  g_autoptr (ScopeFigure) figure = test_figure_new ("enrich-table", dataset,
                                                    ANY_SIZE ";of=synonyms | twice");
  g_autofree char *json = test_dup_json (figure);

  assert_counts (dataset, "min-size=2;of=ids", "2/4: left 1/2, right 1/2, root 2/4");
  assert_counts (dataset, "min-size=2;of=symbol", "1/4: left 1/2, root 1/4");
  assert_counts (dataset, "min-size=2;of=case;ignore-case=on",
                 "2/4: left 1/2, right 1/2, root 2/4");
  assert_says (dataset, "of=case", "For 2 of them only the letter case differs");

  assert_contains (json, "\"study\":2");
  assert_contains (json, "\"by_synonym\":[\"alpha\"]");
  assert_contains (json, "\"unmatched\":[\"both\"]");
  assert_contains (json, "\"repeated\":[\"DDD\"]");
}

static void
test_a_shared_symbol_counts_once (void)
{
  g_autoptr (ScopeDataset) dataset = load ("S\t\tAAA\n",
                                           GAF LINE ("P8", "AAA", "", "T:3", "IDA", "")
                                               LINE ("P8", "AAA", "", "T:4", "IDA", ""),
                                           OBO, "AAA\nBBB\nCCC\n");

  assert_counts (dataset, ANY_SIZE, "1/3: part 1/2, right 1/2, root 1/3");
}

static void
test_the_universe_is_the_background (void)
{
  g_autoptr (ScopeDataset) listed = load ("S\t\tAAA\tBBB\n", GAF, OBO, "AAA\nCCC\nDDD\nZZZ\n");
  const char *table = ",baseMean,log2FoldChange,lfcSE,stat,pvalue,padj\nAAA,9,2,1,2,0.001,0."
                      "01\nBBB,9,0,1,0,0.9,0.9\nCCC,9,0,1,0,0.8,0.9\n";
  g_autoptr (ScopeDataset) tested = load (table, GAF, OBO, NULL);

  assert_counts (listed, ANY_SIZE, "1/3: left 1/1, root 1/3");
  assert_says (listed, ANY_SIZE, "Background: 3 annotated genes (background.txt)");
  assert_counts (tested, ANY_SIZE, "1/3: left 1/2, root 1/3");
  assert_says (tested, ANY_SIZE, "(the genes tested)");
}

static void
test_collections_need_no_ontology (void)
{
  static const char gmt[] =
      "KEGG:001\tGlycolysis\ta\tb\nAPOPTOSIS\thttp://example.org\tb\tc\nT:4\t\td\n";
  g_autoptr (ScopeDataset) alone = load ("S\t\tb\td\n", gmt, NULL, NULL);
  g_autoptr (ScopeDataset) beside = load ("S\t\tb\td\n", gmt, OBO, NULL);
  g_autoptr (ScopeDataset) unnamed = load ("S\t\tAAA\n", GAF, NULL, NULL);

  assert_counts (alone, ANY_SIZE, "2/4: APOPTOSIS 1/2, Glycolysis 1/2, T:4 1/1");
  assert_counts (beside, ANY_SIZE,
                 "2/4: APOPTOSIS 1/2, Glycolysis 1/2, part 1/1, right 1/1, root 1/1");
  assert_says (unnamed, ANY_SIZE, "Without the ontology");
}

static void
test_each_failure_names_its_cause (void)
{
  static const char lists[] =
      "A\t\tAAA\nB\t\tBBB\nids\t\tENSG00000141510\tENSG00000012048\nold\t\tFFF\n";
  g_autoptr (ScopeDataset) dataset = load (lists, GAF, OBO, NULL);
  g_autoptr (ScopeDataset) nested = load ("A\t\tAAA\ntested\t\tAAA\tBBB\n", GAF, OBO, NULL);
  g_autoptr (ScopeDataset) strangers = load ("A\t\tXYZ\nB\t\tZYX\n", GAF, OBO, NULL);
  g_autoptr (ScopeDataset) empty = load ("gene,baseMean,log2FoldChange,padj\nAAA,9,1,0.9\n", GAF,
                                         OBO, NULL);
  g_autoptr (ScopeDataset) bare = load (lists, NULL, NULL, NULL);
  g_autoptr (ScopeDataset) alien = load (lists, GAF, "[Term]\nid: HP:1\nname: other\n", NULL);
  g_autoptr (ScopeDataset) elsewhere = load (lists, GAF, OBO, "AAA\nCCC\n");
  g_autoptr (ScopeDataset) versioned = load ("S\t\tENSG00000141510.3\n",
                                             "T\t\tENSG00000141510\nU\t\tx\n", NULL, NULL);
  g_autoptr (GError) error = NULL;

  assert_says (dataset, "of=A & B", "The study is empty: no gene is in A ∩ B.");
  assert_says (dataset, "of=ids",
               "They are Ensembl ids, such as ENSG00000141510. The annotations have symbols or "
               "names, such as");
  assert_says (dataset, "of=ids", "choose that with --element-column");
  assert_says (strangers, NULL, "may cover few genes, or another species");
  assert_says (dataset, ANY_SIZE ";of=ids | A", "Most genes of ids ∪ A do not match");
  assert_says (dataset, "of=old", "No gene of old has an annotation that counts.");
  assert_says (dataset, "of=A", "none has from 10 to 500 of the 4 annotated genes");
  assert_says (dataset, "evidence=TAS", "No annotation has the evidence");
  assert_says (dataset, ANY_SIZE ";without-evidence=iae,TAS", "has the evidence IAE.");
  assert_says (dataset, "namespace=three", "namespace “three”");
  assert_says (empty, NULL, "The study is empty");
  assert_says (bare, NULL, "needs two more files");
  assert_says (alien, NULL,
               "fits none of the annotations. They are to terms such as T:2, and it has terms such "
               "as HP:1.");
  assert_says (elsewhere, "of=B", "No annotated gene of B is in the background.");
  assert_says (versioned, NULL, "--ignore-versions");

  assert_says (nested, ANY_SIZE, "“tested” holds all the other sets");
  assert_says (dataset, "min-size=1;of=A", "Those shown are not significant.");
  g_assert_null (try_figure ("enrich-graph", dataset, "min-size=1;of=A", &error));
  assert_contains (error->message, "no term has q < 0.05");
}

static double
choose (guint n, guint k)
{
  double ways = k <= n;

  for (guint i = 0; i < k && k <= n; i++)
    ways = ways * (n - i) / (i + 1);
  return ways;
}

/* Each of the terms has random genes, so that many overlap. The one set has all the genes. */
static ScopeDataset *
load_random_terms (GRand *rand, guint n_genes, guint n_terms, guint largest)
{
  g_autoptr (GString) genes = g_string_new ("all\t");
  g_autoptr (GString) terms = g_string_new (NULL);

  for (guint gene = 0; gene < n_genes; gene++)
    g_string_append_printf (genes, "\tg%u", gene);
  g_string_append_printf (terms, "%s\n", genes->str);

  for (guint term = 0; term < n_terms; term++)
    {
      g_string_append_printf (terms, "term%u\t", term);
      for (guint i = 1 + scope_random_index (rand, largest); i > 0; i--)
        g_string_append_printf (terms, "\tg%u", scope_random_index (rand, n_genes));
      g_string_append_c (terms, '\n');
    }

  return load (genes->str, terms->str, NULL, NULL);
}

static ScopeEnrichment *
enrich_random_study (const ScopePopulation *population,
                     GRand *rand,
                     double share,
                     const ScopeEnrichmentOptions *options)
{
  g_autofree gboolean *study = g_new (gboolean, population->size);

  for (guint e = 0; e < population->size; e++)
    study[e] = g_rand_double (rand) < share;
  return scope_enrichment_new (population, study, population->size, options);
}

static void
test_p_and_q_follow_their_definitions (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (14);
  g_autoptr (ScopeDataset) dataset = load_random_terms (rand, 80, 60, 25);
  g_autoptr (ScopePopulation) population =
      scope_population_dup (dataset, 0, &(ScopePopulationOptions){ 0 }, NULL, NULL);
  const ScopeEnrichmentOptions options = { 3, 18, 0.05 };
  guint n_tests = 0;
  guint n_without_hit = 0;

  for (guint term = 0; term < population->index->terms->len; term++)
    n_tests += population->term_sizes[term] >= 3 && population->term_sizes[term] <= 18;

  for (guint trial = 1; trial <= 20; trial++)
    {
      g_autoptr (ScopeEnrichment) enrichment = enrich_random_study (population, rand, trial / 25.0,
                                                                    &options);
      guint n = scope_enrichment_count (enrichment, SCOPE_GENE_COUNTED);
      double q = 1;

      g_assert_cmpuint (enrichment->n_tested, ==, n_tests);
      n_without_hit += n_tests - enrichment->n_results;

      for (guint rank = enrichment->n_results; rank > 0; rank--)
        {
          const ScopeEnrichedTerm *result = &enrichment->results[rank - 1];
          double p = 0;

          for (guint k = result->n_hits; k <= MIN (n, result->size); k++)
            p += choose (result->size, k) * choose (80 - result->size, n - k) / choose (80, n);
          q = fmin (q, p * n_tests / rank);

          g_assert_cmpfloat_with_epsilon (result->log_p, log10 (p), 1e-9);
          g_assert_cmpfloat_with_epsilon (result->log_q, log10 (q), 1e-9);
          g_assert_cmpfloat_with_epsilon (result->fold, 80.0 * result->n_hits / n / result->size,
                                          1e-9);
        }
    }

  g_assert_cmpuint (n_without_hit, >, 0);
}

/* In a random study every finding is false, so the false discovery rate is the share of studies
 * that have any. Uncorrected p-values must fail by the same measure, or it would show nothing. */
static void
test_random_studies_keep_the_promise_of_q (void)
{
  const guint n_studies = 1000;
  g_autoptr (GRand) rand = g_rand_new_with_seed (14);
  g_autoptr (ScopeDataset) dataset = load_random_terms (rand, 1500, 150, 200);
  g_autoptr (ScopePopulation) population =
      scope_population_dup (dataset, 0, &(ScopePopulationOptions){ 0 }, NULL, NULL);
  const double levels[] = { 0.01, 0.05, 0.2 };
  guint n_false[G_N_ELEMENTS (levels)] = { 0 };
  guint n_uncorrected = 0;

  for (guint trial = 0; trial < n_studies; trial++)
    {
      g_autoptr (ScopeEnrichment) enrichment = enrich_random_study (
          population, rand, 0.005 * (1 + trial % 20), &(ScopeEnrichmentOptions){ 10, 500, 0.05 });

      for (guint i = 0; enrichment->n_results > 0 && i < G_N_ELEMENTS (levels); i++)
        n_false[i] += enrichment->results[0].log_q < log10 (levels[i]);
      n_uncorrected += enrichment->n_results > 0 && enrichment->results[0].log_p < log10 (0.05);
    }

  for (guint i = 0; i < G_N_ELEMENTS (levels); i++)
    {
      g_test_message ("q < %g: %u of %u studies", levels[i], n_false[i], n_studies);
      g_assert_cmpfloat (n_false[i], <=, levels[i] * n_studies);
    }
  g_assert_cmpuint (n_false[1], >, 0);
  g_assert_cmpuint (n_uncorrected, >, n_studies / 2);
}

static void
test_the_population_is_built_once (void)
{
  g_autoptr (ScopeDataset) dataset = load ("S\t\tAAA\n", GAF, OBO, NULL);
  g_autoptr (ScopePopulation) first =
      scope_population_dup (dataset, 0, &(ScopePopulationOptions){ 0 }, NULL, NULL);
  g_autoptr (ScopePopulation) again =
      scope_population_dup (dataset, 0, &(ScopePopulationOptions){ 0 }, NULL, NULL);
  g_autoptr (ScopePopulation) other = scope_population_dup (
      dataset, 0, &(ScopePopulationOptions){ .filter.evidence = "IDA" }, NULL, NULL);

  g_assert_true (first == again);
  g_assert_cmpuint (first->size, ==, 4);
  g_assert_cmpuint (other->size, ==, 3);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);

  g_test_add_func ("/enrichment/inheritance-and-filters", test_inheritance_and_filters);
  g_test_add_func ("/enrichment/genes-match-by-id-symbol-and-synonym",
                   test_genes_match_by_id_symbol_and_synonym);
  g_test_add_func ("/enrichment/a-shared-symbol-counts-once", test_a_shared_symbol_counts_once);
  g_test_add_func ("/enrichment/the-universe-is-the-background",
                   test_the_universe_is_the_background);
  g_test_add_func ("/enrichment/collections-need-no-ontology", test_collections_need_no_ontology);
  g_test_add_func ("/enrichment/each-failure-names-its-cause", test_each_failure_names_its_cause);
  g_test_add_func ("/enrichment/p-and-q-follow-their-definitions",
                   test_p_and_q_follow_their_definitions);
  g_test_add_func ("/enrichment/random-studies-keep-the-promise-of-q",
                   test_random_studies_keep_the_promise_of_q);
  g_test_add_func ("/enrichment/the-population-is-built-once", test_the_population_is_built_once);
  return g_test_run ();
}
