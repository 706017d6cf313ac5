#pragma once

#include "figure/boxes/scope-headers.h"
#include "figure/boxes/scope-membership-view.h"

/* A box, the names that cover the same columns, is an exclusive intersection of the
 * columns; or a part of one, where its names differ in how they are drawn. */
struct _ScopeBoxes
{
  ScopeFigure parent_instance;

  ScopeMembershipView view;
  ScopeIntersections *boxes;
  ScopeBoxLayout *layout;
  ScopeHeaders headers;
  GPtrArray *labels; /* for each box, a GArray of ScopeLabelLine */
  double *feet;      /* for each box, the height under its label for notes and age bars */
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
double scope_boxes_measure_foot (const ScopeBoxes *self, ScopeTypesetter *typesetter, guint box);
void scope_boxes_draw (ScopeFigure *figure, ScopeScene *scene);

/* scope-boxes-report.c */
void scope_boxes_install_reports (ScopeFigureClass *klass);
