/* The window as a page: the figure fills it, follows its size, and gets room from the panels. */

#include "app/panels/scope-inspector.h"
#include "app/panels/scope-set-list.h"
#include "app/widgets/scope-notes-banner.h"
#include "figure/kinds/rainbio/scope-rainbio.h"
#include "scope-driver.h"

#define MOST_MARGIN_PX 12

static ScopeCanvas *
get_canvas (ScopeWindow *window)
{
  return scope_view_get_canvas (scope_window_get_view (window));
}

static ScopeRect
get_bounds (ScopeWindow *window)
{
  return scope_scene_get_bounds (scope_figure_get_scene (driver_get_figure (window)));
}

/* The page lies in the canvas at its own size, and leaves only a margin. */
static void
assert_fills (ScopeWindow *window)
{
  ScopeRect page = get_bounds (window);
  ScopeRect seen = scope_viewport_get_area (scope_canvas_get_viewport (get_canvas (window)));

  g_assert_cmpfloat_with_epsilon (scope_rect_width (seen),
                                  gtk_widget_get_width (GTK_WIDGET (get_canvas (window))), 0.01);
  g_assert_cmpfloat_with_epsilon (page.left - seen.left, MOST_MARGIN_PX / 2.0,
                                  MOST_MARGIN_PX / 2.0);
  g_assert_cmpfloat_with_epsilon (page.top - seen.top, MOST_MARGIN_PX / 2.0, MOST_MARGIN_PX / 2.0);
}

static void
test_the_figure_follows_a_resize (void)
{
  ScopeWindow *window = driver_open (test_example_path ("dna-repair.gmt"));
  ScopeView *view = scope_window_get_view (window);
  guint box = SCOPE_ID (SCOPE_RAINBIO_BOX, 0);
  const ScopeClustering *clustering = scope_rainbio_get_clustering (
      SCOPE_RAINBIO (driver_get_figure (window)));
  double height = scope_rect_height (get_bounds (window));

  assert_fills (window);
  driver_click_part (window, box);
  driver_wait_until (scope_view_get_part (view) == box);

  driver_resize (window, 1400, 640);
  assert_fills (window);
  g_assert_cmpfloat (scope_rect_height (get_bounds (window)), <, height);
  g_assert_cmpuint (scope_view_get_part (view), ==, box);
  g_assert_true (scope_rainbio_get_clustering (SCOPE_RAINBIO (driver_get_figure (window))) ==
                 clustering);

  driver_click_part (window, box + SCOPE_ID (0, 1));
  driver_wait_until (scope_view_get_part (view) == box + SCOPE_ID (0, 1));
  driver_close (window);
}

static double
get_name_size (ScopeWindow *window)
{
  return test_find_text (scope_figure_get_scene (driver_get_figure (window)), "A")->font.size;
}

static void
test_names_have_the_desktops_text_size (void)
{
  g_autofree char *path = test_write_file ("short.ivenn", "A:p,q,r;B:q,r,s;C:r,t;");
  GtkSettings *settings = gtk_settings_get_default ();
  ScopeWindow *window;

  g_object_set (settings, "gtk-font-name", "Sans 9", "gtk-xft-dpi", 96 * 1024, NULL);
  window = driver_open (path);
  g_assert_cmpfloat_with_epsilon (get_name_size (window), 12, 0.01);

  g_object_set (settings, "gtk-font-name", "Sans 12", NULL);
  driver_wait_until (fabs (get_name_size (window) - 16) < 0.01);

  gtk_settings_reset_property (settings, "gtk-font-name");
  gtk_settings_reset_property (settings, "gtk-xft-dpi");
  driver_close (window);
}

/* How far down the page the middle of the view is, from 0 to 1. */
static double
get_depth (ScopeWindow *window)
{
  ScopeRect page = get_bounds (window);

  return (scope_rect_center (
              scope_viewport_get_area (scope_canvas_get_viewport (get_canvas (window))))
              .y -
          page.top) /
         scope_rect_height (page);
}

static void
test_a_resize_keeps_the_place_in_a_long_list (void)
{
  ScopeWindow *window = driver_open_long_list ();
  double depth;

  driver_point_at_middle (get_canvas (window));
  driver_xdotool ("click --repeat 30 --delay 5 4");
  driver_wait_until (get_depth (window) < 0.8);
  depth = get_depth (window);

  driver_resize (window, 1150, 700);
  g_assert_cmpfloat_with_epsilon (get_depth (window), depth, 0.01);
  driver_close (window);
}

static void
test_panels_fold_in_a_small_window (void)
{
  ScopeWindow *window = driver_open (test_example_path ("dna-repair.gmt"));
  double width;

  driver_resize (window, 1024, 600);
  g_assert_null (driver_find_type (window, SCOPE_TYPE_INSPECTOR));
  assert_fills (window);
  width = scope_rect_width (get_bounds (window));

  driver_click_text (window, "Inputs and Sets");
  driver_wait_until (scope_rect_width (get_bounds (window)) > width);
  g_assert_null (driver_find_type (window, SCOPE_TYPE_SET_LIST));

  driver_xdotool ("key F9");
  driver_click_text (window, "Settings and Selection");
  driver_wait_until (scope_rect_width (get_bounds (window)) < width);
  g_assert_nonnull (driver_find_type (window, SCOPE_TYPE_INSPECTOR));
  g_assert_cmpint (gtk_widget_get_width (GTK_WIDGET (window)), <=, 1024);

  driver_xdotool ("key shift+F9");
  driver_wait_until (!driver_find_type (window, SCOPE_TYPE_INSPECTOR));
  driver_resize (window, 1280, 800);
  g_assert_nonnull (driver_find_type (window, SCOPE_TYPE_INSPECTOR));
  driver_close (window);
}

static void
test_a_selection_unfolds_its_panel_until_it_is_folded_by_hand (void)
{
  ScopeWindow *window = driver_open (test_example_path ("dna-repair.gmt"));
  ScopeView *view = scope_window_get_view (window);

  driver_resize (window, 1024, 600);
  driver_click_part (window, SCOPE_ID (SCOPE_RAINBIO_BOX, 1));
  driver_wait_until (driver_find_text (window, "Copy Members") != NULL);

  driver_xdotool ("key shift+F9");
  driver_wait_until (!driver_find_type (window, SCOPE_TYPE_INSPECTOR));
  driver_wait_for_page (window);
  driver_click_part (window, SCOPE_ID (SCOPE_RAINBIO_BOX, 2));
  driver_wait_until (scope_view_get_part (view) == SCOPE_ID (SCOPE_RAINBIO_BOX, 2));
  g_assert_null (driver_find_type (window, SCOPE_TYPE_INSPECTOR));
  driver_close (window);
}

static void
test_long_names_wrap_in_the_list_of_sets (void)
{
  g_autofree char *path = test_write_file ("long-names.ivenn",
                                           "HALLMARK_INTERFERON_ALPHA_RESPONSE:p,q;"
                                           "HALLMARK_INTERFERON_GAMMA_RESPONSE:q,r;");
  ScopeWindow *window = driver_open (path);
  GtkLabel *name = driver_find_start (driver_find_type (window, SCOPE_TYPE_SET_LIST), "HALLMARK_");

  g_assert_false (pango_layout_is_ellipsized (gtk_label_get_layout (name)));
  g_assert_cmpint (pango_layout_get_line_count (gtk_label_get_layout (name)), >, 1);
  driver_close (window);
}

static void
test_cut_offs_are_small_print (void)
{
  ScopeWindow *window = driver_open (test_sample_path ("recipe-table/deseq2.csv"));

  g_assert_nonnull (driver_find_start (scope_window_get_view (window), "Rows with padj < 0.05"));
  g_assert_null (driver_find_type (window, SCOPE_TYPE_NOTES_BANNER));
  driver_close (window);
}

int
main (int argc, char **argv)
{
  driver_init (&argc, &argv);

  g_test_add_func ("/window/page/the-figure-follows-a-resize", test_the_figure_follows_a_resize);
  g_test_add_func ("/window/page/names-have-the-desktops-text-size",
                   test_names_have_the_desktops_text_size);
  g_test_add_func ("/window/page/a-resize-keeps-the-place-in-a-long-list",
                   test_a_resize_keeps_the_place_in_a_long_list);
  g_test_add_func ("/window/page/panels-fold-in-a-small-window",
                   test_panels_fold_in_a_small_window);
  g_test_add_func ("/window/page/a-selection-unfolds-its-panel",
                   test_a_selection_unfolds_its_panel_until_it_is_folded_by_hand);
  g_test_add_func ("/window/page/long-names-wrap-in-the-list-of-sets",
                   test_long_names_wrap_in_the_list_of_sets);
  g_test_add_func ("/window/page/cut-offs-are-small-print", test_cut_offs_are_small_print);

  return g_test_run ();
}
