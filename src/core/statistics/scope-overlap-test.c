/* The sets are drawn one after another, and the number of elements common to all so far is a chain
 * whose steps are hypergeometric. The test sums over the paths of that chain, in logarithms.
 *
 * Nearly all of that sum lies close to one path, the likeliest of those that end at the observed
 * overlap. So each step keeps only a window around it, outside which the terms are under 1e-17 of
 * the sum. Where the terms form a wide bell, every few of them add up to the same as all do, to
 * within rounding, and only those are kept.
 *
 * A term is a factor for the count before the step, times a factor for how many of those the step
 * loses. Both are log-concave, and are tilted by opposite slopes so that each peaks on the path.
 * They then fit in plain doubles, and a term costs one multiplication. */

#include "core/statistics/scope-overlap-test.h"

#include <math.h>
#include <stdlib.h>

#include "core/util/scope-util.h"

/* A window reaches so many standard deviations to each side, and so many counts more. */
#define REACH_IN_DEVIATIONS 9
#define REACH_IN_COUNTS 16

#define LEAST_TERMS_A_DEVIATION 1.5
#define N_BISECTIONS 64
#define CORE_TOLERANCE 0.01
#define NEGLIGIBLE 1e-17

/* A factor under this share of its peak is taken for 0. That leaves a wide margin for a path that
 * is not quite the likeliest, and keeps products clear of the slow subnormal numbers. */
#define FAINTEST_FACTOR 1e-60

/* From here up, Stirling's series is as exact as a double. */
#define STIRLING_FROM 40

/* The counts first, first + stride and so on. */
typedef struct
{
  double first;
  double stride;
  guint n;
  double *log_chances; /* of each count, times the stride */
} Window;

/* A sum of numbers that are given by their logarithms. */
typedef struct
{
  double log_unit;
  double units;
} LogSum;

#define LOG_SUM_EMPTY ((LogSum){ -INFINITY, 0 })

static void
log_sum_add (LogSum *sum, double log_term)
{
  if (log_term > sum->log_unit)
    *sum = (LogSum){ log_term, sum->units * exp (sum->log_unit - log_term) + 1 };
  else if (log_term > sum->log_unit - 45)
    sum->units += exp (log_term - sum->log_unit);
}

static double
log_sum_get (LogSum sum)
{
  return sum.log_unit + log (sum.units);
}

static double
log_factorial (double n)
{
  double inverse_square;
  int sign;

  if (n < STIRLING_FROM)
    return lgamma_r (n + 1, &sign);

  inverse_square = 1 / (n * n);
  return (n + 0.5) * log (n) - n + 0.5 * log (2 * G_PI) +
         (1.0 / 12 - inverse_square * (1.0 / 360 - inverse_square / 1260)) / n;
}

static double
log_choose (double n, double k)
{
  return log_factorial (n) - log_factorial (k) - log_factorial (n - k);
}

double
scope_overlap_expect (double universe, const double *sizes, guint n_sets)
{
  double expected = universe;

  for (guint s = 0; s < n_sets && expected > 0; s++)
    expected *= sizes[s] / universe;
  return expected;
}

/* On the likeliest path, a core of elements is in every set and the rest fall by chance. This gives
 * the overlap of the first sets then. For less overlap than chance, the core is negative. */
static double
follow_path (double universe, const double *sizes, guint n_sets, double core)
{
  double rest = universe - core;

  for (guint s = 0; s < n_sets; s++)
    rest *= (sizes[s] - core) / (universe - core);
  return core + rest;
}

/* The overlap on that path once a further set is drawn. */
static double
extend_path (double universe, double overlap, double size, double core)
{
  return core + (overlap - core) * (size - core) / (universe - core);
}

static double
find_core (double universe, const double *sizes, guint n_sets, double end)
{
  double low = -1;
  double high = end;

  while (follow_path (universe, sizes, n_sets, low) > end)
    low *= 2;

  for (guint i = 0; i < N_BISECTIONS && high - low > CORE_TOLERANCE; i++)
    {
      double middle = (low + high) / 2;

      if (follow_path (universe, sizes, n_sets, middle) > end)
        high = middle;
      else
        low = middle;
    }

  return low;
}

/* The variance of a count, given those before and after it, is at least the inverse of the sum of
 * the inverses of the cells that change with it. */
static double
choose_stride (double universe, const double *sizes, guint set, double before, double core)
{
  double count = extend_path (universe, before, sizes[set], core);
  double after = extend_path (universe, count, sizes[set + 1], core);
  const double cells[] = { count,
                           before - count,
                           sizes[set] - count,
                           universe - before - sizes[set] + count,
                           count - after,
                           universe - count - sizes[set + 1] + after };
  double precision = 0;

  for (guint i = 0; i < G_N_ELEMENTS (cells); i++)
    precision += 1 / MAX (cells[i], 1);
  return MAX (floor (1 / (LEAST_TERMS_A_DEVIATION * sqrt (precision))), 1);
}

/* The factors 1 / (lost! (outside - lost)!) for the losses from `first` to `last`, each over
 * tilt ^ (lost - peak) and over that of the peak. */
typedef struct
{
  gint64 first;
  gint64 last;
  const double *factors; /* from the first */
  double *store;
} Losses;

/* Of the losses from `least` to `most`, which hold the peak, keeps those that are not too faint. So
 * many elements are `outside` the set that is drawn. */
static Losses
weigh_losses (double outside, double tilt, gint64 least, gint64 peak, gint64 most)
{
  Losses self = { peak, peak, .store = g_new (double, most - least + 1) };

  self.store[peak - least] = 1;
  for (double factor = 1; self.last < most && factor > FAINTEST_FACTOR; self.last++)
    {
      factor *= (outside - (double) self.last) / ((double) (self.last + 1) * tilt);
      self.store[self.last + 1 - least] = factor;
    }
  for (double factor = 1; self.first > least && factor > FAINTEST_FACTOR; self.first--)
    {
      factor *= (double) self.first * tilt / (outside - (double) self.first + 1);
      self.store[self.first - 1 - least] = factor;
    }

  self.factors = self.store + (self.first - least);
  return self;
}

/* Gives each count of a window its tilted factor, over the largest, and returns the logarithm of
 * that largest. */
static double
weigh_counts (const Window *window, double universe, double slope, double *factors)
{
  double log_largest = -INFINITY;

  for (guint i = 0; i < window->n; i++)
    {
      double count = window->first + i * window->stride;

      factors[i] = window->log_chances[i] + log_factorial (count) +
                   log_factorial (universe - count) + slope * i * window->stride;
      log_largest = MAX (log_largest, factors[i]);
    }

  for (guint i = 0; i < window->n; i++)
    factors[i] = factors[i] - log_largest > log (FAINTEST_FACTOR) ? exp (factors[i] - log_largest)
                                                                  : 0;
  return log_largest;
}

/* Sums the terms that lead to one count, which is `gap` below the window's first. */
static double
sum_terms (const Window *from, const double *factors, const Losses *losses, gint64 gap)
{
  gint64 stride = (gint64) from->stride;
  gint64 i = gap < losses->first ? (losses->first - gap + stride - 1) / stride : 0;
  double sum = 0;

  for (gint64 lost = gap + i * stride; i < from->n && lost <= losses->last; lost += stride)
    sum += factors[i++] * losses->factors[lost - losses->first];
  return sum;
}

static double
get_last_count (const Window *window)
{
  return window->first + (window->n - 1) * window->stride;
}

/* Fills a window with the chances of its counts, once a set of this size is drawn. The tilt is the
 * odds, on the likeliest path, that an element outside that set is not in the overlap so far. */
static void
draw_set (const Window *from, Window *to, double universe, double size, double tilt)
{
  double outside = universe - size;
  double peak = MIN (floor ((outside + 1) / (tilt + 1)), outside);
  Losses losses = weigh_losses (outside, tilt,
                                (gint64) CLAMP (from->first - get_last_count (to), 0, peak),
                                (gint64) peak,
                                (gint64) CLAMP (get_last_count (from) - to->first, peak, outside));
  g_autofree double *factors = g_new (double, from->n);
  double slope = log (tilt);
  double log_unit = weigh_counts (from, universe, slope, factors) - log_factorial (peak) -
                    log_factorial (outside - peak) - log_choose (universe, size) + log (to->stride);

  to->log_chances = g_new (double, to->n);
  for (guint i = 0; i < to->n; i++)
    {
      double count = to->first + i * to->stride;
      double gap = from->first - count;

      to->log_chances[i] = log (sum_terms (from, factors, &losses, (gint64) gap)) + log_unit +
                           slope * (gap - peak) - log_factorial (count) -
                           log_factorial (size - count);
    }

  g_free (losses.store);
}

/* For two sets, each term of a tail follows from the one before, and they fall away from the edge.
 */
static double
sum_hypergeometric_tail (double universe, double a, double b, double edge, gboolean is_upper)
{
  double count = is_upper ? ceil (edge) : floor (edge);
  double log_first = log_choose (a, count) + log_choose (universe - a, b - count) -
                     log_choose (universe, b);
  double term = 1;
  double sum = 1;

  while (term > NEGLIGIBLE * sum)
    {
      double in_neither = universe - a - b + count;

      term *= is_upper ? (a - count) * (b - count) / ((count + 1) * (in_neither + 1))
                       : count * in_neither / ((a - count + 1) * (b - count + 1));
      count += is_upper ? 1 : -1;
      sum += term;
    }

  return log_first + log (sum);
}

/* The natural logarithm of the chance that the overlap is beyond `edge`, which lies half-way
 * between two counts that it can have. The sizes rise. */
static double
sum_tail (double universe, const double *sizes, guint n_sets, double edge, gboolean is_upper)
{
  double core = find_core (universe, sizes, n_sets, edge);
  Window window = { sizes[0], 1, 1, g_new0 (double, 1) };
  LogSum tail = LOG_SUM_EMPTY;
  double before = sizes[0];

  for (guint s = 1; s < n_sets; s++)
    {
      gboolean is_last = s + 1 == n_sets;
      double middle = extend_path (universe, before, sizes[s], core);
      double reach = REACH_IN_DEVIATIONS * sqrt (middle - MAX (core, 0) + 1) + REACH_IN_COUNTS;
      double last = floor (MIN (middle + reach, is_last && !is_upper ? edge : sizes[0]));
      Window next = { ceil (MAX (middle - reach, is_upper ? edge : 0)),
                      is_last ? 1 : choose_stride (universe, sizes, s, before, core) };

      next.n = (guint) ((last - next.first) / next.stride) + 1;
      draw_set (&window, &next, universe, sizes[s],
                (universe - before) / MAX (before - core, CORE_TOLERANCE));
      before = middle;
      g_free (window.log_chances);
      window = next;
    }

  for (guint i = 0; i < window.n; i++)
    log_sum_add (&tail, window.log_chances[i]);
  g_free (window.log_chances);
  return log_sum_get (tail);
}

static int
compare_sizes (const void *a, const void *b)
{
  return SCOPE_COMPARE (*(const double *) a, *(const double *) b);
}

double
scope_overlap_log_p (double universe, const double *sizes, guint n_sets, double observed)
{
  g_autofree double *rising = g_memdup2 (sizes, n_sets * sizeof *sizes);
  double least = universe;
  double edge = observed - 0.5;
  gboolean is_upper;
  double log_tail;

  g_return_val_if_fail (n_sets >= 2, NAN);
  qsort (rising, n_sets, sizeof *rising, compare_sizes);
  g_return_val_if_fail (rising[n_sets - 1] <= universe, NAN);

  for (guint s = 0; s < n_sets; s++)
    least -= universe - sizes[s];
  if (observed <= MAX (least, 0))
    return 0;
  if (observed > rising[0])
    return -INFINITY;

  /* The smaller tail is summed, so that a chance close to 1 keeps its digits too. */
  is_upper = edge > scope_overlap_expect (universe, sizes, n_sets);
  log_tail = n_sets == 2 ? sum_hypergeometric_tail (universe, rising[0], rising[1], edge, is_upper)
                         : sum_tail (universe, rising, n_sets, edge, is_upper);
  return (is_upper ? log_tail : log1p (-exp (log_tail))) / G_LN10;
}

void
scope_holm_adjust (const double *log_p, guint n, double *adjusted)
{
  double highest = -INFINITY;

  for (guint i = 0; i < n; i++)
    {
      highest = fmax (highest, log_p[i] + log10 (n - i));
      adjusted[i] = MIN (highest, 0);
    }
}
