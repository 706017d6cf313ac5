#pragma once

#include <glib.h>

/* sRGB and alpha, as 0xRRGGBBAA. */
typedef guint32 ScopeColor;

#define SCOPE_COLOR_NONE 0x00000000U
#define SCOPE_COLOR_PAPER 0xffffffffU
#define SCOPE_COLOR_INK 0x1c1c22ffU
#define SCOPE_COLOR_FAINT_INK 0x55555fffU
#define SCOPE_COLOR_RULE 0xe3e3e8ffU

/* Channel 0 is red and 3 is alpha; from 0 to 1. */
static inline double
scope_color_get (ScopeColor color, guint channel)
{
  return (color >> (24 - 8 * channel) & 0xff) / 255.0;
}

ScopeColor scope_color_new (double red, double green, double blue, double alpha);
ScopeColor scope_color_with_alpha (ScopeColor color, double alpha);

/* `from` at 0, and `to` at 1. */
ScopeColor scope_color_mix (ScopeColor from, ScopeColor to, double fraction);

/* A point, from 0 to 1, along evenly spaced stops. */
ScopeColor scope_color_ramp (const ScopeColor *stops, guint n_stops, double fraction);

/* The same hue, darker by a fraction, and a little richer so that it does not turn to mud. */
ScopeColor scope_color_darken (ScopeColor color, double fraction);

/* The contrast ratio of WCAG 2, from 1 to 21. */
double scope_color_contrast (ScopeColor a, ScopeColor b);

/* Ink, white or black: the first with the contrast that WCAG asks for on an opaque background. */
ScopeColor scope_color_for_text (ScopeColor background);

/* The same hue, darkened as far as text on a tinted page needs. */
ScopeColor scope_color_for_paper (ScopeColor color);
