/* How the grid is offered. */

#include "figure/kinds/grid/scope-grid-figure.h"

#include <glib/gi18n.h>

static guint
rate_grid (const ScopeDataset *dataset)
{
  return dataset->attributes != NULL ? SCOPE_RATING_POSSIBLE : 0;
}

static gboolean
grid_uses_setting (const char *setting, const ScopeDataset *dataset)
{
  return g_str_equal (setting, "element") || scope_membership_kind_uses_setting (setting, dataset);
}

const ScopeKind scope_grid_kind = {
  .name = "grid",
  .title = N_ ("Grid"),
  .summary = N_ ("Properties by group, with a mark in each column that has them"),
  .group = &scope_lists_group,
  .guide = N_ (
      "Each row is a property, and a mark shows each column that has it. A longer mark is a more "
      "frequent effect. Tick columns at the left to see one, two or all."),
  .example = "drugs.tsv --element Viagra --element Cialis -o figure.pdf",
  .get_figure_type = scope_grid_figure_get_type,
  .settings = &scope_membership_kind_settings,
  .rate = rate_grid,
  .uses_setting = grid_uses_setting,
  .element_list = &scope_membership_element_list,
};
