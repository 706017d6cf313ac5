/* Each layer can be wrapped and staggered in many ways, each with a depth and a cost in legibility.
 * The depths share one budget, so depth is given a price, which rises until the layers' cheapest
 * ways fit together (Everett 1963). */

#include "figure/kinds/terms/scope-chart-plan.h"

#define MOST_ROWS 5

#define PADDING_ACROSS 0.6
#define PADDING_DOWN 0.35
#define LEAST_WIDTH 3.0
#define ROW_GAP 1.6

/* The widths at which names read best, from top to bottom and sideways. */
#define BEST_WIDTH 9.0
#define BEST_SIDEWAYS_WIDTH 14.0

#define WRAP_COST 1.0
#define STAGGER_COST 0.8
#define BESIDE_COST 0.3

/* Edges are easier to follow in gaps that are this much wider than the least. */
#define EASY_GAPS 1.6
#define TIGHT_GAPS_COST 0.8

#define LOWEST_PRICE 0.002
#define PRICE_RISE 1.4
#define N_PRICES 32

ScopePoint
scope_chart_measure_box (const ScopeChartContent *content, const ScopeLayerPlan *plan, guint node)
{
  ScopePoint name = content->names[node].at[plan->wrap];
  ScopePoint box = { MAX (name.x + PADDING_ACROSS, LEAST_WIDTH), name.y + PADDING_DOWN };
  guint n_cells = content->n_cells[node];

  if (n_cells == 0)
    return box;
  if (plan->has_cells_beside)
    return (ScopePoint){ box.x + n_cells * content->cell_beside, box.y };
  return (ScopePoint){ MAX (box.x, n_cells * content->cell_beneath.x),
                       box.y + content->cell_beneath.y };
}

/* The least gap above a layer, which grows with the edges that cross it. */
static double
get_least_gap (const ScopeChartContent *content, guint layer)
{
  guint n_links = content->n_passing[layer];

  if (layer == 0)
    return 0;

  for (guint at = content->layer_starts[layer]; at < content->layer_starts[layer + 1]; at++)
    n_links += scope_digraph_count (content->graph, content->nodes[at], SCOPE_UP);
  return 0.8 + 0.35 * sqrt (n_links);
}

/* Sets the plan's breadth and depth. A node's edges pass through the
 * layer's other rows. */
static void
measure_layer (const ScopeChartContent *content,
               guint layer,
               gboolean is_sideways,
               ScopeLayerPlan *plan)
{
  guint first = content->layer_starts[layer];
  double breadths[MOST_ROWS] = { 0 };
  double depths[MOST_ROWS] = { 0 };
  guint n_links[2][MOST_ROWS] = { 0 };
  double widest = 0;

  for (guint at = first; at < content->layer_starts[layer + 1]; at++)
    {
      guint node = content->nodes[at];
      guint own_row = (at - first) % plan->n_rows;
      ScopePoint box = scope_chart_measure_box (content, plan, node);

      breadths[own_row] += (is_sideways ? box.y : box.x) + SCOPE_CHART_SPACING;
      depths[own_row] = MAX (depths[own_row], is_sideways ? box.x : box.y);
      n_links[SCOPE_UP][own_row] += scope_digraph_count (content->graph, node, SCOPE_UP);
      n_links[SCOPE_DOWN][own_row] += scope_digraph_count (content->graph, node, SCOPE_DOWN);
    }

  plan->depth = (plan->n_rows - 1) * ROW_GAP;
  for (guint row = 0; row < plan->n_rows; row++)
    {
      for (guint other = 0; other < plan->n_rows; other++)
        if (other != row)
          breadths[row] += SCOPE_CHART_LANE * n_links[row < other ? SCOPE_UP : SCOPE_DOWN][other];

      plan->depth += depths[row];
      widest = MAX (widest, breadths[row]);
    }

  plan->breadth = widest + SCOPE_CHART_LANE * content->n_passing[layer];
}

/* Of ScopeLayerPlan: the ways in which a layer fits a breadth. */
static GArray *
list_ways (const ScopeChartContent *content, guint layer, double breadth, gboolean is_sideways)
{
  GArray *ways = g_array_new (FALSE, FALSE, sizeof (ScopeLayerPlan));
  guint n_nodes = content->layer_starts[layer + 1] - content->layer_starts[layer];
  double share = (double) n_nodes / content->graph->n_nodes;
  double best_width = is_sideways ? BEST_SIDEWAYS_WIDTH : BEST_WIDTH;

  for (guint n_rows = 1; n_rows <= MIN (n_nodes, MOST_ROWS); n_rows++)
    for (guint wrap = 0; wrap < SCOPE_N_WRAPS; wrap++)
      for (gboolean beside = FALSE; beside <= TRUE; beside++)
        {
          ScopeLayerPlan plan = { wrap, n_rows, beside };

          measure_layer (content, layer, is_sideways, &plan);
          if (plan.breadth > breadth)
            continue;

          plan.cost = STAGGER_COST * pow (n_rows - 1, 1.5) +
                      share * WRAP_COST *
                          fabs (log (scope_name_sizes_get_width (wrap) / best_width)) +
                      (beside ? share * BESIDE_COST : 0);
          g_array_append_val (ways, plan);
        }

  return ways;
}

static double
find_least_depth (const GArray *ways)
{
  double least = INFINITY;

  for (guint i = 0; i < ways->len; i++)
    least = MIN (least, g_array_index (ways, ScopeLayerPlan, i).depth);
  return least;
}

static ScopeLayerPlan
find_cheapest (const GArray *ways, double price)
{
  ScopeLayerPlan best = g_array_index (ways, ScopeLayerPlan, 0);

  for (guint i = 1; i < ways->len; i++)
    {
      ScopeLayerPlan way = g_array_index (ways, ScopeLayerPlan, i);

      if (way.cost + price * way.depth < best.cost + price * best.depth)
        best = way;
    }

  return best;
}

static double
share_depth (const GPtrArray *ways, double budget, ScopeLayerPlan *plans)
{
  for (guint i = 0; i < N_PRICES; i++)
    {
      double price = i > 0 ? LOWEST_PRICE * pow (PRICE_RISE, i) : 0;
      double depth = 0;
      double cost = 0;

      for (guint layer = 0; layer < ways->len; layer++)
        {
          plans[layer] = find_cheapest (ways->pdata[layer], price);
          depth += plans[layer].depth;
          cost += plans[layer].cost;
        }

      if (depth <= budget)
        return cost;
    }

  return INFINITY;
}

double
scope_chart_plan (const ScopeChartContent *content,
                  ScopePoint room,
                  gboolean is_sideways,
                  ScopeLayerPlan *plans)
{
  g_autoptr (GPtrArray) ways = g_ptr_array_new_with_free_func ((GDestroyNotify) g_array_unref);
  double depth = is_sideways ? room.x : room.y;
  double gaps = 0;
  double least_depth = 0;
  double tight_cost;

  for (guint layer = 0; layer < content->layout->n_layers; layer++)
    {
      GArray *own = list_ways (content, layer, is_sideways ? room.y : room.x, is_sideways);

      g_ptr_array_add (ways, own);
      gaps += get_least_gap (content, layer);
      least_depth += find_least_depth (own);
      if (own->len == 0 || least_depth > depth - gaps)
        return INFINITY;
    }

  tight_cost = share_depth (ways, depth - gaps, plans) + TIGHT_GAPS_COST;
  if (isinf (tight_cost))
    return INFINITY;
  if (share_depth (ways, depth - EASY_GAPS * gaps, plans) <= tight_cost)
    return share_depth (ways, depth - EASY_GAPS * gaps, plans);
  return share_depth (ways, depth - gaps, plans) + TIGHT_GAPS_COST;
}
