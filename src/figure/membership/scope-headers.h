#pragma once

#include "figure/membership/scope-membership-view.h"

/* The row of column names above a stack of boxes or a grid. The narrower the columns, the further
 * down this list the names go. */
typedef enum
{
  SCOPE_HEADERS_FLAT,
  SCOPE_HEADERS_UPWARDS,
  SCOPE_HEADERS_STAGGERED, /* upwards in two tiers, the far one with leader lines */
  SCOPE_HEADERS_SPARSE,    /* upwards, for only some of the columns */
} ScopeHeadersStyle;

typedef struct
{
  const ScopeSets *columns;
  ScopeHeadersStyle style;
  ScopeFont font;
  double column_width; /* of the narrowest */
  double name_length;  /* of an upward name */
  guint stride;        /* from one named column to the next */
  double name_height;
  double foot_height; /* left free under the name, for the caller to set */
} ScopeHeaders;

/* The least width of a column at which all names lie flat in type of this size. */
double scope_headers_measure_flat (const ScopeSets *columns, ScopeScene *scene, double size);

/* The width of each of these columns, when together they have this much. On a page that has no
 * width, or that scrolls, they keep room for an upward name. */
double scope_headers_share_width (const ScopeSets *columns, ScopeScene *scene, double total);

/* Adds a note to the figure if names are left out. */
ScopeHeaders scope_headers_fit (const ScopeSets *columns,
                                ScopeFigure *figure,
                                ScopeScene *scene,
                                double column_width);

/* From the top of the headers to the top of what they stand on. */
double scope_headers_get_height (const ScopeHeaders *self);

/* Of the column at a place between these edges, when the headers' top is at a height. */
ScopeRect
scope_headers_get_rect (const ScopeHeaders *self, const double *edges, guint place, double top);

void scope_headers_draw (const ScopeHeaders *self,
                         ScopeScene *scene,
                         guint column,
                         guint place,
                         ScopeRect rect,
                         const ScopeStyle *style);

/* Above headers with these edges and this top: a bar over each run of columns of one group. */
void scope_headers_draw_groups (const ScopeMembershipView *view,
                                const guint *columns,
                                ScopeScene *scene,
                                const double *edges,
                                double top);
