#pragma once

#include "core/util/scope-format.h"
#include "figure/scope-figure.h"

/* A figure that can be shown as rows and columns. Row i is its part SCOPE_ID (SCOPE_ROW, i). */
#define SCOPE_TYPE_TABULAR (scope_tabular_get_type ())
G_DECLARE_INTERFACE (ScopeTabular, scope_tabular, SCOPE, TABULAR, ScopeFigure)

#define SCOPE_ROW 1

typedef struct
{
  guint key;         /* by which the figure knows it */
  const char *title; /* lives as long as the figure */
  gboolean numeric;
  gboolean expands;
  double full_bar; /* if above 0, numbers have bars, and this one fills the cell */
  ScopeNumber (*format) (double number); /* NULL to write numbers as sizes */
} ScopeColumn;

struct _ScopeTabularInterface
{
  GTypeInterface parent_iface;

  GArray *(*list_columns) (ScopeTabular *self); /* of ScopeColumn */
  guint (*count_rows) (ScopeTabular *self);
  double (*get_number) (ScopeTabular *self, guint row, guint column); /* NAN if missing */
  char *(*dup_text) (ScopeTabular *self, guint row, guint column);
};

GArray *scope_tabular_list_columns (ScopeTabular *self);
guint scope_tabular_count_rows (ScopeTabular *self);
double scope_tabular_get_number (ScopeTabular *self, guint row, const ScopeColumn *column);

/* A cell of either kind, as it is shown. */
char *scope_tabular_dup_text (ScopeTabular *self, guint row, const ScopeColumn *column);

/* Rising, with missing numbers first. */
int scope_tabular_compare (ScopeTabular *self, guint a, guint b, const ScopeColumn *column);
