#include "figure/scene/scope-color.h"

#include <math.h>

#define LEAST_CONTRAST 4.5
#define BLACK 0x000000ffU

static ScopeColor
to_byte (double value)
{
  return (ScopeColor) lround (255 * CLAMP (value, 0, 1));
}

ScopeColor
scope_color_new (double red, double green, double blue, double alpha)
{
  return to_byte (red) << 24 | to_byte (green) << 16 | to_byte (blue) << 8 | to_byte (alpha);
}

ScopeColor
scope_color_with_alpha (ScopeColor color, double alpha)
{
  return (color & ~0xffU) | to_byte (alpha);
}

ScopeColor
scope_color_mix (ScopeColor from, ScopeColor to, double fraction)
{
  double mixed[4];

  for (guint i = 0; i < 4; i++)
    mixed[i] = (1 - fraction) * scope_color_get (from, i) + fraction * scope_color_get (to, i);
  return scope_color_new (mixed[0], mixed[1], mixed[2], mixed[3]);
}

ScopeColor
scope_color_ramp (const ScopeColor *stops, guint n_stops, double fraction)
{
  double position = CLAMP (fraction, 0, 1) * (n_stops - 1);
  guint below = MIN ((guint) position, n_stops - 2);

  return scope_color_mix (stops[below], stops[below + 1], position - below);
}

ScopeColor
scope_color_darken (ScopeColor color, double fraction)
{
  double brightest = MAX (MAX (scope_color_get (color, 0), scope_color_get (color, 1)),
                          scope_color_get (color, 2));
  double dark[3];

  for (guint i = 0; i < 3; i++)
    dark[i] = (1 - fraction) *
              (brightest - (1 + 1.5 * fraction) * (brightest - scope_color_get (color, i)));
  return scope_color_new (dark[0], dark[1], dark[2], scope_color_get (color, 3));
}

static double
luminance (ScopeColor color)
{
  static const double shares[] = { 0.2126, 0.7152, 0.0722 };
  double sum = 0;

  for (guint i = 0; i < 3; i++)
    {
      double value = scope_color_get (color, i);

      sum += shares[i] * (value <= 0.04045 ? value / 12.92 : pow ((value + 0.055) / 1.055, 2.4));
    }

  return sum;
}

double
scope_color_contrast (ScopeColor a, ScopeColor b)
{
  double ratio = (luminance (a) + 0.05) / (luminance (b) + 0.05);

  return MAX (ratio, 1 / ratio);
}

ScopeColor
scope_color_for_text (ScopeColor background)
{
  if (scope_color_contrast (background, SCOPE_COLOR_INK) >= LEAST_CONTRAST)
    return SCOPE_COLOR_INK;
  return scope_color_contrast (background, SCOPE_COLOR_PAPER) >= LEAST_CONTRAST ? SCOPE_COLOR_PAPER
                                                                                : BLACK;
}

ScopeColor
scope_color_for_paper (ScopeColor color)
{
  while (scope_color_contrast (color, SCOPE_COLOR_PAPER) < 1.2 * LEAST_CONTRAST)
    color = scope_color_darken (color, 0.05);
  return color;
}
