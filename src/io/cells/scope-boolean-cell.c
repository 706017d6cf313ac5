#include "io/cells/scope-boolean-cell.h"

#include "io/scope-text.h"

ScopeBooleanCell
scope_boolean_cell_parse (const char *cell)
{
  static const char *const words[][16] = {
    [SCOPE_BOOLEAN_CELL_MISSING] = { "NA", "N/A", "#N/A", "NaN", "<NA>" },
    [SCOPE_BOOLEAN_CELL_NO] = { "false", "faux", "falsch", "no", "non", "nein", "n", "f", "-", "✗",
                                "✘", "☐" },
    [SCOPE_BOOLEAN_CELL_YES] = { "true", "vrai", "wahr", "yes", "oui", "ja", "y", "t", "x", "+",
                                 "✓", "✔", "✔️", "☑", "×" },
  };
  double number;

  if (cell[0] == '\0')
    return SCOPE_BOOLEAN_CELL_BLANK;

  /* 1.0 is a mark, but 001 is a name. */
  if (g_ascii_isdigit (cell[0]))
    {
      if (cell[1] == '\0'
              ? cell[0] > '1'
              : strchr (".,eE", cell[1]) == NULL || !scope_text_to_number (cell, &number) ||
                    number != cell[0] - '0' || number > 1)
        return SCOPE_BOOLEAN_CELL_OTHER;
      return cell[0] == '1' ? SCOPE_BOOLEAN_CELL_YES : SCOPE_BOOLEAN_CELL_NO;
    }

  for (ScopeBooleanCell mark = SCOPE_BOOLEAN_CELL_MISSING; mark <= SCOPE_BOOLEAN_CELL_YES; mark++)
    for (const char *const *word = words[mark]; *word != NULL; word++)
      if ((*cell | ' ') == (**word | ' ') && g_ascii_strcasecmp (cell, *word) == 0)
        return mark;
  return SCOPE_BOOLEAN_CELL_OTHER;
}

ScopeBooleanCell
scope_boolean_cell_parse_count (const char *cell)
{
  double number;

  if (scope_text_to_number (cell, &number) && number >= 0)
    return number > 0 ? SCOPE_BOOLEAN_CELL_YES : SCOPE_BOOLEAN_CELL_NO;
  return scope_boolean_cell_parse (cell);
}

gboolean
scope_boolean_cell_is_other_letter (const char *cell, const char **letter)
{
  if (!g_ascii_isalpha (*cell) || cell[1] != '\0' ||
      scope_boolean_cell_parse (cell) != SCOPE_BOOLEAN_CELL_YES)
    return FALSE;

  if (*letter == NULL)
    *letter = cell;
  return g_ascii_strcasecmp (*letter, cell) != 0;
}
