#include "figure/diagram/scope-labeller.h"

#define N_ANGLES 72
#define N_POINTING_ANGLES 32
#define N_NEARBY_PLACES 24
#define CLEARANCE 0.8
#define LABEL_GAP 2.5
#define NAME_GAP 10
#define OUTLINE_GAP 3.5
#define SHORTEST_LEADER 9
#define MOST_STEPS 60

/* An outline nearer than this to a label or to a leader's end could be taken for its own. */
#define DOUBTFUL_DISTANCE 14.0

/* Costs, in points of leader line. */
#define COST_OF_DOUBT 70
#define COST_OF_CROWDING 30
#define COST_OF_INSIDE 12
#define COST_OF_EACH_HOLDER 8
#define COST_OF_LEADER 30
#define COST_OF_CROSSED_LEADER 120
#define COST_OF_CROSSED_LABEL 2000
#define COST_OF_WIDENING 0.12

struct _ScopeLabeller
{
  const ScopeCurve *curves;
  guint n_curves;
  ScopeRect diagram;
  ScopeRect frame;
  GArray *spots;
  ScopeRect border;
};

static const ScopeSpot nowhere = { .cost = INFINITY };

ScopeLabeller *
scope_labeller_new (const ScopeCurve *curves, guint n_curves, ScopeRect frame, ScopeRect border)
{
  ScopeLabeller *self = g_new (ScopeLabeller, 1);

  *self = (ScopeLabeller){ curves,
                           n_curves,
                           scope_curves_get_bounds (curves, n_curves),
                           frame,
                           g_array_new (FALSE, FALSE, sizeof (ScopeSpot)),
                           border };
  return self;
}

void
scope_labeller_free (ScopeLabeller *self)
{
  g_array_unref (self->spots);
  g_free (self);
}

void
scope_labeller_take (ScopeLabeller *self, const ScopeSpot *spot)
{
  g_array_append_vals (self->spots, spot, 1);
}

gboolean
scope_labeller_is_apart (const ScopeLabeller *self, ScopeRect rect)
{
  for (guint i = 0; i < self->spots->len; i++)
    if (scope_rect_overlaps (rect, g_array_index (self->spots, ScopeSpot, i).rect))
      return FALSE;
  return TRUE;
}

gboolean
scope_spot_is_clear (const ScopeSpot *spot)
{
  return spot->cost < COST_OF_CROSSED_LABEL;
}

static gboolean
segments_cross (ScopePoint a, ScopePoint b, ScopePoint c, ScopePoint d)
{
  return scope_point_turn (a, b, c) * scope_point_turn (a, b, d) < 0 &&
         scope_point_turn (c, d, a) * scope_point_turn (c, d, b) < 0;
}

static gboolean
leader_touches (const ScopeSpot *spot, ScopeRect rect)
{
  return spot->has_leader &&
         (scope_rect_overlaps (rect, scope_rect_around (spot->target, 0, 0)) ||
          segments_cross (spot->source, spot->target, (ScopePoint){ rect.left, rect.top },
                          (ScopePoint){ rect.right, rect.bottom }) ||
          segments_cross (spot->source, spot->target, (ScopePoint){ rect.left, rect.bottom },
                          (ScopePoint){ rect.right, rect.top }));
}

/* Whether a label can stand there, a gap away from others, and if so in which curves. */
static gboolean
is_free (const ScopeLabeller *self, ScopeRect rect, double gap, ScopeMask *holders)
{
  *holders = 0;
  if (!scope_rect_is_within (rect, self->frame) ||
      (scope_rect_overlaps (scope_rect_grow (rect, LABEL_GAP), self->border) &&
       !scope_rect_is_within (scope_rect_grow (rect, LABEL_GAP), self->border)))
    return FALSE;

  for (guint i = 0; i < self->spots->len; i++)
    {
      const ScopeSpot *spot = &g_array_index (self->spots, ScopeSpot, i);

      if (scope_rect_overlaps (scope_rect_grow (rect, gap), spot->rect) ||
          leader_touches (spot, scope_rect_grow (rect, CLEARANCE)))
        return FALSE;
    }

  for (guint e = 0; e < self->n_curves; e++)
    {
      ScopeSide side = scope_curve_classify_rect (&self->curves[e],
                                                  scope_rect_grow (rect, CLEARANCE));

      if (side == SCOPE_ACROSS)
        return FALSE;
      *holders |= side == SCOPE_INSIDE ? scope_mask_bit (e) : 0;
    }

  return TRUE;
}

gboolean
scope_labeller_is_outside (const ScopeLabeller *self, ScopeRect rect)
{
  ScopeMask holders;

  return is_free (self, rect, LABEL_GAP, &holders) && holders == 0;
}

/* From 0, if no other outline is near the rectangle, to 1. */
static double
rate_doubt (const ScopeLabeller *self, guint own, ScopeRect rect)
{
  guint level = 0;

  for (guint e = 0; e < self->n_curves; e++)
    while (e != own && level < 4 &&
           scope_curve_classify_rect (&self->curves[e],
                                      scope_rect_grow (rect, DOUBTFUL_DISTANCE * (4 - level) /
                                                                 4)) == SCOPE_ACROSS)
      level++;

  return level * level / 16.0;
}

/* Two names one under the other read as one. */
static double
rate_crowding (const ScopeLabeller *self, ScopeRect rect)
{
  for (guint i = 0; i < self->spots->len; i++)
    {
      const ScopeSpot *other = &g_array_index (self->spots, ScopeSpot, i);

      if (other->is_name && scope_rect_overlaps (scope_rect_grow (rect, NAME_GAP), other->rect))
        return COST_OF_CROWDING;
    }

  return 0;
}

/* A figure is better for being compact, and for being no wider than a page. */
static double
rate_overhang (const ScopeLabeller *self, ScopeRect rect)
{
  ScopeRect both = scope_rect_union (self->diagram, rect);

  return COST_OF_WIDENING * (scope_rect_width (both) - scope_rect_width (self->diagram) +
                             scope_rect_height (both) - scope_rect_height (self->diagram));
}

/* The rectangle that lies just beyond a point, seen along a direction. */
static ScopeRect
place_beyond (ScopePoint point, ScopePoint direction, ScopePoint size)
{
  ScopePoint lean = { CLAMP (3 * direction.x, -1, 1) * size.x / 2,
                      CLAMP (3 * direction.y, -1, 1) * size.y / 2 };

  return scope_rect_around (scope_point_step (point, lean, 1), size.x, size.y);
}

ScopeSpot
scope_labeller_try_near (const ScopeLabeller *self,
                         ScopePoint center,
                         double reach,
                         ScopePoint size)
{
  ScopeMask wanted = 0;

  for (guint c = 0; c < self->n_curves; c++)
    if (scope_curve_classify_rect (&self->curves[c], scope_rect_around (center, 0, 0)) ==
        SCOPE_INSIDE)
      wanted |= scope_mask_bit (c);

  /* The places lie on a sunflower's spiral, which covers a disc evenly from its middle out. */
  for (guint i = 0; i <= N_NEARBY_PLACES; i++)
    {
      ScopePoint place = scope_point_step (center, scope_point_at_angle (2.4 * i),
                                           reach * sqrt (i / (double) N_NEARBY_PLACES));
      ScopeSpot spot = { scope_rect_around (place, size.x, size.y) };
      ScopeMask holders;

      if (is_free (self, spot.rect, 0, &holders) && holders == wanted)
        return spot;
    }

  return nowhere;
}

static double
rate_leader (const ScopeLabeller *self, const ScopeSpot *spot)
{
  double cost = COST_OF_LEADER + scope_point_distance (spot->source, spot->target);

  for (guint i = 0; i < self->spots->len; i++)
    {
      const ScopeSpot *other = &g_array_index (self->spots, ScopeSpot, i);

      if (leader_touches (spot, scope_rect_grow (other->rect, CLEARANCE)))
        cost += COST_OF_CROSSED_LABEL;
      if (other->has_leader &&
          segments_cross (spot->source, spot->target, other->source, other->target))
        cost += COST_OF_CROSSED_LEADER;
    }

  return cost;
}

/* Keeps the first free place along a ray, if it beats the best. */
static void
lead_out (const ScopeLabeller *self,
          ScopePoint target,
          ScopePoint direction,
          ScopePoint size,
          double surcharge,
          ScopeSpot *best)
{
  double length = SHORTEST_LEADER;

  for (guint i = 0; i < MOST_STEPS && surcharge + COST_OF_LEADER + length < best->cost; i++)
    {
      ScopePoint source = scope_point_step (target, direction, length);
      ScopeSpot spot = { place_beyond (scope_point_step (source, direction, 1.5), direction, size),
                         0, TRUE, target, source };
      ScopeMask holders;

      if (!scope_rect_overlaps (self->frame, spot.rect))
        return;

      if (is_free (self, scope_rect_grow (spot.rect, 1.5), LABEL_GAP, &holders) && holders == 0)
        {
          spot.cost = surcharge + rate_leader (self, &spot) + rate_overhang (self, spot.rect);
          if (spot.cost < best->cost)
            *best = spot;
          return;
        }

      length += 5 + length / 8;
    }
}

/* Slides the label away from the outline until it is clear of it. */
static void
try_against (const ScopeLabeller *self,
             guint curve,
             double fraction,
             gboolean inside,
             ScopePoint size,
             ScopeSpot *best)
{
  ScopePoint outward;
  ScopePoint foot = scope_curve_locate (&self->curves[curve], fraction, &outward);
  ScopePoint normal = scope_point_step ((ScopePoint){ 0, 0 }, outward, inside ? -1 : 1);

  for (guint slide = 0; slide < 5; slide++)
    {
      ScopeSpot spot = { place_beyond (scope_point_step (foot, normal, OUTLINE_GAP + 3 * slide),
                                       normal, size) };
      ScopeMask holders;

      if (scope_curve_classify_rect (&self->curves[curve],
                                     scope_rect_grow (spot.rect, OUTLINE_GAP / 2)) == SCOPE_ACROSS)
        continue;
      if (!is_free (self, spot.rect, LABEL_GAP, &holders) ||
          (inside ? !scope_mask_has (holders, curve) : holders != 0))
        return;

      spot.cost = slide + COST_OF_DOUBT * rate_doubt (self, curve, spot.rect) +
                  rate_overhang (self, spot.rect) + rate_crowding (self, spot.rect);
      spot.cost += inside ? COST_OF_INSIDE + COST_OF_EACH_HOLDER * scope_mask_count (holders) : 0;

      /* Readers look above a shape for its name first. */
      spot.cost += 2 * (1 + outward.y);
      if (spot.cost < best->cost)
        *best = spot;
      return;
    }
}

ScopeSpot
scope_labeller_try_outline (const ScopeLabeller *self, guint curve, ScopePoint size)
{
  ScopeSpot best = nowhere;

  for (guint i = 0; i < 2 * N_ANGLES; i++)
    try_against (self, curve, i % N_ANGLES / (double) N_ANGLES, i >= N_ANGLES, size, &best);

  for (guint i = 0; i < N_ANGLES && best.cost > COST_OF_LEADER + SHORTEST_LEADER; i++)
    {
      ScopePoint normal;
      ScopePoint target = scope_curve_locate (&self->curves[curve], i / (double) N_ANGLES, &normal);
      ScopePoint outward = scope_point_step (target, scope_rect_center (self->diagram), -1);
      double surcharge = COST_OF_DOUBT *
                         pow (rate_doubt (self, curve, scope_rect_around (target, 0, 0)), 2);

      lead_out (self, target, normal, size, surcharge, &best);
      lead_out (self, target, scope_point_at_angle (atan2 (outward.y, outward.x)), size, surcharge,
                &best);
    }

  best.is_name = TRUE;
  return best;
}

ScopeSpot
scope_labeller_try_pointing (const ScopeLabeller *self, ScopePoint target, ScopePoint size)
{
  ScopeSpot best = { .cost = COST_OF_CROSSED_LABEL };

  for (guint i = 0; i < N_POINTING_ANGLES; i++)
    lead_out (self, target, scope_point_at_angle (2 * G_PI * i / N_POINTING_ANGLES), size, 0,
              &best);
  return best.has_leader ? best : nowhere;
}
