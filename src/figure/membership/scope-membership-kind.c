/* How rainbow boxes, the comparison and the grid offer the settings that they share. */

#include "figure/membership/scope-membership-view.h"

#include <glib/gi18n.h>

/* With more, looking each one up would be slow. */
#define FEW_SETS 1000

guint
scope_membership_kind_rate (const ScopeDataset *dataset)
{
  return dataset->sets != NULL && scope_sets_have_members (dataset->sets) ? SCOPE_RATING_POSSIBLE
                                                                          : 0;
}

gboolean
scope_membership_kind_uses_setting (const char *setting, const ScopeDataset *dataset)
{
  if (g_str_equal (setting, "important"))
    return dataset == NULL || scope_attributes_have_grades (dataset->attributes);
  return g_strv_contains ((const char *[]){ "columns", "palette", "category", "show", "largest",
                                            NULL },
                          setting);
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

const ScopeKindSettings scope_membership_kind_settings = { "boxes", scope_boxes_settings_get_type,
                                                           controls, forget_missing };

const ScopeElementList scope_membership_element_list = { "element", offers_elements,
                                                         scope_boxes_settings_choose,
                                                         make_elements_columns };
