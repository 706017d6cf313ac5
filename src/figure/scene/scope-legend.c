#include "figure/scene/scope-legend.h"

#include "core/util/scope-format.h"

#define LEAST_WIDTH 300
#define MOST_NOTE_WIDTH 800
#define MOST_NOTE_LINES 12
#define GAP_ABOVE 6
#define ROW_HEIGHT 16
#define SAMPLE_WIDTH 17
#define SAMPLE_HEIGHT 11
#define GAP 5
#define KEY_GAP 18
#define MOST_COUNTS 16
#define FOOTER_WIDTH 640
#define RAMP_WIDTH 80
#define N_RAMP_STEPS 40

static const ScopeTextStyle label_style = { .font = { 8.5 }, .color = SCOPE_COLOR_FAINT_INK };

ScopeLegend
scope_legend_begin (ScopeScene *scene)
{
  ScopeRect bounds = scope_scene_get_bounds (scene);

  /* A footer has nothing above it to take its width from. */
  if (scope_rect_is_empty (bounds))
    bounds = scope_rect_make (0, 0, FOOTER_WIDTH, 0);

  return (ScopeLegend){
    .scene = scene,
    .left = bounds.left,
    .right = MAX (bounds.right, bounds.left + LEAST_WIDTH),
    .next = { bounds.left, bounds.bottom + GAP_ABOVE + ROW_HEIGHT / 2.0 },
  };
}

/* Returns where something of this width starts. */
static ScopePoint
take_room (ScopeLegend *self, double width)
{
  ScopePoint start;

  if (self->next.x > self->left && self->next.x + width > self->right)
    self->next = (ScopePoint){ self->left, self->next.y + ROW_HEIGHT };

  start = self->next;
  self->next.x += width + KEY_GAP;
  return start;
}

static double
measure (ScopeLegend *self, const char *label)
{
  return scope_typesetter_measure (scope_scene_get_typesetter (self->scene), label,
                                   label_style.font);
}

static ScopeRect
sample_at (double left, double middle)
{
  return scope_rect_make (left, middle - SAMPLE_HEIGHT / 2.0, SAMPLE_WIDTH, SAMPLE_HEIGHT);
}

void
scope_legend_add_title (ScopeLegend *self,
                        const char *title,
                        const char *const *kind,
                        guint n_of_kind)
{
  double width = 0;

  for (guint i = 0; i < n_of_kind; i++)
    width = fmax (width, measure (self, kind[i]));
  scope_scene_add_text (self->scene, title, take_room (self, width - KEY_GAP + GAP), &label_style);
}

ScopeRect
scope_legend_add_key (ScopeLegend *self, const char *label)
{
  ScopePoint start = take_room (self, SAMPLE_WIDTH + GAP + measure (self, label));

  scope_scene_add_text (self->scene, label, (ScopePoint){ start.x + SAMPLE_WIDTH + GAP, start.y },
                        &label_style);
  return sample_at (start.x, start.y);
}

void
scope_legend_add_counts (ScopeLegend *self,
                         const char *title,
                         const ScopeColor *colors,
                         guint n_colors)
{
  guint n_cells = MIN (n_colors, MOST_COUNTS);
  ScopePoint start = take_room (self, measure (self, title) + GAP + n_cells * SAMPLE_WIDTH);
  double left = scope_scene_add_text (self->scene, title, start, &label_style).right + GAP;

  for (guint cell = 0; cell < n_cells; cell++)
    {
      guint i = cell * (n_colors - 1) / MAX (n_cells - 1, 1);
      ScopeRect rect = sample_at (left + cell * SAMPLE_WIDTH, start.y);
      ScopeTextStyle style = { { 7.5 }, scope_color_for_text (colors[i]), SCOPE_ANCHOR_MIDDLE };

      rect.right -= 0.6;
      scope_scene_add_rect (self->scene, rect, &(ScopeStyle){ .fill = colors[i] });
      scope_scene_add_text (self->scene, scope_format_size (i + 1).text, scope_rect_center (rect),
                            &style);
    }
}

void
scope_legend_add_ramp (ScopeLegend *self,
                       const char *before,
                       const ScopeColor *stops,
                       guint n_stops,
                       const char *after)
{
  ScopePoint start = take_room (self, measure (self, before) + RAMP_WIDTH + 2 * GAP +
                                          measure (self, after));
  ScopeRect ramp = sample_at (
      scope_scene_add_text (self->scene, before, start, &label_style).right + GAP, start.y);

  ramp.right = ramp.left + RAMP_WIDTH;

  /* Each step runs to the end, so that no seam shows between two. */
  for (guint i = 0; i < N_RAMP_STEPS; i++)
    scope_scene_add_rect (self->scene,
                          (ScopeRect){ ramp.left + RAMP_WIDTH * i / (double) N_RAMP_STEPS, ramp.top,
                                       ramp.right, ramp.bottom },
                          &(ScopeStyle){ .fill = scope_color_ramp (stops, n_stops,
                                                                   i / (N_RAMP_STEPS - 1.0)) });

  scope_scene_add_rect (self->scene, ramp,
                        &(ScopeStyle){ .stroke = SCOPE_COLOR_FAINT_INK, .line_width = 0.5 });
  scope_scene_add_text (self->scene, after, (ScopePoint){ ramp.right + GAP, start.y },
                        &label_style);
}

void
scope_legend_add_note (ScopeLegend *self, const char *note)
{
  double width = MIN (self->right - self->left, MOST_NOTE_WIDTH);
  g_auto (GStrv) lines = scope_typesetter_wrap (scope_scene_get_typesetter (self->scene), note,
                                                label_style.font, width, MOST_NOTE_LINES);

  self->next = take_room (self, G_MAXFLOAT);

  for (guint i = 0; lines[i] != NULL; i++)
    {
      scope_scene_add_text (self->scene, lines[i], self->next, &label_style);
      self->next.y += label_style.font.size * SCOPE_LINE_SPACING;
    }

  self->next.y += 2;
}
