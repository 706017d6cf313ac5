#pragma once

#include "figure/diagram/scope-diagram.h"
#include "figure/diagram/scope-labeller.h"

/* A drawn label reaches this far beyond its frame. */
#define SCOPE_DIAGRAM_LABEL_MARGIN 1.5

/* The outlines of a diagram at one scale, in the scene's points. Equal sets share one. */
typedef struct
{
  const ScopeDiagram *diagram;
  ScopeFigure *figure;
  double scale;
  guint n_outlines;
  ScopeCurve outlines[SCOPE_MAX_ELLIPSES];
  guint sets[SCOPE_MAX_ELLIPSES]; /* the first that has each outline */
  ScopeColor colors[SCOPE_MAX_ELLIPSES];
} ScopeDiagramOutlines;

/* The sets' names and the regions' numbers, placed but not yet drawn. */
typedef struct
{
  GArray *labels;
  ScopeLabeller *labeller; /* which has them all, and borrows the outlines */
  guint n_unnumbered;      /* regions with no room for their number */
  guint n_abridged;        /* regions with room for their number, but not for what goes with it */
  guint n_unnamed;         /* regions with few members, and no room for their names */
} ScopeDiagramLabels;

/* Places the labels within a frame. Returns NULL if a set's name finds no clear place there, which
 * cannot happen if the frame is NULL. */
ScopeDiagramLabels *scope_diagram_labels_new (const ScopeDiagramOutlines *outlines,
                                              ScopeScene *scene,
                                              const ScopeRect *frame);
void scope_diagram_labels_free (ScopeDiagramLabels *self);

void scope_diagram_labels_draw (const ScopeDiagramLabels *self, ScopeScene *scene);

/* scope-region-texts.c */

/* Of GStrv: the ways to write a region's numbers on lines, the best first. The last is the bare
 * number, and `n_whole` of them say all that the settings ask for. */
GPtrArray *scope_diagram_list_number_texts (const ScopeDiagram *diagram,
                                            ScopeFigure *figure,
                                            guint region,
                                            guint *n_whole);

/* Of GStrv: the same for its members' names. Empty if they are not to be written. */
GPtrArray *
scope_diagram_list_member_texts (const ScopeDiagram *diagram, ScopeFigure *figure, guint region);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScopeDiagramLabels, scope_diagram_labels_free)
