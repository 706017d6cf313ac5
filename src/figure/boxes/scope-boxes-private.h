#pragma once

#include "figure/boxes/scope-boxes.h"
#include "figure/boxes/scope-headers.h"

/* Whichever way round the figure is, each column is taken as the set of the names
 * over it. A box, the names that cover the same columns, is then an exclusive
 * intersection of the columns. */
struct _ScopeBoxes
{
  ScopeFigure parent_instance;

  gboolean sets_as_columns;
  ScopeSets *sets; /* those shown */
  ScopeSets *columns;
  ScopeIntersections *boxes;
  ScopePile *pile;
  ScopeHeaders headers;
  GPtrArray *labels; /* for each box, a GArray of ScopeLabelLine */
  guint n_unlisted;
};

typedef struct
{
  char *text;
  gboolean continued; /* the rest of a name that began on the line above */
} ScopeLabelLine;

/* scope-boxes-labels.c: sets the columns' width and the boxes' labels and heights. */
gboolean scope_boxes_fit_labels (ScopeBoxes *self, ScopeProgress *progress, GError **error);
void
scope_boxes_draw_label (const ScopeBoxes *self, ScopeScene *scene, guint box, ScopeColor color);

/* scope-boxes-draw.c */
void scope_boxes_draw (ScopeFigure *figure, ScopeScene *scene);

/* scope-boxes-report.c */
void scope_boxes_install_reports (ScopeFigureClass *klass);
