#include "figure/scene/scope-flatten.h"

#include "figure/scene/scope-label-placer.h"

#define LEAST_OUTLINED_WIDTH 5
#define HALO_WIDTH 2.5

/* More lines than the first fade, and on screen those past the second are thinned out. */
#define CLEAR_LINES 400.0
#define MOST_SCREEN_LINES 3000

/* The most for a line that has neither end in view. */
#define PASSING_OPACITY 0.18

/* A squeezed scene takes at most this much of a page that has no height. */
#define USUAL_HEIGHT (200 * SCOPE_PT_PER_MM)

/* Rounding must not count as overflow. */
#define TOLERANCE 0.01

typedef struct
{
  const ScopeScene *scene;
  const ScopeCamera *camera;
  ScopeScene *flat;
  ScopeRect frame;
  double bleed; /* how far shapes may reach out of the frame */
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
  rect = scope_rect_intersection (rect, scope_rect_grow (self->frame, self->bleed));
  if (!scope_rect_is_empty (rect) &&
      (style.fill != SCOPE_COLOR_NONE || style.stroke != SCOPE_COLOR_NONE))
    scope_scene_add_rect (self->flat, rect, &style);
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
  ScopeRect frame = scope_rect_grow (self->frame, self->bleed);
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
      double opacity = near ? sqrt (self->line_opacity) : self->line_opacity;

      if (!ends_here)
        opacity = fmin (opacity, PASSING_OPACITY);

      if (!near && (style.id * 0x9e3779b1U >> 16) % self->line_stride != 0)
        return;
      style.stroke = scope_color_with_alpha (style.stroke,
                                             scope_color_get (style.stroke, 3) * opacity);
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

/* Copies a line of text to a place, at a scale. */
static void
copy_text (ScopeScene *scene, const ScopeShape *text, ScopePoint center, double scale)
{
  scope_scene_add_text (scene, text->text, center,
                        &(ScopeTextStyle){ { text->font.size * scale, text->font.bold },
                                           text->style.fill,
                                           SCOPE_ANCHOR_MIDDLE });
}

static gboolean
is_text (const ScopeScene *scene, guint index)
{
  return index < scope_scene_get_count (scene) &&
         scope_scene_get (scene, index)->kind == SCOPE_SHAPE_TEXT;
}

/* Lines that follow one another are one name. If the frame cuts any of them, all are left out,
 * since the rest could be read as another name. */
static void
flatten_text (const Flattening *self, guint index)
{
  const ScopeShape *shape = scope_scene_get (self->scene, index);
  ScopeRect all = shape->rect;

  for (guint i = index; i > 0 && is_text (self->scene, i - 1); i--)
    all = scope_rect_union (all, scope_scene_get (self->scene, i - 1)->rect);
  for (guint i = index + 1; is_text (self->scene, i); i++)
    all = scope_rect_union (all, scope_scene_get (self->scene, i)->rect);

  if (scope_rect_is_within (scope_camera_rect_to_screen (self->camera, all),
                            scope_rect_grow (self->frame, TOLERANCE)))
    copy_text (self->flat, shape,
               scope_camera_to_screen (self->camera, scope_rect_center (shape->rect)),
               MIN (self->camera->scale.x, self->camera->scale.y));
}

static ScopeScene *
flatten (const ScopeScene *scene, const ScopeCamera *camera, gboolean for_screen)
{
  g_autoptr (GArray) visible = scope_scene_query (scene, scope_camera_get_area (camera));
  Flattening self = { scene,
                      camera,
                      scope_scene_new_on_page (scope_scene_get_page (scene)),
                      scope_rect_make (0, 0, camera->size.x, camera->size.y),
                      for_screen ? 10 : 0,
                      for_screen ? 1 : 0.3 };
  g_autoptr (ScopeLabelPlacer) placer = scope_label_placer_new (self.flat, camera, for_screen);
  guint n_lines = 0;

  for (guint i = 0; i < visible->len; i++)
    n_lines += scope_scene_get (scene, g_array_index (visible, guint, i))->kind == SCOPE_SHAPE_PATH;

  self.line_stride = for_screen ? n_lines / MOST_SCREEN_LINES + 1 : 1;
  self.line_opacity = CLAMP (pow (CLEAR_LINES * self.line_stride / (n_lines + 1), 0.6) *
                                 MIN (1, 0.55 + camera->scale.x),
                             0.03, 1);

  for (guint i = 0; i < visible->len; i++)
    {
      const ScopeShape *shape = scope_scene_get (scene, g_array_index (visible, guint, i));

      if (shape->kind == SCOPE_SHAPE_RECT)
        flatten_rect (&self, shape);
      else if (shape->kind == SCOPE_SHAPE_PATH)
        flatten_line (&self, shape);
      else if (shape->kind == SCOPE_SHAPE_TEXT)
        flatten_text (&self, g_array_index (visible, guint, i));
      else
        scope_label_placer_add (placer, shape);
    }

  scope_label_placer_finish (placer);
  return self.flat;
}

ScopeScene *
scope_flatten_view (const ScopeScene *scene, const ScopeCamera *camera)
{
  ScopeScene *flat = flatten (scene, camera, TRUE);

  scope_scene_finish (flat);
  return flat;
}

/* The bounds of the shapes, without the scene's margin. `has_labels` may be NULL. */
static ScopeRect
measure_shapes (const ScopeScene *scene, gboolean *has_labels)
{
  ScopeRect bounds = SCOPE_RECT_EMPTY;

  for (guint i = 0; i < scope_scene_get_count (scene); i++)
    {
      bounds = scope_rect_union (bounds, scope_scene_get (scene, i)->rect);
      if (has_labels != NULL && scope_scene_get (scene, i)->kind == SCOPE_SHAPE_LABEL)
        *has_labels = TRUE;
    }

  return bounds;
}

/* A scene with no labels was laid out for its page already. Another is squeezed into what the
 * footer leaves. */
static ScopeCamera
aim_for_page (const ScopeScene *scene, ScopeRect area, double footer_height)
{
  const ScopePage *page = scope_scene_get_page (scene);
  gboolean has_labels = FALSE;
  ScopeRect drawn = scope_rect_intersection (area, measure_shapes (scene, &has_labels));
  double height = page->height > 0 ? page->height - 2 * scope_page_get_margin (page) - footer_height
                                   : USUAL_HEIGHT;
  ScopeCamera camera = { .scale = { 1, 1 } };

  if (!scope_rect_is_empty (drawn))
    area = drawn;
  if (has_labels)
    camera.scale =
        (ScopePoint){ fmin (1, scope_page_get_inner_width (page) / scope_rect_width (area)),
                      fmin (1, fmax (height, page->font_size) / scope_rect_height (area)) };

  camera.origin = (ScopePoint){ area.left, area.top };
  camera.size = (ScopePoint){ scope_rect_width (area) * camera.scale.x,
                              scope_rect_height (area) * camera.scale.y };
  return camera;
}

/* The lines of a footer that lie above 0 are the page's title, and go above the drawing. */
static void
add_footer (ScopeScene *flat, const ScopeScene *footer, ScopePoint shift)
{
  for (guint i = 0; i < scope_scene_get_count (footer); i++)
    {
      const ScopeShape *shape = scope_scene_get (footer, i);
      ScopePoint center = scope_rect_center (shape->rect);

      center = (ScopePoint){ center.x + shift.x, center.y < 0 ? center.y : center.y + shift.y };

      if (shape->kind == SCOPE_SHAPE_TEXT)
        {
          copy_text (flat, shape, center, 1);
        }
      else if (shape->kind == SCOPE_SHAPE_RECT)
        {
          scope_scene_add_rect (flat,
                                scope_rect_around (center, scope_rect_width (shape->rect),
                                                   scope_rect_height (shape->rect)),
                                &shape->style);
        }
      else
        {
          const ScopeStep *steps = scope_scene_get_steps (footer, shape);

          for (guint s = 0; s < shape->n_steps; s++)
            scope_scene_step (flat, steps[s].kind, steps[s].point.x + shift.x,
                              steps[s].point.y + shift.y);
          scope_scene_add_path (flat, &shape->style);
        }
    }
}

ScopeScene *
scope_flatten_page (const ScopeScene *scene, ScopeRect area)
{
  const ScopePage *page = scope_scene_get_page (scene);
  const ScopeScene *footer = scope_scene_get_footer (scene);
  ScopeRect legend = scope_rect_union (measure_shapes (footer, NULL), (ScopeRect){ 0 });
  ScopeCamera camera = aim_for_page (scene, area, scope_rect_height (legend));
  ScopeScene *flat = flatten (scene, &camera, FALSE);
  double margin = scope_page_get_margin (page);
  double width = fmax (camera.size.x,
                       page->width > 0 ? page->width - 2 * margin : scope_rect_width (legend));
  double left = (camera.size.x - width) / 2;
  ScopeRect sheet = scope_rect_grow ((ScopeRect){ left, legend.top, left + width,
                                                  camera.size.y + legend.bottom },
                                     margin);

  /* A legend that is too tall for the page shrinks it all, and the sheet must still be as wide. */
  if (page->height > 0 && page->width > 0 && scope_rect_height (sheet) > page->height)
    sheet = scope_rect_around (scope_rect_center (sheet),
                               fmax (scope_rect_width (sheet),
                                     page->width * scope_rect_height (sheet) / page->height),
                               scope_rect_height (sheet));

  add_footer (flat, footer, (ScopePoint){ left - legend.left, camera.size.y });
  scope_scene_finish (flat);
  scope_scene_crop (flat, sheet);
  return flat;
}
