/* Which genes are the population of an enrichment, and how several collections are kept apart. */

#include "figure/kinds/enrichment/scope-enrichment-figure.h"
#include "scope-testing.h"

#define ANY_SIZE "min-size=1;max-q=1"

#define LINE(database, id, symbol, term, evidence, type, taxon)                                    \
  database "\t" id "\t" symbol "\t\t" term "\tref\t" evidence "\t\tP\tname\t\t" type               \
           "\ttaxon:" taxon "\n"
#define GENE(id, symbol, term) LINE ("DB", id, symbol, term, "IDA", "protein", "9606")
#define GAF                                                                                        \
  "!gaf-version: 2.2\n" GENE ("P1", "AAA", "GO:0000001") GENE ("P2", "BBB", "GO:0000001")          \
      GENE ("P3", "CCC", "GO:0000002")
#define MOUSE                                                                                      \
  LINE ("DB", "M1", "Aaa", "GO:0000002", "IDA", "protein", "10090")                                \
  LINE ("DB", "M2", "BBB", "GO:0000002", "IDA", "protein", "10090|taxon:1280")

/* The texts are of one or two files of annotations, which are called a.gmt and b.gmt unless they
 * are tables or GAF. */
static ScopeDataset *
load (const char *lists, const char *first, const char *second, const char *more)
{
  g_autofree char *path = test_write_file ("lists.gmt", lists);
  g_autofree char *a = test_write_file (g_ascii_isupper (*first) ? "a.gmt" : "a.txt", first);
  g_autofree char *b = second != NULL ? test_write_file ("b.gmt", second) : NULL;
  g_autoptr (GString) import = g_string_new (NULL);

  g_string_printf (import, "annotations=%s%s", a, more != NULL ? more : "");
  if (b != NULL)
    g_string_append_printf (import, ";annotations=%s", b);
  return test_load_path (path, import->str);
}

static JsonObject *
enrich (ScopeDataset *dataset)
{
  g_autoptr (ScopeFigure) figure = test_figure_new ("enrich", dataset, ANY_SIZE);

  return scope_figure_to_json (figure);
}

static void
assert_population (ScopeDataset *dataset, int size, const char *note)
{
  g_autoptr (ScopeFigure) figure = test_figure_new ("enrich", dataset, ANY_SIZE);
  g_autoptr (JsonObject) report = scope_figure_to_json (figure);
  g_autofree char *caption = scope_figure_dup_caption (figure);

  g_assert_cmpint (json_object_get_int_member (report, "population"), ==, size);
  assert_contains (caption, note);
}

static JsonObject *
find_term (JsonObject *report, const char *collection, const char *id)
{
  JsonArray *terms = json_object_get_array_member (report, "terms");

  for (guint i = 0; i < json_array_get_length (terms); i++)
    {
      JsonObject *term = json_array_get_object_element (terms, i);

      if (g_str_equal (json_object_get_string_member (term, "collection"), collection) &&
          g_str_equal (json_object_get_string_member (term, "id"), id))
        return term;
    }

  g_assert_not_reached ();
}

#define STUDY "S\t\ta\tb\tc\n"
#define SMALL "T\t\ta\tb\nU\t\tc\td\te\tf\n"
#define LARGE "T\t\ta\tu\tv\nV\t\tb\tw\tx\ty\tz\nW\t\tw\n"

static void
test_a_second_collection_changes_no_number_of_the_first (void)
{
  g_autoptr (ScopeDataset) alone = load (STUDY, SMALL, NULL, NULL);
  g_autoptr (ScopeDataset) both = load (STUDY, SMALL, LARGE, NULL);
  g_autoptr (JsonObject) before = enrich (alone);
  g_autoptr (JsonObject) after = enrich (both);
  JsonObject *second =
      json_array_get_object_element (json_object_get_array_member (after, "collections"), 1);

  /* Of the 20 ways to draw three of six, 4 have both genes of the term. It is one of two tests. */
  g_assert_cmpfloat_with_epsilon (json_object_get_double_member (find_term (after, "a.gmt", "T"),
                                                                 "q"),
                                  0.4, 1e-12);
  g_assert_true (
      json_object_equal (find_term (before, "a.gmt", "T"), find_term (after, "a.gmt", "T")));
  g_assert_cmpint (json_object_get_int_member (find_term (after, "b.gmt", "T"), "size"), ==, 3);

  g_assert_cmpint (json_object_get_int_member (after, "population"), ==, 6);
  g_assert_cmpint (json_object_get_int_member (after, "tested"), ==, 5);
  g_assert_cmpint (json_object_get_int_member (second, "population"), ==, 8);
  g_assert_cmpint (json_object_get_int_member (second, "study"), ==, 2);
}

static void
test_each_term_shows_its_source (void)
{
  g_autoptr (ScopeDataset) dataset = load (STUDY, SMALL, LARGE, NULL);
  g_autoptr (ScopeFigure) plot = test_figure_new ("enrich", dataset, "min-size=1");
  g_autoptr (GBytes) table = scope_figure_to_table (plot, FALSE);
  const ScopeFindings *findings = scope_enrichment_figure_get_findings (plot);

  g_assert_nonnull (test_find_text (scope_figure_get_scene (plot), "a.gmt"));
  g_assert_nonnull (test_find_text (scope_figure_get_scene (plot), "b.gmt"));
  test_assert_labels_clear (scope_figure_get_scene (plot));
  assert_contains (g_bytes_get_data (table, NULL), "\tb.gmt\n");

  /* Both collections have a term T, and each can be selected. */
  g_assert_cmpuint (findings->rows->len, ==, 4);
  for (guint row = 0; row < findings->rows->len; row++)
    {
      g_autoptr (ScopeSelection) selection = scope_figure_identify (plot,
                                                                    SCOPE_ID (SCOPE_ROW, row));

      g_assert_cmpuint (scope_figure_locate (plot, selection), ==, SCOPE_ID (SCOPE_ROW, row));
    }
}

static void
test_a_collection_of_other_ids_is_passed_over (void)
{
  g_autoptr (ScopeDataset) dataset = load (STUDY, "X\t\t1\t2\t3\nY\t\t4\t5\t6\t7\n", SMALL, NULL);

  assert_population (dataset, 6, "a.gmt is passed over");
}

static void
test_a_collection_that_matches_by_accident_is_passed_over (void)
{
  g_autoptr (GString) human = g_string_new ("H\t\tC3");
  g_autoptr (GString) mouse = g_string_new ("M\t\tC3");
  g_autoptr (ScopeDataset) dataset = NULL;

  for (guint gene = 1; gene < 40; gene++)
    {
      g_string_append_printf (human, "\tGENE%u", gene);
      g_string_append_printf (mouse, "\tGene%u", gene);
    }

  dataset = load (human->str, human->str, mouse->str, NULL);
  assert_population (dataset, 40, "b.gmt is passed over, as the sets have only 1 of its 40 genes.");
}

static void
test_the_genes_tested_are_the_background_beside_a_number (void)
{
  static const char table[] =
      "gene,baseMean,log2FoldChange,pvalue,padj\nAAA,9,2,1e-5,0.03\nCCC,9,0,0.9,0.9\n";
  g_autoptr (ScopeDataset) dataset = load (table, GAF, NULL, ";universe=5000");

  assert_population (dataset, 2, "(the genes tested)");
}

static void
test_complexes_and_genes_with_no_data_are_no_population (void)
{
  g_autoptr (ScopeDataset) dataset =
      load ("S\t\tAAA\tDDD\n",
            GAF LINE ("DB", "P4", "DDD", "GO:0008150", "ND", "protein", "9606")
                LINE ("DB", "C1", "aaa-bbb", "GO:0000001", "IDA", "protein_complex", "9606"),
            NULL, NULL);

  assert_population (dataset, 3, "(1 of 2 genes counted)");
  assert_population (dataset, 3, "Protein complexes were left out.");
}

static void
test_only_the_species_of_the_sets_is_the_population (void)
{
  static const char gene2go[] = "#tax_id\tGeneID\tGO_ID\tEvidence\n1\t11\tGO:0000001\tIDA\n"
                                "2\t21\tGO:0000001\tIDA\n2\t22\tGO:0000002\tIDA\n";
  g_autoptr (ScopeDataset) human = load ("S\t\tAAA\tBBB\n", GAF MOUSE, NULL, NULL);
  g_autoptr (ScopeDataset) mouse = load ("S\t\tAaa\tBBB\n", GAF MOUSE, NULL, NULL);
  g_autoptr (ScopeDataset) merged = load ("S\t\tAAA\tBBB\n", GAF MOUSE, NULL, ";merge-case=on");
  g_autoptr (ScopeDataset) table = load ("S\t\t21\n", gene2go, NULL, NULL);

  assert_population (human, 3, "only 9606 is used");
  assert_population (merged, 3, "only 9606 is used");
  assert_population (mouse, 2, "only 10090 is used");
  assert_population (table, 2, "--where 'tax_id = 2'");
}

static void
test_conditions_go_to_the_inputs_that_have_their_column (void)
{
  static const char table[] = "gene,baseMean,log2FoldChange,pvalue,padj\nAaa,9,2,1e-5,0.03\n"
                              "BBB,9,2,1e-5,0.001\nAAA,9,0,0.9,0.9\nCCC,9,0,0.9,0.9\n";
  static const char pairs[] =
      "gene\tpathway\tsource\na\tT\tx\nb\tT\tx\nc\tU\tx\nc\tT\ty\nd\tU\ty\n";
  g_autoptr (ScopeDataset) species = load (table, GAF MOUSE, NULL, ";where=taxon = 10090");
  g_autoptr (ScopeDataset) both = load (table, GAF MOUSE, NULL,
                                        ";where=taxon = 9606;where=padj < 0.01");
  g_autoptr (ScopeDataset) plain = load (STUDY, pairs, NULL, ";where=source = x");

  assert_population (species, 2, "(2 of 2 genes counted)");
  g_assert_cmpuint (species->diagnostics->items->len, ==, 0);
  assert_contains (g_array_index (species->inputs, ScopeDatasetInput, 1).description,
                   "Annotations with taxon = 10090");
  assert_contains (species->notice, "padj < 0.05");
  assert_population (both, 3, "(1 of 1 gene counted)");
  assert_population (plain, 3, "Rows of a.txt were kept where source = x.");
  g_assert_cmpuint (plain->diagnostics->items->len, ==, 1);
  assert_contains (scope_diagnostics_get (plain->diagnostics, 0)->text,
                   "columns that are not used");
}

static void
test_products_that_no_symbol_finds_are_no_population (void)
{
  g_autoptr (ScopeDataset) symbols = load ("S\t\tAAA\n", GAF GENE ("P9", "AAA", "GO:0000002"), NULL,
                                           NULL);
  g_autoptr (ScopeDataset) ids = load ("S\t\tP9\n", GAF GENE ("P9", "AAA", "GO:0000002"), NULL,
                                       NULL);

  assert_population (symbols, 3, "all 3 annotated genes");
  assert_population (ids, 4, "all 4 annotated genes");
}

static void
test_ids_of_another_kind_are_no_population (void)
{
  g_autoptr (ScopeDataset) dataset =
      load ("S\t\ta\tb\tc\td\te\tf\tg\n",
            "T\t\ta\tb\tc\td\t1\t2\t3\nU\t\te\tf\tg\th\t4\t5\t6\t7\t8\n", NULL, NULL);

  assert_population (dataset, 8, "Ids such as 1 in a.gmt are left out");
}

static void
test_what_is_left_out_of_a_background_is_counted (void)
{
  g_autofree char *background = test_write_file ("tested.txt", "AAA\nBBB\nXXX\nYYY\nZZZ\n");
  g_autofree char *option = g_strconcat (";background=", background, NULL);
  g_autoptr (ScopeDataset) dataset = load ("S\t\tAAA\n", GAF, NULL, option);

  assert_population (dataset, 2, "2 annotated genes (tested.txt); 3 others are left out.");
}

/* All of 400 genes out of 4,000 is one draw in C(4000, 400), or 10^563.1436. */
static void
test_a_p_below_the_doubles_is_written_out (void)
{
  g_autoptr (GString) study = g_string_new ("S\t");
  g_autoptr (GString) terms = NULL;
  g_autoptr (ScopeDataset) dataset = NULL;
  g_autoptr (ScopeFigure) figure = NULL;
  g_autoptr (GBytes) table = NULL;
  g_auto (GStrv) cells = NULL;
  double log_p = (lgamma (401) + lgamma (3601) - lgamma (4001)) / G_LN10;

  for (guint gene = 0; gene < 400; gene++)
    g_string_append_printf (study, "\tg%u", gene);
  terms = g_string_append (g_string_new (study->str), "\nrest\t");
  for (guint gene = 400; gene < 4000; gene++)
    g_string_append_printf (terms, "\tg%u", gene);

  dataset = load (study->str, terms->str, NULL, NULL);
  figure = test_figure_new ("enrich-table", dataset, NULL);
  table = scope_figure_to_table (figure, FALSE);
  cells = g_strsplit (strchr (g_bytes_get_data (table, NULL), '\n'), "\t", -1);

  g_assert_true (g_str_has_suffix (cells[9], "e-564"));
  cells[9][strcspn (cells[9], "e")] = '\0';
  g_assert_cmpfloat_with_epsilon (log10 (g_ascii_strtod (cells[9], NULL)) - 564, log_p, 1e-5);
  g_assert_cmpfloat_with_epsilon (g_ascii_strtod (cells[13], NULL), log_p, 1e-8);
}

static void
test_a_truth_has_no_protein_with_no_data (void)
{
  g_autofree char *ontology = test_write_file (
      "go.obo", "[Term]\nid: GO:0008150\n[Term]\nid: GO:0000001\nis_a: GO:0008150\n");
  g_autofree char *truth = test_write_file (
      "truth.gaf", "!gaf-version: 2.2\n" GENE ("P1", "AAA", "GO:0000001")
                       LINE ("DB", "P4", "DDD", "GO:0008150", "ND", "protein", "9606")
                           LINE ("ComplexPortal", "CPX-1", "x", "GO:0000001", "IDA", "", "9606"));
  g_autofree char *model = test_write_file ("model.tsv", "P1\tGO:0000001\t0.9\n");
  g_autofree char *import = g_strdup_printf ("truth=%s;predictions=%s", truth, model);
  g_autoptr (ScopeDataset) dataset = test_load_path (ontology, import);
  g_autoptr (ScopeFigure) figure = test_figure_new ("measures", dataset, NULL);
  g_autofree char *json = test_dup_json (figure);

  assert_contains (json, "\"proteins\":1,");
  assert_contains (json, "\"f_max\":1,");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);

  g_test_add_func ("/collections/a-second-collection-changes-no-number-of-the-first",
                   test_a_second_collection_changes_no_number_of_the_first);
  g_test_add_func ("/collections/each-term-shows-its-source", test_each_term_shows_its_source);
  g_test_add_func ("/collections/a-collection-of-other-ids-is-passed-over",
                   test_a_collection_of_other_ids_is_passed_over);
  g_test_add_func ("/collections/a-collection-that-matches-by-accident-is-passed-over",
                   test_a_collection_that_matches_by_accident_is_passed_over);
  g_test_add_func ("/collections/the-genes-tested-are-the-background-beside-a-number",
                   test_the_genes_tested_are_the_background_beside_a_number);
  g_test_add_func ("/collections/complexes-and-genes-with-no-data-are-no-population",
                   test_complexes_and_genes_with_no_data_are_no_population);
  g_test_add_func ("/collections/only-the-species-of-the-sets-is-the-population",
                   test_only_the_species_of_the_sets_is_the_population);
  g_test_add_func ("/collections/conditions-go-to-the-inputs-that-have-their-column",
                   test_conditions_go_to_the_inputs_that_have_their_column);
  g_test_add_func ("/collections/products-that-no-symbol-finds-are-no-population",
                   test_products_that_no_symbol_finds_are_no_population);
  g_test_add_func ("/collections/ids-of-another-kind-are-no-population",
                   test_ids_of_another_kind_are_no_population);
  g_test_add_func ("/collections/what-is-left-out-of-a-background-is-counted",
                   test_what_is_left_out_of_a_background_is_counted);
  g_test_add_func ("/collections/a-p-below-the-doubles-is-written-out",
                   test_a_p_below_the_doubles_is_written_out);
  g_test_add_func ("/collections/a-truth-has-no-protein-with-no-data",
                   test_a_truth_has_no_protein_with_no_data);

  return g_test_run ();
}
