#pragma once

#include "core/sets/scope-clustering.h"
#include "figure/scope-kind.h"
#include "figure/scope-set-figure.h"

/* Sets as columns, and their intersections as boxes as tall as they are large
 * (Lamy and Tsopra 2020). */
#define SCOPE_TYPE_RAINBIO (scope_rainbio_get_type ())
G_DECLARE_FINAL_TYPE (ScopeRainbio, scope_rainbio, SCOPE, RAINBIO, ScopeSetFigure)

#define SCOPE_TYPE_RAINBIO_SETTINGS (scope_rainbio_settings_get_type ())
G_DECLARE_FINAL_TYPE (ScopeRainbioSettings,
                      scope_rainbio_settings,
                      SCOPE,
                      RAINBIO_SETTINGS,
                      ScopeSetSettings)

/* Kinds of id. A box's index is its cluster's; the others' is that of a shown set. */
enum
{
  SCOPE_RAINBIO_BOX = SCOPE_ROW,
  SCOPE_RAINBIO_HEADER,
  SCOPE_RAINBIO_CHECKBOX,
};

const ScopeClustering *scope_rainbio_get_clustering (ScopeRainbio *self);

extern const ScopeKind scope_rainbio_kind;
