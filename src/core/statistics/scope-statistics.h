#pragma once

#include <glib.h>

typedef struct
{
  double low; /* the furthest values within 1.5 interquartile ranges of the box */
  double first_quartile;
  double median;
  double third_quartile;
  double high;
} ScopeBoxPlot;

/* Sorts them rising. */
void scope_sort_numbers (double *values, guint n);

/* Of at least one value. It is interpolated as in R's default, type 7 of Hyndman and Fan 1996. */
double scope_quantile (const double *sorted, guint n, double fraction);

/* Tukey's box plot of at least one value, which it sorts. */
ScopeBoxPlot scope_box_plot (double *values, guint n);

/* One value of a series after the filter of Savitzky and Golay (1964): that of the
 * parabola that best fits the `window` values around it. At the ends the window
 * stops moving, and the parabola is followed out. O(window). */
double scope_savitzky_golay (const double *values, guint n, guint window, guint at);

/* The q-values of Benjamini and Hochberg (1995) for the `n` lowest p-values of so many tests, whose
 * others must all be 1. The p-values rise, and both are logarithms to base 10. */
void scope_benjamini_hochberg (const double *log_p, guint n, guint n_tests, double *log_q);
