/* Rainbow boxes of the best terms, each as the set of its hits. */

#include "figure/kinds/enrichment/scope-enrichment-wrapper.h"

#include "figure/kinds/boxes/scope-boxes.h"

#define N_BEST 10

/* So many can be named across two columns of a journal. */
#define MOST_GENE_COLUMNS 60

struct _ScopeEnrichmentBoxes
{
  ScopeEnrichmentWrapper parent_instance;
};

G_DEFINE_FINAL_TYPE (ScopeEnrichmentBoxes, scope_enrichment_boxes, SCOPE_TYPE_ENRICHMENT_WRAPPER)

static ScopeSets *
make_sets (const ScopeFindings *findings)
{
  ScopeSets *sets = scope_sets_new_sharing (scope_sets_get_elements (findings->dataset->sets));

  for (guint row = 0; row < findings->rows->len; row++)
    {
      const ScopeEnrichedTerm *result = scope_findings_get_result (findings, row, 0);
      g_autofree char *label = scope_findings_dup_full_label (findings, row);

      scope_sets_add_set (sets, label);
      for (guint h = 0; h < result->n_hits; h++)
        scope_sets_add_member (sets, row, result->hits[h]);
    }

  scope_sets_finish (sets);
  for (guint row = 0; row < findings->rows->len; row++)
    {
      g_autofree char *key = scope_findings_dup_key (findings, row);

      scope_sets_set_key (sets, row, key);
    }

  return sets;
}

static ScopeFigure *
compute_inner (ScopeEnrichmentWrapper *wrapper, ScopeProgress *progress, GError **error)
{
  const ScopeFindings *findings = scope_enrichment_figure_get_findings (wrapper);
  ScopeColumns columns = scope_settings_get_int (findings->settings, "columns");
  g_autoptr (ScopeDataset) dataset = scope_dataset_new ();
  g_autoptr (ScopeSettings) settings = NULL;

  dataset->sets = make_sets (findings);
  dataset->elements = scope_elements_ref (findings->dataset->elements);
  if (columns == SCOPE_COLUMNS_AUTO)
    columns = scope_sets_get_union_size (dataset->sets) <= MOST_GENE_COLUMNS
                  ? SCOPE_COLUMNS_ELEMENTS
                  : SCOPE_COLUMNS_SETS;

  settings = g_object_new (SCOPE_TYPE_BOXES_SETTINGS, "columns", columns, NULL);
  return scope_figure_compute (SCOPE_TYPE_BOXES, dataset, settings, progress, error);
}

static void
scope_enrichment_boxes_class_init (ScopeEnrichmentBoxesClass *klass)
{
  SCOPE_ENRICHMENT_FIGURE_CLASS (klass)->n_best = N_BEST;
  SCOPE_ENRICHMENT_WRAPPER_CLASS (klass)->compute_inner = compute_inner;
  SCOPE_ENRICHMENT_WRAPPER_CLASS (klass)->term_kind = SCOPE_SELECTION_SET;
}

static void
scope_enrichment_boxes_init (ScopeEnrichmentBoxes *self)
{
}
