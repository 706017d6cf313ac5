#pragma once

#include "io/cells/scope-table-region.h"

typedef enum
{
  SCOPE_OPERATOR_AT_MOST,
  SCOPE_OPERATOR_AT_LEAST,
  SCOPE_OPERATOR_UNEQUAL,
  SCOPE_OPERATOR_LESS,
  SCOPE_OPERATOR_MORE,
  SCOPE_OPERATOR_EQUAL,
} ScopeOperator;

/* A test of one column of a table, written as "padj < 0.05" or "abs(logFC) >= 1". */
typedef struct
{
  guint column;
  gboolean is_absolute;
  ScopeOperator op;
  char *value;
  double number;         /* the value, or NAN if it is text */
  const double *numbers; /* those of the column's rows, if they have been parsed already; or NULL */
} ScopeCondition;

/* What the column of a condition's text may be called. A heading may hold a sign too, so there can
 * be several. */
GStrv scope_condition_list_headings (const char *text);

/* An empty array of ScopeCondition. */
GArray *scope_conditions_new (void);

/* Fails if the text is no condition, or names no column of the table. The reading is for the
 * message. Without a table, any name is taken for the one column that will be tested. */
gboolean scope_conditions_add (GArray *self,
                               const char *text,
                               const ScopeTableRegion *region,
                               const ScopeDiagnostics *diagnostics,
                               GError **error);

/* Whether a row passes every condition. A missing value passes none. */
gboolean scope_conditions_hold (const GArray *self, const ScopeTableRegion *region, guint row);

/* The same for conditions that were added without a table. */
gboolean scope_conditions_hold_for_cell (const GArray *self, const char *cell);

/* Adds each condition to an array of strings, as it is to be shown. */
void scope_conditions_spell (const GArray *self, const ScopeTableRegion *region, GPtrArray *texts);

/* "a < 1 and b > 2", from such an array; NULL if it is empty. */
char *scope_conditions_join (const GPtrArray *texts);
