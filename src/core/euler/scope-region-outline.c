#include "core/euler/scope-region-outline.h"

#include "core/euler/scope-curve.h"

/* The pole is sought from so many points of each piece of the border, straight inward. */
#define N_SEEDS_A_PIECE 5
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

/* Adds a point and the inward unit normal there for each seed. Returns the area that the piece adds
 * to its region's. */
static double
sow_seeds (const GArray *piece, GArray *seeds)
{
  const ScopePoint *points = (gconstpointer) piece->data;
  double area = 0;

  for (guint i = 0; i < N_SEEDS_A_PIECE; i++)
    {
      double place = (piece->len - 1) * (i + 0.5) / N_SEEDS_A_PIECE;
      guint side = (guint) place;
      double length = MAX (scope_point_distance (points[side], points[side + 1]), G_MINDOUBLE);
      const ScopePoint seed[] = { scope_point_mix (points[side], points[side + 1], place - side),
                                  { (points[side].y - points[side + 1].y) / length,
                                    (points[side + 1].x - points[side].x) / length } };

      g_array_append_vals (seeds, seed, G_N_ELEMENTS (seed));
    }

  for (guint i = 0; i + 1 < piece->len; i++)
    area += (points[i].x * points[i + 1].y - points[i + 1].x * points[i].y) / 2;
  return area;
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

/* Takes the pieces out of their array. */
static ScopeRegionOutline *
outline_pieces (GPtrArray *pieces, double tolerance)
{
  g_autoptr (GArray) seeds = g_array_new (FALSE, FALSE, sizeof (ScopePoint));
  ScopeRegionOutline *self = g_new0 (ScopeRegionOutline, 1);
  double area = 0;
  double radius;

  for (guint i = 0; i < pieces->len; i++)
    area += sow_seeds (pieces->pdata[i], seeds);
  radius = sqrt (fabs (area) / G_PI);

  self->loops = join_pieces (pieces);
  self->pole = get_end (self->loops->pdata[0], FALSE);

  /* A point nearer to the border than the best depth cannot be deeper. */
  for (guint i = 0; i < seeds->len; i += 2)
    for (int halvings = 0; halvings < 8 && ldexp (radius, -halvings) > self->depth; halvings++)
      try_pole (self, scope_point_step (g_array_index (seeds, ScopePoint, i),
                                        g_array_index (seeds, ScopePoint, i + 1),
                                        ldexp (radius, -halvings)));

  climb (self, radius / 3, MAX (tolerance, radius / 100));
  return self;
}

ScopeRegionOutline *
scope_region_outline_new (const ScopeArrangement *arrangement,
                          const ScopeEllipse *ellipses,
                          guint region,
                          double tolerance)
{
  g_autoptr (GPtrArray) pieces = g_ptr_array_new ();

  for (const ScopeArc *arc = arrangement->arcs; arc < arrangement->arcs + arrangement->n_arcs;
       arc++)
    if (arc->inner == region || arc->outer == region)
      {
        g_ptr_array_add (pieces, g_array_new (FALSE, FALSE, sizeof (ScopePoint)));
        trace_arc (arc, &ellipses[arc->ellipse], arc->inner == region, tolerance,
                   pieces->pdata[pieces->len - 1]);
      }

  return outline_pieces (pieces, tolerance);
}

/* Where a side of a polygon crosses another polygon. */
typedef struct
{
  double fraction;
  guint polygon;
} Crossing;

static int
compare_crossings (gconstpointer a, gconstpointer b)
{
  return SCOPE_COMPARE (((const Crossing *) a)->fraction, ((const Crossing *) b)->fraction);
}

static GArray *
find_crossings (GArray *const *polygons,
                guint n_polygons,
                guint own,
                ScopePoint from,
                ScopePoint to)
{
  GArray *crossings = g_array_new (FALSE, FALSE, sizeof (Crossing));

  for (guint p = 0; p < n_polygons; p++)
    for (guint i = 0, before = polygons[p]->len - 1; p != own && i < polygons[p]->len; before = i++)
      {
        ScopePoint a = g_array_index (polygons[p], ScopePoint, before);
        ScopePoint b = g_array_index (polygons[p], ScopePoint, i);

        if ((scope_point_turn (from, to, a) > 0) != (scope_point_turn (from, to, b) > 0) &&
            (scope_point_turn (a, b, from) > 0) != (scope_point_turn (a, b, to) > 0))
          g_array_append_vals (crossings,
                               &(Crossing){ scope_point_turn (a, b, from) /
                                                (scope_point_turn (a, b, from) -
                                                 scope_point_turn (a, b, to)),
                                            p },
                               1);
      }

  g_array_sort (crossings, compare_crossings);
  return crossings;
}

/* A piece of a polygon borders two regions: forwards the one inside, and backwards the other. */
static void
take_piece (GPtrArray *const *borders, GArray *piece, ScopeMask holders, guint polygon)
{
  GArray *backwards = g_array_sized_new (FALSE, FALSE, sizeof (ScopePoint), piece->len);

  for (guint i = piece->len; i-- > 0;)
    g_array_append_val (backwards, g_array_index (piece, ScopePoint, i));
  g_ptr_array_add (borders[holders | scope_mask_bit (polygon)], piece);
  g_ptr_array_add (borders[holders], backwards);
}

static GArray *
begin_piece (ScopePoint start)
{
  return g_array_append_vals (g_array_new (FALSE, FALSE, sizeof start), &start, 1);
}

static void
cut_polygon (GArray *const *polygons, guint n_polygons, guint own, GPtrArray *const *borders)
{
  const GArray *corners = polygons[own];
  ScopePoint from = get_end (corners, TRUE);
  GArray *piece = begin_piece (from);
  ScopeMask holders = 0;

  for (guint p = 0; p < n_polygons; p++)
    holders |= p != own && scope_polygon_contains (polygons[p], from) ? scope_mask_bit (p) : 0;

  for (guint i = 0; i < corners->len; i++)
    {
      ScopePoint to = g_array_index (corners, ScopePoint, i);
      g_autoptr (GArray) crossings = find_crossings (polygons, n_polygons, own, from, to);

      for (guint c = 0; c < crossings->len; c++)
        {
          ScopePoint cut = scope_point_mix (from, to,
                                            g_array_index (crossings, Crossing, c).fraction);

          take_piece (borders, g_array_append_val (piece, cut), holders, own);
          piece = begin_piece (cut);
          holders ^= scope_mask_bit (g_array_index (crossings, Crossing, c).polygon);
        }

      g_array_append_val (piece, to);
      from = to;
    }

  take_piece (borders, piece, holders, own);
}

ScopeRegionOutline **
scope_region_outlines_of_polygons (GArray *const *polygons, guint n_polygons, double tolerance)
{
  guint n_regions = 1U << n_polygons;
  g_autofree GPtrArray **borders = g_new0 (GPtrArray *, n_regions);
  ScopeRegionOutline **outlines = g_new0 (ScopeRegionOutline *, n_regions);

  for (guint r = 0; r < n_regions; r++)
    borders[r] = g_ptr_array_new_with_free_func ((GDestroyNotify) g_array_unref);
  for (guint p = 0; p < n_polygons; p++)
    cut_polygon (polygons, n_polygons, p, borders);

  for (guint r = 0; r < n_regions; r++)
    {
      if (r > 0 && borders[r]->len > 0)
        outlines[r] = outline_pieces (borders[r], tolerance);
      g_ptr_array_unref (borders[r]);
    }

  return outlines;
}

void
scope_region_outline_free (ScopeRegionOutline *self)
{
  g_ptr_array_unref (self->loops);
  g_free (self);
}
