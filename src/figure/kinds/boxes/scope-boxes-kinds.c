/* Rainbow boxes, the comparison and the grid, which share their settings. */

#include "figure/membership/scope-list-figure.h"

#include <glib/gi18n.h>

/* Up to here each element can have a column that is still easy to follow. */
#define FEW_ELEMENTS 40

/* With more, looking each one up would be slow. */
#define FEW_SETS 1000

static guint
rate_compare (const ScopeDataset *dataset)
{
  return dataset->sets != NULL && scope_sets_have_members (dataset->sets) ? SCOPE_RATING_POSSIBLE
                                                                          : 0;
}

static guint
rate_boxes (const ScopeDataset *dataset)
{
  double n_elements;

  if (rate_compare (dataset) == 0)
    return 0;

  n_elements = scope_sets_get_union_size (dataset->sets);
  if (dataset->attributes != NULL && (dataset->is_annotation || n_elements <= FEW_ELEMENTS))
    return SCOPE_RATING_MADE_FOR;
  if (n_elements <= FEW_ELEMENTS && n_elements <= 2 * scope_sets_get_count (dataset->sets))
    return 20;
  return SCOPE_RATING_POSSIBLE;
}

static guint
rate_grid (const ScopeDataset *dataset)
{
  return dataset->attributes != NULL ? SCOPE_RATING_POSSIBLE : 0;
}

static gboolean
all_use_setting (const char *setting, const ScopeDataset *dataset)
{
  if (g_str_equal (setting, "important"))
    return dataset == NULL || scope_attributes_have_grades (dataset->attributes);
  return g_strv_contains ((const char *[]){ "columns", "palette", "category", "show", "largest",
                                            NULL },
                          setting);
}

static gboolean
compare_uses_setting (const char *setting, const ScopeDataset *dataset)
{
  return g_str_equal (setting, "first") || g_str_equal (setting, "second") ||
         all_use_setting (setting, dataset);
}

static gboolean
grid_uses_setting (const char *setting, const ScopeDataset *dataset)
{
  return g_str_equal (setting, "element") || all_use_setting (setting, dataset);
}

static gboolean
boxes_use_setting (const char *setting, const ScopeDataset *dataset)
{
  if (g_str_equal (setting, "together"))
    return dataset == NULL || scope_attributes_have_groups (dataset->attributes);
  return g_str_equal (setting, "order") || g_str_equal (setting, "lines") ||
         grid_uses_setting (setting, dataset);
}

static GPtrArray *
list_categories (const ScopeDataset *dataset, ScopeSettings *settings)
{
  return scope_attributes_list_categories (dataset->attributes);
}

/* A set may have been renamed since it got its key. */
static const char *
get_column_title (const ScopeDataset *dataset, const char *key)
{
  guint set = scope_sets_get_count (dataset->sets) <= FEW_SETS
                  ? scope_sets_find (dataset->sets, key)
                  : SCOPE_NONE;

  return set != SCOPE_NONE ? scope_sets_get (dataset->sets, set)->name : key;
}

static void
forget_missing (ScopeSettings *settings, const ScopeDataset *dataset)
{
  g_autoptr (GPtrArray) categories = list_categories (dataset, settings);
  g_autoptr (GPtrArray) columns = NULL;

  scope_set_settings_forget_missing (settings, dataset);
  scope_settings_keep_option (settings, "category", categories);

  if (scope_settings_get_strv (settings, "element") != NULL)
    {
      g_autoptr (ScopeSets) elements = scope_sets_transpose (dataset->sets);

      scope_set_settings_keep_keys (settings, "element", elements);
    }

  if (scope_settings_get_string (settings, "first") == NULL &&
      scope_settings_get_string (settings, "second") == NULL)
    return;

  columns = scope_membership_view_list_columns (dataset, settings);
  scope_settings_keep_option (settings, "first", columns);
  scope_settings_keep_option (settings, "second", columns);
}

static gboolean
offers_elements (const ScopeDataset *dataset, ScopeSettings *settings)
{
  return dataset->attributes != NULL && !scope_boxes_have_sets_as_columns (dataset, settings);
}

static void
make_elements_columns (ScopeSettings *settings)
{
  g_object_set (settings, "columns", SCOPE_COLUMNS_ELEMENTS, NULL);
}

static const ScopeControl controls[] = {
  { "category", SCOPE_CONTROL_TABS, .list_options = list_categories },
  { "first", SCOPE_CONTROL_OPTIONS, .unset = N_ ("Automatic"),
    .list_options = scope_membership_view_list_columns, .get_title = get_column_title },
  { "second", SCOPE_CONTROL_OPTIONS, .unset = N_ ("Automatic"),
    .list_options = scope_membership_view_list_columns, .get_title = get_column_title },
  { NULL },
};

static const ScopeKindSettings kind_settings = { "boxes", scope_boxes_settings_get_type, controls,
                                                 forget_missing };

static const ScopeElementList element_list = { "element", offers_elements,
                                               scope_boxes_settings_choose, make_elements_columns };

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
  .settings = &kind_settings,
  .rate = rate_boxes,
  .uses_setting = boxes_use_setting,
  .element_list = &element_list,
};

const ScopeKind scope_compare_kind = {
  .name = "compare",
  .title = N_ ("Compare"),
  .summary = N_ ("Two columns: what only each has, and what they share"),
  .group = &scope_lists_group,
  .guide = N_ (
      "At the top left is what only the first has, and at the top right what only the second "
      "has. What they share is below, with a word on each where they differ in degree."),
  .example = "drugs.tsv Vitaros Viagra -o figure.pdf",
  .get_figure_type = scope_compare_figure_get_type,
  .settings = &kind_settings,
  .rate = rate_compare,
  .uses_setting = compare_uses_setting,
  .operands = (const char *const[]){ "first", "second", NULL },
  .operands_help = N_ ("FIRST SECOND"),
};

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
  .settings = &kind_settings,
  .rate = rate_grid,
  .uses_setting = grid_uses_setting,
  .element_list = &element_list,
};
