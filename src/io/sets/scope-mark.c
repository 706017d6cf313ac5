#include "io/sets/scope-mark.h"

#include "io/scope-text.h"

ScopeMark
scope_mark_parse (const char *cell)
{
  static const struct
  {
    const char *word;
    ScopeMark mark;
  } words[] = {
    { "1", SCOPE_MARK_YES },    { "0", SCOPE_MARK_NO },     { "", SCOPE_MARK_BLANK },
    { "true", SCOPE_MARK_YES }, { "false", SCOPE_MARK_NO }, { "x", SCOPE_MARK_YES },
    { "yes", SCOPE_MARK_YES },  { "no", SCOPE_MARK_NO },    { "NA", SCOPE_MARK_MISSING },
  };
  double number;

  for (guint i = 0; i < G_N_ELEMENTS (words); i++)
    if (g_ascii_strcasecmp (cell, words[i].word) == 0)
      return words[i].mark;

  /* 1.0 is a mark, but 001 is a name. */
  if (cell[0] != '\0' && (cell[1] == '.' || cell[1] == ',') &&
      scope_text_to_number (cell, &number) && (number == 0 || number == 1))
    return number == 1 ? SCOPE_MARK_YES : SCOPE_MARK_NO;
  return SCOPE_MARK_OTHER;
}
