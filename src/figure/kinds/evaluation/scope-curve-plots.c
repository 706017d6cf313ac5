/* For each namespace, precision against recall and misinformation against remaining uncertainty. */

#include "figure/kinds/evaluation/scope-evaluation-figure.h"

#include <glib/gi18n.h>

#include "figure/scene/scope-axes.h"
#include "figure/scene/scope-legend.h"
#include "figure/scope-palette.h"

/* In sizes of the page's smallest type. */
#define GAP 1.5
#define LINE_WIDTH 0.16
#define DOT 0.75
#define LEAST_PLOT_WIDTH 20.0
#define LEAST_PLOT_HEIGHT 12.0
#define LARGE_PLOT_HEIGHT 28.0

/* A plot is at most this tall for its width. On paper, one that is large is flatter. */
#define TALLEST_SHAPE 0.95
#define LARGE_SHAPE 0.7

#define N_CONTOURS 9
#define N_CONTOUR_STEPS 32
#define MOST_HEADING_LINES 3

struct _ScopeCurvePlots
{
  ScopeEvaluationFigure parent_instance;
};

G_DEFINE_FINAL_TYPE (ScopeCurvePlots, scope_curve_plots, SCOPE_TYPE_EVALUATION_FIGURE)

static double
to_points (const ScopeScene *scene, double sizes)
{
  return sizes * scope_scene_get_page (scene)->font_size;
}

/* The measure whose curve is in the first or the second plot. */
static ScopeMeasure
get_measure (ScopeFigure *figure, gboolean is_distance)
{
  ScopeCurveWeighting weighting = scope_settings_get_int (scope_figure_get_settings (figure),
                                                          "weighting");

  if (scope_figure_get_dataset (figure)->evaluation->weights == NULL)
    weighting = SCOPE_CURVES_UNWEIGHTED;
  if (is_distance)
    return weighting == SCOPE_CURVES_UNWEIGHTED ? SCOPE_MEASURE_S_MIN
                                                : SCOPE_MEASURE_WEIGHTED_S_MIN;
  return weighting == SCOPE_CURVES_WEIGHTED ? SCOPE_MEASURE_WEIGHTED_F_MAX : SCOPE_MEASURE_F_MAX;
}

static ScopePoint
project (const ScopeCurvePoint *point, ScopeMeasure measure)
{
  if (scope_measure_is_distance (measure))
    return (ScopePoint){ point->remaining_uncertainty, point->misinformation };
  return (ScopePoint){ point->recall, point->precision };
}

/* Misinformation soars at low thresholds. The axis stops where the best points still show well. */
static ScopeRect
find_distance_range (const ScopeModelRanking *ranking,
                     const ScopeModelPair *pair,
                     ScopeMeasure measure)
{
  ScopeRect values = { 0 };
  double worst = 0;

  for (guint r = pair->first_result; r < pair->first_result + pair->n_results; r++)
    {
      const ScopeCurves *curves = scope_model_ranking_get_result (ranking, r)->curves;
      const ScopeCurvePoint *points = curves->points[scope_measure_get_weighting (measure)];

      values.right = fmax (values.right, points[curves->n_points - 1].remaining_uncertainty);
      values.bottom = fmax (values.bottom, points[0].misinformation);
      worst = fmax (worst, scope_curves_get_value (curves, measure));
    }

  values.bottom = fmin (values.bottom, 1.5 * fmax (values.right, worst));
  scope_axes_round (&values.left, &values.right);
  scope_axes_round (&values.top, &values.bottom);
  values.left = values.top = 0;
  return values;
}

static ScopePlotAxes
make_axes (const ScopeModelRanking *ranking, const ScopeModelPair *pair, ScopeMeasure measure)
{
  const char *const titles[SCOPE_N_MEASURES][2] = {
    [SCOPE_MEASURE_F_MAX] = { _ ("Recall"), _ ("Precision") },
    [SCOPE_MEASURE_S_MIN] = { _ ("Remaining uncertainty (terms)"), _ ("Misinformation (terms)") },
    [SCOPE_MEASURE_WEIGHTED_F_MAX] = { _ ("Weighted recall"), _ ("Weighted precision") },
    [SCOPE_MEASURE_WEIGHTED_S_MIN] = { _ ("Remaining uncertainty (bits)"),
                                       _ ("Misinformation (bits)") },
  };

  return (ScopePlotAxes){ scope_measure_is_distance (measure)
                              ? find_distance_range (ranking, pair, measure)
                              : (ScopeRect){ 0, 0, 1, 1 },
                          titles[measure][0], titles[measure][1] };
}

static void
step_to (ScopeScene *scene, const ScopePlotAxes *axes, ScopePoint values, gboolean is_first)
{
  ScopePoint point = scope_axes_locate (axes, values.x, values.y);

  scope_scene_step (scene, is_first ? SCOPE_STEP_MOVE : SCOPE_STEP_LINE, point.x, point.y);
}

/* On a line of equal F, the inverses of precision and recall have one sum. */
static void
draw_contours (ScopeScene *scene, const ScopePlotAxes *axes)
{
  for (guint i = 1; i <= N_CONTOURS; i++)
    {
      double sum = 2.0 * (N_CONTOURS + 1) / i;

      for (guint step = 0; step <= N_CONTOUR_STEPS; step++)
        {
          double ratio = pow (sum - 1, 2.0 * step / N_CONTOUR_STEPS - 1);

          step_to (scene, axes, (ScopePoint){ (1 + ratio) / sum, (1 + 1 / ratio) / sum },
                   step == 0);
        }

      scope_scene_add_path (scene,
                            &(ScopeStyle){ .stroke = SCOPE_COLOR_RULE,
                                           .line_width = to_points (scene, LINE_WIDTH / 2) });
    }
}

static ScopeStyle
make_line_style (const ScopeScene *scene, const ScopeEvaluation *evaluation, guint model)
{
  return (ScopeStyle){ .stroke = scope_palette_get_model_color (evaluation, model),
                       .line_width = to_points (scene, LINE_WIDTH),
                       .dash = scope_evaluation_is_naive (evaluation, model)
                                   ? to_points (scene, 0.5)
                                   : 0 };
}

/* From the highest threshold down, until the line leaves the frame. */
static void
draw_curve (ScopeScene *scene,
            const ScopePlotAxes *axes,
            const ScopeCurves *curves,
            ScopeMeasure measure,
            const ScopeStyle *style)
{
  const ScopeCurvePoint *points = curves->points[scope_measure_get_weighting (measure)];
  ScopePoint last = { NAN, NAN };
  double top = axes->values.bottom;

  for (guint i = curves->n_points; i-- > 0;)
    {
      ScopePoint point = project (&points[i], measure);

      if (points[i].coverage == 0 || (point.x == last.x && point.y == last.y))
        continue;
      if (point.y > top)
        {
          if (!isnan (last.y))
            step_to (scene, axes,
                     scope_point_mix (last, point, (top - last.y) / (point.y - last.y)), FALSE);
          break;
        }

      step_to (scene, axes, point, isnan (last.y));
      last = point;
    }

  scope_scene_add_path (scene, style);
}

static void
draw_dot (ScopeScene *scene, ScopePoint center, ScopeColor color, guint id)
{
  double size = to_points (scene, DOT);

  scope_scene_add_rect (scene, scope_rect_around (center, size, size),
                        &(ScopeStyle){ .id = id,
                                       .fill = color,
                                       .stroke = SCOPE_COLOR_PAPER,
                                       .line_width = size / 7,
                                       .radius = size / 2 });
}

/* The best model is drawn last, and all the dots over all the lines. */
static void
draw_plot (ScopeFigure *figure,
           ScopeScene *scene,
           const ScopeModelPair *pair,
           ScopeMeasure measure,
           ScopeRect area)
{
  const ScopeModelRanking *ranking = scope_evaluation_figure_get_ranking (figure);
  const ScopeEvaluation *evaluation = ranking->dataset->evaluation;
  ScopePlotAxes axes = make_axes (ranking, pair, measure);
  guint end = pair->first_result + pair->n_results;

  axes.has_no_rules = !scope_measure_is_distance (measure);
  scope_axes_fit (&axes, scene, area);
  if (axes.has_no_rules)
    draw_contours (scene, &axes);
  scope_axes_draw (&axes, scene);

  for (guint r = end; r-- > pair->first_result;)
    {
      const ScopeModelResult *result = scope_model_ranking_get_result (ranking, r);
      ScopeStyle style = make_line_style (scene, evaluation, result->model);

      style.id = SCOPE_ID (SCOPE_RESULT, r);
      draw_curve (scene, &axes, result->curves, measure, &style);
    }

  for (guint r = end; r-- > pair->first_result;)
    {
      const ScopeModelResult *result = scope_model_ranking_get_result (ranking, r);
      ScopePoint best = project (scope_curves_get_best (result->curves, measure), measure);

      draw_dot (scene, scope_axes_locate (&axes, best.x, best.y),
                scope_palette_get_model_color (evaluation, result->model),
                SCOPE_ID (SCOPE_RESULT, r));
    }
}

/* With one namespace, a model's key has its two measures. */
static char *
dup_key (ScopeFigure *figure, guint result)
{
  const ScopeModelRanking *ranking = scope_evaluation_figure_get_ranking (figure);
  const ScopeCurves *curves = scope_model_ranking_get_result (ranking, result)->curves;
  ScopeMeasure f = get_measure (figure, FALSE);
  ScopeMeasure s = get_measure (figure, TRUE);

  if (ranking->pairs->len > 1)
    return g_strdup (scope_model_ranking_get_name (ranking, result));
  /* Translators: a model, its Fmax and its Smin */
  return g_strdup_printf (_ ("%s (%s; %s)"), scope_model_ranking_get_name (ranking, result),
                          scope_measure_format (f, scope_curves_get_value (curves, f)).text,
                          scope_measure_format (s, scope_curves_get_value (curves, s)).text);
}

static void
draw_legend (ScopeScene *scene, gconstpointer data)
{
  ScopeFigure *figure = (ScopeFigure *) data;
  const ScopeModelRanking *ranking = scope_evaluation_figure_get_ranking (figure);
  const ScopeEvaluation *evaluation = ranking->dataset->evaluation;
  g_autofree gboolean *has_key = g_new0 (gboolean, evaluation->n_models);
  ScopeLegend legend = scope_legend_begin (scene);
  g_autofree char *note = g_strdup_printf (
      ranking->pairs->len > 1
          ? _ ("Dots mark %s and %s. Grey curves join equal F, from 0.1 to 0.9.")
          : _ ("Dots and brackets give %s and %s. Grey curves join equal F, from 0.1 to 0.9."),
      scope_measure_get_title (get_measure (figure, FALSE)),
      scope_measure_get_title (get_measure (figure, TRUE)));

  for (guint r = 0; r < ranking->results->len; r++)
    {
      guint model = scope_model_ranking_get_result (ranking, r)->model;
      ScopeStyle style = make_line_style (scene, evaluation, model);
      g_autofree char *key = NULL;
      ScopeRect sample;
      ScopePoint center;

      if (has_key[model])
        continue;

      has_key[model] = TRUE;
      key = dup_key (figure, r);
      sample = scope_legend_add_key (&legend, key);
      center = scope_rect_center (sample);
      scope_scene_add_line (scene, (ScopePoint){ sample.left, center.y },
                            (ScopePoint){ sample.right, center.y }, &style);
      draw_dot (scene, center, style.stroke, 0);
    }

  scope_legend_add_note (&legend, note);
}

/* A namespace has a heading and two plots, which are one above the other if the namespaces stand
 * side by side. */
typedef struct
{
  gboolean is_across;
  double heading_height;
  ScopePoint plot; /* its size */
} Grid;

static ScopeFont
get_heading_font (const ScopeScene *scene)
{
  return (ScopeFont){ scope_page_get_text_size (scope_scene_get_page (scene)), TRUE };
}

static GStrv
wrap_heading (const ScopeModelRanking *ranking, ScopeScene *scene, guint pair, const Grid *grid)
{
  guint benchmark = scope_model_ranking_get_pair (ranking, pair)->benchmark;
  g_autofree char *text = scope_benchmark_dup_heading (
      &ranking->dataset->evaluation->benchmarks[benchmark]);

  return scope_typesetter_wrap (scope_scene_get_typesetter (scene), text, get_heading_font (scene),
                                grid->is_across ? grid->plot.x : 2 * grid->plot.x,
                                MOST_HEADING_LINES);
}

static Grid
make_grid (const ScopeModelRanking *ranking, ScopeScene *scene, ScopePoint room, gboolean is_across)
{
  guint n = ranking->pairs->len;
  guint n_columns = is_across ? n : 2;
  guint n_rows = is_across ? 2 : n;
  double gap = to_points (scene, GAP);
  Grid grid = { is_across, .plot.x = (room.x + gap) / n_columns - gap };

  for (guint c = 0; c < n; c++)
    {
      g_auto (GStrv) lines = wrap_heading (ranking, scene, c, &grid);

      grid.heading_height = fmax (grid.heading_height,
                                  (g_strv_length (lines) * SCOPE_LINE_SPACING + 0.3) *
                                      get_heading_font (scene).size);
    }

  room.y -= (is_across ? 1 : n) * grid.heading_height;
  grid.plot.y = fmin ((room.y + gap) / n_rows - gap, TALLEST_SHAPE * grid.plot.x);
  if (!scope_scene_get_page (scene)->is_screen)
    grid.plot.y = fmin (grid.plot.y,
                        fmax (LARGE_SHAPE * grid.plot.x, to_points (scene, LARGE_PLOT_HEIGHT)));
  grid.plot.y = fmax (grid.plot.y, to_points (scene, LEAST_PLOT_HEIGHT));
  return grid;
}

static Grid
choose_grid (const ScopeModelRanking *ranking, ScopeScene *scene, ScopePoint room)
{
  guint n = ranking->pairs->len;
  Grid down = make_grid (ranking, scene, room, FALSE);
  Grid across;

  if (room.x < n * to_points (scene, LEAST_PLOT_WIDTH + GAP))
    return down;

  /* On paper without a height, the flatter arrangement wins. */
  across = make_grid (ranking, scene, room, TRUE);
  if (isinf (room.y))
    return n > 1 ? across : down;
  return fmin (across.plot.x, across.plot.y) >= fmin (down.plot.x, down.plot.y) ? across : down;
}

static void
draw (ScopeFigure *figure, ScopeScene *scene)
{
  const ScopeModelRanking *ranking = scope_evaluation_figure_get_ranking (figure);
  ScopePoint room = scope_scene_get_room (scene);
  double gap = to_points (scene, GAP);
  ScopeTextStyle style = { get_heading_font (scene), SCOPE_COLOR_INK };
  Grid grid;

  room.y -= scope_legend_measure (scene, draw_legend, figure);
  grid = choose_grid (ranking, scene, room);
  scope_scene_reserve (scene, scope_rect_make (0, 0, room.x, 0));

  for (guint c = 0; c < ranking->pairs->len; c++)
    {
      const ScopeModelPair *pair = scope_model_ranking_get_pair (ranking, c);
      g_auto (GStrv) lines = wrap_heading (ranking, scene, c, &grid);
      ScopePoint step = { grid.plot.x + gap, grid.plot.y + gap };
      ScopePoint corner = grid.is_across ? (ScopePoint){ c * step.x, 0 }
                                         : (ScopePoint){ 0, c * (step.y + grid.heading_height) };

      scope_scene_add_lines (scene, (const char *const *) lines,
                             (ScopePoint){ corner.x, corner.y + g_strv_length (lines) *
                                                                    SCOPE_LINE_SPACING *
                                                                    style.font.size / 2 },
                             &style);
      corner.y += grid.heading_height;

      for (guint i = 0; i < 2; i++)
        draw_plot (figure, scene, pair, get_measure (figure, i == 1),
                   scope_rect_make (corner.x + (grid.is_across ? 0 : i * step.x),
                                    corner.y + (grid.is_across ? i * step.y : 0), grid.plot.x,
                                    grid.plot.y));
    }

  draw_legend (scene, figure);
}

static void
write_caption (ScopeFigure *figure, GString *caption)
{
  g_string_append_printf (caption,
                          _ ("Each function predictor’s precision against its recall, and its "
                             "misinformation against its "
                             "remaining uncertainty, as the threshold varies. Dots mark %s and %s. "
                             "Misinformation may rise "
                             "beyond the plot at low thresholds."),
                          scope_measure_get_title (get_measure (figure, FALSE)),
                          scope_measure_get_title (get_measure (figure, TRUE)));
  scope_evaluation_figure_write_method (figure, caption);
}

static const ScopeColumn point_columns[] = {
  { .key = "weighted" },
  { .key = "threshold" },
  { .key = "coverage" },
  { .key = "precision" },
  { .key = "recall" },
  { .key = "f" },
  { .key = "remaining_uncertainty" },
  { .key = "misinformation" },
  { .key = "s" },
};

static void
list_points (gpointer figure, guint row, const ScopeDetails *details)
{
  const ScopeModelRanking *ranking = scope_evaluation_figure_get_ranking (figure);
  const ScopeCurves *curves = scope_model_ranking_get_result (ranking, row)->curves;

  for (ScopeWeighting w = 0; w <= scope_measure_get_weighting (ranking->n_measures - 1); w++)
    for (guint i = 0; i < curves->n_points; i++)
      {
        const ScopeCurvePoint *point = &curves->points[w][i];
        const ScopeDatum line[G_N_ELEMENTS (point_columns)] = {
          { w },
          { point->threshold },
          { point->coverage },
          { point->precision },
          { point->recall },
          { point->f },
          { point->remaining_uncertainty },
          { point->misinformation },
          { point->s },
        };

        details->add_line (line, details->data);
      }
}

/* A sheet has every point of every curve, in place of the measures. */
static void
list_rows (ScopeFigure *figure, ScopeRows *rows)
{
  if (rows->use != SCOPE_ROWS_SHEET)
    {
      scope_evaluation_figure_list_rows (figure, rows);
      return;
    }

  scope_evaluation_figure_list_models (figure, rows);
  scope_rows_set_details (rows, point_columns, G_N_ELEMENTS (point_columns), list_points, figure);
}

static void
scope_curve_plots_class_init (ScopeCurvePlotsClass *klass)
{
  ScopeFigureClass *figure_class = SCOPE_FIGURE_CLASS (klass);

  figure_class->draw = draw;
  figure_class->write_caption = write_caption;
  figure_class->list_rows = list_rows;
}

static void
scope_curve_plots_init (ScopeCurvePlots *self)
{
}
