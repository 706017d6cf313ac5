#pragma once

#include "figure/scene/scope-scene.h"

/* The frame of a plot, and the values at its edges. */
typedef struct
{
  ScopeRect frame;
  ScopeRect values; /* with the lowest y at `top` */
} ScopePlotAxes;

/* A range that holds the values, and ends on round numbers. */
void scope_axes_round (double *low, double *high);

ScopePoint scope_axes_locate (const ScopePlotAxes *self, double x, double y);

/* Rules, ticks and titles. With `whole_x`, ticks across are on whole numbers only. */
void scope_axes_draw (const ScopePlotAxes *self,
                      ScopeScene *scene,
                      const char *x_title,
                      const char *y_title,
                      gboolean whole_x);
