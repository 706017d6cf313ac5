#include "app/panels/scope-member-list.h"
#include "app/panels/scope-set-list.h"
#include "app/widgets/scope-index-model.h"
#include "figure/kinds/boxes/scope-boxes.h"
#include "figure/kinds/rainbio/scope-rainbio.h"
#include "scope-driver.h"

#define SETS                                                                                       \
  "Liver:TP53,MYC,EGFR,KRAS,ALK,RET;Lung:TP53,MYC,EGFR,KRAS,BRAF,MET;Skin:TP53,BRAF,MET,NF1;"

static ScopeWindow *
open_sets (void)
{
  g_autofree char *path = test_write_file ("tissues.ivenn", SETS);

  return driver_open (path);
}

static const ScopeClustering *
get_clustering (ScopeWindow *window)
{
  return scope_rainbio_get_clustering (SCOPE_RAINBIO (driver_get_figure (window)));
}

static void
test_open_hover_tick_click_export (void)
{
  g_autofree char *input = test_write_file ("tissues.ivenn", SETS);
  g_autofree char *output = test_scratch_path ("figure.svg");
  g_autoptr (ScopeFigure) figure = NULL;
  g_autofree char *copied = NULL;
  g_autofree char *svg = NULL;
  ScopeWindow *window = driver_open (NULL);
  ScopeCanvas *canvas;

  driver_xdotool ("key ctrl+o");
  driver_choose_file ("Open File", input);
  figure = driver_wait_for_figure (window, NULL);
  canvas = scope_view_get_canvas (scope_window_get_view (window));
  driver_focus ("tissues.ivenn");

  /* Boxes come highest degree first: all three sets, then Liver and Lung. */
  driver_point_at_part (window, SCOPE_ID (SCOPE_RAINBIO_BOX, 1));
  driver_wait_until (driver_find_text (canvas, "Liver ∩ Lung"));
  g_assert_nonnull (driver_find_text (canvas, "4"));

  driver_click_part (window, SCOPE_ID (SCOPE_RAINBIO_CHECKBOX, 0));
  g_object_unref (driver_wait_for_figure (window, figure));

  driver_click_part (window, SCOPE_ID (SCOPE_RAINBIO_BOX, 1));
  driver_wait_until (driver_find_text (window, "KRAS"));
  driver_click (
      driver_find_type (driver_find_type (window, SCOPE_TYPE_MEMBER_LIST), GTK_TYPE_SEARCH_ENTRY));
  driver_xdotool ("type r");
  driver_wait_until (!driver_find_text (window, "MYC"));
  driver_click_text (window, "Copy Members");
  driver_wait_until (driver_find_text (window, "Copied 2 names"));
  copied = driver_read_clipboard (window);
  g_assert_cmpstr (copied, ==, "EGFR\nKRAS\n");

  driver_click_text (window, "Export");
  driver_click_text (driver_focus ("Export"), "Export…");
  driver_choose_file ("Export As", output);
  driver_wait_until (g_file_test (output, G_FILE_TEST_EXISTS));
  svg = test_read_file (output);
  assert_contains (svg, ">Liver</text>");
  assert_contains (svg, ">Lacks a ticked set</text>");

  driver_close (window);
}

static void
test_holding_plus_repeats (void)
{
  ScopeWindow *window = open_sets ();

  driver_point_at_middle (driver_find_text (window, "Cluster More"));
  driver_xdotool ("mousedown 1");
  driver_wait_until (get_clustering (window)->threshold == 4);
  driver_xdotool ("mouseup 1");

  driver_click_text (window, "Cluster Less");
  driver_wait_until (get_clustering (window)->threshold == 3);
  driver_close (window);
}

static void
test_ticks_choose_the_sets_of_every_page (void)
{
  ScopeWindow *window = open_sets ();

  driver_click_text (driver_find_type (window, SCOPE_TYPE_SET_LIST), "Skin");
  driver_wait_until (driver_find_text (window, "Showing 2 of the 3 sets."));

  driver_click_text (window, "Lists");
  driver_click_text (window, "Liver ∩ Lung");
  driver_wait_until (driver_find_text (window, "TP53"));

  driver_click_text (window, "None");
  driver_wait_until (driver_find_text (window, "No set is chosen."));
  driver_close (window);
}

static guint
get_top_row (ScopeWindow *window)
{
  GtkColumnView *table = driver_find_type (window, GTK_TYPE_COLUMN_VIEW);
  g_autoptr (GObject) item =
      g_list_model_get_item (G_LIST_MODEL (gtk_column_view_get_model (table)), 0);

  return scope_index_item_get (item);
}

static void
test_the_table_sorts (void)
{
  ScopeWindow *window = open_sets ();

  driver_click_text (window, "Lists");
  driver_click_text (window, "Degree");
  driver_xdotool ("sleep 0.5 click 1");

  /* By size, the one intersection of three sets is last. */
  driver_wait_until (get_top_row (window) == 4);
  driver_close (window);
}

static void
test_pan_zoom_and_fit (void)
{
  ScopeWindow *window = open_sets ();
  ScopeCanvas *canvas = scope_view_get_canvas (scope_window_get_view (window));
  const ScopePoint corner = { 0, 0 };
  double fitted;

  driver_point_at_middle (canvas);
  fitted = scope_viewport_locate (scope_canvas_get_viewport (canvas), corner).x;

  driver_xdotool (
      "mousedown 1 mousemove_relative 20 0 sleep 0.1 mousemove_relative 20 0 sleep 0.1 mouseup 1");
  driver_wait_until (fabs (scope_viewport_locate (scope_canvas_get_viewport (canvas), corner).x -
                           fitted - 40) < 0.01);
  g_assert_cmpuint (scope_view_get_part (scope_window_get_view (window)), ==, 0);

  driver_xdotool ("click --repeat 3 4");
  driver_wait_until (scope_viewport_locate (scope_canvas_get_viewport (canvas), corner).x < fitted);

  driver_xdotool ("key ctrl+0");
  driver_wait_until (scope_viewport_locate (scope_canvas_get_viewport (canvas), corner).x ==
                     fitted);

  driver_xdotool ("key ctrl+shift+c");
  driver_wait_until (gdk_content_formats_contain_mime_type (
      gdk_clipboard_get_formats (gtk_widget_get_clipboard (GTK_WIDGET (window))), "image/png"));
  driver_close (window);
}

static void
test_a_long_page_scrolls_under_its_headers (void)
{
  ScopeWindow *window = driver_open_long_list ();
  ScopeCanvas *canvas;
  ScopeRect page;
  ScopeRect seen;

  canvas = scope_view_get_canvas (scope_window_get_view (window));
  page = scope_scene_get_bounds (scope_figure_get_scene (driver_get_figure (window)));

  driver_point_at_middle (canvas);
  seen = scope_viewport_get_area (scope_canvas_get_viewport (canvas));
  g_assert_cmpfloat (seen.top, >, scope_rect_center (page).y);
  g_assert_cmpfloat (seen.bottom, >=, page.bottom);

  driver_xdotool ("click --repeat 3 4");
  driver_wait_until (scope_viewport_get_area (scope_canvas_get_viewport (canvas)).bottom <
                     page.bottom);
  g_assert_cmpfloat_with_epsilon (scope_viewport_get_area (scope_canvas_get_viewport (canvas)).left,
                                  seen.left, 1e-6);

  driver_point_at (
      canvas,
      (ScopePoint){
          scope_viewport_locate (scope_canvas_get_viewport (canvas), (ScopePoint){ 20, 0 }).x,
          10 });
  driver_xdotool ("click 1");
  driver_wait_until (SCOPE_ID_KIND (scope_view_get_part (scope_window_get_view (window))) ==
                     SCOPE_BOXES_HEADER);

  driver_xdotool ("key ctrl+0");
  driver_wait_until (scope_viewport_get_area (scope_canvas_get_viewport (canvas)).top <= page.top);
  driver_close (window);
}

static void
test_a_bad_file_leaves_the_figure (void)
{
  g_autofree char *path = test_write_file ("bad.csv", "a,b\n\"c,d\n");
  g_autoptr (GFile) file = g_file_new_for_path (path);
  ScopeWindow *window = open_sets ();
  ScopeFigure *figure = driver_get_figure (window);
  GtkWindow *dialog;

  scope_window_open (window, file);
  dialog = driver_focus ("The File Cannot Be Read");
  assert_contains (adw_message_dialog_get_body (ADW_MESSAGE_DIALOG (dialog)), "bad.csv, line 2");
  driver_click_text (dialog, "Close");

  g_assert_true (driver_get_figure (window) == figure);
  driver_close (window);
}

static void
test_a_dropped_file_opens (void)
{
  g_autofree char *path = test_write_file ("dropped.ivenn", SETS);
  ScopeWindow *window = driver_open (NULL);

  driver_drop (window, (const char *[]){ path, NULL });
  g_object_unref (driver_wait_for_figure (window, NULL));
  g_assert_cmpstr (gtk_window_get_title (GTK_WINDOW (window)), ==, "dropped.ivenn");
  driver_close (window);
}

int
main (int argc, char **argv)
{
  driver_init (&argc, &argv);

  g_test_add_func ("/window/open-hover-tick-click-export", test_open_hover_tick_click_export);
  g_test_add_func ("/window/holding-plus-repeats", test_holding_plus_repeats);
  g_test_add_func ("/window/ticks-choose-the-sets-of-every-page",
                   test_ticks_choose_the_sets_of_every_page);
  g_test_add_func ("/window/the-table-sorts", test_the_table_sorts);
  g_test_add_func ("/window/pan-zoom-and-fit", test_pan_zoom_and_fit);
  g_test_add_func ("/window/a-long-page-scrolls-under-its-headers",
                   test_a_long_page_scrolls_under_its_headers);
  g_test_add_func ("/window/a-bad-file-leaves-the-figure", test_a_bad_file_leaves_the_figure);
  g_test_add_func ("/window/a-dropped-file-opens", test_a_dropped_file_opens);

  return g_test_run ();
}
