#include "figure/scene/scope-label-placer.h"

/* On a screen, type may be this much smaller than the page's smallest. */
#define SCREEN_SHRINKING 0.8

/* In sizes of the type. */
#define NARROWEST_LABEL 2.0
#define CALLOUT_WIDTH 15.0
#define PADDING 0.25
#define CLEARANCE 0.3
#define LEAST_LEADER 0.5
#define LEAST_VIEW_HEIGHT 12 /* a smaller view is a map of the whole, and has no callouts */
#define USUAL_LETTER_WIDTH 0.45

#define MOST_CALLOUT_LINES 5
#define MOST_COVERED_SHARE 0.22
#define MOST_WRAPPED 400

/* The lines under a plate still show, and can be followed. */
#define PLATE_OPACITY 0.6

/* Of the labels in each cell of a grid over the view, only the first few are tried as callouts. */
#define GRID_SIDE 24
#define MOST_TRIED_IN_A_CELL 4

struct _ScopeLabelPlacer
{
  ScopeScene *flat;
  const ScopeCamera *camera;
  gboolean for_screen;
  ScopeRect frame;
  double least_size;
  GPtrArray *waiting; /* of const ScopeShape * */
  guint n_waiting[GRID_SIDE][GRID_SIDE];
  GArray *taken; /* of ScopeRect: what no callout may cover */
};

ScopeLabelPlacer *
scope_label_placer_new (ScopeScene *flat, const ScopeCamera *camera, gboolean for_screen)
{
  ScopeLabelPlacer *self = g_new0 (ScopeLabelPlacer, 1);

  self->flat = flat;
  self->camera = camera;
  self->for_screen = for_screen;
  self->frame = scope_rect_make (0, 0, camera->size.x, camera->size.y);
  self->least_size = scope_scene_get_page (flat)->font_size * (for_screen ? SCREEN_SHRINKING : 1);
  self->waiting = g_ptr_array_new ();
  self->taken = g_array_new (FALSE, FALSE, sizeof (ScopeRect));
  return self;
}

void
scope_label_placer_free (ScopeLabelPlacer *self)
{
  g_ptr_array_unref (self->waiting);
  g_array_unref (self->taken);
  g_free (self);
}

static gboolean
is_free (const ScopeLabelPlacer *self, ScopeRect rect)
{
  for (guint i = 0; i < self->taken->len; i++)
    if (scope_rect_overlaps (rect, g_array_index (self->taken, ScopeRect, i)))
      return FALSE;
  return TRUE;
}

/* NULL if a word would be cut, or if there would be too many lines. */
static GStrv
wrap_whole (const ScopeLabelPlacer *self,
            const char *text,
            ScopeFont font,
            double width,
            guint most_lines)
{
  ScopeTypesetter *typesetter = scope_scene_get_typesetter (self->flat);
  g_auto (GStrv) lines = NULL;

  if (most_lines == 0 || scope_typesetter_measure (typesetter, text, font) > width * most_lines ||
      scope_typesetter_measure_word (typesetter, text, font) > width)
    return NULL;

  lines = scope_typesetter_wrap (typesetter, text, font, width, G_MAXUINT);
  return g_strv_length (lines) <= most_lines ? g_steal_pointer (&lines) : NULL;
}

static gboolean
print_inside (ScopeLabelPlacer *self, const ScopeShape *label, ScopeRect rect, double size)
{
  ScopeTextStyle style = { { size, label->font.bold }, label->style.fill, SCOPE_ANCHOR_MIDDLE };
  double width = scope_rect_width (rect) - 2 * PADDING * size;
  guint most_lines = (guint) (scope_rect_height (rect) / (size * SCOPE_LINE_SPACING));
  g_auto (GStrv) lines = NULL;

  if (width < NARROWEST_LABEL * size)
    return FALSE;
  lines = wrap_whole (self, label->text, style.font, width, most_lines);
  if (lines == NULL)
    return FALSE;

  if (label->style.stroke != SCOPE_COLOR_NONE)
    scope_scene_add_rect (self->flat, scope_rect_grow (rect, -0.05 * size),
                          &(ScopeStyle){ .fill = label->style.stroke });
  scope_scene_add_lines (self->flat, (const char *const *) lines, scope_rect_center (rect), &style);
  g_array_append_val (self->taken, rect);
  return TRUE;
}

static void
add_candidate (ScopeLabelPlacer *self, const ScopeShape *label, ScopePoint middle)
{
  double column = GRID_SIDE * middle.x / self->frame.right;
  double row = GRID_SIDE * middle.y / self->frame.bottom;

  if (column >= 0 && column < GRID_SIDE && row >= 0 && row < GRID_SIDE &&
      self->n_waiting[(guint) row][(guint) column] < MOST_TRIED_IN_A_CELL)
    {
      self->n_waiting[(guint) row][(guint) column]++;
      g_ptr_array_add (self->waiting, (gpointer) label);
    }
}

void
scope_label_placer_add (ScopeLabelPlacer *self, const ScopeShape *label)
{
  ScopeRect rect = scope_camera_rect_to_screen (self->camera, label->rect);
  double size = label->font.size * MIN (self->camera->scale.x, self->camera->scale.y);

  /* Paper must not cut a name, while a screen can be moved to the rest of it. */
  if (self->for_screen || scope_rect_is_within (rect, scope_rect_grow (self->frame, 0.01)))
    {
      if (size > self->least_size && print_inside (self, label, rect, size))
        return;
      if (print_inside (self, label, rect, self->least_size))
        return;
    }

  if ((label->style.flags & SCOPE_SHAPE_PROMINENT) != 0)
    add_candidate (self, label, scope_rect_center (rect));
}

/* Finds a free place for a plate above or below a rectangle, with a straight way to its middle. The
 * plate keeps clear of what surrounds the rectangle by a quarter of its height. */
static gboolean
find_place (const ScopeLabelPlacer *self,
            ScopeRect anchor,
            ScopePoint size,
            ScopeRect *plate,
            ScopeRect *leader)
{
  static const double shifts[] = { 0, 0.45, -0.45 };
  ScopePoint middle = scope_rect_center (anchor);
  double reach = 0.75 * scope_rect_height (anchor) + LEAST_LEADER * self->least_size + size.y / 2;

  if (size.x > scope_rect_width (self->frame))
    return FALSE;

  for (guint i = 0; i < 2 * G_N_ELEMENTS (shifts); i++)
    {
      gboolean is_above = i % 2 == 0;
      double x = CLAMP (middle.x + shifts[i / 2] * size.x, size.x / 2,
                        self->frame.right - size.x / 2);

      *plate = scope_rect_around ((ScopePoint){ x, is_above ? middle.y - reach : middle.y + reach },
                                  size.x, size.y);
      *leader = (ScopeRect){ middle.x, is_above ? plate->bottom : middle.y, middle.x,
                             is_above ? middle.y : plate->top };

      if (plate->top >= 0 && plate->bottom <= self->frame.bottom &&
          is_free (self, scope_rect_grow (*plate, CLEARANCE * self->least_size)) &&
          is_free (self, scope_rect_grow (*leader, CLEARANCE * self->least_size)))
        return TRUE;
    }

  return FALSE;
}

/* The leader ends in a dot on the thing that it names. */
static void
draw_callout (ScopeLabelPlacer *self,
              const ScopeShape *label,
              GStrv lines,
              ScopeRect plate,
              ScopeRect leader)
{
  double size = self->least_size;
  ScopePoint middle = scope_rect_center (scope_camera_rect_to_screen (self->camera, label->rect));

  scope_scene_add_line (self->flat, (ScopePoint){ leader.left, leader.top },
                        (ScopePoint){ leader.left, leader.bottom },
                        &(ScopeStyle){ .stroke = SCOPE_COLOR_INK, .line_width = 0.08 * size });
  scope_scene_add_rect (self->flat, scope_rect_around (middle, 0.45 * size, 0.45 * size),
                        &(ScopeStyle){ .fill = SCOPE_COLOR_INK,
                                       .stroke = SCOPE_COLOR_PAPER,
                                       .line_width = 0.08 * size,
                                       .radius = 0.225 * size });
  scope_scene_add_rect (self->flat, plate,
                        &(ScopeStyle){
                            .fill = scope_color_with_alpha (SCOPE_COLOR_PAPER, PLATE_OPACITY),
                            .radius = PADDING * size });
  scope_scene_add_lines (self->flat, (const char *const *) lines, scope_rect_center (plate),
                         &(ScopeTextStyle){
                             { size, label->font.bold }, SCOPE_COLOR_INK, SCOPE_ANCHOR_MIDDLE });
  g_array_append_val (self->taken, plate);
  g_array_append_val (self->taken, leader);
}

static ScopePoint
get_plate_size (const ScopeLabelPlacer *self, double width, guint n_lines)
{
  return (ScopePoint){ width + 2 * PADDING * self->least_size,
                       (n_lines * SCOPE_LINE_SPACING + PADDING) * self->least_size };
}

/* Wrapping is slow, so a guess from the count of letters first rules out most of a crowd. */
static gboolean
may_have_room (const ScopeLabelPlacer *self, const ScopeShape *label, ScopeRect anchor)
{
  double length = USUAL_LETTER_WIDTH * (double) g_utf8_strlen (label->text, -1);
  guint n_lines = (guint) MAX (1, ceil (length / CALLOUT_WIDTH));
  ScopeRect plate;
  ScopeRect leader;

  return find_place (self, anchor,
                     get_plate_size (self, self->least_size * length / n_lines, n_lines), &plate,
                     &leader);
}

/* Returns the area that it covers. */
static double
call_out (ScopeLabelPlacer *self, const ScopeShape *label, ScopeRect anchor)
{
  ScopeTypesetter *typesetter = scope_scene_get_typesetter (self->flat);
  ScopeFont font = { self->least_size, label->font.bold };
  double width = fmax (CALLOUT_WIDTH * font.size,
                       scope_typesetter_measure_word (typesetter, label->text, font));
  g_auto (GStrv) lines = scope_typesetter_wrap (typesetter, label->text, font, width,
                                                MOST_CALLOUT_LINES);
  double widest = 0;
  ScopeRect plate;
  ScopeRect leader;

  for (char **line = lines; *line != NULL; line++)
    widest = fmax (widest, scope_typesetter_measure (typesetter, *line, font));
  if (!find_place (self, anchor, get_plate_size (self, widest, g_strv_length (lines)), &plate,
                   &leader))
    return 0;

  draw_callout (self, label, lines, plate, leader);
  return scope_rect_width (plate) * scope_rect_height (plate);
}

void
scope_label_placer_finish (ScopeLabelPlacer *self)
{
  double room = MOST_COVERED_SHARE * self->camera->size.x * self->camera->size.y;
  guint n_wrapped = 0;

  if (self->camera->size.y < LEAST_VIEW_HEIGHT * self->least_size)
    return;

  for (guint i = 0; i < self->waiting->len && room > 0 && n_wrapped < MOST_WRAPPED; i++)
    {
      const ScopeShape *label = self->waiting->pdata[i];
      ScopeRect anchor = scope_camera_rect_to_screen (self->camera, label->rect);

      if (may_have_room (self, label, anchor))
        {
          room -= call_out (self, label, anchor);
          n_wrapped++;
        }
    }
}
