#pragma once

#include "core/ontology/scope-subgraph.h"
#include "core/util/scope-format.h"
#include "figure/kinds/terms/scope-shown-columns.h"
#include "figure/kinds/terms/scope-term-settings.h"
#include "figure/scope-kind.h"

/* What the figures of an ontology's terms have in common: the terms kept, the
 * search, and all that is told of a term. A subclass chains up to lay_out(). */
#define SCOPE_TYPE_TERM_FIGURE (scope_term_figure_get_type ())
G_DECLARE_DERIVABLE_TYPE (ScopeTermFigure, scope_term_figure, SCOPE, TERM_FIGURE, ScopeFigure)

struct _ScopeTermFigureClass
{
  ScopeFigureClass parent_class;

  gboolean lists_matches_only;
};

/* The kind of a term's id. Its index is in `rows`. */
#define SCOPE_TERM SCOPE_ROW

/* The result. */
typedef struct
{
  const ScopeDataset *dataset;
  ScopeShownColumns shown;
  ScopeSubgraph *subgraph;
  guint *layers;                /* of each node */
  gboolean *matches;            /* NULL if nothing is searched for */
  GArray *rows;                 /* of guint, rising: all nodes, or those that match */
  double greatest_significance; /* of the p-values shown that are above 0 */
  GStringChunk *labels;         /* "name (id)", made for lists of members on the main thread */
} ScopeTerms;

/* A term's numbers: those of the models that are shown, then these, and then one for each column of
 * the dataset. */
enum
{
  SCOPE_VALUE_DIFFERENCE = SCOPE_MAX_MODELS,
  SCOPE_VALUE_IMPORTANCE,
  SCOPE_N_VALUES,
};

const ScopeTerms *scope_term_figure_get_terms (gpointer self);

static inline const ScopeEntity *
scope_terms_get (const ScopeTerms *self, guint node)
{
  return scope_ontology_get (self->dataset->ontology, self->subgraph->terms[node]);
}

guint scope_terms_count_values (const ScopeTerms *self);

/* Translated. NULL if there is no such value, or if it is a column that an earlier value has. */
const char *scope_terms_get_value_name (const ScopeTerms *self, guint value);

/* NAN if it is missing. */
double scope_terms_get_value (const ScopeTerms *self, guint node, guint value);

/* A value that is not missing, as its file gave it: "0.25" or "< 1e-30". */
ScopeNumber scope_terms_format_value (const ScopeTerms *self, guint node, guint value);

/* Where a value lies on a scale or an axis. That is the value itself, but -log10 of a p-value, with
 * those that were too small to be written at the end. It is finite, or NAN if it is missing. */
double scope_terms_get_level (const ScopeTerms *self, guint node, guint value);

/* Widens a range by all the levels of a value. */
void scope_terms_measure (const ScopeTerms *self, guint value, double *low, double *high);

/* Whether the settings ask for differences, and there are two models of one sort. */
gboolean scope_term_figure_shows_differences (gpointer self);

/* Whether they ask for each term's best model, and there are several. */
gboolean scope_term_figure_shows_winners (gpointer self);

/* Flags a node with its ancestors, or with its descendants. */
gboolean *scope_terms_flag_kin (const ScopeTerms *self, guint node, ScopeWay way);

/* Adds the rows as "terms", each with the dataset's "columns", and returns their array, borrowed.
 */
JsonArray *scope_term_figure_add_json_terms (ScopeFigure *self, JsonObject *report);

#define SCOPE_TYPE_TERM_TABLE (scope_term_table_get_type ())
G_DECLARE_FINAL_TYPE (ScopeTermTable, scope_term_table, SCOPE, TERM_TABLE, ScopeTermFigure)

#define SCOPE_TYPE_TERM_PLOTS (scope_term_plots_get_type ())
G_DECLARE_FINAL_TYPE (ScopeTermPlots, scope_term_plots, SCOPE, TERM_PLOTS, ScopeTermFigure)

#define SCOPE_TYPE_DAG (scope_dag_get_type ())
G_DECLARE_FINAL_TYPE (ScopeDag, scope_dag, SCOPE, DAG, ScopeTermFigure)

extern const ScopeKind scope_dag_kind;
extern const ScopeKind scope_terms_kind;
extern const ScopeKind scope_plots_kind;
