#pragma once

#include "figure/scene/scope-scene.h"

/* The frame of a plot, and the values at its edges. */
typedef struct
{
  ScopeRect values;     /* with the lowest y at `top` */
  const char *x_title;  /* may be NULL if the other is */
  const char *y_title;  /* NULL where the caller labels rows, and sets the frame itself */
  gboolean has_whole_x; /* ticks across are on whole numbers only */
  gboolean has_no_rules;
  gboolean has_log_x; /* the values at the edges must then be above 0 */
  gboolean has_log_y;

  /* scope_axes_fit() sets these. */
  ScopeRect area;
  ScopeRect frame;
} ScopePlotAxes;

/* A range that holds the values, and ends on round numbers. */
void scope_axes_round (double *low, double *high);

ScopePoint scope_axes_locate (const ScopePlotAxes *self, double x, double y);

/* Makes the frame as large as leaves room in an area for the ticks and the titles. */
void scope_axes_fit (ScopePlotAxes *self, ScopeScene *scene, ScopeRect area);

/* Rules, titles, and as many ticks as have room, in the type of the scene's page. */
void scope_axes_draw (const ScopePlotAxes *self, ScopeScene *scene);
