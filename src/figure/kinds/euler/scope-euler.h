#pragma once

#include "figure/scope-kind.h"
#include "figure/scope-set-figure.h"

/* Each set as an ellipse, and each region's area in proportion to its size. As a
 * table it lists the regions, wanted against drawn. */
#define SCOPE_TYPE_EULER (scope_euler_get_type ())
G_DECLARE_FINAL_TYPE (ScopeEuler, scope_euler, SCOPE, EULER, ScopeSetFigure)

#define SCOPE_TYPE_EULER_SETTINGS (scope_euler_settings_get_type ())
G_DECLARE_FINAL_TYPE (ScopeEulerSettings,
                      scope_euler_settings,
                      SCOPE,
                      EULER_SETTINGS,
                      ScopeSetSettings)

extern const ScopeKind scope_euler_kind;
