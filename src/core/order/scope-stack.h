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

/* The same, with only the greedy first step, to compare piles quickly. */
double scope_stack_boxes_roughly (ScopeStackedBox *boxes, guint n_boxes, guint n_places);

/* Drops stacked boxes again in the order in which they lie, after their heights have changed. */
double scope_stack_again (ScopeStackedBox *boxes, guint n_boxes, guint n_places);

/* Moves stacked boxes so that more of them rest on their outer box, wherever that leaves the pile
 * no higher. `outers` has an index for each box, or SCOPE_NONE. The search is bounded by work. */
double
scope_stack_nest (ScopeStackedBox *boxes, guint n_boxes, guint n_places, const guint *outers);
