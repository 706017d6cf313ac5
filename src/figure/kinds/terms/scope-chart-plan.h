#pragma once

#include "core/layers/scope-dag-layout.h"
#include "figure/kinds/terms/scope-name-sizes.h"

/* A chart is a graph with every name whole in its box. This chooses how to fit one into a room. All
 * lengths are in sizes of the names' type. */

/* The space between two boxes of a row, and that of an edge which passes between them. */
#define SCOPE_CHART_SPACING 0.4
#define SCOPE_CHART_LANE 0.4

/* What a chart has to hold. */
typedef struct
{
  const ScopeDigraph *graph;
  const ScopeDagLayout *layout;
  const guint *nodes;        /* layer after layer, from left to right */
  const guint *layer_starts; /* in `nodes`, with the end last */
  const guint *n_passing;    /* of each layer: the edges that only cross it */
  const ScopeNameSizes *names;
  const guint *n_cells;    /* of each node: how many values it shows apart from its name */
  ScopePoint cell_beneath; /* the least size of such a cell under the name */
  double cell_beside;      /* the width of one at the right of the name */
} ScopeChartContent;

typedef struct
{
  guint wrap;   /* a step of the ladder of widths */
  guint n_rows; /* over which the layer's nodes are dealt in turn */
  gboolean has_cells_beside;
  double breadth; /* of its widest row */
  double depth;   /* of its rows and the gaps between them */
  double cost;
} ScopeLayerPlan;

/* The least size of a node's box, with x across the page and y down it. */
ScopePoint
scope_chart_measure_box (const ScopeChartContent *content, const ScopeLayerPlan *plan, guint node);

/* Fills in a plan for each layer, and returns how far they are from the shape that reads best, from
 * 0 up; or INFINITY if nothing fits. O(nodes). */
double scope_chart_plan (const ScopeChartContent *content,
                         ScopePoint room,
                         gboolean is_sideways,
                         ScopeLayerPlan *plans);
