#pragma once

#include "figure/membership/scope-membership-view.h"

/* A figure that lists names one under another, by group. It is all but their drawing. */
#define SCOPE_TYPE_LIST_FIGURE (scope_list_figure_get_type ())
G_DECLARE_DERIVABLE_TYPE (ScopeListFigure, scope_list_figure, SCOPE, LIST_FIGURE, ScopeFigure)

struct _ScopeListFigureClass
{
  ScopeFigureClass parent_class;

  gboolean of_pair;
};

/* The kind of a row's id. */
#define SCOPE_LIST_FIGURE_ROW SCOPE_ROW

typedef struct
{
  guint name;
  const char *group; /* or NULL */
  ScopeMask columns; /* that have it */
} ScopeListFigureRow;

typedef struct
{
  ScopeMembershipView view;
  GArray *rows; /* of ScopeListFigureRow */
} ScopeListFigureResult;

const ScopeMembershipView *scope_list_figure_get_view (gpointer self);

/* Of ScopeListFigureRow. Groups are in their order in the file, and so are the names in each. */
const GArray *scope_list_figure_get_rows (gpointer self);

/* The width in which the first so many rows have their names on one line. */
double scope_list_figure_measure_names (gpointer self, ScopeScene *scene, guint n_rows);

/* Writes a row's name, wrapped, and its icon; `detail` may add a fainter line. Returns the height.
 */
double scope_list_figure_draw_name (gpointer self,
                                    ScopeScene *scene,
                                    guint row,
                                    const char *detail,
                                    ScopePoint corner,
                                    double width);
