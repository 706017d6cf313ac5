#include "figure/kinds/terms/scope-dag-places.h"

#include "core/layers/scope-channels.h"

/* The share of a box's side that edges may meet, and the most of it that lies between two. */
#define PORT_SHARE 0.8
#define WIDEST_PORT_STEP 0.14

#define N_CORNER_STEPS 4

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
  g_free (self->tracks);
  g_free (self->n_tracks);
  for (guint way = 0; way < 2; way++)
    g_free (self->ports[way]);
  g_free (self);
}

static double
get_link_x (const ScopeDagPlaces *self, guint link, guint row)
{
  return scope_dag_layout_get_link_x (self->rows, self->graph, link, row) * self->pitch;
}

/* Where a link enters and leaves a row, or meets the box that it has there. */
static double
get_place (const ScopeDagPlaces *self, guint link, guint row)
{
  if (row == self->rows->layers[self->graph->links[link].parent])
    return self->ports[SCOPE_UP][link];
  if (row == self->rows->layers[self->graph->links[link].child])
    return self->ports[SCOPE_DOWN][link];
  return get_link_x (self, link, row);
}

/* The ports of some links lie evenly, as near as they can to the aims that the links have. */
static void
spread (ScopeDagPlaces *self, guint node, guint *links, guint n, const double *aims, double *ports)
{
  double middle = self->rows->xs[node] * self->pitch;
  double side = PORT_SHARE * self->breadths[node];
  double step = side * MIN (WIDEST_PORT_STEP, 1.0 / MAX (n, 1));
  double play = (side - n * step) / 2;
  double pull = 0;

  for (guint i = 0; i < n; i++)
    pull += (aims[links[i]] - middle) / n;

  scope_indices_sort (links, n, scope_indices_compare_keys, aims);
  for (guint i = 0; i < n; i++)
    ports[links[i]] = middle + (fabs (pull) <= play ? pull : 0) + (i - (n - 1) / 2.0) * step;
}

/* The first link that leaves the same parent with the same relation. Without relations, each link
 * is alone. */
static guint
find_leader (const ScopeDagPlaces *self, guint link, const guint *relations)
{
  guint parent = self->graph->links[link].parent;

  for (guint i = 0; relations != NULL; i++)
    if (relations[scope_digraph_get_link (self->graph, parent, SCOPE_DOWN, i)] == relations[link])
      return scope_digraph_get_link (self->graph, parent, SCOPE_DOWN, i);
  return link;
}

static void
spread_ports (ScopeDagPlaces *self, const guint *relations)
{
  const ScopeDigraph *graph = self->graph;
  g_autofree guint *links = g_new0 (guint, graph->n_links + 1);
  g_autofree double *aims = g_new0 (double, graph->n_links + 1);

  for (guint node = 0; node < graph->n_nodes; node++)
    {
      guint n = 0;

      for (guint i = 0; i < scope_digraph_count (graph, node, SCOPE_DOWN); i++)
        {
          guint link = scope_digraph_get_link (graph, node, SCOPE_DOWN, i);

          aims[link] = get_link_x (self, link, self->rows->layers[node] + 1);
          if (find_leader (self, link, relations) == link)
            links[n++] = link;
        }

      spread (self, node, links, n, aims, self->ports[SCOPE_UP]);
    }

  for (guint link = 0; link < graph->n_links; link++)
    {
      self->ports[SCOPE_UP][link] = self->ports[SCOPE_UP][find_leader (self, link, relations)];
      aims[link] = get_place (self, link, self->rows->layers[graph->links[link].child] - 1);
    }

  for (guint node = 0; node < graph->n_nodes; node++)
    {
      for (guint i = 0; i < scope_digraph_count (graph, node, SCOPE_UP); i++)
        links[i] = scope_digraph_get_link (graph, node, SCOPE_UP, i);
      spread (self, node, links, scope_digraph_count (graph, node, SCOPE_UP), aims,
              self->ports[SCOPE_DOWN]);
    }
}

void
scope_dag_places_spread_ports (ScopeDagPlaces *self)
{
  spread_ports (self, NULL);
}

/* Where in `tracks` a link has its gap above a row. It has one more than it has bends. */
static guint
index_track (const ScopeDagPlaces *self, guint link, guint row)
{
  guint first_row = self->rows->layers[self->graph->links[link].parent];

  return self->rows->first_bends[link] - self->graph->n_nodes + link + (row - first_row - 1);
}

static void
route_gap (ScopeDagPlaces *self, guint row, const guint *relations)
{
  const ScopeDigraph *graph = self->graph;
  g_autofree ScopeChannelLine *lines = g_new0 (ScopeChannelLine, graph->n_links);
  g_autofree guint *links = g_new0 (guint, graph->n_links);
  g_autofree guint *lines_of_links = g_new0 (guint, graph->n_links);
  guint n = 0;

  for (guint link = 0; link < graph->n_links; link++)
    if (self->rows->layers[graph->links[link].parent] < row &&
        row <= self->rows->layers[graph->links[link].child])
      {
        lines_of_links[link] = n;
        links[n++] = link;
      }

  for (guint i = 0; i < n; i++)
    {
      gboolean starts_here = self->rows->layers[graph->links[links[i]].parent] == row - 1;

      lines[i] = (ScopeChannelLine){
        get_place (self, links[i], row - 1), get_place (self, links[i], row),
        starts_here ? lines_of_links[find_leader (self, links[i], relations)] : i
      };
    }

  self->n_tracks[row] = scope_channel_assign_tracks (lines, n, self->corner_radius);
  for (guint i = 0; i < n; i++)
    self->tracks[index_track (self, links[i], row)] = lines[i].track;
}

void
scope_dag_places_route (ScopeDagPlaces *self, const guint *relations, double corner_radius)
{
  const ScopeDigraph *graph = self->graph;
  guint n_pieces = 0;

  for (guint link = 0; link < graph->n_links; link++)
    n_pieces += self->rows->layers[graph->links[link].child] -
                self->rows->layers[graph->links[link].parent];

  self->tracks = g_new0 (double, n_pieces + 1);
  self->n_tracks = g_new0 (guint, self->rows->n_layers);
  self->corner_radius = corner_radius;
  spread_ports (self, relations);
  for (guint row = 1; row < self->rows->n_layers; row++)
    route_gap (self, row, relations);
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

/* Goes to a link's track in the gap above a row, and along it. The round corners show which way a
 * branch runs. */
static void
follow_track (const ScopeDagPlaces *self, ScopeScene *scene, guint link, guint row)
{
  double from = get_place (self, link, row - 1);
  double to = get_place (self, link, row);
  ScopeBand gap = { self->bands[row - 1].end, self->bands[row].start };
  double track = gap.start + (gap.end - gap.start) * self->tracks[index_track (self, link, row)];
  double across = copysign (fmin (self->corner_radius, fabs (to - from) / 2), to - from);
  double before = fmin (self->corner_radius, track - gap.start);
  double after = fmin (self->corner_radius, gap.end - track);

  if (fabs (to - from) < self->corner_radius / 2)
    return;

  for (guint i = 0; i <= N_CORNER_STEPS; i++)
    {
      double angle = G_PI_2 * i / N_CORNER_STEPS;

      step (self, scene, SCOPE_STEP_LINE, from + across * (1 - cos (angle)),
            track - before * (1 - sin (angle)));
    }

  for (guint i = 0; i <= N_CORNER_STEPS; i++)
    {
      double angle = G_PI_2 * i / N_CORNER_STEPS;

      step (self, scene, SCOPE_STEP_LINE, to - across * (1 - sin (angle)),
            track + after * (1 - cos (angle)));
    }
}

void
scope_dag_places_trace_edge (const ScopeDagPlaces *self, guint link, ScopeScene *scene)
{
  guint first = self->rows->layers[self->graph->links[link].parent];
  guint last = self->rows->layers[self->graph->links[link].child];

  step (self, scene, SCOPE_STEP_MOVE, get_place (self, link, first), self->bands[first].end);

  for (guint row = first + 1; row <= last; row++)
    {
      if (self->tracks != NULL)
        follow_track (self, scene, link, row);
      step (self, scene, SCOPE_STEP_LINE, get_place (self, link, row), self->bands[row].start);
      if (row < last)
        step (self, scene, SCOPE_STEP_LINE, get_place (self, link, row), self->bands[row].end);
    }
}
