#include "io/scope-json-scan.h"

ScopeJsonFault
scope_json_scan (const char *text, gsize length, int most_depth, const char **place)
{
  ScopeJsonFault fault = SCOPE_JSON_SAFE;
  gboolean has_begun = FALSE;
  gboolean in_string = FALSE;
  int depth = 0;

  for (gsize i = 0; i < length && fault == SCOPE_JSON_SAFE; i++)
    {
      gboolean opens = text[i] == '[' || text[i] == '{';

      if (place != NULL)
        *place = text + i;

      if (in_string)
        {
          in_string = text[i] != '"';
          i += text[i] == '\\';
        }
      else if (strchr ("'/#", text[i]) != NULL)
        fault = SCOPE_JSON_EXTENDED;
      else if (depth == 0 && !g_ascii_isspace (text[i]) && (has_begun || !opens))
        fault = SCOPE_JSON_NOT_ONE_VALUE;
      else if (opens && depth == most_depth)
        fault = SCOPE_JSON_TOO_DEEP;
      else
        {
          has_begun |= opens;
          in_string = text[i] == '"';
          depth += opens - (text[i] == ']' || text[i] == '}');
        }
    }

  return fault;
}
