#include "figure/scene/scope-legend.h"

#include "core/util/scope-format.h"

/* Lengths are in sizes of the type. */
#define LEAST_WIDTH 60
#define MOST_NOTE_WIDTH 110
#define GAP_ABOVE 0.6
#define ROW_HEIGHT 1.75
#define SAMPLE_WIDTH 2.0
#define SAMPLE_HEIGHT 1.35
#define GAP 0.55
#define KEY_GAP 1.7
#define RAMP_WIDTH 10

#define MOST_LINES 60
#define MOST_COUNTS 16
#define N_RAMP_STEPS 40

ScopeLegend
scope_legend_begin (ScopeScene *scene)
{
  ScopeRect bounds = scope_scene_get_bounds (scene);
  double size = scope_scene_get_page (scene)->font_size;
  double room = scope_scene_get_room (scene).x;
  double width;

  /* A footer has nothing above it to take its width from. */
  if (scope_rect_is_empty (bounds))
    bounds = scope_rect_make (0, 0, room, 0);

  width = MAX (scope_rect_width (bounds), MIN (LEAST_WIDTH * size, room));
  bounds = scope_rect_around (scope_rect_center (bounds), width, scope_rect_height (bounds));
  scope_scene_reserve (scene, bounds);

  return (ScopeLegend){
    .scene = scene,
    .style = { .font = { size }, .color = SCOPE_COLOR_FAINT_INK },
    .left = bounds.left,
    .right = bounds.right,
    .next = { bounds.left, bounds.bottom + (GAP_ABOVE + ROW_HEIGHT / 2) * size },
  };
}

double
scope_legend_measure (const ScopeScene *scene,
                      void (*draw) (ScopeScene *scene, gconstpointer data),
                      gconstpointer data)
{
  g_autoptr (ScopeScene) trial = scope_scene_new_on_page (scope_scene_get_page (scene));

  scope_scene_reserve (trial, scope_rect_make (0, 0, scope_scene_get_room (scene).x, 0));
  draw (trial, data);
  return scope_rect_height (scope_scene_get_bounds (trial));
}

static double
to_points (const ScopeLegend *self, double sizes)
{
  return sizes * self->style.font.size;
}

void
scope_legend_end_row (ScopeLegend *self)
{
  if (self->next.x > self->left)
    self->next = (ScopePoint){ self->left, self->next.y + to_points (self, ROW_HEIGHT) };
}

/* Returns where something of this width starts. */
static ScopePoint
take_room (ScopeLegend *self, double width)
{
  ScopePoint start;

  if (self->next.x + width > self->right)
    scope_legend_end_row (self);

  start = self->next;
  self->next.x += width + to_points (self, KEY_GAP);
  return start;
}

static double
measure (ScopeLegend *self, const char *label)
{
  return scope_typesetter_measure (scope_scene_get_typesetter (self->scene), label,
                                   self->style.font);
}

/* Writes from a point of the current row. The row moves down with each further line. */
static void
write_wrapped (ScopeLegend *self, const char *text, double left, double width)
{
  g_auto (GStrv) lines = scope_typesetter_wrap (scope_scene_get_typesetter (self->scene), text,
                                                self->style.font, width, MOST_LINES);

  for (guint i = 0; lines[i] != NULL; i++)
    {
      if (i > 0)
        self->next.y += to_points (self, SCOPE_LINE_SPACING);
      scope_scene_add_text (self->scene, lines[i], (ScopePoint){ left, self->next.y },
                            &self->style);
    }
}

/* Writes the label of a scale, and takes room for the scale beside it, or else under it. */
static ScopePoint
take_room_after (ScopeLegend *self, const char *label, double width)
{
  double label_width = measure (self, label) + to_points (self, GAP);
  ScopePoint start = take_room (self, label_width + width);

  write_wrapped (self, label, start.x, self->right - start.x);
  if (start.x + label_width + width > self->right)
    return take_room (self, width);
  return (ScopePoint){ start.x + label_width, start.y };
}

static ScopeRect
sample_at (const ScopeLegend *self, ScopePoint start, double width)
{
  double height = to_points (self, SAMPLE_HEIGHT);

  return scope_rect_make (start.x, start.y - height / 2, width, height);
}

void
scope_legend_add_title (ScopeLegend *self,
                        const char *title,
                        const char *const *kind,
                        guint n_of_kind)
{
  double width = 0;
  ScopePoint start;

  for (guint i = 0; i < n_of_kind; i++)
    width = fmax (width, measure (self, kind[i]));
  start = take_room (self, width + to_points (self, GAP - KEY_GAP));
  write_wrapped (self, title, start.x, self->right - start.x);
}

ScopeRect
scope_legend_add_key (ScopeLegend *self, const char *label)
{
  double indent = to_points (self, SAMPLE_WIDTH + GAP);
  ScopePoint start = take_room (self, indent + measure (self, label));

  write_wrapped (self, label, start.x + indent, self->right - start.x - indent);
  return sample_at (self, start, to_points (self, SAMPLE_WIDTH));
}

void
scope_legend_add_counts (ScopeLegend *self,
                         const char *title,
                         const ScopeColor *colors,
                         guint n_colors)
{
  double width = fmax (to_points (self, SAMPLE_WIDTH),
                       measure (self, scope_format_size (n_colors).text) + to_points (self, GAP));
  guint n_fitting = (guint) CLAMP ((self->right - self->left) / width, 2, MOST_COUNTS);
  guint n_cells = MIN (n_colors, n_fitting);
  ScopePoint start = take_room_after (self, title, n_cells * width);

  for (guint cell = 0; cell < n_cells; cell++)
    {
      guint i = cell * (n_colors - 1) / MAX (n_cells - 1, 1);
      ScopeRect rect = sample_at (self, (ScopePoint){ start.x + cell * width, start.y },
                                  width - 0.6);
      ScopeTextStyle style = { self->style.font, scope_color_for_text (colors[i]),
                               SCOPE_ANCHOR_MIDDLE };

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
  double after_width = to_points (self, GAP) + measure (self, after);
  double width = CLAMP (self->right - self->left - after_width, to_points (self, SAMPLE_WIDTH),
                        to_points (self, RAMP_WIDTH));
  ScopePoint start = take_room_after (self, before, width + after_width);
  ScopeRect ramp = sample_at (self, start, width);
  double after_left = ramp.right + to_points (self, GAP);

  /* Each step runs to the end, so that no seam shows between two. */
  for (guint i = 0; i < N_RAMP_STEPS; i++)
    scope_scene_add_rect (
        self->scene,
        (ScopeRect){ ramp.left + width * i / N_RAMP_STEPS, ramp.top, ramp.right, ramp.bottom },
        &(ScopeStyle){ .fill = scope_color_ramp (stops, n_stops, i / (N_RAMP_STEPS - 1.0)) });

  scope_scene_add_rect (self->scene, ramp,
                        &(ScopeStyle){ .stroke = SCOPE_COLOR_FAINT_INK, .line_width = 0.5 });
  write_wrapped (self, after, after_left, self->right - after_left);
}

void
scope_legend_add_note (ScopeLegend *self, const char *note)
{
  scope_legend_end_row (self);
  write_wrapped (self, note, self->left,
                 MIN (self->right - self->left, to_points (self, MOST_NOTE_WIDTH)));
  self->next.y += to_points (self, SCOPE_LINE_SPACING) + 1;
}
