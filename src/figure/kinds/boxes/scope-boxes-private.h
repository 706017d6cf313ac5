#pragma once

#include "figure/kinds/boxes/scope-boxes.h"
#include "figure/membership/scope-box-layout.h"
#include "figure/membership/scope-headers.h"

typedef struct
{
  char *text;
  gboolean continued; /* the rest of a name that began on the line above */
} ScopeLabelLine;

/* Where a box's names are written. */
typedef enum
{
  SCOPE_LABEL_FLAT,    /* in its widest piece */
  SCOPE_LABEL_IN_HOLE, /* on the thread across its widest hole */
  SCOPE_LABEL_UPWARDS,
} ScopeLabelStyle;

typedef struct
{
  ScopeLabelStyle style;
  ScopePiece piece;
  GArray *lines; /* of ScopeLabelLine */
  gboolean has_icon;
  double foot; /* the height under the label, for notes and age bars */
} ScopeBoxLabel;

/* The labels of all boxes, in type of one size. */
typedef struct
{
  ScopeFont font;
  GArray *boxes;    /* of ScopeBoxLabel */
  guint n_cramped;  /* boxes too narrow for one of their words */
  guint n_unlisted; /* names that are only counted */
  guint n_blank;    /* boxes too narrow for any text */
} ScopeBoxLabels;

/* A box, the names that cover the same columns, is an exclusive intersection of the
 * columns; or a part of one, where its names differ in how they are drawn. */
typedef struct
{
  ScopeMembershipView view;
  ScopeIntersections *boxes;
  ScopeBoxLayout *layout;
} ScopeBoxesResult;

struct _ScopeBoxes
{
  ScopeFigure parent_instance;

  ScopeBoxesResult *result;
  ScopeBoxLayout *layout; /* a copy of the result's, with the widths and heights of the page */
};

static inline const char *
scope_boxes_get_name (const ScopeBoxes *self, guint box, guint i)
{
  return scope_membership_view_get_name (&self->result->view,
                                         self->result->boxes->items[box].members[i]);
}

/* scope-boxes-columns.c: shares the scene's width among the columns, for labels in this font. */
void scope_boxes_fit_columns (ScopeBoxes *self, ScopeScene *scene, ScopeFont font);

/* scope-boxes-labels.c: once the columns have their widths, makes the labels and sets the boxes'
 * heights. */
ScopeBoxLabels *
scope_box_labels_new (ScopeBoxes *self, ScopeScene *scene, ScopeFont font, guint most_lines);
void scope_box_labels_free (ScopeBoxLabels *labels);
void scope_box_labels_draw (const ScopeBoxLabels *labels,
                            const ScopeBoxes *self,
                            ScopeScene *scene,
                            guint box,
                            ScopeColor color);

/* The least width of a box in which its words and its icon lie flat. */
double
scope_boxes_measure_words (const ScopeBoxes *self, ScopeScene *scene, guint box, ScopeFont font);

/* The most lines in a box, or G_MAXUINT. */
guint scope_boxes_get_most_lines (ScopeBoxes *self);

/* The most length of a line that is turned upwards. */
double scope_boxes_get_turned_length (const ScopeScene *scene, ScopeFont font);

/* scope-boxes-draw.c */
double scope_boxes_measure_foot (const ScopeBoxes *self, ScopeScene *scene, guint box);
void scope_boxes_draw (ScopeFigure *figure, ScopeScene *scene);

/* scope-boxes-report.c */
void scope_boxes_install_reports (ScopeFigureClass *klass);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScopeBoxLabels, scope_box_labels_free)
