#pragma once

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

/* Kinds of id. */
enum
{
  SCOPE_BOXES_BOX = 1,
  SCOPE_BOXES_HEADER,
};
