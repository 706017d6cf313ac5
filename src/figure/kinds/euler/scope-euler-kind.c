#include "figure/kinds/euler/scope-euler.h"

#include <glib/gi18n.h>

#include "figure/diagram/scope-diagram.h"

/* Ellipses can mostly draw so many sets well. */
#define FEW_LISTS 5

static gboolean
has_moved_ellipses (ScopeFigure *figure, const ScopeSelection *selection)
{
  return scope_settings_get_strv (scope_figure_get_settings (figure), "place") != NULL;
}

static void
refit (ScopeFigure *figure, const ScopeSelection *selection, ScopeSettings *settings)
{
  g_object_set (settings, "refit", TRUE, NULL);
}

static void
put_back (ScopeFigure *figure, const ScopeSelection *selection, ScopeSettings *settings)
{
  g_object_set (settings, "place", NULL, "refit", FALSE, NULL);
}

/* Sizes of regions are written to be drawn as ellipses, and who pastes a few lists expects them. */
static guint
rate (const ScopeDataset *dataset)
{
  gboolean all_pasted = TRUE;

  if (dataset->sets == NULL)
    return 0;

  for (guint i = 0; i < dataset->inputs->len; i++)
    {
      const ScopeDatasetInput *input = &g_array_index (dataset->inputs, ScopeDatasetInput, i);

      all_pasted &= input->n_sets == 0 || g_strcmp0 (input->read_as, "words") == 0;
    }

  if (!scope_sets_have_members (dataset->sets) ||
      (all_pasted && scope_sets_get_count (dataset->sets) <= FEW_LISTS))
    return 30;
  return SCOPE_RATING_POSSIBLE;
}

static const ScopeKindSettings kind_settings = { "euler", scope_euler_settings_get_type, NULL,
                                                 scope_set_settings_forget_missing };

static const ScopeFigureAction actions[] = {
  { "refit", N_ ("Refit"), N_ ("Fit the Ellipses From Where You Moved Them"), has_moved_ellipses,
    refit },
  { "put-back", N_ ("Put Back"), N_ ("Undo All Moves of Ellipses"), has_moved_ellipses, put_back },
  { NULL },
};

const ScopeKind scope_euler_kind = {
  .name = "euler",
  .title = N_ ("Euler"),
  .summary = N_ ("Sets as ellipses, with areas in proportion"),
  .group = &scope_overlaps_group,
  .guide = N_ (
      "Each ellipse is a set, and the area of each overlap shows how many elements lie in "
      "exactly those sets.\n\nEllipses cannot draw every case exactly. The numbers are always "
      "the true ones, and regions that are missing or should not be there are named. Click an "
      "outline to move, resize or turn its ellipse."),
  .example = "liver.txt heart.txt brain.txt --circles -o figure.pdf",
  .get_figure_type = scope_euler_get_type,
  .settings = &kind_settings,
  .rate = rate,
  .uses_setting = scope_diagram_uses_setting,
  .actions = actions,
};
