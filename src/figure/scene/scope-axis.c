#include "figure/scene/scope-axis.h"

#include <math.h>

/* In steps: a tick that rounding puts so far beyond an end is still on the axis. */
#define TOLERANCE 1e-9

double
scope_axis_choose_step (double range, double n_steps)
{
  double unit = pow (10, floor (log10 (range / n_steps)));
  double times = range / n_steps / unit;

  return unit * (times > 5 ? 10 : times > 2 ? 5 : times > 1 ? 2 : 1);
}

double
scope_axis_measure (const ScopeAxis *self, double value, double length)
{
  if (!self->is_log)
    return length * (value - self->low) / (self->high - self->low);
  return value > self->low ? length * log (value / self->low) / log (self->high / self->low) : 0;
}

/* The range and the step of a logarithmic axis are in powers of ten. */
static double
get_range (const ScopeAxis *self)
{
  return self->is_log ? log10 (self->high / self->low) : self->high - self->low;
}

static double
get_step (const ScopeAxis *self, double n_steps)
{
  if (self->is_log)
    return fmax (ceil (get_range (self) / n_steps), 1);
  return fmax (scope_axis_choose_step (get_range (self), n_steps), self->is_whole ? 1 : 0);
}

GArray *
scope_axis_list_ticks (const ScopeAxis *self, double n_steps)
{
  GArray *ticks;
  double step;

  g_return_val_if_fail (self != NULL && n_steps > 0, NULL);
  g_return_val_if_fail (!self->is_log || self->low > 0, NULL);

  ticks = g_array_new (FALSE, FALSE, sizeof (double));
  step = get_step (self, n_steps);

  if (self->is_log)
    {
      double first = ceil (log10 (self->low) - TOLERANCE);

      for (guint i = 0; first + i * step <= log10 (self->high) + TOLERANCE; i++)
        g_array_append_vals (ticks, &(double){ pow (10, first + i * step) }, 1);
    }
  else
    {
      for (gint64 i = (gint64) ceil (self->low / step - TOLERANCE);
           (double) i <= self->high / step + TOLERANCE; i++)
        g_array_append_vals (ticks, &(double){ (double) i * step }, 1);
    }

  return ticks;
}

double
scope_axis_measure_step (const ScopeAxis *self, double n_steps, double length)
{
  return get_step (self, n_steps) / get_range (self) * length;
}
