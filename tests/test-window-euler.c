#include "figure/kinds/euler/scope-euler-private.h"
#include "figure/kinds/rainbio/scope-rainbio.h"
#include "scope-driver.h"

static const ScopeEuler *
get_euler (ScopeWindow *window)
{
  ScopeFigure *figure = driver_get_figure (window);

  return figure != NULL && !scope_figure_is_provisional (figure) ? SCOPE_EULER (figure) : NULL;
}

static double
get_error (ScopeWindow *window)
{
  return get_euler (window) != NULL ? get_euler (window)->result->accuracy.area_difference : NAN;
}

static void
test_typing_redraws_and_marks_errors (void)
{
  ScopeWindow *window = driver_open (NULL);

  driver_click_text (window, "Type Sizes");
  driver_wait_until (get_euler (window));

  driver_xdotool ("key ctrl+End type 'C D 5'");
  driver_wait_until (get_euler (window) && get_euler (window)->result->spec->n_sets == 4);

  driver_xdotool ("type x");
  driver_wait_until (
      driver_find_text (window,
                        "Untitled, line 6: the line must end in a size, but “5x” is not a number"));
  driver_wait_until (get_euler (window) && get_euler (window)->result->spec->n_sets == 3);
  driver_close (window);
}

static void
test_a_drag_ends_when_the_sets_change (void)
{
  g_autofree char *path = test_write_file ("shrinking.txt", "A 10\nB 7\nA B 3\nC 4\nD 5\n");
  g_autofree char *saved = test_scratch_path ("shrunk.setscope");
  ScopeWindow *window = driver_open (path);
  g_autofree char *text = NULL;

  driver_wait_until (get_euler (window));
  driver_point_at_part (window, SCOPE_ID (SCOPE_DIAGRAM_REGION, 2));
  driver_xdotool ("mousedown 1 mousemove_relative 20 0 sleep 0.1 mousemove_relative 20 0");
  driver_wait_until (scope_view_get_selection (scope_window_get_view (window)));

  g_free (test_write_file ("shrinking.txt", "A 10\nB 7\nA B 3\n"));
  gtk_widget_activate_action (GTK_WIDGET (window), "win.reload", NULL);
  driver_wait_until (get_euler (window) && get_euler (window)->result->spec->n_sets == 2);
  driver_xdotool ("mousemove_relative 20 0 sleep 0.1 mouseup 1 key ctrl+s");
  driver_choose_file ("Save As", saved);
  driver_wait_until (g_file_test (saved, G_FILE_TEST_EXISTS));

  text = test_read_file (saved);
  assert_contains (text, "\"place\"");
  g_assert_cmpuint (scope_view_get_part (scope_window_get_view (window)), ==, 0);
  driver_close (window);
}

static void
test_drag_resize_refit_and_put_back (void)
{
  g_autofree char *path = test_write_file ("areas.txt", "A 10\nB 7\nA B 3\n");
  ScopeWindow *window = driver_open (path);
  ScopeCanvas *canvas = scope_view_get_canvas (scope_window_get_view (window));
  ScopePoint handles[SCOPE_MAX_HANDLES];
  double fitted_x;

  driver_wait_until (get_euler (window));
  fitted_x = get_euler (window)->result->ellipses[1].x;

  driver_point_at_part (window, SCOPE_ID (SCOPE_DIAGRAM_REGION, 2));
  driver_wait_until (driver_find_text (canvas, "A ∩ B") && driver_find_text (canvas, "Drawn size"));

  driver_xdotool (
      "mousedown 1 mousemove_relative 30 0 sleep 0.1 mousemove_relative 30 0 sleep 0.1 mouseup 1");
  driver_wait_until (get_error (window) > 10);
  g_assert_cmpfloat (get_euler (window)->result->ellipses[1].x, >, fitted_x);

  driver_click_text (window, "Refit");
  driver_wait_until (get_error (window) < 0.01);

  scope_figure_get_handles (driver_get_figure (window),
                            scope_view_get_part (scope_window_get_view (window)), handles);
  driver_point_at_middle (canvas);
  driver_point_at (canvas, scope_viewport_locate (scope_canvas_get_viewport (canvas), handles[0]));
  driver_xdotool ("mousedown 1 mousemove_relative -- -30 30 sleep 0.1 mousemove_relative -- -30 30 "
                  "sleep 0.1 mouseup 1");
  driver_wait_until (get_euler (window) &&
                     fabs (get_euler (window)->result->ellipses[1].xy) > 0.005);

  driver_click_text (window, "Put Back");
  driver_wait_until (get_euler (window) && get_euler (window)->result->ellipses[1].x == fitted_x);

  driver_click_text (window, "Regions");
  driver_click_text (driver_find_type (window, SCOPE_TYPE_VIEW), "A ∩ B");
  driver_wait_until (scope_view_get_part (scope_window_get_view (window)) ==
                     SCOPE_ID (SCOPE_DIAGRAM_REGION, 2));
  driver_close (window);
}

static void
test_a_poor_fit_offers_rainbio (void)
{
  g_autofree char *path = test_write_file (
      "pairs.txt", "A B 1\nA C 1\nA D 1\nA E 1\nB C 1\nB D 1\nB E 1\nC D 1\nC E 1\nD E 1\n");
  ScopeWindow *window = driver_open (path);

  driver_click_text (window, "Show RainBio");
  driver_wait_until (SCOPE_IS_RAINBIO (driver_get_figure (window)));
  driver_close (window);
}

int
main (int argc, char **argv)
{
  driver_init (&argc, &argv);

  g_test_add_func ("/window-euler/typing-redraws-and-marks-errors",
                   test_typing_redraws_and_marks_errors);
  g_test_add_func ("/window-euler/drag-resize-refit-and-put-back",
                   test_drag_resize_refit_and_put_back);
  g_test_add_func ("/window-euler/a-drag-ends-when-the-sets-change",
                   test_a_drag_ends_when_the_sets_change);
  g_test_add_func ("/window-euler/a-poor-fit-offers-rainbio", test_a_poor_fit_offers_rainbio);

  return g_test_run ();
}
