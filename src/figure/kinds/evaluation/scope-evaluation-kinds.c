/* The ranking, the curves and the table of an evaluation, which share their settings. */

#include "figure/kinds/evaluation/scope-evaluation-figure.h"

#include <glib/gi18n.h>

#define USUAL_RESAMPLES 1000
#define MOST_RESAMPLES 100000

struct _ScopeEvaluationSettings
{
  ScopeSettings parent_instance;
};

G_DEFINE_FINAL_TYPE (ScopeEvaluationSettings, scope_evaluation_settings, SCOPE_TYPE_SETTINGS)

static const GEnumValue measures[] = {
  { SCOPE_MEASURE_F_MAX, N_ ("Fmax"), "f-max" },
  { SCOPE_MEASURE_S_MIN, N_ ("Smin"), "s-min" },
  { SCOPE_MEASURE_WEIGHTED_F_MAX, N_ ("Weighted Fmax"), "weighted-f-max" },
  { SCOPE_MEASURE_WEIGHTED_S_MIN, N_ ("Weighted Smin"), "weighted-s-min" },
  { 0 },
};

static const GEnumValue weightings[] = {
  { SCOPE_CURVES_AS_IN_CAFA, N_ ("As in CAFA"), "cafa" },
  { SCOPE_CURVES_UNWEIGHTED, N_ ("Neither curve"), "none" },
  { SCOPE_CURVES_WEIGHTED, N_ ("Both curves"), "both" },
  { 0 },
};

static const GEnumValue thresholds[] = {
  { SCOPE_THRESHOLDS_DECIMAL, N_ ("Exact decimals"), "decimal" },
  { SCOPE_THRESHOLDS_CAFA_EVALUATOR, N_ ("CAFA-evaluator"), "cafa-evaluator" },
  { 0 },
};

static const ScopeSetting setting_table[] = {
  { "namespace", SCOPE_SETTING_TEXT, N_ ("Namespace"), N_ ("Show only this namespace"),
    N_ ("NAMESPACE") },
  { "rank-by", SCOPE_SETTING_CHOICE, N_ ("Rank by"), N_ ("The measure that orders the models"),
    .choices = measures },
  { "first-model", SCOPE_SETTING_TEXT, N_ ("Compare"),
    N_ ("The first of two models whose difference is given; at first, the best"), N_ ("MODEL") },
  { "second-model", SCOPE_SETTING_TEXT, N_ ("With"),
    N_ ("The model that it is compared with; at first, the best of the others"), N_ ("MODEL") },
  { "weighting", SCOPE_SETTING_CHOICE, N_ ("Weighting"),
    N_ ("Which curves are weighted; CAFA weights only misinformation and remaining uncertainty"),
    .choices = weightings },
  { "bootstrap", SCOPE_SETTING_INTEGER, N_ ("Resamples"),
    N_ ("How often the proteins are resampled for the confidence "
        "intervals; 0 for none"),
    .range = { 0, MOST_RESAMPLES }, .usual = USUAL_RESAMPLES,
    .steps = { USUAL_RESAMPLES, USUAL_RESAMPLES }, .flags = SCOPE_SETTING_LIMIT },
  { "seed", SCOPE_SETTING_INTEGER, N_ ("Seed"), N_ ("The seed of the resamples"),
    .range = { 0, G_MAXINT }, .usual = 1 },
  { "thresholds", SCOPE_SETTING_CHOICE, N_ ("Thresholds"),
    N_ ("Exact hundredths, or those of CAFA-evaluator, which some scores of two decimals miss"),
    .choices = thresholds },
  { NULL },
};

static void
scope_evaluation_settings_class_init (ScopeEvaluationSettingsClass *klass)
{
  scope_settings_class_install (klass, setting_table);
}

static void
scope_evaluation_settings_init (ScopeEvaluationSettings *self)
{
}

static GPtrArray *
list_namespaces (const ScopeDataset *dataset, ScopeSettings *settings)
{
  GPtrArray *names = g_ptr_array_new ();

  for (guint b = 0; b < dataset->evaluation->n_benchmarks; b++)
    g_ptr_array_add (names, (gpointer) dataset->evaluation->benchmarks[b].name);
  return names;
}

static GPtrArray *
list_models (const ScopeDataset *dataset, ScopeSettings *settings)
{
  GPtrArray *names = g_ptr_array_new ();

  g_ptr_array_extend (names, dataset->model_names, NULL, NULL);
  return names;
}

static const ScopeControl controls[] = {
  { "namespace", SCOPE_CONTROL_OPTIONS, 0, NULL, N_ ("All"), list_namespaces },
  { "first-model", SCOPE_CONTROL_OPTIONS, 0, NULL, N_ ("The best"), list_models },
  { "second-model", SCOPE_CONTROL_OPTIONS, 0, NULL, N_ ("The next"), list_models },
  { NULL },
};

static void
forget_missing (ScopeSettings *settings, const ScopeDataset *dataset)
{
  scope_controls_forget_missing_options (controls, settings, dataset);
  if (dataset->evaluation->weights != NULL)
    return;

  g_object_set (settings, "weighting", SCOPE_CURVES_AS_IN_CAFA, "rank-by",
                scope_measure_is_distance (scope_settings_get_int (settings, "rank-by"))
                    ? SCOPE_MEASURE_S_MIN
                    : SCOPE_MEASURE_F_MAX,
                NULL);
}

static void
skip_bootstrap (ScopeSettings *settings)
{
  g_object_set (settings, "bootstrap", 0, NULL);
}

static const ScopeKindSettings kind_settings = { "evaluate", scope_evaluation_settings_get_type,
                                                 controls, forget_missing, skip_bootstrap };

static guint
rate_possible (const ScopeDataset *dataset)
{
  return dataset->evaluation != NULL ? SCOPE_RATING_POSSIBLE : 0;
}

/* Higher than the graph, which the evaluation's columns suit too. */
static guint
rate_ranking (const ScopeDataset *dataset)
{
  return dataset->evaluation != NULL ? 2 * SCOPE_RATING_MADE_FOR : 0;
}

static gboolean
is_one_of (const char *setting, const char *first, const char *second)
{
  return g_str_equal (setting, first) || g_str_equal (setting, second);
}

static gboolean
ranking_uses_setting (const char *setting, const ScopeDataset *dataset)
{
  if (dataset != NULL && is_one_of (setting, "first-model", "second-model"))
    return dataset->evaluation->n_models > 1;
  if (dataset != NULL && g_str_equal (setting, "namespace"))
    return dataset->evaluation->n_benchmarks > 1;
  return !g_str_equal (setting, "weighting");
}

static gboolean
table_uses_setting (const char *setting, const ScopeDataset *dataset)
{
  return !is_one_of (setting, "first-model", "second-model") &&
         ranking_uses_setting (setting, dataset);
}

static gboolean
curves_use_setting (const char *setting, const ScopeDataset *dataset)
{
  if (g_str_equal (setting, "weighting"))
    return dataset == NULL || dataset->evaluation->weights != NULL;
  return !is_one_of (setting, "bootstrap", "seed") && table_uses_setting (setting, dataset);
}

static const ScopeKindGroup group = { "evaluation", N_ ("Evaluation"),
                                      "scope-evaluation-symbolic" };

const ScopeKind scope_evaluate_kind = {
  .name = "evaluate",
  .title = N_ ("Ranking"),
  .summary = N_ ("Function predictors, ranked by CAFA’s measures"),
  .group = &group,
  /* xgettext:no-c-format */
  .guide = N_ ("Each row is a model, with the best at the top. Fmax is the best balance of "
               "precision and recall at any threshold, and the higher the better. Smin is how far "
               "the predicted terms are from the true ones, and the lower the better.\n\nA line "
               "spans the 95% confidence interval. Two models can differ though their lines "
               "overlap, so the last row tests the difference itself."),
  .example = "go.obo --truth truth.tsv --predictions models/ --bootstrap 1000 -o ranking.pdf",
  .get_figure_type = scope_ranking_figure_get_type,
  .settings = &kind_settings,
  .rate = rate_ranking,
  .uses_setting = ranking_uses_setting,
};

const ScopeKind scope_curves_kind = {
  .name = "curves",
  .title = N_ ("Curves"),
  .summary = N_ ("Predictors’ precision against recall, and their semantic distance"),
  .group = &group,
  .guide = N_ ("Each line follows one model through the thresholds. With precision against recall, "
               "the top right is best, and the dot is at Fmax.\n\nRemaining uncertainty is what a "
               "model misses of a protein’s terms, and misinformation what it wrongly adds. There "
               "the bottom left is best, and the dot is at Smin."),
  .example = "go.obo --truth truth.tsv --predictions models/ --importance ia.tsv -o curves.svg",
  .get_figure_type = scope_curve_plots_get_type,
  .settings = &kind_settings,
  .rate = rate_possible,
  .uses_setting = curves_use_setting,
};

const ScopeKind scope_measures_kind = {
  .name = "measures",
  .title = N_ ("Measures"),
  .summary = N_ ("Predictors and their measures, as a table"),
  .group = &group,
  .example = "go.obo --truth truth.tsv --predictions models/ -o measures.tsv",
  .get_figure_type = scope_measure_table_get_type,
  .settings = &kind_settings,
  .rate = rate_possible,
  .is_table = TRUE,
  .uses_setting = table_uses_setting,
};
