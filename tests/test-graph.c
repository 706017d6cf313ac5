/* How a graph of terms is coloured, and how it is laid out for a page. */

#include "core/data/scope-p-values.h"
#include "figure/export/scope-export.h"
#include "figure/kinds/terms/scope-dag-private.h"
#include "figure/kinds/terms/scope-term-scale.h"
#include "figure/scene/scope-flatten.h"
#include "scope-testing.h"

static ScopeDataset *
load_with_scores (const char *ontology, const char *name, const char *text)
{
  g_autofree char *path = test_write_file (name, text);
  g_autofree char *import = g_strconcat ("scores=", path, NULL);

  return test_load_path (ontology, import);
}

/* The terms are "cell part", "organelle", "nucleus" and "nucleolus", with the ids 1 to 4. */
static ScopeDataset *
load_cell (const char *name, const char *text)
{
  return load_with_scores (test_sample_path ("obo/cell.obo"), name, text);
}

static ScopeDataset *
load_example (void)
{
  g_autofree char *import = g_strconcat ("scores=", test_example_path ("dna-scores.tsv"), NULL);

  return test_load_path (test_example_path ("dna-metabolism.obo"), import);
}

/* Each term has one or two parents among the earlier ones, and the last has the best score. */
static ScopeDataset *
make_random_ontology (GRand *rand, guint n_terms)
{
  static const char *const words[] = { "regulation",    "of", "DNA-templated", "transport",
                                       "macromolecule", "in", "G1/S",          "cell_cycle" };
  g_autoptr (GString) obo = g_string_new ("format-version: 1.2\n");
  g_autoptr (GString) scores = g_string_new (NULL);
  g_autofree char *path = NULL;

  for (guint t = 0; t < n_terms; t++)
    {
      g_string_append_printf (obo, "\n[Term]\nid: X:%07u\nname: t%u", t, t);
      for (int i = g_rand_int_range (rand, 0, 5); i > 0; i--)
        g_string_append_printf (obo, " %s",
                                words[g_rand_int_range (rand, 0, G_N_ELEMENTS (words))]);
      for (int i = t > 0 ? g_rand_int_range (rand, 3, 8) / 3 : 0; i > 0; i--)
        g_string_append_printf (obo, "\nis_a: X:%07d", g_rand_int_range (rand, 0, (gint32) t));
      g_string_append_c (obo, '\n');
      g_string_append_printf (scores, "X:%07u\t%u.5\n", t, t);
    }

  path = test_write_file ("random.obo", obo->str);
  return load_with_scores (path, "random.tsv", scores->str);
}

static guint
count_kept (ScopeDataset *dataset, const char *settings)
{
  g_autoptr (ScopeFigure) figure = test_figure_new ("dag", dataset, settings);

  return scope_term_figure_get_terms (figure)->subgraph->graph->n_nodes;
}

static void
test_headings_of_p_values (void)
{
  static const char *const known[] = { "p",
                                       "Q",
                                       "pvalue",
                                       "P-value",
                                       "p.adjust",
                                       "padj",
                                       "adj.P.Val",
                                       "FDR",
                                       "q_value",
                                       "Adjusted P-value",
                                       "p_val_adj",
                                       "Benjamini",
                                       "classicFisher",
                                       "weight01",
                                       "over_represented_pvalue",
                                       "biological_process_fdr" };
  static const char *const others[] = { "",          "score",          "AUC",
                                        "top value", "-log10(pvalue)", "log_fdr",
                                        "LogP",      "1-pvalue",       "precision",
                                        "weight" };

  for (guint i = 0; i < G_N_ELEMENTS (known); i++)
    g_assert_cmpstr (scope_heading_names_p_values (known[i]) ? known[i] : "", ==, known[i]);
  for (guint i = 0; i < G_N_ELEMENTS (others); i++)
    g_assert_cmpstr (scope_heading_names_p_values (others[i]) ? "p-values" : others[i], ==,
                     others[i]);
}

/* The root has the lowest number, and is the only term that brings no ancestors with it. */
static void
test_top_keeps_the_most_significant (void)
{
#define ROWS "GO:0000001\t1e-8\nGO:0000002\t0.01\nGO:0000003\t0.9\n"
  g_autoptr (ScopeDataset) headed = load_cell ("run.tsv", "term\tp.adjust\n" ROWS);
  g_autoptr (ScopeDataset) named = load_cell ("qvalues.tsv", ROWS);
  g_autoptr (ScopeDataset) plain = load_cell ("model.tsv", ROWS);
  g_autoptr (ScopeDataset) counts = load_cell ("counts.tsv",
                                               "term\tpvalue\nGO:0000001\t1\nGO:0000002\t7\n");
  g_autoptr (ScopeSettings) forced = test_settings_new (SCOPE_TYPE_TERM_SETTINGS,
                                                        "numbers-are=p-values");
  g_autoptr (GError) error = NULL;

  g_assert_cmpuint (count_kept (headed, "top=1"), ==, 1);
  g_assert_cmpuint (count_kept (named, "top=1"), ==, 1);
  g_assert_cmpuint (count_kept (plain, "top=1;numbers-are=p-values"), ==, 1);
  g_assert_cmpuint (count_kept (plain, "top=1"), ==, 3);
  g_assert_cmpuint (count_kept (headed, "top=1;numbers-are=scores"), ==, 3);
  g_assert_cmpuint (count_kept (counts, "top=1"), ==, 2);

  g_assert_null (scope_figure_new (SCOPE_TYPE_DAG, counts, forced, NULL, NULL, &error));
  assert_contains (error->message, "cannot be p-values");
}

static void
test_a_vanishing_p_value_ends_the_scale (void)
{
  static const char *const cells[] = { "0", "< 1e-30", "<1e-30" };

  for (guint i = 0; i < G_N_ELEMENTS (cells); i++)
    {
      g_autofree char *text = g_strdup_printf (
          "GO.ID\tAnnotated\tclassicFisher\nGO:0000001\t5\t%s\nGO:0000002\t9\t1e-40\n"
          "GO:0000003\t7\t1e-20\nGO:0000004\t6\t1\n",
          cells[i]);
      g_autoptr (ScopeDataset) dataset = load_cell ("topgo.tsv", text);
      g_autoptr (ScopeFigure) figure = test_figure_new ("dag", dataset, NULL);
      ScopeTermScale scale = scope_term_scale_make (scope_term_figure_get_terms (figure), 0,
                                                    SCOPE_SHADING_RANGE);

      g_assert_cmpuint (count_kept (dataset, "top=1"), ==, 1);
      g_assert_cmphex (scope_term_scale_get_color (&scale, 0), ==, scale.stops[scale.n_stops - 1]);
      g_assert_cmphex (scope_term_scale_get_color (&scale, 2), ==, scale.stops[scale.n_stops / 2]);
      g_assert_cmphex (scope_term_scale_get_color (&scale, 3), ==, scale.stops[0]);
      g_assert_nonnull (test_find_text (scope_figure_get_scene (figure), i == 0 ? "0" : "< 1e-30"));
    }
}

static void
test_colours_span_the_real_range (void)
{
  g_autoptr (ScopeDataset) dataset = load_cell ("auc.tsv", "GO:0000001\t0.9\nGO:0000002\t0.95\n");
  g_autoptr (ScopeFigure) figure = test_figure_new ("dag", dataset, NULL);
  ScopeTermScale scale = scope_term_scale_make (scope_term_figure_get_terms (figure), 0,
                                                SCOPE_SHADING_RANGE);
  ScopeTermScale greys = scope_term_scale_make (scope_term_figure_get_terms (figure), 0,
                                                SCOPE_SHADING_GREYS);

  g_assert_cmphex (scope_term_scale_get_color (&scale, 0), ==, scale.stops[0]);
  g_assert_cmphex (scope_term_scale_get_color (&scale, 1), ==, scale.stops[scale.n_stops - 1]);
  g_assert_cmphex (scope_term_scale_get_color (&scale, 2), ==, scale.missing);
  g_assert_true (greys.low == 0 && greys.high == 1);

  for (guint i = 1; i < scale.n_stops; i++)
    g_assert_cmpfloat (scope_color_contrast (scale.stops[i], SCOPE_COLOR_PAPER), >,
                       1.2 * scope_color_contrast (scale.stops[i - 1], SCOPE_COLOR_PAPER));
}

/* All the text of a scene in order, without spaces. */
static char *
dup_letters (const ScopeScene *scene)
{
  GString *letters = g_string_new (NULL);

  for (guint i = 0; i < scope_scene_get_count (scene); i++)
    if (scope_scene_get (scene, i)->kind == SCOPE_SHAPE_TEXT)
      g_string_append (letters, scope_scene_get (scene, i)->text);
  g_string_replace (letters, " ", "", 0);
  return g_string_free (letters, FALSE);
}

static gboolean
is_named (const char *letters, ScopeFigure *figure, guint node)
{
  g_autoptr (GString) name = g_string_new (
      scope_terms_get (scope_term_figure_get_terms (figure), node)->name);

  g_string_replace (name, " ", "", 0);
  return strstr (letters, name->str) != NULL;
}

static guint
count_named (const ScopeScene *scene, ScopeFigure *figure)
{
  g_autofree char *letters = dup_letters (scene);
  guint n_named = 0;

  for (guint node = 0; node < scope_term_figure_get_terms (figure)->subgraph->graph->n_nodes;
       node++)
    n_named += is_named (letters, figure, node);
  return n_named;
}

/* No box touches another, and no edge runs through one. */
static void
assert_boxes_clear (const ScopeScene *scene, guint n_terms)
{
  for (guint node = 0; node < n_terms; node++)
    {
      guint id = SCOPE_ID (SCOPE_TERM, node);
      ScopeRect box = scope_rect_grow (scope_scene_find_bounds (scene, id), -0.01);

      g_assert_false (scope_rect_is_empty (box));
      for (guint i = 0; i < scope_scene_get_count (scene); i++)
        {
          const ScopeShape *shape = scope_scene_get (scene, i);

          if (SCOPE_ID_KIND (shape->style.id) == SCOPE_TERM && shape->style.id != id)
            g_assert_false (scope_rect_overlaps (box, shape->rect));

          for (guint s = 1; SCOPE_ID_KIND (shape->style.id) == SCOPE_DAG_EDGE && s < shape->n_steps;
               s++)
            {
              const ScopeStep *steps = scope_scene_get_steps (scene, shape);

              g_assert_false (scope_rect_overlaps (
                  box, scope_rect_union (scope_rect_around (steps[s - 1].point, 0, 0),
                                         scope_rect_around (steps[s].point, 0, 0))));
            }
        }
    }
}

static ScopeScene *
print (ScopeFigure *figure, const char *settings)
{
  g_autoptr (ScopeSettings) export = test_settings_new (SCOPE_TYPE_EXPORT, settings);
  ScopeScene *page = scope_export_make_page (export, figure, NULL);
  ScopeRect bounds = scope_scene_get_bounds (page);

  g_assert_cmpfloat_with_epsilon (scope_rect_width (bounds) / SCOPE_PT_PER_MM,
                                  scope_settings_get_double (export, "width"), 0.01);
  g_assert_cmpfloat (scope_rect_height (bounds) / SCOPE_PT_PER_MM, <,
                     scope_settings_get_double (export, "height") + 0.01);
  test_assert_labels_clear (page);

  for (guint i = 0; i < scope_scene_get_count (page); i++)
    if (scope_scene_get (page, i)->kind == SCOPE_SHAPE_TEXT)
      g_assert_cmpfloat (scope_scene_get (page, i)->font.size, >=, SCOPE_USUAL_FONT_SIZE);
  return page;
}

static void
test_up_to_eighty_terms_are_all_named (void)
{
  for (guint n_terms = 1; n_terms <= 80; n_terms += n_terms < 5 ? 2 : 15)
    {
      g_autoptr (GRand) rand = g_rand_new_with_seed (n_terms);
      g_autoptr (ScopeDataset) dataset = make_random_ontology (rand, n_terms);
      g_autoptr (ScopeFigure) figure = test_figure_new ("dag", dataset, NULL);
      g_autoptr (ScopeScene) page = print (figure, "width=180;height=247;title=Terms");

      g_assert_cmpuint (count_named (page, figure), ==, n_terms);
      assert_boxes_clear (page, n_terms);
    }
}

static ScopeFigure *
show (ScopeFigure *figure)
{
  return scope_figure_arrange (figure, &(ScopePage){ 880, 780, 12.6, .is_screen = TRUE }, NULL,
                               NULL);
}

static void
test_the_example_is_whole_on_a_screen (void)
{
  g_autoptr (ScopeDataset) dataset = load_example ();
  g_autoptr (ScopeFigure) plain = test_figure_new ("dag", dataset, NULL);
  g_autoptr (ScopeFigure) marked = test_figure_new ("dag", dataset, "highlight=DNA repair");
  g_autoptr (ScopeFigure) before = show (plain);
  g_autoptr (ScopeFigure) after = show (marked);
  const ScopeScene *scene = scope_figure_get_scene (before);
  ScopeRect boxes[] = { scope_scene_find_bounds (scene, SCOPE_ID (SCOPE_TERM, 9)),
                        scope_scene_find_bounds (scope_figure_get_scene (after),
                                                 SCOPE_ID (SCOPE_TERM, 9)) };

  g_assert_cmpuint (count_named (scene, before), ==, dataset->ontology->n_terms);
  g_assert_cmpfloat_with_epsilon (scope_rect_width (scope_scene_get_bounds (scene)), 880, 0.01);
  g_assert_cmpfloat_with_epsilon (scope_rect_height (scope_scene_get_bounds (scene)), 780, 0.01);
  test_assert_labels_clear (scene);
  assert_boxes_clear (scene, dataset->ontology->n_terms);

  /* A click moves nothing. */
  g_assert_cmpmem (&boxes[0], sizeof *boxes, &boxes[1], sizeof *boxes);
  g_assert_cmpfloat (scope_scene_get_bounds (scene).top, ==,
                     scope_scene_get_bounds (scope_figure_get_scene (after)).top);
}

static void
test_a_small_screen_scrolls_a_chart (void)
{
  g_autoptr (ScopeDataset) dataset = load_example ();
  g_autoptr (ScopeFigure) figure = test_figure_new ("dag", dataset, NULL);
  g_autoptr (ScopeFigure) shown =
      scope_figure_arrange (figure, &(ScopePage){ 700, 600, 12.6, .is_screen = TRUE }, NULL, NULL);
  const ScopeScene *scene = scope_figure_get_scene (shown);

  g_assert_cmpuint (count_named (scene, shown), ==, dataset->ontology->n_terms);
  g_assert_cmpint (scope_scene_get_scrolling (scene), ==, SCOPE_SCROLLS_FROM_TOP);
  g_assert_cmpfloat_with_epsilon (scope_rect_width (scope_scene_get_bounds (scene)), 700, 0.01);
}

static void
test_a_large_graph_names_what_matters (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (1);
  g_autoptr (ScopeDataset) dataset = make_random_ontology (rand, 700);
  g_autoptr (ScopeFigure) figure = test_figure_new ("dag", dataset, "search=X:0000300");
  g_autoptr (ScopeScene) page = print (figure, "width=180;height=247");
  g_autofree char *letters = dup_letters (page);

  g_assert_true (is_named (letters, figure, 300));
  g_assert_true (is_named (letters, figure, 699));
  g_assert_cmpuint (count_named (page, figure), >, 50);
  assert_contains (letters, "asfarasthereisroom");
}

static void
test_zooming_in_names_every_term_in_view (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (1);
  g_autoptr (ScopeDataset) dataset = make_random_ontology (rand, 700);
  g_autoptr (ScopeFigure) figure = test_figure_new ("dag", dataset, NULL);
  g_autoptr (ScopeFigure) shown = show (figure);
  const ScopeScene *scene = scope_figure_get_scene (shown);

  for (guint node = 0; node < 700; node += 100)
    {
      ScopeCamera camera = { .scale = { 1, 1 }, .size = { 880, 780 } };
      g_autoptr (ScopeScene) view = NULL;
      g_autofree char *letters = NULL;

      scope_camera_pin (
          &camera, scope_rect_center (scope_scene_find_bounds (scene, SCOPE_ID (SCOPE_TERM, node))),
          (ScopePoint){ 440, 390 });
      view = scope_flatten_view (scene, &camera);
      letters = dup_letters (view);
      g_assert_true (is_named (letters, figure, node));
    }
}

static void
test_any_page_holds_the_graph_and_the_plots (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (2);
  g_autofree char *import = g_strconcat ("scores=", test_example_path ("dna-scores.tsv"),
                                         ";importance=", test_example_path ("dna-importance.tsv"),
                                         NULL);
  g_autoptr (ScopeDataset) dataset = test_load_path (test_example_path ("dna-metabolism.obo"),
                                                     import);
  g_autoptr (ScopeFigure) graph = test_figure_new ("dag", dataset, NULL);
  g_autoptr (ScopeFigure) plots = test_figure_new ("plots", dataset, NULL);

  for (guint i = 0; i < 24; i++)
    {
      int width = g_rand_int_range (rand, 60, 300);
      int height = g_rand_int_range (rand, 80, 300);
      g_autofree char *settings = g_strdup_printf ("width=%d;height=%d%s", width, height,
                                                   i % 3 == 0 ? ";area=0.2,0.1,0.8,0.7" : "");

      scope_scene_unref (print (i % 4 == 1 ? plots : graph, settings));
    }
}

static guint
count_boxes (const ScopeScene *scene, ScopeRect area, gboolean *flags)
{
  g_autoptr (GArray) near = scope_scene_query (scene, area);
  guint n = 0;

  for (guint i = 0; i < near->len; i++)
    {
      guint id = scope_scene_get (scene, g_array_index (near, guint, i))->style.id;

      if (SCOPE_ID_KIND (id) == SCOPE_TERM)
        {
          flags[SCOPE_ID_INDEX (id)] = TRUE;
          n++;
        }
    }

  return n;
}

/* The graph is an overview on this screen, and would be a chart on paper. */
static void
test_an_exported_area_has_the_terms_that_the_screen_shows (void)
{
  const ScopePage screen = { 300, 200, 12, .is_screen = TRUE };
  g_autoptr (ScopeDataset) dataset = load_example ();
  g_autoptr (ScopeFigure) figure = test_figure_new ("dag", dataset, NULL);
  g_autoptr (ScopeFigure) shown = scope_figure_arrange (figure, &screen, NULL, NULL);
  g_autoptr (ScopeSettings) export = scope_export_new ();
  g_autoptr (ScopeScene) paper = NULL;
  const ScopeScene *scene = scope_figure_get_scene (shown);
  ScopeRect all = scope_scene_get_bounds (scene);
  ScopeRect area = { 0.21 * all.right, 0.22 * all.bottom, 0.47 * all.right, 0.7 * all.bottom };
  gboolean seen[78] = { 0 };
  gboolean printed[78] = { 0 };

  g_assert_true (SCOPE_DAG (figure)->is_chart && !SCOPE_DAG (shown)->is_chart);
  scope_export_set_area (export, scene, &area);
  paper = scope_export_make_page (export, shown, NULL);

  g_assert_cmpuint (count_boxes (scene, area, seen), >, 10);
  g_assert_cmpuint (count_boxes (paper, scope_scene_get_bounds (paper), printed), <, 40);
  g_assert_cmpmem (printed, sizeof printed, seen, sizeof seen);
}

static void
test_a_resized_overview_is_the_one_drawn_afresh (void)
{
  static const ScopePage screens[] = { { 300, 200, 12, .is_screen = TRUE },
                                       { 340, 180, 12, .is_screen = TRUE },
                                       { 260, 190, 12, .is_screen = TRUE },
                                       { 260, 190, 14, .is_screen = TRUE } };
  g_autoptr (ScopeDataset) dataset = load_example ();
  g_autoptr (ScopeFigure) on_paper = test_figure_new ("dag", dataset, NULL);
  g_autoptr (ScopeFigure) last = g_object_ref (on_paper);

  for (guint i = 0; i < G_N_ELEMENTS (screens); i++)
    {
      g_autoptr (ScopeFigure) fresh = scope_figure_arrange (on_paper, &screens[i], NULL, NULL);
      g_autoptr (ScopeFigure) resized = scope_figure_arrange (last, &screens[i], NULL, NULL);
      const ScopeScene *expected = scope_figure_get_scene (fresh);
      const ScopeScene *scene = scope_figure_get_scene (resized);
      ScopeRect bounds[2][3];

      g_assert_false (SCOPE_DAG (resized)->is_chart);
      g_assert_cmpint (scope_scene_get (scene, 0) ==
                           scope_scene_get (scope_figure_get_scene (last), 0),
                       ==, i == 1 || i == 2);
      g_set_object (&last, resized);

      for (guint s = 0; s < 2; s++)
        {
          const ScopeScene *own = s == 0 ? scene : expected;

          bounds[s][0] = scope_scene_get_bounds (own);
          bounds[s][1] = scope_scene_get_bounds (scope_scene_get_footer (own));
          bounds[s][2] = scope_scene_find_bounds (own, SCOPE_ID (SCOPE_TERM, 40));
        }

      g_assert_cmpmem (bounds[0], sizeof bounds[0], bounds[1], sizeof bounds[1]);
      g_assert_cmpuint (scope_scene_get_count (scene), ==, scope_scene_get_count (expected));
    }
}

static void
test_the_caption_tells_what_is_drawn (void)
{
  g_autoptr (ScopeDataset) dataset = load_cell ("run.tsv",
                                                "term\tFDR\nGO:0000001\t0.01\nGO:0000002\t0.2\n");
  g_autoptr (ScopeFigure) figure = test_figure_new ("dag", dataset, NULL);
  g_autofree char *caption = scope_figure_dup_caption (figure);

  assert_contains (caption, "4 ontology terms");
  assert_contains (caption, "logarithmic");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);

  g_test_add_func ("/graph/a-resized-overview-is-the-one-drawn-afresh",
                   test_a_resized_overview_is_the_one_drawn_afresh);
  g_test_add_func ("/graph/headings-of-p-values", test_headings_of_p_values);
  g_test_add_func ("/graph/top-keeps-the-most-significant", test_top_keeps_the_most_significant);
  g_test_add_func ("/graph/a-vanishing-p-value-ends-the-scale",
                   test_a_vanishing_p_value_ends_the_scale);
  g_test_add_func ("/graph/colours-span-the-real-range", test_colours_span_the_real_range);
  g_test_add_func ("/graph/up-to-eighty-terms-are-all-named",
                   test_up_to_eighty_terms_are_all_named);
  g_test_add_func ("/graph/the-example-is-whole-on-a-screen",
                   test_the_example_is_whole_on_a_screen);
  g_test_add_func ("/graph/a-small-screen-scrolls-a-chart", test_a_small_screen_scrolls_a_chart);
  g_test_add_func ("/graph/a-large-graph-names-what-matters",
                   test_a_large_graph_names_what_matters);
  g_test_add_func ("/graph/zooming-in-names-every-term-in-view",
                   test_zooming_in_names_every_term_in_view);
  g_test_add_func ("/graph/any-page-holds-the-graph-and-the-plots",
                   test_any_page_holds_the_graph_and_the_plots);
  g_test_add_func ("/graph/the-caption-tells-what-is-drawn", test_the_caption_tells_what_is_drawn);
  g_test_add_func ("/graph/an-exported-area-has-the-terms-that-the-screen-shows",
                   test_an_exported_area_has_the_terms_that_the_screen_shows);

  return g_test_run ();
}
