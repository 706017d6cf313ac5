#pragma once

#include "figure/kinds/terms/scope-term-figure.h"
#include "figure/scene/scope-legend.h"

/* The colours of one of the terms' values. Two models of one sort share a range. */
typedef struct
{
  const ScopeTerms *terms;
  guint value;
  gboolean is_logarithmic;
  double low; /* in levels, as scope_terms_get_level() gives them; NAN if no term has one */
  double high;
  const ScopeColor *stops;
  guint n_stops;
  ScopeColor missing;
  gboolean shows_winners; /* it has the colour and the number of the best model, and no range */
} ScopeTermScale;

/* From the worst to the best, for other figures that are to have the colours of the graph. */
const ScopeColor *scope_term_scale_get_usual_stops (guint *n_stops);

/* The value is that of a model or the difference. The terms are borrowed. */
ScopeTermScale scope_term_scale_make (const ScopeTerms *terms, guint value, ScopeShading shading);

/* The terms must have rivals. */
ScopeTermScale scope_term_scale_make_for_winners (const ScopeTerms *terms);

ScopeColor scope_term_scale_get_color (const ScopeTermScale *self, guint node);

/* A term's number, short enough for its box. It is empty if the term has none. */
ScopeNumber scope_term_scale_format (const ScopeTermScale *self, guint node);

/* Adds the run of colours with the numbers at its ends, or the winners with how many terms each
 * has, after a title that may be NULL. */
void
scope_term_scale_add_legend (const ScopeTermScale *self, ScopeLegend *legend, const char *title);
