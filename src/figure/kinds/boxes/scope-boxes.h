#pragma once

#include "figure/membership/scope-boxes-settings.h"
#include "figure/scope-palette.h"

/* Rainbow boxes: elements as columns, and each set as a box across its elements
 * (Lamy et al. 2017); or the other way round. */
#define SCOPE_TYPE_BOXES (scope_boxes_get_type ())
G_DECLARE_FINAL_TYPE (ScopeBoxes, scope_boxes, SCOPE, BOXES, ScopeFigure)

/* What the id of a shape in the scene can stand for. */
enum
{
  SCOPE_BOXES_BOX = 1,
  SCOPE_BOXES_HEADER,
};

/* The colour of the header of the column with this key, or 0 if the figure has no such column, or
 * has its columns the other way round. */
ScopeColor scope_boxes_find_column_color (const ScopeBoxes *self,
                                          ScopePalette palette,
                                          gboolean sets_as_columns,
                                          const char *key);

extern const ScopeKind scope_boxes_kind;
