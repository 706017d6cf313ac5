#pragma once

#include <glib.h>

/* How values lie along one direction of a plot. */
typedef struct
{
  double low; /* above 0, on a logarithmic axis */
  double high;
  gboolean is_log;
  gboolean is_whole; /* the ticks of a linear axis are on whole numbers only */
} ScopeAxis;

/* 1, 2 or 5 times a power of ten: the least that covers a range in so many steps. */
double scope_axis_choose_step (double range, double n_steps);

/* How far a value is from the low end of an axis of some length. On a logarithmic one, whatever is
 * below that end lies on it. */
double scope_axis_measure (const ScopeAxis *self, double value, double length);

/* Of double, rising: round values that cut the axis into at most so many steps. On a logarithmic
 * one they are powers of ten. The caller frees the array. */
GArray *scope_axis_list_ticks (const ScopeAxis *self, double n_steps);

/* How far apart those ticks are. */
double scope_axis_measure_step (const ScopeAxis *self, double n_steps, double length);
