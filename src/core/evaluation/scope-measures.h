#pragma once

#include "core/evaluation/scope-propagation.h"

/* The protein-centric measures of CAFA (Radivojac et al. 2013; Clark and Radivojac 2013), at the
 * thresholds from 0.01 to 0.99. */

#define SCOPE_N_THRESHOLDS 99

typedef enum
{
  SCOPE_THRESHOLDS_DECIMAL,
  SCOPE_THRESHOLDS_CAFA_EVALUATOR, /* 0.01 + i × 0.01 in floating point, as that tool has them */
  SCOPE_N_THRESHOLD_KINDS,
} ScopeThresholds;

typedef enum
{
  SCOPE_UNWEIGHTED,
  SCOPE_WEIGHTED, /* each term counts its information accretion */
  SCOPE_N_WEIGHTINGS,
} ScopeWeighting;

typedef enum
{
  SCOPE_MEASURE_F_MAX,
  SCOPE_MEASURE_S_MIN,
  SCOPE_MEASURE_WEIGHTED_F_MAX,
  SCOPE_MEASURE_WEIGHTED_S_MIN,
  SCOPE_N_MEASURES,
} ScopeMeasure;

static inline ScopeWeighting
scope_measure_get_weighting (ScopeMeasure measure)
{
  return measure >= SCOPE_MEASURE_WEIGHTED_F_MAX ? SCOPE_WEIGHTED : SCOPE_UNWEIGHTED;
}

/* Whether it is an Smin, of which the lowest is best. */
static inline gboolean
scope_measure_is_distance (ScopeMeasure measure)
{
  return measure == SCOPE_MEASURE_S_MIN || measure == SCOPE_MEASURE_WEIGHTED_S_MIN;
}

typedef struct
{
  double threshold; /* as a decimal */
  double coverage;
  double precision;
  double recall;
  double f;
  double remaining_uncertainty;
  double misinformation;
  double s;
} ScopeCurvePoint;

/* One model in one namespace. */
typedef struct
{
  ScopeCurvePoint points[SCOPE_N_WEIGHTINGS][SCOPE_N_THRESHOLDS];
  guint n_points;               /* the thresholds that some score reaches, which may be none */
  guint best[SCOPE_N_MEASURES]; /* the point of each; the lowest threshold wins a tie */
} ScopeCurves;

const ScopeCurvePoint *scope_curves_get_best (const ScopeCurves *self, ScopeMeasure measure);
double scope_curves_get_value (const ScopeCurves *self, ScopeMeasure measure);

/* What is summed over the proteins. */
typedef struct
{
  double covered;
  double precision;
  double recall;
  double right;
  double wrong;
} ScopeTally;

/* What one protein adds to the tallies from a threshold downwards. Curves are sums of such steps,
 * so a resample of the proteins only has to add them up again. */
typedef struct
{
  guint level; /* how many thresholds are reached; at 0, `right` has the size of the truth */
  ScopeTally change[SCOPE_N_WEIGHTINGS];
} ScopeCurveStep;

/* Writes a protein's steps, and returns how many there are. The weights are by entity, or NULL. */
guint scope_curve_find_steps (const ScopeProteinTerms *truth,
                              const ScopeProteinTerms *predicted,
                              const double *weights,
                              ScopeThresholds kind,
                              ScopeCurveStep steps[SCOPE_N_THRESHOLDS + 1]);

/* It starts as { 0 }. */
typedef struct
{
  ScopeTally changes[SCOPE_N_THRESHOLDS + 1][SCOPE_N_WEIGHTINGS];
  double n_proteins;
} ScopeCurveSum;

/* Counts a protein so many times. */
void
scope_curve_sum_add (ScopeCurveSum *self, const ScopeCurveStep *steps, guint n_steps, guint times);

/* At least one protein must have been counted. */
void scope_curve_sum_finish (const ScopeCurveSum *self, ScopeCurves *curves);
