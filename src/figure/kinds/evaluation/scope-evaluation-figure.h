#pragma once

#include "core/evaluation/scope-bootstrap.h"
#include "core/util/scope-format.h"
#include "figure/scope-kind.h"

/* What the figures of an evaluation have in common: the models in their order for each namespace,
 * the bootstrap, and all that is told of a model. */
#define SCOPE_TYPE_EVALUATION_FIGURE (scope_evaluation_figure_get_type ())
G_DECLARE_DERIVABLE_TYPE (ScopeEvaluationFigure,
                          scope_evaluation_figure,
                          SCOPE,
                          EVALUATION_FIGURE,
                          ScopeFigure)

struct _ScopeEvaluationFigureClass
{
  ScopeFigureClass parent_class;

  gboolean has_intervals;
};

/* Kinds of id. */
enum
{
  SCOPE_RESULT = SCOPE_ROW, /* its index is in `results` */
  SCOPE_MODEL_PAIR,         /* the difference between two models; its index is in `pairs` */
};

/* One model in one namespace. */
typedef struct
{
  guint benchmark;
  guint model;
  const ScopeCurves *curves;
  ScopeConfidenceInterval intervals[SCOPE_N_MEASURES]; /* NAN without a bootstrap */
} ScopeModelResult;

/* One namespace that is shown. */
typedef struct
{
  guint benchmark;
  guint first_result;
  guint n_results; /* at least 1; the best comes first */

  /* The indices of the two results that are compared, or SCOPE_NONE. */
  guint compared[2];
  ScopeConfidenceInterval intervals[SCOPE_N_MEASURES]; /* of the first less the second */
} ScopeModelPair;

typedef struct
{
  const ScopeDataset *dataset;
  GArray *results;  /* of ScopeModelResult */
  GArray *pairs;    /* of ScopeModelPair */
  guint n_measures; /* the weighted ones are there only with weights */
  ScopeMeasure ranked_by;
  guint n_resamples; /* 0 without a bootstrap */
} ScopeModelRanking;

const ScopeModelRanking *scope_evaluation_figure_get_ranking (gpointer self);

static inline ScopeModelResult *
scope_model_ranking_get_result (const ScopeModelRanking *self, guint index)
{
  return &g_array_index (self->results, ScopeModelResult, index);
}

static inline ScopeModelPair *
scope_model_ranking_get_pair (const ScopeModelRanking *self, guint index)
{
  return &g_array_index (self->pairs, ScopeModelPair, index);
}

/* The name of a result's model. */
const char *scope_model_ranking_get_name (const ScopeModelRanking *self, guint result);

/* These two are for a pair that compares two models. */
double scope_model_ranking_get_difference (const ScopeModelRanking *self,
                                           const ScopeModelPair *pair,
                                           ScopeMeasure measure);
char *scope_model_ranking_dup_comparison (const ScopeModelRanking *self,
                                          const ScopeModelPair *pair);

/* scope-evaluation-report.c */

/* Translated. */
const char *scope_measure_get_title (ScopeMeasure measure);
ScopeNumber scope_measure_format (ScopeMeasure measure, double value);

/* "0.41 to 0.47" */
char *scope_measure_dup_interval (ScopeMeasure measure, ScopeConfidenceInterval interval);

/* "0.44", or with a bootstrap "0.44 (0.41 to 0.47)". */
char *
scope_measure_dup_estimate (ScopeMeasure measure, double value, ScopeConfidenceInterval interval);

/* "Molecular function" for molecular_function; and the same with its number of proteins. */
char *scope_benchmark_dup_title (const ScopeBenchmark *benchmark);
char *scope_benchmark_dup_heading (const ScopeBenchmark *benchmark);

/* Appends the sentences on the method that all these figures share. */
void scope_evaluation_figure_write_method (gpointer self, GString *caption);

/* Fills in the functions that tell of the figure. */
void scope_evaluation_figure_class_add_reports (ScopeFigureClass *klass);

/* scope-evaluation-rows.c */

/* A row for each result, with its measures; or only with its model and its namespace. */
void scope_evaluation_figure_list_rows (ScopeFigure *figure, ScopeRows *rows);
void scope_evaluation_figure_list_models (ScopeFigure *figure, ScopeRows *rows);

void scope_evaluation_figure_write_json (ScopeFigure *figure, JsonObject *report);

/* scope-evaluation-kinds.c */

typedef enum
{
  SCOPE_CURVES_AS_IN_CAFA, /* precision and recall are plain, and the distance is weighted */
  SCOPE_CURVES_UNWEIGHTED,
  SCOPE_CURVES_WEIGHTED,
} ScopeCurveWeighting;

#define SCOPE_TYPE_EVALUATION_SETTINGS (scope_evaluation_settings_get_type ())
G_DECLARE_FINAL_TYPE (ScopeEvaluationSettings,
                      scope_evaluation_settings,
                      SCOPE,
                      EVALUATION_SETTINGS,
                      ScopeSettings)

#define SCOPE_TYPE_RANKING_FIGURE (scope_ranking_figure_get_type ())
G_DECLARE_FINAL_TYPE (ScopeRankingFigure,
                      scope_ranking_figure,
                      SCOPE,
                      RANKING_FIGURE,
                      ScopeEvaluationFigure)

#define SCOPE_TYPE_CURVE_PLOTS (scope_curve_plots_get_type ())
G_DECLARE_FINAL_TYPE (ScopeCurvePlots, scope_curve_plots, SCOPE, CURVE_PLOTS, ScopeEvaluationFigure)

#define SCOPE_TYPE_MEASURE_TABLE (scope_measure_table_get_type ())
G_DECLARE_FINAL_TYPE (ScopeMeasureTable,
                      scope_measure_table,
                      SCOPE,
                      MEASURE_TABLE,
                      ScopeEvaluationFigure)

extern const ScopeKind scope_evaluate_kind;
extern const ScopeKind scope_curves_kind;
extern const ScopeKind scope_measures_kind;
