#include "core/evaluation/scope-measures.h"

#include <math.h>

/* Sums that differ by less are equal but for their rounding. */
#define TIE 1e-12

const ScopeCurvePoint *
scope_curves_get_best (const ScopeCurves *self, ScopeMeasure measure)
{
  return &self->points[scope_measure_get_weighting (measure)][self->best[measure]];
}

static double
get_value (const ScopeCurvePoint *point, ScopeMeasure measure)
{
  return scope_measure_is_distance (measure) ? point->s : point->f;
}

double
scope_curves_get_value (const ScopeCurves *self, ScopeMeasure measure)
{
  return get_value (scope_curves_get_best (self, measure), measure);
}

static void
list_thresholds (ScopeThresholds kind, double thresholds[SCOPE_N_THRESHOLDS])
{
  for (guint i = 0; i < SCOPE_N_THRESHOLDS; i++)
    {
      /* The product has to be rounded before the sum, which a fused multiply-add would not do. */
      volatile double product = i * 0.01;

      thresholds[i] = kind == SCOPE_THRESHOLDS_DECIMAL ? (i + 1) / 100.0 : 0.01 + product;
    }
}

/* How many thresholds a score above 0 reaches. Only the nearest can be in doubt. */
static inline guint
find_level (const double thresholds[SCOPE_N_THRESHOLDS], double score)
{
  guint nearest = (guint) CLAMP (score * 100 + 0.5, 1, SCOPE_N_THRESHOLDS);

  return score >= thresholds[nearest - 1] ? nearest : nearest - 1;
}

/* Takes in the terms at one further level, and returns by how much that changes the tally. */
static ScopeTally
advance (ScopeTally *tally, double right, double wrong, double true_size)
{
  ScopeTally before = *tally;

  tally->right += right;
  tally->wrong += wrong;
  tally->covered = tally->right + tally->wrong > 0 ? 1 : 0;
  if (tally->right > 0)
    {
      tally->precision = tally->right / (tally->right + tally->wrong);
      tally->recall = tally->right / true_size;
    }

  return (ScopeTally){ tally->covered - before.covered, tally->precision - before.precision,
                       tally->recall - before.recall, right, wrong };
}

guint
scope_curve_find_steps (const ScopeProteinTerms *truth,
                        const ScopeProteinTerms *predicted,
                        const double *weights,
                        ScopeThresholds kind,
                        ScopeCurveStep steps[SCOPE_N_THRESHOLDS + 1])
{
  double right[SCOPE_N_THRESHOLDS + 1][SCOPE_N_WEIGHTINGS] = { 0 };
  double wrong[SCOPE_N_THRESHOLDS + 1][SCOPE_N_WEIGHTINGS] = { 0 };
  ScopeTally tallies[SCOPE_N_WEIGHTINGS] = { 0 };
  double thresholds[SCOPE_N_THRESHOLDS];
  ScopeTally *true_sizes = steps[0].change;
  guint n_steps = 1;

  steps[0] = (ScopeCurveStep){ .change[SCOPE_UNWEIGHTED].right = truth->n_terms };
  for (guint i = 0; weights != NULL && i < truth->n_terms; i++)
    true_sizes[SCOPE_WEIGHTED].right += weights[truth->terms[i]];

  list_thresholds (kind, thresholds);
  for (guint i = 0; i < predicted->n_terms; i++)
    {
      guint term = predicted->terms[i];
      guint level = find_level (thresholds, predicted->scores[term]);
      double *bin = truth->scores[term] > 0 ? right[level] : wrong[level];

      bin[SCOPE_UNWEIGHTED]++;
      bin[SCOPE_WEIGHTED] += weights != NULL ? weights[term] : 0;
    }

  for (guint level = SCOPE_N_THRESHOLDS; level > 0; level--)
    {
      if (right[level][SCOPE_UNWEIGHTED] + wrong[level][SCOPE_UNWEIGHTED] == 0)
        continue;

      steps[n_steps].level = level;
      for (ScopeWeighting w = 0; w < SCOPE_N_WEIGHTINGS; w++)
        steps[n_steps].change[w] = advance (&tallies[w], right[level][w], wrong[level][w],
                                            true_sizes[w].right);
      n_steps++;
    }

  return n_steps;
}

static inline void
add_tally (ScopeTally *restrict sum, const ScopeTally *restrict change, double times)
{
  sum->covered += times * change->covered;
  sum->precision += times * change->precision;
  sum->recall += times * change->recall;
  sum->right += times * change->right;
  sum->wrong += times * change->wrong;
}

void
scope_curve_sum_add (ScopeCurveSum *self, const ScopeCurveStep *steps, guint n_steps, guint times)
{
  self->n_proteins += times;
  for (guint i = 0; i < n_steps; i++)
    for (ScopeWeighting w = 0; w < SCOPE_N_WEIGHTINGS; w++)
      add_tally (&self->changes[steps[i].level][w], &steps[i].change[w], times);
}

static ScopeCurvePoint
make_point (guint level, const ScopeTally *tally, double true_size, double n_proteins)
{
  ScopeCurvePoint point = {
    .threshold = level / 100.0,
    .coverage = tally->covered / n_proteins,
    .precision = tally->covered > 0 ? fmin (tally->precision / tally->covered, 1) : 0,
    .recall = fmin (tally->recall / n_proteins, 1),
    .misinformation = tally->wrong / n_proteins,
  };

  if (true_size - tally->right > TIE * true_size)
    point.remaining_uncertainty = (true_size - tally->right) / n_proteins;
  if (point.recall > 0)
    point.f = 2 * point.precision * point.recall / (point.precision + point.recall);
  point.s = hypot (point.remaining_uncertainty, point.misinformation);
  return point;
}

static guint
find_best (const ScopeCurves *curves, ScopeMeasure measure)
{
  const ScopeCurvePoint *points = curves->points[scope_measure_get_weighting (measure)];
  double sign = scope_measure_is_distance (measure) ? -1 : 1;
  guint best = 0;

  for (guint i = 1; i < curves->n_points; i++)
    if (sign * (get_value (&points[i], measure) - get_value (&points[best], measure)) >
        TIE * get_value (&points[best], measure))
      best = i;
  return best;
}

void
scope_curve_sum_finish (const ScopeCurveSum *self, ScopeCurves *curves)
{
  for (ScopeWeighting w = 0; w < SCOPE_N_WEIGHTINGS; w++)
    {
      ScopeTally tally = { 0 };

      for (guint level = SCOPE_N_THRESHOLDS; level > 0; level--)
        {
          add_tally (&tally, &self->changes[level][w], 1);
          curves->points[w][level - 1] = make_point (level, &tally, self->changes[0][w].right,
                                                     self->n_proteins);
        }
    }

  curves->n_points = SCOPE_N_THRESHOLDS;
  while (curves->n_points > 0 &&
         curves->points[SCOPE_UNWEIGHTED][curves->n_points - 1].coverage == 0)
    curves->n_points--;

  for (ScopeMeasure measure = 0; measure < SCOPE_N_MEASURES; measure++)
    curves->best[measure] = find_best (curves, measure);
}
