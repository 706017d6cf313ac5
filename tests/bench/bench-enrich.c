/* Opens gene lists with their annotations, and prints in milliseconds how long the window's
 * indexing takes, and the slowest way from a click on their RainBio figure to the enriched terms.
 *
 * usage: bench-enrich FILE... */

#include "figure/kinds/enrichment/scope-enrichment-figure.h"
#include "scope-workspace-testing.h"

static double
time_indexing (ScopeDataset *dataset)
{
  gint64 start = g_get_monotonic_time ();
  g_autoptr (ScopeSettings) settings = test_settings_new (SCOPE_TYPE_ENRICHMENT_SETTINGS, NULL);

  scope_enrich_kind.settings->analysis->prepare (settings, dataset, NULL);
  return (double) (g_get_monotonic_time () - start) / 1000;
}

static double
time_part (ScopeFigure *overlaps, guint id)
{
  const ScopeAnalysis *analysis = scope_enrich_kind.settings->analysis;
  gint64 start = g_get_monotonic_time ();
  g_autoptr (ScopeSettings) settings = test_settings_new (SCOPE_TYPE_ENRICHMENT_SETTINGS, NULL);
  g_autoptr (ScopeFigure) terms = NULL;

  if (!analysis->take_part (settings, overlaps, id))
    return 0;

  terms = scope_figure_new (analysis->table->get_figure_type (),
                            scope_figure_get_dataset (overlaps), settings, NULL, NULL, NULL);
  g_assert_nonnull (terms);
  return (double) (g_get_monotonic_time () - start) / 1000;
}

int
main (int argc, char **argv)
{
  g_autoptr (ScopeWorkspace) workspace = test_workspace_new (NULL);
  g_autoptr (ScopeFigure) overlaps = NULL;
  const ScopeScene *scene;
  double slowest;
  guint first;

  for (int i = 1; i < argc; i++)
    test_add_file (workspace, argv[i]);
  test_wait_for (workspace);

  overlaps = test_figure_new ("rainbio", scope_workspace_get_dataset (workspace), NULL);
  scene = scope_figure_get_scene (overlaps);
  first = scope_scene_find_next (scene, 0, FALSE);
  g_print ("indexing, before any click\t%.1f\n",
           time_indexing (scope_figure_get_dataset (overlaps)));
  slowest = time_part (overlaps, first);

  for (guint id = scope_scene_find_next (scene, first, FALSE); id != first;
       id = scope_scene_find_next (scene, id, FALSE))
    slowest = fmax (slowest, time_part (overlaps, id));
  g_print ("the slowest click\t%.1f\n", slowest);
  return 0;
}
