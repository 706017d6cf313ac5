/* A row for each model in each namespace. */

#include "figure/kinds/evaluation/scope-evaluation-figure.h"

#include <glib/gi18n.h>

/* A column for each measure follows, and then one for each measure's interval. */
enum
{
  COLUMN_MODEL,
  COLUMN_NAMESPACE,
  COLUMN_THRESHOLD,
  COLUMN_PRECISION,
  COLUMN_RECALL,
  COLUMN_COVERAGE,
  COLUMN_FIRST_MEASURE,
  COLUMN_FIRST_INTERVAL = COLUMN_FIRST_MEASURE + SCOPE_N_MEASURES,
};

struct _ScopeMeasureTable
{
  ScopeEvaluationFigure parent_instance;
};

static void tabular_init (ScopeTabularInterface *iface);

G_DEFINE_FINAL_TYPE_WITH_CODE (ScopeMeasureTable,
                               scope_measure_table,
                               SCOPE_TYPE_EVALUATION_FIGURE,
                               G_IMPLEMENT_INTERFACE (SCOPE_TYPE_TABULAR, tabular_init))

static ScopeNumber
format_measure (double number)
{
  return scope_format_decimal (number, 3);
}

static void
add_column (GArray *columns, guint key, const char *title, gboolean numeric)
{
  g_array_append_vals (columns,
                       &(ScopeColumn){ key, title, numeric, key == COLUMN_MODEL,
                                       .format = format_measure },
                       1);
}

static GArray *
list_columns (ScopeTabular *tabular)
{
  const ScopeModelRanking *ranking = scope_evaluation_figure_get_ranking (tabular);
  GArray *columns = g_array_new (FALSE, FALSE, sizeof (ScopeColumn));

  add_column (columns, COLUMN_MODEL, _ ("Model"), FALSE);
  if (ranking->pairs->len > 1)
    add_column (columns, COLUMN_NAMESPACE, _ ("Namespace"), FALSE);

  for (ScopeMeasure measure = 0; measure < ranking->n_measures; measure++)
    {
      add_column (columns, COLUMN_FIRST_MEASURE + measure, scope_measure_get_title (measure), TRUE);
      if (ranking->n_resamples > 0 && measure == ranking->ranked_by)
        /* xgettext:no-c-format */
        add_column (columns, COLUMN_FIRST_INTERVAL + measure, _ ("95% interval"), FALSE);
    }

  add_column (columns, COLUMN_THRESHOLD, _ ("Threshold"), TRUE);
  add_column (columns, COLUMN_PRECISION, _ ("Precision"), TRUE);
  add_column (columns, COLUMN_RECALL, _ ("Recall"), TRUE);
  add_column (columns, COLUMN_COVERAGE, _ ("Coverage"), TRUE);
  return columns;
}

static guint
count_rows (ScopeTabular *tabular)
{
  return scope_evaluation_figure_get_ranking (tabular)->results->len;
}

static double
get_number (ScopeTabular *tabular, guint row, guint column)
{
  const ScopeCurves *curves =
      scope_model_ranking_get_result (scope_evaluation_figure_get_ranking (tabular), row)->curves;
  const ScopeCurvePoint *best = scope_curves_get_best (curves, SCOPE_MEASURE_F_MAX);

  switch (column)
    {
    case COLUMN_THRESHOLD:
      return best->threshold;
    case COLUMN_PRECISION:
      return best->precision;
    case COLUMN_RECALL:
      return best->recall;
    case COLUMN_COVERAGE:
      return best->coverage;
    default:
      return scope_curves_get_value (curves, column - COLUMN_FIRST_MEASURE);
    }
}

static char *
dup_text (ScopeTabular *tabular, guint row, guint column)
{
  const ScopeModelRanking *ranking = scope_evaluation_figure_get_ranking (tabular);
  const ScopeModelResult *result = scope_model_ranking_get_result (ranking, row);

  if (column == COLUMN_MODEL)
    return g_strdup (scope_model_ranking_get_name (ranking, row));
  if (column == COLUMN_NAMESPACE)
    return scope_benchmark_dup_title (&ranking->dataset->evaluation->benchmarks[result->benchmark]);
  return scope_measure_dup_interval (column - COLUMN_FIRST_INTERVAL,
                                     result->intervals[column - COLUMN_FIRST_INTERVAL]);
}

static void
tabular_init (ScopeTabularInterface *iface)
{
  iface->list_columns = list_columns;
  iface->count_rows = count_rows;
  iface->get_number = get_number;
  iface->dup_text = dup_text;
}

static void
write_caption (ScopeFigure *figure, GString *caption)
{
  g_string_append (caption, _ ("A table of function predictors and their measures."));
  scope_evaluation_figure_write_method (figure, caption);
}

static void
scope_measure_table_class_init (ScopeMeasureTableClass *klass)
{
  SCOPE_FIGURE_CLASS (klass)->write_caption = write_caption;
  SCOPE_EVALUATION_FIGURE_CLASS (klass)->has_intervals = TRUE;
}

static void
scope_measure_table_init (ScopeMeasureTable *self)
{
}
