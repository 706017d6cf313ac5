/* One document in the hands of several windows and programs, and files that change meanwhile. */

#include <glib/gstdio.h>
#include <unistd.h>

#include "scope-driver.h"

#define CONFLICT "Replace the Other Version?"
#define STALE "Changed on disk"

static char *
write_document (const char *name, const char *names)
{
  g_autofree char *text = g_strdup_printf (
      "{\"format\":\"setscope\",\"version\":2,\"inputs\":[{\"name\":\"L\",\"text\":\"%s\","
      "\"options\":{\"shape\":\"words\"}}]}",
      names);

  return test_write_file (name, text);
}

static char *
write_doubtful_table (const char *name)
{
  g_autoptr (GString) table = g_string_new ("id,arm,site\n");

  for (guint i = 0; i < 14; i++)
    g_string_append_printf (table, "r%u,%s,%s\n", i, i % 2 ? "x" : "y", i % 3 ? "north" : "south");
  return test_write_file (name, table->str);
}

static guint
count_windows (void)
{
  return g_list_length (
      gtk_application_get_windows (GTK_APPLICATION (g_application_get_default ())));
}

static gboolean
file_holds (const char *path, const char *part)
{
  g_autofree char *text = test_read_file (path);

  return strstr (text, part) != NULL;
}

static void
open_in (ScopeWindow *window, const char *path)
{
  g_autoptr (GFile) file = g_file_new_for_path (path);

  if (window != NULL)
    scope_window_open (window, file);
  else
    g_application_open (g_application_get_default (), &file, 1, "");
}

static void
type_name (ScopeWindow *window, const char *name)
{
  driver_click (driver_find_type (window, GTK_TYPE_TEXT_VIEW));
  driver_xdotool ("key ctrl+End space type %s", name);
}

/* This must come first, as autosaves are offered with the first window only. The autosave is as
 * version 2 first had them, without the checksum of its document. */
static void
test_a_restored_autosave_replaces_the_open_copy (void)
{
  g_autofree char *path = write_document ("crashed.setscope", "old");
  g_autofree char *folder = scope_autosave_dup_folder ();
  g_autofree char *autosave = g_build_filename (folder, "a.setscope", NULL);
  g_autofree char *text =
      g_strdup_printf ("{\"format\":\"setscope\",\"version\":2,\"draft_of\":\"file://%s\","
                       "\"inputs\":[{\"name\":\"L\",\"text\":\"new\"}]}",
                       path);
  ScopeWindow *window;

  g_assert_no_errno (g_mkdir_with_parents (folder, 0700));
  g_assert_true (g_file_set_contents (autosave, text, -1, NULL));
  window = driver_open (path);
  driver_focus ("Restore Unsaved Work?");
  driver_xdotool ("key Return");
  driver_wait_until (driver_shows_sets (window, "L=new"));
  g_assert_cmpuint (count_windows (), ==, 1);
  driver_close (window);
}

static void
test_an_open_document_is_not_opened_again (void)
{
  g_autofree char *path = write_document ("once.setscope", "m");
  g_autofree char *link_path = test_scratch_path ("again.setscope");
  ScopeWindow *window = driver_open (path);
  ScopeWindow *empty;

  type_name (window, "y");
  driver_wait_until (driver_shows_sets (window, "L=m,y"));
  open_in (NULL, path);
  g_assert_cmpuint (count_windows (), ==, 1);

  g_assert_no_errno (symlink (path, link_path));
  empty = driver_open (NULL);
  open_in (empty, link_path);

  /* Without a window manager it gets no focus, but it no longer lies under the other. */
  driver_point_at_middle (window);
  driver_wait_until (gtk_widget_get_state_flags (GTK_WIDGET (window)) & GTK_STATE_FLAG_PRELIGHT);
  g_assert_true (scope_window_is_empty (empty));
  g_assert_true (driver_shows_sets (window, "L=m,y"));
  driver_close (empty);
  driver_close (window);
}

static void
test_opening_again_brings_what_another_has_saved (void)
{
  g_autofree char *path = write_document ("newer.setscope", "m");
  g_autoptr (GFile) file = g_file_new_for_path (path);
  ScopeWindow *window = driver_open (path);
  ScopeWindow *second;
  GtkWindow *dialog;

  g_free (write_document ("newer.setscope", "y"));
  open_in (NULL, path);
  driver_wait_until (driver_shows_sets (window, "L=y"));
  g_assert_cmpuint (count_windows (), ==, 1);

  /* A dialog may hold work too. */
  driver_click_text (window, "Edit");
  dialog = driver_focus ("Edit Sets");
  g_free (write_document ("newer.setscope", "z"));
  open_in (NULL, path);
  driver_wait_until (count_windows () == 2);
  second = scope_window_find (GTK_APPLICATION (g_application_get_default ()), file);
  driver_wait_until (driver_shows_sets (second, "L=z"));
  g_assert_true (driver_shows_sets (window, "L=y"));
  gtk_window_destroy (dialog);
  driver_close (second);
  driver_close (window);
}

static void
test_saving_over_what_another_has_saved_asks (void)
{
  g_autofree char *path = write_document ("shared.setscope", "m");
  g_autofree char *copy = test_scratch_path ("copy.setscope");
  ScopeWindow *window = driver_open (path);

  type_name (window, "mine");
  g_free (write_document ("shared.setscope", "theirs"));
  driver_xdotool ("key ctrl+s");
  driver_focus (CONFLICT);
  driver_xdotool ("key Return");
  driver_wait_until (driver_find_window (CONFLICT) == NULL);
  g_assert_true (file_holds (path, "theirs"));

  driver_focus ("shared.setscope");
  driver_xdotool ("key ctrl+s");
  driver_click_text (driver_focus (CONFLICT), "Replace");
  driver_wait_until (file_holds (path, "m mine"));

  /* What this window has saved is no reason to ask. */
  driver_focus ("shared.setscope");
  type_name (window, "too");
  driver_xdotool ("key ctrl+s");
  driver_wait_until (file_holds (path, "m mine too"));

  type_name (window, "last");
  g_free (write_document ("shared.setscope", "theirs"));
  g_object_add_weak_pointer (G_OBJECT (window), (gpointer *) &window);
  driver_xdotool ("key ctrl+w");
  driver_focus ("Save Changes?");
  driver_xdotool ("key Return");
  driver_click_text (driver_focus (CONFLICT), "Save As…");
  driver_choose_file ("Save As", copy);
  driver_wait_until (window == NULL);
  g_assert_true (file_holds (path, "theirs") && file_holds (copy, "m mine too last"));
}

static void
test_a_changed_input_is_marked_until_it_is_reloaded (void)
{
  g_autofree char *real = test_write_file ("real.txt", "m\n");
  g_autofree char *path = test_scratch_path ("linked.txt");
  ScopeWindow *window;

  g_assert_no_errno (symlink (real, path));
  window = driver_open (path);
  g_free (test_write_file ("real.txt", "y\n"));
  driver_wait_until (driver_find_text (window, STALE));

  driver_xdotool ("key ctrl+l type z");
  driver_wait_until (driver_shows_sets (window, "linked=m|List 1=z"));
  driver_click_text (gtk_widget_get_parent (driver_find_text (window, STALE)), "Reload");
  driver_wait_until (driver_shows_sets (window, "linked=y|List 1=z"));
  driver_wait_until (driver_find_text (window, "Reload") == NULL);

  gtk_widget_activate_action (GTK_WIDGET (window), "win.undo", NULL);
  driver_wait_until (driver_find_text (window, STALE));
  g_free (test_write_file ("real.txt", "m\n"));
  driver_wait_until (driver_find_text (window, "Reload") == NULL);
  driver_close (window);
}

static void
cancel_import (void)
{
  driver_click_text (driver_focus ("Import Options"), "Cancel");
  driver_wait_until (driver_find_window ("Import Options") == NULL);
}

static void
test_a_cancelled_import_is_taken_back (void)
{
  g_autofree char *list = test_write_file ("kept.txt", "m\n");
  g_autofree char *first = write_doubtful_table ("first.csv");
  g_autofree char *second = write_doubtful_table ("second.csv");
  ScopeWindow *window = driver_open (first);

  cancel_import ();
  g_assert_true (scope_window_is_empty (window));
  driver_wait_until (driver_find_text (window, "Compare Lists"));

  open_in (window, list);
  driver_wait_until (driver_shows_sets (window, "kept=m"));
  open_in (window, first);
  cancel_import ();
  driver_wait_until (driver_shows_sets (window, "kept=m"));

  driver_drop (window, (const char *[]){ first, second, NULL });
  cancel_import ();
  driver_wait_until (driver_shows_sets (window, "kept=m"));
  g_assert_false (scope_workspace_has_unsaved_work (scope_window_get_workspace (window)));

  /* What undo brings back is not new, and options that were asked for are only closed. */
  driver_click_text (window, "Undo");
  driver_focus ("kept.txt and 2 others");
  g_assert_null (driver_find_window ("Import Options"));
  driver_xdotool ("key ctrl+i");
  cancel_import ();
  g_assert_cmpuint (scope_workspace_get_document (scope_window_get_workspace (window))->inputs->len,
                    ==, 3);
  driver_close (window);
}

static void
test_edit_sets_keeps_every_rename (void)
{
  g_autofree char *path = test_write_file ("three.gmt", "A\t\tm\nB\t\ty\nC\t\tz\n");
  ScopeWindow *window = driver_open (path);
  GtkWindow *dialog;
  GtkEditable *name;

  driver_click_text (window, "Edit");
  dialog = driver_focus ("Edit Sets");
  name = driver_find_type (dialog, ADW_TYPE_ENTRY_ROW);
  for (guint s = 0; s < 3; s++)
    {
      adw_combo_row_set_selected (driver_find_type (dialog, ADW_TYPE_COMBO_ROW), s);
      driver_click (name);
      driver_xdotool ("key ctrl+a type Set%u", s);
    }

  adw_combo_row_set_selected (driver_find_type (dialog, ADW_TYPE_COMBO_ROW), 0);
  g_assert_cmpstr (gtk_editable_get_text (name), ==, "Set0");
  driver_click_text (dialog, "Apply");
  driver_wait_until (driver_shows_sets (window, "Set0=m|Set1=y|Set2=z"));

  driver_focus ("three.gmt");
  driver_xdotool ("key ctrl+z");
  driver_wait_until (driver_shows_sets (window, "A=m|B=y|C=z"));
  driver_close (window);
}

int
main (int argc, char **argv)
{
  driver_init (&argc, &argv);

  g_test_add_func ("/window-documents/a-restored-autosave-replaces-the-open-copy",
                   test_a_restored_autosave_replaces_the_open_copy);
  g_test_add_func ("/window-documents/an-open-document-is-not-opened-again",
                   test_an_open_document_is_not_opened_again);
  g_test_add_func ("/window-documents/opening-again-brings-what-another-has-saved",
                   test_opening_again_brings_what_another_has_saved);
  g_test_add_func ("/window-documents/saving-over-what-another-has-saved-asks",
                   test_saving_over_what_another_has_saved_asks);
  g_test_add_func ("/window-documents/a-changed-input-is-marked-until-it-is-reloaded",
                   test_a_changed_input_is_marked_until_it_is_reloaded);
  g_test_add_func ("/window-documents/a-cancelled-import-is-taken-back",
                   test_a_cancelled_import_is_taken_back);
  g_test_add_func ("/window-documents/edit-sets-keeps-every-rename",
                   test_edit_sets_keeps_every_rename);

  return g_test_run ();
}
