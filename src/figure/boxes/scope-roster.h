#pragma once

#include "figure/boxes/scope-profile.h"

/* A figure that lists names one under another, by group. It is all but their drawing. */
#define SCOPE_TYPE_ROSTER (scope_roster_get_type ())
G_DECLARE_DERIVABLE_TYPE (ScopeRoster, scope_roster, SCOPE, ROSTER, ScopeFigure)

struct _ScopeRosterClass
{
  ScopeFigureClass parent_class;

  gboolean of_pair;
};

/* The kind of a row's id. */
#define SCOPE_ROSTER_ROW 1

typedef struct
{
  guint name;
  const char *group; /* or NULL */
  ScopeMask columns; /* that have it */
} ScopeRosterRow;

const ScopeProfile *scope_roster_get_profile (gpointer self);

/* Of ScopeRosterRow. Groups are in their order in the file, and so are the names in each. */
const GArray *scope_roster_get_rows (gpointer self);

/* Writes a row's name, wrapped, and its icon; `detail` may add a fainter line. Returns the height.
 */
double scope_roster_draw_name (gpointer self,
                               ScopeScene *scene,
                               guint row,
                               const char *detail,
                               ScopePoint corner,
                               double width);

/* Two columns: what only each has, and what they share (Lamy et al. 2016). */
#define SCOPE_TYPE_COMPARISON (scope_comparison_get_type ())
G_DECLARE_FINAL_TYPE (ScopeComparison, scope_comparison, SCOPE, COMPARISON, ScopeRoster)

/* Names against columns, with a mark in each cell: the dynamic table of Lamy et al. 2017. */
#define SCOPE_TYPE_CHECKLIST (scope_checklist_get_type ())
G_DECLARE_FINAL_TYPE (ScopeChecklist, scope_checklist, SCOPE, CHECKLIST, ScopeRoster)
