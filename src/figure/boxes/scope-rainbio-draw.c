#include "figure/boxes/scope-rainbio-private.h"

#include <glib/gi18n.h>

#include "core/util/scope-format.h"
#include "figure/boxes/scope-headers.h"
#include "figure/scene/scope-legend.h"
#include "figure/scope-palette.h"

#define USUAL_WIDTH 540.0
#define LEAST_COLUMN_WIDTH 24
#define MOST_COLUMN_WIDTH 110
#define BAR_WIDTH 3.5
#define FADING 0.82
#define HEADER_COLOR 0xececf0ffU
#define CHECKBOX_SIDE 8
#define SIZE_HEIGHT 11
#define LARGEST_COUNT_SIZE 9
#define SMALLEST_COUNT_SIZE 6

static const ScopeTextStyle size_style = { { 8 }, SCOPE_COLOR_FAINT_INK, SCOPE_ANCHOR_MIDDLE };

typedef struct
{
  ScopeRainbio *self;
  ScopeScene *scene;
  ScopeColor colors[SCOPE_MASK_BITS]; /* by degree, from 1 */
  guint highest_degree;
  gboolean clustered;
} Drawing;

static ScopeColor
get_bar_color (ScopeColor box)
{
  return scope_color_darken (box, scope_color_for_text (box) == SCOPE_COLOR_INK ? 0.36 : 0.6);
}

/* A checkbox stands beside the size if there is room, and otherwise under it. */
static void
draw_header_foot (const Drawing *drawing, guint set, ScopeRect header, gboolean two_rows)
{
  ScopeScene *scene = drawing->scene;
  gboolean ticked = scope_mask_has (drawing->self->ticked, set);
  ScopePoint center = { scope_rect_center (header).x, header.bottom - SIZE_HEIGHT + 3.5 };
  ScopeRect box = scope_rect_around (
      (ScopePoint){ two_rows ? center.x : header.left + 3 + CHECKBOX_SIDE / 2.0, center.y },
      CHECKBOX_SIDE, CHECKBOX_SIDE);
  ScopeStyle style = {
    .id = SCOPE_ID (SCOPE_RAINBIO_CHECKBOX, set),
    .fill = ticked ? SCOPE_COLOR_INK : SCOPE_COLOR_PAPER,
    .stroke = ticked ? SCOPE_COLOR_INK : 0x9a9aa4ffU,
    .line_width = 0.7,
    .radius = 1.8,
    .flags = ticked ? 0 : SCOPE_SHAPE_CONTROL,
  };

  center.y -= two_rows ? SIZE_HEIGHT : 0;
  scope_scene_add_text (scene,
                        scope_format_size (scope_sets_get (drawing->self->sets, set)->size).text,
                        center, &size_style);
  scope_scene_add_rect (scene, box, &style);

  if (ticked)
    {
      scope_scene_step (scene, SCOPE_STEP_MOVE, box.left + 1.7, box.top + 4.2);
      scope_scene_step (scene, SCOPE_STEP_LINE, box.left + 3.3, box.top + 5.9);
      scope_scene_step (scene, SCOPE_STEP_LINE, box.left + 6.4, box.top + 2.2);
      scope_scene_add_path (scene, &(ScopeStyle){ .stroke = SCOPE_COLOR_PAPER, .line_width = 1.2 });
    }
}

static void
draw_headers (const Drawing *drawing)
{
  ScopeRainbio *self = drawing->self;
  ScopeTypesetter *typesetter = scope_scene_get_typesetter (drawing->scene);
  guint n_sets = scope_sets_get_count (self->sets);
  double width = CLAMP (USUAL_WIDTH / n_sets, LEAST_COLUMN_WIDTH, MOST_COLUMN_WIDTH);
  double size_width = 0;
  ScopeHeaders headers;
  gboolean two_rows;

  for (guint s = 0; s < n_sets; s++)
    size_width = fmax (
        size_width,
        scope_typesetter_measure (typesetter,
                                  scope_format_size (scope_sets_get (self->sets, s)->size).text,
                                  size_style.font));

  headers = scope_headers_fit (self->sets, typesetter, MAX (width, size_width + 5), SIZE_HEIGHT);
  two_rows = headers.column_width < size_width + 2 * (CHECKBOX_SIDE + 5);
  headers.foot_height += two_rows ? SIZE_HEIGHT : 0;
  scope_box_layout_set_column_width (self->layout, headers.column_width);

  for (guint s = 0; s < n_sets; s++)
    {
      ScopeRect rect = scope_headers_get_rect (&headers, self->layout, s, FALSE);
      ScopeColor own = scope_sets_get (headers.columns, s)->color;

      scope_headers_draw (&headers, drawing->scene, s, rect, SCOPE_ID (SCOPE_RAINBIO_HEADER, s),
                          own != 0 ? scope_color_mix (own, SCOPE_COLOR_PAPER, 0.5) : HEADER_COLOR);
      draw_header_foot (drawing, s, rect, two_rows);
    }
}

static void
draw_count (const Drawing *drawing, guint box, ScopeColor color)
{
  const ScopeBoxLayout *layout = drawing->self->layout;
  ScopeRect rect = scope_box_layout_get_rect (layout, box,
                                              scope_box_layout_get_widest_piece (layout, box));
  ScopeNumber count = scope_format_size (scope_rainbio_get_cluster (drawing->self, box)->size);
  double room = scope_rect_width (rect) - 2 - (drawing->clustered ? BAR_WIDTH : 0);
  double unit_width = scope_typesetter_measure (scope_scene_get_typesetter (drawing->scene),
                                                count.text, (ScopeFont){ 1 });
  double size =
      floor (2 * MIN (MIN (LARGEST_COUNT_SIZE, scope_rect_height (rect)), room / unit_width)) / 2;
  ScopePoint center = scope_rect_center (rect);

  center.x = MIN (center.x, rect.left + 1 + room - size * unit_width / 2);
  if (size >= SMALLEST_COUNT_SIZE)
    scope_scene_add_text (drawing->scene, count.text, center,
                          &(ScopeTextStyle){ { size }, color, SCOPE_ANCHOR_MIDDLE });
}

static void
draw_box (const Drawing *drawing, guint box)
{
  const ScopeRainbio *self = drawing->self;
  const ScopeCluster *cluster = scope_rainbio_get_cluster (self, box);
  gboolean faded = !scope_mask_contains (cluster->sets, self->ticked);
  ScopeColor full = drawing->colors[scope_mask_count (cluster->sets) - 1];
  ScopeColor color = scope_color_mix (full, SCOPE_COLOR_PAPER, faded ? FADING : 0);

  scope_box_layout_draw_box (self->layout, drawing->scene, box, SCOPE_ID (SCOPE_RAINBIO_BOX, box),
                             color);

  if (drawing->clustered && cluster->exclusive > 0)
    {
      guint last = self->layout->stacked[box].last;
      ScopeRect bar = scope_box_layout_get_rect (self->layout, box, (ScopePiece){ last, last });

      bar.left = bar.right - BAR_WIDTH;
      bar.top = bar.bottom - scope_rect_height (bar) * cluster->exclusive / cluster->size;
      scope_scene_add_rect (drawing->scene, bar,
                            &(ScopeStyle){ .fill = scope_color_mix (get_bar_color (full),
                                                                    SCOPE_COLOR_PAPER,
                                                                    faded ? FADING : 0) });
    }

  draw_count (drawing, box, faded ? 0x9a9aa4ffU : scope_color_for_text (color));
}

static void
explain_heights (const Drawing *drawing, ScopeLegend *legend)
{
  const ScopeRainbio *self = drawing->self;
  g_autoptr (GString) note = g_string_new (_ ("Height is in proportion to the count."));
  gboolean enlarged = FALSE;

  for (guint b = 0; b < self->layout->n_boxes; b++)
    enlarged |= scope_rainbio_get_cluster (self, b)->size < self->least_count;

  if (enlarged)
    g_string_printf (note, _ ("Height is in proportion to the count from %s up."),
                     scope_format_size (self->least_count > 1 ? ceil (self->least_count)
                                                              : self->least_count)
                         .text);

  if (drawing->clustered)
    g_string_append_printf (g_string_append_c (note, ' '),
                            _ ("An intersection of fewer than %s is counted in the boxes for its "
                               "largest subsets, so an element can be in several."),
                            scope_format_size (self->clustering->threshold).text);

  scope_legend_add_note (legend, note->str);
}

static void
draw_legend (const Drawing *drawing)
{
  const ScopeRainbio *self = drawing->self;
  ScopeLegend legend = scope_legend_begin (drawing->scene);

  scope_legend_add_counts (&legend, _ ("Number of sets"), drawing->colors, drawing->highest_degree);

  if (drawing->clustered)
    {
      ScopeRect sample = scope_legend_add_key (&legend, _ ("Part in no other set"));

      scope_scene_add_rect (drawing->scene, sample, &(ScopeStyle){ .fill = drawing->colors[0] });
      sample.left = sample.right - BAR_WIDTH;
      sample.top += scope_rect_height (sample) / 3;
      scope_scene_add_rect (drawing->scene, sample,
                            &(ScopeStyle){ .fill = get_bar_color (drawing->colors[0]) });
    }

  if (self->ticked != 0)
    scope_scene_add_rect (drawing->scene, scope_legend_add_key (&legend, _ ("Lacks a ticked set")),
                          &(ScopeStyle){ .fill = scope_color_mix (drawing->colors[0],
                                                                  SCOPE_COLOR_PAPER, FADING) });

  explain_heights (drawing, &legend);
}

void
scope_rainbio_draw (ScopeFigure *figure, ScopeScene *scene)
{
  ScopeRainbio *self = SCOPE_RAINBIO (figure);
  ScopePalette palette = scope_settings_get_int (scope_figure_get_settings (figure), "palette");
  Drawing drawing = {
    self, scene, .highest_degree = scope_mask_count (scope_rainbio_get_cluster (self, 0)->sets)
  };

  for (guint i = 0; i < drawing.highest_degree; i++)
    drawing.colors[i] = scope_palette_get_heat (palette,
                                                i / (double) MAX (drawing.highest_degree - 1, 1));
  for (guint b = 0; b < self->layout->n_boxes; b++)
    drawing.clustered |= scope_rainbio_get_cluster (self, b)->exclusive <
                         scope_rainbio_get_cluster (self, b)->size;

  draw_headers (&drawing);
  scope_scene_mark_head (scene);
  scope_box_layout_draw_guides (self->layout, scene);
  for (guint b = 0; b < self->layout->n_boxes; b++)
    draw_box (&drawing, b);
  draw_legend (&drawing);
}
