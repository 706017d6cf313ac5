#pragma once

#include "core/util/scope-geometry.h"
#include "figure/scene/scope-typesetter.h"

#define SCOPE_N_WRAPS 14

/* The size of a name's lines at each of a ladder of widths, in sizes of its type. No word is cut,
 * so a name may be wider than the width asked for. */
typedef struct
{
  ScopePoint at[SCOPE_N_WRAPS];
} ScopeNameSizes;

/* The widths rise with the step. */
double scope_name_sizes_get_width (guint wrap);

/* Measures each word once, which is much quicker than wrapping at every width. */
ScopeNameSizes scope_name_sizes_measure (ScopeTypesetter *typesetter, const char *name);
