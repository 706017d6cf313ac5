/* Opens the files that it is given in one workspace, and prints the milliseconds from each kind of
 * edit to a new RainBio figure. */

#include "document/scope-snapshot.h"
#include "scope-workspace-testing.h"

static void
report (ScopeWorkspace *workspace, const char *name, gint64 *start)
{
  g_autoptr (ScopeSnapshot) snapshot = NULL;
  g_autoptr (ScopeFigure) figure = NULL;

  test_wait_for (workspace);
  snapshot = scope_snapshot_new (workspace, scope_kinds_find ("rainbio"), NULL);
  figure = scope_snapshot_make_figure (snapshot, NULL, NULL);
  g_assert_nonnull (figure);

  g_print ("%s\t%.1f\n", name, (double) (g_get_monotonic_time () - *start) / 1000);
  *start = g_get_monotonic_time ();
}

int
main (int argc, char **argv)
{
  g_autoptr (ScopeWorkspace) workspace = test_workspace_new (NULL);
  gint64 start = g_get_monotonic_time ();
  guint last = 0;

  for (int i = 1; i < argc; i++)
    last = test_add_file (workspace, argv[i]);
  report (workspace, "opening", &start);

  test_rename (workspace, scope_sets_get (scope_workspace_get_dataset (workspace)->sets, 0)->key,
               "Renamed");
  report (workspace, "renaming a set", &start);
  scope_workspace_undo (workspace);
  report (workspace, "undoing that", &start);

  scope_workspace_set_input_name (workspace, last, "Named");
  report (workspace, "naming an input", &start);

  scope_workspace_remove_input (workspace, last);
  test_wait_for (workspace);
  start = g_get_monotonic_time ();
  scope_workspace_undo (workspace);
  report (workspace, "undoing the removal of an input", &start);

  return 0;
}
