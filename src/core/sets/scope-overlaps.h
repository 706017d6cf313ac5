#pragma once

#include "core/sets/scope-intersections.h"
#include "core/util/scope-progress.h"

/* An overlap is the elements that are in all of some sets, whatever others hold them. This finds
 * overlaps by way of the exclusive intersections, and never visits an element. A combination of
 * sets is given as rising indices, at least one. */
typedef struct _ScopeOverlaps ScopeOverlaps;

/* Takes a reference to the intersections. O(the degrees of the intersections). */
ScopeOverlaps *scope_overlaps_new (ScopeIntersections *intersections, guint n_sets);
void scope_overlaps_free (ScopeOverlaps *self);

/* Of guint, rising: the exclusive intersections that make up an overlap. The caller owns it. */
GArray *scope_overlaps_list_parts (const ScopeOverlaps *self, const guint *sets, guint degree);
double scope_overlaps_count (const ScopeOverlaps *self, const guint *sets, guint degree);

/* Which combinations are wanted. Either array of flags, one a set, may be NULL. */
typedef struct
{
  guint least_degree;
  guint most_degree;
  double least_size;
  const gboolean *required;
  const gboolean *forbidden;
} ScopeCombinationFilter;

gboolean scope_combination_filter_passes (const ScopeCombinationFilter *self,
                                          const ScopeIntersection *item,
                                          guint n_sets);

/* The largest overlaps that pass, largest first and none empty, as ScopeIntersection without
 * members. An overlap only shrinks as sets are added, so a best-first search finds them without
 * trying all combinations. If that takes too much work it stops short, and sets `gave_up`. */
GArray *scope_overlaps_find_largest (const ScopeOverlaps *self,
                                     const ScopeCombinationFilter *filter,
                                     guint most,
                                     gboolean *gave_up,
                                     ScopeProgress *progress,
                                     GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScopeOverlaps, scope_overlaps_free)
