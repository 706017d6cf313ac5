#include "io/cells/scope-separator.h"

#include <glib/gi18n.h>
#include <string.h>

#define SNIFFED_LINES 50

typedef struct
{
  guint n_lines;
  guint n_cut;
  guint n_agreeing; /* the most that are cut into equally many cells */
  guint usual;      /* their number of separators */
  gboolean first_is_cut;
} Rating;

/* The separator is not yet known, so a quoted cell may lie beside any of the usual ones. */
static gboolean
may_border_cell (char character, char separator)
{
  return character == separator || strchr ("\t;, \n", character) != NULL;
}

/* Returns the mark that closes a quoted cell, or the opening one if it is only part of a name. */
static const char *
skip_quoted_cell (const char *opening, char separator)
{
  const char *closing = strchr (opening + 1, '"');

  while (closing != NULL && closing[1] == '"')
    closing = strchr (closing + 2, '"');
  return closing != NULL && may_border_cell (closing[1], separator) ? closing : opening;
}

/* Counts the separators in a row, whose quoted cells may span lines, and moves to its end. */
static guint
count_in_row (const char **cursor, char separator)
{
  const char *start = *cursor + strspn (*cursor, " ");
  const char *text = start;
  guint count = 0;

  for (; *text != '\0' && *text != '\n'; text++)
    if (*text == '"' && (text == start || may_border_cell (text[-1], separator)))
      text = skip_quoted_cell (text, separator);
    else if (*text == separator && (separator != ' ' || strchr (" \n", text[1]) == NULL))
      count++;

  *cursor = text;
  return count;
}

guint
scope_separator_count (const char *text, char separator)
{
  return count_in_row (&text, separator);
}

static Rating
rate (const char *text, char separator)
{
  guint counts[SNIFFED_LINES];
  Rating rating = { 0 };

  while (*text != '\0' && rating.n_lines < SNIFFED_LINES)
    if (*text == '\n')
      text++;
    else if (*text == '#')
      text += strcspn (text, "\n");
    else
      counts[rating.n_lines++] = count_in_row (&text, separator);

  for (guint i = 0; i < rating.n_lines; i++)
    {
      guint n_agreeing = 0;

      for (guint j = 0; j < rating.n_lines && counts[i] > 0; j++)
        n_agreeing += counts[j] == counts[i];

      rating.usual = n_agreeing > rating.n_agreeing ? counts[i] : rating.usual;
      rating.n_agreeing = MAX (rating.n_agreeing, n_agreeing);
      rating.n_cut += counts[i] > 0;
      rating.first_is_cut = counts[0] > 0;
    }

  return rating;
}

/* "0,5", or "GO:0008150 0,5": the only commas are decimal ones. */
static gboolean
has_decimal_commas (const char *text)
{
  g_autofree char *start = g_strndup (text, 4096);

  return g_regex_match_simple ("(^|[ \t])[-+]?[0-9]+,[0-9]+([eE][-+]?[0-9]+)?$", start,
                               G_REGEX_RAW | G_REGEX_MULTILINE, 0) &&
         !g_regex_match_simple ("^[^#\n]*(,[^\n]*,|[A-Za-z\"],)", start,
                                G_REGEX_RAW | G_REGEX_MULTILINE, 0);
}

/* Names have spaces too, so all lines but the header must agree. Two words a line may still be one
 * name. */
static char
consider_spaces (ScopeSource *source, ScopeTableKind kind)
{
  const char *text = source->text->str;
  Rating rating = rate (text, ' ');

  if (kind == SCOPE_TABLE_OF_NUMBERS)
    return 2 * rating.n_cut > rating.n_lines ? ' ' : SCOPE_NO_SEPARATOR;
  if (scope_settings_get_int (source->options, "among-others") || rating.n_agreeing < 2 ||
      rating.n_agreeing + 1 < rating.n_lines || (!rating.first_is_cut && *text != '"'))
    return SCOPE_NO_SEPARATOR;

  if (rating.usual == 1 && *text != '"')
    scope_diagnostics_doubt (
        source->reading->diagnostics, 0,
        _ ("spaces were taken to separate columns; if they are part of the names, "
           "set the separator to none"));
  return ' ';
}

char
scope_separator_choose (ScopeSource *source, ScopeTableKind kind)
{
  const char *text = source->text->str;
  char best = (char) scope_settings_get_int (source->options, "separator");
  guint best_score = 0;

  if (source->sheet != NULL || kind == SCOPE_TABLE_OF_TABS)
    return '\t';
  if (best != '\0')
    return best;
  if (g_str_has_prefix (text + (*text == '"'), "sep=") &&
      g_ascii_isprint (text[(*text == '"') + 4] | ' '))
    return text[(*text == '"') + 4];

  for (const char *separator = "\t;,"; *separator != '\0'; separator++)
    {
      Rating rating = rate (text, *separator);

      if (rating.n_cut + rating.n_agreeing > best_score &&
          (rating.first_is_cut || 2 * rating.n_cut >= rating.n_lines))
        {
          best = *separator;
          best_score = rating.n_cut + rating.n_agreeing;
        }
    }

  if (best == '\0' || (best == ',' && kind == SCOPE_TABLE_OF_NUMBERS && has_decimal_commas (text)))
    return consider_spaces (source, kind);
  return best;
}
