/* The enriched terms of a study, as rows. */

#include "figure/kinds/enrichment/scope-enrichment-figure.h"

#include <glib/gi18n.h>

#include "core/util/scope-format.h"

struct _ScopeEnrichmentTable
{
  ScopeEnrichmentFigure parent_instance;
};

static void tabular_init (ScopeTabularInterface *iface);

G_DEFINE_FINAL_TYPE_WITH_CODE (ScopeEnrichmentTable,
                               scope_enrichment_table,
                               SCOPE_TYPE_ENRICHMENT_FIGURE,
                               G_IMPLEMENT_INTERFACE (SCOPE_TYPE_TABULAR, tabular_init))

static GArray *
list_columns (ScopeTabular *tabular)
{
  const ScopeColumn columns[] = {
    { SCOPE_ENRICHMENT_COLUMN_NAME, _ ("Term"), .expands = TRUE },
    { SCOPE_ENRICHMENT_COLUMN_HITS, _ ("Hits"), .numeric = TRUE },
    { SCOPE_ENRICHMENT_COLUMN_SIZE, _ ("Size"), .numeric = TRUE },
    { SCOPE_ENRICHMENT_COLUMN_FOLD, _ ("Fold"), .numeric = TRUE },
    { SCOPE_ENRICHMENT_COLUMN_P, _ ("p"), .numeric = TRUE, .format = scope_format_log_p },
    { SCOPE_ENRICHMENT_COLUMN_Q, _ ("q"), .numeric = TRUE, .format = scope_format_log_p },
    { SCOPE_ENRICHMENT_COLUMN_GENES, _ ("Genes"), .expands = TRUE },
  };

  return g_array_append_vals (g_array_new (FALSE, FALSE, sizeof *columns), columns,
                              G_N_ELEMENTS (columns));
}

static guint
count_rows (ScopeTabular *tabular)
{
  return scope_enrichment_figure_get_findings (tabular)->rows->len;
}

static double
get_number (ScopeTabular *tabular, guint row, guint column)
{
  const ScopeEnrichedTerm *result =
      scope_findings_get_result (scope_enrichment_figure_get_findings (tabular), row, 0);
  const double numbers[] = {
    [SCOPE_ENRICHMENT_COLUMN_HITS] = result->n_hits,
    [SCOPE_ENRICHMENT_COLUMN_SIZE] = result->size,
    [SCOPE_ENRICHMENT_COLUMN_FOLD] = round (10 * result->fold) / 10,
    [SCOPE_ENRICHMENT_COLUMN_P] = result->log_p,
    [SCOPE_ENRICHMENT_COLUMN_Q] = result->log_q,
  };

  return numbers[column];
}

static char *
dup_text (ScopeTabular *tabular, guint row, guint column)
{
  const ScopeFindings *findings = scope_enrichment_figure_get_findings (tabular);
  g_autoptr (GPtrArray) hits = NULL;

  if (column == SCOPE_ENRICHMENT_COLUMN_NAME)
    return scope_findings_dup_full_label (findings, row);

  hits = scope_findings_list_hits (findings, scope_findings_get_result (findings, row, 0));
  return scope_format_join (hits, ", ");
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
scope_enrichment_table_class_init (ScopeEnrichmentTableClass *klass)
{
}

static void
scope_enrichment_table_init (ScopeEnrichmentTable *self)
{
}
