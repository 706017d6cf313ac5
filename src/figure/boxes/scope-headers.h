#pragma once

#include "figure/boxes/scope-box-layout.h"
#include "figure/boxes/scope-membership-view.h"

/* The row of column names above a pile. Names lie flat where the columns can be
 * made wide enough for that, and otherwise run upwards. */
typedef struct
{
  const ScopeSets *columns;
  double column_width;
  double name_height;
  double foot_height; /* left free under the name */
  gboolean upwards;
} ScopeHeaders;

/* The columns come out at least as wide as asked. */
ScopeHeaders scope_headers_fit (const ScopeSets *columns,
                                ScopeTypesetter *typesetter,
                                double least_width,
                                double foot_height);

/* Above the pile, or repeated under its floor. */
ScopeRect scope_headers_get_rect (const ScopeHeaders *self,
                                  const ScopeBoxLayout *layout,
                                  guint column,
                                  gboolean below);

void scope_headers_draw (const ScopeHeaders *self,
                         ScopeScene *scene,
                         guint column,
                         ScopeRect rect,
                         guint id,
                         ScopeColor color);

/* Above headers with these edges and this top: a bar over each run of columns of one group. */
void scope_headers_draw_groups (const ScopeMembershipView *view,
                                const guint *columns,
                                ScopeScene *scene,
                                const double *edges,
                                double top);
