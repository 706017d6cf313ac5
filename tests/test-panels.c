#include "document/scope-snapshot.h"
#include "scope-workspace-testing.h"

static ScopeWorkspace *
new_workspace (void)
{
  ScopeWorkspace *workspace = test_workspace_new (test_sample_path ("gmt/sets.gmt"));

  g_assert_false (scope_workspace_has_unsaved_work (workspace));
  return workspace;
}

static const ScopePanel *
find_panel (ScopeWorkspace *workspace, guint id)
{
  return scope_panel_list_find (scope_workspace_get_document (workspace)->panels, id);
}

static guint
keep_rainbio (ScopeWorkspace *workspace, double threshold)
{
  g_object_set (test_get_settings (workspace, "rainbio"), "threshold", threshold, NULL);
  return scope_workspace_keep_panel (workspace, scope_kinds_find ("rainbio"));
}

static double
get_threshold (ScopeWorkspace *workspace, guint id)
{
  return scope_settings_get_double (find_panel (workspace, id)->settings, "threshold");
}

static void
test_kinds_share_only_working_settings (void)
{
  g_autoptr (ScopeWorkspace) workspace = new_workspace ();
  guint id = scope_workspace_keep_panel (workspace, scope_kinds_find ("grid"));

  g_assert_true (test_get_settings (workspace, "grid") == test_get_settings (workspace, "boxes"));
  g_assert_true (test_get_settings (workspace, "grid") != find_panel (workspace, id)->settings);
  g_assert_true (scope_workspace_has_unsaved_work (workspace));
}

static void
test_undo_covers_every_panel (void)
{
  g_autoptr (ScopeWorkspace) workspace = new_workspace ();
  guint first = keep_rainbio (workspace, 1);
  guint second = keep_rainbio (workspace, 2);
  g_autoptr (ScopeSettings) survivor = g_object_ref (find_panel (workspace, second)->settings);
  guint revision;

  g_object_set (survivor, "threshold", 3.0, NULL);
  scope_workspace_remove_panel (workspace, first);
  g_assert_null (find_panel (workspace, first));

  scope_workspace_undo (workspace);
  g_assert_cmpfloat (get_threshold (workspace, first), ==, 1);
  g_assert_cmpfloat (get_threshold (workspace, second), ==, 3);
  scope_workspace_undo (workspace);
  g_assert_cmpfloat (get_threshold (workspace, second), ==, 2);
  g_assert_true (find_panel (workspace, second)->settings == survivor);

  /* A panel that undo has brought back is watched again. */
  revision = scope_workspace_get_revision (workspace);
  g_object_set (find_panel (workspace, first)->settings, "threshold", 4.0, NULL);
  g_assert_cmpuint (scope_workspace_get_revision (workspace), ==, revision + 1);
}

static void
test_an_id_may_pass_to_another_kind (void)
{
  g_autoptr (ScopeWorkspace) workspace = new_workspace ();
  guint id = keep_rainbio (workspace, 1);

  scope_workspace_begin_step (workspace);
  scope_workspace_remove_panel (workspace, id);
  g_assert_cmpuint (scope_workspace_keep_panel (workspace, scope_kinds_find ("venn")), ==, id);
  scope_workspace_end_step (workspace);

  scope_workspace_undo (workspace);
  g_assert_cmpfloat (get_threshold (workspace, id), ==, 1);
}

static void
test_a_snapshot_is_of_its_panel (void)
{
  g_autoptr (ScopeWorkspace) workspace = new_workspace ();
  guint id = keep_rainbio (workspace, 1);
  g_autoptr (ScopeSnapshot) snapshot = NULL;
  g_autoptr (ScopeFigure) figure = NULL;

  keep_rainbio (workspace, 2);
  snapshot = scope_snapshot_new_for_panel (workspace, id, NULL);
  scope_workspace_remove_panel (workspace, id);
  g_assert_null (scope_snapshot_new_for_panel (workspace, id, NULL));

  figure = scope_snapshot_make_figure (snapshot, NULL, NULL);
  g_assert_cmpfloat (scope_settings_get_double (scope_figure_get_settings (figure), "threshold"),
                     ==, 1);
}

static void
test_a_kept_study_follows_a_renamed_set (void)
{
  g_autoptr (ScopeWorkspace) workspace = new_workspace ();
  guint id;

  test_rename (workspace, "A", "Liver");
  test_wait_for (workspace);
  g_object_set (test_get_settings (workspace, "enrich"), "of", "Liver", NULL);
  id = scope_workspace_keep_panel (workspace, scope_kinds_find ("enrich"));

  test_rename (workspace, "A", "Heart");
  g_assert_cmpstr (scope_settings_get_string (find_panel (workspace, id)->settings, "of"), !=,
                   "Liver");
  g_assert_true (scope_settings_equal (find_panel (workspace, id)->settings,
                                       test_get_settings (workspace, "enrich"), NULL));
}

static void
test_kept_panels_are_autosaved (void)
{
  g_autofree char *folder = test_scratch_path ("autosaves");
  g_autoptr (ScopeWorkspace) workspace = new_workspace ();
  ScopeAutosave *autosave = scope_autosave_new (folder);
  g_autoptr (ScopeDocument) restored = NULL;

  scope_workspace_take_autosave (workspace, autosave);
  keep_rainbio (workspace, 1);
  keep_rainbio (workspace, 2);
  scope_workspace_flush_autosave (workspace);

  restored = scope_autosave_read (autosave, NULL);
  g_assert_true (
      scope_panel_list_equal (restored->panels, scope_workspace_get_document (workspace)->panels));
  scope_workspace_discard (workspace);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);

  g_test_add_func ("/panels/kinds-share-only-working-settings",
                   test_kinds_share_only_working_settings);
  g_test_add_func ("/panels/undo-covers-every-panel", test_undo_covers_every_panel);
  g_test_add_func ("/panels/an-id-may-pass-to-another-kind", test_an_id_may_pass_to_another_kind);
  g_test_add_func ("/panels/a-snapshot-is-of-its-panel", test_a_snapshot_is_of_its_panel);
  g_test_add_func ("/panels/a-kept-study-follows-a-renamed-set",
                   test_a_kept_study_follows_a_renamed_set);
  g_test_add_func ("/panels/kept-panels-are-autosaved", test_kept_panels_are_autosaved);

  return g_test_run ();
}
