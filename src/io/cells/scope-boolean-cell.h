#pragma once

#include <glib.h>

/* What a cell of a matrix says. */
typedef enum
{
  SCOPE_BOOLEAN_CELL_OTHER,
  SCOPE_BOOLEAN_CELL_BLANK,
  SCOPE_BOOLEAN_CELL_MISSING, /* NA and the like */
  SCOPE_BOOLEAN_CELL_NO,
  SCOPE_BOOLEAN_CELL_YES,
} ScopeBooleanCell;

ScopeBooleanCell scope_boolean_cell_parse (const char *cell);

/* The same, with any number above 0 for a yes. */
ScopeBooleanCell scope_boolean_cell_parse_count (const char *cell);

/* Two different letters that each say yes, such as x and y, are more likely categories. Returns
 * whether the cell is the second of them in its column.
 *
 * @letter: (inout): the first such letter of the column, NULL at the start */
gboolean scope_boolean_cell_is_other_letter (const char *cell, const char **letter);
