#pragma once

#include "core/util/scope-settings.h"

typedef enum
{
  SCOPE_PAINT_SCORES,
  SCOPE_PAINT_DIFFERENCES,
  SCOPE_PAINT_WINNERS,
} ScopePaint;

typedef enum
{
  SCOPE_NUMBERS_BY_HEADING,
  SCOPE_NUMBERS_SCORES,
  SCOPE_NUMBERS_P_VALUES,
} ScopeNumbers;

typedef enum
{
  SCOPE_SHADING_RANGE,
  SCOPE_SHADING_GREYS,
} ScopeShading;

typedef enum
{
  SCOPE_PLOTS_BOTH,
  SCOPE_PLOTS_IMPORTANCE,
  SCOPE_PLOTS_LAYERS,
} ScopePlots;

/* What the graph, the table and the plots of an ontology's terms share. */
#define SCOPE_TYPE_TERM_SETTINGS (scope_term_settings_get_type ())
G_DECLARE_FINAL_TYPE (ScopeTermSettings, scope_term_settings, SCOPE, TERM_SETTINGS, ScopeSettings)
