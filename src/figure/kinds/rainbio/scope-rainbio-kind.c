#include "figure/kinds/rainbio/scope-rainbio.h"

#include <glib/gi18n.h>

#include "figure/scope-numbers.h"

static const ScopeClustering *
get_clustering (ScopeFigure *figure)
{
  return scope_rainbio_get_clustering (SCOPE_RAINBIO (figure));
}

static double
get_threshold (ScopeFigure *figure)
{
  return get_clustering (figure)->threshold;
}

static gboolean
can_lower_threshold (ScopeFigure *figure, const ScopeSelection *selection)
{
  return get_clustering (figure)->next_lower > 0;
}

static gboolean
can_raise_threshold (ScopeFigure *figure, const ScopeSelection *selection)
{
  return get_clustering (figure)->next_higher > 0;
}

static void
lower_threshold (ScopeFigure *figure, const ScopeSelection *selection, ScopeSettings *settings)
{
  g_object_set (settings, "threshold", get_clustering (figure)->next_lower, NULL);
}

static void
raise_threshold (ScopeFigure *figure, const ScopeSelection *selection, ScopeSettings *settings)
{
  g_object_set (settings, "threshold", get_clustering (figure)->next_higher, NULL);
}

static guint
rate (const ScopeDataset *dataset)
{
  return dataset->sets != NULL ? 10 : 0;
}

static const ScopeKindSettings kind_settings = { "rainbio", scope_rainbio_settings_get_type, NULL,
                                                 scope_set_settings_forget_missing };

static const ScopeFigureAction actions[] = {
  { "lower-threshold", NULL, N_ ("Cluster Less"), can_lower_threshold, lower_threshold },
  { "raise-threshold", NULL, N_ ("Cluster More"), can_raise_threshold, raise_threshold },
  { NULL },
};

static const ScopeStepper stepper = { N_ ("Threshold"),
                                      N_ ("Intersections smaller than this are clustered"),
                                      get_threshold };

const ScopeKind scope_rainbio_kind = {
  .name = "rainbio",
  .title = N_ ("RainBio"),
  .summary = N_ ("Sets as columns, intersections as boxes in proportion"),
  .group = &scope_overlaps_group,
  .guide = N_ (
      "Each column is a set. Each box holds the elements that are in exactly the sets that it "
      "covers, and its height shows how many.\n\nBlue boxes lie in one set, and red ones in all. "
      "A thin thread joins the pieces of a box across a column that it skips. Small "
      "intersections may be counted in larger boxes; a darker bar then shows the part that is in "
      "no other set."),
  .example = "genes.csv --threshold 20 -o figure.pdf",
  .get_figure_type = scope_rainbio_get_type,
  .settings = &kind_settings,
  .rate = rate,
  .uses_setting = scope_numbers_use_setting,
  .actions = actions,
  .stepper = &stepper,
};
