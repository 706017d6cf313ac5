#include "figure/kinds/evaluation/scope-evaluation-figure.h"

#include <glib/gi18n.h>

#include "core/util/scope-error.h"

/* Measures that differ by less look the same wherever they are printed. */
#define LEAST_DIFFERENCE 5e-6

#define MOST_LISTED 12

typedef struct
{
  ScopeModelRanking ranking;
  ScopeBootstrap *bootstrap; /* or NULL */
} Result;

G_DEFINE_ABSTRACT_TYPE (ScopeEvaluationFigure, scope_evaluation_figure, SCOPE_TYPE_FIGURE)

static Result *
get_result (gpointer self)
{
  return scope_figure_get_result (self);
}

const ScopeModelRanking *
scope_evaluation_figure_get_ranking (gpointer self)
{
  return &get_result (self)->ranking;
}

const char *
scope_model_ranking_get_name (const ScopeModelRanking *self, guint result)
{
  return self->dataset->model_names->pdata[scope_model_ranking_get_result (self, result)->model];
}

double
scope_model_ranking_get_difference (const ScopeModelRanking *self,
                                    const ScopeModelPair *pair,
                                    ScopeMeasure measure)
{
  const ScopeModelResult *first = scope_model_ranking_get_result (self, pair->compared[0]);
  const ScopeModelResult *second = scope_model_ranking_get_result (self, pair->compared[1]);

  return scope_curves_get_value (first->curves, measure) -
         scope_curves_get_value (second->curves, measure);
}

char *
scope_model_ranking_dup_comparison (const ScopeModelRanking *self, const ScopeModelPair *pair)
{
  return g_strdup_printf ("%s − %s", scope_model_ranking_get_name (self, pair->compared[0]),
                          scope_model_ranking_get_name (self, pair->compared[1]));
}

/* Fails if a text is set and is none of the options that its control offers. */
static gboolean
check_option (ScopeFigure *figure, const char *setting, GError **error)
{
  ScopeSettings *settings = scope_figure_get_settings (figure);
  const char *text = scope_settings_get_string (settings, setting);
  g_autoptr (GPtrArray) options = scope_kind_find_control (&scope_evaluate_kind, setting)
                                      ->list_options (scope_figure_get_dataset (figure), settings);
  g_autofree char *list = NULL;

  if (text == NULL || g_ptr_array_find_with_equal_func (options, text, g_str_equal, NULL))
    return TRUE;

  list = scope_format_list (options, MOST_LISTED);
  g_set_error (error, SCOPE_ERROR, SCOPE_ERROR_SETTING,
               _ ("The evaluation has no “%s”. It has: %s."), text, list);
  return FALSE;
}

static gboolean
check_settings (ScopeFigure *figure, GError **error)
{
  ScopeSettings *settings = scope_figure_get_settings (figure);

  if (scope_figure_get_dataset (figure)->evaluation->weights == NULL &&
      (scope_measure_get_weighting (scope_settings_get_int (settings, "rank-by")) ==
           SCOPE_WEIGHTED ||
       scope_settings_get_int (settings, "weighting") == SCOPE_CURVES_WEIGHTED))
    {
      g_set_error_literal (error, SCOPE_ERROR, SCOPE_ERROR_SETTING,
                           _ ("Weighted measures need information accretion. Give an input of "
                              "importance, or compute it with --accretion."));
      return FALSE;
    }

  return check_option (figure, "namespace", error) && check_option (figure, "first-model", error) &&
         check_option (figure, "second-model", error);
}

static int
compare_results (gconstpointer a, gconstpointer b, gpointer data)
{
  ScopeMeasure measure = ((const ScopeModelRanking *) data)->ranked_by;
  double first = scope_curves_get_value (((const ScopeModelResult *) a)->curves, measure);
  double second = scope_curves_get_value (((const ScopeModelResult *) b)->curves, measure);

  return scope_measure_is_distance (measure) ? SCOPE_COMPARE (first, second)
                                             : SCOPE_COMPARE (second, first);
}

/* The result of the named model, or without a name the best that is not taken; or SCOPE_NONE. */
static guint
find_result (const ScopeModelRanking *self,
             const ScopeModelPair *pair,
             const char *name,
             const char *taken)
{
  for (guint r = pair->first_result; r < pair->first_result + pair->n_results; r++)
    if (g_strcmp0 (scope_model_ranking_get_name (self, r), taken) != 0 &&
        (name == NULL || g_str_equal (scope_model_ranking_get_name (self, r), name)))
      return r;
  return SCOPE_NONE;
}

static void
choose_compared (const ScopeModelRanking *self, ScopeModelPair *pair, ScopeSettings *settings)
{
  const char *second_name = scope_settings_get_string (settings, "second-model");
  guint first = find_result (self, pair, scope_settings_get_string (settings, "first-model"),
                             second_name);
  guint second = first != SCOPE_NONE ? find_result (self, pair, second_name,
                                                    scope_model_ranking_get_name (self, first))
                                     : SCOPE_NONE;

  pair->compared[0] = second != SCOPE_NONE ? first : SCOPE_NONE;
  pair->compared[1] = second;
}

static void
clear_intervals (ScopeConfidenceInterval intervals[SCOPE_N_MEASURES])
{
  for (ScopeMeasure measure = 0; measure < SCOPE_N_MEASURES; measure++)
    intervals[measure] = (ScopeConfidenceInterval){ NAN, NAN };
}

static void
add_pair (ScopeFigure *figure, guint benchmark)
{
  ScopeModelRanking *self = &get_result (figure)->ranking;
  const ScopeEvaluation *evaluation = self->dataset->evaluation;
  ScopeSettings *settings = scope_figure_get_settings (figure);
  ScopeThresholds thresholds = scope_settings_get_int (settings, "thresholds");
  ScopeModelPair pair = { benchmark, self->results->len };
  g_autoptr (GPtrArray) absent = g_ptr_array_new ();

  for (guint m = 0; m < evaluation->n_models; m++)
    {
      ScopeModelResult result = { benchmark, m,
                                  &evaluation->models[m].curves[benchmark][thresholds] };

      clear_intervals (result.intervals);
      if (result.curves->n_points > 0)
        g_array_append_val (self->results, result);
      else
        g_ptr_array_add (absent, self->dataset->model_names->pdata[m]);
    }

  if (absent->len > 0)
    {
      g_autofree char *title = scope_benchmark_dup_title (&evaluation->benchmarks[benchmark]);
      g_autofree char *names = scope_format_list (absent, MOST_LISTED);

      /* Translators: a namespace, and the names of models */
      scope_figure_add_note (figure, _ ("%s: no score of 0.01 or more from %s."), title, names);
    }

  pair.n_results = self->results->len - pair.first_result;
  if (pair.n_results == 0)
    return;

  g_qsort_with_data (scope_model_ranking_get_result (self, pair.first_result), (int) pair.n_results,
                     sizeof (ScopeModelResult), compare_results, self);
  choose_compared (self, &pair, settings);
  clear_intervals (pair.intervals);
  g_array_append_val (self->pairs, pair);
}

/* Names the measure that the other kind of thresholds would change most, for its size. */
static void
note_thresholds (ScopeFigure *figure)
{
  const ScopeModelRanking *self = &get_result (figure)->ranking;
  g_autofree char *example = NULL;
  double most = 0;

  for (guint i = 0; i < self->results->len * self->n_measures; i++)
    {
      const ScopeModelResult *result = scope_model_ranking_get_result (self, i / self->n_measures);
      const ScopeCurves *both =
          self->dataset->evaluation->models[result->model].curves[result->benchmark];
      ScopeMeasure measure = i % self->n_measures;
      double exact = scope_curves_get_value (&both[SCOPE_THRESHOLDS_DECIMAL], measure);
      double theirs = scope_curves_get_value (&both[SCOPE_THRESHOLDS_CAFA_EVALUATOR], measure);
      double gap = fabs (exact - theirs);
      guint n_decimals;

      if (gap < LEAST_DIFFERENCE || gap / fmax (exact, theirs) <= most)
        continue;

      most = gap / fmax (exact, theirs);
      n_decimals = (guint) fmax (3, ceil (-log10 (gap)));
      g_free (example);
      example = g_strdup_printf (
          /* Translators: a measure such as Fmax, a model, and two numbers */
          _ ("The choice of thresholds matters here: %s of %s is %s with exact decimals, and %s "
             "with those of CAFA-evaluator."),
          scope_measure_get_title (measure),
          scope_model_ranking_get_name (self, i / self->n_measures),
          scope_format_decimal (exact, n_decimals).text,
          scope_format_decimal (theirs, n_decimals).text);
    }

  if (example != NULL)
    scope_figure_warn (figure, "%s", example);
}

/* Whatever makes the numbers other than a plain evaluation's is printed under the figure. */
static void
note_method (ScopeFigure *figure)
{
  const ScopeEvaluation *evaluation = scope_figure_get_dataset (figure)->evaluation;

  if (scope_settings_get_int (scope_figure_get_settings (figure), "thresholds") ==
      SCOPE_THRESHOLDS_CAFA_EVALUATOR)
    scope_figure_add_note (figure, "%s", _ ("The thresholds are those of CAFA-evaluator."));
  if (evaluation->known.pairs != NULL)
    scope_figure_add_note (figure, "%s",
                           _ ("Terms that a protein was known to have are left out."));
  if (evaluation->accretion_source == SCOPE_ACCRETION_OF_TRUTH)
    scope_figure_add_note (figure, "%s",
                           _ ("Information accretion is counted on the ground truth."));
  if (evaluation->weights == NULL)
    scope_diagnostic_offer (
        scope_figure_warn (figure, "%s",
                           _ ("CAFA weights Smin by information accretion, which no input gives.")),
        "accretion", "true");
  note_thresholds (figure);
}

static gboolean
is_large_enough (const ScopeModelRanking *self, guint benchmark)
{
  return self->dataset->evaluation->benchmarks[benchmark].proteins->len >=
         SCOPE_FEWEST_RESAMPLED_PROTEINS;
}

static void
note_small_benchmarks (ScopeFigure *figure, const ScopeModelRanking *ranking)
{
  for (guint r = 0; r < ranking->results->len; r++)
    if (!is_large_enough (ranking, scope_model_ranking_get_result (ranking, r)->benchmark))
      {
        scope_figure_add_note (figure,
                               _ ("Fewer than %u proteins are too few for confidence intervals."),
                               SCOPE_FEWEST_RESAMPLED_PROTEINS);
        return;
      }
}

static void
take_intervals (ScopeModelRanking *self, const ScopeBootstrap *bootstrap)
{
  for (ScopeMeasure measure = 0; measure < self->n_measures; measure++)
    {
      for (guint r = 0; r < self->results->len; r++)
        {
          ScopeModelResult *result = scope_model_ranking_get_result (self, r);

          if (is_large_enough (self, result->benchmark))
            result->intervals[measure] = scope_bootstrap_get_interval (bootstrap, result->benchmark,
                                                                       measure, result->model,
                                                                       SCOPE_NONE);
        }

      for (guint c = 0; c < self->pairs->len; c++)
        {
          ScopeModelPair *pair = scope_model_ranking_get_pair (self, c);

          if (pair->compared[0] != SCOPE_NONE && is_large_enough (self, pair->benchmark))
            pair->intervals[measure] = scope_bootstrap_get_interval (
                bootstrap, pair->benchmark, measure,
                scope_model_ranking_get_result (self, pair->compared[0])->model,
                scope_model_ranking_get_result (self, pair->compared[1])->model);
        }
    }
}

static void
offer_without_intervals (ScopeFigure *figure, ScopeProgress *progress)
{
  g_autoptr (ScopeFigure) provisional = scope_figure_begin_provisional (figure);
  ScopeModelRanking *ranking = &get_result (provisional)->ranking;

  ranking->results = scope_figure_keep (provisional, g_array_copy (ranking->results),
                                        g_array_unref);
  ranking->pairs = scope_figure_keep (provisional, g_array_copy (ranking->pairs), g_array_unref);
  scope_figure_offer_provisional (provisional, progress);
}

static gboolean
add_intervals (ScopeFigure *figure, ScopeProgress *progress, GError **error)
{
  Result *result = get_result (figure);
  ScopeSettings *settings = scope_figure_get_settings (figure);
  const Result *previous = scope_figure_get_previous_result (
      figure, (const char *[]){ "bootstrap", "seed", "thresholds", NULL });
  ScopeBootstrapOptions options = { scope_settings_get_int (settings, "bootstrap"),
                                    scope_settings_get_int (settings, "seed"),
                                    scope_settings_get_int (settings, "thresholds") };

  if (options.n_resamples == 0)
    return TRUE;

  if (options.n_resamples < SCOPE_FEWEST_RESAMPLES)
    {
      options.n_resamples = SCOPE_FEWEST_RESAMPLES;
      scope_figure_warn (
          figure, _ ("%u resamples are drawn, as fewer would make the intervals too narrow."),
          options.n_resamples);
    }
  note_small_benchmarks (figure, &result->ranking);

  if (previous == NULL && scope_progress_wants_provisional (progress))
    offer_without_intervals (figure, progress);

  result->bootstrap = previous != NULL ? scope_bootstrap_ref (previous->bootstrap)
                                       : scope_bootstrap_new (result->ranking.dataset->evaluation,
                                                              options, progress, error);
  scope_figure_keep (figure, result->bootstrap, scope_bootstrap_unref);
  if (result->bootstrap == NULL)
    return FALSE;

  result->ranking.n_resamples = options.n_resamples;
  take_intervals (&result->ranking, result->bootstrap);
  return TRUE;
}

static gboolean
lay_out (ScopeFigure *figure, ScopeProgress *progress, GError **error)
{
  ScopeModelRanking *self = &get_result (figure)->ranking;
  const ScopeDataset *dataset = scope_figure_get_dataset (figure);
  ScopeSettings *settings = scope_figure_get_settings (figure);
  const char *namespace = scope_settings_get_string (settings, "namespace");

  if (!check_settings (figure, error))
    return FALSE;

  *self = (ScopeModelRanking){
    .dataset = dataset,
    .results = scope_figure_keep (figure, g_array_new (FALSE, FALSE, sizeof (ScopeModelResult)),
                                  g_array_unref),
    .pairs = scope_figure_keep (figure, g_array_new (FALSE, FALSE, sizeof (ScopeModelPair)),
                                g_array_unref),
    .n_measures = dataset->evaluation->weights != NULL ? SCOPE_N_MEASURES
                                                       : SCOPE_MEASURE_WEIGHTED_F_MAX,
    .ranked_by = scope_settings_get_int (settings, "rank-by"),
  };

  for (guint b = 0; b < dataset->evaluation->n_benchmarks; b++)
    if (namespace == NULL || g_str_equal (namespace, dataset->evaluation->benchmarks[b].name))
      add_pair (figure, b);

  if (self->pairs->len == 0)
    {
      g_set_error_literal (
          error, SCOPE_ERROR, SCOPE_ERROR_EMPTY,
          _ ("No model gives a protein of the ground truth a score of 0.01 or more. "
             "Do the files name their proteins and terms in the same way?"));
      return FALSE;
    }

  note_method (figure);
  return !SCOPE_EVALUATION_FIGURE_GET_CLASS (figure)->has_intervals ||
         add_intervals (figure, progress, error);
}

static void
scope_evaluation_figure_class_init (ScopeEvaluationFigureClass *klass)
{
  ScopeFigureClass *figure_class = SCOPE_FIGURE_CLASS (klass);

  figure_class->result_size = sizeof (Result);
  figure_class->lay_out = lay_out;
  scope_evaluation_figure_class_add_reports (figure_class);
}

static void
scope_evaluation_figure_init (ScopeEvaluationFigure *self)
{
}
