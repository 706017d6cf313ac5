/* How rainbow boxes are offered. */

#include "figure/kinds/boxes/scope-boxes.h"

#include <glib/gi18n.h>

/* Up to here each element can have a column that is still easy to follow. */
#define FEW_ELEMENTS 40

static guint
rate_boxes (const ScopeDataset *dataset)
{
  double n_elements;

  if (scope_membership_kind_rate (dataset) == 0)
    return 0;

  n_elements = scope_sets_get_union_size (dataset->sets);
  if (dataset->attributes != NULL && (dataset->is_annotation || n_elements <= FEW_ELEMENTS))
    return SCOPE_RATING_MADE_FOR;
  if (n_elements <= FEW_ELEMENTS && n_elements <= 2 * scope_sets_get_count (dataset->sets))
    return 20;
  return SCOPE_RATING_POSSIBLE;
}

static gboolean
boxes_use_setting (const char *setting, const ScopeDataset *dataset)
{
  if (g_str_equal (setting, "together"))
    return dataset == NULL || scope_attributes_have_groups (dataset->attributes);
  return g_str_equal (setting, "order") || g_str_equal (setting, "lines") ||
         g_str_equal (setting, "element") || scope_membership_kind_uses_setting (setting, dataset);
}

const ScopeKind scope_boxes_kind = {
  .name = "boxes",
  .title = N_ ("Boxes"),
  .summary = N_ ("Rainbow boxes: elements as columns, sets as boxes"),
  .group = &scope_overlaps_group,
  .guide = N_ (
      "Each column is a thing to compare, and each box is something that the columns above it "
      "have in common.\n\nRead down a column for all that one thing has. Read along a box for "
      "who shares it. The most widely shared boxes lie at the bottom. A thin thread crosses a "
      "column that does not belong to the box, and hatching marks one that belongs only in "
      "part."),
  .example = "drugs.tsv --together -o figure.svg",
  .get_figure_type = scope_boxes_get_type,
  .settings = &scope_membership_kind_settings,
  .rate = rate_boxes,
  .uses_setting = boxes_use_setting,
  .element_list = &scope_membership_element_list,
};
