#include "figure/terms/scope-dag-private.h"

#include <glib/gi18n.h>

#include "core/util/scope-format.h"
#include "figure/scene/scope-legend.h"
#include "figure/terms/scope-term-choice.h"

#define USUAL_BOX_WIDTH 92.0
#define NARROWEST_BOX 64.0
#define WIDEST_BOX 170.0
#define BOX_SHARE 0.88 /* of the distance between two terms */
#define USUAL_LINES 4
#define MOST_LINES 10
#define SCORE_HEIGHT 11.0

/* Up to here the boxes are made to fit the names. */
#define FEW_TERMS 400

#define BORDER_COLOR 0x77777fffU
#define PLAIN_COLOR 0xb4d0f5ffU
#define MISSING_COLOR 0xfbeab8ffU
#define BAND_COLOR 0xe9eff8ffU
#define FOUND_COLOR 0xd61f9cffU

static const ScopeFont name_font = { 8.5 };
static const ScopeFont score_font = { 7 };
static const ScopeColor greys[] = { 0xffffffffU, 0x000000ffU };
static const ScopeColor differences[] = { 0x1c5aa8ffU, 0x8fbbe0ffU, 0xffffffffU, 0xf0a08aff,
                                          0xb8202cffU };
static const ScopeColor kin_colors[] = { [SCOPE_UP] = 0xe87400ffU, [SCOPE_DOWN] = 0x149a52ffU };

typedef struct
{
  double top;
  double bottom;
} Band;

typedef struct
{
  const ScopeTerms *terms;
  const ScopeDigraph *graph;
  const ScopeDagLayout *layout;
  ScopeScene *scene;

  double box_width;
  double pitch;      /* from one term to the next */
  const Band *bands; /* one a layer */
  guint first_value; /* the values that are painted, one over the other */
  guint n_values;
  double low;
  double high;
  gboolean has_missing;

  gboolean *kin[2];  /* of the highlighted term, or NULL */
  GArray *relations; /* of guint, those that occur, is_a first */
} Drawing;

static void
choose_paint (Drawing *drawing, gboolean by_difference)
{
  drawing->first_value = by_difference ? SCOPE_VALUE_DIFFERENCE : 0;
  drawing->n_values = by_difference ? 1 : drawing->terms->shown.n_models;
  drawing->low = drawing->high = NAN;

  for (guint i = 0; i < drawing->n_values; i++)
    scope_terms_measure (drawing->terms, drawing->first_value + i, &drawing->low, &drawing->high);

  if (by_difference)
    {
      drawing->high = fmax (fmax (-drawing->low, drawing->high), 1e-9);
      drawing->low = -drawing->high;
    }
  else if (!(drawing->low < 0 || drawing->high > 1))
    {
      drawing->low = 0;
      drawing->high = 1;
    }
}

static void
choose_width (Drawing *drawing)
{
  ScopeTypesetter *typesetter = scope_scene_get_typesetter (drawing->scene);
  guint n = drawing->graph->n_nodes;

  drawing->box_width = n > FEW_TERMS ? USUAL_BOX_WIDTH : NARROWEST_BOX;
  for (guint node = 0; n <= FEW_TERMS && node < n; node++)
    {
      const char *name = scope_terms_get (drawing->terms, node)->name;
      double needed = fmax (scope_typesetter_measure_word (typesetter, name, name_font),
                            scope_typesetter_measure (typesetter, name, name_font) / 5);

      drawing->box_width = CLAMP (needed + name_font.size, drawing->box_width, WIDEST_BOX);
    }

  drawing->pitch = drawing->box_width / BOX_SHARE;
}

/* In a small graph, each is as tall as its longest name needs. */
static Band *
stack_layers (const Drawing *drawing)
{
  guint n = drawing->graph->n_nodes;
  Band *bands = g_new0 (Band, drawing->layout->n_layers);
  g_autofree guint *n_lines = g_new0 (guint, drawing->layout->n_layers);
  double top = 0;

  for (guint node = 0; n <= FEW_TERMS && node < n; node++)
    {
      guint layer = drawing->layout->layers[node];
      g_auto (GStrv) lines = scope_typesetter_wrap (scope_scene_get_typesetter (drawing->scene),
                                                    scope_terms_get (drawing->terms, node)->name,
                                                    name_font, drawing->box_width - name_font.size,
                                                    MOST_LINES);

      n_lines[layer] = MAX (n_lines[layer], g_strv_length (lines));
    }

  for (guint layer = 0; layer < drawing->layout->n_layers; layer++)
    {
      guint lines = n > FEW_TERMS ? USUAL_LINES : MAX (n_lines[layer], 2);

      bands[layer] = (Band){ top, top + lines * name_font.size * SCOPE_LINE_SPACING + 5 +
                                      drawing->n_values * SCORE_HEIGHT };
      top = bands[layer].bottom + CLAMP (16 + 3 * sqrt (n), 28, 130);
    }

  return bands;
}

static ScopeRect
get_box (const Drawing *drawing, guint node)
{
  double x = drawing->layout->xs[node] * drawing->pitch;
  Band band = drawing->bands[drawing->layout->layers[node]];

  return (ScopeRect){ x - drawing->box_width / 2, band.top, x + drawing->box_width / 2,
                      band.bottom };
}

static ScopeStyle
get_relation_style (const Drawing *drawing, guint relation)
{
  static const ScopeStyle others[] = {
    { .stroke = 0x1c71d8ffU, .dash = 4 }, { .stroke = 0xb5651dffU, .dash = 1.5 },
    { .stroke = 0x8b3fb0ffU, .dash = 8 }, { .stroke = 0x0e8a7affU, .dash = 2.5 },
    { .stroke = 0xc01c28ffU, .dash = 6 }, { .stroke = 0x7a8a12ffU, .dash = 12 },
  };
  ScopeStyle style = { .stroke = relation == SCOPE_IS_A ? 0x3a3a42ffU : 0x8a8a92ffU,
                       .dash = relation == SCOPE_IS_A ? 0 : 1 };
  guint turn = 0;

  for (guint i = 0;
       i < drawing->relations->len && relation != SCOPE_IS_A && relation != SCOPE_INDIRECT; i++)
    {
      if (g_array_index (drawing->relations, guint, i) == relation)
        style = others[turn % G_N_ELEMENTS (others)];
      turn += g_array_index (drawing->relations, guint, i) != SCOPE_IS_A;
    }

  style.line_width = 0.8;
  return style;
}

/* part_of first of the others, so that it looks the same in every figure. */
static int
compare_relations (gconstpointer a, gconstpointer b, gpointer terms)
{
  guint relations[] = { *(const guint *) a, *(const guint *) b };
  guint ranks[2];

  for (guint i = 0; i < 2; i++)
    ranks[i] = relations[i] != SCOPE_IS_A &&
                       g_str_equal (scope_dag_get_relation (terms, relations[i]), "part_of")
                   ? 1
                   : relations[i];
  return SCOPE_COMPARE (ranks[0], ranks[1]);
}

static void
list_relations (Drawing *drawing)
{
  g_autoptr (GHashTable) seen = g_hash_table_new (NULL, NULL);

  for (guint l = 0; l < drawing->graph->n_links; l++)
    if (g_hash_table_add (seen, GUINT_TO_POINTER (drawing->terms->subgraph->relations[l])))
      g_array_append_val (drawing->relations, drawing->terms->subgraph->relations[l]);
  g_array_sort_with_data (drawing->relations, compare_relations, (gpointer) drawing->terms);
}

/* Edges meet a box on the side that they come from, so that they fan out. */
static double
get_port (const Drawing *drawing, double x, double toward)
{
  return x * drawing->pitch + 0.42 * drawing->box_width * (toward - x) / (fabs (toward - x) + 1.5);
}

static void
draw_edge (const Drawing *drawing, guint link, ScopeStyle style)
{
  const ScopeDagLayout *layout = drawing->layout;
  guint top = layout->layers[drawing->graph->links[link].parent];
  guint bottom = layout->layers[drawing->graph->links[link].child];

  for (guint layer = top; layer <= bottom; layer++)
    {
      double x = scope_dag_layout_get_link_x (layout, drawing->graph, link, layer);
      double toward = layer == top || layer == bottom
                          ? scope_dag_layout_get_link_x (layout, drawing->graph, link,
                                                         layer == top ? top + 1 : bottom - 1)
                          : x;

      if (layer > top)
        scope_scene_step (drawing->scene, SCOPE_STEP_LINE, get_port (drawing, x, toward),
                          drawing->bands[layer].top);
      if (layer < bottom)
        scope_scene_step (drawing->scene, layer == top ? SCOPE_STEP_MOVE : SCOPE_STEP_LINE,
                          get_port (drawing, x, toward), drawing->bands[layer].bottom);
    }

  style.id = SCOPE_ID (SCOPE_DAG_EDGE, link);
  scope_scene_add_path (drawing->scene, &style);
}

static void
draw_edges (const Drawing *drawing, gboolean highlighted)
{
  for (guint l = 0; l < drawing->graph->n_links; l++)
    {
      ScopeLink link = drawing->graph->links[l];
      gboolean up = drawing->kin[SCOPE_UP] != NULL && drawing->kin[SCOPE_UP][link.child];
      gboolean down = drawing->kin[SCOPE_DOWN] != NULL && drawing->kin[SCOPE_DOWN][link.parent];
      ScopeStyle style = get_relation_style (drawing, drawing->terms->subgraph->relations[l]);

      if ((up || down) != highlighted)
        continue;

      if (highlighted)
        style = (ScopeStyle){ .stroke = kin_colors[up ? SCOPE_UP : SCOPE_DOWN],
                              .line_width = 1.5,
                              .dash = style.dash,
                              .flags = up || drawing->graph->n_links < 5000 ? SCOPE_SHAPE_PROMINENT
                                                                            : 0 };
      else if (drawing->kin[SCOPE_UP] != NULL)
        style.stroke = scope_color_with_alpha (style.stroke, 0.35);
      draw_edge (drawing, l, style);
    }
}

static ScopeColor
get_fill (const Drawing *drawing, double value)
{
  double fraction = drawing->high > drawing->low
                        ? (value - drawing->low) / (drawing->high - drawing->low)
                        : 1;

  if (isnan (value))
    return MISSING_COLOR;
  return drawing->first_value == SCOPE_VALUE_DIFFERENCE
             ? scope_color_ramp (differences, G_N_ELEMENTS (differences), fraction)
             : scope_color_ramp (greys, 2, fraction);
}

/* With two models the name lies on a plate across both halves, which show above and below it. */
static void
draw_term (Drawing *drawing, guint node)
{
  ScopeRect box = get_box (drawing, node);
  ScopeRect name = { box.left, box.top + (drawing->n_values == 2 ? SCORE_HEIGHT : 0), box.right,
                     box.bottom - (drawing->n_values > 0 ? SCORE_HEIGHT : 0) };
  ScopeColor fill = PLAIN_COLOR;

  for (guint i = 0; i < MAX (drawing->n_values, 1); i++)
    {
      double value = scope_terms_get_value (drawing->terms, node, drawing->first_value + i);
      double height = scope_rect_height (box) / MAX (drawing->n_values, 1);

      fill = drawing->n_values > 0 ? get_fill (drawing, value) : PLAIN_COLOR;
      drawing->has_missing |= drawing->n_values > 0 && isnan (value);
      scope_scene_add_rect (drawing->scene,
                            scope_rect_make (box.left, box.top + i * height, drawing->box_width,
                                             height),
                            &(ScopeStyle){ .fill = fill });

      if (drawing->n_values > 0 && !isnan (value))
        scope_scene_add_label (drawing->scene,
                               scope_format_size (fabs (value) < 10 && fabs (value) >= 0.01
                                                      ? round (value * 1000) / 1000
                                                      : value)
                                   .text,
                               scope_rect_make (box.left,
                                                i + 1 == drawing->n_values ? name.bottom : box.top,
                                                drawing->box_width, SCORE_HEIGHT),
                               score_font, scope_color_for_text (fill), SCOPE_COLOR_NONE);
    }

  scope_scene_add_label (drawing->scene, scope_terms_get (drawing->terms, node)->name, name,
                         name_font,
                         drawing->n_values == 2 ? SCOPE_COLOR_INK : scope_color_for_text (fill),
                         drawing->n_values == 2 ? SCOPE_COLOR_PAPER : SCOPE_COLOR_NONE);
  scope_scene_add_rect (drawing->scene, box,
                        &(ScopeStyle){ .id = SCOPE_ID (SCOPE_TERM, node),
                                       .stroke = BORDER_COLOR,
                                       .line_width = 0.6 });
}

static ScopeColor
get_halo (const Drawing *drawing, guint node)
{
  for (guint way = 0; way < 2; way++)
    if (drawing->kin[way] != NULL && drawing->kin[way][node])
      return drawing->kin[1 - way][node] ? SCOPE_COLOR_INK : kin_colors[way];
  return drawing->terms->matches != NULL && drawing->terms->matches[node] ? FOUND_COLOR
                                                                          : SCOPE_COLOR_NONE;
}

/* Far out, terms share pixels. Those with a score go on top, and marked ones on top of those. */
static void
draw_terms (Drawing *drawing)
{
  for (guint pass = 0; pass < 3; pass++)
    {
      for (guint node = 0; pass == 2 && node < drawing->graph->n_nodes; node++)
        if (get_halo (drawing, node) != SCOPE_COLOR_NONE)
          scope_scene_add_rect (drawing->scene, get_box (drawing, node),
                                &(ScopeStyle){ .fill = get_halo (drawing, node),
                                               .flags = SCOPE_SHAPE_HALO });

      for (guint node = 0; node < drawing->graph->n_nodes; node++)
        if (pass ==
            (get_halo (drawing, node) != SCOPE_COLOR_NONE
                 ? 2U
                 : !isnan (scope_shown_columns_get_best (&drawing->terms->shown,
                                                         drawing->terms->subgraph->terms[node]))))
          draw_term (drawing, node);
    }
}

static void
add_swatch (ScopeLegend *legend, const char *label, ScopeColor fill, ScopeColor stroke)
{
  ScopeRect sample = scope_legend_add_key (legend, label);

  scope_scene_add_rect (legend->scene, scope_rect_grow (sample, -0.5),
                        &(ScopeStyle){ .fill = fill,
                                       .stroke = stroke,
                                       .line_width = stroke == BORDER_COLOR ? 0.6 : 2 });
}

static void
draw_scale (const Drawing *drawing, ScopeLegend *legend)
{
  const ScopeTermColumn *const *models = drawing->terms->shown.models;
  gboolean by_difference = drawing->first_value == SCOPE_VALUE_DIFFERENCE;
  g_autofree char *low = by_difference ? g_strdup_printf (_ ("%s better by %s"), models[1]->name,
                                                          scope_format_size (drawing->high).text)
                                       : g_strdup (scope_format_size (drawing->low).text);
  g_autofree char *high = by_difference ? g_strdup_printf (_ ("%s better by %s"), models[0]->name,
                                                           scope_format_size (drawing->high).text)
                                        : g_strdup (scope_format_size (drawing->high).text);
  g_autofree char *title = drawing->n_values == 2
                               ? g_strdup_printf (_ ("Upper half %s, lower half %s:"),
                                                  models[0]->name, models[1]->name)
                               : g_strdup_printf (_ ("%s:"), models[0]->name);
  g_autofree char *start = by_difference ? g_strdup (low) : g_strconcat (title, " ", low, NULL);

  if (by_difference)
    scope_legend_add_ramp (legend, start, differences, G_N_ELEMENTS (differences), high);
  else
    scope_legend_add_ramp (legend, start, greys, 2, high);

  if (drawing->has_missing)
    add_swatch (legend, _ ("No score"), MISSING_COLOR, BORDER_COLOR);
}

static void
draw_legend (const Drawing *drawing)
{
  ScopeLegend legend = scope_legend_begin (scope_scene_get_footer (drawing->scene));

  if (drawing->n_values > 0)
    draw_scale (drawing, &legend);

  for (guint i = 0; i < drawing->relations->len; i++)
    {
      guint relation = g_array_index (drawing->relations, guint, i);
      ScopeRect sample = scope_legend_add_key (
          &legend, relation == SCOPE_INDIRECT ? _ ("Through removed terms")
                                              : scope_dag_get_relation (drawing->terms, relation));
      ScopeStyle style = get_relation_style (drawing, relation);

      scope_scene_add_line (legend.scene, (ScopePoint){ sample.left, scope_rect_center (sample).y },
                            (ScopePoint){ sample.right, scope_rect_center (sample).y }, &style);
    }

  for (guint way = 0; way < 2 && drawing->kin[way] != NULL; way++)
    add_swatch (&legend, way == SCOPE_UP ? _ ("Ancestors") : _ ("Descendants"), SCOPE_COLOR_PAPER,
                kin_colors[way]);
  if (drawing->terms->matches != NULL)
    add_swatch (&legend, _ ("Found"), SCOPE_COLOR_PAPER, FOUND_COLOR);
}

void
scope_dag_draw (ScopeFigure *figure, ScopeScene *scene)
{
  const ScopeTerms *terms = scope_term_figure_get_terms (figure);
  const char *highlight = scope_settings_get_string (scope_figure_get_settings (figure),
                                                     "highlight");
  guint node = highlight != NULL
                   ? scope_terms_find (terms->dataset->ontology, terms->subgraph, highlight)
                   : SCOPE_NONE;
  g_autofree gboolean *ancestors = node != SCOPE_NONE ? scope_terms_flag_kin (terms, node, SCOPE_UP)
                                                      : NULL;
  g_autofree gboolean *descendants = node != SCOPE_NONE
                                         ? scope_terms_flag_kin (terms, node, SCOPE_DOWN)
                                         : NULL;
  g_autoptr (GArray) relations = g_array_new (FALSE, FALSE, sizeof (guint));
  g_autofree Band *bands = NULL;
  Drawing drawing = { terms,
                      terms->subgraph->graph,
                      SCOPE_DAG (figure)->layout,
                      scene,
                      .kin = { ancestors, descendants },
                      .relations = relations };

  if (highlight != NULL && node == SCOPE_NONE)
    scope_figure_add_screen_note (figure, _ ("The highlighted term %s is not in the graph."),
                                  highlight);

  scope_scene_make_elastic (scene);
  choose_paint (&drawing, scope_term_figure_shows_differences (figure));
  choose_width (&drawing);
  bands = stack_layers (&drawing);
  drawing.bands = bands;
  list_relations (&drawing);

  /* Where terms are too narrow for a border, a band shows the white ones. */
  for (guint layer = 0; drawing.graph->n_nodes > FEW_TERMS && layer < drawing.layout->n_layers;
       layer++)
    scope_scene_add_rect (
        scene,
        (ScopeRect){ 0, bands[layer].top, drawing.layout->width * drawing.pitch,
                     bands[layer].bottom },
        &(ScopeStyle){ .fill = drawing.n_values > 0 && !scope_term_figure_shows_differences (figure)
                                   ? BAND_COLOR
                                   : SCOPE_COLOR_NONE });

  draw_edges (&drawing, FALSE);
  draw_edges (&drawing, TRUE);
  draw_terms (&drawing);
  draw_legend (&drawing);
}
