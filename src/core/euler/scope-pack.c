#include "core/euler/scope-pack.h"

#define PAGE_ASPECT 1.4
#define N_TURNS 36
#define N_APPROACHES 48
#define N_DIRECTIONS 16

static ScopeRect
get_bounds (const ScopeEllipse *ellipses, ScopeMask some, double angle)
{
  ScopeRect bounds = SCOPE_RECT_EMPTY;

  for (; some != 0; some &= some - 1)
    {
      ScopeEllipse turned = ellipses[scope_mask_first (some)];

      scope_ellipse_transform (&turned, angle, 1, (ScopePoint){ 0, 0 });
      bounds = scope_rect_union (bounds, scope_ellipse_get_bounds (&turned));
    }

  return bounds;
}

static void
transform (ScopeEllipse *ellipses, ScopeMask some, double angle, ScopePoint shift)
{
  for (; some != 0; some &= some - 1)
    scope_ellipse_transform (&ellipses[scope_mask_first (some)], angle, 1, shift);
}

/* To the least height, starting from its first two ellipses side by side. */
static void
turn_and_center (ScopeEllipse *ellipses, ScopeMask group)
{
  const ScopeEllipse *first = &ellipses[scope_mask_first (group)];
  const ScopeEllipse *second = scope_mask_count (group) > 1
                                   ? &ellipses[scope_mask_first (group & (group - 1))]
                                   : first;
  double level = -atan2 (second->y - first->y, second->x - first->x);
  double least = G_MAXDOUBLE;
  double best = level;
  ScopePoint center;

  for (guint i = 0; i < N_TURNS; i++)
    {
      double angle = level + G_PI * ((i + N_TURNS / 2) % N_TURNS / (double) N_TURNS - 0.5);
      double height = scope_rect_height (get_bounds (ellipses, group, angle));

      if (height < 0.995 * least)
        {
          least = height;
          best = angle;
        }
    }

  center = scope_rect_center (get_bounds (ellipses, group, best));
  transform (ellipses, group, best, (ScopePoint){ -center.x, -center.y });
}

static double
get_extent (const ScopeEllipse *ellipse, ScopePoint direction)
{
  return scope_point_dot (scope_ellipse_get_center (ellipse), direction) +
         scope_point_length (scope_ellipse_apply (ellipse, direction));
}

/* How far an ellipse must go along the way to be clear of another for good. */
static double
measure_escape (const ScopeEllipse *moving, const ScopeEllipse *fixed, ScopePoint way, double gap)
{
  double least = G_MAXDOUBLE;

  for (guint d = 1; d < N_DIRECTIONS; d++)
    {
      ScopePoint turn = scope_point_at_angle (G_PI * (d / (double) N_DIRECTIONS - 0.5));
      ScopePoint across = { way.x * turn.x - way.y * turn.y, way.x * turn.y + way.y * turn.x };
      double depth = get_extent (fixed, across) +
                     get_extent (moving, (ScopePoint){ -across.x, -across.y }) + gap;

      least = fmin (least, depth / turn.x);
    }

  return least;
}

static void
place_group (ScopeEllipse *ellipses, ScopeMask group, ScopeMask placed, double gap)
{
  ScopeRect page = get_bounds (ellipses, placed, 0);
  ScopeRect own = get_bounds (ellipses, group, 0);
  double least = G_MAXDOUBLE;
  ScopePoint best = { 0, 0 };

  transform (ellipses, group, 0, scope_rect_center (page));

  for (guint i = 0; i < N_APPROACHES; i++)
    {
      ScopePoint way = scope_point_at_angle (2 * G_PI * i / N_APPROACHES);
      double distance = 0;
      ScopeRect both;
      double size;

      for (ScopeMask a = group; a != 0; a &= a - 1)
        for (ScopeMask b = placed; b != 0; b &= b - 1)
          distance = fmax (distance, measure_escape (&ellipses[scope_mask_first (a)],
                                                     &ellipses[scope_mask_first (b)], way, gap));

      way = (ScopePoint){ distance * way.x, distance * way.y };
      both = scope_rect_union (
          page, scope_rect_around ((ScopePoint){ scope_rect_center (page).x + way.x,
                                                 scope_rect_center (page).y + way.y },
                                   scope_rect_width (own), scope_rect_height (own)));
      size = MAX (scope_rect_width (both), PAGE_ASPECT * scope_rect_height (both)) +
             scope_rect_height (both) + distance / 10;

      if (size < least - 1e-9)
        {
          least = size;
          best = way;
        }
    }

  transform (ellipses, group, 0, best);
}

void
scope_pack_groups (ScopeEllipse *ellipses, const ScopeMask *groups, guint n_groups, double gap)
{
  ScopeMask placed = 0;

  for (guint g = 0; g < n_groups; g++)
    {
      turn_and_center (ellipses, groups[g]);
      if (placed != 0)
        place_group (ellipses, groups[g], placed, gap);
      placed |= groups[g];
    }
}
