#pragma once

#include "figure/scope-kind.h"
#include "figure/scope-set-settings.h"

/* The settings that rainbow boxes, the comparison and the grid share. */
#define SCOPE_TYPE_BOXES_SETTINGS (scope_boxes_settings_get_type ())
G_DECLARE_FINAL_TYPE (ScopeBoxesSettings,
                      scope_boxes_settings,
                      SCOPE,
                      BOXES_SETTINGS,
                      ScopeSetSettings)

typedef enum
{
  SCOPE_COLUMNS_AUTO,
  SCOPE_COLUMNS_ELEMENTS,
  SCOPE_COLUMNS_SETS,
} ScopeColumns;

gboolean scope_boxes_have_sets_as_columns (const ScopeDataset *dataset, ScopeSettings *settings);

/* Given the elements as sets: flags those that are to be columns. */
gboolean *scope_boxes_settings_choose (ScopeSettings *self,
                                       const ScopeDataset *dataset,
                                       const ScopeSets *elements,
                                       GError **error);

/* scope-membership-kind.c: what the three kinds have in common. */

extern const ScopeKindSettings scope_membership_kind_settings;
extern const ScopeElementList scope_membership_element_list;

/* Rates any sets whose members are known as possible. */
guint scope_membership_kind_rate (const ScopeDataset *dataset);

/* Whether all three use a setting. The dataset may be NULL. */
gboolean scope_membership_kind_uses_setting (const char *setting, const ScopeDataset *dataset);
