#pragma once

#include "figure/membership/scope-boxes-settings.h"

/* What rainbow boxes, the comparison and the grid show of a dataset. Whichever way round
 * that is, each column is taken as the set of the names over it, and a cell is a name in
 * a column. A name's number is that of its set, or its element, in the dataset. */
typedef struct
{
  const ScopeDataset *dataset;
  gboolean sets_as_columns;
  ScopeSets *sets; /* those shown */
  ScopeSets *columns;
  const char *category; /* NULL unless there are several */
  gboolean graded;      /* cells have a frequency or a seriousness, known or not */
} ScopeMembershipView;

/* Applies the figure's settings, and notes what they leave out. With `as_pair`, the columns are
 * "first" and "second". The figure's result owns what the view holds. */
gboolean scope_membership_view_init (ScopeMembershipView *self,
                                     ScopeFigure *figure,
                                     gboolean as_pair,
                                     GError **error);

const char *scope_membership_view_get_name (const ScopeMembershipView *self, guint name);
const ScopeSetAttributes *scope_membership_view_get_attributes (const ScopeMembershipView *self,
                                                                guint name);
const ScopeMembership *
scope_membership_view_get_cell (const ScopeMembershipView *self, guint name, guint column);

/* NULL if the column is in none. */
const char *scope_membership_view_get_group (const ScopeMembershipView *self, guint column);

/* The colour that the user or the file gave a name, or 0. */
ScopeColor scope_membership_view_get_own_color (const ScopeMembershipView *self, guint name);

/* Adds a name's group and code; and whatever is said of it in one column. */
void scope_membership_view_describe_name (const ScopeMembershipView *self,
                                          guint name,
                                          ScopeInfoList *info);
void scope_membership_view_describe_cell (const ScopeMembershipView *self,
                                          guint name,
                                          guint column,
                                          ScopeInfoList *info);

/* The keys of all that could be compared. */
GPtrArray *scope_membership_view_list_columns (const ScopeDataset *dataset,
                                               ScopeSettings *settings);
