/* The measures of an evaluation as rows, and in JSON. */

#include "figure/kinds/evaluation/scope-evaluation-figure.h"

#include <glib/gi18n.h>

typedef enum
{
  MODEL,
  SECOND_MODEL,
  NAMESPACE,
  NAMESPACE_TITLE,
  PROTEINS,

  /* The rest are of one measure. */
  VALUE,
  LOW,
  HIGH,
  INTERVAL,
  THRESHOLD,
  PRECISION,
  RECALL,
  COVERAGE,
  REMAINING_UNCERTAINTY,
  MISINFORMATION,
  N_QUANTITIES,
} Quantity;

#define FIELD(quantity, measure) ((quantity) + N_QUANTITIES * (measure))

static ScopeDatum
get_result_datum (gpointer figure, guint row, guint field)
{
  const ScopeModelRanking *ranking = scope_evaluation_figure_get_ranking (figure);
  const ScopeModelResult *result = scope_model_ranking_get_result (ranking, row);
  const ScopeBenchmark *benchmark = &ranking->dataset->evaluation->benchmarks[result->benchmark];
  ScopeMeasure measure = field / N_QUANTITIES;
  const ScopeCurvePoint *best = scope_curves_get_best (result->curves, measure);
  const double numbers[N_QUANTITIES] = {
    [PROTEINS] = benchmark->proteins->len,
    [VALUE] = scope_curves_get_value (result->curves, measure),
    [LOW] = result->intervals[measure].low,
    [HIGH] = result->intervals[measure].high,
    [THRESHOLD] = best->threshold,
    [PRECISION] = best->precision,
    [RECALL] = best->recall,
    [COVERAGE] = best->coverage,
    [REMAINING_UNCERTAINTY] = best->remaining_uncertainty,
    [MISINFORMATION] = best->misinformation,
  };

  switch (field % N_QUANTITIES)
    {
    case MODEL:
      return scope_datum_text (scope_model_ranking_get_name (ranking, row));
    case NAMESPACE:
      return scope_datum_text (benchmark->name);
    case NAMESPACE_TITLE:
      return scope_datum_take_text (scope_benchmark_dup_title (benchmark));
    case INTERVAL:
      return scope_datum_take_text (
          scope_measure_dup_interval (measure, result->intervals[measure]));
    default:
      return scope_datum_number (numbers[field % N_QUANTITIES]);
    }
}

static ScopeDatum
get_difference_datum (gpointer figure, guint row, guint field)
{
  const ScopeModelRanking *ranking = scope_evaluation_figure_get_ranking (figure);
  const ScopeModelPair *pair = scope_model_ranking_get_pair (ranking, row);
  ScopeMeasure measure = field / N_QUANTITIES;

  switch (field % N_QUANTITIES)
    {
    case VALUE:
      return scope_datum_number (scope_model_ranking_get_difference (ranking, pair, measure));
    case LOW:
      return scope_datum_number (pair->intervals[measure].low);
    case HIGH:
      return scope_datum_number (pair->intervals[measure].high);
    case SECOND_MODEL:
      return get_result_datum (figure, pair->compared[1], MODEL);
    default:
      return get_result_datum (figure, pair->compared[0], field);
    }
}

static ScopeNumber
format_measure (double number)
{
  return scope_format_decimal (number, 3);
}

/* The keys of a weighted measure's columns get a prefix. */
static void
add_measure_columns (ScopeFigure *figure,
                     ScopeRows *rows,
                     ScopeMeasure measure,
                     const ScopeColumn *columns,
                     guint n_columns,
                     ScopeDatumFunc get)
{
  const char *prefix = scope_measure_get_weighting (measure) == SCOPE_WEIGHTED ? "weighted_" : "";

  for (guint i = 0; i < n_columns; i++)
    {
      ScopeColumn column = columns[i];
      g_autofree char *key = column.key != NULL ? g_strconcat (prefix, column.key, NULL) : NULL;

      column.field = FIELD (column.field, measure);
      column.key = key;
      column.format = format_measure;
      scope_rows_add_columns (rows, &column, 1, get, figure);
    }
}

static void
add_estimate_columns (ScopeFigure *figure,
                      ScopeRows *rows,
                      ScopeMeasure measure,
                      ScopeDatumFunc get)
{
  const ScopeModelRanking *ranking = scope_evaluation_figure_get_ranking (figure);
  gboolean is_distance = scope_measure_is_distance (measure);
  const ScopeColumn columns[] = {
    { VALUE, is_distance ? "s_min" : "f_max", scope_measure_get_title (measure) },
    { LOW, is_distance ? "s_min_low" : "f_max_low" },
    { HIGH, is_distance ? "s_min_high" : "f_max_high" },
    /* xgettext:no-c-format */
    { INTERVAL, NULL, measure == ranking->ranked_by ? _ ("95% interval") : NULL, SCOPE_DATUM_TEXT },
  };

  add_measure_columns (figure, rows, measure, columns,
                       ranking->n_resamples > 0 ? G_N_ELEMENTS (columns) : 1, get);
}

void
scope_evaluation_figure_list_models (ScopeFigure *figure, ScopeRows *rows)
{
  const ScopeModelRanking *ranking = scope_evaluation_figure_get_ranking (figure);
  const ScopeColumn columns[] = {
    { MODEL, "model", _ ("Model"), SCOPE_DATUM_TEXT, .expands = TRUE },
    { NAMESPACE, "namespace", NULL, SCOPE_DATUM_TEXT },
    { NAMESPACE_TITLE, NULL, ranking->pairs->len > 1 ? _ ("Namespace") : NULL, SCOPE_DATUM_TEXT },
  };

  rows->n_rows = ranking->results->len;
  scope_rows_add_columns (rows, columns, G_N_ELEMENTS (columns), get_result_datum, figure);
}

/* Files have the best point of each measure after that measure. The screen has only that of Fmax,
 * and has it last. */
void
scope_evaluation_figure_list_rows (ScopeFigure *figure, ScopeRows *rows)
{
  const ScopeModelRanking *ranking = scope_evaluation_figure_get_ranking (figure);
  const ScopeColumn f_point[] = {
    { THRESHOLD, "threshold", _ ("Threshold") },
    { PRECISION, "precision", _ ("Precision") },
    { RECALL, "recall", _ ("Recall") },
    { COVERAGE, "coverage", _ ("Coverage") },
  };
  static const ScopeColumn s_point[] = {
    { THRESHOLD, "s_threshold" },
    { REMAINING_UNCERTAINTY, "remaining_uncertainty" },
    { MISINFORMATION, "misinformation" },
  };

  scope_evaluation_figure_list_models (figure, rows);
  scope_rows_add_columns (rows, &(ScopeColumn){ PROTEINS, "proteins" }, 1, get_result_datum,
                          figure);

  for (ScopeMeasure measure = 0; measure < ranking->n_measures; measure++)
    {
      add_estimate_columns (figure, rows, measure, get_result_datum);
      if (scope_measure_is_distance (measure))
        add_measure_columns (figure, rows, measure, s_point, G_N_ELEMENTS (s_point),
                             get_result_datum);
      else if (rows->use != SCOPE_ROWS_SCREEN)
        add_measure_columns (figure, rows, measure, f_point, G_N_ELEMENTS (f_point),
                             get_result_datum);
    }

  if (rows->use == SCOPE_ROWS_SCREEN)
    add_measure_columns (figure, rows, SCOPE_MEASURE_F_MAX, f_point, G_N_ELEMENTS (f_point),
                         get_result_datum);
}

static void
write_terms (const ScopeEvaluation *evaluation, const ScopeModelResult *result, JsonArray *terms)
{
  const ScopeHierarchy *hierarchy = evaluation->hierarchy;

  for (guint term = 0; term < hierarchy->n_entities; term++)
    if (evaluation->n_positives[term] > 0 &&
        hierarchy->namespace_of[term] == evaluation->benchmarks[result->benchmark].namespace)
      {
        JsonObject *entry = scope_json_append_object (terms);

        json_object_set_string_member (entry, "id",
                                       scope_ontology_get (hierarchy->ontology, term)->id);
        scope_json_set_number (entry, "auc", evaluation->models[result->model].auc[term]);
        scope_json_set_number (entry, "f1", evaluation->models[result->model].f1[term]);
      }
}

static void
write_differences (ScopeFigure *figure, JsonArray *differences)
{
  static const ScopeColumn columns[] = {
    { NAMESPACE, "namespace", NULL, SCOPE_DATUM_TEXT },
    { MODEL, "first", NULL, SCOPE_DATUM_TEXT },
    { SECOND_MODEL, "second", NULL, SCOPE_DATUM_TEXT },
  };
  const ScopeModelRanking *ranking = scope_evaluation_figure_get_ranking (figure);
  g_autoptr (ScopeRows) rows = scope_rows_new (SCOPE_ROWS_JSON, FALSE, figure);

  rows->n_rows = ranking->pairs->len;
  scope_rows_add_columns (rows, columns, G_N_ELEMENTS (columns), get_difference_datum, figure);
  for (ScopeMeasure measure = 0; measure < ranking->n_measures; measure++)
    add_estimate_columns (figure, rows, measure, get_difference_datum);

  for (guint row = 0; row < rows->n_rows; row++)
    if (scope_model_ranking_get_pair (ranking, row)->compared[0] != SCOPE_NONE)
      scope_json_append_row (differences, rows, row);
}

void
scope_evaluation_figure_write_json (ScopeFigure *figure, JsonObject *report)
{
  const ScopeModelRanking *ranking = scope_evaluation_figure_get_ranking (figure);
  JsonArray *results = scope_figure_add_json_rows (figure, report, "results");

  for (guint r = 0; r < ranking->results->len; r++)
    write_terms (ranking->dataset->evaluation, scope_model_ranking_get_result (ranking, r),
                 scope_json_add_array (json_array_get_object_element (results, r), "terms"));
  write_differences (figure, scope_json_add_array (report, "differences"));
}
