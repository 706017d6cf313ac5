#include "figure/terms/scope-dag-places.h"

/* The share of a box's side that edges may meet, and the most of it that lies between two. */
#define PORT_SHARE 0.8
#define WIDEST_PORT_STEP 0.14

/* A curve leaves and meets a row at a right angle. Its handles reach over this share of the gap. */
#define CURVE_HANDLE 0.4
#define N_CURVE_STEPS 16

ScopeDagPlaces *
scope_dag_places_new (const ScopeDigraph *graph, ScopeDagLayout *rows, double pitch)
{
  ScopeDagPlaces *self = g_new0 (ScopeDagPlaces, 1);

  self->graph = graph;
  self->rows = scope_dag_layout_ref (rows);
  self->pitch = pitch;
  self->bands = g_new0 (ScopeBand, rows->n_layers);
  self->breadths = g_new0 (double, graph->n_nodes);
  for (guint way = 0; way < 2; way++)
    self->ports[way] = g_new0 (double, graph->n_links + 1);
  return self;
}

void
scope_dag_places_free (ScopeDagPlaces *self)
{
  scope_dag_layout_unref (self->rows);
  g_free (self->bands);
  g_free (self->breadths);
  for (guint way = 0; way < 2; way++)
    g_free (self->ports[way]);
  g_free (self);
}

static double
get_link_x (const ScopeDagPlaces *self, guint link, guint row)
{
  return scope_dag_layout_get_link_x (self->rows, self->graph, link, row) * self->pitch;
}

/* The ports lie evenly, as near as they can to where the edges go. `links` and `aims` have room for
 * every link. */
static void
spread_side (ScopeDagPlaces *self, guint node, ScopeWay way, guint *links, double *aims)
{
  guint n = scope_digraph_count (self->graph, node, way);
  guint next_row = way == SCOPE_UP ? self->rows->layers[node] - 1 : self->rows->layers[node] + 1;
  double middle = self->rows->xs[node] * self->pitch;
  double side = PORT_SHARE * self->breadths[node];
  double step = side * MIN (WIDEST_PORT_STEP, 1.0 / MAX (n, 1));
  double play = (side - n * step) / 3;
  double pull = 0;

  for (guint i = 0; i < n; i++)
    {
      links[i] = scope_digraph_get_link (self->graph, node, way, i);
      aims[links[i]] = get_link_x (self, links[i], next_row);
      pull += (aims[links[i]] - middle) / n;
    }

  scope_indices_sort (links, n, scope_indices_compare_keys, aims);
  for (guint i = 0; i < n; i++)
    self->ports[1 - way][links[i]] = middle + CLAMP (pull / 2, -play, play) +
                                     (i - (n - 1) / 2.0) * step;
}

void
scope_dag_places_spread_ports (ScopeDagPlaces *self)
{
  g_autofree guint *links = g_new0 (guint, self->graph->n_links + 1);
  g_autofree double *aims = g_new0 (double, self->graph->n_links + 1);

  for (guint node = 0; node < self->graph->n_nodes; node++)
    {
      spread_side (self, node, SCOPE_UP, links, aims);
      spread_side (self, node, SCOPE_DOWN, links, aims);
    }
}

ScopeRect
scope_dag_places_get_box (const ScopeDagPlaces *self, guint node)
{
  ScopeBand band = self->bands[self->rows->layers[node]];
  double first = self->rows->xs[node] * self->pitch - self->breadths[node] / 2;
  double last = first + self->breadths[node];

  if (self->is_sideways)
    return (ScopeRect){ band.start, first, band.end, last };
  return (ScopeRect){ first, band.start, last, band.end };
}

static void
step (const ScopeDagPlaces *self, ScopeScene *scene, ScopeStepKind kind, double along, double depth)
{
  if (self->is_sideways)
    scope_scene_step (scene, kind, depth, along);
  else
    scope_scene_step (scene, kind, along, depth);
}

/* A cubic Bézier curve over the gap above a row. */
static void
cross_gap (const ScopeDagPlaces *self, ScopeScene *scene, guint row, double from, double to)
{
  guint n_steps = self->is_curved && fabs (to - from) > 0.1 ? N_CURVE_STEPS : 1;
  double start = self->bands[row - 1].end;
  double gap = self->bands[row].start - start;

  for (guint i = 1; i <= n_steps; i++)
    {
      double t = (double) i / n_steps;
      double early = 3 * t * (1 - t) * (1 - t);
      double late = 3 * t * t * (1 - t);
      double done = t * t * t;

      step (self, scene, SCOPE_STEP_LINE, from + (to - from) * (late + done),
            start + gap * (early * CURVE_HANDLE + late * (1 - CURVE_HANDLE) + done));
    }
}

void
scope_dag_places_trace_edge (const ScopeDagPlaces *self, guint link, ScopeScene *scene)
{
  guint first = self->rows->layers[self->graph->links[link].parent];
  guint last = self->rows->layers[self->graph->links[link].child];
  double from = self->ports[SCOPE_UP][link];

  step (self, scene, SCOPE_STEP_MOVE, from, self->bands[first].end);

  for (guint row = first + 1; row < last; row++)
    {
      double to = get_link_x (self, link, row);

      cross_gap (self, scene, row, from, to);
      step (self, scene, SCOPE_STEP_LINE, to, self->bands[row].end);
      from = to;
    }

  cross_gap (self, scene, last, from, self->ports[SCOPE_DOWN][link]);
}
