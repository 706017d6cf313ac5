#pragma once

#include <glib.h>

typedef enum
{
  SCOPE_JSON_SAFE,
  SCOPE_JSON_NOT_ONE_VALUE, /* something stands before or after the array or object */
  SCOPE_JSON_EXTENDED,      /* it has a comment or a single quote */
  SCOPE_JSON_TOO_DEEP,
} ScopeJsonFault;

/* Tells whether a text can be given to json-glib, which recurses without a limit and leaks on a
 * second value. It also takes comments and single quotes, behind which brackets could hide. `place`
 * may be NULL, and otherwise gets where the fault is. O(length). */
ScopeJsonFault scope_json_scan (const char *text, gsize length, int most_depth, const char **place);
