#include "figure/kinds/evaluation/scope-evaluation-figure.h"
#include "figure/kinds/terms/scope-term-figure.h"
#include "scope-driver.h"

/* NULL unless an evaluation's figure is in front, and finished. */
static const ScopeModelRanking *
get_ranking (ScopeWindow *window)
{
  ScopeFigure *figure = driver_get_figure (window);

  return SCOPE_IS_EVALUATION_FIGURE (figure) && !scope_figure_is_provisional (figure)
             ? scope_evaluation_figure_get_ranking (figure)
             : NULL;
}

static gboolean
shows (ScopeWindow *window, guint n_results, guint n_measures)
{
  const ScopeModelRanking *standings = get_ranking (window);

  return standings != NULL && standings->results->len == n_results &&
         standings->n_measures == n_measures;
}

static void
test_drop_a_folder_weigh_and_save (void)
{
  g_autofree char *path = test_scratch_path ("models.setscope");
  ScopeWindow *window = driver_open (NULL);

  driver_drop (window, (const char *[]){ test_example_path ("predictors"), NULL });
  driver_wait_until (shows (window, 6, 2));
  g_assert_cmpuint (get_ranking (window)->n_resamples, >, 0);

  driver_click_text (window, "Naive baseline");
  driver_wait_until (shows (window, 8, 2));
  driver_click_text (window, "Compute accretion");
  driver_wait_until (shows (window, 8, 4));

  driver_wait_for_page (window);
  driver_click_part (window, SCOPE_ID (SCOPE_RESULT, 2));
  driver_wait_until (driver_find_text (window, "Proteins that its file lacks"));

  driver_click_text (window, "Curves");
  driver_wait_until (SCOPE_IS_CURVE_PLOTS (driver_get_figure (window)));
  driver_xdotool ("key ctrl+s");
  driver_choose_file ("Save As", path);
  driver_wait_until (g_file_test (path, G_FILE_TEST_EXISTS));
  driver_close (window);

  window = driver_open (path);
  driver_wait_until (shows (window, 8, 4) && SCOPE_IS_CURVE_PLOTS (driver_get_figure (window)));
  driver_close (window);
}

static void
test_a_terms_proteins_open_as_sets (void)
{
  ScopeWindow *window = driver_open (NULL);
  g_autoptr (ScopeSelection) term = scope_selection_new (SCOPE_SELECTION_TERM,
                                                         (const char *[]){ "GO:0003824", NULL });
  const ScopeSets *sets;
  ScopeWindow *other;

  gtk_widget_activate_action (GTK_WIDGET (window), "win.open-example", "s", "predictors/truth.tsv");
  driver_wait_until (shows (window, 6, 2));
  driver_click_text (window, "Ontology");
  driver_wait_until (SCOPE_IS_DAG (driver_get_figure (window)));
  driver_wait_for_page (window);
  driver_click_part (window, scope_figure_locate (driver_get_figure (window), term));
  driver_click_text (window, "Open as Sets");

  other = SCOPE_WINDOW (driver_focus ("catalytic activity"));
  driver_wait_until (driver_get_figure (other));
  sets = scope_figure_get_dataset (driver_get_figure (other))->sets;
  g_assert_cmpuint (scope_sets_get_count (sets), ==, 3 * SCOPE_N_OUTCOMES);
  assert_contains (scope_sets_get (sets, 0)->name, "Pfam: right");
  driver_close (other);
  driver_close (window);
}

int
main (int argc, char **argv)
{
  driver_init (&argc, &argv);
  g_test_add_func ("/window/evaluation/drop-a-folder-weigh-and-save",
                   test_drop_a_folder_weigh_and_save);
  g_test_add_func ("/window/evaluation/a-terms-proteins-open-as-sets",
                   test_a_terms_proteins_open_as_sets);
  return g_test_run ();
}
