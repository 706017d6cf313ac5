#include "core/euler/scope-region-outline.h"

/* The pole is sought from so many points of each arc, straight inward. */
#define N_SEEDS_AN_ARC 5
#define N_CLIMBS 100

/* As the region's border runs: forwards on an ellipse that holds it, and backwards on others. */
static void
trace_arc (const ScopeArc *arc,
           const ScopeEllipse *ellipse,
           gboolean forwards,
           double tolerance,
           GArray *points)
{
  double step = sqrt (8 * tolerance / scope_ellipse_get_axes (ellipse).a);
  guint n = (guint) CLAMP (ceil (arc->sweep / MIN (step, 0.3)), 2, 720);

  for (guint i = 0; i <= n; i++)
    {
      ScopePoint point = scope_ellipse_map (
          ellipse, scope_point_at_angle (arc->start + arc->sweep * (forwards ? i : n - i) / n));

      g_array_append_val (points, point);
    }
}

static ScopePoint
get_end (const GArray *points, gboolean last)
{
  return g_array_index (points, ScopePoint, last ? points->len - 1 : 0);
}

/* Each loop goes on with the piece that starts nearest to its end, until its own start is nearest.
 */
static GPtrArray *
join_pieces (GPtrArray *pieces)
{
  GPtrArray *loops = g_ptr_array_new_with_free_func ((GDestroyNotify) g_array_unref);

  while (pieces->len > 0)
    {
      GArray *loop = g_ptr_array_steal_index_fast (pieces, 0);

      for (guint next = 0; next != SCOPE_NONE;)
        {
          double least = scope_point_distance (get_end (loop, TRUE), get_end (loop, FALSE));

          next = SCOPE_NONE;
          for (guint i = 0; i < pieces->len; i++)
            {
              double distance = scope_point_distance (get_end (loop, TRUE),
                                                      get_end (pieces->pdata[i], FALSE));

              next = distance < least ? i : next;
              least = MIN (least, distance);
            }

          if (next != SCOPE_NONE)
            {
              g_autoptr (GArray) piece = g_ptr_array_steal_index_fast (pieces, next);

              g_array_append_vals (loop, &g_array_index (piece, ScopePoint, 1), piece->len - 1);
            }
        }

      g_ptr_array_add (loops, loop);
    }

  return loops;
}

/* The distance to the border, negative outside. */
static double
measure_depth (const ScopeRegionOutline *self, ScopePoint point)
{
  double distance = G_MAXDOUBLE;
  gboolean inside = FALSE;

  for (guint l = 0; l < self->loops->len; l++)
    {
      const GArray *loop = self->loops->pdata[l];
      ScopePoint from = get_end (loop, TRUE);

      for (guint i = 0; i < loop->len; i++)
        {
          ScopePoint to = g_array_index (loop, ScopePoint, i);
          double to_side = scope_point_distance_to_segment (point, from, to);

          distance = MIN (distance, to_side);
          inside ^= scope_point_is_left_of_segment (point, from, to);
          from = to;
        }
    }

  return inside ? distance : -distance;
}

static gboolean
try_pole (ScopeRegionOutline *self, ScopePoint point)
{
  double depth = measure_depth (self, point);

  if (depth <= self->depth)
    return FALSE;

  self->pole = point;
  self->depth = depth;
  return TRUE;
}

static void
seed_from_arc (ScopeRegionOutline *self,
               const ScopeArc *arc,
               const ScopeEllipse *ellipse,
               double inward)
{
  for (guint i = 0; i < N_SEEDS_AN_ARC; i++)
    {
      ScopePoint unit = scope_point_at_angle (arc->start + arc->sweep * (i + 0.5) / N_SEEDS_AN_ARC);
      ScopePoint foot = scope_ellipse_map (ellipse, unit);
      ScopePoint normal = scope_ellipse_get_normal (ellipse, unit);

      /* A point nearer to the arc than the best depth cannot be deeper. */
      for (guint halvings = 0; halvings < 8 && fabs (ldexp (inward, -(int) halvings)) > self->depth;
           halvings++)
        try_pole (self, scope_point_step (foot, normal, ldexp (inward, -(int) halvings)));
    }
}

static void
climb (ScopeRegionOutline *self, double step, double tolerance)
{
  for (guint i = 0; i < N_CLIMBS && step > tolerance; i++)
    {
      gboolean gained = FALSE;

      /* The directions turn, so that some run along any ridge. */
      for (guint d = 0; d < 12; d++)
        gained |= try_pole (self,
                            scope_point_step (self->pole,
                                              scope_point_at_angle (d * G_PI / 6 + i * 0.2), step));
      step *= gained ? 1 : 0.85;
    }
}

ScopeRegionOutline *
scope_region_outline_new (const ScopeArrangement *arrangement,
                          const ScopeEllipse *ellipses,
                          guint region,
                          double tolerance)
{
  const ScopeArc *end = arrangement->arcs + arrangement->n_arcs;
  double radius = sqrt (MAX (arrangement->regions[region].area, 0) / G_PI);
  g_autoptr (GPtrArray) pieces = g_ptr_array_new ();
  ScopeRegionOutline *self = g_new0 (ScopeRegionOutline, 1);

  for (const ScopeArc *arc = arrangement->arcs; arc < end; arc++)
    if (arc->inner == region || arc->outer == region)
      {
        g_ptr_array_add (pieces, g_array_new (FALSE, FALSE, sizeof (ScopePoint)));
        trace_arc (arc, &ellipses[arc->ellipse], arc->inner == region, tolerance,
                   pieces->pdata[pieces->len - 1]);
      }

  self->loops = join_pieces (pieces);
  self->pole = get_end (self->loops->pdata[0], FALSE);

  for (const ScopeArc *arc = arrangement->arcs; arc < end; arc++)
    if (arc->inner == region || arc->outer == region)
      seed_from_arc (self, arc, &ellipses[arc->ellipse], arc->inner == region ? -radius : radius);

  climb (self, radius / 3, MAX (tolerance, radius / 100));
  return self;
}

void
scope_region_outline_free (ScopeRegionOutline *self)
{
  g_ptr_array_unref (self->loops);
  g_free (self);
}
