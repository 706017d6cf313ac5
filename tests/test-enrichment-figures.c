#include "core/sets/scope-set-expression.h"
#include "figure/kinds/enrichment/scope-enrichment-figure.h"
#include "figure/scope-badges.h"
#include "scope-testing.h"

#define SHARED "of=24 h & 48 h & 72 h"
#define CHOLESTEROL "GO:0008203"

static guint
locate_term (ScopeFigure *figure, const char *id)
{
  g_autoptr (ScopeSelection) selection = scope_selection_new (SCOPE_SELECTION_TERM,
                                                              (const char *[]){ id, NULL });

  return scope_figure_locate (figure, selection);
}

static void
test_every_figure_has_the_same_term (void)
{
  g_autoptr (ScopeDataset) myoblasts = test_load_myoblasts ();
  static const char *const kinds[] = { "enrich", "enrich-table", "enrich-graph", "enrich-boxes" };

  for (guint k = 0; k < G_N_ELEMENTS (kinds); k++)
    {
      g_autoptr (ScopeFigure) figure = test_figure_new (kinds[k], myoblasts, SHARED ";best=1");
      guint id = locate_term (figure, CHOLESTEROL);
      g_autoptr (ScopeInfoList) info = scope_figure_describe (figure, id);
      g_autoptr (ScopeSelection) selection = scope_figure_identify (figure, id);
      g_autoptr (ScopeMembers) hits = scope_figure_list_members (figure, id);
      g_autoptr (ScopeMembers) study =
          scope_figure_list_members (figure, scope_figure_locate (figure, NULL));
      g_autofree char *caption = scope_figure_dup_caption (figure);

      g_assert_cmpstr (info->title, ==, "cholesterol metabolic process");
      g_assert_cmpstr (test_get_fact (info, "In the study"), ==, "9 of 128");
      g_assert_cmpstr (selection->keys[0], ==, CHOLESTEROL);
      g_assert_cmpuint (scope_members_get_count (hits), ==, 9);
      g_assert_cmpuint (g_strv_length (selection->members), >, 9);
      g_assert_true (g_strv_contains ((const char *const *) selection->members, "HMGCS1"));

      g_assert_cmpstr (g_array_index (study->groups, ScopeMemberGroup, 0).title, ==, "Not matched");
      g_assert_cmpuint (scope_members_get_count (study), ==, 149);
      assert_contains (caption, "one-sided hypergeometric test");
      assert_contains (caption, "all 2,776 terms");
      assert_contains (caption, "release 2022-07-01");
    }
}

static void
test_dots_tell_fold_and_hits (void)
{
  g_autoptr (ScopeDataset) myoblasts = test_load_myoblasts ();
  g_autoptr (ScopeFigure) figure = test_figure_new ("enrich", myoblasts, SHARED);
  const ScopeFindings *findings = scope_enrichment_figure_get_findings (figure);
  const ScopeScene *scene = scope_figure_get_scene (figure);
  double zero = scope_rect_center (test_find_text (scene, "0")->rect).x;
  double ten = scope_rect_center (test_find_text (scene, "10")->rect).x;
  double area_a_hit = 0;
  guint row = 0;

  for (guint i = 0; i < scope_scene_get_count (scene) && row < findings->rows->len; i++)
    {
      const ScopeShape *dot = scope_scene_get (scene, i);
      const ScopeEnrichedTerm *result = scope_findings_get_result (findings, row, 0);

      if (dot->kind != SCOPE_SHAPE_RECT || dot->style.radius == 0)
        continue;
      if (row == 0)
        area_a_hit = pow (dot->style.radius, 2) / result->n_hits;

      g_assert_cmpfloat_with_epsilon (10 * (scope_rect_center (dot->rect).x - zero) / (ten - zero),
                                      result->fold, 0.01);
      g_assert_cmpfloat_with_epsilon (pow (dot->style.radius, 2) / result->n_hits, area_a_hit,
                                      1e-9);
      row++;
    }

  g_assert_cmpuint (row, ==, 20);
}

static guint
count_shared (const ScopeEnrichedTerm *a, const ScopeEnrichedTerm *b)
{
  guint count = 0;

  for (guint h = 0; h < a->n_hits; h++)
    count += bsearch (&a->hits[h], b->hits, b->n_hits, sizeof (guint), scope_indices_compare) !=
             NULL;
  return count;
}

static void
test_terms_fold_under_the_best_that_has_most_of_their_genes (void)
{
  g_autoptr (ScopeDataset) myoblasts = test_load_myoblasts ();
  g_autoptr (ScopeFigure) figure = test_figure_new ("enrich-table", myoblasts, "fold=on");
  const ScopeFindings *findings = scope_enrichment_figure_get_findings (figure);
  const ScopeEnrichment *enrichment = scope_findings_get_study (findings, 0)->main;
  const ScopeEnrichedTerm *results = enrichment->results;
  guint n_unfolded = 0;

  for (guint i = 0; i < enrichment->n_significant; i++)
    {
      guint leader = SCOPE_NONE;

      for (guint better = i; better-- > 0;)
        if (results[better].leader == SCOPE_NONE &&
            2 * count_shared (&results[i], &results[better]) > results[i].n_hits)
          leader = better;
      g_assert_cmpuint (results[i].leader, ==, leader);
      n_unfolded += leader == SCOPE_NONE;
    }

  g_assert_cmpuint (findings->rows->len, ==, n_unfolded);
  g_assert_cmpuint (n_unfolded, <, enrichment->n_significant / 2);
}

static void
test_search_finds_names_ids_and_genes (void)
{
  g_autoptr (ScopeDataset) myoblasts = test_load_myoblasts ();
  static const char *const searches[] = { SHARED ";search=CHOLESTEROL meta",
                                          SHARED ";search=go:0008203", SHARED ";search=hmgcs1" };

  for (guint i = 0; i < G_N_ELEMENTS (searches); i++)
    {
      g_autoptr (ScopeFigure) figure = test_figure_new ("enrich-table", myoblasts, searches[i]);

      g_assert_cmpuint (scope_enrichment_figure_find_row (figure, CHOLESTEROL), ==, 0);
      g_assert_cmpuint (test_count_rows (figure), <, 20);
    }
}

static void
test_the_graph_has_the_terms_and_what_joins_them (void)
{
  g_autoptr (ScopeDataset) myoblasts = test_load_myoblasts ();
  g_autoptr (ScopeFigure) figure = test_figure_new ("enrich-graph", myoblasts, SHARED);
  g_autoptr (JsonObject) report = scope_figure_to_json (figure);
  JsonObject *drawing = json_object_get_object_member (report, "drawing");
  JsonArray *terms = json_object_get_array_member (drawing, "terms");
  guint n_painted = 0;
  guint n_roots = 0;

  for (guint i = 0; i < json_array_get_length (terms); i++)
    {
      JsonObject *term = json_array_get_object_element (terms, i);

      n_painted += json_object_has_member (json_object_get_object_member (term, "columns"), "q");
      n_roots += json_object_get_int_member (term, "layer") == 0;
    }

  g_assert_cmpuint (n_painted, ==, 20);
  g_assert_cmpuint (n_roots, ==, 1);
  g_assert_cmpuint (json_array_get_length (terms), <, 2 * n_painted);
}

/* A column says the same as its study does alone, also after it is passed on to the graph. */
static void
test_two_columns_are_compared_on_the_graph (void)
{
  g_autoptr (ScopeDataset) myoblasts = test_load_myoblasts ();
  g_autoptr (ScopeFigure) matrix = test_figure_new ("enrich-sets", myoblasts,
                                                    "studies=intersections");
  const ScopeFindings *columns = scope_enrichment_figure_get_findings (matrix);
  g_autoptr (ScopeSettings) settings = scope_settings_copy (scope_figure_get_settings (matrix));
  const char *kind = scope_figure_pair (matrix, SCOPE_ID (SCOPE_ENRICHED_STUDY, 1),
                                        SCOPE_ID (SCOPE_ENRICHED_STUDY, 2), settings);
  g_autoptr (ScopeFigure) graph = scope_figure_new (scope_kinds_find (kind)->get_figure_type (),
                                                    myoblasts, settings, NULL, NULL, NULL);
  g_autofree char *caption = scope_figure_dup_caption (graph);
  guint n_genes = 0;

  for (guint s = 0; s < columns->studies->len; s++)
    n_genes += scope_enrichment_count_all (scope_findings_get_study (columns, s)->main);
  g_assert_cmpuint (n_genes, ==, (guint) scope_sets_get_union_size (myoblasts->sets));

  for (guint s = 0; s < 2; s++)
    g_assert_cmpfloat (scope_findings_get_study (scope_enrichment_figure_get_findings (graph), s)
                           ->main->results[0]
                           .log_q,
                       ==, scope_findings_get_study (columns, s + 1)->main->results[0].log_q);
  assert_contains (caption, "left cell shows q in ");
}

/* Whatever part of whichever figure is taken, the study is what the panel lists for it. */
static void
check_parts (ScopeFigure *figure)
{
  const ScopeDataset *myoblasts = scope_figure_get_dataset (figure);
  const ScopeScene *scene = scope_figure_get_scene (figure);
  guint first = scope_scene_find_next (scene, 0, FALSE);
  guint n_taken = 0;

  for (guint id = first; id != 0; id = scope_scene_find_next (scene, id, FALSE) > id
                                           ? scope_scene_find_next (scene, id, FALSE)
                                           : 0)
    {
      g_autoptr (ScopeSettings) settings = test_settings_new (SCOPE_TYPE_ENRICHMENT_SETTINGS, NULL);
      g_autoptr (ScopeMembers) members = scope_figure_list_members (figure, id);
      g_autofree gboolean *flags = NULL;
      g_auto (GStrv) names = scope_members_dup_names (members);
      const ScopeNames *elements = scope_sets_get_elements (myoblasts->sets);

      if (!scope_enrich_kind.settings->analysis->take_part (settings, figure, id))
        continue;

      flags = scope_set_expression_evaluate (scope_settings_get_string (settings, "of"),
                                             myoblasts->sets, NULL, NULL);
      for (guint e = 0; e < scope_names_get_count (elements); e++)
        g_assert_cmpint (flags[e], ==,
                         g_strv_contains ((const char *const *) names,
                                          scope_names_get (elements, e)));
      n_taken++;
    }

  g_assert_cmpuint (n_taken, >=, 3);
}

static void
test_any_part_can_be_the_study (void)
{
  g_autoptr (ScopeDataset) myoblasts = test_load_myoblasts ();

  for (guint k = 0; k < scope_kinds_get_count (); k++)
    if (scope_kinds_get (k)->group == &scope_overlaps_group &&
        scope_kind_suits (scope_kinds_get (k), myoblasts))
      {
        g_autoptr (ScopeFigure) all = test_figure_new (scope_kinds_get (k)->name, myoblasts, NULL);
        g_autoptr (ScopeFigure) two = test_figure_new (scope_kinds_get (k)->name, myoblasts,
                                                       "largest=2");

        g_test_message ("%s", scope_kinds_get (k)->name);
        check_parts (all);
        check_parts (two);
      }
}

static void
test_a_terms_genes_are_marked_where_they_lie (void)
{
  g_autoptr (ScopeDataset) myoblasts = test_load_myoblasts ();
  g_autoptr (ScopeFigure) dots = test_figure_new ("enrich", myoblasts, "of=72 h");
  g_autoptr (ScopeFigure) table = test_figure_new ("table", myoblasts, NULL);
  g_autoptr (ScopeSelection) selection = scope_figure_identify (dots,
                                                                SCOPE_ID (SCOPE_ENRICHED_TERM, 0));
  g_autoptr (GArray) marks = scope_figure_find_badges (table, selection);
  guint n_marked = 0;

  g_assert_cmpuint (marks->len, ==, 7);
  for (guint i = 0; i < marks->len; i++)
    {
      const ScopeBadge *mark = &g_array_index (marks, ScopeBadge, i);
      g_autoptr (ScopeMembers) members = scope_figure_list_members (table, mark->id);
      g_auto (GStrv) names = scope_members_dup_names (members);

      for (guint n = 0; n < mark->names->len; n++)
        g_assert_true (g_strv_contains ((const char *const *) names, mark->names->pdata[n]));
      n_marked += mark->names->len;
    }

  g_assert_cmpuint (n_marked, ==, g_strv_length (selection->members));
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);

  g_test_add_func ("/enrichment-figures/every-figure-has-the-same-term",
                   test_every_figure_has_the_same_term);
  g_test_add_func ("/enrichment-figures/dots-tell-fold-and-hits", test_dots_tell_fold_and_hits);
  g_test_add_func ("/enrichment-figures/terms-fold-under-the-best-that-has-most-of-their-genes",
                   test_terms_fold_under_the_best_that_has_most_of_their_genes);
  g_test_add_func ("/enrichment-figures/search-finds-names-ids-and-genes",
                   test_search_finds_names_ids_and_genes);
  g_test_add_func ("/enrichment-figures/the-graph-has-the-terms-and-what-joins-them",
                   test_the_graph_has_the_terms_and_what_joins_them);
  g_test_add_func ("/enrichment-figures/two-columns-are-compared-on-the-graph",
                   test_two_columns_are_compared_on_the_graph);
  g_test_add_func ("/enrichment-figures/any-part-can-be-the-study", test_any_part_can_be_the_study);
  g_test_add_func ("/enrichment-figures/a-terms-genes-are-marked-where-they-lie",
                   test_a_terms_genes_are_marked_where_they_lie);
  return g_test_run ();
}
