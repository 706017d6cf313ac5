#pragma once

#include "figure/kinds/enrichment/scope-findings.h"
#include "figure/scope-kind.h"

/* What the figures of enrichment have in common: the findings, and all that is told of them. A
 * subclass chains up to lay_out() and write_caption(). */
#define SCOPE_TYPE_ENRICHMENT_FIGURE (scope_enrichment_figure_get_type ())
G_DECLARE_DERIVABLE_TYPE (ScopeEnrichmentFigure,
                          scope_enrichment_figure,
                          SCOPE,
                          ENRICHMENT_FIGURE,
                          ScopeFigure)

struct _ScopeEnrichmentFigureClass
{
  ScopeFigureClass parent_class;

  /* How many terms it shows unless the settings say; 0 for all, whatever they say. */
  guint n_best;

  /* Whether the terms of each collection stand together. */
  gboolean groups_rows;

  /* Optional. Without it there is the one study that the settings name. */
  gboolean (*add_studies) (ScopeEnrichmentFigure *self, ScopeFindings *findings, GError **error);
};

typedef struct
{
  ScopeFindings *findings;
} ScopeEnrichmentFigureResult;

/* The kinds of id. They leave the lower ones to a figure that is drawn inside. */
enum
{
  SCOPE_ENRICHED_TERM = SCOPE_ROW, /* by its row */
  SCOPE_ENRICHED_CELL = 6,         /* by its row times the number of studies, plus its study */
  SCOPE_ENRICHED_STUDY,
};

const ScopeFindings *scope_enrichment_figure_get_findings (gpointer self);

/* The row of the term with this key, or SCOPE_NONE. */
guint scope_enrichment_figure_find_row (gpointer self, const char *key);

/* scope-enrichment-report.c */
void scope_enrichment_install_reports (ScopeFigureClass *klass);

/* scope-enrichment-rows.c. The screen has the terms that are shown. Files have every tested term
 * with a hit, study by study, as a paper's supplement would have them. */
void scope_enrichment_list_rows (ScopeFigure *figure, ScopeRows *rows);

/* scope-enrichment-caption.c */
void scope_enrichment_add_notes (ScopeFigure *figure);
void scope_enrichment_write_caption (ScopeFigure *figure, GString *caption);

#define SCOPE_TYPE_ENRICHMENT_TABLE (scope_enrichment_table_get_type ())
G_DECLARE_FINAL_TYPE (ScopeEnrichmentTable,
                      scope_enrichment_table,
                      SCOPE,
                      ENRICHMENT_TABLE,
                      ScopeEnrichmentFigure)

#define SCOPE_TYPE_DOT_PLOT (scope_dot_plot_get_type ())
G_DECLARE_FINAL_TYPE (ScopeDotPlot, scope_dot_plot, SCOPE, DOT_PLOT, ScopeEnrichmentFigure)

#define SCOPE_TYPE_DOT_MATRIX (scope_dot_matrix_get_type ())
G_DECLARE_FINAL_TYPE (ScopeDotMatrix, scope_dot_matrix, SCOPE, DOT_MATRIX, ScopeEnrichmentFigure)

extern const ScopeKind scope_enrich_kind;
extern const ScopeKind scope_enrich_table_kind;
extern const ScopeKind scope_enrich_graph_kind;
extern const ScopeKind scope_enrich_boxes_kind;
extern const ScopeKind scope_enrich_sets_kind;
