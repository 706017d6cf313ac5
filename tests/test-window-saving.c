#include <glib/gstdio.h>
#include <sys/stat.h>

#include "scope-driver.h"

static gboolean
an_autosave_holds (const char *text)
{
  g_autofree char *folder = scope_autosave_dup_folder ();
  g_autoptr (GDir) listing = g_dir_open (folder, 0, NULL);

  for (const char *name = listing != NULL ? g_dir_read_name (listing) : NULL; name != NULL;
       name = g_dir_read_name (listing))
    {
      g_autofree char *path = g_build_filename (folder, name, NULL);
      g_autofree char *contents = NULL;

      if (g_str_has_suffix (name, SCOPE_DOCUMENT_EXTENSION) &&
          g_file_get_contents (path, &contents, NULL, NULL) && strstr (contents, text) != NULL)
        return TRUE;
    }

  return FALSE;
}

static ScopeWindow *
open_lists (void)
{
  ScopeWindow *window = driver_open (NULL);

  driver_click_text (window, "Compare Lists");
  driver_wait_until (driver_find_text (window, "Nothing to Show Yet"));
  return window;
}

/* This must come first, as autosaves are offered with the first window only. The other process has
 * no bus, or it would hand its work to this one. */
static void
test_work_survives_a_crash (void)
{
  g_autoptr (GSubprocessLauncher) launcher = g_subprocess_launcher_new (G_SUBPROCESS_FLAGS_NONE);
  g_autofree char *path = test_write_file ("crash.txt", "m\n");
  g_autoptr (GSubprocess) other = NULL;
  ScopeWindow *window;

  g_subprocess_launcher_setenv (launcher, "DBUS_SESSION_BUS_ADDRESS", "disabled:", TRUE);
  other = g_subprocess_launcher_spawn (launcher, NULL, g_getenv ("SETSCOPE"), path, NULL);
  driver_xdotool ("search --sync --onlyvisible --name '^crash.txt$' windowfocus --sync sleep 0.5 "
                  "key ctrl+l sleep 0.5");
  driver_xdotool ("type 'y z'");
  driver_wait_until (an_autosave_holds ("y z"));
  g_subprocess_force_exit (other);
  g_assert_true (g_subprocess_wait (other, NULL, NULL));

  g_application_activate (g_application_get_default ());
  window = SCOPE_WINDOW (
      gtk_application_get_windows (GTK_APPLICATION (g_application_get_default ()))->data);
  driver_click_text (driver_focus ("Restore Unsaved Work?"), "Restore");
  driver_wait_until (driver_shows_sets (window, "crash=m|List 1=y,z"));
  g_assert_true (scope_workspace_has_unsaved_work (scope_window_get_workspace (window)));
  driver_close (window);
}

static void
test_quit_asks_and_can_be_cancelled_or_discard (void)
{
  ScopeWindow *window = open_lists ();

  g_object_add_weak_pointer (G_OBJECT (window), (gpointer *) &window);
  driver_xdotool ("type precious");
  driver_xdotool ("key ctrl+q");
  driver_click_text (driver_focus ("Save Changes?"), "Cancel");
  driver_wait_until (driver_find_window ("Save Changes?") == NULL);
  driver_wait_until (driver_shows_sets (window, "List 1=precious") &&
                     an_autosave_holds ("precious"));

  /* Cancelling the chooser cancels the closing too. */
  driver_focus ("List 1");
  driver_xdotool ("key ctrl+q");
  driver_click_text (driver_focus ("Save Changes?"), "Save");
  driver_click_text (driver_focus ("Save As"), "Cancel");
  driver_wait_until (driver_find_window ("Save As") == NULL);

  driver_focus ("List 1");
  driver_xdotool ("key ctrl+q");
  driver_click_text (driver_focus ("Save Changes?"), "Discard");
  driver_wait_until (window == NULL);
  g_assert_false (an_autosave_holds ("precious"));
}

static void
test_the_last_keys_are_saved (void)
{
  g_autofree char *path = test_write_file ("typed.setscope",
                                           "{\"format\":\"setscope\",\"version\":1,\"import\":{"
                                           "\"text\":\"A 1\\n\",\"shape\":\"areas\"}}");
  ScopeWindow *window = driver_open (path);
  g_autofree char *text = NULL;

  driver_click (driver_find_type (window, GTK_TYPE_TEXT_VIEW));
  driver_xdotool ("key --delay 0 ctrl+End B space 2 ctrl+s");
  driver_wait_until (driver_find_text (window, "Saved “typed.setscope”"));
  text = test_read_file (path);
  assert_contains (text, "A 1\\nB 2\"");

  /* A number that is typed counts before Enter is pressed. */
  driver_wait_until (driver_shows_sets (window, "A=|B="));
  driver_click (driver_find_type (driver_find_type (window, GTK_TYPE_SPIN_BUTTON), GTK_TYPE_TEXT));
  driver_xdotool ("key --delay 0 ctrl+a 7 7 ctrl+w");
  g_object_add_weak_pointer (G_OBJECT (window), (gpointer *) &window);
  driver_click_text (driver_focus ("Save Changes?"), "Save");
  driver_wait_until (window == NULL);
  g_free (text);
  text = test_read_file (path);
  assert_contains (text, "\"size\" : 77");
}

/* Reading from a pipe takes until it is written to. */
static FILE *
open_slowly (ScopeWindow *window, const char *name)
{
  g_autofree char *path = test_scratch_path (name);
  g_autoptr (GFile) file = g_file_new_for_path (path);

  g_assert_no_errno (mkfifo (path, 0600));
  scope_window_open (window, file);
  return fopen (path, "we");
}

static void
test_what_is_edited_during_a_load_stays (void)
{
  ScopeWindow *window = open_lists ();
  FILE *pipe = open_slowly (window, "slow.txt");
  ScopeWindow *second;

  driver_xdotool ("type meanwhile");
  g_assert_cmpint (fputs ("m\n", pipe), >=, 0);
  g_assert_no_errno (fclose (pipe));

  second = SCOPE_WINDOW (driver_focus ("slow.txt"));
  driver_wait_until (driver_shows_sets (second, "slow=m") &&
                     driver_shows_sets (window, "List 1=meanwhile"));
  driver_close (second);
  driver_close (window);
}

static void
test_a_load_can_be_cancelled (void)
{
  g_autofree char *path = test_write_file ("stays.txt", "m\n");
  ScopeWindow *window = driver_open (path);
  FILE *pipe = open_slowly (window, "endless.txt");

  driver_wait_until (driver_find_text (window, "Opening the file"));
  driver_click (driver_find_type (driver_find_type (window, SCOPE_TYPE_ACTIVITY), GTK_TYPE_BUTTON));
  driver_wait_until (driver_find_type (window, SCOPE_TYPE_ACTIVITY) == NULL);
  g_assert_no_errno (fclose (pipe));

  driver_xdotool ("sleep 0.3");
  g_assert_true (driver_shows_sets (window, "stays=m"));
  g_assert_null (driver_find_window ("The File Cannot Be Read"));
  driver_close (window);
}

/* The export has to wait for an input that is still being read. */
static void
test_an_export_that_fails_after_its_window_is_reported (void)
{
  g_autofree char *path = test_write_file ("early.txt", "m\n");
  g_autofree char *late = test_scratch_path ("late.txt");
  g_autofree char *uri = g_filename_to_uri (late, NULL, NULL);
  g_autofree char *folder = test_scratch_path ("doomed");
  g_autofree char *picture = test_scratch_path ("doomed/figure.png");
  ScopeWindow *window = driver_open (path);
  FILE *pipe;

  g_assert_no_errno (g_mkdir (folder, 0700));
  driver_xdotool ("key ctrl+e");
  driver_click_text (driver_focus ("Export"), "Export…");
  driver_focus ("Export As");

  g_assert_no_errno (mkfifo (late, 0600));
  scope_workspace_take_input (scope_window_get_workspace (window), scope_input_new_for_uri (uri));
  driver_choose_file ("Export As", picture);
  driver_close (window);

  g_assert_no_errno (g_rmdir (folder));
  pipe = fopen (late, "we");
  g_free (test_write_file ("late.txt", "y\n"));
  g_assert_no_errno (fclose (pipe));
  driver_click_text (driver_focus ("Nothing Was Saved"), "Close");
}

int
main (int argc, char **argv)
{
  driver_init (&argc, &argv);

  g_test_add_func ("/window-saving/work-survives-a-crash", test_work_survives_a_crash);
  g_test_add_func ("/window-saving/quit-asks-and-can-be-cancelled-or-discard",
                   test_quit_asks_and_can_be_cancelled_or_discard);
  g_test_add_func ("/window-saving/the-last-keys-are-saved", test_the_last_keys_are_saved);
  g_test_add_func ("/window-saving/what-is-edited-during-a-load-stays",
                   test_what_is_edited_during_a_load_stays);
  g_test_add_func ("/window-saving/a-load-can-be-cancelled", test_a_load_can_be_cancelled);
  g_test_add_func ("/window-saving/an-export-that-fails-after-its-window-is-reported",
                   test_an_export_that_fails_after_its_window_is_reported);

  return g_test_run ();
}
