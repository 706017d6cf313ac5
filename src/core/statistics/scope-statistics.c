#include "core/statistics/scope-statistics.h"

#include <math.h>

#include <stdlib.h>

#include "core/util/scope-util.h"

#define WHISKER 1.5

static int
compare_values (const void *a, const void *b)
{
  return SCOPE_COMPARE (*(const double *) a, *(const double *) b);
}

void
scope_sort_numbers (double *values, guint n)
{
  qsort (values, n, sizeof *values, compare_values);
}

double
scope_quantile (const double *sorted, guint n, double fraction)
{
  double position = fraction * (n - 1);
  guint below = (guint) position;

  return sorted[below] + (position - below) * (sorted[MIN (below + 1, n - 1)] - sorted[below]);
}

ScopeBoxPlot
scope_box_plot (double *values, guint n)
{
  ScopeBoxPlot box;
  double reach;

  scope_sort_numbers (values, n);
  box.low = box.first_quartile = scope_quantile (values, n, 0.25);
  box.median = scope_quantile (values, n, 0.5);
  box.high = box.third_quartile = scope_quantile (values, n, 0.75);
  reach = WHISKER * (box.third_quartile - box.first_quartile);

  for (guint i = 0; i < n; i++)
    if (values[i] >= box.first_quartile - reach && values[i] <= box.third_quartile + reach)
      {
        box.low = MIN (box.low, values[i]);
        box.high = MAX (box.high, values[i]);
      }

  return box;
}

/* Over evenly spaced points, 1, t and t² less its mean are orthogonal, so each has its own
 * coefficient. */
double
scope_savitzky_golay (const double *values, guint n, guint window, guint at)
{
  guint width = MIN (window, n);
  guint start = MIN (at - MIN (at, width / 2), n - width);
  double middle = start + (width - 1) / 2.0;
  double mean_square = ((double) width * width - 1) / 12;
  double products[3] = { 0, 0, 0 };
  double norms[3] = { 0, 0, 0 };
  double t = at - middle;

  if (width < 3)
    return values[at];

  for (guint i = start; i < start + width; i++)
    {
      const double basis[] = { 1, i - middle, (i - middle) * (i - middle) - mean_square };

      for (guint k = 0; k < 3; k++)
        {
          products[k] += basis[k] * values[i];
          norms[k] += basis[k] * basis[k];
        }
    }

  return products[0] / norms[0] + t * products[1] / norms[1] +
         (t * t - mean_square) * products[2] / norms[2];
}

void
scope_benjamini_hochberg (const double *log_p, guint n, guint n_tests, double *log_q)
{
  double lowest = 0;

  for (guint i = n; i-- > 0;)
    {
      lowest = fmin (lowest, log_p[i] + log10 (n_tests / (i + 1.0)));
      log_q[i] = lowest;
    }
}
