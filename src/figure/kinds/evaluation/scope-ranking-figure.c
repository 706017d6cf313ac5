/* The models of each namespace as rows, with a dot and its confidence interval for each measure.
 * On a narrow page the weighted measures go into a band of their own, under the others. */

#include "figure/kinds/evaluation/scope-evaluation-figure.h"

#include <glib/gi18n.h>

#include "figure/scene/scope-axes.h"
#include "figure/scene/scope-legend.h"
#include "figure/scope-palette.h"

/* In sizes of the text. */
#define ROW_PADDING 0.45
#define GAP 1.2
#define DOT 0.62
#define LEAST_PANEL_WIDTH 10.0
#define MOST_PANEL_WIDTH 34.0

/* Of the page's width. */
#define MOST_NAME_SHARE 0.28
#define COMPARISON_SHARE 0.2

#define MOST_LINES 4
#define STRIPE_COLOR 0xf4f4f7ffU

struct _ScopeRankingFigure
{
  ScopeEvaluationFigure parent_instance;
};

G_DEFINE_FINAL_TYPE (ScopeRankingFigure, scope_ranking_figure, SCOPE_TYPE_EVALUATION_FIGURE)

typedef struct
{
  const ScopeModelRanking *ranking;
  ScopeScene *scene;
  ScopeFont font;
  ScopeFont small;
  guint n_panels; /* in a band */
  double name_width;
  double panel_width; /* with the gap before it and the numbers */
  double width;
  double y; /* the top of what comes next */
} Layout;

/* One measure of one pair. */
typedef struct
{
  ScopeMeasure measure;
  double numbers_right;
  ScopePlotAxes axes;
} Panel;

static double
to_points (const Layout *layout, double sizes)
{
  return sizes * layout->font.size;
}

static double
measure_text (const Layout *layout, const char *text, ScopeFont font)
{
  return scope_typesetter_measure (scope_scene_get_typesetter (layout->scene), text, font);
}

static GStrv
wrap (const Layout *layout, const char *text, ScopeFont font, double width)
{
  return scope_typesetter_wrap (scope_scene_get_typesetter (layout->scene), text, font, width,
                                MOST_LINES);
}

static double
measure_lines (GStrv lines, ScopeFont font)
{
  return g_strv_length (lines) * SCOPE_LINE_SPACING * font.size;
}

/* Writes down from a point, and returns the height that it takes. */
static double
write_block (const Layout *layout,
             const char *text,
             ScopePoint top,
             double width,
             ScopeTextStyle style)
{
  g_auto (GStrv) lines = wrap (layout, text, style.font, width);
  double height = measure_lines (lines, style.font);

  scope_scene_add_lines (layout->scene, (const char *const *) lines,
                         (ScopePoint){ top.x, top.y + height / 2 }, &style);
  return height;
}

/* The width of a comparison's name on one line, or 0 if there is none or it is longer than that. */
static double
measure_comparison (const Layout *layout, guint index, double most)
{
  const ScopeModelPair *pair = scope_model_ranking_get_pair (layout->ranking, index);
  g_autofree char *name = pair->compared[0] != SCOPE_NONE
                              ? scope_model_ranking_dup_comparison (layout->ranking, pair)
                              : NULL;
  double width = name != NULL ? measure_text (layout, name, layout->small) : 0;

  return width <= most ? width : 0;
}

static Layout
plan (const ScopeModelRanking *ranking, ScopeScene *scene)
{
  const ScopePage *page = scope_scene_get_page (scene);
  Layout layout = { ranking, scene, { scope_page_get_text_size (page) }, { page->font_size } };
  double room = scope_scene_get_room (scene).x;
  double coverage_width = to_points (&layout, GAP) +
                          fmax (measure_text (&layout, _ ("Coverage"), layout.font),
                                measure_text (&layout, scope_format_percent (0.999).text,
                                              layout.font));
  double rest;

  for (guint c = 0; c < ranking->pairs->len; c++)
    layout.name_width = fmax (layout.name_width,
                              measure_comparison (&layout, c, COMPARISON_SHARE * room));
  for (guint r = 0; r < ranking->results->len; r++)
    layout.name_width = fmax (layout.name_width,
                              measure_text (&layout, scope_model_ranking_get_name (ranking, r),
                                            layout.font));
  layout.name_width = fmin (fmax (layout.name_width, to_points (&layout, 2)) + 1,
                            MOST_NAME_SHARE * room);

  rest = room - layout.name_width - coverage_width - to_points (&layout, ROW_PADDING);
  layout.n_panels = rest >= ranking->n_measures * to_points (&layout, LEAST_PANEL_WIDTH)
                        ? ranking->n_measures
                        : 2;
  layout.panel_width = CLAMP (rest / layout.n_panels, to_points (&layout, 0.7 * LEAST_PANEL_WIDTH),
                              to_points (&layout, MOST_PANEL_WIDTH));
  layout.width = room - rest + layout.n_panels * layout.panel_width;
  return layout;
}

/* The left edge of a panel; or with their number, where the last one ends. */
static double
get_panel_left (const Layout *layout, guint index)
{
  return to_points (layout, ROW_PADDING) + layout->name_width + index * layout->panel_width;
}

static Panel
make_panel (const Layout *layout, const ScopeModelPair *pair, ScopeMeasure measure)
{
  guint index = measure % layout->n_panels;
  Panel panel = { measure, .axes.values = { INFINITY, 0, -INFINITY, 1 } };
  ScopeRect *values = &panel.axes.values;
  double widest = 0;

  for (guint r = pair->first_result; r < pair->first_result + pair->n_results; r++)
    {
      const ScopeModelResult *result = scope_model_ranking_get_result (layout->ranking, r);
      double value = scope_curves_get_value (result->curves, measure);

      values->left = fmin (values->left, fmin (value, result->intervals[measure].low));
      values->right = fmax (values->right, fmax (value, result->intervals[measure].high));
      widest = fmax (widest, measure_text (layout, scope_measure_format (measure, value).text,
                                           (ScopeFont){ layout->font.size, TRUE }));
    }

  scope_axes_round (&values->left, &values->right);
  values->left = fmax (values->left, 0);
  if (!scope_measure_is_distance (measure))
    values->right = fmin (values->right, 1);

  panel.numbers_right = get_panel_left (layout, index) + to_points (layout, GAP) + widest;
  panel.axes.frame.left = panel.numbers_right + to_points (layout, GAP / 2 + DOT / 2);
  panel.axes.frame.right = fmax (get_panel_left (layout, index + 1) - to_points (layout, DOT),
                                 panel.axes.frame.left + 1);
  return panel;
}

static void
draw_heading (Layout *layout, const ScopeModelPair *pair)
{
  const ScopeBenchmark *benchmark =
      &layout->ranking->dataset->evaluation->benchmarks[pair->benchmark];
  g_autofree char *title = scope_benchmark_dup_heading (benchmark);

  layout->y += write_block (layout, title,
                            (ScopePoint){ to_points (layout, ROW_PADDING), layout->y },
                            layout->width - to_points (layout, ROW_PADDING),
                            (ScopeTextStyle){ { layout->font.size, TRUE }, SCOPE_COLOR_INK });
  layout->y += to_points (layout, ROW_PADDING);
}

static void
draw_header (Layout *layout, ScopeMeasure first)
{
  ScopeTextStyle style = { layout->font, SCOPE_COLOR_INK };
  double width = layout->panel_width - to_points (layout, GAP);
  double height = 0;

  for (guint i = 0; i < layout->n_panels; i++)
    {
      ScopePoint top = { get_panel_left (layout, i) + to_points (layout, GAP), layout->y };
      double own = write_block (layout, scope_measure_get_title (first + i), top, width, style);

      top.y += own;
      own += write_block (layout,
                          scope_measure_is_distance (first + i) ? _ ("lower is better")
                                                                : _ ("higher is better"),
                          top, width, (ScopeTextStyle){ layout->small, SCOPE_COLOR_FAINT_INK });
      height = fmax (height, own);
    }

  style.anchor = SCOPE_ANCHOR_END;
  write_block (layout, _ ("Coverage"),
               (ScopePoint){ layout->width - to_points (layout, ROW_PADDING), layout->y },
               layout->width, style);
  layout->y += height + to_points (layout, ROW_PADDING / 2);
}

static gboolean
is_best (const ScopeModelRanking *ranking,
         const ScopeModelPair *pair,
         ScopeMeasure measure,
         double value)
{
  for (guint r = pair->first_result; r < pair->first_result + pair->n_results; r++)
    {
      double other = scope_curves_get_value (scope_model_ranking_get_result (ranking, r)->curves,
                                             measure);

      if (scope_measure_is_distance (measure) ? other < value : other > value)
        return FALSE;
    }

  return pair->n_results > 1;
}

static void
draw_estimate (const Layout *layout,
               const ScopeModelPair *pair,
               const Panel *panel,
               guint index,
               double y)
{
  const ScopeModelResult *result = scope_model_ranking_get_result (layout->ranking, index);
  ScopeConfidenceInterval interval = result->intervals[panel->measure];
  ScopeColor color = scope_palette_get_model_color (layout->ranking->dataset->evaluation,
                                                    result->model);
  double value = scope_curves_get_value (result->curves, panel->measure);
  double dot = to_points (layout, DOT);
  ScopeFont font = { layout->font.size, is_best (layout->ranking, pair, panel->measure, value) };

  scope_scene_add_text (layout->scene, scope_measure_format (panel->measure, value).text,
                        (ScopePoint){ panel->numbers_right, y },
                        &(ScopeTextStyle){ font, SCOPE_COLOR_INK, SCOPE_ANCHOR_END });
  if (!isnan (interval.low))
    scope_scene_add_line (layout->scene,
                          (ScopePoint){ scope_axes_locate (&panel->axes, interval.low, 0).x, y },
                          (ScopePoint){ scope_axes_locate (&panel->axes, interval.high, 0).x, y },
                          &(ScopeStyle){ .stroke = color, .line_width = dot / 4 });
  scope_scene_add_rect (
      layout->scene,
      scope_rect_around ((ScopePoint){ scope_axes_locate (&panel->axes, value, 0).x, y }, dot, dot),
      &(ScopeStyle){ .fill = color, .radius = dot / 2 });
}

/* A row's stripe is what the pointer finds. */
static ScopeRect
add_stripe (Layout *layout, double height, guint id, ScopeColor color)
{
  ScopeRect row = scope_rect_make (0, layout->y, layout->width,
                                   height + to_points (layout, ROW_PADDING));

  scope_scene_add_rect (layout->scene, row, &(ScopeStyle){ .id = id, .fill = color });
  layout->y = row.bottom;
  return row;
}

/* Returns the height of the row's middle. */
static double
draw_row (Layout *layout, const ScopeModelPair *pair, ScopeMeasure first, guint index)
{
  const ScopeModelResult *result = scope_model_ranking_get_result (layout->ranking, index);
  g_auto (GStrv) name = wrap (layout, scope_model_ranking_get_name (layout->ranking, index),
                              layout->font, layout->name_width);
  ScopeRect row =
      add_stripe (layout, measure_lines (name, layout->font), SCOPE_ID (SCOPE_RESULT, index),
                  (index - pair->first_result) % 2 == 0 ? STRIPE_COLOR : SCOPE_COLOR_PAPER);
  double y = scope_rect_center (row).y;

  scope_scene_add_lines (layout->scene, (const char *const *) name,
                         (ScopePoint){ to_points (layout, ROW_PADDING), y },
                         &(ScopeTextStyle){ layout->font, SCOPE_COLOR_INK });
  scope_scene_add_text (
      layout->scene,
      scope_format_percent (scope_curves_get_best (result->curves, first)->coverage).text,
      (ScopePoint){ layout->width - to_points (layout, ROW_PADDING), y },
      &(ScopeTextStyle){ layout->font, SCOPE_COLOR_INK, SCOPE_ANCHOR_END });
  return y;
}

/* A difference is bold if its interval does not hold 0. */
static void
draw_difference (Layout *layout, guint index, ScopeMeasure first)
{
  const ScopeModelPair *pair = scope_model_ranking_get_pair (layout->ranking, index);
  g_autofree char *name = scope_model_ranking_dup_comparison (layout->ranking, pair);
  ScopePoint top = { to_points (layout, ROW_PADDING),
                     layout->y + to_points (layout, ROW_PADDING / 2) };
  double width = layout->panel_width - to_points (layout, GAP);
  g_auto (GStrv) lines = scope_typesetter_wrap (scope_scene_get_typesetter (layout->scene), name,
                                                layout->small, layout->name_width,
                                                2 * MOST_LINES + 1);
  double height = measure_lines (lines, layout->small);

  scope_scene_add_lines (layout->scene, (const char *const *) lines,
                         (ScopePoint){ top.x, top.y + height / 2 },
                         &(ScopeTextStyle){ layout->small, SCOPE_COLOR_INK });

  for (guint i = 0; i < layout->n_panels; i++)
    {
      ScopeConfidenceInterval interval = pair->intervals[first + i];
      ScopeFont font = { layout->small.size, interval.low > 0 || interval.high < 0 };
      g_autofree char *text = scope_measure_dup_estimate (
          first + i, scope_model_ranking_get_difference (layout->ranking, pair, first + i),
          interval);

      top.x = get_panel_left (layout, i) + to_points (layout, GAP);
      height = fmax (height, write_block (layout, text, top, width,
                                          (ScopeTextStyle){ font, SCOPE_COLOR_INK }));
    }

  add_stripe (layout, height, SCOPE_ID (SCOPE_MODEL_PAIR, index), SCOPE_COLOR_NONE);
}

static void
draw_band (Layout *layout, guint index, ScopeMeasure first)
{
  const ScopeModelPair *pair = scope_model_ranking_get_pair (layout->ranking, index);
  g_autofree double *middles = g_new0 (double, pair->n_results);
  double top = layout->y;

  scope_scene_add_running_head (layout->scene, top, SCOPE_RECT_EMPTY);
  if (first == 0)
    draw_heading (layout, pair);
  draw_header (layout, first);
  scope_scene_add_running_head (layout->scene, layout->y,
                                (ScopeRect){ 0, top, layout->width, layout->y });

  top = layout->y;
  for (guint i = 0; i < pair->n_results; i++)
    middles[i] = draw_row (layout, pair, first, pair->first_result + i);

  for (ScopeMeasure measure = first; measure < first + layout->n_panels; measure++)
    {
      Panel panel = make_panel (layout, pair, measure);

      panel.axes.frame.top = top;
      panel.axes.frame.bottom = layout->y;
      panel.axes.area = panel.axes.frame;
      scope_axes_draw (&panel.axes, layout->scene);
      for (guint i = 0; i < pair->n_results; i++)
        draw_estimate (layout, pair, &panel, pair->first_result + i, middles[i]);
    }

  layout->y = scope_scene_get_bounds (layout->scene).bottom;
  if (pair->compared[0] != SCOPE_NONE)
    draw_difference (layout, index, first);
  layout->y += to_points (layout, GAP);
}

static void
draw (ScopeFigure *figure, ScopeScene *scene)
{
  const ScopeModelRanking *ranking = scope_evaluation_figure_get_ranking (figure);
  Layout layout = plan (ranking, scene);
  g_autoptr (GString) note = g_string_new (NULL);
  ScopeLegend legend;

  scope_scene_set_scrolling (scene, SCOPE_SCROLLS_FROM_TOP);
  for (guint c = 0; c < ranking->pairs->len; c++)
    for (ScopeMeasure first = 0; first < ranking->n_measures; first += layout.n_panels)
      draw_band (&layout, c, first);

  g_string_printf (note,
                   _ ("Ranked by %s. Coverage is the share of proteins with a prediction at Fmax."),
                   scope_measure_get_title (ranking->ranked_by));
  if (ranking->n_resamples > 0)
    g_string_append_printf (g_string_append_c (note, ' '),
                            _ ("Lines and brackets are 95%% intervals from %s resamples of the "
                               "proteins. A difference is bold if its interval excludes 0."),
                            scope_format_size (ranking->n_resamples).text);

  scope_scene_mark_foot (scene);
  legend = scope_legend_begin (scene);
  scope_legend_add_note (&legend, note->str);
}

static void
write_caption (ScopeFigure *figure, GString *caption)
{
  g_string_append_printf (caption,
                          _ ("Function predictors, ranked by %s. Fmax is the highest harmonic mean "
                             "of precision and recall "
                             "at any threshold, and Smin the lowest semantic distance. The best of "
                             "each measure is bold."),
                          scope_measure_get_title (
                              scope_evaluation_figure_get_ranking (figure)->ranked_by));
  scope_evaluation_figure_write_method (figure, caption);
}

static void
scope_ranking_figure_class_init (ScopeRankingFigureClass *klass)
{
  SCOPE_FIGURE_CLASS (klass)->draw = draw;
  SCOPE_FIGURE_CLASS (klass)->write_caption = write_caption;
  SCOPE_EVALUATION_FIGURE_CLASS (klass)->has_intervals = TRUE;
}

static void
scope_ranking_figure_init (ScopeRankingFigure *self)
{
}
