#include "figure/kinds/terms/scope-term-figure.h"
#include "scope-driver.h"

static const ScopeTerms *
get_terms (ScopeWindow *window)
{
  ScopeFigure *figure = driver_get_figure (window);

  return SCOPE_IS_TERM_FIGURE (figure) && !scope_figure_is_provisional (figure)
             ? scope_term_figure_get_terms (figure)
             : NULL;
}

static const char *
get_highlight (ScopeWindow *window)
{
  return get_terms (window) != NULL
             ? scope_settings_get_string (scope_figure_get_settings (driver_get_figure (window)),
                                          "highlight")
             : NULL;
}

static void
test_load_search_select_and_export (void)
{
  g_autofree char *path = test_scratch_path ("graph.svg");
  g_autofree char *svg = NULL;
  ScopeWindow *window = driver_open (test_sample_path ("obo/cell.obo"));
  GtkWindow *dialog;

  driver_drop (window, (const char *[]){ test_sample_path ("scores/two.tsv"), NULL });
  driver_wait_until (get_terms (window) && get_terms (window)->shown.n_models == 2);

  driver_click (driver_find_type (window, ADW_TYPE_ENTRY_ROW));
  driver_xdotool ("type genome");
  driver_xdotool ("key Return");
  driver_wait_until (get_terms (window) && get_terms (window)->matches != NULL);

  driver_click_text (window, "Terms");
  driver_wait_until (get_terms (window) && get_terms (window)->rows->len == 1);
  driver_click_text (scope_window_get_view (window), "nucleus");
  driver_wait_until (driver_find_text (window, "Ancestors"));

  driver_click_text (window, "Graph");
  driver_wait_until (SCOPE_IS_DAG (driver_get_figure (window)) &&
                     g_strcmp0 (get_highlight (window), "GO:0000003") == 0);
  driver_click_part (window, SCOPE_ID (SCOPE_TERM, 1));
  driver_wait_until (g_strcmp0 (get_highlight (window), "GO:0000002") == 0);

  driver_xdotool ("key Up sleep 0.3 key Return");
  driver_wait_until (g_strcmp0 (get_highlight (window), "GO:0000001") == 0);

  driver_xdotool ("key ctrl+e");
  dialog = driver_focus ("Export");
  driver_click_text (dialog, "Export…");
  driver_choose_file ("Export As", path);
  driver_wait_until (g_file_test (path, G_FILE_TEST_EXISTS));
  svg = test_read_file (path);
  assert_contains (svg, ">nucleolus<");
  assert_contains (svg, ">Descendants<");
  driver_close (window);
}

static void
test_a_term_without_a_point_leaves_the_plots_in_view (void)
{
  ScopeWindow *window = driver_open (test_sample_path ("obo/cell.obo"));
  ScopeView *plots;

  driver_drop (window, (const char *[]){ test_sample_path ("scores/two.tsv"), NULL });
  driver_click_text (window, "Plots");
  driver_wait_until (get_terms (window) && !SCOPE_IS_DAG (driver_get_figure (window)));
  plots = scope_window_get_view (window);

  driver_click_text (window, "Graph");
  driver_wait_until (get_terms (window) && SCOPE_IS_DAG (driver_get_figure (window)) &&
                     get_terms (window)->shown.n_models == 2);
  driver_click_part (window, SCOPE_ID (SCOPE_TERM, 1));
  driver_wait_until (scope_view_get_part (plots) != 0);
  g_assert_true (isfinite (
      scope_viewport_get_area (scope_canvas_get_viewport (scope_view_get_canvas (plots))).left));
  driver_close (window);
}

static double
get_seen (ScopeCanvas *canvas, gboolean across)
{
  return (across ? scope_rect_width : scope_rect_height) (
      scope_viewport_get_area (scope_canvas_get_viewport (canvas)));
}

/* A graph this wide is an overview in any window, and so can be stretched. */
static ScopeWindow *
open_wide_graph (void)
{
  g_autoptr (GString) obo = g_string_new ("format-version: 1.2\n\n[Term]\nid: X:0\nname: root\n");
  g_autofree char *path = NULL;

  for (guint t = 1; t < 700; t++)
    g_string_append_printf (obo, "\n[Term]\nid: X:%u\nname: term %u\nis_a: X:%u\n", t, t,
                            (t - 1) / 4);
  path = test_write_file ("wide.obo", obo->str);
  return driver_open (path);
}

static void
test_stretch_frame_and_reset (void)
{
  ScopeWindow *window = open_wide_graph ();
  ScopeCanvas *canvas = scope_view_get_canvas (scope_window_get_view (window));
  ScopePoint whole;

  driver_wait_until (get_terms (window));
  driver_point_at_middle (canvas);
  whole = (ScopePoint){ get_seen (canvas, TRUE), get_seen (canvas, FALSE) };

  driver_xdotool ("keydown shift click 4 keyup shift");
  driver_wait_until (get_seen (canvas, TRUE) < 0.9 * whole.x);
  g_assert_cmpfloat (get_seen (canvas, FALSE), ==, whole.y);

  driver_xdotool ("mousedown 3 mousemove_relative 20 30 sleep 0.1 mousemove_relative 20 30 sleep "
                  "0.1 mouseup 3");
  driver_wait_until (get_seen (canvas, TRUE) < 0.3 * whole.x);

  driver_xdotool ("key ctrl+0");
  driver_wait_until (get_seen (canvas, TRUE) == whole.x);
  driver_close (window);
}

static void
test_models_are_added_and_picked (void)
{
  g_autofree char *third = test_write_file ("third.tsv", "GO:0000002\t0.5\n");
  ScopeWindow *window = driver_open (NULL);

  driver_click_text (window, "Compare Models on an Ontology…");
  driver_choose_file ("Open an Ontology, with Scores or Predictions",
                      test_sample_path ("obo/cell.obo"));
  driver_click_text (driver_focus ("cell.obo"), "Add Files…");
  driver_choose_file ("Add Files", test_sample_path ("scores/two.tsv"));
  driver_wait_until (get_terms (window) && get_terms (window)->shown.n_models == 2);

  driver_drop (window, (const char *[]){ third, NULL });
  driver_wait_until (get_terms (window) && get_terms (window)->dataset->columns->len == 3);
  driver_click_text (driver_focus ("cell.obo"), "Second column");
  driver_xdotool ("sleep 0.3 key End Up Return");
  driver_wait_until (get_terms (window) &&
                     g_str_equal (get_terms (window)->shown.models[1]->name, "third"));
  driver_close (window);
}

int
main (int argc, char **argv)
{
  driver_init (&argc, &argv);

  g_test_add_func ("/window-terms/load-search-select-and-export",
                   test_load_search_select_and_export);
  g_test_add_func ("/window-terms/stretch-frame-and-reset", test_stretch_frame_and_reset);
  g_test_add_func ("/window-terms/models-are-added-and-picked", test_models_are_added_and_picked);
  g_test_add_func ("/window-terms/a-term-without-a-point-leaves-the-plots-in-view",
                   test_a_term_without_a_point_leaves_the_plots_in_view);

  return g_test_run ();
}
