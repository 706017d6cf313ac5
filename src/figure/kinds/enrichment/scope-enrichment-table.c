/* The enriched terms of a study, as rows. */

#include "figure/kinds/enrichment/scope-enrichment-figure.h"

struct _ScopeEnrichmentTable
{
  ScopeEnrichmentFigure parent_instance;
};

G_DEFINE_FINAL_TYPE (ScopeEnrichmentTable, scope_enrichment_table, SCOPE_TYPE_ENRICHMENT_FIGURE)

static void
scope_enrichment_table_class_init (ScopeEnrichmentTableClass *klass)
{
}

static void
scope_enrichment_table_init (ScopeEnrichmentTable *self)
{
}
