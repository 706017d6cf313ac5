#include "figure/scene/scope-axes.h"

#include "core/util/scope-format.h"

#define TICK 3
#define AXIS_COLOR 0x77777fffU

static const ScopeFont tick_font = { 8 };
static const ScopeFont title_font = { 9 };

/* 1, 2 or 5 times a power of ten. */
static double
choose_step (double range, double n_steps)
{
  double unit = pow (10, floor (log10 (range / n_steps)));
  double times = range / n_steps / unit;

  return unit * (times > 5 ? 10 : times > 2 ? 5 : times > 1 ? 2 : 1);
}

void
scope_axes_round (double *low, double *high)
{
  double padding = *high - *low > 1e-3 * fabs (*high) + 1e-100 ? 0 : MAX (fabs (*high) / 10, 0.5);
  double step = choose_step (*high - *low + 2 * padding, 7);

  *low = floor ((*low - padding) / step) * step;
  *high = ceil ((*high + padding) / step) * step;
}

ScopePoint
scope_axes_locate (const ScopePlotAxes *self, double x, double y)
{
  return (ScopePoint){
    self->frame.left +
        scope_rect_width (self->frame) * (x - self->values.left) / scope_rect_width (self->values),
    self->frame.bottom -
        scope_rect_height (self->frame) * (y - self->values.top) / scope_rect_height (self->values),
  };
}

/* Returns the bounds of the ticks' labels. */
static ScopeRect
draw_ticks (const ScopePlotAxes *self, ScopeScene *scene, gboolean across, gboolean whole)
{
  double low = across ? self->values.left : self->values.top;
  double high = across ? self->values.right : self->values.bottom;
  double step = whole ? MAX (1, choose_step (high - low, high - low > 100 ? 7 : 20))
                      : choose_step (high - low, 7);
  const ScopeTextStyle style = { tick_font, SCOPE_COLOR_FAINT_INK,
                                 across ? SCOPE_ANCHOR_MIDDLE : SCOPE_ANCHOR_END };
  ScopeRect labels = self->frame;

  for (gint64 i = (gint64) ceil (low / step - 1e-9); (double) i <= high / step + 1e-9; i++)
    {
      double value = (double) i * step;
      ScopePoint foot = across ? scope_axes_locate (self, value, self->values.top)
                               : scope_axes_locate (self, self->values.left, value);
      ScopePoint outward = { across ? 0 : -1, across ? 1 : 0 };

      if (!across)
        scope_scene_add_line (scene, foot, (ScopePoint){ self->frame.right, foot.y },
                              &(ScopeStyle){ .stroke = i == 0 ? AXIS_COLOR : SCOPE_COLOR_RULE,
                                             .line_width = 0.5 });
      scope_scene_add_line (scene, foot, scope_point_step (foot, outward, TICK),
                            &(ScopeStyle){ .stroke = AXIS_COLOR, .line_width = 0.6 });
      labels = scope_rect_union (
          labels,
          scope_scene_add_text (scene, scope_format_size (value).text,
                                scope_point_step (foot, outward, across ? TICK + 6.5 : TICK + 2),
                                &style));
    }

  return labels;
}

void
scope_axes_draw (const ScopePlotAxes *self,
                 ScopeScene *scene,
                 const char *x_title,
                 const char *y_title,
                 gboolean whole_x)
{
  ScopePoint center = scope_rect_center (self->frame);
  double left = draw_ticks (self, scene, FALSE, FALSE).left;
  double bottom = draw_ticks (self, scene, TRUE, whole_x).bottom;

  scope_scene_step (scene, SCOPE_STEP_MOVE, self->frame.left, self->frame.top);
  scope_scene_step (scene, SCOPE_STEP_LINE, self->frame.left, self->frame.bottom);
  scope_scene_step (scene, SCOPE_STEP_LINE, self->frame.right, self->frame.bottom);
  scope_scene_add_path (scene, &(ScopeStyle){ .stroke = AXIS_COLOR, .line_width = 0.6 });

  scope_scene_add_text (scene, x_title, (ScopePoint){ center.x, bottom + 10 },
                        &(ScopeTextStyle){ title_font, SCOPE_COLOR_INK, SCOPE_ANCHOR_MIDDLE });
  scope_scene_add_text (scene, y_title, (ScopePoint){ left - 10, center.y },
                        &(ScopeTextStyle){ title_font, SCOPE_COLOR_INK, SCOPE_ANCHOR_MIDDLE,
                                           TRUE });
}
