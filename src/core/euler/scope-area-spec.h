#pragma once

#include "core/euler/scope-arrangement.h"

typedef struct
{
  ScopeMask sets;
  double share; /* of the whole area */
} ScopeWanted;

/* The regions that a diagram should have, and what follows from them. */
typedef struct
{
  guint n_sets;
  GArray *wanted; /* of ScopeWanted, by rising mask */

  /* The share that lies in both of two sets; on the diagonal, in one. */
  double overlaps[SCOPE_MAX_ELLIPSES][SCOPE_MAX_ELLIPSES];

  /* The sets that hold all of a set, itself among them. */
  ScopeMask holders[SCOPE_MAX_ELLIPSES];
} ScopeAreaSpec;

/* The shares may be in any unit, and are scaled to add up to 1. No set may be empty. */
ScopeAreaSpec *scope_area_spec_new (guint n_sets, const ScopeWanted *wanted, guint n_wanted);
void scope_area_spec_free (ScopeAreaSpec *self);

/* Of some sets only, numbered anew. They must tell apart all the regions that they are in. */
ScopeAreaSpec *scope_area_spec_restrict (const ScopeAreaSpec *self, ScopeMask sets);

/* 0 for a region that is not wanted. O(log regions). */
double scope_area_spec_get_share (const ScopeAreaSpec *self, ScopeMask sets);

/* The sets that are equal to a set, and those that are linked to it by overlaps. Both include it.
 */
ScopeMask scope_area_spec_get_equals (const ScopeAreaSpec *self, guint set);
ScopeMask scope_area_spec_get_group (const ScopeAreaSpec *self, guint set);

typedef struct
{
  double area_difference; /* the sum over regions of the error in percent, 0 to 200 (Wybrow et al.
                             2021) */
  double stress;          /* Wilkinson 2012 */
  double diag_error;      /* the largest error in a region's share (Micallef and Rodgers 2014) */
} ScopeAccuracy;

ScopeAccuracy scope_area_spec_measure (const ScopeAreaSpec *self,
                                       const ScopeArrangement *arrangement);

static inline const ScopeWanted *
scope_area_spec_get (const ScopeAreaSpec *self, guint index)
{
  return &g_array_index (self->wanted, ScopeWanted, index);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScopeAreaSpec, scope_area_spec_free)
