/* Along the first outline, the second's implicit function is a sum of waves in t
 * and 2t, and so a quartic in tan (t / 2). Its roots are bracketed by its extrema
 * and refined by Newton's method (Yuksel 2022). They come in pairs whatever the
 * rounding, which a closed formula does not promise. */

#include "core/euler/scope-crossings.h"

/* An outline that dips no further into another only touches it. */
#define TOUCHING 1e-11
#define MOST_STEPS 60

/* mean + once · (cos t, sin t) + twice · (cos 2t, sin 2t) */
typedef struct
{
  double mean;
  ScopePoint once;
  ScopePoint twice;
} Waves;

/* x⁴ + c[3] x³ + c[2] x² + c[1] x + c[0] */
typedef struct
{
  double c[4];
} Quartic;

static Waves
make_waves (const ScopeEllipse *first, const ScopeEllipse *second)
{
  ScopeEllipse shape = { { 0, 0, second->xx, second->yy, second->xy } };
  ScopePoint d = scope_ellipse_unmap (second, scope_ellipse_get_center (first));
  ScopePoint u = scope_ellipse_unmap (&shape, (ScopePoint){ first->xx, first->xy });
  ScopePoint v = scope_ellipse_unmap (&shape, (ScopePoint){ first->xy, first->yy });

  return (Waves){
    .mean = scope_point_dot (d, d) + (scope_point_dot (u, u) + scope_point_dot (v, v)) / 2 - 1,
    .once = { 2 * scope_point_dot (d, u), 2 * scope_point_dot (d, v) },
    .twice = { (scope_point_dot (u, u) - scope_point_dot (v, v)) / 2, scope_point_dot (u, v) },
  };
}

/* Multiplies two points as complex numbers. */
static inline ScopePoint
multiply (ScopePoint a, ScopePoint b)
{
  return (ScopePoint){ a.x * b.x - a.y * b.y, a.x * b.y + a.y * b.x };
}

/* The direction from which t is measured, chosen so that the waves are far from
 * zero opposite it, where the tangent is infinite. That keeps the roots small. */
static ScopePoint
choose_start (const Waves *waves)
{
  static const ScopePoint directions[] = {
    { 1, 0 }, { G_SQRT2 / 2, G_SQRT2 / 2 }, { 0, 1 }, { -G_SQRT2 / 2, G_SQRT2 / 2 }
  };
  ScopePoint best = directions[0];
  double largest = 0;

  for (guint i = 0; i < G_N_ELEMENTS (directions); i++)
    {
      double even = waves->mean +
                    scope_point_dot (waves->twice, multiply (directions[i], directions[i]));
      double odd = scope_point_dot (waves->once, directions[i]);
      double sign = even * odd > 0 ? -1 : 1;

      if (fabs (even) + fabs (odd) > largest)
        {
          largest = fabs (even) + fabs (odd);
          best = (ScopePoint){ sign * directions[i].x, sign * directions[i].y };
        }
    }

  return best;
}

static inline double
evaluate (const Quartic *q, double x)
{
  return (((x + q->c[3]) * x + q->c[2]) * x + q->c[1]) * x + q->c[0];
}

/* The roots of the derivative, rising (Viète and Cardano). Returns 1 or 3. */
static guint
find_extrema (const Quartic *quartic, double extrema[3])
{
  double shift = quartic->c[3] / 4;
  double p = shift * shift - quartic->c[2] / 6;
  double q = shift * shift * shift - shift * quartic->c[2] / 4 + quartic->c[1] / 8;
  double root;

  if (q * q < p * p * p)
    {
      double radius = sqrt (p);
      double cosine = cos (acos (CLAMP (q / (p * radius), -1, 1)) / 3);
      double sine = sqrt (3 * (1 - cosine * cosine));

      extrema[0] = -2 * radius * cosine - shift;
      extrema[1] = radius * (cosine - sine) - shift;
      extrema[2] = radius * (cosine + sine) - shift;
      return 3;
    }

  root = -copysign (cbrt (fabs (q) + sqrt (q * q - p * p * p)), q);
  extrema[0] = root + (root != 0 ? p / root : 0) - shift;
  return 1;
}

/* Between a point where the quartic is negative and one where it is not. */
static double
find_root (const Quartic *q, double negative, double positive)
{
  double curvature = (6 * negative + 3 * q->c[3]) * negative + q->c[2];
  double reach = sqrt (-evaluate (q, negative) / MAX (curvature, 0.5));
  double x = negative + copysign (MIN (reach, fabs (positive - negative) / 2), positive - negative);

  for (guint i = 0; i < MOST_STEPS; i++)
    {
      double value = evaluate (q, x);
      double step = value / (((4 * x + 3 * q->c[3]) * x + 2 * q->c[2]) * x + q->c[1]);

      if (fabs (step) < 1e-10)
        return x - step;

      *(value < 0 ? &negative : &positive) = x;
      x -= step;
      if (!((x - negative) * (x - positive) < 0))
        x = (negative + positive) / 2;
    }

  return x;
}

static guint
find_roots (const Quartic *quartic, double depth, double roots[4])
{
  double bound = 2 + fabs (quartic->c[0]) + fabs (quartic->c[1]) + fabs (quartic->c[2]) +
                 fabs (quartic->c[3]);
  double stops[5] = { -bound };
  guint n_stops = find_extrema (quartic, stops + 1) + 2;
  double last_stop = -bound;
  gboolean below = FALSE;
  guint n_roots = 0;

  stops[n_stops - 1] = bound;

  for (guint i = 1; i < n_stops; i++)
    {
      double value = i + 1 < n_stops ? evaluate (quartic, stops[i]) : G_MAXDOUBLE;

      if (fabs (value) < depth)
        continue;

      if ((value < 0) != below)
        roots[n_roots++] = below ? find_root (quartic, last_stop, stops[i])
                                 : find_root (quartic, stops[i], last_stop);
      below = value < 0;
      last_stop = stops[i];
    }

  return n_roots;
}

ScopeCrossings
scope_crossings_find (const ScopeEllipse *first, const ScopeEllipse *second)
{
  Waves waves = make_waves (first, second);
  double swing = scope_point_length (waves.once) + scope_point_length (waves.twice);
  ScopeCrossings crossings = { .inside = waves.mean < TOUCHING };
  ScopePoint start;
  ScopePoint back;
  Quartic quartic;
  double roots[4];
  double lead;

  if (fabs (waves.mean) + TOUCHING >= swing)
    return crossings;

  start = choose_start (&waves);
  back = (ScopePoint){ start.x, -start.y };
  waves.once = multiply (waves.once, back);
  waves.twice = multiply (waves.twice, multiply (back, back));

  lead = waves.mean - waves.once.x + waves.twice.x;
  quartic = (Quartic){ {
      (waves.mean + waves.once.x + waves.twice.x) / lead,
      (2 * waves.once.y + 4 * waves.twice.y) / lead,
      (2 * waves.mean - 6 * waves.twice.x) / lead,
      (2 * waves.once.y - 4 * waves.twice.y) / lead,
  } };

  crossings.inside = lead < 0;
  crossings.n = find_roots (&quartic, TOUCHING / fabs (lead), roots);

  for (guint i = 0; i < crossings.n; i++)
    {
      double x = roots[(i + (lead < 0)) % crossings.n];

      crossings.units[i] = multiply (start, (ScopePoint){ (1 - x * x) / (1 + x * x),
                                                          2 * x / (1 + x * x) });
    }

  return crossings;
}
