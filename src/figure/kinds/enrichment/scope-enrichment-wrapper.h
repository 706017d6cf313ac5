#pragma once

#include "figure/kinds/enrichment/scope-enrichment-figure.h"

/* A figure of enrichment that is drawn by another kind of figure, of a dataset made from the
 * findings. Its ids are those of that inner figure, but for the study's. */
#define SCOPE_TYPE_ENRICHMENT_WRAPPER (scope_enrichment_wrapper_get_type ())
G_DECLARE_DERIVABLE_TYPE (ScopeEnrichmentWrapper,
                          scope_enrichment_wrapper,
                          SCOPE,
                          ENRICHMENT_WRAPPER,
                          ScopeEnrichmentFigure)

struct _ScopeEnrichmentWrapperClass
{
  ScopeEnrichmentFigureClass parent_class;

  /* Given findings with at least one significant term. */
  ScopeFigure *(*compute_inner) (ScopeEnrichmentWrapper *self,
                                 ScopeProgress *progress,
                                 GError **error);

  /* The kind of selection by which the inner figure knows a term. Its key is the term's id. */
  ScopeSelectionKind term_kind;
};

#define SCOPE_TYPE_ENRICHMENT_GRAPH (scope_enrichment_graph_get_type ())
G_DECLARE_FINAL_TYPE (ScopeEnrichmentGraph,
                      scope_enrichment_graph,
                      SCOPE,
                      ENRICHMENT_GRAPH,
                      ScopeEnrichmentWrapper)

#define SCOPE_TYPE_ENRICHMENT_BOXES (scope_enrichment_boxes_get_type ())
G_DECLARE_FINAL_TYPE (ScopeEnrichmentBoxes,
                      scope_enrichment_boxes,
                      SCOPE,
                      ENRICHMENT_BOXES,
                      ScopeEnrichmentWrapper)
