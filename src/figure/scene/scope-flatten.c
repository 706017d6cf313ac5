#include "figure/scene/scope-flatten.h"

#define LEAST_LABEL_SIZE 4.5
#define LEAST_LABEL_WIDTH_IN_SIZES 2.5
#define LEAST_WRAPPED_WIDTH_IN_SIZES 4.4
#define LEAST_OUTLINED_WIDTH 5
#define HALO_WIDTH 2.5

/* More lines than the first fade, and on screen those past the second are thinned out. */
#define CLEAR_LINES 600.0
#define MOST_SCREEN_LINES 3000

#define WIDEST_PAGE 4500
#define SQUEEZED_WIDTH 1100
#define SQUEEZED_HEIGHT 620

typedef struct
{
  const ScopeScene *scene;
  const ScopeCamera *camera;
  ScopeScene *flat;
  ScopeRect frame;
  double least_width;
  double line_opacity;
  guint line_stride;
} Flattening;

static void
flatten_rect (const Flattening *self, const ScopeShape *shape)
{
  ScopeRect rect = scope_camera_rect_to_screen (self->camera, shape->rect);
  ScopeStyle style = shape->style;

  if (scope_rect_width (rect) < LEAST_OUTLINED_WIDTH)
    style.stroke = SCOPE_COLOR_NONE;
  style.line_width *= CLAMP (self->camera->scale.y, 0.6, 2);
  rect = scope_rect_around (scope_rect_center (rect),
                            MAX (scope_rect_width (rect), self->least_width),
                            scope_rect_height (rect));

  if ((style.flags & SCOPE_SHAPE_HALO) != 0)
    rect = scope_rect_grow (rect, HALO_WIDTH * CLAMP (self->camera->scale.y, 0.8, 2));
  if (style.fill != SCOPE_COLOR_NONE || style.stroke != SCOPE_COLOR_NONE)
    scope_scene_add_rect (self->flat,
                          scope_rect_intersection (rect, scope_rect_grow (self->frame, 10)),
                          &style);
}

/* Cuts a segment down to the frame (Liang and Barsky 1984). FALSE if none of it is there. */
static gboolean
clip (ScopeRect frame, ScopePoint *from, ScopePoint *to)
{
  const double runs[] = { from->x - to->x, to->x - from->x, from->y - to->y, to->y - from->y };
  const double rooms[] = { from->x - frame.left, frame.right - from->x, from->y - frame.top,
                           frame.bottom - from->y };
  ScopePoint start = *from;
  double enters = 0;
  double leaves = 1;

  for (guint side = 0; side < 4; side++)
    if (runs[side] < 0)
      enters = fmax (enters, rooms[side] / runs[side]);
    else if (runs[side] > 0 || rooms[side] < 0)
      leaves = fmin (leaves, rooms[side] / runs[side]);

  *from = scope_point_mix (start, *to, enters);
  *to = scope_point_mix (start, *to, leaves);
  return enters <= leaves;
}

static void
flatten_line (const Flattening *self, const ScopeShape *shape)
{
  const ScopeStep *steps = scope_scene_get_steps (self->scene, shape);
  ScopeRect frame = scope_rect_grow (self->frame, 2);
  ScopePoint pen = { NAN, NAN };
  ScopeStyle style = shape->style;
  gboolean ends_here =
      scope_rect_overlaps (frame,
                           scope_rect_around (scope_camera_to_screen (self->camera, steps[0].point),
                                              0, 0)) ||
      scope_rect_overlaps (
          frame,
          scope_rect_around (scope_camera_to_screen (self->camera, steps[shape->n_steps - 1].point),
                             0, 0));

  /* Close in, the lines of the things in view matter more than those that only pass by. */
  if ((style.flags & SCOPE_SHAPE_PROMINENT) == 0)
    {
      gboolean near = ends_here && self->camera->scale.x > 0.25;

      if (!near && (style.id * 0x9e3779b1U >> 16) % self->line_stride != 0)
        return;
      style.stroke = scope_color_with_alpha (style.stroke,
                                             scope_color_get (style.stroke, 3) *
                                                 (near ? sqrt (sqrt (self->line_opacity))
                                                       : self->line_opacity));
      style.dash = self->camera->scale.x > 0.05 ? style.dash : 0;
    }

  for (guint i = 1; i < shape->n_steps; i++)
    {
      ScopePoint from = scope_camera_to_screen (self->camera, steps[i - 1].point);
      ScopePoint to = scope_camera_to_screen (self->camera, steps[i].point);

      if (!clip (frame, &from, &to))
        continue;
      if (!(scope_point_distance (pen, from) < 1e-3))
        scope_scene_step (self->flat, SCOPE_STEP_MOVE, from.x, from.y);
      scope_scene_step (self->flat, SCOPE_STEP_LINE, to.x, to.y);
      pen = to;
    }

  style.line_width *= CLAMP (self->camera->scale.y, 0.7, 2);
  scope_scene_add_path (self->flat, &style);
}

static void
flatten_label (const Flattening *self, const ScopeShape *shape)
{
  ScopeRect rect = scope_camera_rect_to_screen (self->camera, shape->rect);
  ScopeTextStyle style = { { shape->font.size * self->camera->scale.y, shape->font.bold },
                           shape->style.fill,
                           SCOPE_ANCHOR_MIDDLE };
  ScopeTypesetter *typesetter = scope_scene_get_typesetter (self->flat);
  g_auto (GStrv) lines = NULL;
  double room;

  /* Squeezed across, the letters shrink as far as they can before words are cut. */
  style.font.size = MIN (style.font.size,
                         MAX (shape->font.size * self->camera->scale.x, 1.5 * LEAST_LABEL_SIZE));
  if (style.font.size < LEAST_LABEL_SIZE ||
      scope_rect_width (rect) < LEAST_LABEL_WIDTH_IN_SIZES * style.font.size)
    return;

  /* Scraps of words would only hide the colour. */
  room = scope_rect_width (rect) - style.font.size / 2;
  if (scope_rect_width (rect) < LEAST_WRAPPED_WIDTH_IN_SIZES * style.font.size &&
      scope_typesetter_measure (typesetter, shape->text, style.font) > room)
    return;

  if (shape->style.stroke != SCOPE_COLOR_NONE)
    scope_scene_add_rect (self->flat, rect, &(ScopeStyle){ .fill = shape->style.stroke });

  lines = scope_typesetter_wrap (typesetter, shape->text, style.font, room,
                                 (guint) MAX (1, scope_rect_height (rect) /
                                                     (style.font.size * SCOPE_LINE_SPACING)));
  scope_scene_add_lines (self->flat, (const char *const *) lines, scope_rect_center (rect), &style);
}

static ScopeScene *
flatten (const ScopeScene *scene, const ScopeCamera *camera, gboolean for_screen)
{
  g_autoptr (GArray) visible = scope_scene_query (scene, scope_camera_get_area (camera));
  Flattening self = { scene, camera, scope_scene_new (),
                      scope_rect_make (0, 0, camera->size.x, camera->size.y),
                      for_screen ? 1 : 0.3 };
  guint n_lines = 0;

  for (guint i = 0; i < visible->len; i++)
    n_lines += scope_scene_get (scene, g_array_index (visible, guint, i))->kind == SCOPE_SHAPE_PATH;

  self.line_stride = for_screen ? n_lines / MOST_SCREEN_LINES + 1 : 1;
  self.line_opacity = CLAMP (pow (CLEAR_LINES * self.line_stride / (n_lines + 1), 0.6) *
                                 MIN (1, 0.45 + camera->scale.x),
                             0.035, 1);

  for (guint i = 0; i < visible->len; i++)
    {
      const ScopeShape *shape = scope_scene_get (scene, g_array_index (visible, guint, i));

      if (shape->kind == SCOPE_SHAPE_RECT)
        flatten_rect (&self, shape);
      else if (shape->kind == SCOPE_SHAPE_PATH)
        flatten_line (&self, shape);
      else
        flatten_label (&self, shape);
    }

  return self.flat;
}

ScopeScene *
scope_flatten_view (const ScopeScene *scene, const ScopeCamera *camera)
{
  ScopeScene *flat = flatten (scene, camera, TRUE);

  scope_scene_finish (flat);
  return flat;
}

ScopeScene *
scope_flatten_page (const ScopeScene *scene, ScopeRect area)
{
  ScopeCamera camera = { { area.left, area.top }, { 1, 1 } };
  const ScopeScene *footer = scope_scene_get_footer (scene);
  ScopeRect legend = scope_scene_get_bounds (footer);
  ScopeScene *flat;
  ScopeRect page;

  if (scope_rect_width (area) > WIDEST_PAGE)
    camera.scale = (ScopePoint){ SQUEEZED_WIDTH / scope_rect_width (area),
                                 MIN (1, SQUEEZED_HEIGHT / scope_rect_height (area)) };
  camera.size = (ScopePoint){ scope_rect_width (area) * camera.scale.x,
                              scope_rect_height (area) * camera.scale.y };
  flat = flatten (scene, &camera, FALSE);
  page = scope_rect_make (0, 0, MAX (camera.size.x, scope_rect_width (legend)),
                          camera.size.y + scope_rect_height (legend));

  /* White covers what was cut by the area's edge. */
  scope_scene_add_rect (flat, (ScopeRect){ 0, camera.size.y, page.right, page.bottom },
                        &(ScopeStyle){ .fill = SCOPE_COLOR_PAPER });
  scope_scene_add_rect (flat, (ScopeRect){ camera.size.x, 0, page.right, page.bottom },
                        &(ScopeStyle){ .fill = SCOPE_COLOR_PAPER });
  scope_scene_add_scene (flat, footer, (ScopePoint){ -legend.left, camera.size.y - legend.top });
  scope_scene_finish (flat);
  scope_scene_crop (flat, page);
  return flat;
}
