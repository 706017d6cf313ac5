#pragma once

#include "figure/scene/scope-scene.h"

/* Lays keys and notes out under what the scene holds so far, in rows as wide as it and in the
 * page's smallest type. Under a narrow drawing the rows are wider, as far as the page allows. */
typedef struct
{
  ScopeScene *scene;
  ScopeTextStyle style;
  double left;
  double right;
  ScopePoint next; /* half-way up the current row */
} ScopeLegend;

ScopeLegend scope_legend_begin (ScopeScene *scene);

/* The height that a function adds to a drawing as wide as the scene's room. It is given a scene of
 * its own. */
double scope_legend_measure (const ScopeScene *scene,
                             void (*draw) (ScopeScene *scene, gconstpointer data),
                             gconstpointer data);

/* Writes a label, and returns the place before it where the caller draws the sample. */
ScopeRect scope_legend_add_key (ScopeLegend *self, const char *label);

/* Words before some keys, as wide as the widest of their kind, so that rows line up. */
void scope_legend_add_title (ScopeLegend *self,
                             const char *title,
                             const char *const *kind,
                             guint n_of_kind);

/* A row of colours for the whole numbers from 1 up. */
void scope_legend_add_counts (ScopeLegend *self,
                              const char *title,
                              const ScopeColor *colors,
                              guint n_colors);

/* A run of colour between two labels. */
void scope_legend_add_ramp (ScopeLegend *self,
                            const char *before,
                            const ScopeColor *stops,
                            guint n_stops,
                            const char *after);

/* Moves to the start of a new row, unless it is at one. */
void scope_legend_end_row (ScopeLegend *self);

/* A paragraph on rows of its own. */
void scope_legend_add_note (ScopeLegend *self, const char *note);
