/* The best terms of one study: a dot on each row lies at its fold enrichment. */

#include <glib/gi18n.h>

#include "core/util/scope-format.h"
#include "figure/kinds/enrichment/scope-dot-rows.h"
#include "figure/scene/scope-axes.h"

#define N_BEST 20
#define LABELS_SHARE 0.52

/* In sizes of the page's smallest type. */
#define HEAD_HEIGHT 1.7
#define AXIS_HEIGHT 3.4
#define COLUMN_GAP 1.1
#define WIDEST_PLOT 42
#define LEAST_WIDTH_FOR_COUNTS 55

/* The numbers to the right of the plot. */
typedef enum
{
  COLUMN_COUNTS,
  COLUMN_Q,
  N_COLUMNS,
} Column;

struct _ScopeDotPlot
{
  ScopeEnrichmentFigure parent_instance;
};

G_DEFINE_FINAL_TYPE (ScopeDotPlot, scope_dot_plot, SCOPE_TYPE_ENRICHMENT_FIGURE)

static const char *
get_heading (Column column)
{
  return column == COLUMN_Q ? _ ("q") : _ ("Hits/size");
}

static ScopeNumber
format_cell (const ScopeFindings *findings, guint row, Column column)
{
  const ScopeEnrichedTerm *result = scope_findings_get_result (findings, row, 0);
  ScopeNumber text = scope_format_log_p (result->log_q);

  if (column == COLUMN_COUNTS)
    g_snprintf (text.text, sizeof text.text, "%.20s/%.20s", scope_format_size (result->n_hits).text,
                scope_format_size (result->size).text);
  return text;
}

static double
measure_column (const ScopeDotRows *rows, Column column)
{
  ScopeTypesetter *typesetter = scope_scene_get_typesetter (rows->scene);
  ScopeFont font = { scope_scene_get_page (rows->scene)->font_size };
  double widest = scope_typesetter_measure (typesetter, get_heading (column), font);

  for (guint row = 0; row < rows->findings->rows->len; row++)
    widest = fmax (widest,
                   scope_typesetter_measure (typesetter,
                                             format_cell (rows->findings, row, column).text, font));
  return widest + COLUMN_GAP * font.size;
}

/* The axis starts at 0, and leaves the furthest dot its radius. */
static ScopePlotAxes
make_axes (const ScopeDotRows *rows, double width)
{
  ScopePlotAxes axes = { .values = { 0, 0, 1, 1 }, .x_title = _ ("Fold enrichment") };
  double size = scope_scene_get_page (rows->scene)->font_size;

  for (guint row = 0; row < rows->findings->rows->len; row++)
    axes.values.right = fmax (axes.values.right,
                              scope_findings_get_result (rows->findings, row, 0)->fold);
  axes.values.right *= width / fmax (width - 2 * rows->largest_radius, width / 2);

  axes.frame = scope_rect_make (rows->label_width, 0, width, rows->tops[rows->findings->rows->len]);
  axes.area = (ScopeRect){ 0, 0, axes.frame.right, axes.frame.bottom + AXIS_HEIGHT * size };
  return axes;
}

static void
draw_row (const ScopeDotRows *rows,
          const ScopePlotAxes *axes,
          guint row,
          Column first,
          const double *rights)
{
  const ScopeEnrichedTerm *result = scope_findings_get_result (rows->findings, row, 0);
  const ScopeTextStyle style = { { scope_scene_get_page (rows->scene)->font_size },
                                 SCOPE_COLOR_INK,
                                 SCOPE_ANCHOR_END };
  double y = scope_dot_rows_get_middle (rows, row);

  scope_dot_rows_draw_dot (rows, result,
                           (ScopePoint){ scope_axes_locate (axes, result->fold, 0).x, y }, 0);
  for (Column column = first; column < N_COLUMNS; column++)
    scope_scene_add_text (rows->scene, format_cell (rows->findings, row, column).text,
                          (ScopePoint){ rights[column], y }, &style);
}

static void
draw (ScopeFigure *figure, ScopeScene *scene)
{
  double size = scope_scene_get_page (scene)->font_size;
  double room = scope_scene_get_room (scene).x;
  const ScopeTextStyle heading = { { size }, SCOPE_COLOR_FAINT_INK, SCOPE_ANCHOR_END };
  Column first = room >= LEAST_WIDTH_FOR_COUNTS * size ? COLUMN_COUNTS : COLUMN_Q;
  g_auto (ScopeDotRows) rows = { 0 };
  double rights[N_COLUMNS] = { 0 };
  double numbers_width = 0;
  ScopePlotAxes axes;

  scope_dot_rows_init (&rows, figure, scene);
  scope_dot_rows_fit (&rows, LABELS_SHARE * room, (HEAD_HEIGHT + AXIS_HEIGHT) * size);
  for (Column column = first; column < N_COLUMNS; column++)
    {
      numbers_width += measure_column (&rows, column);
      rights[column] = numbers_width;
    }

  axes = make_axes (&rows, CLAMP (room - rows.label_width - numbers_width - size / 2, 3 * size,
                                  WIDEST_PLOT * size));
  for (Column column = first; column < N_COLUMNS; column++)
    {
      rights[column] += axes.frame.right;
      scope_scene_add_text (scene, get_heading (column),
                            (ScopePoint){ rights[column], -HEAD_HEIGHT * size / 2 }, &heading);
    }

  scope_scene_reserve (scene, scope_rect_make (0, -HEAD_HEIGHT * size, rights[COLUMN_Q] + size / 2,
                                               HEAD_HEIGHT * size));
  scope_scene_mark_head (scene);
  scope_dot_rows_draw_labels (&rows, rights[COLUMN_Q] + size / 2);

  /* Each page of a long plot repeats the axis with the legend. */
  scope_scene_mark_foot (scene);
  scope_axes_draw (&axes, scene);
  for (guint row = 0; row < rows.findings->rows->len; row++)
    draw_row (&rows, &axes, row, first, rights);
  scope_dot_rows_draw_legend (&rows);
}

static void
write_caption (ScopeFigure *figure, GString *caption)
{
  g_string_append (caption,
                   _ ("Each dot is a term, placed by its fold enrichment. Its area shows how many "
                      "genes of the study have the term, and its colour the q-value."));
  scope_enrichment_write_caption (figure, caption);
}

static void
scope_dot_plot_class_init (ScopeDotPlotClass *klass)
{
  SCOPE_FIGURE_CLASS (klass)->draw = draw;
  SCOPE_FIGURE_CLASS (klass)->write_caption = write_caption;
  SCOPE_ENRICHMENT_FIGURE_CLASS (klass)->n_best = N_BEST;
  SCOPE_ENRICHMENT_FIGURE_CLASS (klass)->groups_rows = TRUE;
}

static void
scope_dot_plot_init (ScopeDotPlot *self)
{
}
