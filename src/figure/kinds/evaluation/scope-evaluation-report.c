/* All that the figures of an evaluation tell in words. */

#include "figure/kinds/evaluation/scope-evaluation-figure.h"

#include <glib/gi18n.h>

#define MOST_SUMMARIZED 5

static const char *const titles[SCOPE_N_MEASURES] = {
  [SCOPE_MEASURE_F_MAX] = N_ ("Fmax"),
  [SCOPE_MEASURE_S_MIN] = N_ ("Smin"),
  [SCOPE_MEASURE_WEIGHTED_F_MAX] = N_ ("Weighted Fmax"),
  [SCOPE_MEASURE_WEIGHTED_S_MIN] = N_ ("Weighted Smin"),
};

const char *
scope_measure_get_title (ScopeMeasure measure)
{
  return _ (titles[measure]);
}

ScopeNumber
scope_measure_format (ScopeMeasure measure, double value)
{
  ScopeNumber size = scope_format_decimal (fabs (value),
                                           scope_measure_is_distance (measure) ? 2 : 3);
  ScopeNumber number;

  g_snprintf (number.text, sizeof number.text, "%s%.40s", value < 0 ? "−" : "", size.text);
  return number;
}

char *
scope_measure_dup_interval (ScopeMeasure measure, ScopeConfidenceInterval interval)
{
  /* Translators: the ends of a confidence interval */
  return g_strdup_printf (_ ("%s to %s"), scope_measure_format (measure, interval.low).text,
                          scope_measure_format (measure, interval.high).text);
}

char *
scope_benchmark_dup_title (const ScopeBenchmark *benchmark)
{
  char *title = g_strdup (*benchmark->name != '\0' ? benchmark->name : _ ("Terms"));

  *title = g_ascii_toupper (*title);
  return g_strdelimit (title, "_", ' ');
}

char *
scope_benchmark_dup_heading (const ScopeBenchmark *benchmark)
{
  g_autofree char *title = scope_benchmark_dup_title (benchmark);

  /* Translators: a namespace, and a number */
  return g_strdup_printf (ngettext ("%s, %s protein", "%s, %s proteins", benchmark->proteins->len),
                          title, scope_format_size (benchmark->proteins->len).text);
}

static const ScopeBenchmark *
get_benchmark (const ScopeModelRanking *ranking, guint benchmark)
{
  return &ranking->dataset->evaluation->benchmarks[benchmark];
}

char *
scope_measure_dup_estimate (ScopeMeasure measure, double value, ScopeConfidenceInterval interval)
{
  g_autofree char *range = NULL;

  if (isnan (interval.low))
    return g_strdup (scope_measure_format (measure, value).text);

  range = scope_measure_dup_interval (measure, interval);
  return g_strdup_printf ("%s (%s)", scope_measure_format (measure, value).text, range);
}

void
scope_evaluation_figure_write_method (gpointer self, GString *caption)
{
  const ScopeModelRanking *ranking = scope_evaluation_figure_get_ranking (self);
  const ScopeEvaluation *evaluation = ranking->dataset->evaluation;

  g_string_append_printf (caption, " %s",
                          _ ("The evaluation is protein-centric, as in CAFA (Radivojac et al. "
                             "2013): true and predicted "
                             "terms are extended to their ancestors within a namespace, and the "
                             "thresholds run from 0.01 "
                             "to 0.99."));
  if (evaluation->weights != NULL)
    g_string_append_printf (
        caption, " %s",
        _ ("Weighted measures count each term’s information accretion (Clark and "
           "Radivojac 2013)."));
  if (evaluation->has_naive_model)
    g_string_append_printf (
        caption, " %s",
        _ ("Naive gives every protein each term’s frequency in the earlier annotations."));
  if (ranking->n_resamples > 0)
    g_string_append_printf (g_string_append_c (caption, ' '),
                            _ ("Intervals hold the middle 95%% of %s resamples of the proteins "
                               "(seed %d), which are the "
                               "same for all models."),
                            scope_format_size (ranking->n_resamples).text,
                            scope_settings_get_int (scope_figure_get_settings (self), "seed"));
}

static void
summarize (ScopeFigure *figure, ScopeInfoList *info)
{
  const ScopeModelRanking *ranking = scope_evaluation_figure_get_ranking (figure);
  ScopeMeasure measure = ranking->ranked_by;

  for (guint c = 0; c < ranking->pairs->len; c++)
    {
      const ScopeModelPair *pair = scope_model_ranking_get_pair (ranking, c);
      const ScopeBenchmark *benchmark = get_benchmark (ranking, pair->benchmark);
      g_autofree char *title = scope_benchmark_dup_title (benchmark);

      scope_info_list_add (info, title,
                           ngettext ("%s protein", "%s proteins", benchmark->proteins->len),
                           scope_format_size (benchmark->proteins->len).text);

      for (guint i = 0; i < MIN (pair->n_results, MOST_SUMMARIZED); i++)
        {
          const ScopeModelResult *result = scope_model_ranking_get_result (ranking,
                                                                           pair->first_result + i);
          g_autofree char *label = g_strconcat (
              "  ", scope_model_ranking_get_name (ranking, pair->first_result + i), NULL);

          scope_info_list_add (
              info, label, "%s %s", scope_measure_get_title (measure),
              scope_measure_format (measure, scope_curves_get_value (result->curves, measure))
                  .text);
        }

      if (pair->n_results > MOST_SUMMARIZED)
        scope_info_list_add_size (info, _ ("Further models"), pair->n_results - MOST_SUMMARIZED);
    }
}

static void
describe_result (const ScopeModelRanking *ranking, guint index, ScopeInfoList *info)
{
  const ScopeModelResult *result = scope_model_ranking_get_result (ranking, index);
  const ScopeCurvePoint *best = scope_curves_get_best (result->curves, SCOPE_MEASURE_F_MAX);

  info->title = g_strdup (scope_model_ranking_get_name (ranking, index));
  for (ScopeMeasure measure = 0; measure < ranking->n_measures; measure++)
    {
      g_autofree char *estimate = scope_measure_dup_estimate (
          measure, scope_curves_get_value (result->curves, measure), result->intervals[measure]);

      /* Translators: a measure, and the threshold at which it is reached */
      scope_info_list_add (
          info, scope_measure_get_title (measure), _ ("%s, at %s"), estimate,
          scope_format_decimal (scope_curves_get_best (result->curves, measure)->threshold, 2)
              .text);
    }

  scope_info_list_add (info, _ ("Precision"), "%s", scope_format_decimal (best->precision, 3).text);
  scope_info_list_add (info, _ ("Recall"), "%s", scope_format_decimal (best->recall, 3).text);
  scope_info_list_add (info, _ ("Coverage"), "%s", scope_format_percent (best->coverage).text);
}

static void
describe_pair (const ScopeModelRanking *ranking, const ScopeModelPair *pair, ScopeInfoList *info)
{
  info->title = scope_model_ranking_dup_comparison (ranking, pair);
  for (ScopeMeasure measure = 0; measure < ranking->n_measures; measure++)
    {
      g_autofree char *estimate = scope_measure_dup_estimate (
          measure, scope_model_ranking_get_difference (ranking, pair, measure),
          pair->intervals[measure]);

      scope_info_list_add (info, scope_measure_get_title (measure), "%s", estimate);
    }
}

static void
describe (ScopeFigure *figure, guint id, ScopeInfoList *info)
{
  const ScopeModelRanking *ranking = scope_evaluation_figure_get_ranking (figure);
  guint index = SCOPE_ID_INDEX (id);
  g_autofree char *title = NULL;
  guint benchmark;

  if (SCOPE_ID_KIND (id) == SCOPE_MODEL_PAIR)
    {
      benchmark = scope_model_ranking_get_pair (ranking, index)->benchmark;
      describe_pair (ranking, scope_model_ranking_get_pair (ranking, index), info);
    }
  else
    {
      benchmark = scope_model_ranking_get_result (ranking, index)->benchmark;
      describe_result (ranking, index, info);
    }

  title = scope_benchmark_dup_title (get_benchmark (ranking, benchmark));
  scope_info_list_add (info, _ ("Namespace"), "%s", title);
}

/* Behind a model are the proteins of the namespace that its file does not name. */
static void
list_members (ScopeFigure *figure, guint id, ScopeMembers *members)
{
  const ScopeModelRanking *ranking = scope_evaluation_figure_get_ranking (figure);
  const ScopeEvaluation *evaluation = ranking->dataset->evaluation;
  const ScopeModelResult *result;
  const GArray *proteins;
  GPtrArray *names;

  if (SCOPE_ID_KIND (id) != SCOPE_RESULT)
    return;

  result = scope_model_ranking_get_result (ranking, SCOPE_ID_INDEX (id));
  proteins = get_benchmark (ranking, result->benchmark)->proteins;
  names = scope_members_add_group (members, _ ("Proteins that its file lacks"));
  for (guint i = 0; i < proteins->len; i++)
    {
      guint protein = g_array_index (proteins, guint, i);

      if (evaluation->models[result->model].assignments.rows[protein] == SCOPE_NONE)
        g_ptr_array_add (names,
                         (gpointer) scope_names_get (evaluation->truth.pairs->proteins, protein));
    }
}

void
scope_evaluation_figure_class_add_reports (ScopeFigureClass *klass)
{
  klass->summarize = summarize;
  klass->describe = describe;
  klass->list_members = list_members;
  klass->write_json = scope_evaluation_figure_write_json;
  klass->list_rows = scope_evaluation_figure_list_rows;
}
