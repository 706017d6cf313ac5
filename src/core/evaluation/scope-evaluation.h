#pragma once

#include "core/evaluation/scope-measures.h"
#include "core/util/scope-progress.h"

/* Function predictors held against a ground truth, as in CAFA: each namespace alone, on the
 * proteins that have a true term in it. Once it is made it never changes. */

typedef enum
{
  SCOPE_ACCRETION_GIVEN, /* or there is none */
  SCOPE_ACCRETION_OF_ANNOTATIONS,
  SCOPE_ACCRETION_OF_TRUTH,
} ScopeAccretionSource;

/* All is borrowed, and the ontology must outlive the evaluation. */
typedef struct
{
  const ScopeOntology *ontology;
  ScopePredictions *truth;
  GPtrArray *models;     /* of ScopePredictions */
  const double *weights; /* by entity, or NULL; one that is negative or not finite counts as 0 */

  /* What was known before, or NULL. The first two switches need it. The last computes weights if
   * none are given, and takes the truth if nothing was known. */
  ScopePredictions *annotations;
  gboolean adds_naive_model;
  gboolean leaves_out_known;
  gboolean computes_accretion;
} ScopeEvaluationInputs;

/* A namespace in which some protein has a true term. */
typedef struct
{
  guint namespace; /* in the hierarchy */
  const char *name;
  GArray *proteins; /* of guint: their numbers in the truth */
} ScopeBenchmark;

typedef struct
{
  ScopeAssignments assignments;
  ScopeCurves (*curves)[SCOPE_N_THRESHOLD_KINDS]; /* for each benchmark */

  /* By entity; NAN for a term without a positive. */
  double *auc;
  double *f1;
} ScopeModel;

typedef struct
{
  ScopeHierarchy *hierarchy;
  ScopeAssignments truth;
  ScopeAssignments known; /* the terms that are left out for each protein, if any are */
  double *weights;        /* by entity, or NULL */
  ScopeAccretionSource accretion_source;

  ScopeBenchmark *benchmarks;
  guint n_benchmarks;
  guint *n_positives; /* by entity */
  guint *n_known;
  double *positives_column; /* the same as n_positives, but NAN where there are none */

  ScopeModel *models; /* in the order given, and then the Naive one if there is one */
  guint n_models;
  gboolean has_naive_model;
} ScopeEvaluation;

/* Linear in the pairs that the files come to with their ancestors. Besides the result, it takes
 * memory only for the truth. Fails only if it is cancelled. */
ScopeEvaluation *
scope_evaluation_new (const ScopeEvaluationInputs *inputs, ScopeProgress *progress, GError **error);
ScopeEvaluation *scope_evaluation_ref (ScopeEvaluation *self);
void scope_evaluation_unref (ScopeEvaluation *self);

/* All but the Naive one. */
static inline guint
scope_evaluation_count_given_models (const ScopeEvaluation *self)
{
  return self->has_naive_model ? self->n_models - 1 : self->n_models;
}

static inline gboolean
scope_evaluation_is_naive (const ScopeEvaluation *self, guint model)
{
  return model == scope_evaluation_count_given_models (self);
}

/* SCOPE_NONE if the term's namespace has no benchmark. */
guint scope_evaluation_find_benchmark (const ScopeEvaluation *self, guint term);

typedef enum
{
  SCOPE_OUTCOME_RIGHT,
  SCOPE_OUTCOME_MISSED,
  SCOPE_OUTCOME_WRONG,
  SCOPE_N_OUTCOMES,
} ScopeOutcome;

/* Adds the borrowed name of each protein that has the term, or is given it at a threshold, to the
 * list for its outcome. The term must have a benchmark. O(the model's pairs). */
void scope_evaluation_list_outcomes (const ScopeEvaluation *self,
                                     guint model,
                                     guint term,
                                     double threshold,
                                     GPtrArray *const lists[SCOPE_N_OUTCOMES]);

/* What is true and what one model says, for one protein after another. */
typedef struct
{
  ScopeProteinTerms truth;
  ScopeProteinTerms predicted;
  ScopeProteinTerms known;
} ScopeProteinCase;

ScopeProteinCase scope_protein_case_make (const ScopeEvaluation *evaluation);
void scope_protein_case_clear (ScopeProteinCase *self);

/* The index is among the benchmark's proteins. */
void scope_protein_case_load (ScopeProteinCase *self,
                              const ScopeEvaluation *evaluation,
                              guint model,
                              guint benchmark,
                              guint index);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScopeEvaluation, scope_evaluation_unref)
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (ScopeProteinCase, scope_protein_case_clear)
