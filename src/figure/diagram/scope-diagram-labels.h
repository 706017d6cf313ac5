#pragma once

#include "figure/diagram/scope-labeller.h"
#include "figure/euler/scope-euler-private.h"

/* A drawn label reaches this far beyond its frame. */
#define SCOPE_EULER_LABEL_MARGIN 1.5

/* The outlines of an Euler diagram at one scale, in the scene's points. Equal sets share one. */
typedef struct
{
  ScopeEuler *figure;
  guint n_outlines;
  ScopeEllipse outlines[SCOPE_MAX_ELLIPSES];
  guint sets[SCOPE_MAX_ELLIPSES]; /* the first that has each outline */
  ScopeColor colors[SCOPE_MAX_ELLIPSES];
} ScopeEulerOutlines;

/* The sets' names and the regions' numbers, placed but not yet drawn. */
typedef struct
{
  GArray *labels;
  guint n_unnumbered; /* regions with no room for their number */
  guint n_unnamed;    /* regions with few members, and no room for their names */
} ScopeEulerLabels;

/* Places the labels within a frame. `poles` has, for each region, the point where its number
 * belongs in sizes of the diagram, or NAN. Returns NULL if a set's name finds no clear place in the
 * frame, which cannot happen if the frame is NULL. */
ScopeEulerLabels *scope_euler_labels_new (const ScopeEulerOutlines *outlines,
                                          const ScopePoint *poles,
                                          ScopeScene *scene,
                                          const ScopeRect *frame);
void scope_euler_labels_free (ScopeEulerLabels *self);

void scope_euler_labels_draw (const ScopeEulerLabels *self, ScopeScene *scene);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScopeEulerLabels, scope_euler_labels_free)
