#pragma once

#include "core/euler/scope-curve.h"
#include "core/util/scope-util.h"

/* Finds places among some curves for one label after another. A label touches
 * no outline, no earlier label and no leader line. */
typedef struct _ScopeLabeller ScopeLabeller;

typedef struct
{
  ScopeRect rect;
  double cost; /* in points of leader line; infinite if there is no place */
  gboolean has_leader;
  ScopePoint target; /* the leader's two ends */
  ScopePoint source;
  gboolean is_name;
} ScopeSpot;

/* The curves are borrowed. Labels stay within the frame, whose sides may be infinitely far, and off
 * the sides of the border, which may be empty. */
ScopeLabeller *
scope_labeller_new (const ScopeCurve *curves, guint n_curves, ScopeRect frame, ScopeRect border);
void scope_labeller_free (ScopeLabeller *self);

/* At a point, or else within reach of it and in the same region. */
ScopeSpot scope_labeller_try_near (const ScopeLabeller *self,
                                   ScopePoint center,
                                   double reach,
                                   ScopePoint size);

/* Against a curve where no other is near: outside all curves if it can be, else within that curve,
 * else at the end of a leader line. */
ScopeSpot scope_labeller_try_outline (const ScopeLabeller *self, guint curve, ScopePoint size);

/* Outside all curves, with a leader line to a point. */
ScopeSpot
scope_labeller_try_pointing (const ScopeLabeller *self, ScopePoint target, ScopePoint size);

/* Whether a rectangle touches no label so far. */
gboolean scope_labeller_is_apart (const ScopeLabeller *self, ScopeRect rect);

/* Whether a label could stand there, outside all curves. */
gboolean scope_labeller_is_outside (const ScopeLabeller *self, ScopeRect rect);

/* Whether there is a place, and its leader line crosses no label. */
gboolean scope_spot_is_clear (const ScopeSpot *spot);

void scope_labeller_take (ScopeLabeller *self, const ScopeSpot *spot);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScopeLabeller, scope_labeller_free)
