#pragma once

#include <glib.h>

typedef struct
{
  guint first; /* the places that it spans, holes included */
  guint last;
  guint rank; /* blocks of a higher rank fall first */
  double height;
  double y; /* the result: its underside, above the floor */
} ScopeStackedBox;

/* Drops the blocks, each onto whatever is under it, and returns the height of
 * the pile. Blocks of one rank fall in the order that keeps the pile lowest.
 * Finding that order is NP-hard: the search is exhaustive for small piles, and
 * otherwise local, seeded and bounded by work. */
double scope_stack_boxes (ScopeStackedBox *boxes, guint n_boxes, guint n_places);
