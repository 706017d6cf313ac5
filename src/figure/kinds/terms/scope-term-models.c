#include "figure/kinds/terms/scope-term-models.h"

#include <glib/gi18n.h>

gboolean
scope_terms_have_rivals (const ScopeTerms *self)
{
  return self->shown.n_models > 0 && self->shown.models[0]->measure != NULL &&
         scope_evaluation_count_given_models (self->dataset->evaluation) > 1;
}

guint
scope_terms_find_winner (const ScopeTerms *self, guint node, double *best)
{
  const GArray *columns = self->dataset->columns;
  guint winner = SCOPE_NONE;

  *best = NAN;
  for (guint c = 0; c < columns->len; c++)
    {
      const ScopeTermColumn *column = &g_array_index (columns, ScopeTermColumn, c);
      double number = column->values[self->subgraph->terms[node]];

      if (g_strcmp0 (column->measure, self->shown.models[0]->measure) != 0 || isnan (number) ||
          number < *best)
        continue;

      winner = number == *best ? SCOPE_NONE : column->model;
      *best = number;
    }

  return winner;
}

const char *
scope_terms_get_winner_name (const ScopeTerms *self, guint node)
{
  double best;
  guint winner = scope_terms_have_rivals (self) ? scope_terms_find_winner (self, node, &best)
                                                : SCOPE_NONE;

  return winner != SCOPE_NONE ? self->dataset->model_names->pdata[winner] : NULL;
}

void
scope_terms_list_outcomes (const ScopeTerms *self, guint node, ScopeMembers *members)
{
  const char *const outcomes[SCOPE_N_OUTCOMES] = { _ ("right"), _ ("missed"), _ ("wrong") };
  const ScopeEvaluation *evaluation = self->dataset->evaluation;
  guint term = self->subgraph->terms[node];
  guint benchmark = evaluation != NULL ? scope_evaluation_find_benchmark (evaluation, term)
                                       : SCOPE_NONE;

  for (guint m = 0; benchmark != SCOPE_NONE && m < scope_evaluation_count_given_models (evaluation);
       m++)
    {
      const ScopeCurves *curves =
          &evaluation->models[m].curves[benchmark][SCOPE_THRESHOLDS_DECIMAL];
      double threshold = scope_curves_get_best (curves, SCOPE_MEASURE_F_MAX)->threshold;
      GPtrArray *lists[SCOPE_N_OUTCOMES];

      for (ScopeOutcome outcome = 0; outcome < SCOPE_N_OUTCOMES; outcome++)
        {
          /* Translators: a model, a word such as "missed", and a threshold */
          g_autofree char *title = g_strdup_printf (
              _ ("%s: %s at %s"), (const char *) self->dataset->model_names->pdata[m],
              outcomes[outcome], scope_format_decimal (threshold, 2).text);

          lists[outcome] = scope_members_add_set (members, title);
        }

      scope_evaluation_list_outcomes (evaluation, m, term, threshold, lists);
    }
}
