#include "core/euler/scope-initial-layouts.h"

#define N_BISECTIONS 40
#define N_SCATTER_ROUNDS 30

/* The points at which a new place for an ellipse is judged, and the places tried. */
#define N_PROBES 400
#define N_PLACES 60

double
scope_lens_area (double first_radius, double second_radius, double distance)
{
  double radii[] = { first_radius, second_radius };
  double area = 0;

  if (distance >= first_radius + second_radius)
    return 0;
  if (distance <= fabs (first_radius - second_radius))
    return G_PI * pow (MIN (first_radius, second_radius), 2);

  for (guint i = 0; i < 2; i++)
    {
      double cosine = (distance * distance + radii[i] * radii[i] - radii[1 - i] * radii[1 - i]) /
                      (2 * distance * radii[i]);
      double angle = 2 * acos (CLAMP (cosine, -1, 1));

      area += radii[i] * radii[i] * (angle - sin (angle)) / 2;
    }

  return area;
}

static double
get_radius (const ScopeAreaSpec *spec, guint set)
{
  return sqrt (spec->overlaps[set][set] / G_PI);
}

void
scope_initial_layouts_measure (const ScopeAreaSpec *spec, ScopeDistances distances)
{
  for (guint i = 0; i < spec->n_sets; i++)
    for (guint j = 0; j < i; j++)
      {
        double near = fabs (get_radius (spec, i) - get_radius (spec, j));
        double far = get_radius (spec, i) + get_radius (spec, j);

        for (guint step = 0; step < N_BISECTIONS; step++)
          {
            double middle = (near + far) / 2;

            *(scope_lens_area (get_radius (spec, i), get_radius (spec, j), middle) >
                      spec->overlaps[i][j]
                  ? &near
                  : &far) = middle;
          }

        distances[i][j] = distances[j][i] = near;
      }
}

/* Stress by stochastic descent (Zheng, Pawar and Goodman 2019). Sets that share
 * nothing may be further apart than their distance, and nested ones nearer. */
void
scope_initial_layouts_scatter (const ScopeAreaSpec *spec,
                               ScopeDistances distances,
                               GRand *rand,
                               ScopeEllipse *ellipses)
{
  guint n = spec->n_sets;

  for (guint i = 0; i < n; i++)
    {
      double x = g_rand_double_range (rand, -0.6, 0.6);

      ellipses[i] = scope_ellipse_from_area ((ScopePoint){ x,
                                                           g_rand_double_range (rand, -0.6, 0.6) },
                                             spec->overlaps[i][i]);
    }

  for (guint round = 0; round < N_SCATTER_ROUNDS; round++)
    for (guint pair = 0; pair < n * n; pair++)
      {
        ScopeEllipse *a = &ellipses[pair / n];
        ScopeEllipse *b = &ellipses[pair % n];
        gboolean nested = scope_mask_has (spec->holders[pair / n], pair % n) ||
                          scope_mask_has (spec->holders[pair % n], pair / n);
        ScopePoint apart = { b->x - a->x, b->y - a->y };
        double excess;

        if (a == b)
          continue;

        excess = 1 - distances[pair / n][pair % n] * (nested ? 0.7 : 1) /
                         (scope_point_length (apart) + 1e-9);
        if ((nested && excess < 0) || (spec->overlaps[pair / n][pair % n] == 0 && excess > 0))
          continue;

        excess *= 0.5 / (1 + round / 2.0);
        a->x += excess * apart.x;
        a->y += excess * apart.y;
        b->x -= excess * apart.x;
        b->y -= excess * apart.y;
      }
}

typedef struct
{
  ScopePoint point;
  double gain; /* if the ellipse covers it */
} Probe;

/* With an ellipse taken out, each point is in some region of the others. Covering
 * it is good as far as the set is wanted there. Returns the best points first. */
static guint
probe_for (const ScopeAreaSpec *spec,
           const ScopeEllipse *ellipses,
           guint set,
           GRand *rand,
           Probe *probes)
{
  ScopeRect area = scope_rect_grow (scope_ellipses_get_bounds (ellipses, spec->n_sets),
                                    get_radius (spec, set) / 2);
  guint side = (guint) sqrt (N_PROBES);
  ScopePoint phase = { g_rand_double (rand), 0 };
  guint n_good = 0;

  phase.y = g_rand_double (rand);

  for (guint p = 0; p < N_PROBES; p++)
    {
      guint row = p / side;
      ScopePoint point = { area.left + scope_rect_width (area) * (p % side + phase.x) / side,
                           area.top + scope_rect_height (area) * (row + phase.y) / side };
      ScopeMask others = 0;
      double with;
      double without;

      for (guint i = 0; i < spec->n_sets; i++)
        if (i != set && scope_ellipse_contains (&ellipses[i], point))
          others |= scope_mask_bit (i);

      with = scope_area_spec_get_share (spec, others | scope_mask_bit (set));
      without = scope_area_spec_get_share (spec, others);

      if (others == 0)
        probes[p] = (Probe){ point, with > 0 ? 0.3 : -0.5 };
      else
        probes[p] = (Probe){ point, with + without > 0 ? (2 * with - without) / (with + without) +
                                                             (with > 0 ? 0.5 : 0)
                                                       : 0 };

      if (others != 0 && with > 0)
        {
          SCOPE_SWAP (Probe, probes[n_good], probes[p]);
          n_good++;
        }
    }

  return n_good;
}

/* Of the right size, and reaching for two points. */
static ScopeEllipse
span_points (const ScopeAreaSpec *spec,
             guint set,
             ScopePoint from,
             ScopePoint to,
             GRand *rand,
             gboolean circles)
{
  double radius = get_radius (spec, set);
  double wanted = scope_point_distance (from, to) / 2 / radius *
                  g_rand_double_range (rand, 0.9, 1.6);
  double stretch = circles ? 1 : CLAMP (wanted, 1, 2.3);

  return scope_ellipse_from_axes (scope_point_mix (from, to, g_rand_double_range (rand, 0.3, 0.7)),
                                  (ScopeSemiAxes){ radius * stretch, radius / stretch,
                                                   atan2 (to.y - from.y, to.x - from.x) });
}

static void
put_back (const ScopeAreaSpec *spec,
          ScopeEllipse *ellipses,
          guint set,
          GRand *rand,
          gboolean circles)
{
  Probe probes[N_PROBES];
  guint n_good = probe_for (spec, ellipses, set, rand, probes);
  guint n_places = 1 + scope_random_index (rand, N_PLACES);
  double best = -G_MAXDOUBLE;

  for (guint i = 0; i < n_places; i++)
    {
      ScopePoint from = probes[scope_random_index (rand, n_good > 0 ? n_good : N_PROBES)].point;
      ScopePoint to =
          probes[scope_random_index (rand, n_good > 1 && i % 4 != 3 ? n_good : N_PROBES)].point;
      ScopeEllipse place = span_points (spec, set, from, to, rand, circles);
      double gain = 0;

      for (guint p = 0; p < N_PROBES; p++)
        gain += scope_ellipse_contains (&place, probes[p].point) ? probes[p].gain : 0;

      if (gain > best)
        ellipses[set] = place;
      best = MAX (best, gain);
    }
}

void
scope_initial_layouts_disturb (const ScopeAreaSpec *spec,
                               GRand *rand,
                               gboolean circles,
                               ScopeEllipse *ellipses)
{
  guint first = scope_random_index (rand, spec->n_sets);
  guint second = scope_random_index (rand, spec->n_sets);

  put_back (spec, ellipses, first, rand, circles);
  if (g_rand_boolean (rand))
    put_back (spec, ellipses, second, rand, circles);
}
