/* A row for each model in each namespace. */

#include "figure/kinds/evaluation/scope-evaluation-figure.h"

#include <glib/gi18n.h>

struct _ScopeMeasureTable
{
  ScopeEvaluationFigure parent_instance;
};

G_DEFINE_FINAL_TYPE (ScopeMeasureTable, scope_measure_table, SCOPE_TYPE_EVALUATION_FIGURE)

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
