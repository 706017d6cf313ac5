#pragma once

#include "core/sets/scope-sets.h"
#include "core/util/scope-util.h"

/* The elements that are in exactly these sets. */
typedef struct
{
  guint *sets; /* rising */
  guint degree;
  guint *members; /* rising; none if the file gave sizes only */
  guint n_members;
  double size;
} ScopeIntersection;

/* The exclusive intersections that are not empty, largest first. */
typedef struct
{
  ScopeIntersection *items;
  guint n_items;

  /*< private >*/
  guint *set_store;
  guint *member_store;
} ScopeIntersections;

/* Refines a partition of the elements by one set after another.
 * O(elements + memberships), then a sort; any number of sets. */
ScopeIntersections *scope_intersections_new (const ScopeSets *sets);
ScopeIntersections *scope_intersections_ref (ScopeIntersections *self);
void scope_intersections_unref (ScopeIntersections *self);

/* Before it is shared: cuts each item up, so that its members are all of one class. */
void scope_intersections_split (ScopeIntersections *self, const guint *classes);

/* The first item of exactly these sets, given as rising guint; or SCOPE_NONE. */
guint scope_intersections_find (const ScopeIntersections *self, const GArray *sets);

/* An empty array of ScopeIntersection that own their sets, and have no members. */
GArray *scope_intersection_array_new (void);

/* Orders two ScopeIntersection: the larger first, then that of fewer sets, then by their sets. */
int scope_intersection_compare (gconstpointer left, gconstpointer right);

/* Whether all these sets, given rising, take part in it. */
static inline gboolean
scope_intersection_has_sets (const ScopeIntersection *self, const guint *sets, guint n)
{
  guint n_found = 0;

  for (guint d = 0; d < self->degree && n_found < n && self->sets[d] <= sets[n_found]; d++)
    n_found += self->sets[d] == sets[n_found];
  return n_found == n;
}

/* The members' names, borrowed, in an array that the caller owns. */
GPtrArray *scope_intersection_list_members (const ScopeIntersection *intersection,
                                            const ScopeSets *sets);

/* For families of at most 64 sets. */
ScopeMask scope_intersection_get_mask (const ScopeIntersection *intersection);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScopeIntersections, scope_intersections_unref)
