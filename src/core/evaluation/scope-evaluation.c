#include "core/evaluation/scope-evaluation.h"

#include <glib/gi18n.h>
#include <math.h>

#include "core/evaluation/scope-term-frequencies.h"
#include "core/evaluation/scope-term-ranking.h"
#include "core/util/scope-parallel.h"

ScopeProteinCase
scope_protein_case_make (const ScopeEvaluation *evaluation)
{
  return (ScopeProteinCase){ scope_protein_terms_make (evaluation->hierarchy),
                             scope_protein_terms_make (evaluation->hierarchy),
                             scope_protein_terms_make (evaluation->hierarchy) };
}

void
scope_protein_case_clear (ScopeProteinCase *self)
{
  scope_protein_terms_clear (&self->truth);
  scope_protein_terms_clear (&self->predicted);
  scope_protein_terms_clear (&self->known);
}

static void
load_truth (ScopeProteinCase *self,
            const ScopeEvaluation *evaluation,
            guint protein,
            guint namespace)
{
  scope_protein_terms_load (&self->known, &evaluation->known, protein, namespace, NULL);
  scope_protein_terms_load (&self->truth, &evaluation->truth, protein, namespace, &self->known);
}

void
scope_protein_case_load (ScopeProteinCase *self,
                         const ScopeEvaluation *evaluation,
                         guint model,
                         guint benchmark,
                         guint index)
{
  guint protein = g_array_index (evaluation->benchmarks[benchmark].proteins, guint, index);
  guint namespace = evaluation->benchmarks[benchmark].namespace;

  load_truth (self, evaluation, protein, namespace);
  scope_protein_terms_load (&self->predicted, &evaluation->models[model].assignments, protein,
                            namespace, &self->known);
}

static void
count_terms (const ScopeProteinTerms *protein, guint *counts)
{
  for (guint i = 0; i < protein->n_terms; i++)
    counts[protein->terms[i]]++;
}

static void
find_benchmarks (ScopeEvaluation *self, ScopeProgress *progress)
{
  guint n_namespaces = scope_names_get_count (self->hierarchy->namespaces);
  guint n_proteins = scope_names_get_count (self->truth.pairs->proteins);
  g_auto (ScopeProteinCase) one = scope_protein_case_make (self);

  self->benchmarks = g_new0 (ScopeBenchmark, n_namespaces + 1);
  self->n_benchmarks = 0;
  self->n_positives = g_new0 (guint, self->hierarchy->n_entities);
  self->n_known = g_new0 (guint, self->hierarchy->n_entities);

  for (guint namespace = 0; namespace < n_namespaces; namespace ++)
    {
      g_autoptr (GArray) proteins = g_array_new (FALSE, FALSE, sizeof (guint));

      for (guint protein = 0; protein < n_proteins && scope_progress_check (progress, NULL);
           protein++)
        {
          load_truth (&one, self, protein, namespace);
          if (one.truth.n_terms == 0)
            continue;

          g_array_append_val (proteins, protein);
          count_terms (&one.truth, self->n_positives);
          count_terms (&one.known, self->n_known);
        }

      if (proteins->len > 0)
        self->benchmarks[self->n_benchmarks++] =
            (ScopeBenchmark){ namespace, scope_names_get (self->hierarchy->namespaces, namespace),
                              g_steal_pointer (&proteins) };
    }
}

static void
choose_weights (ScopeEvaluation *self, const ScopeEvaluationInputs *inputs)
{
  guint n_entities = self->hierarchy->n_entities;

  if (inputs->weights != NULL)
    {
      self->weights = g_new0 (double, n_entities);
      for (guint term = 0; term < n_entities; term++)
        if (isfinite (inputs->weights[term]) && inputs->weights[term] > 0)
          self->weights[term] = inputs->weights[term];
    }
  else if (inputs->computes_accretion)
    {
      self->accretion_source = inputs->annotations != NULL ? SCOPE_ACCRETION_OF_ANNOTATIONS
                                                           : SCOPE_ACCRETION_OF_TRUTH;
      self->weights = scope_find_information_accretion (self->hierarchy, inputs->annotations != NULL
                                                                             ? inputs->annotations
                                                                             : inputs->truth);
    }
}

static double *
new_missing_values (guint n)
{
  double *values = g_new (double, n);

  for (guint i = 0; i < n; i++)
    values[i] = NAN;
  return values;
}

static void
add_model (ScopeEvaluation *self, ScopeAssignments assignments)
{
  ScopeModel *model = &self->models[self->n_models++];

  model->assignments = assignments;
  model->curves = g_malloc0_n (self->n_benchmarks + 1, sizeof *model->curves);
  model->auc = new_missing_values (self->hierarchy->n_entities);
  model->f1 = new_missing_values (self->hierarchy->n_entities);
}

typedef struct
{
  ScopeEvaluation *evaluation;
  ScopeProgress *progress;
  double n_steps;
  int n_done; /* atomic */
} Work;

/* Returns FALSE once the work is cancelled. */
static gboolean
step (Work *work)
{
  return scope_progress_update (work->progress, g_atomic_int_add (&work->n_done, 1) / work->n_steps,
                                NULL);
}

/* One model in one namespace. No two calls write to one place. */
static void
assess (guint index, gpointer data)
{
  Work *work = data;
  const ScopeEvaluation *self = work->evaluation;
  guint m = index % self->n_models;
  guint b = index / self->n_models;
  const ScopeBenchmark *benchmark = &self->benchmarks[b];
  const ScopeModel *model = &self->models[m];
  g_auto (ScopeProteinCase) one = scope_protein_case_make (self);
  g_autoptr (ScopeTermRanking) ranking =
      scope_term_ranking_new (self->hierarchy, benchmark->namespace, self->n_positives);
  ScopeCurveSum sums[SCOPE_N_THRESHOLD_KINDS] = { 0 };
  ScopeCurveStep steps[SCOPE_N_THRESHOLDS + 1];

  for (guint i = 0; i < benchmark->proteins->len && step (work); i++)
    {
      scope_protein_case_load (&one, self, m, b, i);
      scope_term_ranking_add_positives (ranking, &one.truth, &one.predicted);
      for (ScopeThresholds kind = 0; kind < SCOPE_N_THRESHOLD_KINDS; kind++)
        {
          guint n_steps = scope_curve_find_steps (&one.truth, &one.predicted, self->weights, kind,
                                                  steps);

          scope_curve_sum_add (&sums[kind], steps, n_steps, 1);
        }
    }

  for (guint i = 0; i < benchmark->proteins->len && step (work); i++)
    {
      scope_protein_case_load (&one, self, m, b, i);
      scope_term_ranking_add_negatives (ranking, &one.truth, &one.predicted);
    }

  if (!scope_progress_check (work->progress, NULL))
    return;

  for (ScopeThresholds kind = 0; kind < SCOPE_N_THRESHOLD_KINDS; kind++)
    scope_curve_sum_finish (&sums[kind], &model->curves[b][kind]);
  for (guint term = 0; term < self->hierarchy->n_entities; term++)
    if (self->hierarchy->namespace_of[term] == benchmark->namespace && self->n_positives[term] > 0)
      scope_term_ranking_measure (ranking, term,
                                  benchmark->proteins->len - self->n_positives[term] -
                                      self->n_known[term],
                                  &model->auc[term], &model->f1[term]);
}

ScopeEvaluation *
scope_evaluation_new (const ScopeEvaluationInputs *inputs, ScopeProgress *progress, GError **error)
{
  g_autoptr (ScopeEvaluation) self = g_atomic_rc_box_new0 (ScopeEvaluation);
  Work work = { self, progress };

  scope_progress_begin (progress, _ ("Evaluating the predictions"));
  self->hierarchy = scope_hierarchy_new (inputs->ontology);
  self->truth = scope_assignments_make (inputs->truth, self->hierarchy, inputs->truth);
  if (inputs->leaves_out_known && inputs->annotations != NULL)
    self->known = scope_assignments_make (inputs->annotations, self->hierarchy, inputs->truth);
  choose_weights (self, inputs);
  find_benchmarks (self, progress);

  self->positives_column = g_new (double, self->hierarchy->n_entities);
  for (guint term = 0; term < self->hierarchy->n_entities; term++)
    self->positives_column[term] = self->n_positives[term] > 0 ? (double) self->n_positives[term]
                                                               : NAN;

  self->models = g_new0 (ScopeModel, inputs->models->len + 1);
  for (guint m = 0; m < inputs->models->len; m++)
    add_model (self,
               scope_assignments_make (inputs->models->pdata[m], self->hierarchy, inputs->truth));

  self->has_naive_model = inputs->adds_naive_model && inputs->annotations != NULL;
  if (self->has_naive_model)
    add_model (self, scope_make_naive_model (self->hierarchy, inputs->annotations, inputs->truth));

  for (guint b = 0; b < self->n_benchmarks; b++)
    work.n_steps += 2.0 * self->n_models * self->benchmarks[b].proteins->len;
  scope_parallel_for (self->n_models * self->n_benchmarks, assess, &work);
  return scope_progress_check (progress, error) ? g_steal_pointer (&self) : NULL;
}

ScopeEvaluation *
scope_evaluation_ref (ScopeEvaluation *self)
{
  return g_atomic_rc_box_acquire (self);
}

static void
clear_evaluation (gpointer data)
{
  ScopeEvaluation *self = data;

  for (guint m = 0; m < self->n_models; m++)
    {
      scope_assignments_clear (&self->models[m].assignments);
      g_free (self->models[m].curves);
      g_free (self->models[m].auc);
      g_free (self->models[m].f1);
    }

  for (guint b = 0; b < self->n_benchmarks; b++)
    g_array_unref (self->benchmarks[b].proteins);

  g_free (self->models);
  g_free (self->benchmarks);
  g_free (self->n_positives);
  g_free (self->n_known);
  g_free (self->positives_column);
  g_free (self->weights);
  scope_assignments_clear (&self->truth);
  scope_assignments_clear (&self->known);
  scope_hierarchy_free (self->hierarchy);
}

void
scope_evaluation_unref (ScopeEvaluation *self)
{
  g_atomic_rc_box_release_full (self, clear_evaluation);
}

guint
scope_evaluation_find_benchmark (const ScopeEvaluation *self, guint term)
{
  g_return_val_if_fail (term < self->hierarchy->n_entities, SCOPE_NONE);

  for (guint b = 0; b < self->n_benchmarks; b++)
    if (self->benchmarks[b].namespace == self->hierarchy->namespace_of[term])
      return b;
  return SCOPE_NONE;
}

/* Whether a protein has any of the flagged terms with at least this score. */
static gboolean
has_any (const ScopeAssignments *assignments, guint protein, const gboolean *flags, double least)
{
  ScopePairCursor cursor = scope_assignments_get_pairs (assignments, protein);
  guint number;
  double score;

  while (scope_pair_cursor_next (&cursor, &number, &score))
    if (score >= least && assignments->terms[number] != SCOPE_NONE &&
        flags[assignments->terms[number]])
      return TRUE;
  return FALSE;
}

void
scope_evaluation_list_outcomes (const ScopeEvaluation *self,
                                guint model,
                                guint term,
                                double threshold,
                                GPtrArray *const lists[SCOPE_N_OUTCOMES])
{
  guint benchmark = scope_evaluation_find_benchmark (self, term);
  g_autofree gboolean *below = NULL;

  g_return_if_fail (model < self->n_models && benchmark != SCOPE_NONE);

  below = g_new0 (gboolean, self->hierarchy->n_entities);
  below[term] = TRUE;
  scope_digraph_spread (self->hierarchy->graph, SCOPE_DOWN, G_MAXUINT, below);

  for (guint i = 0; i < self->benchmarks[benchmark].proteins->len; i++)
    {
      guint protein = g_array_index (self->benchmarks[benchmark].proteins, guint, i);
      gpointer name = (gpointer) scope_names_get (self->truth.pairs->proteins, protein);
      gboolean is_named = has_any (&self->models[model].assignments, protein, below, threshold);

      if (has_any (&self->known, protein, below, 1))
        continue;
      if (has_any (&self->truth, protein, below, 1))
        g_ptr_array_add (lists[is_named ? SCOPE_OUTCOME_RIGHT : SCOPE_OUTCOME_MISSED], name);
      else if (is_named)
        g_ptr_array_add (lists[SCOPE_OUTCOME_WRONG], name);
    }
}
