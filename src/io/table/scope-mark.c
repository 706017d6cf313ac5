#include "io/table/scope-mark.h"

#include "io/scope-text.h"

ScopeMark
scope_mark_parse (const char *cell)
{
  static const char *const words[][16] = {
    [SCOPE_MARK_MISSING] = { "NA", "N/A", "#N/A", "NaN", "<NA>" },
    [SCOPE_MARK_NO] = { "false", "faux", "falsch", "no", "non", "nein", "n", "f", "-", "✗", "✘",
                        "☐" },
    [SCOPE_MARK_YES] = { "true", "vrai", "wahr", "yes", "oui", "ja", "y", "t", "x", "+", "✓", "✔",
                         "✔️", "☑", "×" },
  };
  double number;

  if (cell[0] == '\0')
    return SCOPE_MARK_BLANK;

  /* 1.0 is a mark, but 001 is a name. */
  if (g_ascii_isdigit (cell[0]))
    {
      if (cell[1] == '\0'
              ? cell[0] > '1'
              : strchr (".,eE", cell[1]) == NULL || !scope_text_to_number (cell, &number) ||
                    number != cell[0] - '0' || number > 1)
        return SCOPE_MARK_OTHER;
      return cell[0] == '1' ? SCOPE_MARK_YES : SCOPE_MARK_NO;
    }

  for (ScopeMark mark = SCOPE_MARK_MISSING; mark <= SCOPE_MARK_YES; mark++)
    for (const char *const *word = words[mark]; *word != NULL; word++)
      if ((*cell | ' ') == (**word | ' ') && g_ascii_strcasecmp (cell, *word) == 0)
        return mark;
  return SCOPE_MARK_OTHER;
}

ScopeMark
scope_mark_parse_count (const char *cell)
{
  double number;

  if (scope_text_to_number (cell, &number) && number >= 0)
    return number > 0 ? SCOPE_MARK_YES : SCOPE_MARK_NO;
  return scope_mark_parse (cell);
}
