/* The rows are named at the left. The columns are the same sets, and are named above if there is
 * room; else each set has a number, at its row and over its column. */

#include "figure/kinds/pairs/scope-pairs-private.h"

#include <glib/gi18n.h>

#include "figure/scope-palette.h"

#define DIAGONAL_COLOR 0xe9eaeeffU
#define FRAME_WIDTH 0.5

/* In sizes of the smallest type. */
#define GAP 0.5
#define MOST_CELL 5

/* The share of the page's width that the names may take. */
#define NAME_SHARE 0.42

#define MOST_NAME_LINES 3
#define MOST_ASPECT 2

/* To name every row, the map may be so many screens long. */
#define MOST_SCREENS 2

/* The pointer finds single cells among so many sets; among more, only those that are not empty. */
#define MOST_SETS_WITH_ALL_CELLS 100

static const ScopeColor blues[] = { 0xf3f8fcff, 0xa9cfe6ff, 0x4590c4ff, 0x1d4f91ff, 0x101f4dff };
static const ScopeColor greys[] = { 0xf5f5f5ff, 0x1c1c22ff };

typedef struct
{
  const ScopePairsResult *pairs;
  ScopeScene *scene;
  ScopeFont font;
  guint n;
  gboolean is_grey;
  double top;      /* the highest value of two different sets */
  ScopeMask steps; /* of significance, that any pair has */

  ScopePoint cell;
  double name_length;
  gboolean has_numbered_columns;
  gboolean has_level_columns;
  gboolean scrolls;
  guint row_stride; /* one in so many has a name or a number */
  guint column_stride;
} Drawing;

static double
get_value (const Drawing *self, guint a, guint b)
{
  return self->pairs->measure == SCOPE_PAIRS_JACCARD
             ? scope_pair_counts_get_jaccard (self->pairs->counts, a, b)
             : scope_pair_counts_get (self->pairs->counts, a, b);
}

static ScopeNumber
format_value (const Drawing *self, double value)
{
  return self->pairs->measure == SCOPE_PAIRS_JACCARD
             ? scope_format_decimal (value, self->top < 0.1 ? 3 : 2)
             : scope_format_size (value);
}

static guint
get_step (const Drawing *self, guint a, guint b)
{
  ScopeOverlapResult test = scope_pairs_get_test (self->pairs, a, b);

  return scope_chance_get_step (&test);
}

static const ScopeColor *
get_ramp (const Drawing *self, guint *n_stops)
{
  *n_stops = self->is_grey ? G_N_ELEMENTS (greys) : G_N_ELEMENTS (blues);
  return self->is_grey ? greys : blues;
}

static ScopeColor
choose_color (const Drawing *self, guint a, guint b)
{
  guint n_stops;
  const ScopeColor *stops = get_ramp (self, &n_stops);

  if (self->pairs->tests != NULL)
    return scope_chance_get_color (get_step (self, a, b), self->is_grey);
  return scope_color_ramp (stops, n_stops, get_value (self, a, b) / self->top);
}

static void
survey (Drawing *self)
{
  for (guint a = 0; a < self->n; a++)
    for (guint b = a + 1; b < self->n; b++)
      {
        self->top = fmax (self->top, get_value (self, a, b));
        if (self->pairs->tests != NULL && get_value (self, a, b) > 0)
          self->steps |= scope_mask_bit (get_step (self, a, b));
      }
}

static void
draw_legend (ScopeScene *scene, gconstpointer data)
{
  const Drawing *self = data;
  ScopeLegend legend = scope_legend_begin (scene);
  g_autofree char *before = g_strdup_printf (_ ("%s: %s"),
                                             self->pairs->measure == SCOPE_PAIRS_JACCARD
                                                 ? _ ("Jaccard index")
                                                 : _ ("Elements in both"),
                                             "0");
  guint n_stops;
  const ScopeColor *stops = get_ramp (self, &n_stops);

  if (self->steps != 0)
    scope_chance_add_keys (&legend, self->steps, self->is_grey);
  else if (self->top > 0)
    scope_legend_add_ramp (&legend, before, stops, n_stops, format_value (self, self->top).text);

  scope_scene_add_rect (scene, scope_legend_add_key (&legend, _ ("Nothing in both")),
                        &(ScopeStyle){ .stroke = SCOPE_COLOR_RULE, .line_width = 0.6 });
}

static double
measure (const Drawing *self, const char *text)
{
  return scope_typesetter_measure (scope_scene_get_typesetter (self->scene), text, self->font);
}

static const char *
get_name (const Drawing *self, guint place)
{
  return scope_sets_get (self->pairs->shown.sets, self->pairs->order[place])->name;
}

static double
measure_numbers (const Drawing *self)
{
  return measure (self, scope_format_size (self->n).text) + GAP * self->font.size;
}

/* Cells are square if they can be. Names over the columns are given up before that, and that before
 * any name of a row. */
static void
fit (Drawing *self, ScopePoint room)
{
  const ScopePage *page = scope_scene_get_page (self->scene);
  double line = SCOPE_LINE_SPACING * self->font.size;
  double gap = GAP * self->font.size;
  double longest = 0;
  double side;

  for (guint place = 0; place < self->n; place++)
    longest = fmax (longest, measure (self, get_name (self, place)));

  self->name_length = fmin (longest + 0.01, NAME_SHARE * room.x);
  side = fmin ((fmin (room.x, room.y) - self->name_length - gap) / self->n,
               (page->is_screen ? 2 : 1) * MOST_CELL * self->font.size);
  self->cell = (ScopePoint){ side, side };
  self->has_numbered_columns = side < line;
  self->has_level_columns = longest + gap <= side;

  if (self->has_numbered_columns)
    {
      self->cell.x = fmax (room.x - self->name_length - gap - measure_numbers (self),
                           self->font.size) /
                     self->n;
      self->cell.y = fmin (fmax (self->cell.x, line),
                           fmax (room.y - measure_numbers (self), self->font.size) / self->n);
      self->scrolls = page->is_screen && self->cell.y < line && self->cell.y > line / MOST_SCREENS;
      self->cell.y = self->scrolls ? line : self->cell.y;
      self->cell.x = fmin (self->cell.x, MOST_ASPECT * self->cell.y);
    }

  self->row_stride = (guint) ceil (line / self->cell.y - 1e-9);
  self->column_stride = (guint) ceil (line / self->cell.x - 1e-9);
}

static GStrv
wrap_name (const Drawing *self, guint place)
{
  guint n_lines = (guint) CLAMP (self->cell.y / (SCOPE_LINE_SPACING * self->font.size), 1,
                                 MOST_NAME_LINES);

  return scope_typesetter_wrap (scope_scene_get_typesetter (self->scene), get_name (self, place),
                                self->font, self->name_length, n_lines);
}

static void
name_row (const Drawing *self, guint place)
{
  g_auto (GStrv) lines = wrap_name (self, place);
  ScopePoint end = { -GAP * self->font.size, (place + 0.5) * self->cell.y };

  if (self->has_numbered_columns)
    {
      scope_scene_add_text (self->scene, scope_format_size (place + 1).text, end,
                            &(ScopeTextStyle){ self->font, SCOPE_COLOR_FAINT_INK,
                                               SCOPE_ANCHOR_END });
      end.x -= measure_numbers (self);
    }

  scope_scene_add_lines (self->scene, (const char *const *) lines, end,
                         &(ScopeTextStyle){ self->font, SCOPE_COLOR_INK, SCOPE_ANCHOR_END });
}

static void
name_column (const Drawing *self, guint place)
{
  g_auto (GStrv) lines = wrap_name (self, place);
  ScopePoint start = { (place + 0.5) * self->cell.x, -GAP * self->font.size };

  if (self->has_numbered_columns)
    scope_scene_add_text (self->scene, scope_format_size (place + 1).text, start,
                          &(ScopeTextStyle){ self->font, SCOPE_COLOR_FAINT_INK, SCOPE_ANCHOR_START,
                                             TRUE });
  else if (self->has_level_columns)
    scope_scene_add_text (self->scene, get_name (self, place),
                          (ScopePoint){ start.x, start.y - self->font.size / 2 },
                          &(ScopeTextStyle){ self->font, SCOPE_COLOR_INK, SCOPE_ANCHOR_MIDDLE });
  else
    scope_scene_add_lines (self->scene, (const char *const *) lines, start,
                           &(ScopeTextStyle){ self->font, SCOPE_COLOR_INK, SCOPE_ANCHOR_START,
                                              TRUE });
}

static gboolean
has_room_for_values (const Drawing *self)
{
  return measure (self, format_value (self, self->top).text) + 0.4 * self->font.size <=
             self->cell.x &&
         self->row_stride == 1;
}

/* A pair has two cells and one id. The diagonal has the sizes of the sets. */
static void
draw_cell (const Drawing *self, guint row, guint column, gboolean with_value)
{
  guint a = self->pairs->order[row];
  guint b = self->pairs->order[column];
  gboolean is_empty = scope_pair_counts_get (self->pairs->counts, a, b) == 0;
  ScopeRect rect = scope_rect_make (column * self->cell.x, row * self->cell.y, self->cell.x,
                                    self->cell.y);
  ScopeStyle style = { SCOPE_ID (SCOPE_PAIRS_SET, a), DIAGONAL_COLOR };
  ScopeNumber text;

  if (a != b && is_empty && self->n > MOST_SETS_WITH_ALL_CELLS)
    return;
  if (a != b)
    style = (ScopeStyle){ SCOPE_ID (SCOPE_PAIRS_CELL, MIN (a, b) * self->n + MAX (a, b)),
                          is_empty ? SCOPE_COLOR_PAPER : choose_color (self, a, b) };
  scope_scene_add_rect (self->scene,
                        scope_rect_grow (rect, self->row_stride == 1 ? -0.04 * self->font.size : 0),
                        &style);
  if (!with_value || is_empty)
    return;

  text = a != b ? format_value (self, get_value (self, a, b))
                : scope_format_size (scope_sets_get (self->pairs->shown.sets, a)->size);
  if (a != b ||
      (self->pairs->measure != SCOPE_PAIRS_JACCARD && measure (self, text.text) < self->cell.x))
    scope_scene_add_text (self->scene, text.text, scope_rect_center (rect),
                          &(ScopeTextStyle){ self->font,
                                             a != b ? scope_color_for_text (style.fill)
                                                    : SCOPE_COLOR_FAINT_INK,
                                             SCOPE_ANCHOR_MIDDLE });
}

void
scope_pairs_draw (ScopeFigure *figure, ScopeScene *scene)
{
  const ScopePairsResult *pairs = SCOPE_PAIRS (figure)->result;
  const ScopePage *page = scope_scene_get_page (scene);
  Drawing self = { pairs,
                   scene,
                   { page->font_size },
                   pairs->counts->n_sets,
                   scope_settings_get_int (scope_figure_get_settings (figure), "palette") ==
                       SCOPE_PALETTE_GREY };
  ScopePoint room = scope_scene_get_room (scene);
  gboolean with_values;

  survey (&self);
  room.y -= scope_legend_measure (scene, draw_legend, &self);
  room = scope_point_step (room, (ScopePoint){ 1, 1 }, -2 * FRAME_WIDTH);
  fit (&self, room);
  with_values = has_room_for_values (&self);

  for (guint place = 0; place < self.n; place += self.column_stride)
    name_column (&self, place);
  if (self.scrolls)
    {
      scope_scene_mark_head (scene);
      scope_scene_set_scrolling (scene, SCOPE_SCROLLS_FROM_TOP);
    }

  for (guint row = 0; row < self.n; row++)
    for (guint column = 0; column < self.n; column++)
      draw_cell (&self, row, column, with_values);
  scope_scene_add_rect (scene, scope_rect_make (0, 0, self.n * self.cell.x, self.n * self.cell.y),
                        &(ScopeStyle){ .stroke = 0xc4c6ccffU, .line_width = FRAME_WIDTH });

  for (guint place = 0; place < self.n; place += self.row_stride)
    name_row (&self, place);
  draw_legend (scene, &self);

  if (self.row_stride > 1)
    scope_figure_add_note (figure, _ ("There is room to name only one set in %u."),
                           self.row_stride);
}
