#pragma once

#include "core/evaluation/scope-evaluation.h"

/* The measures of an evaluation on resamples of each benchmark's proteins, drawn with replacement
 * (Efron 1979). Each resample finds its own best thresholds. All models get the same resamples, so
 * their differences are paired. */
typedef struct _ScopeBootstrap ScopeBootstrap;

/* Below either of these, an interval is too narrow. With 5 proteins, that of the difference of two
 * equal models misses 0 in 15% of random cases, and not in 5%. */
#define SCOPE_FEWEST_RESAMPLED_PROTEINS 20U
#define SCOPE_FEWEST_RESAMPLES 200U

typedef struct
{
  guint n_resamples; /* at least 1 */
  guint32 seed;
  ScopeThresholds thresholds;
} ScopeBootstrapOptions;

/* The middle 95% of the resamples. */
typedef struct
{
  double low;
  double high;
} ScopeConfidenceInterval;

/* The places of a benchmark's proteins, in the order in which they are drawn. It goes by how the
 * models do on them, so that no interval depends on their names or on the order of the files. */
guint *scope_bootstrap_order_proteins (const ScopeEvaluation *evaluation,
                                       guint benchmark,
                                       ScopeProgress *progress);

/* O(resamples × proteins × thresholds) for each model. Fails only if it is cancelled. */
ScopeBootstrap *scope_bootstrap_new (const ScopeEvaluation *evaluation,
                                     ScopeBootstrapOptions options,
                                     ScopeProgress *progress,
                                     GError **error);
ScopeBootstrap *scope_bootstrap_ref (ScopeBootstrap *self);
void scope_bootstrap_unref (ScopeBootstrap *self);

/* Of a model's measure, less that of another model unless that is SCOPE_NONE. */
ScopeConfidenceInterval scope_bootstrap_get_interval (const ScopeBootstrap *self,
                                                      guint benchmark,
                                                      ScopeMeasure measure,
                                                      guint model,
                                                      guint other);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScopeBootstrap, scope_bootstrap_unref)
