#include "io/ontology/scope-obo-line.h"

#include <string.h>

#include "io/scope-text.h"

/* Returns the end of the line at the cursor, and moves the cursor to the next. */
static char *
pass_line (char **cursor, char *end)
{
  char *line_end = memchr (*cursor, '\n', end - *cursor);

  *cursor = line_end != NULL ? line_end + 1 : end;
  return line_end != NULL ? line_end : end;
}

char *
scope_obo_take_line (char **cursor, char *end, guint *line)
{
  char *text = *cursor;
  char *text_end;

  if (text == end)
    return NULL;

  text_end = pass_line (cursor, end);
  ++*line;

  while (text_end - text > 1 && text_end[-1] == '\\' && text_end[-2] != '\\' && *cursor < end)
    {
      const char *next = *cursor;
      gsize length = pass_line (cursor, end) - next;

      memmove (text_end - 1, next, length);
      text_end = text_end - 1 + length;
      ++*line;
    }

  return scope_text_trim (text, text_end);
}

/* Braces hold qualifiers only at the end, and only with an equals sign, as the names of chemicals
 * have braces too. */
char *
scope_obo_split_value (char *text, char **qualifiers)
{
  gboolean quoted = FALSE;
  char *brace = NULL;
  char *end;

  /* Most of a large file is definitions and synonyms, of which only the quoted part is taken. */
  *qualifiers = NULL;
  if (text[0] == ' ' && text[1] == '"' && strchr (text, '{') == NULL && strchr (text, '!') == NULL)
    return text + 1;

  for (end = text + strcspn (text, "\\\"!{"); *end != '\0'; end += 1 + strcspn (end + 1, "\\\"!{"))
    if (*end == '\\' && end[1] != '\0')
      end++;
    else if (*end == '"')
      quoted = !quoted && strchr (end + 1, '"') != NULL;
    else if (*end == '{' && !quoted)
      brace = end;
    else if (*end == '!' && !quoted)
      break;

  while (end > text && g_ascii_isspace (end[-1]))
    end--;

  if (brace != NULL && end[-1] == '}' && memchr (brace, '=', end - brace) != NULL)
    {
      *qualifiers = scope_text_trim (brace + 1, end - 1);
      end = brace;
    }

  return scope_text_trim (text, end);
}

static char
unescape (char character)
{
  switch (character)
    {
    case 'n':
      return '\n';
    case 't':
      return '\t';
    case 'W':
      return ' ';
    default:
      return character;
    }
}

/* Takes a quoted string, or else the text up to one of the stops, of which a backslash must be one.
 */
static char *
take (char **cursor, const char *stops, gboolean may_be_quoted)
{
  char *in = *cursor;
  char *start;
  char *out;

  while (*in == ' ' || *in == '\t')
    in++;
  if (may_be_quoted && *in == '"')
    {
      stops = "\\\"";
      in++;
    }

  start = in;
  in += strcspn (in, stops);
  out = in;

  while (*in == '\\')
    {
      gsize length;

      in += in[1] != '\0' ? 1 : 0;
      *out++ = unescape (*in++);

      length = strcspn (in, stops);
      memmove (out, in, length);
      in += length;
      out += length;
    }

  *cursor = *in != '\0' ? in + 1 : in;
  *out = '\0';
  return start;
}

char *
scope_obo_take_word (char **cursor)
{
  return take (cursor, "\\ \t", TRUE);
}

char *
scope_obo_take_text (char **cursor)
{
  return take (cursor, "\\", TRUE);
}

char *
scope_obo_take_rest (char **cursor)
{
  return take (cursor, "\\", FALSE);
}

gboolean
scope_obo_take_qualifier (char **cursor, const char **name, const char **value)
{
  *cursor += strspn (*cursor, ", ");
  if (**cursor == '\0')
    return FALSE;

  *name = g_strchomp (take (cursor, "\\=", FALSE));
  *value = take (cursor, "\\,", TRUE);
  return TRUE;
}
