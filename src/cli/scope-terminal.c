#include "cli/scope-terminal.h"

void
scope_terminal_say (FILE *stream, const char *format, ...)
{
  g_autofree char *text = NULL;
  va_list args;

  va_start (args, format);
  text = g_strdup_vprintf (format, args);
  va_end (args);

  for (char *character = text; *character != '\0'; character++)
    if (g_ascii_iscntrl (*character) && *character != '\n' && *character != '\t')
      *character = '?';

  /* A failure shows when the stream is flushed at the end. */
  (void) fprintf (stream, "%s\n", text);
}
