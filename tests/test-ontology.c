#include "figure/export/scope-export.h"
#include "figure/kinds/terms/scope-dag-private.h"
#include "scope-testing.h"

static char *
dup_graph (ScopeDataset *dataset, const char *settings)
{
  g_autoptr (ScopeFigure) figure = test_figure_new ("dag", dataset, settings);
  const ScopeTerms *terms = scope_term_figure_get_terms (figure);
  const ScopeDigraph *graph = terms->subgraph->graph;
  GString *text = g_string_new (NULL);

  for (guint node = 0; node < graph->n_nodes; node++)
    {
      g_string_append_printf (text, "%s%s", node > 0 ? "|" : "",
                              scope_terms_get (terms, node)->name);
      for (guint l = 0; l < graph->n_links; l++)
        if (graph->links[l].child == node)
          g_string_append_printf (text, ">%s",
                                  scope_terms_get (terms, graph->links[l].parent)->name);
    }

  return g_string_free (text, FALSE);
}

static void
assert_graph (ScopeDataset *dataset, const char *settings, const char *expected)
{
  g_autofree char *graph = dup_graph (dataset, settings);

  g_assert_cmpstr (graph, ==, expected);
}

static ScopeDataset *
load_scored_cell (void)
{
  g_autofree char *scores = g_strconcat ("scores=", test_sample_path ("scores/two.tsv"), NULL);

  return test_load_path (test_sample_path ("obo/cell.obo"), scores);
}

static void
test_four_syntaxes_give_one_graph (void)
{
  static const char *const samples[] = { "obo/cell.obo", "owl-xml/cell.owx", "rdf-xml/cell.owl",
                                         "turtle/cell.ttl" };

  for (guint i = 0; i < G_N_ELEMENTS (samples); i++)
    {
      g_autoptr (ScopeDataset) dataset = test_load_path (test_sample_path (samples[i]), NULL);

      assert_graph (dataset, NULL,
                    "cell part|organelle>cell part|nucleus>organelle|nucleolus>organelle>nucleus");
      assert_graph (dataset, "relations=is_a",
                    "cell part|organelle>cell part|nucleus>organelle|nucleolus>organelle");
      g_assert_cmpuint (scope_ontology_find (dataset->ontology, "GO:0000004"), !=, SCOPE_NONE);
    }
}

static void
test_scores_resolve_and_missing_is_not_zero (void)
{
  g_autoptr (ScopeDataset) dataset = load_scored_cell ();
  g_autofree char *warnings = test_dup_warnings (dataset);
  guint nucleus = scope_ontology_find (dataset->ontology, "GO:0000003");

  g_assert_cmpstr (scope_ontology_get (dataset->ontology, nucleus)->definition, ==,
                   "Holds the \"genome\".");
  g_assert_cmpstr (g_array_index (dataset->columns, ScopeTermColumn, 1).name, ==, "New");
  g_assert_cmpfloat (g_array_index (dataset->columns, ScopeTermColumn, 0).values[nucleus], ==, 0);
  g_assert_true (isnan (g_array_index (dataset->columns, ScopeTermColumn, 1)
                            .values[scope_ontology_find (dataset->ontology, "GO:0000004")]));
  assert_contains (warnings, "GO:0000005");
  assert_contains (warnings, "GO:0000099");
}

static void
test_choices_of_terms (void)
{
  g_autoptr (ScopeDataset) dataset = load_scored_cell ();

  assert_graph (dataset, "prune=on;relations=is_a",
                "cell part|nucleus>cell part|nucleolus>cell part");
  assert_graph (dataset, "subset=slim", "cell part|organelle>cell part|nucleus>organelle");
  assert_graph (dataset, "terms=organelle", "cell part|organelle>cell part");
  assert_graph (dataset, "top=1", "cell part");
  assert_graph (dataset, "around=GO:0000001;steps=1", "cell part|organelle>cell part");
}

static void
test_search (void)
{
  static const struct
  {
    const char *settings;
    guint n_found;
  } cases[] = { { "search=nucle", 2 },
                { "search=genome, GO:0000001", 2 },
                { "search=nothing", 0 },
                { "score-range=0.7..1", 1 } };
  g_autoptr (ScopeDataset) dataset = load_scored_cell ();

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (ScopeFigure) table = test_figure_new ("terms", dataset, cases[i].settings);

      g_assert_cmpuint (test_count_rows (table), ==, cases[i].n_found);
    }
}

static void
test_a_broken_graph_is_usable (void)
{
  g_autoptr (ScopeDataset) dataset = test_load (
      "bad.obo",
      "[Term]\nid: X:1\nis_a: X:2\nis_a: X:1\n\n[Term]\nid: X:2\nis_a: X:1\nis_a: X:9\n");
  g_autoptr (ScopeFigure) figure = test_figure_new ("dag", dataset, NULL);
  g_autofree char *warnings = test_dup_warnings (dataset);

  assert_contains (warnings, "X:9");
  assert_contains (warnings, "cycle");
  g_assert_cmpuint (scope_term_figure_get_terms (figure)->subgraph->n_cut, ==, 1);
}

static void
test_other_syntaxes_and_outside_entities (void)
{
  g_autofree char *secret = test_write_file ("secret.txt", "classified");
  g_autofree char *text =
      g_strdup_printf ("<!DOCTYPE Ontology [<!ENTITY e SYSTEM 'file://%s'>]><Ontology "
                       "xmlns='http://www.w3.org/2002/07/owl#'><Declaration><Class "
                       "IRI='#a'/></Declaration><AnnotationAssertion><AnnotationProperty "
                       "IRI='http://www.w3.org/2000/01/rdf-schema#label'/><IRI>#a</IRI><Literal>is "
                       "&e;</Literal></AnnotationAssertion></Ontology>",
                       secret);
  g_autoptr (ScopeDataset) dataset = test_load_data ("outside.owx", text, strlen (text), NULL,
                                                     NULL);
  g_autofree char *graph = dataset != NULL ? dup_graph (dataset, NULL) : g_strdup ("");
  g_autofree char *turtle =
      test_refusal ("a.ttl", "@prefix owl: <http://www.w3.org/2002/07/owl#> .\n", NULL);

  g_assert_null (strstr (graph, "classified"));
  assert_contains (turtle, "Turtle");
}

static void
test_a_chain_of_any_depth (void)
{
  g_autoptr (GString) text = g_string_new ("[Term]\nid: X:0\n");
  g_autoptr (ScopeDataset) dataset = NULL;
  g_autoptr (ScopeFigure) figure = NULL;

  for (guint i = 1; i < 100000; i++)
    g_string_append_printf (text, "[Term]\nid: X:%u\nis_a: X:%u\n", i, i - 1);
  dataset = test_load ("chain.obo", text->str);
  figure = test_figure_new ("terms", dataset, NULL);
  g_assert_cmpuint (scope_term_figure_get_terms (figure)->layers[99999], ==, 99999);
}

static guint64
count_crossings (const ScopeDagLayout *layout, const ScopeDigraph *graph, guint a, guint b)
{
  guint top = MAX (layout->layers[graph->links[a].parent], layout->layers[graph->links[b].parent]);
  guint bottom = MIN (layout->layers[graph->links[a].child], layout->layers[graph->links[b].child]);
  guint64 count = 0;

  for (guint layer = top; layer < bottom; layer++)
    count += (scope_dag_layout_get_link_x (layout, graph, a, layer) -
              scope_dag_layout_get_link_x (layout, graph, b, layer)) *
                 (scope_dag_layout_get_link_x (layout, graph, a, layer + 1) -
                  scope_dag_layout_get_link_x (layout, graph, b, layer + 1)) <
             0;
  return count;
}

/* Edges run down, terms keep apart, the crossings are as reported, and a tree has none. */
static void
test_layout_properties (void)
{
  for (guint seed = 0; seed < 24; seed++)
    {
      g_autoptr (GRand) rand = g_rand_new_with_seed (seed);
      g_autoptr (GString) text = g_string_new ("[Term]\nid: X:0\n");
      g_autoptr (ScopeDataset) dataset = NULL;
      g_autoptr (ScopeFigure) figure = NULL;
      const ScopeDigraph *graph;
      const ScopeDagLayout *layout;
      guint64 n_crossings = 0;

      for (int i = 1; i < 10 + 2 * (int) seed; i++)
        {
          g_string_append_printf (text, "[Term]\nid: X:%d\n", i);
          for (guint p = 0; p <= seed % 3; p++)
            g_string_append_printf (text, "is_a: X:%d\n", g_rand_int_range (rand, 0, i));
        }

      dataset = test_load ("random.obo", text->str);
      figure = test_figure_new ("dag", dataset, NULL);
      graph = scope_term_figure_get_terms (figure)->subgraph->graph;
      layout = SCOPE_DAG (figure)->result->layout;

      for (guint a = 0; a < graph->n_links; a++)
        {
          g_assert_cmpuint (layout->layers[graph->links[a].parent], <,
                            layout->layers[graph->links[a].child]);
          for (guint b = 0; b < a; b++)
            n_crossings += count_crossings (layout, graph, a, b);
        }

      for (guint a = 0; a < graph->n_nodes; a++)
        for (guint b = 0; b < a; b++)
          g_assert_true (layout->layers[a] != layout->layers[b] ||
                         fabs (layout->xs[a] - layout->xs[b]) > 0.99);

      g_assert_cmpuint (layout->n_crossings, ==, n_crossings);
      g_assert_true (seed % 3 != 0 || n_crossings == 0);
    }
}

static void
test_a_small_graph_has_whole_names (void)
{
  g_autoptr (ScopeDataset) dataset = load_scored_cell ();
  g_autoptr (ScopeFigure) figure = test_figure_new ("dag", dataset, NULL);
  g_autoptr (ScopeFigure) plots = test_figure_new ("plots", dataset, NULL);
  g_autoptr (ScopeSettings) export = scope_export_new ();
  g_autoptr (ScopeScene) page = scope_export_make_page (export, figure, NULL);

  g_assert_nonnull (test_find_text (page, "nucleolus"));
  g_assert_nonnull (test_find_text (page, "No score"));
  test_assert_labels_clear (page);
  test_assert_labels_clear (scope_figure_get_scene (plots));
}

static void
test_plots_show_differences_on_request (void)
{
  g_autoptr (ScopeDataset) dataset = load_scored_cell ();
  g_autoptr (ScopeFigure) plots = test_figure_new ("plots", dataset, "paint=differences");
  g_autofree char *json = test_dup_json (plots);

  assert_contains (json, "\"series\":\"difference\"");
  g_assert_null (strstr (json, "\"series\":\"first\""));
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);

  g_test_add_func ("/ontology/plots-show-differences-on-request",
                   test_plots_show_differences_on_request);
  g_test_add_func ("/ontology/four-syntaxes-give-one-graph", test_four_syntaxes_give_one_graph);
  g_test_add_func ("/ontology/scores-resolve-and-missing-is-not-zero",
                   test_scores_resolve_and_missing_is_not_zero);
  g_test_add_func ("/ontology/choices-of-terms", test_choices_of_terms);
  g_test_add_func ("/ontology/search", test_search);
  g_test_add_func ("/ontology/a-broken-graph-is-usable", test_a_broken_graph_is_usable);
  g_test_add_func ("/ontology/other-syntaxes-and-outside-entities",
                   test_other_syntaxes_and_outside_entities);
  g_test_add_func ("/ontology/a-chain-of-any-depth", test_a_chain_of_any_depth);
  g_test_add_func ("/ontology/layout-properties", test_layout_properties);
  g_test_add_func ("/ontology/a-small-graph-has-whole-names", test_a_small_graph_has_whole_names);

  return g_test_run ();
}
