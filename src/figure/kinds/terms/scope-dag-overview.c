/* A graph that is too large for its page, as an elastic scene. Its boxes are all alike, and its
 * names come in the order in which they matter, for scope-flatten.h to print as many as a view has
 * room for. */

#include "figure/kinds/terms/scope-dag-drawing.h"

/* In sizes of the names' type. */
#define BOX_WIDTH 11.0
#define NAME_HEIGHT (4 * SCOPE_LINE_SPACING + 0.5)
#define NUMBER_HEIGHT 1.3
#define LINE_WIDTH 0.07

#define BOX_SHARE 0.88 /* of the distance between two terms */
#define BAND_COLOR 0xf6f6f8ffU

/* A box without a score or a name must show even where it is a pixel wide. */
#define SLIVER_COLOR 0x86afe6ffU

static double
get_text_size (const ScopeDagDrawing *self)
{
  return scope_page_get_text_size (scope_scene_get_page (self->scene));
}

static ScopeDagPlaces *
place (const ScopeDagDrawing *self)
{
  double size = get_text_size (self);
  double height = size * (NAME_HEIGHT + self->n_scales * NUMBER_HEIGHT);
  double gap = size * CLAMP (0.6 * sqrt (self->graph->n_nodes), 10, 20);
  ScopeDagPlaces *places = scope_dag_places_new (self->graph, self->layout,
                                                 size * BOX_WIDTH / BOX_SHARE);

  for (guint layer = 0; layer < self->layout->n_layers; layer++)
    places->bands[layer] = (ScopeBand){ layer * (height + gap), layer * (height + gap) + height };
  for (guint node = 0; node < self->graph->n_nodes; node++)
    places->breadths[node] = size * BOX_WIDTH;

  scope_dag_places_spread_ports (places);
  return places;
}

/* The selected term comes first, then those found, then the selected one's ancestors and
 * descendants. */
static guint
rank_mark (const ScopeDagDrawing *self, guint node)
{
  gboolean is_above = self->kin[SCOPE_UP] != NULL && self->kin[SCOPE_UP][node];
  gboolean is_below = self->kin[SCOPE_DOWN] != NULL && self->kin[SCOPE_DOWN][node];

  if (is_above && is_below)
    return 0;
  if (self->terms->matches != NULL && self->terms->matches[node])
    return 1;
  if (is_above)
    return 2;
  return is_below ? 3 : 4;
}

static double
get_merit (const ScopeDagDrawing *self, guint node)
{
  if (self->n_scales == 1 && self->scales[0].value == SCOPE_VALUE_DIFFERENCE)
    return fmax (fabs (scope_terms_get_level (self->terms, node, SCOPE_VALUE_DIFFERENCE)),
                 -INFINITY);
  return fmax (scope_shown_columns_get_best (&self->terms->shown,
                                             self->terms->subgraph->terms[node]),
               -INFINITY);
}

/* Marked terms come first, then the best scored, those nearest a root, and those with the most
 * children. */
static guint *
sort_by_interest (const ScopeDagDrawing *self)
{
  guint n = self->graph->n_nodes;
  guint *nodes = scope_indices_new (n);
  g_autofree double *keys = g_new0 (double, n);

  /* The sort is stable, so the last key counts most. */
  for (guint node = 0; node < n; node++)
    keys[node] = self->layout->layers[node] +
                 1.0 / (scope_digraph_count (self->graph, node, SCOPE_DOWN) + 2);
  scope_indices_sort (nodes, n, scope_indices_compare_keys, keys);

  for (guint node = 0; node < n; node++)
    keys[node] = -get_merit (self, node);
  scope_indices_sort (nodes, n, scope_indices_compare_keys, keys);

  for (guint node = 0; node < n; node++)
    keys[node] = rank_mark (self, node);
  scope_indices_sort (nodes, n, scope_indices_compare_keys, keys);
  return nodes;
}

static void
draw_box (const ScopeDagDrawing *self, guint node, ScopeRect box)
{
  ScopeFont font = { scope_scene_get_page (self->scene)->font_size };
  double height = scope_rect_height (box) / MAX (self->n_scales, 1);
  double number_height = NUMBER_HEIGHT * get_text_size (self);

  if (self->n_scales == 0)
    scope_scene_add_rect (self->scene, box, &(ScopeStyle){ .fill = SLIVER_COLOR });

  for (guint i = 0; i < self->n_scales; i++)
    {
      ScopeColor fill = scope_term_scale_get_color (&self->scales[i], node);
      ScopeNumber number = scope_term_scale_format (&self->scales[i], node);
      double top = i + 1 == self->n_scales ? box.bottom - number_height : box.top;

      scope_scene_add_rect (self->scene,
                            scope_rect_make (box.left, box.top + i * height, scope_rect_width (box),
                                             height),
                            &(ScopeStyle){ .fill = fill });
      if (*number.text != '\0')
        scope_scene_add_label (self->scene, number.text,
                               scope_rect_make (box.left, top, scope_rect_width (box),
                                                number_height),
                               font, &(ScopeStyle){ .fill = scope_color_for_text (fill) });
    }

  scope_scene_add_rect (self->scene, box,
                        &(ScopeStyle){ .id = SCOPE_ID (SCOPE_TERM, node),
                                       .stroke = SCOPE_DAG_BORDER_COLOR,
                                       .line_width = LINE_WIDTH * get_text_size (self) });
}

/* With two models the name lies on a plate across both halves, which show above and below it. */
static void
draw_name (const ScopeDagDrawing *self, guint node, ScopeRect box)
{
  double number_height = NUMBER_HEIGHT * get_text_size (self);
  ScopeColor plate = self->n_scales == 0 ? SCOPE_DAG_PLAIN_COLOR : SCOPE_COLOR_PAPER;

  if (self->n_scales == 1)
    plate = scope_term_scale_get_color (&self->scales[0], node);
  if (self->n_scales > 0)
    box.bottom -= number_height;
  if (self->n_scales > 1)
    box.top += number_height;

  scope_scene_add_label (self->scene, scope_terms_get (self->terms, node)->name, box,
                         (ScopeFont){ get_text_size (self) },
                         &(ScopeStyle){ .fill = scope_color_for_text (plate),
                                        .stroke = plate,
                                        .flags = SCOPE_SHAPE_PROMINENT });
}

/* Far out, terms share pixels, and those that matter most go on top. */
static void
draw_boxes (const ScopeDagDrawing *self, const ScopeDagPlaces *places, const guint *nodes)
{
  guint n_marked = 0;

  while (n_marked < self->graph->n_nodes &&
         scope_dag_drawing_get_halo (self, nodes[n_marked]) != SCOPE_COLOR_NONE)
    n_marked++;

  for (guint i = self->graph->n_nodes; i-- > n_marked;)
    draw_box (self, nodes[i], scope_dag_places_get_box (places, nodes[i]));
  for (guint i = n_marked; i-- > 0;)
    scope_scene_add_rect (self->scene, scope_dag_places_get_box (places, nodes[i]),
                          &(ScopeStyle){ .fill = scope_dag_drawing_get_halo (self, nodes[i]),
                                         .flags = SCOPE_SHAPE_HALO });
  for (guint i = n_marked; i-- > 0;)
    draw_box (self, nodes[i], scope_dag_places_get_box (places, nodes[i]));
}

void
scope_dag_draw_overview (const ScopeDagDrawing *self)
{
  g_autoptr (ScopeDagPlaces) places = place (self);
  g_autofree guint *nodes = sort_by_interest (self);

  /* Where terms are too narrow for a border, a band shows the palest. */
  for (guint layer = 0; layer < self->layout->n_layers; layer++)
    scope_scene_add_rect (self->scene,
                          (ScopeRect){ 0, places->bands[layer].start,
                                       self->layout->width * places->pitch,
                                       places->bands[layer].end },
                          &(ScopeStyle){ .fill = BAND_COLOR });

  scope_dag_draw_edges (self, places, LINE_WIDTH * get_text_size (self));
  draw_boxes (self, places, nodes);
  for (guint i = 0; i < self->graph->n_nodes; i++)
    draw_name (self, nodes[i], scope_dag_places_get_box (places, nodes[i]));
}
