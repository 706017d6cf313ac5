/* A graph with every name whole in its box: the size of type, the direction, and the drawing. */

#include "figure/kinds/terms/scope-dag-drawing.h"

#include "core/layers/scope-staggered-layout.h"
#include "figure/kinds/terms/scope-chart-plan.h"

#define MOST_TERMS 600
#define MOST_LINKS 2000
#define LONGEST_NAME 1000

/* A side of the paper that is not given starts at that of a journal's page, and grows by steps of
 * √2. */
#define USUAL_HEIGHT (225 * SCOPE_PT_PER_MM)
#define MOST_GROWTH_STEPS 4

/* In sizes of the type. */
#define NUMBER_PADDING 0.55
#define NUMBER_HEIGHT 1.3
#define SWATCH_SIZE 0.6
#define NARROWEST_GAP 0.7
#define WIDEST_GAP 2.4
#define WIDEST_TRACK 0.6
#define CORNER_RADIUS 0.55
#define HALO_WIDTH 0.22
#define LINE_WIDTH 0.08

/* These are weighed against the costs of wrapping and staggering. On a screen, hovering gives the
 * numbers. */
#define SIDEWAYS_COST 0.5
#define NO_NUMBERS_COST 8.0
#define NO_NUMBERS_COST_ON_SCREEN 1.5
#define TYPE_WEIGHT_ON_SCREEN 3

/* Sizes of type, in that of the page's smallest. A screen can be zoomed, so there whole names in
 * smaller type are better than none. */
static const struct
{
  double size;
  double cost;
} types[] = { { 4.0 / 3, 0 }, { 7.0 / 6, 0.3 }, { 1, 1 },  { 0.92, 2.2 },
              { 0.84, 3.6 },  { 0.77, 5.4 },    { 0.7, 8 } };

typedef struct
{
  double size; /* of the names' type */
  gboolean is_sideways;
  gboolean has_numbers;
} ChartStyle;

struct _ScopeChart
{
  const ScopeDagDrawing *drawing;
  guint *nodes;
  guint *layer_starts;
  guint *n_passing;
  guint *n_cells;
  ScopeNameSizes *names;
  double number_width; /* of the widest, in sizes of its type */

  ChartStyle chart_style;
  ScopeChartContent content;
  ScopeLayerPlan *plans;
  ScopeDagPlaces *places;
};

static int
compare_places (gconstpointer a, gconstpointer b, gpointer data)
{
  const ScopeDagLayout *layout = data;
  guint first = *(const guint *) a;
  guint second = *(const guint *) b;

  if (layout->layers[first] != layout->layers[second])
    return SCOPE_COMPARE (layout->layers[first], layout->layers[second]);
  return SCOPE_COMPARE (layout->xs[first], layout->xs[second]);
}

static void
index_layers (ScopeChart *self)
{
  const ScopeDigraph *graph = self->drawing->graph;
  const ScopeDagLayout *layout = self->drawing->layout;

  self->nodes = scope_indices_new (graph->n_nodes);
  self->layer_starts = g_new0 (guint, layout->n_layers + 1);
  self->n_passing = g_new0 (guint, layout->n_layers);
  scope_indices_sort (self->nodes, graph->n_nodes, compare_places, layout);

  for (guint at = 0; at < graph->n_nodes; at++)
    self->layer_starts[layout->layers[self->nodes[at]] + 1] = at + 1;
  for (guint link = 0; link < graph->n_links; link++)
    for (guint layer = layout->layers[graph->links[link].parent] + 1;
         layer < layout->layers[graph->links[link].child]; layer++)
      self->n_passing[layer]++;
}

static gboolean
measure_texts (ScopeChart *self)
{
  const ScopeDagDrawing *drawing = self->drawing;
  ScopeTypesetter *typesetter = scope_scene_get_typesetter (drawing->scene);

  self->names = g_new0 (ScopeNameSizes, drawing->graph->n_nodes);

  for (guint node = 0; node < drawing->graph->n_nodes; node++)
    {
      const char *name = scope_terms_get (drawing->terms, node)->name;

      if (strlen (name) > LONGEST_NAME)
        return FALSE;

      self->names[node] = scope_name_sizes_measure (typesetter, name);
      for (guint i = 0; i < drawing->n_scales; i++)
        self->number_width = fmax (
            self->number_width,
            scope_typesetter_measure (typesetter,
                                      scope_term_scale_format (&drawing->scales[i], node).text,
                                      (ScopeFont){ 1 }));
    }

  return TRUE;
}

static double
get_number_size (const ScopeChart *self)
{
  return fmin (self->chart_style.size, scope_scene_get_page (self->drawing->scene)->font_size);
}

/* One value fills its whole box, and so needs a cell only for its number. */
static void
set_chart_style (ScopeChart *self, ChartStyle chart_style)
{
  const ScopeDagDrawing *drawing = self->drawing;
  double number_size;

  self->chart_style = chart_style;
  self->content = (ScopeChartContent){ drawing->graph,  drawing->layout,
                                       self->nodes,     self->layer_starts,
                                       self->n_passing, self->names,
                                       self->n_cells,   { SWATCH_SIZE, SWATCH_SIZE },
                                       SWATCH_SIZE };
  number_size = get_number_size (self) / chart_style.size;

  if (chart_style.has_numbers)
    {
      self->content.cell_beside = number_size * (self->number_width + NUMBER_PADDING);
      self->content.cell_beneath = (ScopePoint){ self->content.cell_beside,
                                                 number_size * NUMBER_HEIGHT };
    }

  for (guint node = 0; node < drawing->graph->n_nodes; node++)
    {
      self->n_cells[node] = drawing->n_scales;
      if (drawing->n_scales == 1 &&
          (!chart_style.has_numbers ||
           isnan (scope_terms_get_level (drawing->terms, node, drawing->scales[0].value))))
        self->n_cells[node] = 0;
    }
}

static double
plan (ScopeChart *self, ChartStyle chart_style, ScopePoint room)
{
  set_chart_style (self, chart_style);
  return scope_chart_plan (&self->content,
                           (ScopePoint){ room.x / chart_style.size, room.y / chart_style.size },
                           chart_style.is_sideways, self->plans);
}

static gboolean
choose_chart_style (ScopeChart *self, ScopePoint room)
{
  const ScopePage *page = scope_scene_get_page (self->drawing->scene);
  double no_numbers_cost = page->is_screen ? NO_NUMBERS_COST_ON_SCREEN : NO_NUMBERS_COST;
  double lowest = INFINITY;
  ChartStyle best = { 0 };

  for (guint type = 0; type < G_N_ELEMENTS (types); type++)
    for (guint variant = 0; variant < (self->drawing->n_scales > 0 ? 4U : 2U); variant++)
      {
        ChartStyle chart_style = { types[type].size * page->font_size, variant % 2 == 1,
                                   variant < 2 };
        double cost = types[type].cost * (page->is_screen ? TYPE_WEIGHT_ON_SCREEN : 1) +
                      (chart_style.is_sideways ? SIDEWAYS_COST : 0) +
                      (chart_style.has_numbers ? 0 : no_numbers_cost);
        gboolean is_allowed = page->is_screen
                                  ? chart_style.size <= scope_page_get_text_size (page) * 1.001
                                  : types[type].size >= 1;

        if (!is_allowed || cost >= lowest)
          continue;

        cost += plan (self, chart_style, room);
        if (cost < lowest)
          {
            lowest = cost;
            best = chart_style;
          }
      }

  return isfinite (lowest) && isfinite (plan (self, best, room));
}

static const ScopeLayerPlan *
get_plan (const ScopeChart *self, guint node)
{
  return &self->plans[self->drawing->layout->layers[node]];
}

/* The size of a box in points: along its row, and then from row to row. */
static ScopePoint
measure_in_row (const ScopeChart *self, guint node)
{
  ScopePoint box = scope_chart_measure_box (&self->content, get_plan (self, node), node);
  double size = self->chart_style.size;

  return self->chart_style.is_sideways ? (ScopePoint){ box.y * size, box.x * size }
                                       : (ScopePoint){ box.x * size, box.y * size };
}

/* Rows with room to spare put some of it between their boxes. */
static ScopeDagLayout *
place_in_rows (const ScopeChart *self, double breadth)
{
  const ScopeDagDrawing *drawing = self->drawing;
  g_autofree guint *rows = g_new0 (guint, drawing->graph->n_nodes);
  g_autofree double *widths = g_new0 (double, drawing->graph->n_nodes);
  guint first_row = 0;

  for (guint layer = 0; layer < drawing->layout->n_layers; layer++)
    {
      const ScopeLayerPlan *own = &self->plans[layer];
      guint first = self->layer_starts[layer];
      guint n_nodes = self->layer_starts[layer + 1] - first;
      double spare = (breadth / self->chart_style.size - own->breadth) /
                     ceil ((double) n_nodes / own->n_rows);

      for (guint i = 0; i < n_nodes; i++)
        {
          guint node = self->nodes[first + i];

          rows[node] = first_row + i % own->n_rows;
          widths[node] = measure_in_row (self, node).x +
                         self->chart_style.size * (SCOPE_CHART_SPACING + fmin (spare / 2, 0.8));
        }

      first_row += own->n_rows;
    }

  return scope_staggered_layout_new (
      drawing->layout, drawing->graph, rows,
      &(ScopeLayerRoom){ widths, SCOPE_CHART_LANE * self->chart_style.size, breadth });
}

/* What the rows leave of the depth goes first to the tracks of the edges, and then to all gaps
 * alike. */
static void
stack_rows (ScopeChart *self, double depth)
{
  const ScopeDagLayout *rows = self->places->rows;
  double size = self->chart_style.size;
  g_autofree double *depths = g_new0 (double, rows->n_layers);
  guint n_gaps = rows->n_layers - 1;
  guint n_tracks = 0;
  double track_width;
  double gap;

  for (guint node = 0; node < self->drawing->graph->n_nodes; node++)
    depths[rows->layers[node]] = fmax (depths[rows->layers[node]], measure_in_row (self, node).y);
  for (guint row = 0; row < rows->n_layers; row++)
    {
      depth -= depths[row];
      n_tracks += self->places->n_tracks[row];
    }

  track_width = fmin ((depth - n_gaps * NARROWEST_GAP * size) / MAX (n_tracks, 1),
                      WIDEST_TRACK * size);
  gap = fmin ((depth - n_tracks * track_width) / MAX (n_gaps, 1), WIDEST_GAP * size);

  self->places->bands[0] = (ScopeBand){ 0, depths[0] };
  for (guint row = 1; row < rows->n_layers; row++)
    {
      double start = self->places->bands[row - 1].end + gap +
                     self->places->n_tracks[row] * track_width;

      self->places->bands[row] = (ScopeBand){ start, start + depths[row] };
    }
}

static gboolean
place (ScopeChart *self, ScopePoint room)
{
  gboolean is_sideways = self->chart_style.is_sideways;
  g_autoptr (ScopeDagLayout) rows = place_in_rows (self, is_sideways ? room.y : room.x);

  if (rows == NULL)
    return FALSE;

  self->places = scope_dag_places_new (self->drawing->graph, rows, 1);
  self->places->is_sideways = is_sideways;
  for (guint node = 0; node < self->drawing->graph->n_nodes; node++)
    self->places->breadths[node] = measure_in_row (self, node).x;

  scope_dag_places_route (self->places, self->drawing->terms->subgraph->relations,
                          CORNER_RADIUS * self->chart_style.size);
  stack_rows (self, is_sideways ? room.x : room.y);
  return TRUE;
}

ScopeChart *
scope_chart_new (const ScopeDagDrawing *drawing, ScopePoint room)
{
  const ScopePage *page = scope_scene_get_page (drawing->scene);
  g_autoptr (ScopeChart) self = g_new0 (ScopeChart, 1);
  guint n_steps = page->width > 0 && page->height > 0 ? 0 : MOST_GROWTH_STEPS;

  self->drawing = drawing;
  if (drawing->graph->n_nodes > MOST_TERMS || drawing->graph->n_links > MOST_LINKS ||
      !measure_texts (self))
    return NULL;

  index_layers (self);
  self->n_cells = g_new0 (guint, drawing->graph->n_nodes);
  self->plans = g_new0 (ScopeLayerPlan, drawing->layout->n_layers);

  for (guint step = 0; step <= n_steps; step++)
    {
      double growth = pow (G_SQRT2, step);
      ScopePoint size = { page->width > 0 ? room.x : growth * room.x,
                          page->height > 0 ? room.y : growth * USUAL_HEIGHT };

      /* The halos of marked terms reach out of their boxes. */
      size = (ScopePoint){ size.x - page->font_size * 0.6, size.y - page->font_size * 0.6 };

      /* Paper that may grow does so before any number is left out. */
      if (choose_chart_style (self, size) && (self->chart_style.has_numbers || step == n_steps))
        return place (self, size) ? g_steal_pointer (&self) : NULL;
    }

  return NULL;
}

void
scope_chart_free (ScopeChart *self)
{
  g_free (self->nodes);
  g_free (self->layer_starts);
  g_free (self->n_passing);
  g_free (self->n_cells);
  g_free (self->names);
  g_free (self->plans);
  g_clear_pointer (&self->places, scope_dag_places_free);
  g_free (self);
}

gboolean
scope_chart_is_sideways (const ScopeChart *self)
{
  return self->chart_style.is_sideways;
}

gboolean
scope_chart_is_staggered (const ScopeChart *self)
{
  return self->places->rows->n_layers > self->drawing->layout->n_layers;
}

gboolean
scope_chart_has_numbers (const ScopeChart *self)
{
  return self->chart_style.has_numbers;
}

/* Returns what is left of the box for the name. */
static ScopeRect
draw_cells (const ScopeChart *self, guint node, ScopeRect box)
{
  const ScopeDagDrawing *drawing = self->drawing;
  guint n_cells = self->n_cells[node];
  ScopeRect name = box;
  ScopeRect cells = box;

  if (n_cells == 0)
    return name;

  if (get_plan (self, node)->has_cells_beside)
    name.right = cells.left = box.right -
                              n_cells * self->content.cell_beside * self->chart_style.size;
  else
    name.bottom = cells.top = box.bottom - self->content.cell_beneath.y * self->chart_style.size;

  for (guint i = 0; i < n_cells; i++)
    {
      double width = scope_rect_width (cells) / n_cells;
      ScopeRect cell = scope_rect_make (cells.left + i * width, cells.top, width,
                                        scope_rect_height (cells));
      ScopeColor fill = scope_term_scale_get_color (&drawing->scales[i], node);
      ScopeNumber number = scope_term_scale_format (&drawing->scales[i], node);

      scope_scene_add_rect (drawing->scene, cell, &(ScopeStyle){ .fill = fill });
      if (self->chart_style.has_numbers && *number.text != '\0')
        scope_scene_add_text (drawing->scene, number.text, scope_rect_center (cell),
                              &(ScopeTextStyle){ { get_number_size (self) },
                                                 scope_color_for_text (fill),
                                                 SCOPE_ANCHOR_MIDDLE });
    }

  return name;
}

static void
draw_term (const ScopeChart *self, guint node)
{
  const ScopeDagDrawing *drawing = self->drawing;
  double size = self->chart_style.size;
  ScopeRect box = scope_dag_places_get_box (self->places, node);
  ScopeColor halo = scope_dag_drawing_get_halo (drawing, node);
  ScopeColor fill = drawing->n_scales == 0 ? SCOPE_DAG_PLAIN_COLOR : SCOPE_COLOR_PAPER;
  g_auto (GStrv) lines = scope_typesetter_wrap (
      scope_scene_get_typesetter (drawing->scene), scope_terms_get (drawing->terms, node)->name,
      (ScopeFont){ size }, size * self->names[node].at[get_plan (self, node)->wrap].x, G_MAXUINT);
  ScopeRect name;

  if (drawing->n_scales == 1)
    fill = scope_term_scale_get_color (&drawing->scales[0], node);
  if (halo != SCOPE_COLOR_NONE)
    scope_scene_add_rect (drawing->scene, scope_rect_grow (box, HALO_WIDTH * size),
                          &(ScopeStyle){ .fill = halo, .radius = HALO_WIDTH * size });

  scope_scene_add_rect (drawing->scene, box, &(ScopeStyle){ .fill = fill });
  name = draw_cells (self, node, box);
  scope_scene_add_lines (drawing->scene, (const char *const *) lines, scope_rect_center (name),
                         &(ScopeTextStyle){
                             { size }, scope_color_for_text (fill), SCOPE_ANCHOR_MIDDLE });
  scope_scene_add_rect (drawing->scene, box,
                        &(ScopeStyle){ .id = SCOPE_ID (SCOPE_TERM, node),
                                       .stroke = SCOPE_DAG_BORDER_COLOR,
                                       .line_width = LINE_WIDTH * size });
}

void
scope_chart_draw (const ScopeChart *self)
{
  const ScopeDagDrawing *drawing = self->drawing;

  scope_dag_draw_edges (drawing, self->places, LINE_WIDTH * self->chart_style.size);

  /* With room for a halo around each box, marking a term moves nothing. */
  for (guint node = 0; node < drawing->graph->n_nodes; node++)
    {
      scope_scene_reserve (drawing->scene,
                           scope_rect_grow (scope_dag_places_get_box (self->places, node),
                                            HALO_WIDTH * self->chart_style.size));
      draw_term (self, node);
    }
}
