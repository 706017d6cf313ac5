#include "core/data/scope-p-values.h"

#include <math.h>

/* R writes "< 2.2e-16" and topGO "< 1e-30". A bound such as "< 0.001" is only rounding. */
#define LARGEST_VANISHING_BOUND 1e-15

#define P_WORDS                                                                                    \
  "(adj(usted)?|raw|nom(inal)?)?[pq][ ._-]?(val(ue)?s?|adj(ust(ed)?)?)|adj(usted)?[ ._-]?p|"       \
  "fdr|fwer|bonferroni|benjamini|false[ ._-]discovery[ ._-]rate"
#define TOPGO_ALGORITHMS "(classic|elim|weight(01)?|lea|parentchild)"

gboolean
scope_heading_names_p_values (const char *heading)
{
  static const char pattern[] = "(?<![a-z])(" P_WORDS ")(?![a-z])|^[pq]$|"
                                "^" TOPGO_ALGORITHMS "[ ._-]?(fisher|ks)$|^weight01$";

  g_return_val_if_fail (heading != NULL, FALSE);

  return g_regex_match_simple (pattern, heading, G_REGEX_CASELESS, 0) &&
         !g_regex_match_simple ("log(?![a-oq-z])|logq|^1 ?-", heading, G_REGEX_CASELESS, 0);
}

gboolean
scope_term_column_has_probabilities (const ScopeTermColumn *column, const ScopeOntology *ontology)
{
  g_return_val_if_fail (column != NULL && ontology != NULL, FALSE);

  for (guint e = 0; e < ontology->entities->len; e++)
    if (column->values[e] < 0 || column->values[e] > 1)
      return FALSE;
  return TRUE;
}

gboolean
scope_term_column_has_vanishing_bound (const ScopeTermColumn *column)
{
  g_return_val_if_fail (column != NULL, FALSE);

  return column->bound > 0 && column->bound <= LARGEST_VANISHING_BOUND;
}

gboolean
scope_term_column_is_at_bound (const ScopeTermColumn *column, double number)
{
  return column->bound != 0 && number == nextafter (column->bound, -INFINITY);
}

double
scope_term_column_get_significance (const ScopeTermColumn *column, double p)
{
  if (scope_term_column_has_vanishing_bound (column) && scope_term_column_is_at_bound (column, p))
    return INFINITY;
  return p == 0 ? INFINITY : fabs (log10 (p));
}
