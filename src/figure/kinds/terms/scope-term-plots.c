/* Scores against importance, and scores by layer. */

#include "figure/kinds/terms/scope-term-figure.h"

#include <glib/gi18n.h>

#include "core/statistics/scope-statistics.h"
#include "core/util/scope-error.h"
#include "figure/scene/scope-axes.h"
#include "figure/scene/scope-legend.h"

/* On paper, a plot is at most this tall for its width. */
#define PLOT_SHAPE 0.62

/* In sizes of the page's smallest type. */
#define PLOT_GAP 1.5
#define LEAST_PLOT_HEIGHT 8.0

#define N_SERIES (SCOPE_VALUE_DIFFERENCE + 1)
#define N_LINE_POINTS 120

/* Kinds of id beyond a term's. */
enum
{
  SERIES = SCOPE_TERM + 1,
  BOX,
};

typedef struct
{
  guint value;
  guint layer;
  guint n_terms;
  ScopeBoxPlot plot;
} Box;

typedef struct
{
  ScopeTerms terms;
  GArray *lines[N_SERIES]; /* of ScopePoint: importance and smoothed value */
  GArray *boxes;
  guint n_layers;
} Result;

struct _ScopeTermPlots
{
  ScopeTermFigure parent_instance;

  Result *result;
};

G_DEFINE_FINAL_TYPE (ScopeTermPlots, scope_term_plots, SCOPE_TYPE_TERM_FIGURE)

static const char *const series_keys[N_SERIES + 1] = { "first", "second", "difference", NULL };
static const ScopeColor series_colors[N_SERIES] = { 0xd63a32ffU, 0x1f6fd0ffU, 0x1c9650ffU };

/* Over a quarter of the terms, taken in order of importance. */
static void
smooth (const ScopeTerms *terms, guint value, GArray *line)
{
  guint n_nodes = terms->subgraph->graph->n_nodes;
  g_autofree guint *nodes = g_new0 (guint, n_nodes);
  g_autofree double *importance = g_new0 (double, n_nodes);
  g_autofree double *values = g_new0 (double, n_nodes);
  guint n = 0;

  for (guint node = 0; node < n_nodes; node++)
    {
      importance[node] = scope_terms_get_level (terms, node, SCOPE_VALUE_IMPORTANCE);
      if (!isnan (importance[node] + scope_terms_get_level (terms, node, value)))
        nodes[n++] = node;
    }

  scope_indices_sort (nodes, n, scope_indices_compare_keys, importance);
  for (guint i = 0; i < n; i++)
    values[i] = scope_terms_get_level (terms, nodes[i], value);

  for (gsize i = 0, n_points = n >= 7 ? MIN (n, N_LINE_POINTS) : 0; i < n_points; i++)
    {
      guint at = i * (n - 1) / (n_points - 1);

      g_array_append_vals (line,
                           &(ScopePoint){
                               importance[nodes[at]],
                               scope_savitzky_golay (values, n, MAX (n / 4, 7) | 1, at) },
                           1);
    }
}

static int
compare_layers (gconstpointer a, gconstpointer b, gpointer layers)
{
  return SCOPE_COMPARE (((guint *) layers)[*(const guint *) a],
                        ((guint *) layers)[*(const guint *) b]);
}

static void
make_boxes (ScopeTermPlots *self, const ScopeTerms *terms, guint value)
{
  guint n_nodes = terms->subgraph->graph->n_nodes;
  g_autofree guint *nodes = scope_indices_new (n_nodes);
  g_autofree double *values = g_new0 (double, n_nodes);
  guint n = 0;

  scope_indices_sort (nodes, n_nodes, compare_layers, terms->layers);

  for (guint i = 0; i < n_nodes; i++)
    {
      guint layer = terms->layers[nodes[i]];

      values[n] = scope_terms_get_level (terms, nodes[i], value);
      n += !isnan (values[n]);
      if (n == 0 || (i + 1 < n_nodes && terms->layers[nodes[i + 1]] == layer))
        continue;

      g_array_append_vals (self->result->boxes,
                           &(Box){ value, layer, n, scope_box_plot (values, n) }, 1);
      self->result->n_layers = MAX (self->result->n_layers, layer + 1);
      n = 0;
    }
}

static void
note_unknown_series (ScopeFigure *figure)
{
  const char *const *hidden = scope_settings_get_strv (scope_figure_get_settings (figure), "hide");

  for (; hidden != NULL && *hidden != NULL; hidden++)
    if (!g_strv_contains (series_keys, *hidden))
      scope_figure_warn (figure, _ ("No series is called “%s”, so it is not hidden."), *hidden);
}

static gboolean
lay_out (ScopeFigure *figure, ScopeProgress *progress, GError **error)
{
  ScopeTermPlots *self = SCOPE_TERM_PLOTS (figure);
  const ScopeTerms *terms = scope_term_figure_get_terms (self);

  note_unknown_series (figure);
  if (!SCOPE_FIGURE_CLASS (scope_term_plots_parent_class)->lay_out (figure, progress, error))
    return FALSE;

  self->result->boxes = scope_figure_keep (self, g_array_new (FALSE, FALSE, sizeof (Box)),
                                           g_array_unref);
  for (guint value = 0; value < N_SERIES; value++)
    {
      self->result->lines[value] =
          scope_figure_keep (self, g_array_new (FALSE, FALSE, sizeof (ScopePoint)), g_array_unref);
      smooth (terms, value, self->result->lines[value]);
      if ((value == SCOPE_VALUE_DIFFERENCE) == scope_term_figure_shows_differences (self))
        make_boxes (self, terms, value);
    }

  if (self->result->boxes->len == 0)
    g_set_error_literal (error, SCOPE_ERROR, SCOPE_ERROR_EMPTY,
                         _ ("None of the terms has a score to plot."));
  else if (terms->shown.importance == NULL)
    scope_figure_warn (figure, _ ("The plot by importance needs an importance file."));
  return self->result->boxes->len > 0;
}

/* Marks are sized by the page's type. */
static double
to_points (const ScopeScene *scene, double sizes)
{
  return sizes * scope_scene_get_page (scene)->font_size;
}

static const char *
get_value_title (const ScopeTerms *terms)
{
  if (terms->shown.n_models == 2 && !scope_shown_columns_are_comparable (&terms->shown))
    return _ ("Score, or −log10 (p)");
  return terms->shown.are_p_values[0] ? _ ("−log10 (p)") : _ ("Score");
}

static gboolean
is_hidden (ScopeTermPlots *self, guint value)
{
  const char *const *hidden =
      scope_settings_get_strv (scope_figure_get_settings (SCOPE_FIGURE (self)), "hide");

  return hidden != NULL && g_strv_contains (hidden, series_keys[value]);
}

/* Terms that a search has not found are faint. */
static void
draw_point (const ScopeTerms *terms,
            ScopeScene *scene,
            ScopePoint point,
            guint node,
            guint value,
            double opacity)
{
  double radius = to_points (scene, terms->matches != NULL && terms->matches[node] ? 0.24 : 0.15);

  if (terms->matches != NULL)
    opacity = terms->matches[node] ? 1 : opacity / 5;
  scope_scene_add_rect (scene, scope_rect_around (point, 2 * radius, 2 * radius),
                        &(ScopeStyle){
                            .id = SCOPE_ID (SCOPE_TERM, node),
                            .fill = scope_color_with_alpha (series_colors[value], opacity),
                            .radius = radius });
}

static void
draw_line (ScopeScene *scene,
           const ScopePlotAxes *axes,
           const GArray *line,
           ScopeColor color,
           double width)
{
  for (guint i = 0; i < line->len; i++)
    {
      ScopePoint point = scope_axes_locate (axes, g_array_index (line, ScopePoint, i).x,
                                            g_array_index (line, ScopePoint, i).y);

      scope_scene_step (scene, i == 0 ? SCOPE_STEP_MOVE : SCOPE_STEP_LINE, point.x,
                        CLAMP (point.y, axes->frame.top, axes->frame.bottom));
    }

  scope_scene_add_path (scene,
                        &(ScopeStyle){ .stroke = color, .line_width = to_points (scene, width) });
}

static void
draw_scatter (ScopeTermPlots *self, ScopeScene *scene, ScopeRect area)
{
  const ScopeTerms *terms = scope_term_figure_get_terms (self);
  guint n_nodes = terms->subgraph->graph->n_nodes;
  ScopePlotAxes axes = { SCOPE_RECT_EMPTY, _ ("Importance"), get_value_title (terms) };

  scope_terms_measure (terms, SCOPE_VALUE_IMPORTANCE, &axes.values.left, &axes.values.right);
  for (guint value = 0; value < N_SERIES; value++)
    if (!is_hidden (self, value))
      scope_terms_measure (terms, value, &axes.values.top, &axes.values.bottom);
  if (scope_rect_is_empty (axes.values))
    axes.values = (ScopeRect){ 0, 0, 1, 1 };

  scope_axes_round (&axes.values.left, &axes.values.right);
  scope_axes_round (&axes.values.top, &axes.values.bottom);
  scope_axes_fit (&axes, scene, area);
  scope_axes_draw (&axes, scene);

  for (guint node = 0; node < n_nodes; node++)
    for (guint value = 0; value < N_SERIES; value++)
      {
        ScopePoint point =
            scope_axes_locate (&axes, scope_terms_get_level (terms, node, SCOPE_VALUE_IMPORTANCE),
                               scope_terms_get_level (terms, node, value));

        if (!isnan (point.x + point.y) && !is_hidden (self, value))
          draw_point (terms, scene, point, node, value, n_nodes > 500 ? 0.3 : 0.6);
      }

  for (guint value = 0; value < N_SERIES; value++)
    if (!is_hidden (self, value))
      {
        draw_line (scene, &axes, self->result->lines[value], SCOPE_COLOR_PAPER, 0.38);
        draw_line (scene, &axes, self->result->lines[value],
                   scope_color_darken (series_colors[value], 0.2), 0.19);
      }
}

/* Two models stand side by side in each layer. */
static double
get_box_x (const ScopeTerms *terms, const Box *box)
{
  return box->layer + (terms->shown.n_models == 2 && box->value != SCOPE_VALUE_DIFFERENCE
                           ? 0.38 * box->value - 0.19
                           : 0);
}

static void
draw_box (const ScopeTerms *terms,
          ScopeScene *scene,
          const ScopePlotAxes *axes,
          const Box *box,
          guint id)
{
  double x = get_box_x (terms, box);
  double half_width = x == box->layer ? 0.3 : 0.16;
  ScopeStyle style = { .stroke = scope_color_darken (series_colors[box->value], 0.2),
                       .line_width = to_points (scene, 0.09) };
  ScopePoint upper = scope_axes_locate (axes, x - half_width, box->plot.third_quartile);
  ScopePoint lower = scope_axes_locate (axes, x + half_width, box->plot.first_quartile);
  double median = scope_axes_locate (axes, x, box->plot.median).y;

  scope_scene_add_line (scene, scope_axes_locate (axes, x, box->plot.low),
                        scope_axes_locate (axes, x, box->plot.high), &style);
  scope_scene_add_rect (scene, (ScopeRect){ upper.x, upper.y, lower.x, lower.y },
                        &(ScopeStyle){ .id = id,
                                       .fill = scope_color_mix (series_colors[box->value],
                                                                SCOPE_COLOR_PAPER, 0.72),
                                       .stroke = style.stroke,
                                       .line_width = style.line_width });
  style.line_width *= 2;
  scope_scene_add_line (scene, (ScopePoint){ upper.x, median }, (ScopePoint){ lower.x, median },
                        &style);
}

static void
draw_boxes (ScopeTermPlots *self, ScopeScene *scene, ScopeRect area)
{
  const ScopeTerms *terms = scope_term_figure_get_terms (self);
  g_autofree const Box **by_layer = g_new0 (const Box *, (gsize) self->result->n_layers *N_SERIES);
  gboolean by_difference = scope_term_figure_shows_differences (self);
  ScopePlotAxes axes = { { -0.6, INFINITY, self->result->n_layers - 0.4, -INFINITY },
                         _ ("Layer"),
                         by_difference ? _ ("Difference") : get_value_title (terms),
                         TRUE };

  for (guint value = 0; value < N_SERIES; value++)
    if ((value == SCOPE_VALUE_DIFFERENCE) == by_difference)
      scope_terms_measure (terms, value, &axes.values.top, &axes.values.bottom);
  scope_axes_round (&axes.values.top, &axes.values.bottom);
  scope_axes_fit (&axes, scene, area);
  scope_axes_draw (&axes, scene);

  for (guint b = 0; b < self->result->boxes->len; b++)
    {
      const Box *box = &g_array_index (self->result->boxes, Box, b);

      if (is_hidden (self, box->value))
        continue;
      by_layer[box->layer * N_SERIES + box->value] = box;
      draw_box (terms, scene, &axes, box, SCOPE_ID (BOX, b));
    }

  for (guint node = 0; node < terms->subgraph->graph->n_nodes; node++)
    for (guint value = 0; value < N_SERIES && terms->layers[node] < self->result->n_layers; value++)
      {
        const Box *box = by_layer[terms->layers[node] * N_SERIES + value];
        double number = scope_terms_get_level (terms, node, value);

        if (box != NULL && (number < box->plot.low || number > box->plot.high))
          draw_point (terms, scene, scope_axes_locate (&axes, get_box_x (terms, box), number), node,
                      value, 0.7);
      }
}

static ScopePlots
get_plots (ScopeTermPlots *self)
{
  if (scope_term_figure_get_terms (self)->shown.importance == NULL)
    return SCOPE_PLOTS_LAYERS;
  return scope_settings_get_int (scope_figure_get_settings (SCOPE_FIGURE (self)), "plots");
}

static void
draw_legend (ScopeScene *scene, gconstpointer data)
{
  ScopeTermPlots *self = (ScopeTermPlots *) data;
  const ScopeTerms *terms = scope_term_figure_get_terms (self);
  gboolean has_scatter = get_plots (self) != SCOPE_PLOTS_LAYERS;
  ScopeLegend legend = scope_legend_begin (scene);

  for (guint value = 0; value < N_SERIES; value++)
    if (scope_terms_get_value_name (terms, value) != NULL &&
        (value != SCOPE_VALUE_DIFFERENCE || scope_shown_columns_are_comparable (&terms->shown)) &&
        (has_scatter ||
         (value == SCOPE_VALUE_DIFFERENCE) == scope_term_figure_shows_differences (self)))
      {
        ScopeRect sample = scope_legend_add_key (&legend,
                                                 scope_terms_get_value_name (terms, value));

        scope_scene_add_rect (scene, scope_rect_grow (sample, -1),
                              &(ScopeStyle){ .fill = is_hidden (self, value) ? SCOPE_COLOR_PAPER
                                                                             : series_colors[value],
                                             .stroke = series_colors[value],
                                             .line_width = 1,
                                             .radius = 2 });
        sample.right = fmin (legend.next.x - to_points (scene, 1.5), legend.right);
        scope_scene_add_rect (scene, sample,
                              &(ScopeStyle){ .id = SCOPE_ID (SERIES, value),
                                             .radius = 3,
                                             .flags = SCOPE_SHAPE_CONTROL });
      }

  if (has_scatter)
    scope_legend_add_note (
        &legend, _ ("Lines: Savitzky-Golay filter of degree 2 over a quarter of the terms."));
}

/* Two plots stand side by side if the room is wider than it is tall. */
static void
draw (ScopeFigure *figure, ScopeScene *scene)
{
  ScopeTermPlots *self = SCOPE_TERM_PLOTS (figure);
  const ScopePage *page = scope_scene_get_page (scene);
  ScopePlots plots = get_plots (self);
  ScopePoint size = scope_scene_get_room (scene);
  double gap = to_points (scene, PLOT_GAP);
  ScopePoint step = { 0, 0 };
  gboolean is_side_by_side;

  size.y -= scope_legend_measure (scene, draw_legend, self);
  is_side_by_side = plots == SCOPE_PLOTS_BOTH && size.x > 1.4 * size.y;

  if (is_side_by_side)
    size.x = (size.x - gap) / 2;
  else if (plots == SCOPE_PLOTS_BOTH)
    size.y = (size.y - gap) / 2;

  if (!page->is_screen || isinf (size.y))
    size.y = fmin (size.y, is_side_by_side ? size.x : PLOT_SHAPE * size.x);
  size.y = fmax (size.y, to_points (scene, LEAST_PLOT_HEIGHT));

  if (plots == SCOPE_PLOTS_BOTH)
    step = is_side_by_side ? (ScopePoint){ size.x + gap, 0 } : (ScopePoint){ 0, size.y + gap };
  if (plots != SCOPE_PLOTS_LAYERS)
    draw_scatter (self, scene, scope_rect_make (0, 0, size.x, size.y));
  if (plots != SCOPE_PLOTS_IMPORTANCE)
    draw_boxes (self, scene, scope_rect_make (step.x, step.y, size.x, size.y));
  draw_legend (scene, self);
}

static void
write_caption (ScopeFigure *figure, GString *caption)
{
  const ScopeShownColumns *shown = &scope_term_figure_get_terms (figure)->shown;
  ScopePlots plots = get_plots (SCOPE_TERM_PLOTS (figure));

  if (plots != SCOPE_PLOTS_LAYERS)
    g_string_append_printf (caption, "%s ",
                            _ ("Points are ontology terms, by their importance and their score. "
                               "Lines are smoothed by a "
                               "Savitzky-Golay filter of degree 2 over a quarter of the terms."));
  if (plots != SCOPE_PLOTS_IMPORTANCE)
    g_string_append_printf (
        caption, "%s ",
        _ ("Boxes give the quartiles and the median in each layer, which is a term’s longest path "
           "from a "
           "root. Whiskers reach the last term within 1.5 interquartile ranges."));
  if (shown->are_p_values[0] || shown->are_p_values[1])
    g_string_append (caption, _ ("P-values are on a logarithmic scale."));
}

static void
describe (ScopeFigure *figure, guint id, ScopeInfoList *info)
{
  const ScopeTerms *terms = scope_term_figure_get_terms (figure);

  if (SCOPE_ID_KIND (id) == SERIES)
    {
      info->title = g_strdup_printf (_ ("Hide or show %s"),
                                     scope_terms_get_value_name (terms, SCOPE_ID_INDEX (id)));
    }
  else if (SCOPE_ID_KIND (id) == BOX)
    {
      const Box *box = &g_array_index (SCOPE_TERM_PLOTS (figure)->result->boxes, Box,
                                       SCOPE_ID_INDEX (id));

      info->title = g_strdup_printf (_ ("%s, layer %u"),
                                     scope_terms_get_value_name (terms, box->value), box->layer);
      scope_info_list_add_size (info, _ ("Terms"), box->n_terms);
      scope_info_list_add_size (info, _ ("Third quartile"), box->plot.third_quartile);
      scope_info_list_add_size (info, _ ("Median"), box->plot.median);
      scope_info_list_add_size (info, _ ("First quartile"), box->plot.first_quartile);
    }
  else
    {
      SCOPE_FIGURE_CLASS (scope_term_plots_parent_class)->describe (figure, id, info);
    }
}

static gboolean
activate (ScopeFigure *figure, guint id, ScopeSettings *settings)
{
  if (SCOPE_ID_KIND (id) == SERIES)
    scope_settings_toggle (settings, "hide", series_keys[SCOPE_ID_INDEX (id)]);
  return SCOPE_ID_KIND (id) == SERIES;
}

static void
write_json (ScopeFigure *figure, JsonObject *report)
{
  const ScopeTermPlots *self = SCOPE_TERM_PLOTS (figure);
  JsonArray *boxes = scope_json_add_array (report, "boxes");
  JsonArray *lines = scope_json_add_array (report, "lines");

  for (guint b = 0; b < self->result->boxes->len; b++)
    {
      const Box *box = &g_array_index (self->result->boxes, Box, b);
      JsonObject *entry = scope_json_append_object (boxes);

      json_object_set_string_member (entry, "series", series_keys[box->value]);
      scope_json_set_number (entry, "layer", box->layer);
      scope_json_set_number (entry, "terms", box->n_terms);
      scope_json_set_number (entry, "low", box->plot.low);
      scope_json_set_number (entry, "first_quartile", box->plot.first_quartile);
      scope_json_set_number (entry, "median", box->plot.median);
      scope_json_set_number (entry, "third_quartile", box->plot.third_quartile);
      scope_json_set_number (entry, "high", box->plot.high);
    }

  for (guint value = 0; value < N_SERIES; value++)
    for (guint i = 0; i < self->result->lines[value]->len; i++)
      {
        JsonObject *entry = scope_json_append_object (lines);

        json_object_set_string_member (entry, "series", series_keys[value]);
        scope_json_set_number (entry, "importance",
                               g_array_index (self->result->lines[value], ScopePoint, i).x);
        scope_json_set_number (entry, "value",
                               g_array_index (self->result->lines[value], ScopePoint, i).y);
      }
}

static void
scope_term_plots_class_init (ScopeTermPlotsClass *klass)
{
  ScopeFigureClass *figure_class = SCOPE_FIGURE_CLASS (klass);

  scope_figure_class_bind_result (figure_class, ScopeTermPlots, result);
  figure_class->lay_out = lay_out;
  figure_class->write_caption = write_caption;
  figure_class->draw = draw;
  figure_class->describe = describe;
  figure_class->activate = activate;
  figure_class->write_json = write_json;
}

static void
scope_term_plots_init (ScopeTermPlots *self)
{
}
