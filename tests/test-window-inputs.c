#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include "scope-driver.h"

static void
paste (ScopeWindow *window, const char *text)
{
  gdk_clipboard_set_text (gtk_widget_get_clipboard (GTK_WIDGET (window)), text);
  driver_xdotool ("key ctrl+v");
}

/* Chooses from the menu of the first input. */
static void
choose (ScopeWindow *window, const char *item)
{
  driver_click_text (window, "Input Menu");
  driver_click_text (window, item);
}

static void
test_lists_and_a_file_are_saved_reopened_and_exported (void)
{
  static const char sets[] = "List 1=a,b,c|Heart=b,c|List 3=c,d|List 4=e|P=a,m|Q=d";
  g_autofree char *file = test_write_file ("more.ivenn", "P:a,m;\nQ:d;\n");
  g_autofree char *saved = test_scratch_path ("lists.setscope");
  g_autofree char *picture = test_scratch_path ("lists.svg");
  ScopeWindow *window = driver_open (NULL);
  g_autofree char *svg = NULL;

  driver_click_text (window, "Compare Lists");
  driver_wait_until (driver_find_text (window, "Nothing to Show Yet"));
  driver_xdotool ("type 'a b c'");
  driver_wait_until (driver_shows_sets (window, "List 1=a,b,c"));

  driver_xdotool ("key Tab type Heart");
  driver_xdotool ("key Tab");
  paste (window, "b\nc\n");
  driver_wait_until (driver_shows_sets (window, "List 1=a,b,c|Heart=b,c"));
  driver_xdotool ("key Tab Tab type 'c, d'");
  driver_xdotool ("key ctrl+l type e");
  driver_click_text (window, "File…");
  driver_choose_file ("Add Files", file);
  driver_wait_until (driver_shows_sets (window, sets));

  driver_focus ("List 1 and 4 others");
  driver_xdotool ("key ctrl+s");
  driver_choose_file ("Save As", saved);
  driver_wait_until (g_file_test (saved, G_FILE_TEST_EXISTS));
  driver_close (window);

  window = driver_open (saved);
  g_assert_true (driver_shows_sets (window, sets));
  driver_xdotool ("key ctrl+e");
  driver_click_text (driver_focus ("Export"), "Export…");
  driver_choose_file ("Export As", picture);
  driver_wait_until (g_file_test (picture, G_FILE_TEST_EXISTS));
  svg = test_read_file (picture);
  assert_contains (svg, ">Heart<");
  driver_close (window);
}

static void
test_inputs_are_added_named_removed_and_restored (void)
{
  g_autofree char *up = test_write_file ("up.txt", "m\ny\n");
  g_autofree char *down = test_write_file ("down.txt", "y\n");
  ScopeWindow *window = driver_open (up);

  paste (window, "m, z");
  driver_wait_until (driver_shows_sets (window, "up=m,y|List 1=m,z"));
  driver_drop (window, (const char *[]){ down, NULL });
  driver_wait_until (driver_shows_sets (window, "up=m,y|List 1=m,z|down=y"));

  driver_focus ("up.txt and 2 others");
  choose (window, "Rename");
  driver_xdotool ("sleep 0.2 type Liver");
  driver_wait_until (driver_shows_sets (window, "Liver=m,y|List 1=m,z|down=y"));

  choose (window, "Remove");
  driver_wait_until (driver_shows_sets (window, "List 1=m,z|down=y"));
  driver_click_text (window, "Undo");
  driver_wait_until (driver_shows_sets (window, "Liver=m,y|List 1=m,z|down=y"));

  g_free (test_write_file ("up.txt", "w\n"));
  choose (window, "Reload");
  driver_wait_until (driver_shows_sets (window, "Liver=w|List 1=m,z|down=y"));
  driver_xdotool ("key ctrl+z");
  driver_wait_until (driver_shows_sets (window, "Liver=m,y|List 1=m,z|down=y"));
  driver_close (window);
}

static void
test_a_role_is_changed (void)
{
  ScopeWindow *window = driver_open (test_sample_path ("gaf/genes.gaf"));
  const ScopeDataset *dataset;

  paste (window, "m y");
  driver_wait_until (driver_shows_sets (window, "List 1=m,y"));
  choose (window, "Use As");
  driver_click_text (window, "Sets");
  driver_wait_until (
      scope_workspace_get_dataset (scope_window_get_workspace (window))->is_annotation);

  dataset = scope_workspace_get_dataset (scope_window_get_workspace (window));
  g_assert_cmpuint (scope_sets_get_count (dataset->sets), >, 1);
  driver_close (window);
}

static void
test_a_bad_file_leaves_the_figure (void)
{
  g_autofree char *good = test_write_file ("good.txt", "m\n");
  g_autofree char *bad = test_write_file ("bad.csv", "A,B\n\"m,y\n");
  ScopeWindow *window = driver_open (good);

  driver_drop (window, (const char *[]){ bad, NULL });
  driver_click_text (driver_focus ("The File Cannot Be Read"), "Remove");
  driver_wait_until (driver_find_text (window, "bad.csv") == NULL);
  g_assert_true (driver_shows_sets (window, "good=m"));
  driver_close (window);
}

static void
test_a_missing_file_is_located (void)
{
  g_autofree char *path = test_write_file (
      "moved.setscope", "{\"format\":\"setscope\",\"version\":1,\"import\":{\"files\":[{\"path\":"
                        "\"old/a.txt\"},{\"path\":\"old/b.txt\"}]}}");
  g_autofree char *first = test_write_file ("a.txt", "m\n");
  g_autoptr (GFile) file = g_file_new_for_path (path);
  ScopeWindow *window = driver_open (NULL);

  g_free (test_write_file ("b.txt", "y\n"));
  scope_window_open (window, file);
  driver_click_text (driver_focus ("A File Is Missing"), "Locate…");
  driver_choose_file ("Locate File", first);
  driver_wait_until (driver_shows_sets (window, "a=m|b=y"));
  g_assert_true (scope_workspace_has_unsaved_work (scope_window_get_workspace (window)));
  driver_close (window);
}

static void
make_link (GFile *file)
{
  g_assert_true (g_file_make_symbolic_link (file, "data.tsv", NULL, NULL));
}

static void
test_an_export_does_not_overwrite_an_input (void)
{
  g_autofree char *path = test_write_file ("data.tsv", "A\tB\nm\ty\ny\tz\n");
  g_autofree char *link_path = test_scratch_path ("link.tsv");
  g_autoptr (GFile) file = g_file_new_for_path (link_path);
  ScopeWindow *window = driver_open (path);
  g_autofree char *text = NULL;

  driver_xdotool ("key ctrl+e");
  driver_click_text (driver_focus ("Export"), "Export…");

  /* The chooser would ask before it replaces a file that it sees. */
  g_signal_connect_swapped (driver_focus ("Export As"), "unmap", G_CALLBACK (make_link), file);
  driver_choose_file ("Export As", link_path);
  driver_click_text (driver_focus ("Nothing Was Saved"), "Close");
  text = test_read_file (path);
  g_assert_cmpstr (text, ==, "A\tB\nm\ty\ny\tz\n");
  driver_close (window);
}

static void
test_a_long_list_of_inputs_is_folded (void)
{
  g_autofree char *folder = test_write_lists ("folded", 70);
  ScopeWindow *window = driver_open (folder);
  GtkWidget *button;

  g_assert_nonnull (driver_find_text (window, "0029.txt"));
  g_assert_null (driver_find_text (window, "0030.txt"));
  g_assert_nonnull (driver_find_text (window, "0069.txt"));

  /* The focus scrolls it into view. */
  button = gtk_widget_get_ancestor (driver_find_text (window, "39 More Inputs"), GTK_TYPE_BUTTON);
  gtk_widget_grab_focus (button);
  driver_xdotool ("key space");
  driver_wait_until (driver_find_text (window, "9 More Inputs"));
  g_assert_nonnull (driver_find_text (window, "0059.txt"));

  driver_drop (window, (const char *[]){ folder, NULL });
  driver_wait_until (driver_find_text (window, "70 of the files are inputs already"));

  /* An input that has changed on disk comes out of the fold. */
  g_free (test_write_file ("folded/0065.txt", "other\n"));
  driver_wait_until (driver_find_text (window, "0065.txt"));
  driver_close (window);
}

static void
test_one_cancel_stops_all_the_files (void)
{
  g_autofree char *quick = test_write_file ("quick.txt", "a\n");
  g_autofree char *first = test_scratch_path ("first-pipe.txt");
  g_autofree char *second = test_scratch_path ("second-pipe.txt");
  const char *paths[] = { quick, first, second, NULL };
  ScopeWindow *window = driver_open (NULL);
  int pipes[2];

  /* A pipe is read for as long as this end of it stays open. */
  for (guint i = 0; i < G_N_ELEMENTS (pipes); i++)
    {
      g_assert_no_errno (mkfifo (paths[i + 1], 0600));
      pipes[i] = open (paths[i + 1], O_RDWR | O_CLOEXEC);
    }

  driver_drop (window, paths);
  driver_wait_until (driver_find_text (window, "Reading the files"));
  driver_wait_until (
      gtk_progress_bar_get_fraction (driver_find_type (window, GTK_TYPE_PROGRESS_BAR)) > 0.3);
  driver_click_text (window, "Cancel");
  driver_wait_until (driver_find_type (window, GTK_TYPE_PROGRESS_BAR) == NULL);

  for (guint i = 0; i < G_N_ELEMENTS (pipes); i++)
    g_assert_no_errno (close (pipes[i]));
  driver_wait_until (driver_find_text (window, "Compare Lists"));
  g_assert_null (scope_window_get_workspace (window));
  driver_close (window);
}

static void
test_an_empty_folder_is_explained (void)
{
  g_autofree char *folder = test_write_lists ("empty", 0);
  g_autofree char *start = g_strconcat (folder, ": the folder holds no file", NULL);
  ScopeWindow *window = driver_open (NULL);
  GtkWindow *dialog;

  driver_drop (window, (const char *[]){ folder, NULL });
  dialog = driver_focus ("The File Cannot Be Read");
  g_assert_nonnull (driver_find_start (dialog, start));
  driver_click_text (dialog, "Close");
  driver_close (window);
}

int
main (int argc, char **argv)
{
  driver_init (&argc, &argv);

  g_test_add_func ("/window-inputs/lists-and-a-file-are-saved-reopened-and-exported",
                   test_lists_and_a_file_are_saved_reopened_and_exported);
  g_test_add_func ("/window-inputs/inputs-are-added-named-removed-and-restored",
                   test_inputs_are_added_named_removed_and_restored);
  g_test_add_func ("/window-inputs/a-role-is-changed", test_a_role_is_changed);
  g_test_add_func ("/window-inputs/a-bad-file-leaves-the-figure",
                   test_a_bad_file_leaves_the_figure);
  g_test_add_func ("/window-inputs/a-missing-file-is-located", test_a_missing_file_is_located);
  g_test_add_func ("/window-inputs/an-export-does-not-overwrite-an-input",
                   test_an_export_does_not_overwrite_an_input);
  g_test_add_func ("/window-inputs/a-long-list-of-inputs-is-folded",
                   test_a_long_list_of_inputs_is_folded);
  g_test_add_func ("/window-inputs/one-cancel-stops-all-the-files",
                   test_one_cancel_stops_all_the_files);
  g_test_add_func ("/window-inputs/an-empty-folder-is-explained",
                   test_an_empty_folder_is_explained);

  return g_test_run ();
}
