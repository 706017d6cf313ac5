#include "app/preferences/scope-preferences.h"
#include "figure/kinds/boxes/scope-boxes.h"
#include "figure/kinds/compare/scope-compare-figure.h"
#include "scope-driver.h"

static guint
count_sets (ScopeWindow *window)
{
  ScopeFigure *figure = driver_get_figure (window);

  return figure != NULL ? scope_sets_get_count (scope_figure_get_dataset (figure)->sets) : 0;
}

static const char *
get_first_name (ScopeWindow *window)
{
  return count_sets (window) > 0
             ? scope_sets_get (scope_figure_get_dataset (driver_get_figure (window))->sets, 0)->name
             : "";
}

static void
test_two_headers_open_their_comparison (void)
{
  ScopeWindow *window = driver_open (test_example_path ("drugs.tsv"));
  const ScopeScene *scene;

  driver_click_part (window, SCOPE_ID (SCOPE_BOXES_HEADER, 0));
  driver_wait_until (scope_view_get_part (scope_window_get_view (window)) != 0);
  driver_click_part (window, SCOPE_ID (SCOPE_BOXES_HEADER, 4));
  driver_wait_until (SCOPE_IS_COMPARE_FIGURE (driver_get_figure (window)));

  scene = scope_figure_get_scene (driver_get_figure (window));
  g_assert_cmpfloat_with_epsilon (test_find_text (scene, "Balanitis")->rect.left,
                                  test_find_text (scene, "Only Vitaros")->rect.left, 1e-6);
  g_assert_cmpfloat_with_epsilon (test_find_text (scene, "Hypotension")->rect.left,
                                  test_find_text (scene, "Only Viagra")->rect.left, 1e-6);
  g_assert_cmpfloat (test_find_text (scene, "Female")->rect.top, >,
                     test_find_text (scene, "Both")->rect.top);

  driver_click_text (scope_window_get_view (window), "Adverse effects");
  driver_wait_until (
      test_find_text (scope_figure_get_scene (driver_get_figure (window)), "Priapism"));
  driver_close (window);
}

static void
test_paste_rename_undo_save_and_reopen (void)
{
  g_autofree char *path = test_scratch_path ("work.setscope");
  ScopeWindow *window = driver_open (NULL);
  GtkWindow *dialog;

  gdk_clipboard_set_text (gtk_widget_get_clipboard (GTK_WIDGET (window)),
                          "A\tB\tC\nx\ty\tz\ny\tz\t\nz\tw\t\n");
  driver_xdotool ("key ctrl+v");
  driver_wait_until (count_sets (window) == 3);

  driver_click_text (window, "Edit");
  dialog = driver_focus ("Edit Sets");
  driver_click (driver_find_type (dialog, ADW_TYPE_ENTRY_ROW));
  driver_xdotool ("key ctrl+a type First");
  driver_click_text (dialog, "Apply");
  driver_wait_until (g_str_equal (get_first_name (window), "First"));

  driver_focus ("Pasted data");
  driver_click_part (window, SCOPE_ID (SCOPE_BOXES_HEADER, 0));
  driver_xdotool ("key ctrl+z");
  driver_wait_until (g_str_equal (get_first_name (window), "A"));
  driver_xdotool ("key ctrl+shift+z");
  driver_wait_until (g_str_equal (get_first_name (window), "First"));

  driver_xdotool ("key ctrl+f type w");
  driver_xdotool ("key Return");
  driver_wait_until (scope_view_get_selection (scope_window_get_view (window)));

  g_object_add_weak_pointer (G_OBJECT (window), (gpointer *) &window);
  driver_xdotool ("key ctrl+w");
  driver_click_text (driver_focus ("Save Changes?"), "Save");
  driver_choose_file ("Save As", path);
  driver_wait_until (window == NULL);

  window = driver_open (path);
  g_assert_cmpstr (get_first_name (window), ==, "First");
  g_assert_cmpint (scope_view_get_selection (scope_window_get_view (window))->kind, ==,
                   SCOPE_SELECTION_ELEMENT);
  driver_close (window);
}

static void
test_a_changed_file_offers_to_reload (void)
{
  g_autofree char *path = test_write_file ("live.gmt", "A\t\tx\ty\n");
  ScopeWindow *window = driver_open (path);
  g_auto (GStrv) recent = scope_preferences_list_recent ();

  assert_contains (recent[0], "live.gmt");
  g_free (test_write_file ("live.gmt", "A\t\tx\ty\nB\t\ty\n"));
  driver_click_text (window, "Reload");
  driver_wait_until (count_sets (window) == 2);
  driver_close (window);
}

static void
test_import_options_preview_and_apply (void)
{
  g_autofree char *path = test_write_file ("case.csv", "A,B\nTp53,TP53\nq,r\n");
  ScopeWindow *window = driver_open (path);
  GtkWindow *dialog;

  driver_xdotool ("key ctrl+i");
  dialog = driver_focus ("Import Options");
  driver_click_text (dialog, "Merge letter case");
  driver_wait_until (driver_find_text (dialog, "2 sets, one a column, 3 elements"));
  driver_click_text (dialog, "Import");
  driver_wait_until (driver_find_text (window, "2 sets, one a column, 3 elements"));
  driver_close (window);
}

static void
test_lists_dropped_together_are_one_dataset (void)
{
  g_autofree char *up = test_write_file ("up.txt", "x\ny\nz\n");
  g_autofree char *down = test_write_file ("down.txt", "y\nw\n");
  ScopeWindow *window = driver_open (NULL);

  driver_drop (window, (const char *[]){ up, down, NULL });
  driver_wait_until (count_sets (window) == 2);
  g_assert_cmpstr (get_first_name (window), ==, "up");
  driver_close (window);
}

/* Each job is overtaken at another point. The sanitizers tell if that is unsafe. */
static void
test_work_can_be_overtaken (void)
{
  static const char *const names[] = { "histones.obo", "dna-repair.gmt", "histones.gaf",
                                       "drugs.owx" };
  g_autoptr (GFile) last = g_file_new_for_path (test_sample_path ("gmt/sets.gmt"));
  ScopeWindow *window = driver_open (NULL);

  for (guint i = 0; i < 16; i++)
    {
      g_autoptr (GFile) file = g_file_new_for_path (
          test_example_path (names[i % G_N_ELEMENTS (names)]));

      scope_window_open (window, file);
      for (guint turn = 0; turn < i; turn++)
        driver_spin ();
    }

  scope_window_open (window, last);
  driver_wait_until (driver_find_text (window, "sets.gmt") && count_sets (window) == 3);
  gtk_widget_activate_action (GTK_WIDGET (window), "win.figure", "s", "euler");
  gtk_widget_activate_action (GTK_WIDGET (window), "win.reload", NULL);
  driver_close (window);
}

int
main (int argc, char **argv)
{
  driver_init (&argc, &argv);

  g_test_add_func ("/window-work/two-headers-open-their-comparison",
                   test_two_headers_open_their_comparison);
  g_test_add_func ("/window-work/paste-rename-undo-save-and-reopen",
                   test_paste_rename_undo_save_and_reopen);
  g_test_add_func ("/window-work/a-changed-file-offers-to-reload",
                   test_a_changed_file_offers_to_reload);
  g_test_add_func ("/window-work/import-options-preview-and-apply",
                   test_import_options_preview_and_apply);
  g_test_add_func ("/window-work/lists-dropped-together-are-one-dataset",
                   test_lists_dropped_together_are_one_dataset);
  g_test_add_func ("/window-work/work-can-be-overtaken", test_work_can_be_overtaken);

  return g_test_run ();
}
