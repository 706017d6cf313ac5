#include <glib/gstdio.h>
#include <sys/stat.h>

#include "document/scope-snapshot.h"
#include "scope-workspace-testing.h"

#define THREE_SETS "A\t\tx\ty\nB\t\ty\nC\t\tz\n"

static const ScopeInput *
get_input (ScopeWorkspace *workspace, guint index)
{
  return scope_workspace_get_document (workspace)->inputs->pdata[index];
}

/* The JSON of the table of intersections, as an export would get it now. */
static char *
dup_report (ScopeWorkspace *workspace, ScopeFigure *shown)
{
  g_autoptr (ScopeSnapshot) snapshot = scope_snapshot_new (workspace, scope_kinds_find ("table"),
                                                           shown);
  g_autoptr (GError) error = NULL;
  g_autoptr (ScopeFigure) figure = scope_snapshot_make_figure (snapshot, NULL, &error);

  g_assert_no_error (error);
  return test_dup_json (figure);
}

static void
test_an_edit_or_an_undo_reads_no_file (void)
{
  g_autofree char *path = test_write_file ("gone.gmt", THREE_SETS);
  g_autofree char *list = test_write_file ("gone.txt", "w\n");
  g_autoptr (ScopeWorkspace) workspace = test_workspace_new (path);
  guint id = test_add_file (workspace, list);

  test_wait_for (workspace);
  g_assert_no_errno (g_remove (path));
  g_assert_no_errno (g_remove (list));

  test_rename (workspace, "A", "First");
  scope_workspace_set_input_name (workspace, id, "Last");
  assert_sets (workspace, "First=x,y|B=y|C=z|Last=w");
  scope_workspace_remove_input (workspace, id);
  assert_sets (workspace, "First=x,y|B=y|C=z");

  for (guint i = 0; i < 3; i++)
    scope_workspace_undo (workspace);
  assert_sets (workspace, "A=x,y|B=y|C=z|gone=w");
  g_assert_no_error (scope_dataset_get_error (scope_workspace_get_dataset (workspace)));
}

static void
test_a_remedy_mends_its_warning_in_one_step (void)
{
  g_autofree char *path = test_write_file ("versions.gmt",
                                           "A\t\tENSG00000000003.1\nB\t\tENSG00000000003.2\n");
  g_autoptr (ScopeWorkspace) workspace = test_workspace_new (path);
  const ScopeDiagnostics *told = scope_workspace_get_dataset (workspace)->diagnostics;
  g_autoptr (GStrvBuilder) builder = g_strv_builder_new ();
  g_auto (GStrv) remedy = NULL;
  const ScopeDiagnostic *warning;

  g_assert_cmpuint (told->items->len, ==, 1);
  warning = scope_diagnostics_get (told, 0);
  g_assert_cmpint (warning->severity, ==, SCOPE_SEVERITY_WARNING);
  g_assert_null (strstr (warning->text, "--"));

  for (guint i = 0; i < warning->remedy->len; i++)
    g_strv_builder_add (builder, warning->remedy->pdata[i]);
  remedy = g_strv_builder_end (builder);
  scope_workspace_apply_remedy (workspace, (const char *const *) remedy, warning->input, NULL);
  assert_sets (workspace, "A=ENSG00000000003|B=ENSG00000000003");
  g_assert_cmpuint (scope_workspace_get_dataset (workspace)->diagnostics->items->len, ==, 0);

  scope_workspace_undo (workspace);
  assert_sets (workspace, "A=ENSG00000000003.1|B=ENSG00000000003.2");
}

static void
test_a_ticked_set_may_go_and_come_back (void)
{
  g_autofree char *path = test_write_file ("ticks.gmt", THREE_SETS);
  g_autoptr (ScopeWorkspace) workspace = test_workspace_new (path);
  g_autofree char *before = NULL;
  g_autofree char *reloaded = NULL;
  g_autofree char *undone = NULL;

  g_object_set (test_get_settings (workspace, "table"), "show", (const char *[]){ "A", "C", NULL },
                NULL);
  before = dup_report (workspace, NULL);

  g_free (test_write_file ("ticks.gmt", "A\t\tx\nB\t\ty\nD\t\tw\n"));
  scope_workspace_reload (workspace);
  test_wait_for (workspace);
  reloaded = dup_report (workspace, NULL);
  assert_contains (reloaded, "[{\"sets\":[\"A\"],\"count\":1},{\"sets\":[\"D\"],\"count\":1}]");

  scope_workspace_undo (workspace);
  test_wait_for (workspace);
  undone = dup_report (workspace, NULL);
  g_assert_cmpstr (undone, ==, before);
}

static void
test_a_failed_reload_keeps_the_data (void)
{
  g_autofree char *path = test_write_file ("frail.gmt", THREE_SETS);
  g_autoptr (ScopeWorkspace) workspace = test_workspace_new (path);

  g_assert_no_errno (g_remove (path));
  scope_workspace_reload (workspace);
  assert_sets (workspace, "A=x,y|B=y|C=z");
  g_assert_error (scope_dataset_get_error (scope_workspace_get_dataset (workspace)), G_IO_ERROR,
                  G_IO_ERROR_NOT_FOUND);
}

/* Reading from a pipe takes until it is written to. */
static void
test_edits_during_a_slow_load_are_kept (void)
{
  g_autofree char *path = test_write_file ("quick.gmt", THREE_SETS);
  g_autofree char *pipe_path = test_scratch_path ("slow.txt");
  g_autoptr (ScopeWorkspace) workspace = test_workspace_new (path);
  FILE *pipe;

  g_assert_no_errno (mkfifo (pipe_path, 0600));
  test_add_file (workspace, pipe_path);
  while (g_main_context_iteration (NULL, FALSE))
    continue;
  pipe = fopen (pipe_path, "we");

  test_rename (workspace, "A", "First");
  test_rename (workspace, "B", "Undone");
  scope_workspace_undo (workspace);
  g_object_set (test_get_settings (workspace, "rainbio"), "threshold", 3.0, NULL);
  while (g_main_context_iteration (NULL, FALSE))
    continue;
  g_assert_true (scope_workspace_is_busy (workspace));

  g_assert_cmpint (fputs ("w\n", pipe), >=, 0);
  g_assert_no_errno (fclose (pipe));
  assert_sets (workspace, "First=x,y|B=y|C=z|slow=w");
  g_assert_cmpfloat (scope_settings_get_double (test_get_settings (workspace, "rainbio"),
                                                "threshold"),
                     ==, 3);
}

static void
test_saving_records_the_checksum_of_the_data_shown (void)
{
  g_autofree char *path = test_write_file ("my sets.gmt", THREE_SETS);
  g_autofree char *saved = test_scratch_path ("checksum.setscope");
  g_autofree char *checksum = g_compute_checksum_for_string (G_CHECKSUM_SHA256, THREE_SETS, -1);
  g_autoptr (ScopeWorkspace) workspace = test_workspace_new (path);
  g_autoptr (ScopeWorkspace) reopened = NULL;
  g_autofree char *text = NULL;

  g_free (test_write_file ("my sets.gmt", "A\t\tx\n"));
  test_save (workspace, saved);
  text = test_read_file (saved);
  assert_contains (text, checksum);
  assert_contains (text, "\"my%20sets.gmt\"");

  reopened = test_workspace_new (saved);
  assert_contains (
      scope_diagnostics_get (scope_workspace_get_dataset (reopened)->diagnostics, 0)->text,
      "has changed");
  test_save (reopened, saved);
  test_wait_for (reopened);
  g_assert_cmpuint (scope_workspace_get_dataset (reopened)->diagnostics->items->len, ==, 0);
  g_assert_false (scope_workspace_has_unsaved_work (reopened));
}

static void
test_a_located_file_is_unsaved_and_keeps_its_ticks (void)
{
  g_autofree char *path = test_write_file ("here.gmt", THREE_SETS);
  g_autofree char *moved = test_scratch_path ("there.gmt");
  g_autofree char *saved = test_scratch_path ("located.setscope");
  g_autoptr (GFile) found = g_file_new_for_path (moved);
  g_autoptr (ScopeWorkspace) workspace = test_workspace_new (path);
  g_autoptr (ScopeWorkspace) reopened = NULL;

  g_object_set (test_get_settings (workspace, "table"), "show", (const char *[]){ "B", NULL },
                NULL);
  test_rename (workspace, "A", "First");
  test_save (workspace, saved);
  g_assert_no_errno (g_rename (path, moved));

  reopened = test_workspace_new (saved);
  assert_sets (reopened, "");
  g_assert_false (scope_workspace_has_unsaved_work (reopened));

  scope_workspace_locate_input (reopened, get_input (reopened, 0)->id, found);
  assert_sets (reopened, "First=x,y|B=y|C=z");
  g_assert_true (scope_workspace_has_unsaved_work (reopened));
  g_assert_cmpuint (g_strv_length ((GStrv) scope_settings_get_strv (
                        test_get_settings (reopened, "table"), "show")),
                    ==, 1);
}

static void
test_what_is_unsaved_without_a_file (void)
{
  g_autoptr (ScopeWorkspace) workspace = test_workspace_new (test_sample_path ("obo/cell.obo"));
  g_autoptr (ScopeSettings) options = test_settings_new (SCOPE_TYPE_IMPORT_OPTIONS, "language=fr");

  g_object_set (test_get_settings (workspace, "dag"), "steps", 3, NULL);
  g_assert_false (scope_workspace_has_unsaved_work (workspace));

  test_add_file (workspace, test_sample_path ("scores/two.tsv"));
  test_wait_for (workspace);
  g_assert_cmpuint (scope_dataset_count_scores (scope_workspace_get_dataset (workspace)), ==, 2);
  g_assert_true (scope_workspace_has_unsaved_work (workspace));
  scope_workspace_undo (workspace);
  g_assert_false (scope_workspace_has_unsaved_work (workspace));

  scope_workspace_set_input_options (workspace, get_input (workspace, 0)->id, options);
  g_assert_true (scope_workspace_has_unsaved_work (workspace));
  scope_workspace_undo (workspace);

  g_object_set (test_get_settings (workspace, "euler"), "place",
                (const char *[]){ "0 0 1 1 0 A", NULL }, NULL);
  g_assert_true (scope_workspace_has_unsaved_work (workspace));
}

static void
test_edits_stay_with_their_set (void)
{
  g_autofree char *saved = test_scratch_path ("keys.setscope");
  g_autoptr (ScopeWorkspace) workspace = test_workspace_new (NULL);
  g_autoptr (ScopeWorkspace) reopened = NULL;
  guint first = scope_workspace_take_input (workspace, scope_input_new_for_list ("up", "x"));

  scope_workspace_take_input (workspace, scope_input_new_for_list ("up", "y"));
  test_wait_for (workspace);
  test_rename (workspace, "up", "First");
  test_rename (workspace, "up#2", "Second");

  scope_workspace_remove_input (workspace, first);
  scope_workspace_take_input (workspace, scope_input_new_for_list ("up", "z"));
  assert_sets (workspace, "Second=y|up=z");

  test_save (workspace, saved);
  reopened = test_workspace_new (saved);
  assert_sets (reopened, "Second=y|up=z");
}

static void
test_added_annotations_stay_beside_the_sets (void)
{
  g_autoptr (ScopeWorkspace) workspace = test_workspace_new (NULL);

  scope_workspace_take_input (workspace, scope_input_new_for_list ("L", "x"));
  test_add_file (workspace, test_sample_path ("gaf/genes.gaf"));
  assert_sets (workspace, "L=x");
  g_assert_cmpuint (scope_workspace_get_dataset (workspace)->collections->len, ==, 1);
}

static void
test_a_snapshot_does_not_lag (void)
{
  g_autoptr (ScopeWorkspace) workspace = test_workspace_new (NULL);
  guint id = scope_workspace_take_input (workspace, scope_input_new_for_list ("L", "x"));
  g_autoptr (ScopeFigure) old = NULL;
  g_autofree char *report = NULL;

  test_wait_for (workspace);
  old = test_figure_new ("table", scope_workspace_get_dataset (workspace), NULL);
  scope_workspace_set_input_text (workspace, id, "x y z");
  report = dup_report (workspace, old);
  assert_contains (report, "\"count\":3");
}

static void
test_an_input_is_not_saved_over (void)
{
  g_autofree char *path = test_write_file ("precious.gmt", THREE_SETS);
  g_autofree char *link_path = test_scratch_path ("link.setscope");
  g_autoptr (GFile) file = g_file_new_for_path (link_path);
  g_autoptr (ScopeWorkspace) workspace = test_workspace_new (path);
  g_autoptr (GError) error = NULL;

  g_assert_true (g_file_make_symbolic_link (file, path, NULL, NULL));
  g_assert_false (scope_workspace_save (workspace, file, &error));
  assert_contains (error->message, "would be overwritten");
  g_assert_null (scope_workspace_get_document (workspace)->file);
}

static char *
make_link (const char *name, const char *target)
{
  char *path = test_scratch_path (name);
  g_autoptr (GFile) file = g_file_new_for_path (path);

  g_assert_true (g_file_make_symbolic_link (file, target, NULL, NULL));
  return path;
}

static void
assert_opens (const char *name, const char *expected)
{
  g_autofree char *path = test_scratch_path (name);
  g_autoptr (ScopeWorkspace) workspace = test_workspace_new (path);

  assert_sets (workspace, expected);
}

static void
test_a_document_keeps_its_files_through_links (void)
{
  g_autofree char *folder = test_scratch_path ("project/notes");
  g_autofree char *real = test_scratch_path ("project/notes/real.setscope");
  g_autofree char *shortcut = make_link ("shortcut.setscope", real);
  g_autofree char *other_folder = test_scratch_path ("project/links");
  g_autofree char *sibling = NULL;
  g_autofree char *data = NULL;
  g_autofree char *text = NULL;
  g_autoptr (ScopeWorkspace) workspace = NULL;
  g_autoptr (ScopeWorkspace) linked = NULL;

  g_assert_no_errno (g_mkdir_with_parents (folder, 0700));
  g_free (make_link ("notes", folder));
  data = test_write_file ("project/genes.txt", "m\n");
  workspace = test_workspace_new (data);
  test_save (workspace, real);
  assert_opens ("shortcut.setscope", "genes=m");
  assert_opens ("notes/real.setscope", "genes=m");

  linked = test_workspace_new (shortcut);
  test_save (linked, shortcut);
  text = test_read_file (real);
  assert_contains (text, "\"../genes.txt\"");

  /* From this link, the way to the file leads through the document's own folder. */
  g_clear_object (&linked);
  g_free (test_write_file ("project/notes/near.txt", "m\n"));
  g_free (test_write_file (
      "project/notes/real.setscope",
      "{\"format\":\"setscope\",\"version\":2,\"inputs\":[{\"file\":{\"path\":\"near.txt\"}}]}"));
  g_assert_no_errno (g_mkdir (other_folder, 0700));
  sibling = make_link ("project/links/link.setscope", "../notes/real.setscope");
  linked = test_workspace_new (sibling);
  test_save (linked, sibling);
  g_free (text);
  text = test_read_file (real);
  assert_contains (text, "\"near.txt\"");

  /* Documents were once saved with paths from the link. */
  g_free (test_write_file ("project/notes/real.setscope",
                           "{\"format\":\"setscope\",\"version\":2,\"inputs\":[{\"file\":{"
                           "\"path\":\"project/genes.txt\"}}]}"));
  assert_opens ("shortcut.setscope", "genes=m");
}

static void
test_a_linked_folder_keeps_short_paths (void)
{
  g_autofree char *folder = test_scratch_path ("disk/deep");
  g_autofree char *saved = test_scratch_path ("home/short.setscope");
  g_autofree char *data = NULL;

  g_assert_no_errno (g_mkdir_with_parents (folder, 0700));
  g_free (make_link ("home", folder));
  data = test_write_file ("home/near.txt", "m\n");

  for (guint i = 0; i < 2; i++)
    {
      g_autoptr (ScopeWorkspace) workspace = test_workspace_new (i == 0 ? data : saved);
      g_autofree char *text = NULL;

      test_save (workspace, saved);
      text = test_read_file (saved);
      assert_contains (text, "\"near.txt\"");
    }
}

static guint
count_abandoned (const char *folder)
{
  g_autoptr (GPtrArray) autosaves = scope_autosave_list_abandoned (folder);

  return autosaves->len;
}

static void
test_an_autosave_lasts_while_work_is_unsaved (void)
{
  g_autofree char *folder = test_scratch_path ("drafts");
  g_autofree char *saved = test_scratch_path ("drafted.setscope");
  g_autoptr (ScopeWorkspace) workspace = test_workspace_new (NULL);
  guint id = scope_workspace_take_input (workspace, scope_input_new_for_list ("L", "x"));
  g_autoptr (GPtrArray) autosaves = NULL;
  g_autoptr (ScopeDocument) restored = NULL;

  test_save (workspace, saved);
  scope_workspace_take_autosave (workspace, scope_autosave_new (folder));
  scope_workspace_set_input_text (workspace, id, "x y");
  scope_workspace_flush_autosave (workspace);
  g_assert_cmpuint (count_abandoned (folder), ==, 0);
  g_clear_object (&workspace);

  autosaves = scope_autosave_list_abandoned (folder);
  g_assert_cmpuint (autosaves->len, ==, 1);
  restored = scope_autosave_read (autosaves->pdata[0], NULL);
  g_assert_cmpstr (scope_input_get_text (restored->inputs->pdata[0]), ==, "x y");
  g_assert_cmpstr (g_file_peek_path (restored->file), ==, saved);
  g_assert_false (scope_document_is_outdated (restored));
  g_free (test_write_file ("drafted.setscope", "{}"));
  g_assert_true (scope_document_is_outdated (restored));

  workspace = scope_workspace_new (restored);
  scope_workspace_mark_unsaved (workspace);
  scope_workspace_take_autosave (workspace, g_ptr_array_steal_index (autosaves, 0));
  test_save (workspace, saved);
  g_clear_object (&workspace);
  g_assert_cmpuint (count_abandoned (folder), ==, 0);
}

static void
count (guint *counter)
{
  (*counter)++;
}

static void
test_many_reads_are_not_told_of_one_by_one (void)
{
  static const guint n_lists = 300;
  g_autofree char *folder = test_write_lists ("many", n_lists);
  g_autoptr (ScopeWorkspace) workspace = test_workspace_new (NULL);
  guint n_changes = 0;

  scope_workspace_begin_step (workspace);
  for (guint i = 0; i < n_lists; i++)
    {
      g_autofree char *path = g_strdup_printf ("%s/%04u.txt", folder, i);

      test_add_file (workspace, path);
    }
  scope_workspace_end_step (workspace);

  g_signal_connect_swapped (workspace, "changed", G_CALLBACK (count), &n_changes);
  test_wait_for (workspace);
  g_assert_cmpuint (scope_sets_get_count (scope_workspace_get_dataset (workspace)->sets), ==,
                    n_lists);
  g_assert_cmpuint (n_changes, <, n_lists);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);

  g_test_add_func ("/workspace/an-edit-or-an-undo-reads-no-file",
                   test_an_edit_or_an_undo_reads_no_file);
  g_test_add_func ("/workspace/a-remedy-mends-its-warning-in-one-step",
                   test_a_remedy_mends_its_warning_in_one_step);
  g_test_add_func ("/workspace/a-ticked-set-may-go-and-come-back",
                   test_a_ticked_set_may_go_and_come_back);
  g_test_add_func ("/workspace/a-failed-reload-keeps-the-data",
                   test_a_failed_reload_keeps_the_data);
  g_test_add_func ("/workspace/edits-during-a-slow-load-are-kept",
                   test_edits_during_a_slow_load_are_kept);
  g_test_add_func ("/workspace/saving-records-the-checksum-of-the-data-shown",
                   test_saving_records_the_checksum_of_the_data_shown);
  g_test_add_func ("/workspace/a-located-file-is-unsaved-and-keeps-its-ticks",
                   test_a_located_file_is_unsaved_and_keeps_its_ticks);
  g_test_add_func ("/workspace/what-is-unsaved-without-a-file",
                   test_what_is_unsaved_without_a_file);
  g_test_add_func ("/workspace/edits-stay-with-their-set", test_edits_stay_with_their_set);
  g_test_add_func ("/workspace/added-annotations-stay-beside-the-sets",
                   test_added_annotations_stay_beside_the_sets);
  g_test_add_func ("/workspace/a-snapshot-does-not-lag", test_a_snapshot_does_not_lag);
  g_test_add_func ("/workspace/an-input-is-not-saved-over", test_an_input_is_not_saved_over);
  g_test_add_func ("/workspace/a-document-keeps-its-files-through-links",
                   test_a_document_keeps_its_files_through_links);
  g_test_add_func ("/workspace/a-linked-folder-keeps-short-paths",
                   test_a_linked_folder_keeps_short_paths);
  g_test_add_func ("/workspace/an-autosave-lasts-while-work-is-unsaved",
                   test_an_autosave_lasts_while_work_is_unsaved);
  g_test_add_func ("/workspace/many-reads-are-not-told-of-one-by-one",
                   test_many_reads_are_not_told_of_one_by_one);

  return g_test_run ();
}
