#pragma once

#include "core/evaluation/scope-evaluation.h"
#include "core/sets/scope-sets.h"
#include "core/util/scope-settings.h"
#include "figure/scene/scope-color.h"

typedef enum
{
  SCOPE_PALETTE_RAINBOW,
  SCOPE_PALETTE_SAFE, /* for all the common kinds of colour blindness */
  SCOPE_PALETTE_GREY,
} ScopePalette;

/* For a table of settings to include: "palette". */
extern const ScopeSetting scope_palette_settings[];

/* Across the columns of rainbow boxes, from 0 at the left to 1: red to violet. */
ScopeColor scope_palette_get_spectrum (ScopePalette palette, double fraction);

/* From 0 for few to 1 for many: blue to red, or light to dark. */
ScopeColor scope_palette_get_heat (ScopePalette palette, double fraction);

/* The user's colour for the set, or else the palette's: strong enough for a line on white. */
ScopeColor scope_palette_get_set_color (ScopePalette palette, const ScopeSet *set);

/* The colour that an evaluated model has in every figure. It is safe for colour blindness while the
 * models are few. */
ScopeColor scope_palette_get_model_color (const ScopeEvaluation *evaluation, guint model);
