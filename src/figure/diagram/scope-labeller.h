#pragma once

#include "core/euler/scope-ellipse.h"
#include "core/util/scope-util.h"

/* Finds places among some ellipses for one label after another. A label touches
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

/* The ellipses are borrowed. Labels stay within the frame, whose sides may be infinitely far. */
ScopeLabeller *scope_labeller_new (const ScopeEllipse *ellipses, guint n_ellipses, ScopeRect frame);
void scope_labeller_free (ScopeLabeller *self);

/* Tries a label exactly at a point, without searching around it. */
ScopeSpot scope_labeller_try_at (const ScopeLabeller *self, ScopePoint center, ScopePoint size);

/* Against an ellipse's outline where no other is near: outside all ellipses if it
 * can be, else within that ellipse, else at the end of a leader line. */
ScopeSpot scope_labeller_try_outline (const ScopeLabeller *self, guint ellipse, ScopePoint size);

/* Outside all ellipses, with a leader line to a point. */
ScopeSpot
scope_labeller_try_pointing (const ScopeLabeller *self, ScopePoint target, ScopePoint size);

/* Whether a rectangle touches no label so far. */
gboolean scope_labeller_is_apart (const ScopeLabeller *self, ScopeRect rect);

/* Whether there is a place, and its leader line crosses no label. */
gboolean scope_spot_is_clear (const ScopeSpot *spot);

void scope_labeller_take (ScopeLabeller *self, const ScopeSpot *spot);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScopeLabeller, scope_labeller_free)
