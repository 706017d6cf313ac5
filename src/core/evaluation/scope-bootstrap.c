#include "core/evaluation/scope-bootstrap.h"

#include <glib/gi18n.h>
#include <math.h>

#include "core/statistics/scope-statistics.h"
#include "core/util/scope-parallel.h"

#define TAIL 0.025

/* So many resamples share one pass through the proteins' steps, which are too many for a cache. */
#define BATCH 16

struct _ScopeBootstrap
{
  ScopeBootstrapOptions options;
  guint n_benchmarks;
  guint n_models;
  double *values; /* by benchmark, model, measure and resample */
};

static double *
get_values (const ScopeBootstrap *self, guint benchmark, guint model, ScopeMeasure measure)
{
  gsize series = ((gsize) benchmark * self->n_models + model) * SCOPE_N_MEASURES + measure;

  return self->values + series * self->options.n_resamples;
}

typedef struct
{
  ScopeBootstrap *bootstrap;
  const ScopeEvaluation *evaluation;
  ScopeProgress *progress;
  GPtrArray *orders; /* for each benchmark, the order in which its proteins are drawn */
  int n_done;        /* atomic; of resamples */
} Work;

/* A number that stands for how a model does on a protein. Sums of weights are rounded, as their
 * last digits depend on the order of the terms. */
static guint32
hash_steps (const ScopeCurveStep *steps, guint n_steps)
{
  guint64 hash = 0;

  for (const ScopeCurveStep *step = steps; step < steps + n_steps; step++)
    for (const ScopeTally *tally = step->change; tally < step->change + SCOPE_N_WEIGHTINGS; tally++)
      {
        const double parts[] = { step->level, tally->right, tally->wrong };

        for (guint i = 0; i < G_N_ELEMENTS (parts); i++)
          hash = (hash + (guint64) llrint (fmod (parts[i], 1e9) * 1024) + 1) *
                 G_GUINT64_CONSTANT (0x9e3779b97f4a7c15);
      }

  return hash >> 32;
}

guint *
scope_bootstrap_order_proteins (const ScopeEvaluation *evaluation,
                                guint benchmark,
                                ScopeProgress *progress)
{
  guint n_proteins = evaluation->benchmarks[benchmark].proteins->len;
  g_auto (ScopeProteinCase) one = scope_protein_case_make (evaluation);
  g_autofree double *keys = g_new0 (double, n_proteins + 1);
  guint *order = scope_indices_new (n_proteins);
  ScopeCurveStep steps[SCOPE_N_THRESHOLDS + 1];

  for (guint model = 0; model < evaluation->n_models; model++)
    for (guint i = 0; i < n_proteins && scope_progress_check (progress, NULL); i++)
      {
        scope_protein_case_load (&one, evaluation, model, benchmark, i);
        keys[i] += hash_steps (steps, scope_curve_find_steps (&one.truth, &one.predicted,
                                                              evaluation->weights,
                                                              SCOPE_THRESHOLDS_DECIMAL, steps));
      }

  scope_indices_sort (order, n_proteins, scope_indices_compare_keys, keys);
  return order;
}

static void
order_proteins (guint benchmark, gpointer data)
{
  Work *work = data;

  work->orders->pdata[benchmark] = scope_bootstrap_order_proteins (work->evaluation, benchmark,
                                                                   work->progress);
}

/* Returns where each protein's steps start, and then their end. */
static guint *
gather_steps (const Work *work, guint model, guint benchmark, GArray *steps)
{
  guint n_proteins = work->evaluation->benchmarks[benchmark].proteins->len;
  g_auto (ScopeProteinCase) one = scope_protein_case_make (work->evaluation);
  const guint *order = work->orders->pdata[benchmark];
  guint *starts = g_new0 (guint, n_proteins + 1);
  ScopeCurveStep own[SCOPE_N_THRESHOLDS + 1];

  for (guint i = 0; i < n_proteins && scope_progress_check (work->progress, NULL); i++)
    {
      guint n_steps;

      scope_protein_case_load (&one, work->evaluation, model, benchmark, order[i]);
      n_steps = scope_curve_find_steps (&one.truth, &one.predicted, work->evaluation->weights,
                                        work->bootstrap->options.thresholds, own);
      starts[i + 1] = g_array_append_vals (steps, own, n_steps)->len;
    }

  return starts;
}

/* Draws the next resamples, and sums the steps of each. */
static ScopeCurveSum *
sum_batch (const GArray *steps, const guint *starts, guint n_proteins, GRand *rand)
{
  ScopeCurveSum *sums = g_new0 (ScopeCurveSum, BATCH);
  g_autofree guint *times = g_new0 (guint, (gsize) n_proteins * BATCH);

  for (guint r = 0; r < BATCH; r++)
    for (guint i = 0; i < n_proteins; i++)
      times[(gsize) scope_random_index (rand, n_proteins) * BATCH + r]++;

  for (gsize i = 0; i < n_proteins; i++)
    for (guint r = 0; r < BATCH; r++)
      if (times[i * BATCH + r] > 0)
        scope_curve_sum_add (&sums[r], &g_array_index (steps, ScopeCurveStep, starts[i]),
                             starts[i + 1] - starts[i], times[i * BATCH + r]);
  return sums;
}

static void
resample (guint index, gpointer data)
{
  Work *work = data;
  const ScopeBootstrap *self = work->bootstrap;
  guint model = index % self->n_models;
  guint benchmark = index / self->n_models;
  guint n_resamples = self->options.n_resamples;
  double n_in_all = (double) n_resamples * self->n_models * self->n_benchmarks;
  g_autoptr (GRand) rand = g_rand_new_with_seed (self->options.seed);
  g_autoptr (GArray) steps = g_array_new (FALSE, FALSE, sizeof (ScopeCurveStep));
  g_autofree guint *starts = gather_steps (work, model, benchmark, steps);

  for (guint first = 0; first < n_resamples && scope_progress_check (work->progress, NULL);
       first += BATCH)
    {
      g_autofree ScopeCurveSum *sums =
          sum_batch (steps, starts, work->evaluation->benchmarks[benchmark].proteins->len, rand);

      for (guint r = first; r < MIN (first + BATCH, n_resamples); r++)
        {
          ScopeCurves curves;

          scope_curve_sum_finish (&sums[r - first], &curves);
          for (ScopeMeasure measure = 0; measure < SCOPE_N_MEASURES; measure++)
            get_values (self, benchmark, model, measure)[r] = scope_curves_get_value (&curves,
                                                                                      measure);
          scope_progress_update (work->progress, g_atomic_int_add (&work->n_done, 1) / n_in_all,
                                 NULL);
        }
    }
}

ScopeBootstrap *
scope_bootstrap_new (const ScopeEvaluation *evaluation,
                     ScopeBootstrapOptions options,
                     ScopeProgress *progress,
                     GError **error)
{
  g_autoptr (ScopeBootstrap) self = g_atomic_rc_box_new0 (ScopeBootstrap);
  guint n_results = evaluation->n_benchmarks * evaluation->n_models;
  g_autoptr (GPtrArray) orders = g_ptr_array_new_with_free_func (g_free);
  Work work = { self, evaluation, progress, orders };

  *self = (ScopeBootstrap){ options, evaluation->n_benchmarks, evaluation->n_models,
                            g_new0 (double,
                                    (gsize) n_results *SCOPE_N_MEASURES *options.n_resamples) };

  scope_progress_begin (progress, _ ("Resampling the proteins"));
  g_ptr_array_set_size (orders, (int) evaluation->n_benchmarks);
  scope_parallel_for (evaluation->n_benchmarks, order_proteins, &work);
  scope_parallel_for (n_results, resample, &work);
  return scope_progress_check (progress, error) ? g_steal_pointer (&self) : NULL;
}

ScopeBootstrap *
scope_bootstrap_ref (ScopeBootstrap *self)
{
  return g_atomic_rc_box_acquire (self);
}

static void
clear_bootstrap (gpointer data)
{
  g_free (((ScopeBootstrap *) data)->values);
}

void
scope_bootstrap_unref (ScopeBootstrap *self)
{
  g_atomic_rc_box_release_full (self, clear_bootstrap);
}

ScopeConfidenceInterval
scope_bootstrap_get_interval (const ScopeBootstrap *self,
                              guint benchmark,
                              ScopeMeasure measure,
                              guint model,
                              guint other)
{
  guint n = self->options.n_resamples;
  g_autofree double *values = NULL;

  g_return_val_if_fail (benchmark < self->n_benchmarks && model < self->n_models,
                        (ScopeConfidenceInterval){ 0 });

  values = g_memdup2 (get_values (self, benchmark, model, measure), n * sizeof *values);
  for (guint r = 0; other < self->n_models && r < n; r++)
    values[r] -= get_values (self, benchmark, other, measure)[r];

  scope_sort_numbers (values, n);
  return (ScopeConfidenceInterval){ scope_quantile (values, n, TAIL),
                                    scope_quantile (values, n, 1 - TAIL) };
}
