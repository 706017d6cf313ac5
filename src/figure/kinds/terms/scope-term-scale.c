#include "figure/kinds/terms/scope-term-scale.h"

#include <glib/gi18n.h>

#include "core/data/scope-p-values.h"
#include "figure/kinds/terms/scope-term-models.h"
#include "figure/scope-palette.h"

#define QUIET_GREY 0xdedee2ffU
#define PALE_YELLOW 0xfbeab8ffU
#define WINNER_TINT 0.35

/* Lightness falls by even steps, so that the order holds in grey and for every kind of colour
 * vision. */
static const ScopeColor yellow_to_blue[] = { 0xfbf7bdffU, 0xb9e2a4ffU, 0x6cc5abffU, 0x2ba1b3ffU,
                                             0x1f78adffU, 0x2b4d98ffU, 0x27236bffU };
static const ScopeColor greys[] = { 0xffffffffU, 0x000000ffU };
static const ScopeColor blue_to_red[] = { 0x1c5aa8ffU, 0x8fbbe0ffU, 0xffffffffU, 0xf0a08affU,
                                          0xb8202cffU };

const ScopeColor *
scope_term_scale_get_usual_stops (guint *n_stops)
{
  *n_stops = G_N_ELEMENTS (yellow_to_blue);
  return yellow_to_blue;
}

ScopeTermScale
scope_term_scale_make (const ScopeTerms *terms, guint value, ScopeShading shading)
{
  ScopeTermScale self = {
    .terms = terms,
    .value = value,
    .is_logarithmic = terms->shown.are_p_values[value == SCOPE_VALUE_DIFFERENCE ? 0 : value],
    .low = NAN,
    .high = NAN,
    .stops = yellow_to_blue,
    .n_stops = G_N_ELEMENTS (yellow_to_blue),
    .missing = shading == SCOPE_SHADING_GREYS ? PALE_YELLOW : QUIET_GREY,
  };

  scope_terms_measure (terms, value, &self.low, &self.high);

  if (value == SCOPE_VALUE_DIFFERENCE)
    {
      self.high = fmax (fmax (-self.low, self.high), 1e-9);
      self.low = -self.high;
      self.stops = blue_to_red;
      self.n_stops = G_N_ELEMENTS (blue_to_red);
      return self;
    }

  if (scope_shown_columns_are_comparable (&terms->shown))
    scope_terms_measure (terms, 1 - value, &self.low, &self.high);

  /* Where all the p-values are equal, their colour still tells how far they are from 1. */
  if (self.is_logarithmic && self.low == self.high)
    self.low = 0;

  if (shading == SCOPE_SHADING_GREYS)
    {
      self.stops = greys;
      self.n_stops = G_N_ELEMENTS (greys);
      if (!self.is_logarithmic && self.low >= 0 && self.high <= 1)
        {
          self.low = 0;
          self.high = 1;
        }
    }

  return self;
}

ScopeTermScale
scope_term_scale_make_for_winners (const ScopeTerms *terms)
{
  return (ScopeTermScale){ terms, .missing = QUIET_GREY, .shows_winners = TRUE };
}

/* A tint of the model's colour, on which a name can be read; or white for a tie. */
static ScopeColor
get_winner_color (const ScopeTermScale *self, guint winner)
{
  if (winner == SCOPE_NONE)
    return SCOPE_COLOR_PAPER;
  return scope_color_mix (scope_palette_get_model_color (self->terms->dataset->evaluation, winner),
                          SCOPE_COLOR_PAPER, WINNER_TINT);
}

ScopeColor
scope_term_scale_get_color (const ScopeTermScale *self, guint node)
{
  double level = scope_terms_get_level (self->terms, node, self->value);
  double range = self->high - self->low;

  if (isnan (level))
    return self->missing;
  if (self->shows_winners)
    return get_winner_color (self, scope_terms_find_winner (self->terms, node, &level));
  return scope_color_ramp (self->stops, self->n_stops,
                           range > 0 ? (level - self->low) / range : 0.5);
}

static ScopeNumber
format_rounded (double number, const char *format)
{
  char rounded[G_ASCII_DTOSTR_BUF_SIZE];

  g_ascii_formatd (rounded, sizeof rounded, format, number);
  return scope_format_size (g_ascii_strtod (rounded, NULL));
}

static ScopeNumber
format_score (double score)
{
  if (fabs (score) >= 100)
    return format_rounded (score, fabs (score) < 1e9 ? "%.0f" : "%.3g");
  return format_rounded (score, fabs (score) < 0.1 ? "%.2g" : "%.3g");
}

ScopeNumber
scope_term_scale_format (const ScopeTermScale *self, guint node)
{
  double level = scope_terms_get_level (self->terms, node, self->value);
  double number = scope_terms_get_value (self->terms, node, self->value);

  if (isnan (level))
    return (ScopeNumber){ "" };
  if (self->shows_winners)
    scope_terms_find_winner (self->terms, node, &number);
  if (self->value == SCOPE_VALUE_DIFFERENCE)
    return format_score (level);
  if (scope_term_column_is_at_bound (self->terms->shown.models[self->value], number))
    return scope_terms_format_value (self->terms, node, self->value);
  return self->is_logarithmic ? format_rounded (number, "%.2g") : format_score (number);
}

/* Whether a p-value that was too small to be written has the last colour too. */
static gboolean
has_vanishing_p_value (const ScopeTermScale *self)
{
  const ScopeTerms *terms = self->terms;

  for (guint node = 0; node < terms->subgraph->graph->n_nodes; node++)
    for (guint model = 0; model < terms->shown.n_models; model++)
      if (isinf (
              scope_shown_columns_get_merit (&terms->shown, model, terms->subgraph->terms[node])))
        return TRUE;
  return FALSE;
}

static char *
dup_end_label (const ScopeTermScale *self, gboolean is_high)
{
  double level = is_high ? self->high : self->low;

  if (self->value == SCOPE_VALUE_DIFFERENCE)
    return g_strdup_printf (self->is_logarithmic ? _ ("%s lower by %s powers of ten")
                                                 : _ ("%s better by %s"),
                            self->terms->shown.models[is_high ? 0 : 1]->name,
                            format_score (self->high).text);
  if (!self->is_logarithmic)
    return g_strdup (format_score (level).text);
  if (!is_high)
    return g_strdup (format_rounded (pow (10, -level), "%.2g").text);
  return g_strdup_printf (_ ("%s%s (log scale)"), has_vanishing_p_value (self) ? "≤ " : "",
                          format_rounded (pow (10, -level), "%.2g").text);
}

static void
add_winners (const ScopeTermScale *self, ScopeLegend *legend)
{
  const ScopeTerms *terms = self->terms;
  guint n_models = scope_evaluation_count_given_models (terms->dataset->evaluation);
  g_autofree guint *n_wins = g_new0 (guint, n_models + 1);

  for (guint node = 0; node < terms->subgraph->graph->n_nodes; node++)
    {
      double best;
      guint winner = scope_terms_find_winner (terms, node, &best);

      n_wins[MIN (winner, n_models)] += !isnan (best);
    }

  for (guint m = 0; m <= n_models; m++)
    {
      g_autofree char *label = g_strdup_printf (
          "%s (%s)",
          m < n_models ? (const char *) terms->dataset->model_names->pdata[m] : _ ("Tie"),
          scope_format_size (n_wins[m]).text);

      if (m < n_models || n_wins[m] > 0)
        scope_scene_add_rect (legend->scene, scope_legend_add_key (legend, label),
                              &(ScopeStyle){
                                  .fill = get_winner_color (self, m < n_models ? m : SCOPE_NONE),
                                  .stroke = SCOPE_COLOR_FAINT_INK,
                                  .line_width = 0.5 });
    }
}

void
scope_term_scale_add_legend (const ScopeTermScale *self, ScopeLegend *legend, const char *title)
{
  g_autofree char *low = NULL;
  g_autofree char *high = NULL;

  if (isnan (self->low))
    return;

  if (title != NULL)
    scope_legend_add_title (legend, title, &title, 1);
  if (self->shows_winners)
    {
      add_winners (self, legend);
      return;
    }

  low = dup_end_label (self, FALSE);
  high = dup_end_label (self, TRUE);
  scope_legend_add_ramp (legend, low, self->stops, self->n_stops, high);
}
