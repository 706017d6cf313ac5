#include "figure/kinds/enrichment/scope-dot-rows.h"

#include <glib/gi18n.h>

#include "core/util/scope-format.h"
#include "figure/kinds/terms/scope-term-scale.h"

#define BAND_COLOR 0xf5f5f7ffU
#define MOST_LINES 4

/* In sizes of the page's smallest type. */
#define LARGEST_RADIUS 0.9
#define SMALLEST_RADIUS 0.16
#define ROW_GAP 0.35
#define HEADING_HEIGHT 2.3
#define LABEL_GAP 0.7
#define ROOMY_ROW 2.1
#define OUTLINE 0.07
#define KEYS_WIDTH 21

static double
get_size (const ScopeDotRows *self)
{
  return scope_scene_get_page (self->scene)->font_size;
}

gboolean
scope_dot_rows_shows (const ScopeDotRows *self, const ScopeEnrichedTerm *result)
{
  return result != NULL && (!self->findings->are_significant ||
                            scope_findings_is_significant (self->findings, result));
}

void
scope_dot_rows_init (ScopeDotRows *self, ScopeFigure *figure, ScopeScene *scene)
{
  const ScopeFindings *findings = scope_enrichment_figure_get_findings (figure);

  *self = (ScopeDotRows){ findings, scene, .most_hits = 1, .weakest = -INFINITY };
  self->largest_radius = LARGEST_RADIUS * get_size (self);
  self->labels = g_ptr_array_new_with_free_func ((GDestroyNotify) g_strfreev);
  self->tops = g_new0 (double, findings->rows->len + 1);

  for (guint row = 0; row < findings->rows->len; row++)
    for (guint s = 0; s < findings->studies->len; s++)
      {
        const ScopeEnrichedTerm *result = scope_findings_get_result (findings, row, s);

        if (!scope_dot_rows_shows (self, result))
          continue;
        self->most_hits = MAX (self->most_hits, result->n_hits);
        self->weakest = fmax (self->weakest, result->log_q);
        self->strongest = fmin (self->strongest, result->log_q);
      }

  /* Where all are equal, their colour still tells how far they are from 1. */
  if (self->weakest <= self->strongest)
    self->weakest = 0;
}

void
scope_dot_rows_clear (ScopeDotRows *self)
{
  g_ptr_array_unref (self->labels);
  g_free (self->tops);
}

static void
draw_circle (const ScopeDotRows *self,
             ScopeScene *scene,
             ScopePoint center,
             guint n_hits,
             ScopeStyle style)
{
  double radius = fmax (self->largest_radius * sqrt (n_hits / (double) self->most_hits),
                        SMALLEST_RADIUS * get_size (self));

  /* Unlike an ellipse, a rounded square is picked anywhere within it. */
  style.radius = radius;
  style.stroke = SCOPE_COLOR_FAINT_INK;
  style.line_width = OUTLINE * get_size (self);
  scope_scene_add_rect (scene, scope_rect_around (center, 2 * radius, 2 * radius), &style);
}

void
scope_dot_rows_draw_dot (const ScopeDotRows *self,
                         const ScopeEnrichedTerm *result,
                         ScopePoint center,
                         guint id)
{
  ScopeStyle style = { id, SCOPE_COLOR_PAPER };
  guint n_stops;
  const ScopeColor *stops = scope_term_scale_get_usual_stops (&n_stops);

  if (self->findings->are_significant)
    style.fill = scope_color_ramp (stops, n_stops,
                                   (result->log_q - self->weakest) /
                                       (self->strongest - self->weakest));
  draw_circle (self, self->scene, center, result->n_hits, style);
}

/* The largest of 1, 2, 5, 10, 20… that is no more than a number. */
static guint
round_down (guint number)
{
  guint unit = 1;

  while (unit <= number / 10)
    unit *= 10;
  return number >= 5 * unit ? 5 * unit : number >= 2 * unit ? 2 * unit : unit;
}

static void
draw_legend (ScopeScene *scene, gconstpointer data)
{
  const ScopeDotRows *self = data;
  ScopeLegend legend = scope_legend_begin (scene);
  const char *titles[] = { _ ("q:"), _ ("Genes:") };
  guint largest = round_down (self->most_hits);
  const guint samples[] = { round_down (MAX (largest / 4, 1)), round_down (MAX (largest / 2, 1)),
                            largest };

  if (self->findings->are_significant)
    {
      g_autofree char *end = g_strdup_printf (_ ("%s%s (log scale)"), "",
                                              scope_format_log_p (self->strongest).text);
      guint n_stops;
      const ScopeColor *stops = scope_term_scale_get_usual_stops (&n_stops);

      scope_legend_add_title (&legend, titles[0], &titles[0], 1);
      scope_legend_add_ramp (&legend, scope_format_log_p (self->weakest).text, stops, n_stops, end);
    }

  /* The title and its samples stay on one row. */
  if (legend.right - legend.next.x < KEYS_WIDTH * get_size (self))
    scope_legend_end_row (&legend);
  scope_legend_add_title (&legend, titles[1], &titles[1], 1);
  for (guint i = 0; i < G_N_ELEMENTS (samples); i++)
    if (i == 0 || samples[i] > samples[i - 1])
      draw_circle (self, scene,
                   scope_rect_center (
                       scope_legend_add_key (&legend, scope_format_size (samples[i]).text)),
                   samples[i], (ScopeStyle){ .fill = SCOPE_COLOR_PAPER });
}

void
scope_dot_rows_draw_legend (const ScopeDotRows *self)
{

  draw_legend (self->scene, self);
}

static ScopeFont
get_heading_font (const ScopeDotRows *self)
{
  return (ScopeFont){ self->font.size, .bold = TRUE };
}

static double
measure_heading (const ScopeDotRows *self, guint row)
{
  const char *source = scope_findings_get_source (self->findings, row);

  return source != NULL &&
                 (row == 0 || source != scope_findings_get_source (self->findings, row - 1))
             ? HEADING_HEIGHT * get_size (self)
             : 0;
}

double
scope_dot_rows_get_middle (const ScopeDotRows *self, guint row)
{
  return (self->tops[row] + measure_heading (self, row) + self->tops[row + 1]) / 2;
}

/* Returns the height of the rows, packed as closely as they can be. */
static double
wrap_labels (ScopeDotRows *self, double font_size, double most_width)
{
  ScopeTypesetter *typesetter = scope_scene_get_typesetter (self->scene);
  guint n_rows = self->findings->rows->len;
  double gap = LABEL_GAP * get_size (self);
  double widest = 0;

  self->font = (ScopeFont){ font_size };
  g_ptr_array_set_size (self->labels, 0);

  for (guint row = 0; row < n_rows; row++)
    {
      g_autofree char *label = scope_findings_dup_label (self->findings, row);
      GStrv lines = scope_typesetter_wrap (typesetter, label, self->font, most_width - 2 * gap,
                                           MOST_LINES);

      for (char **line = lines; *line != NULL; line++)
        widest = fmax (widest, scope_typesetter_measure (typesetter, *line, self->font));
      g_ptr_array_add (self->labels, lines);
      if (measure_heading (self, row) > 0)
        widest = fmax (
            widest, fmin (scope_typesetter_measure (typesetter,
                                                    scope_findings_get_source (self->findings, row),
                                                    get_heading_font (self)),
                          most_width - 2 * gap));
      self->tops[row + 1] = self->tops[row] + measure_heading (self, row) +
                            ROW_GAP * get_size (self) +
                            fmax (g_strv_length (lines) * font_size * SCOPE_LINE_SPACING,
                                  2 * self->largest_radius - ROW_GAP * get_size (self) / 2);
    }

  self->label_width = widest + 2 * gap;
  return self->tops[n_rows];
}

void
scope_dot_rows_fit (ScopeDotRows *self, double most_width, double other_height)
{
  guint n_rows = self->findings->rows->len;
  double room = scope_scene_get_room (self->scene).y - other_height -
                scope_legend_measure (self->scene, draw_legend, self);
  double height = wrap_labels (self, scope_page_get_text_size (scope_scene_get_page (self->scene)),
                               most_width);
  double spare;

  if (height > room)
    height = wrap_labels (self, get_size (self), most_width);
  if (height > room)
    scope_scene_set_scrolling (self->scene, SCOPE_SCROLLS_FROM_TOP);

  spare = fmax (fmin (room, n_rows * ROOMY_ROW * get_size (self)) - height, 0);
  for (guint row = 1; row <= n_rows; row++)
    self->tops[row] += spare * row / n_rows;
}

static void
draw_heading (const ScopeDotRows *self, guint row)
{
  const ScopeTextStyle style = { get_heading_font (self), SCOPE_COLOR_INK, SCOPE_ANCHOR_END };
  double gap = LABEL_GAP * get_size (self);
  g_auto (GStrv) line = scope_typesetter_wrap (scope_scene_get_typesetter (self->scene),
                                               scope_findings_get_source (self->findings, row),
                                               style.font, self->label_width - gap, 1);

  scope_scene_add_lines (self->scene, (const char *const *) line,
                         (ScopePoint){ self->label_width - gap,
                                       self->tops[row] + 0.6 * measure_heading (self, row) },
                         &style);
}

void
scope_dot_rows_draw_labels (const ScopeDotRows *self, double right)
{
  const ScopeTextStyle style = { self->font, SCOPE_COLOR_INK, SCOPE_ANCHOR_END };

  for (guint row = 0; row < self->labels->len; row++)
    {
      if (measure_heading (self, row) > 0)
        draw_heading (self, row);
      scope_scene_add_rect (self->scene,
                            (ScopeRect){ 0, self->tops[row] + measure_heading (self, row), right,
                                         self->tops[row + 1] },
                            &(ScopeStyle){ SCOPE_ID (SCOPE_ENRICHED_TERM, row),
                                           row % 2 == 0 ? BAND_COLOR : SCOPE_COLOR_PAPER });
      scope_scene_add_lines (self->scene, self->labels->pdata[row],
                             (ScopePoint){ self->label_width - LABEL_GAP * get_size (self),
                                           scope_dot_rows_get_middle (self, row) },
                             &style);
    }
}
