#include "io/cells/scope-split-cell.h"

#include "io/scope-text.h"

/* R and Python write a list into a cell with their brackets and quotes. */
static char *
strip_list_marks (char *text)
{
  gsize length = strlen (text);

  if ((g_str_has_prefix (text, "c(\"") && text[length - 1] == ')') ||
      (g_str_has_prefix (text, "['") && text[length - 1] == ']'))
    {
      text[length - 1] = '\0';
      return g_strdelimit (text + 2, "\"'", ' ');
    }

  return text;
}

void
scope_cell_split (const char *cell, const char *splitter, GString *scratch, GPtrArray *names)
{
  g_ptr_array_set_size (names, 0);
  if (splitter == NULL)
    {
      if (*cell != '\0' && !g_str_equal (cell, "NA"))
        g_ptr_array_add (names, (gpointer) cell);
      return;
    }

  for (char *start = strip_list_marks (g_string_assign (scratch, cell)->str); *start != '\0';)
    {
      char *end = start + strcspn (start, splitter);
      char *next = end + (*end != '\0');
      char *name = scope_text_trim (start, end);

      if (*name != '\0' && !g_str_equal (name, "NA"))
        g_ptr_array_add (names, name);
      start = next;
    }
}
