#include "io/cells/scope-number-cell.h"

#include <math.h>

#include "io/cells/scope-boolean-cell.h"
#include "io/scope-text.h"

#define DIGITS "0123456789"

gboolean
scope_cell_is_missing (const char *cell)
{
  if (*cell == '\0')
    return TRUE;
  return strchr ("Nn#<", *cell) != NULL &&
         (scope_boolean_cell_parse (cell) == SCOPE_BOOLEAN_CELL_MISSING ||
          g_ascii_strcasecmp (cell, "null") == 0);
}

double
scope_cell_to_number (const char *cell)
{
  const char *unsigned_part = cell + (*cell == '-' || *cell == '+');
  double number;

  /* Tables of counts are mostly single digits. */
  if (g_ascii_isdigit (cell[0]) && cell[1] == '\0')
    return cell[0] - '0';
  if (scope_text_to_number (cell, &number))
    return number;
  if (g_str_has_prefix (cell, "−") && scope_text_to_number (cell + strlen ("−"), &number))
    return -number;
  if (*cell == '<' && scope_text_to_number (cell + 1 + (cell[1] == ' '), &number))
    return nextafter (number, -INFINITY);
  if (g_ascii_strcasecmp (unsigned_part, "inf") == 0 ||
      g_ascii_strcasecmp (unsigned_part, "infinity") == 0)
    return *cell == '-' ? -INFINITY : INFINITY;
  return NAN;
}

gboolean
scope_cell_is_measurement (const char *cell)
{
  double number;

  return scope_text_to_number (cell, &number) && number != floor (number);
}

gboolean
scope_cell_is_whole_number (const char *cell)
{
  return *cell != '\0' && cell[strspn (cell, DIGITS)] == '\0';
}
