#include "figure/scene/scope-axes.h"

#include "core/util/scope-format.h"
#include "figure/scene/scope-axis.h"

#define AXIS_COLOR 0x77777fffU
#define MOST_TITLE_LINES 3

/* In sizes of the page's smallest type. */
#define TICK 0.45
#define GAP 0.35
#define LINE_WIDTH 0.08
#define ROOM_FOR_A_TICK 3.0
#define ROOM_BESIDE_A_FRAME 9.0

void
scope_axes_round (double *low, double *high)
{
  double padding = *high - *low > 1e-3 * fabs (*high) + 1e-100 ? 0 : MAX (fabs (*high) / 10, 0.5);
  double step = scope_axis_choose_step (*high - *low + 2 * padding, 7);

  *low = floor ((*low - padding) / step) * step;
  *high = ceil ((*high + padding) / step) * step;
}

static ScopeAxis
get_x_axis (const ScopePlotAxes *self)
{
  return (ScopeAxis){ self->values.left, self->values.right, self->has_log_x, self->has_whole_x };
}

static ScopeAxis
get_y_axis (const ScopePlotAxes *self)
{
  return (ScopeAxis){ self->values.top, self->values.bottom, self->has_log_y };
}

ScopePoint
scope_axes_locate (const ScopePlotAxes *self, double x, double y)
{
  ScopeAxis x_axis = get_x_axis (self);
  ScopeAxis y_axis = get_y_axis (self);

  return (ScopePoint){
    self->frame.left + scope_axis_measure (&x_axis, x, scope_rect_width (self->frame)),
    self->frame.bottom - scope_axis_measure (&y_axis, y, scope_rect_height (self->frame)),
  };
}

static double
get_size (const ScopeScene *scene)
{
  return scope_scene_get_page (scene)->font_size;
}

static double
measure_widest (ScopeScene *scene, const GArray *ticks)
{
  double widest = 0;

  for (guint i = 0; i < ticks->len; i++)
    widest = fmax (
        widest, scope_typesetter_measure (scope_scene_get_typesetter (scene),
                                          scope_format_size (g_array_index (ticks, double, i)).text,
                                          (ScopeFont){ get_size (scene) }));
  return widest;
}

static GArray *
choose_y_ticks (const ScopePlotAxes *self, const ScopeScene *scene)
{
  double n_steps = CLAMP (scope_rect_height (self->frame) / (ROOM_FOR_A_TICK * get_size (scene)), 1,
                          7);
  ScopeAxis axis = get_y_axis (self);

  return scope_axis_list_ticks (&axis, n_steps);
}

/* As many as leave room between their labels. */
static GArray *
choose_x_ticks (const ScopePlotAxes *self, ScopeScene *scene)
{
  ScopeAxis axis = get_x_axis (self);

  for (guint n_steps = self->has_whole_x ? 20 : 7;; n_steps--)
    {
      g_autoptr (GArray) ticks = scope_axis_list_ticks (&axis, n_steps);

      if (n_steps == 1 ||
          measure_widest (scene, ticks) + get_size (scene) <=
              scope_axis_measure_step (&axis, n_steps, scope_rect_width (self->frame)))
        return g_steal_pointer (&ticks);
    }
}

static GStrv
wrap_title (ScopeScene *scene, const char *title, double length)
{
  return scope_typesetter_wrap (scope_scene_get_typesetter (scene), title,
                                (ScopeFont){
                                    scope_page_get_text_size (scope_scene_get_page (scene)) },
                                length, MOST_TITLE_LINES);
}

/* The title is wrapped before the frame is known, which depends on its lines. */
static GStrv
wrap_x_title (const ScopePlotAxes *self, ScopeScene *scene, ScopeRect area)
{
  return wrap_title (scene, self->x_title,
                     fmax (scope_rect_width (area) / 2,
                           scope_rect_width (area) - ROOM_BESIDE_A_FRAME * get_size (scene)));
}

static double
measure_title (const ScopeScene *scene, GStrv lines)
{
  return g_strv_length (lines) * SCOPE_LINE_SPACING *
         scope_page_get_text_size (scope_scene_get_page (scene));
}

void
scope_axes_fit (ScopePlotAxes *self, ScopeScene *scene, ScopeRect area)
{
  double size = get_size (scene);
  g_auto (GStrv) x_title = wrap_x_title (self, scene, area);
  g_auto (GStrv) y_title = NULL;
  g_autoptr (GArray) y_ticks = NULL;
  g_autoptr (GArray) x_ticks = NULL;

  self->area = area;
  self->frame = area;
  self->frame.top += size / 2;
  self->frame.bottom = fmax (area.bottom - measure_title (scene, x_title) -
                                 (TICK + 2 * GAP + 1) * size,
                             self->frame.top + size);

  y_title = wrap_title (scene, self->y_title, scope_rect_height (self->frame));
  y_ticks = choose_y_ticks (self, scene);
  self->frame.left += measure_title (scene, y_title) + measure_widest (scene, y_ticks) +
                      (TICK + 2 * GAP) * size;

  /* The last label across reaches past the frame by half its width. */
  x_ticks = scope_axis_list_ticks (&(ScopeAxis){ self->values.left, self->values.right,
                                                 self->has_log_x },
                                   7);
  self->frame.right = fmax (area.right - measure_widest (scene, x_ticks) / 2,
                            self->frame.left + size);
}

static void
draw_ticks (const ScopePlotAxes *self, ScopeScene *scene, gboolean across)
{
  g_autoptr (GArray) ticks = across ? choose_x_ticks (self, scene) : choose_y_ticks (self, scene);
  double size = get_size (scene);
  const ScopeTextStyle style = { { size },
                                 SCOPE_COLOR_FAINT_INK,
                                 across ? SCOPE_ANCHOR_MIDDLE : SCOPE_ANCHOR_END };
  ScopePoint outward = { across ? 0 : -1, across ? 1 : 0 };

  for (guint i = 0; i < ticks->len; i++)
    {
      double value = g_array_index (ticks, double, i);
      ScopePoint foot = across ? scope_axes_locate (self, value, self->values.top)
                               : scope_axes_locate (self, self->values.left, value);

      if (!self->has_no_rules && (!across || self->y_title == NULL))
        scope_scene_add_line (scene, foot,
                              across ? (ScopePoint){ foot.x, self->frame.top }
                                     : (ScopePoint){ self->frame.right, foot.y },
                              &(ScopeStyle){ .stroke = value == 0 ? AXIS_COLOR : SCOPE_COLOR_RULE,
                                             .line_width = LINE_WIDTH * size });
      scope_scene_add_line (scene, foot, scope_point_step (foot, outward, TICK * size),
                            &(ScopeStyle){ .stroke = AXIS_COLOR, .line_width = LINE_WIDTH * size });
      scope_scene_add_text (scene, scope_format_size (value).text,
                            scope_point_step (foot, outward,
                                              (TICK + GAP + (across ? 0.5 : 0)) * size),
                            &style);
    }
}

void
scope_axes_draw (const ScopePlotAxes *self, ScopeScene *scene)
{
  ScopePoint center = scope_rect_center (self->frame);
  ScopeTextStyle style = { { scope_page_get_text_size (scope_scene_get_page (scene)) },
                           SCOPE_COLOR_INK,
                           SCOPE_ANCHOR_MIDDLE };
  g_auto (GStrv) x_title = NULL;
  g_auto (GStrv) y_title = NULL;

  scope_scene_reserve (scene, self->area);
  if (self->y_title != NULL)
    draw_ticks (self, scene, FALSE);
  draw_ticks (self, scene, TRUE);

  scope_scene_step (scene, SCOPE_STEP_MOVE, self->frame.left, self->frame.top);
  scope_scene_step (scene, SCOPE_STEP_LINE, self->frame.left, self->frame.bottom);
  scope_scene_step (scene, SCOPE_STEP_LINE, self->frame.right, self->frame.bottom);
  scope_scene_add_path (scene, &(ScopeStyle){ .stroke = AXIS_COLOR,
                                              .line_width = LINE_WIDTH * get_size (scene) });

  if (self->x_title == NULL)
    return;

  x_title = wrap_x_title (self, scene, self->area);
  scope_scene_add_lines (scene, (const char *const *) x_title,
                         (ScopePoint){ center.x, self->frame.bottom +
                                                     (TICK + 2 * GAP + 1) * get_size (scene) +
                                                     measure_title (scene, x_title) / 2 },
                         &style);
  if (self->y_title == NULL)
    return;

  y_title = wrap_title (scene, self->y_title, scope_rect_height (self->frame));
  style.upwards = TRUE;
  scope_scene_add_lines (scene, (const char *const *) y_title,
                         (ScopePoint){ self->area.left + measure_title (scene, y_title) / 2,
                                       center.y },
                         &style);
}
