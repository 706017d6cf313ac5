#include "figure/kinds/rainbio/scope-rainbio-private.h"

#include <glib/gi18n.h>

#include "core/util/scope-format.h"
#include "figure/membership/scope-headers.h"
#include "figure/scene/scope-legend.h"
#include "figure/scope-numbers.h"
#include "figure/scope-palette.h"

/* Digits do not fill their line, so it may be this much taller than their box. */
#define DIGIT_SLACK 0.5

#define FADING 0.82
#define HEADER_COLOR 0xececf0ffU

/* These lengths are in sizes of the smallest type. */
#define BAR_WIDTH 0.45
#define CHECKBOX_SIDE 1.05
#define FOOT_ROW_HEIGHT 1.45
#define LEAST_PILE_HEIGHT 2

typedef struct
{
  ScopeRainbio *self;
  ScopeScene *scene;
  ScopeColor colors[SCOPE_MASK_BITS]; /* by degree, from 1 */
  guint highest_degree;
  gboolean clustered;
  double size; /* of the smallest type */
} Drawing;

static ScopeColor
get_bar_color (ScopeColor box)
{
  return scope_color_darken (box, scope_color_for_text (box) == SCOPE_COLOR_INK ? 0.36 : 0.6);
}

static gboolean
is_clustered (const ScopeRainbio *self)
{
  for (guint b = 0; b < self->result->layout->n_boxes; b++)
    if (scope_rainbio_get_cluster (self, b)->exclusive < scope_rainbio_get_cluster (self, b)->size)
      return TRUE;
  return FALSE;
}

/* It is printed only when it is ticked. */
static void
draw_checkbox (const Drawing *drawing, guint set, ScopePoint center, double side)
{
  ScopeScene *scene = drawing->scene;
  gboolean ticked = scope_mask_has (drawing->self->result->ticked, set);
  ScopeRect box = scope_rect_around (center, side, side);
  ScopeStyle style = {
    .id = SCOPE_ID (SCOPE_RAINBIO_CHECKBOX, set),
    .fill = ticked ? SCOPE_COLOR_INK : SCOPE_COLOR_PAPER,
    .stroke = ticked ? SCOPE_COLOR_INK : 0x9a9aa4ffU,
    .line_width = 0.7,
    .radius = 0.22 * side,
    .flags = ticked ? 0 : SCOPE_SHAPE_CONTROL,
  };

  scope_scene_add_rect (scene, box, &style);
  if (!ticked)
    return;

  scope_scene_step (scene, SCOPE_STEP_MOVE, box.left + 0.21 * side, box.top + 0.52 * side);
  scope_scene_step (scene, SCOPE_STEP_LINE, box.left + 0.41 * side, box.top + 0.74 * side);
  scope_scene_step (scene, SCOPE_STEP_LINE, box.left + 0.8 * side, box.top + 0.27 * side);
  scope_scene_add_path (scene,
                        &(ScopeStyle){ .stroke = SCOPE_COLOR_PAPER, .line_width = 0.15 * side });
}

/* What stands under the names: each set's size, and its checkbox beside or under that. */
typedef struct
{
  ScopeTextStyle style;
  double size_height;     /* 0 if the sizes do not fit */
  double checkbox_height; /* 0 unless the checkboxes have a row of their own */
} Foot;

static Foot
fit_foot (const Drawing *drawing, double column_width)
{
  const ScopeRainbio *self = drawing->self;
  Foot foot = { { { drawing->size }, SCOPE_COLOR_FAINT_INK, SCOPE_ANCHOR_MIDDLE },
                FOOT_ROW_HEIGHT * drawing->size };
  gboolean shows_checkboxes = scope_scene_get_page (drawing->scene)->is_screen ||
                              self->result->ticked != 0;
  double width = 0;

  for (guint s = 0; s < scope_sets_get_count (self->result->shown.sets); s++)
    width = fmax (width,
                  scope_typesetter_measure (
                      scope_scene_get_typesetter (drawing->scene),
                      scope_format_size (scope_sets_get (self->result->shown.sets, s)->size).text,
                      foot.style.font));

  if (shows_checkboxes && column_width < width + 2 * (CHECKBOX_SIDE + 0.7) * drawing->size)
    foot.checkbox_height = FOOT_ROW_HEIGHT * drawing->size;

  foot.style.upwards = column_width < width + 2;
  if (foot.style.upwards)
    foot.size_height = column_width > drawing->size + 0.1 ? width + drawing->size / 2 : 0;
  return foot;
}

static void
draw_foot (const Drawing *drawing, const Foot *foot, guint set, ScopeRect header)
{
  double side = MIN (CHECKBOX_SIDE * drawing->size, scope_rect_width (header));
  double bottom = header.bottom - drawing->size / 5;
  ScopePoint size = { scope_rect_center (header).x,
                      bottom - foot->checkbox_height - foot->size_height / 2 };
  ScopePoint checkbox = { size.x, bottom - FOOT_ROW_HEIGHT * drawing->size / 2 };

  if (foot->checkbox_height == 0)
    checkbox.x = MIN (header.left + side, size.x);
  if (foot->size_height > 0)
    scope_scene_add_text (
        drawing->scene,
        scope_format_size (scope_sets_get (drawing->self->result->shown.sets, set)->size).text,
        size, &foot->style);
  draw_checkbox (drawing, set, checkbox, side);
}

static void
draw_headers (const Drawing *drawing)
{
  ScopeRainbio *self = drawing->self;
  ScopeScene *scene = drawing->scene;
  double width = scope_headers_share_width (self->result->shown.sets, scene,
                                            scope_scene_get_room (scene).x);
  ScopeHeaders headers = scope_headers_fit (self->result->shown.sets, SCOPE_FIGURE (self), scene,
                                            width);
  Foot foot = fit_foot (drawing, width);

  headers.foot_height = foot.size_height + foot.checkbox_height;
  scope_box_layout_set_column_width (self->layout, width);
  if (foot.size_height == 0)
    scope_figure_add_note (SCOPE_FIGURE (self),
                           _ ("The columns are too narrow for the sets’ sizes."));

  for (guint s = 0; s < scope_sets_get_count (self->result->shown.sets); s++)
    {
      guint place = self->layout->order->places[s];
      ScopeRect rect = scope_headers_get_rect (&headers, self->layout->edges, place,
                                               -scope_headers_get_height (&headers));
      ScopeColor own = scope_sets_get (self->result->shown.sets, s)->color;
      ScopeStyle style = { .id = SCOPE_ID (SCOPE_RAINBIO_HEADER, s),
                           .fill = own != 0 ? scope_color_mix (own, SCOPE_COLOR_PAPER, 0.5)
                                            : HEADER_COLOR };

      scope_headers_draw (&headers, scene, s, place, rect, &style);
      draw_foot (drawing, &foot, s, rect);
    }
}

static double
get_bar_width (const Drawing *drawing)
{
  return MIN (BAR_WIDTH * drawing->size, drawing->self->layout->edges[1] / 4);
}

/* Writes a number as large as fits, level or else turned, and as near to an x as it can. Returns
 * whether it did. */
static gboolean
write_within (const Drawing *drawing, const char *text, ScopeRect room, double x, ScopeColor color)
{
  const double sizes[] = { scope_page_get_text_size (scope_scene_get_page (drawing->scene)),
                           drawing->size };

  for (guint i = 0; i < 2 * G_N_ELEMENTS (sizes); i++)
    {
      ScopeTextStyle style = { { sizes[i % 2] }, color, SCOPE_ANCHOR_MIDDLE, i >= 2 };
      double length = 1 + scope_typesetter_measure (scope_scene_get_typesetter (drawing->scene),
                                                    text, style.font);
      ScopePoint extent = style.upwards ? (ScopePoint){ style.font.size, length }
                                        : (ScopePoint){ length, style.font.size };

      /* Turned in a flat box, a lone 9 would read as a 6. */
      if (extent.x > scope_rect_width (room) || extent.y > scope_rect_height (room) + DIGIT_SLACK ||
          (style.upwards && scope_rect_height (room) < style.font.size))
        continue;

      scope_scene_add_text (drawing->scene, text,
                            (ScopePoint){ MIN (x, room.right - extent.x / 2),
                                          scope_rect_center (room).y },
                            &style);
      return TRUE;
    }

  return FALSE;
}

/* The number goes beside the box's bar, or else above it. */
static gboolean
draw_count (const Drawing *drawing, guint box, ScopeColor color, ScopeRect bar)
{
  ScopeRainbio *self = drawing->self;
  ScopeRect rect = scope_box_layout_get_rect (self->layout, box,
                                              scope_box_layout_get_widest_piece (self->layout,
                                                                                 box));
  ScopeNumber count = scope_figure_format_number (SCOPE_FIGURE (self), self->result->shown.sets,
                                                  scope_rainbio_get_cluster (self, box)->size);
  ScopeRect beside = { rect.left, rect.top, MIN (rect.right, bar.left), rect.bottom };
  ScopeRect above = { rect.left, rect.top, rect.right, MIN (rect.bottom, bar.top) };
  double x = scope_rect_center (rect).x;

  return write_within (drawing, count.text, beside, x, color) ||
         write_within (drawing, count.text, above, x, color);
}

/* Returns whether the box has its number. */
static gboolean
draw_box (const Drawing *drawing, guint box)
{
  const ScopeRainbio *self = drawing->self;
  const ScopeCluster *cluster = scope_rainbio_get_cluster (self, box);
  gboolean faded = !scope_mask_contains (cluster->sets, self->result->ticked);
  ScopeColor full = drawing->colors[scope_mask_count (cluster->sets) - 1];
  ScopeColor color = scope_color_mix (full, SCOPE_COLOR_PAPER, faded ? FADING : 0);
  ScopeRect bar = SCOPE_RECT_EMPTY;

  scope_box_layout_draw_box (self->layout, drawing->scene, box, SCOPE_ID (SCOPE_RAINBIO_BOX, box),
                             color);

  if (drawing->clustered && cluster->exclusive > 0)
    {
      guint last = self->layout->stacked[box].last;

      bar = scope_box_layout_get_rect (self->layout, box, (ScopePiece){ last, last });
      bar.left = bar.right - get_bar_width (drawing);
      bar.top = bar.bottom - scope_rect_height (bar) * cluster->exclusive / cluster->size;
      scope_scene_add_rect (drawing->scene, bar,
                            &(ScopeStyle){ .fill = scope_color_mix (get_bar_color (full),
                                                                    SCOPE_COLOR_PAPER,
                                                                    faded ? FADING : 0) });
    }

  return draw_count (drawing, box, faded ? 0x9a9aa4ffU : scope_color_for_text (color), bar);
}

char *
scope_rainbio_explain_heights (const ScopeRainbio *self)
{
  double least_count = self->scale.least_height / self->scale.height_per_element;
  GString *note = g_string_new (_ ("Height is in proportion to the count."));
  gboolean enlarged = FALSE;

  for (guint b = 0; b < self->layout->n_boxes; b++)
    enlarged |= scope_rainbio_get_cluster (self, b)->size < least_count;

  if (enlarged)
    g_string_printf (note, _ ("Height is in proportion to the count from %s up."),
                     scope_format_size (least_count > 1 ? ceil (least_count) : least_count).text);

  if (is_clustered (self))
    g_string_append_printf (g_string_append_c (note, ' '),
                            _ ("An intersection of fewer than %s is counted in the boxes for its "
                               "largest subsets, so an element can be in several."),
                            scope_format_size (self->result->clustering->threshold).text);

  return g_string_free (note, FALSE);
}

static void
draw_legend (ScopeScene *scene, gconstpointer data)
{
  const Drawing *drawing = data;
  const ScopeRainbio *self = drawing->self;
  g_autofree char *heights = scope_rainbio_explain_heights (self);
  ScopeLegend legend = scope_legend_begin (scene);

  scope_legend_add_counts (&legend, _ ("Number of sets"), drawing->colors, drawing->highest_degree);

  if (drawing->clustered)
    {
      ScopeRect sample = scope_legend_add_key (&legend, _ ("Part in no other set"));

      scope_scene_add_rect (scene, sample, &(ScopeStyle){ .fill = drawing->colors[0] });
      sample.left = sample.right - BAR_WIDTH * drawing->size;
      sample.top += scope_rect_height (sample) / 3;
      scope_scene_add_rect (scene, sample,
                            &(ScopeStyle){ .fill = get_bar_color (drawing->colors[0]) });
    }

  if (self->result->ticked != 0)
    scope_scene_add_rect (scene, scope_legend_add_key (&legend, _ ("Lacks a ticked set")),
                          &(ScopeStyle){ .fill = scope_color_mix (drawing->colors[0],
                                                                  SCOPE_COLOR_PAPER, FADING) });

  scope_legend_add_note (&legend, heights);
}

/* The pile fills a screen. On paper it has a height that suits the type, if the page allows. */
static void
fit_pile (const Drawing *drawing)
{
  ScopeScene *scene = drawing->scene;
  const ScopePage *page = scope_scene_get_page (scene);
  double room = scope_scene_get_room (scene).y + scope_scene_get_bounds (scene).top -
                scope_legend_measure (scene, draw_legend, drawing);
  double usual = drawing->self->layout->height * drawing->size / SCOPE_USUAL_FONT_SIZE;
  double height = page->is_screen && page->height > 0 ? room : MIN (room, usual);

  scope_rainbio_fit_height (drawing->self, MAX (height, LEAST_PILE_HEIGHT * drawing->size),
                            drawing->size);
}

void
scope_rainbio_draw (ScopeFigure *figure, ScopeScene *scene)
{
  ScopeRainbio *self = SCOPE_RAINBIO (figure);
  ScopePalette palette = scope_settings_get_int (scope_figure_get_settings (figure), "palette");
  Drawing drawing = {
    self,
    scene,
    .clustered = is_clustered (self),
    .size = scope_scene_get_page (scene)->font_size,
    .highest_degree = scope_mask_count (scope_rainbio_get_cluster (self, 0)->sets),
  };
  guint n_unnumbered = 0;

  self->layout = scope_figure_keep (self, scope_box_layout_copy (self->result->layout),
                                    scope_box_layout_free);
  self->scale = self->result->scale;
  for (guint i = 0; i < drawing.highest_degree; i++)
    drawing.colors[i] = scope_palette_get_heat (palette,
                                                i / (double) MAX (drawing.highest_degree - 1, 1));

  draw_headers (&drawing);
  scope_scene_mark_head (scene);
  fit_pile (&drawing);
  scope_box_layout_draw_guides (self->layout, scene);
  for (guint b = 0; b < self->layout->n_boxes; b++)
    n_unnumbered += !draw_box (&drawing, b);
  draw_legend (scene, &drawing);

  if (n_unnumbered > 0)
    scope_figure_add_note (figure,
                           ngettext ("%s box is too small for its number.",
                                     "%s boxes are too small for their numbers.", n_unnumbered),
                           scope_format_size (n_unnumbered).text);
}
