/* Opens the files that it is given in one workspace, and prints the milliseconds from each kind of
 * edit to a new RainBio figure. With --cut-offs, the edits are changes of all the inputs' cut-offs.
 *
 * usage: bench-edit [--cut-offs] FILE... */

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

static void
time_names (ScopeWorkspace *workspace, guint last, gint64 start)
{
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
}

static void
time_cut_offs (ScopeWorkspace *workspace, const GArray *ids, gint64 start)
{
  static const char *const changes[] = {
    "max-p=0.01",
    "max-p=0.1;min-fold=1",
    "where=padj < 0.01;where=abs(log2FoldChange) > 1",
    "by-direction=on",
  };

  for (guint c = 0; c < G_N_ELEMENTS (changes); c++)
    {
      g_autoptr (ScopeSettings) options = test_settings_new (SCOPE_TYPE_IMPORT_OPTIONS, changes[c]);

      scope_workspace_begin_step (workspace);
      for (guint i = 0; i < ids->len; i++)
        {
          /* Each input after the first has this option, and would be read again without it. */
          g_object_set (options, "among-others", i > 0, NULL);
          scope_workspace_set_input_options (workspace, g_array_index (ids, guint, i), options);
        }
      scope_workspace_end_step (workspace);
      report (workspace, changes[c], &start);
    }
}

int
main (int argc, char **argv)
{
  g_autoptr (ScopeWorkspace) workspace = test_workspace_new (NULL);
  g_autoptr (GArray) ids = g_array_new (FALSE, FALSE, sizeof (guint));
  gboolean cuts_off = g_strcmp0 (argv[1], "--cut-offs") == 0;
  gint64 start = g_get_monotonic_time ();
  guint last = 0;

  for (int i = cuts_off ? 2 : 1; i < argc; i++)
    {
      last = test_add_file (workspace, argv[i]);
      g_array_append_val (ids, last);
    }
  report (workspace, "opening", &start);

  if (cuts_off)
    time_cut_offs (workspace, ids, start);
  else
    time_names (workspace, last, start);
  return 0;
}
