#pragma once

#include "figure/kinds/terms/scope-dag-places.h"
#include "figure/kinds/terms/scope-term-scale.h"

/* A graph is drawn as a chart, with every name whole in its box, if that fits the page. Otherwise
 * it is an overview, which is elastic and names what it can. This is what the two have in common.
 */

#define SCOPE_DAG_BORDER_COLOR 0x77777fffU
#define SCOPE_DAG_PLAIN_COLOR 0xdce9faffU

typedef struct
{
  const ScopeTerms *terms;
  const ScopeDigraph *graph;
  ScopeDagLayout *layout;
  ScopeScene *scene;

  ScopeTermScale scales[SCOPE_MAX_MODELS]; /* of the values that are painted */
  guint n_scales;
  gboolean *kin[2];  /* of the highlighted term, or NULL */
  GArray *relations; /* of guint, those that occur, is_a first */
} ScopeDagDrawing;

/* scope-dag-draw.c: the colour that marks a term as selected, as its kin or as found; or none. */
ScopeColor scope_dag_drawing_get_halo (const ScopeDagDrawing *self, guint node);

/* scope-dag-edges.c */
GArray *scope_dag_list_relations (const ScopeTerms *terms);
ScopeColor scope_dag_get_kin_color (ScopeWay way);
void
scope_dag_draw_edges (const ScopeDagDrawing *self, const ScopeDagPlaces *places, double line_width);
void scope_dag_add_edge_keys (const ScopeDagDrawing *self, ScopeLegend *legend, double line_width);

/* scope-dag-chart.c */
typedef struct _ScopeChart ScopeChart;

/* NULL if the names cannot all be whole in that room. */
ScopeChart *scope_chart_new (const ScopeDagDrawing *drawing, ScopePoint room);
void scope_chart_free (ScopeChart *self);
gboolean scope_chart_is_sideways (const ScopeChart *self);
gboolean scope_chart_is_staggered (const ScopeChart *self);
gboolean scope_chart_has_numbers (const ScopeChart *self);
void scope_chart_draw (const ScopeChart *self);

/* scope-dag-overview.c */
void scope_dag_draw_overview (const ScopeDagDrawing *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScopeChart, scope_chart_free)
