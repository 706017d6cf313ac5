#include "app/panels/scope-analysis-preview.h"
#include "app/panels/scope-member-list.h"
#include "app/widgets/scope-annotation-prompt.h"
#include "figure/export/scope-export.h"
#include "figure/kinds/enrichment/scope-enrichment-wrapper.h"
#include "figure/scope-badges.h"
#include "scope-driver.h"

#define SHARED "24 h ∩ 48 h ∩ 72 h"

static ScopeWindow *
open_example (void)
{
  ScopeWindow *window = driver_open (NULL);

  driver_click_text (window, "Muscle differentiation");
  driver_wait_until (driver_get_figure (window) != NULL);
  driver_wait_for_page (window);
  return window;
}

static void
click_shared_genes (ScopeWindow *window)
{
  g_autoptr (ScopeSelection) shared = scope_selection_new (SCOPE_SELECTION_INTERSECTION,
                                                           (const char *[]){ "24 h", "48 h", "72 h",
                                                                             NULL });

  driver_click_part (window, scope_figure_locate (driver_get_figure (window), shared));
}

static gboolean
shows_study (ScopeWindow *window, const char *title)
{
  ScopeFigure *figure = driver_get_figure (window);

  return SCOPE_IS_ENRICHMENT_FIGURE (figure) &&
         g_str_equal (
             scope_findings_get_study (scope_enrichment_figure_get_findings (figure), 0)->title,
             title);
}

static const GArray *
get_marks (ScopeWindow *window)
{
  return scope_view_get_badges (scope_window_get_view (window));
}

static void
test_three_clicks_lead_to_a_graph_fit_to_print (void)
{
  ScopeWindow *window = open_example ();
  g_autoptr (ScopeSettings) export = test_settings_new (SCOPE_TYPE_EXPORT, "width=89");
  g_autoptr (ScopeScene) page = NULL;
  GtkWindow *dialog;

  click_shared_genes (window);
  driver_wait_until (driver_find_text (window, "cholesterol metabolic process") != NULL);
  driver_click_text (driver_find_type (window, SCOPE_TYPE_ANALYSIS_PREVIEW), "Graph");
  driver_wait_until (shows_study (window, SHARED));
  g_assert_true (SCOPE_IS_ENRICHMENT_GRAPH (driver_get_figure (window)));

  driver_click_text (window, "Export");
  dialog = driver_focus ("Export");
  page = scope_export_make_page (export, driver_get_figure (window), NULL);
  test_assert_labels_clear (page);
  g_assert_false (scope_scene_has_shortened_text (page));
  g_assert_nonnull (test_find_text (page, "biological_process"));

  gtk_window_destroy (dialog);
  driver_close (window);
}

/* Cancelled work builds nothing, so this finds only an index that is there already. */
static gboolean
is_indexed (ScopeDataset *dataset)
{
  g_autoptr (ScopeSettings) settings = test_settings_new (SCOPE_TYPE_ENRICHMENT_SETTINGS, NULL);
  ScopePopulationOptions options = scope_enrichment_settings_get_population (settings);
  g_autoptr (ScopeProgress) cancelled = scope_progress_new ();
  g_autoptr (ScopePopulation) population = NULL;

  g_cancellable_cancel (G_CANCELLABLE (cancelled));
  population = scope_population_dup (dataset, 0, &options, cancelled, NULL);
  return population != NULL;
}

static void
test_annotations_are_indexed_before_the_first_click (void)
{
  ScopeWindow *window = open_example ();

  driver_wait_until (is_indexed (scope_figure_get_dataset (driver_get_figure (window))));
  g_assert_cmpuint (scope_view_get_part (scope_window_get_view (window)), ==, 0);
  driver_close (window);
}

static void
test_a_selection_is_the_study_and_a_term_marks_its_genes (void)
{
  ScopeWindow *window = open_example ();
  g_autofree char *path = test_scratch_path ("study.setscope");
  guint n_marks;

  click_shared_genes (window);
  driver_click_text (window, "Enrichment");
  driver_wait_until (shows_study (window, SHARED));
  driver_wait_for_page (window);

  driver_click_part (window, SCOPE_ID (SCOPE_ENRICHED_TERM, 0));
  driver_wait_until (driver_find_text (window, "HMGCS1") != NULL);
  driver_click_text (window, "Overlaps");
  driver_wait_until (get_marks (window) != NULL);
  n_marks = get_marks (window)->len;
  g_assert_cmpuint (n_marks, >, 1);
  g_assert_cmpuint (g_array_index (get_marks (window), ScopeBadge, 0).names->len, ==, 9);

  driver_xdotool ("key ctrl+s");
  driver_choose_file ("Save As", path);
  driver_wait_until (g_file_test (path, G_FILE_TEST_EXISTS));
  driver_close (window);

  window = driver_open (path);
  g_assert_cmpuint (get_marks (window)->len, ==, n_marks);
  driver_click_text (window, "Enrichment");
  driver_wait_until (shows_study (window, SHARED));
  driver_close (window);
}

static void
test_the_second_study_takes_one_click (void)
{
  ScopeWindow *window = driver_open (test_example_path ("myoblasts/myoblasts.gmt"));
  g_autofree char *annotations =
      g_canonicalize_filename (test_example_path ("myoblasts/processes.gaf.gz"), NULL);
  g_autofree char *ontology = g_canonicalize_filename (test_example_path ("myoblasts/go.obo.gz"),
                                                       NULL);
  const ScopeFindings *findings;

  driver_click_text (window, "Enrichment");
  driver_wait_until (driver_find_type (window, SCOPE_TYPE_ANNOTATION_PROMPT) != NULL);
  g_assert_nonnull (driver_find_type (window, GTK_TYPE_LINK_BUTTON));
  g_assert_null (driver_find_text (window, "Used Before"));

  driver_click_text (window, "Add an Ontology");
  driver_choose_file ("Add Files", ontology);
  driver_wait_until (driver_find_text (window, "Add an Ontology") == NULL);
  driver_click_text (window, "Add Annotations");
  driver_choose_file ("Add Annotations", annotations);
  driver_wait_until (shows_study (window, "the union of all sets"));
  driver_close (window);

  window = driver_open (test_example_path ("dna-repair.gmt"));
  driver_click_text (window, "Enrichment");
  driver_click_text (window, "Homo sapiens");
  driver_wait_until (shows_study (window, "the union of all sets"));
  findings = scope_enrichment_figure_get_findings (driver_get_figure (window));
  g_assert_cmpstr (scope_findings_get_term (findings, 0)->name, ==, "DNA repair");
  driver_close (window);
}

static void
test_each_analysis_has_a_preview (void)
{
  static ScopeAnalysis second;
  ScopeWindow *window = open_example ();
  ScopeMemberList *members;

  click_shared_genes (window);
  driver_wait_until (driver_find_text (window, "cholesterol metabolic process") != NULL);

  second = *scope_enrich_kind.settings->analysis;
  second.heading = "Second analysis";
  members = driver_find_type (window, SCOPE_TYPE_MEMBER_LIST);
  scope_member_list_add_analysis (members, &second);
  scope_member_list_analyse_view (members, scope_window_get_view (window),
                                  scope_workspace_get_document (
                                      scope_window_get_workspace (window)));

  driver_wait_until (driver_find_text (window, second.heading) != NULL);
  g_assert_nonnull (driver_find_text (members, scope_enrich_kind.settings->analysis->heading));
  driver_close (window);
}

int
main (int argc, char **argv)
{
  driver_init (&argc, &argv);

  g_test_add_func ("/window/annotations-are-indexed-before-the-first-click",
                   test_annotations_are_indexed_before_the_first_click);
  g_test_add_func ("/window/three-clicks-lead-to-a-graph-fit-to-print",
                   test_three_clicks_lead_to_a_graph_fit_to_print);
  g_test_add_func ("/window/a-selection-is-the-study-and-a-term-marks-its-genes",
                   test_a_selection_is_the_study_and_a_term_marks_its_genes);
  g_test_add_func ("/window/the-second-study-takes-one-click",
                   test_the_second_study_takes_one_click);
  g_test_add_func ("/window/each-analysis-has-a-preview", test_each_analysis_has_a_preview);
  return g_test_run ();
}
