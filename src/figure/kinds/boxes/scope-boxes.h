#pragma once

#include "figure/scope-kind.h"
#include "figure/scope-palette.h"
#include "figure/scope-set-settings.h"

/* Rainbow boxes: elements as columns, and each set as a box across its elements
 * (Lamy et al. 2017); or the other way round. */
#define SCOPE_TYPE_BOXES (scope_boxes_get_type ())
G_DECLARE_FINAL_TYPE (ScopeBoxes, scope_boxes, SCOPE, BOXES, ScopeFigure)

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

/* scope-boxes-settings.c. The comparison and the grid share these settings. */

gboolean scope_boxes_have_sets_as_columns (const ScopeDataset *dataset, ScopeSettings *settings);

/* Given the elements as sets: flags those that are to be columns. */
gboolean *scope_boxes_settings_choose (ScopeSettings *self,
                                       const ScopeDataset *dataset,
                                       const ScopeSets *elements,
                                       GError **error);

/* What the id of a shape in the scene can stand for. */
enum
{
  SCOPE_BOXES_BOX = 1,
  SCOPE_BOXES_HEADER,
};

extern const ScopeKind scope_boxes_kind;
extern const ScopeKind scope_compare_kind;
extern const ScopeKind scope_grid_kind;
