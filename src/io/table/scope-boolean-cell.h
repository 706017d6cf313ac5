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
