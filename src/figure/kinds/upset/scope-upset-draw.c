#include "figure/kinds/upset/scope-upset-plan.h"

#include <glib/gi18n.h>

#include "figure/scene/scope-axis.h"
#include "figure/scope-palette.h"

#define BAR_COLOR 0x3d4454ffU
#define UNTESTED_COLOR 0x7b8291ffU
#define REST_COLOR 0xb4b8c2ffU
#define IDLE_DOT_COLOR 0xdadce2ffU
#define STRIPE_COLOR 0xf3f4f7ffU

/* In sizes of the smallest type. */
#define GAP 0.6
#define HAIRLINE 0.08

/* The share of its pitch that a bar is thick. */
#define THICKNESS 0.72

typedef struct
{
  ScopeUpset *figure;
  const ScopeUpsetResult *result;
  ScopeScene *scene;
  const ScopeUpsetPlan *plan;
  double unit;
  ScopePalette palette;
  ScopeAxis axis; /* of the bars of intersections */
} Drawing;

static ScopePoint
locate (const Drawing *self, double along, double across)
{
  return self->plan->is_sideways ? (ScopePoint){ across, along } : (ScopePoint){ along, across };
}

static ScopeRect
span (ScopePoint a, ScopePoint b)
{
  return (ScopeRect){ MIN (a.x, b.x), MIN (a.y, b.y), MAX (a.x, b.x), MAX (a.y, b.y) };
}

static double
get_matrix_length (const Drawing *self)
{
  return self->plan->bars->len * self->plan->bar_pitch;
}

static double
get_matrix_breadth (const Drawing *self)
{
  return self->plan->sets->len * self->plan->set_pitch;
}

/* A point of the chart of intersections, so far from the foot of the bars. */
static ScopePoint
locate_in_chart (const Drawing *self, double along, double length)
{
  double offset = GAP * self->unit + length;

  return locate (self, along,
                 self->plan->is_sideways ? get_matrix_breadth (self) + offset : -offset);
}

static const ScopeUpsetBar *
get_bar (const Drawing *self, guint place)
{
  return scope_upset_get_bar (self->result, g_array_index (self->plan->bars, guint, place));
}

/* A logarithmic axis starts below the smallest bar, so that this too has a length. */
static ScopeAxis
choose_axis (const Drawing *self)
{
  gboolean is_log = scope_upset_get_int (self->figure, "log");
  double smallest = 1;
  double largest = 0;

  for (guint i = 0; i < self->plan->bars->len; i++)
    {
      largest = fmax (largest, get_bar (self, i)->item.size);
      if (get_bar (self, i)->item.size > 0)
        smallest = fmin (smallest, get_bar (self, i)->item.size);
    }

  return (ScopeAxis){ is_log ? smallest / 2 : 0, largest > 0 ? largest : 1, is_log,
                      scope_sets_have_members (self->result->shown.sets) };
}

static double
measure_size (const Drawing *self, double size)
{
  return scope_axis_measure (&self->axis, size, self->plan->bar_length);
}

static void
write_text (const Drawing *self,
            const char *text,
            ScopePoint point,
            ScopeColor color,
            ScopeAnchor anchor,
            gboolean upwards)
{
  scope_scene_add_text (self->scene, text, point,
                        &(ScopeTextStyle){ self->plan->small_font, color, anchor, upwards });
}

/* Of double: round sizes, far enough apart for their labels. */
static GArray *
choose_ticks (const Drawing *self)
{
  double label_room =
      self->plan->is_sideways
          ? scope_typesetter_measure (scope_scene_get_typesetter (self->scene),
                                      scope_format_size (ceil (self->axis.high)).text,
                                      self->plan->small_font) +
                2 * self->unit
          : 3.2 * self->unit;

  return scope_axis_list_ticks (&self->axis, CLAMP (self->plan->bar_length / label_room, 1, 8));
}

/* Writes a title in the middle of a length, from `near` outwards. */
static void
write_axis_title (const Drawing *self, double near)
{
  const ScopeUpsetPlan *plan = self->plan;
  const char *title = self->result->shown.overlaps != NULL ? _ ("Inclusive intersection size")
                                                           : _ ("Exclusive intersection size");
  double length = plan->bar_length + plan->count_length;
  g_auto (GStrv) lines = scope_typesetter_wrap (scope_scene_get_typesetter (self->scene), title,
                                                plan->small_font, length, 3);
  double depth = g_strv_length (lines) * SCOPE_LINE_SPACING * self->unit;

  scope_scene_add_lines (self->scene, (const char *const *) lines,
                         locate_in_chart (self, near - depth / 2, length / 2),
                         &(ScopeTextStyle){ plan->small_font, SCOPE_COLOR_INK, SCOPE_ANCHOR_MIDDLE,
                                            !plan->is_sideways });
}

static void
draw_axis (const Drawing *self, const GArray *ticks)
{
  gboolean is_sideways = self->plan->is_sideways;
  ScopeStyle style = { .stroke = SCOPE_COLOR_FAINT_INK, .line_width = HAIRLINE * self->unit };
  double tick_end = -0.4 * self->unit;
  double near = tick_end - 0.3 * self->unit;
  double depth = is_sideways ? SCOPE_LINE_SPACING * self->unit : 0;

  scope_scene_add_line (self->scene, locate_in_chart (self, 0, 0),
                        locate_in_chart (self, 0, self->plan->bar_length), &style);

  for (guint i = 0; i < ticks->len; i++)
    {
      double length = measure_size (self, g_array_index (ticks, double, i));
      ScopeNumber label = scope_format_size (g_array_index (ticks, double, i));

      scope_scene_add_line (self->scene, locate_in_chart (self, 0, length),
                            locate_in_chart (self, tick_end, length), &style);
      write_text (self, label.text,
                  locate_in_chart (self, is_sideways ? near - depth / 2 : near, length),
                  SCOPE_COLOR_FAINT_INK, is_sideways ? SCOPE_ANCHOR_MIDDLE : SCOPE_ANCHOR_END,
                  FALSE);
      if (!is_sideways)
        depth = fmax (depth, scope_typesetter_measure (scope_scene_get_typesetter (self->scene),
                                                       label.text, self->plan->small_font));
    }

  write_axis_title (self, near - depth - 0.4 * self->unit);
}

/* Fills a bar from one corner to the opposite one, in the classes of a tally if there is one. */
static void
fill_bar (const Drawing *self,
          ScopePoint foot,
          ScopePoint end,
          gboolean runs_across,
          ScopeColor color,
          const ScopeUpsetTally *tally)
{
  const ScopeUpsetSplit *split = self->result->split;
  double total = 0;
  double left;

  for (guint c = 0; tally != NULL && c < SCOPE_UPSET_MOST_CLASSES; c++)
    total += tally->counts[c];
  if (split == NULL || tally == NULL || total == 0)
    {
      scope_scene_add_rect (self->scene, span (foot, end), &(ScopeStyle){ .fill = color });
      return;
    }

  /* The furthest class is painted first, and each from the foot, so that no seam shows. */
  left = total;
  for (guint c = split->n_classes; c-- > 0;)
    {
      ScopePoint reach = scope_point_mix (foot, end, left / total);

      reach = runs_across != self->plan->is_sideways ? (ScopePoint){ end.x, reach.y }
                                                     : (ScopePoint){ reach.x, end.y };
      if (tally->counts[c] > 0)
        scope_scene_add_rect (self->scene, span (foot, reach),
                              &(ScopeStyle){ .fill = split->colors[c] });
      left -= tally->counts[c];
    }
}

static gboolean
shows_tests (const ScopeUpsetResult *result)
{
  return result->tests != NULL && result->split == NULL;
}

static ScopeColor
choose_bar_color (const Drawing *self, const ScopeUpsetBar *bar)
{
  if (bar->item.degree == 0)
    return REST_COLOR;
  if (!shows_tests (self->result))
    return BAR_COLOR;
  return bar->is_tested ? scope_chance_get_color (scope_chance_get_step (&bar->test),
                                                  self->palette == SCOPE_PALETTE_GREY)
                        : UNTESTED_COLOR;
}

static void
draw_bar (const Drawing *self, guint place)
{
  const ScopeUpsetPlan *plan = self->plan;
  guint index = g_array_index (plan->bars, guint, place);
  const ScopeUpsetBar *bar = get_bar (self, place);
  double middle = (place + 0.5) * plan->bar_pitch;
  double half = THICKNESS * plan->bar_pitch / 2;
  double length = fmax (measure_size (self, bar->item.size),
                        bar->item.size > 0 ? HAIRLINE * self->unit : 0);
  double expected = shows_tests (self->result) && bar->is_tested
                        ? measure_size (self, bar->test.expected)
                        : NAN;
  gboolean is_level_on_top = !plan->is_sideways && !plan->turns_counts;

  fill_bar (self, locate_in_chart (self, middle - half, 0),
            locate_in_chart (self, middle + half, length), TRUE, choose_bar_color (self, bar),
            self->result->split != NULL ? &self->result->split->of_bars[index] : NULL);

  if (expected > 0 && expected <= plan->bar_length)
    {
      gboolean is_on_dark = expected < length &&
                            scope_color_for_text (choose_bar_color (self, bar)) ==
                                SCOPE_COLOR_PAPER;

      scope_scene_add_line (self->scene, locate_in_chart (self, middle - half, expected),
                            locate_in_chart (self, middle + half, expected),
                            &(ScopeStyle){ .stroke = is_on_dark ? SCOPE_COLOR_PAPER
                                                                : SCOPE_COLOR_INK,
                                           .line_width = 0.14 * self->unit });
      length = expected < length + plan->count_length ? fmax (length, expected) : length;
    }

  write_text (self, scope_upset_format_count (self->figure, index).text,
              locate_in_chart (self, middle, length + (is_level_on_top ? 0.8 : 0.35) * self->unit),
              SCOPE_COLOR_INK, is_level_on_top ? SCOPE_ANCHOR_MIDDLE : SCOPE_ANCHOR_START,
              plan->turns_counts);
}

static void
draw_chart (const Drawing *self, const GArray *ticks)
{
  for (guint i = 0; i < ticks->len; i++)
    {
      double length = measure_size (self, g_array_index (ticks, double, i));

      scope_scene_add_line (self->scene, locate_in_chart (self, 0, length),
                            locate_in_chart (self, get_matrix_length (self), length),
                            &(ScopeStyle){ .stroke = SCOPE_COLOR_RULE,
                                           .line_width = HAIRLINE * self->unit });
    }

  for (guint place = 0; place < self->plan->bars->len; place++)
    draw_bar (self, place);
}

static void
draw_switch (const Drawing *self, guint set, double across)
{
  const ScopeUpsetResult *result = self->result;
  double side = 0.95 * self->unit;
  ScopePoint center = locate (self, -0.6 * self->plan->switch_length, across);
  gboolean is_set = result->required[set] || result->forbidden[set];
  ScopeStyle sign = { .fill = SCOPE_COLOR_PAPER, .flags = SCOPE_SHAPE_CONTROL };

  scope_scene_add_rect (self->scene, scope_rect_around (center, side, side),
                        &(ScopeStyle){ SCOPE_ID (SCOPE_UPSET_SWITCH, set),
                                       is_set ? SCOPE_COLOR_INK : SCOPE_COLOR_PAPER,
                                       is_set ? SCOPE_COLOR_INK : 0x9a9aa4ffU, SCOPE_SHAPE_CONTROL,
                                       0.7, 0.22 * side });
  if (is_set)
    scope_scene_add_rect (self->scene, scope_rect_around (center, 0.62 * side, 0.15 * side), &sign);
  if (result->required[set])
    scope_scene_add_rect (self->scene, scope_rect_around (center, 0.15 * side, 0.62 * side), &sign);
}

static void
draw_set (const Drawing *self, guint place, double largest)
{
  const ScopeUpsetPlan *plan = self->plan;
  guint index = g_array_index (plan->sets, guint, place);
  const ScopeSet *set = scope_sets_get (self->result->shown.sets, index);
  double middle = (place + 0.5) * plan->set_pitch;
  double half = fmin (THICKNESS * plan->set_pitch, 1.5 * self->unit) / 2;
  double foot = -plan->switch_length - plan->name_length;
  double end = foot - (largest > 0 ? plan->set_bar_length * set->size / largest : 0);
  ScopeAnchor anchor = plan->is_sideways ? SCOPE_ANCHOR_START : SCOPE_ANCHOR_END;

  scope_scene_add_lines (self->scene, plan->names->pdata[place],
                         locate (self, -plan->switch_length - GAP * self->unit, middle),
                         &(ScopeTextStyle){ plan->name_font, SCOPE_COLOR_INK, anchor,
                                            plan->is_sideways });
  fill_bar (self, locate (self, foot, middle - half), locate (self, end, middle + half), FALSE,
            shows_tests (self->result) ? UNTESTED_COLOR
                                       : scope_palette_get_set_color (self->palette, set),
            self->result->split != NULL ? &self->result->split->of_sets[index] : NULL);
  write_text (self, scope_format_size (set->size).text,
              locate (self, end - 0.35 * self->unit, middle), SCOPE_COLOR_FAINT_INK, anchor,
              plan->is_sideways);

  scope_scene_add_rect (self->scene,
                        span (locate (self, foot - plan->set_bar_length - plan->set_count_length,
                                      middle - plan->set_pitch / 2),
                              locate (self, -plan->switch_length, middle + plan->set_pitch / 2)),
                        &(ScopeStyle){ SCOPE_ID (SCOPE_UPSET_SET, index),
                                       .flags = SCOPE_SHAPE_CONTROL, .radius = 2 });
  if (plan->switch_length > 0)
    draw_switch (self, index, middle);
}

static void
draw_sets (const Drawing *self)
{
  const ScopeUpsetPlan *plan = self->plan;
  double foot = -plan->switch_length - plan->name_length;
  double beyond = get_matrix_breadth (self) + (plan->is_sideways ? GAP : 0.85) * self->unit;
  g_auto (GStrv) title = scope_typesetter_wrap (scope_scene_get_typesetter (self->scene),
                                                _ ("Set size"), plan->small_font,
                                                plan->is_sideways
                                                    ? plan->bar_length + plan->count_length
                                                    : plan->set_bar_length + plan->set_count_length,
                                                1);
  double largest = 0;

  for (guint i = 0; i < plan->sets->len; i++)
    largest = fmax (
        largest,
        scope_sets_get (self->result->shown.sets, g_array_index (plan->sets, guint, i))->size);
  for (guint place = 0; place < plan->sets->len; place++)
    draw_set (self, place, largest);

  write_text (self, title[0],
              locate (self, plan->is_sideways ? foot - plan->set_bar_length / 2 : foot, beyond),
              SCOPE_COLOR_INK, plan->is_sideways ? SCOPE_ANCHOR_START : SCOPE_ANCHOR_END, FALSE);
}

static void
draw_dots (const Drawing *self, guint place)
{
  const ScopeUpsetPlan *plan = self->plan;
  double along = (place + 0.5) * plan->bar_pitch;
  double radius = fmin (0.36 * fmin (plan->bar_pitch, plan->set_pitch), 0.62 * self->unit);
  ScopeRect joined = SCOPE_RECT_EMPTY;

  for (guint i = 0; i < plan->sets->len; i++)
    {
      gboolean takes_part = scope_intersection_has_sets (&get_bar (self, place)->item,
                                                         &g_array_index (plan->sets, guint, i), 1);
      ScopePoint center = locate (self, along, (i + 0.5) * plan->set_pitch);

      scope_scene_add_rect (self->scene, scope_rect_around (center, 2 * radius, 2 * radius),
                            &(ScopeStyle){ .fill = takes_part ? BAR_COLOR : IDLE_DOT_COLOR,
                                           .radius = radius });
      if (takes_part)
        joined = scope_rect_union (joined, span (center, center));
    }

  if (get_bar (self, place)->item.degree > 1)
    scope_scene_add_line (self->scene, (ScopePoint){ joined.left, joined.top },
                          (ScopePoint){ joined.right, joined.bottom },
                          &(ScopeStyle){ .stroke = BAR_COLOR, .line_width = 0.55 * radius });
}

static void
draw_matrix (const Drawing *self)
{
  const ScopeUpsetPlan *plan = self->plan;

  for (guint i = 0; i < plan->sets->len; i += 2)
    scope_scene_add_rect (self->scene,
                          span (locate (self, 0, i * plan->set_pitch),
                                locate (self, get_matrix_length (self), (i + 1) * plan->set_pitch)),
                          &(ScopeStyle){ .fill = STRIPE_COLOR });

  for (guint place = 0; place < plan->bars->len; place++)
    {
      ScopePoint far_corner = locate_in_chart (self, (place + 1) * plan->bar_pitch,
                                               plan->bar_length + plan->count_length);

      draw_dots (self, place);
      scope_scene_add_rect (self->scene,
                            span (locate (self, place * plan->bar_pitch,
                                          plan->is_sideways ? 0 : get_matrix_breadth (self)),
                                  far_corner),
                            &(ScopeStyle){ SCOPE_ID (SCOPE_UPSET_BAR,
                                                     g_array_index (plan->bars, guint, place)),
                                           .flags = SCOPE_SHAPE_CONTROL, .radius = 2 });
    }
}

static void
add_split_keys (const ScopeUpsetResult *result, ScopeLegend *legend)
{
  const ScopeUpsetSplit *split = result->split;

  scope_legend_add_title (legend, split->title, &split->title, 1);
  for (guint c = 0; c < split->n_classes; c++)
    {
      gboolean is_seen = FALSE;

      for (guint s = 0; s < scope_sets_get_count (result->shown.sets); s++)
        is_seen |= split->of_sets[s].counts[c] > 0;
      for (guint b = 0; b < MIN (result->bars->len, SCOPE_UPSET_MOST_DRAWN); b++)
        is_seen |= split->of_bars[b].counts[c] > 0;
      if (is_seen)
        scope_scene_add_rect (legend->scene, scope_legend_add_key (legend, split->names[c]),
                              &(ScopeStyle){ .fill = split->colors[c] });
    }
}

static void
add_test_keys (const Drawing *self, ScopeLegend *legend)
{
  ScopeMask steps = 0;
  ScopeRect sample;

  for (guint b = 0; b < (self->plan != NULL ? self->plan->bars->len : self->result->bars->len); b++)
    if (scope_upset_get_bar (self->result, b)->is_tested)
      steps |= scope_mask_bit (
          scope_chance_get_step (&scope_upset_get_bar (self->result, b)->test));
  if (steps == 0)
    return;

  scope_chance_add_keys (legend, steps, self->palette == SCOPE_PALETTE_GREY);
  sample = scope_legend_add_key (legend, _ ("Expected by chance"));
  scope_scene_add_rect (legend->scene,
                        scope_rect_around (scope_rect_center (sample), scope_rect_width (sample),
                                           0.14 * self->unit),
                        &(ScopeStyle){ .fill = SCOPE_COLOR_INK });
}

/* It is measured before there is a plan. */
static void
draw_legend (ScopeScene *scene, gconstpointer data)
{
  const Drawing *self = data;
  ScopeLegend legend;

  if (self->result->split == NULL && self->result->tests == NULL)
    return;

  legend = scope_legend_begin (scene);
  if (self->result->split != NULL)
    add_split_keys (self->result, &legend);
  else
    add_test_keys (self, &legend);

  if (self->result->split != NULL && scope_upset_get_int (self->figure, "log"))
    scope_legend_add_note (&legend,
                           _ ("The axis is logarithmic, and each bar is split in proportion."));
}

void
scope_upset_draw (ScopeFigure *figure, ScopeScene *scene)
{
  ScopeUpset *upset = SCOPE_UPSET (figure);
  Drawing self = { upset, upset->result, scene, .unit = scope_scene_get_page (scene)->font_size,
                   .palette = scope_upset_get_int (upset, "palette") };
  ScopePoint room = scope_scene_get_room (scene);
  g_autoptr (ScopeUpsetPlan) plan = NULL;
  g_autoptr (GArray) ticks = NULL;
  guint n_idle;

  room.y -= scope_legend_measure (scene, draw_legend, &self);
  self.plan = plan = scope_upset_plan_new (upset, scene, room);
  self.axis = choose_axis (&self);
  ticks = choose_ticks (&self);

  /* What stands above the matrix comes first, as it stays in view over a long plot. */
  draw_axis (&self, ticks);
  if (plan->is_sideways)
    draw_sets (&self);
  else
    draw_chart (&self, ticks);
  if (plan->is_list)
    {
      scope_scene_mark_head (scene);
      scope_scene_set_scrolling (scene, SCOPE_SCROLLS_FROM_TOP);
    }

  if (plan->is_sideways)
    draw_chart (&self, ticks);
  else
    draw_sets (&self);
  draw_matrix (&self);
  scope_scene_mark_foot (scene);
  draw_legend (scene, &self);

  upset->n_drawn = plan->bars->len;
  scope_upset_note_hidden_bars (upset);
  n_idle = scope_sets_get_count (upset->result->shown.sets) - plan->sets->len;
  if (n_idle > 0)
    scope_figure_add_note (figure,
                           ngettext ("%s set takes part in none of these bars, and is not drawn.",
                                     "%s sets take part in none of these bars, and are not drawn.",
                                     n_idle),
                           scope_format_size (n_idle).text);
}
