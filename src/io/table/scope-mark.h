#pragma once

#include <glib.h>

/* What a cell of a matrix says. */
typedef enum
{
  SCOPE_MARK_OTHER,
  SCOPE_MARK_BLANK,
  SCOPE_MARK_MISSING, /* NA and the like */
  SCOPE_MARK_NO,
  SCOPE_MARK_YES,
} ScopeMark;

ScopeMark scope_mark_parse (const char *cell);

/* The same, with any number above 0 for a yes. */
ScopeMark scope_mark_parse_count (const char *cell);
