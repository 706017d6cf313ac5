#include "figure/scope-palette.h"

#include <glib/gi18n.h>

#include "core/util/scope-settings.h"

#define MOST_SAFE_COLORS 8

#define RAMP(stops, fraction) scope_color_ramp ((stops), G_N_ELEMENTS (stops), (fraction))

static const GEnumValue palettes[] = {
  { SCOPE_PALETTE_RAINBOW, N_ ("Rainbow"), "rainbow" },
  { SCOPE_PALETTE_SAFE, N_ ("Colour-blind"), "safe" },
  { SCOPE_PALETTE_GREY, N_ ("Grey"), "grey" },
  { 0 },
};

const ScopeSetting scope_palette_settings[] = {
  { "palette", SCOPE_SETTING_CHOICE, N_ ("Colours"),
    N_ ("The colours: a rainbow, a palette safe for colour blindness, or greys"),
    .choices = palettes },
  { NULL },
};

ScopeColor
scope_palette_get_spectrum (ScopePalette palette, double fraction)
{
  static const ScopeColor rainbow[] = { 0xf8867fff, 0xfcb66eff, 0xf7e474ff, 0x9ae086ff,
                                        0x72dcd6ff, 0x80b4f8ff, 0xc797f4ff };

  /* Orange to blue, the axis that red-green blindness leaves whole. */
  static const ScopeColor safe[] = { 0xeb9338ff, 0xf8c868ff, 0xf3ecb4ff,
                                     0xb5ddf0ff, 0x78b4e8ff, 0x7f8fdcff };

  if (palette == SCOPE_PALETTE_GREY)
    return 0xebebebffU;
  return palette == SCOPE_PALETTE_SAFE ? RAMP (safe, fraction) : RAMP (rainbow, fraction);
}

ScopeColor
scope_palette_get_heat (ScopePalette palette, double fraction)
{
  static const ScopeColor rainbow[] = { 0x7d9ff0ff, 0x74cfe6ff, 0x8bdb94ff,
                                        0xf1e270ff, 0xf9ae62ff, 0xf07470ff };

  /* Steadily darker, so that it reads with no hue at all. */
  static const ScopeColor safe[] = { 0xf5e27aff, 0xa8d98aff, 0x62bfa8ff,
                                     0x4a95bdff, 0x47609fff, 0x443570ff };
  static const ScopeColor grey[] = { 0xdcdcdcff, 0x5c5c5cff };

  if (palette == SCOPE_PALETTE_GREY)
    return RAMP (grey, fraction);
  return palette == SCOPE_PALETTE_SAFE ? RAMP (safe, fraction) : RAMP (rainbow, fraction);
}

ScopeColor
scope_palette_get_set_color (ScopePalette palette, const ScopeSet *set)
{
  static const ScopeColor rainbow[] = {
    0x2f7fe0ff, 0xe8483fff, 0x2fa84fff, 0xf0a014ff, 0x9552d6ff, 0x12aebdff, 0xe255a8ff,
    0x8a6138ff, 0x8fb01cff, 0x3a3fa8ff, 0xf2701dff, 0x0e7a68ff, 0xa8234fff, 0x66788cff,
    0x55b4f0ff, 0x6b2580ff, 0xc2b000ff, 0x4fcf9aff, 0xf08c8cff, 0x45601aff
  };

  /* Okabe and Ito 2008, with their yellow darkened to show as a line. */
  static const ScopeColor safe[MOST_SAFE_COLORS] = {
    0x0072b2ff, 0xe69f00ff, 0x009e73ff, 0xcc79a7ff, 0xd55e00ff, 0x56b4e9ff, 0xc7bb1aff, 0x333333ff
  };
  guint n_colors = palette == SCOPE_PALETTE_SAFE ? G_N_ELEMENTS (safe) : G_N_ELEMENTS (rainbow);

  if (palette == SCOPE_PALETTE_GREY)
    return 0x74747cffU;
  if (set->color != SCOPE_COLOR_NONE)
    return set->color;
  return scope_color_darken ((palette == SCOPE_PALETTE_SAFE ? safe : rainbow)[set->hue % n_colors],
                             0.25 * (set->hue / n_colors % 3));
}

ScopeColor
scope_palette_get_model_color (const ScopeEvaluation *evaluation, guint model)
{
  ScopePalette palette = evaluation->n_models <= MOST_SAFE_COLORS ? SCOPE_PALETTE_SAFE
                                                                  : SCOPE_PALETTE_RAINBOW;

  return scope_palette_get_set_color (scope_evaluation_is_naive (evaluation, model)
                                          ? SCOPE_PALETTE_GREY
                                          : palette,
                                      &(ScopeSet){ .hue = model });
}
