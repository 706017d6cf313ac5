/* Hit testing, with all distances in the camera's pixels. */

#include "figure/scene/scope-scene.h"

/* 0 inside a closed path. */
static double
distance_to_path (const ScopeStep *steps,
                  guint n_steps,
                  const ScopeCamera *camera,
                  ScopePoint pixel,
                  double reach)
{
  ScopePoint start = { 0, 0 };
  ScopePoint from = start;
  double distance = G_MAXDOUBLE;
  gboolean inside = FALSE;

  for (guint i = 0; i < n_steps; i++)
    {
      ScopePoint to = steps[i].kind == SCOPE_STEP_CLOSE
                          ? start
                          : scope_camera_to_screen (camera, steps[i].point);

      if (steps[i].kind == SCOPE_STEP_MOVE)
        {
          start = to;
        }
      else if (pixel.y + reach >= MIN (from.y, to.y) && pixel.y - reach <= MAX (from.y, to.y))
        {
          distance = fmin (distance, scope_point_distance_to_segment (pixel, from, to));
          inside ^= scope_point_is_left_of_segment (pixel, from, to);
        }

      from = to;
    }

  return inside && steps[n_steps - 1].kind == SCOPE_STEP_CLOSE ? 0 : distance;
}

/* Good near the outline, which is all that matters here. */
static double
distance_to_outline (const ScopeEllipse *ellipse, ScopePoint point)
{
  ScopePoint within = scope_ellipse_unmap (ellipse, point);
  ScopePoint unit = scope_point_at_angle (atan2 (within.y, within.x));

  return fabs (scope_point_dot (scope_point_step (point, scope_ellipse_map (ellipse, unit), -1),
                                scope_ellipse_get_normal (ellipse, unit)));
}

static double
distance_to_shape (const ScopeScene *scene,
                   const ScopeShape *shape,
                   const ScopeCamera *camera,
                   ScopePoint pixel,
                   double reach)
{
  ScopeRect rect = scope_camera_rect_to_screen (camera, shape->rect);

  if (shape->kind == SCOPE_SHAPE_ELLIPSE)
    return camera->scale.y *
           fmax (0, distance_to_outline (&shape->ellipse, scope_camera_to_scene (camera, pixel)) -
                        shape->style.line_width);
  if (shape->kind == SCOPE_SHAPE_PATH)
    return distance_to_path (scope_scene_get_steps (scene, shape), shape->n_steps, camera, pixel,
                             reach);
  return scope_point_distance (pixel, (ScopePoint){ CLAMP (pixel.x, rect.left, rect.right),
                                                    CLAMP (pixel.y, rect.top, rect.bottom) });
}

guint
scope_scene_pick (const ScopeScene *self,
                  const ScopeCamera *camera,
                  ScopePoint pixel,
                  double reach_px)
{
  ScopeRect area = scope_rect_around (scope_camera_to_scene (camera, pixel),
                                      2 * reach_px / camera->scale.x,
                                      2 * reach_px / camera->scale.y);
  g_autoptr (GArray) near = scope_scene_query (self, area);
  double least = G_MAXDOUBLE;
  guint best = 0;

  for (guint i = 0; i < near->len; i++)
    {
      guint index = g_array_index (near, guint, i);
      const ScopeShape *shape = scope_scene_get (self, index);
      double distance = shape->style.id != 0
                            ? distance_to_shape (self, shape, camera, pixel, reach_px)
                            : G_MAXDOUBLE;

      if (distance > reach_px)
        continue;

      /* Where lines are everywhere, any box within reach comes before them. */
      distance += (shape->style.flags & SCOPE_SHAPE_LINK) != 0 ? reach_px : 0;
      if (distance <= least)
        {
          least = distance;
          best = index;
        }
    }

  return least < G_MAXDOUBLE ? scope_scene_get (self, best)->style.id : 0;
}

static gboolean
is_stop (const ScopeShape *shape)
{
  return shape->style.id != 0 && (shape->style.flags & SCOPE_SHAPE_LINK) == 0;
}

guint
scope_scene_find_neighbor (const ScopeScene *self, guint id, ScopePoint way)
{
  ScopePoint from = scope_rect_center (scope_scene_find_bounds (self, id));
  double least = INFINITY;
  guint nearest = 0;

  for (guint i = 0; i < scope_scene_get_count (self); i++)
    {
      const ScopeShape *shape = scope_scene_get (self, i);
      ScopePoint to = scope_rect_center (shape->rect);
      double ahead = (to.x - from.x) * way.x + (to.y - from.y) * way.y;
      double aside = fabs ((to.x - from.x) * way.y - (to.y - from.y) * way.x);
      double cost = ahead + (way.x != 0 ? 8 : 1) * aside;

      if (is_stop (shape) && shape->style.id != id && ahead > 1 && cost < least)
        {
          least = cost;
          nearest = shape->style.id;
        }
    }

  return nearest;
}

guint
scope_scene_find_next (const ScopeScene *self, guint id, gboolean backwards)
{
  guint least = G_MAXUINT;
  guint next = id;

  for (guint i = 0; i < scope_scene_get_count (self); i++)
    {
      const ScopeShape *shape = scope_scene_get (self, i);
      guint steps = backwards ? id - shape->style.id : shape->style.id - id; /* wraps round */

      if (is_stop (shape) && steps != 0 && steps < least)
        {
          least = steps;
          next = shape->style.id;
        }
    }

  return next;
}
