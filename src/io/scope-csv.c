#include "io/scope-csv.h"

#include <glib/gi18n.h>
#include <string.h>

#include "io/scope-text.h"

#define SNIFFED_LINES 50

/* How many separators each of the first lines has outside quotes. Returns the number of lines. */
static guint
count_separators (const char *text, char separator, guint counts[SNIFFED_LINES])
{
  guint n_lines = 0;

  while (*text != '\0' && n_lines < SNIFFED_LINES)
    {
      const char *start = text;
      gboolean quoted = FALSE;
      guint count = 0;

      for (; *text != '\0' && *text != '\n'; text++)
        {
          quoted ^= *text == '"';
          count += !quoted && *text == separator;
        }

      if (text > start)
        counts[n_lines++] = count;
      text += *text == '\n';
    }

  return n_lines;
}

/* The number of lines that are cut, with those that agree on their cells counted twice. */
static guint
rate_separator (const char *text, char separator)
{
  guint counts[SNIFFED_LINES];
  guint n_lines = count_separators (text, separator, counts);
  guint most_agreeing = 0;
  guint n_cut = 0;

  for (guint i = 0; i < n_lines; i++)
    {
      guint n_agreeing = 0;

      for (guint j = 0; j < n_lines && counts[i] > 0; j++)
        n_agreeing += counts[j] == counts[i];
      most_agreeing = MAX (most_agreeing, n_agreeing);
      n_cut += counts[i] > 0;
    }

  return n_cut + most_agreeing;
}

char
scope_csv_guess_separator (const char *text)
{
  char best = SCOPE_SEPARATOR_NONE;
  guint best_rating = 0;

  for (const char *separator = "\t;,"; *separator != '\0'; separator++)
    {
      guint rating = rate_separator (text, *separator);

      if (rating > best_rating)
        {
          best = *separator;
          best_rating = rating;
        }
    }

  return best;
}

typedef struct
{
  ScopeSource *source;
  char *cursor;
  guint line;
  char stops[3]; /* the separator and \n */
} Parser;

/* Leaves the cursor after the closing quote, and returns the end of the text that was in quotes. */
static char *
unquote (Parser *parser, GError **error)
{
  guint opening_line = parser->line;
  char *out = parser->cursor;

  for (char *in = out + 1; *in != '\0'; in++)
    {
      if (*in == '"' && *++in != '"')
        {
          parser->cursor = in;
          return out;
        }

      parser->line += *in == '\n';
      *out++ = *in;
    }

  scope_dataset_fail (parser->source->dataset, opening_line, error, SCOPE_ERROR_SYNTAX,
                      _("a quotation mark opens a cell here and is never closed"));
  return NULL;
}

/* Returns the cell, and in `stop` what ended it. */
static char *
take_cell (Parser *parser, char *stop, GError **error)
{
  guint opening_line = parser->line;
  char *start;
  char *end;

  while (*parser->cursor == ' ')
    parser->cursor++;
  start = parser->cursor;

  if (*start == '"')
    {
      gsize n_after;

      end = unquote (parser, error);
      if (end == NULL)
        return NULL;

      n_after = strcspn (parser->cursor, parser->stops);
      if (parser->line > opening_line && n_after > strspn (parser->cursor, " "))
        {
          scope_dataset_fail (parser->source->dataset, opening_line, error, SCOPE_ERROR_SYNTAX,
                              _("a quotation mark opens a cell here, and the next one is in the middle of a cell on line %u"),
                                 parser->line);
          return NULL;
        }

      memmove (end, parser->cursor, n_after);
      end += n_after;
      parser->cursor += n_after;
    }
  else
    {
      end = parser->cursor += strcspn (start, parser->stops);
    }

  *stop = *parser->cursor;
  parser->cursor += *stop != '\0';
  return scope_text_trim (start, end);
}

ScopeTable *
scope_csv_parse (ScopeSource *source, char separator, GError **error)
{
  g_autoptr (ScopeTable) table = scope_table_new (source->text);
  Parser parser = { source, source->text->str, 1, { separator, '\n', '\0' } };

  for (; *parser.cursor != '\0'; parser.line++)
    {
      guint line = parser.line;
      char stop;

      do
        {
          const char *cell = take_cell (&parser, &stop, error);

          if (cell == NULL)
            return NULL;
          scope_table_add_cell (table, cell - source->text->str);
        }
      while (stop != '\n' && stop != '\0');

      scope_table_end_row (table, line);
      if (line % 1024 == 0 && !scope_source_advance (source, parser.cursor, error))
        return NULL;
    }

  return g_steal_pointer (&table);
}
