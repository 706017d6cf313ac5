#include "figure/scope-kinds.h"

#include "figure/kinds/boxes/scope-boxes.h"
#include "figure/kinds/compare/scope-compare-figure.h"
#include "figure/kinds/enrichment/scope-enrichment-figure.h"
#include "figure/kinds/euler/scope-euler.h"
#include "figure/kinds/evaluation/scope-evaluation-figure.h"
#include "figure/kinds/grid/scope-grid-figure.h"
#include "figure/kinds/pairs/scope-pairs.h"
#include "figure/kinds/rainbio/scope-rainbio.h"
#include "figure/kinds/table/scope-intersection-table.h"
#include "figure/kinds/terms/scope-term-figure.h"
#include "figure/kinds/upset/scope-upset.h"
#include "figure/kinds/venn/scope-venn.h"

/* clang-format off */
static const ScopeKind *const kinds[] = {
  &scope_rainbio_kind,
  &scope_boxes_kind,
  &scope_upset_kind,
  &scope_euler_kind,
  &scope_venn_kind,
  &scope_pairs_kind,
  &scope_table_kind,
  &scope_compare_kind,
  &scope_grid_kind,
  &scope_enrich_kind,
  &scope_enrich_table_kind,
  &scope_enrich_graph_kind,
  &scope_enrich_boxes_kind,
  &scope_enrich_sets_kind,
  &scope_dag_kind,
  &scope_terms_kind,
  &scope_plots_kind,
  &scope_evaluate_kind,
  &scope_curves_kind,
  &scope_measures_kind,
};
/* clang-format on */

guint
scope_kinds_get_count (void)
{
  return G_N_ELEMENTS (kinds);
}

const ScopeKind *
scope_kinds_get (guint index)
{
  g_return_val_if_fail (index < G_N_ELEMENTS (kinds), NULL);

  return kinds[index];
}

const ScopeKind *
scope_kinds_find (const char *name)
{
  for (guint k = 0; k < G_N_ELEMENTS (kinds); k++)
    if (g_str_equal (kinds[k]->name, name))
      return kinds[k];
  return NULL;
}

const ScopeKind *
scope_kinds_choose (const ScopeDataset *dataset)
{
  const ScopeKind *best = kinds[0];

  g_return_val_if_fail (dataset != NULL, NULL);

  for (guint k = 1; k < G_N_ELEMENTS (kinds); k++)
    if (kinds[k]->rate (dataset) > best->rate (dataset))
      best = kinds[k];
  return scope_kind_suits (best, dataset) ? best : NULL;
}
