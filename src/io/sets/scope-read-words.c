/* One list as people paste it: a name a line, or with commas, semicolons, tabs or spaces between
 * the names, and perhaps in the quotes and brackets of a script. */

#include "io/sets/scope-read-sets.h"

#include <glib/gi18n.h>

#include "io/cells/scope-heading.h"
#include "io/cells/scope-separator.h"
#include "io/scope-text.h"

#define MARKS ",;\t"
#define BLANKS " \t\r\n"
#define SNIFFED_BYTES 20000

/* The starts of XML, JSON, Turtle, GAF, a comment, OBO and InteractiVenn. */
#define OTHER_FORMAT                                                                               \
  "\\A([<{@!#]|\\[Term\\]|format-version:|[^:,;\\t\\n]+:[^;]*,[^;]*;\\s*([^:,;\\t\\n]+:|\\z))"

/* Two lines that are each a name and a number. */
#define SIZES "\\A[^\\d\\n][^,;\\n]*[ ,;=\\t][0-9.]+\\r?\\n[^\\d\\n][^,;\\n]*[ ,;=\\t][0-9.]+\\r?$"

/* A name such as "Group 2" or "Vitamin C". */
#define LABELLED_NAME "(^|[,;\\t]) *[A-Z][a-z]{3,} [A-Z0-9]{1,3} *($|[,;\\t])"

static gboolean
matches (const char *pattern, const char *text)
{
  return g_regex_match_simple (pattern, text, G_REGEX_RAW | G_REGEX_MULTILINE, 0);
}

/* Whether each line has as many of the mark as the first, as the rows of a table do. The last may
 * have been cut short. */
static gboolean
has_even_rows (const char *text, char mark)
{
  guint n_first = scope_separator_count (text, mark);

  for (const char *end = strchr (text, '\n'); end != NULL; end = strchr (end + 1, '\n'))
    {
      guint count = scope_separator_count (end + 1, mark);

      if (count > n_first || (count < n_first && strchr (end + 1, '\n') != NULL))
        return FALSE;
    }

  return n_first > 0;
}

gboolean
scope_looks_like_words (const char *text)
{
  g_autofree char *start = g_strstrip (g_strndup (text, SNIFFED_BYTES));

  if (matches (OTHER_FORMAT, start) || matches (SIZES, start))
    return FALSE;
  if (strchr (start, '\n') == NULL)
    return TRUE;
  if (strchr (start, '\t') != NULL)
    return FALSE;

  /* Programs write no space after a table's comma, and no comma at the end of a header. */
  return matches ("\\A.*[,;][ \\r\\n]", start) ||
         (!has_even_rows (start, ',') && !has_even_rows (start, ';'));
}

/* A plain word starts with a small letter, and has no digit or capital. Symbols and ids are not. */
static gboolean
has_plain_word (const char *text)
{
  for (text += strspn (text, BLANKS MARKS); *text != '\0'; text += strspn (text, BLANKS MARKS))
    {
      gsize length = strcspn (text, BLANKS MARKS);
      gboolean is_plain = g_ascii_islower (*text) || (guchar) *text >= 0x80;

      for (gsize i = 0; i < length; i++)
        is_plain &= !g_ascii_isdigit (text[i]) && !g_ascii_isupper (text[i]);
      if (is_plain)
        return TRUE;
      text += length;
    }

  return FALSE;
}

/* Spaces separate names where nothing else does, and where all the words are symbols. */
static gboolean
spaces_separate (const char *text)
{
  g_autofree char *start = g_strstrip (g_strndup (text, SNIFFED_BYTES));

  return strpbrk (start, MARKS "\n") == NULL ||
         (!has_plain_word (start) && !matches (LABELLED_NAME, start));
}

/* Such is the comma of 1,2-dichloroethane. */
static gboolean
is_comma_in_name (const char *start, const char *comma)
{
  return *comma == ',' && comma > start && g_ascii_isdigit (comma[-1]) &&
         g_ascii_isdigit (comma[1]) && comma[strspn (comma, ",0123456789'")] == '-';
}

/* Cuts off the next name, which may be empty. Quotes keep separators in it. */
static const char *
take_name (char **cursor, const char *separators)
{
  char *start = *cursor + strspn (*cursor, " ");
  char *end = start;
  char *closing = NULL;

  if (*start == '"' || *start == '\'')
    closing = start + 1 + strcspn (start + 1, (const char[]){ *start, '\n', '\0' });
  if (closing != NULL && *closing == *start)
    {
      *cursor = closing + 1;
      return scope_text_trim (start + 1, closing);
    }

  end += strcspn (end, separators);
  while (is_comma_in_name (start, end))
    end += 1 + strcspn (end + 1, separators);

  *cursor = end + (*end != '\0');
  return scope_text_trim (start, end);
}

/* Takes off the c(…) of R or the […] of Python. */
static char *
strip_brackets (char *text)
{
  char *last;

  text = scope_text_trim (text, text + strlen (text));
  last = text + MAX (strlen (text), 1) - 1;
  if (g_str_has_prefix (text, "c(") && *last == ')')
    return scope_text_trim (text + 2, last);
  if (*text == '[' && strchr (text, ']') == last)
    return scope_text_trim (text + 1, last);
  return text;
}

static char *
skip_heading (ScopeSource *source, char *text)
{
  int n_rows = scope_settings_get_int (source->options, "header");
  g_autofree char *first = g_strndup (text, strcspn (text, "\n"));

  if (n_rows == SCOPE_HEADER_AUTO && strchr (text, '\n') != NULL && strlen (first) > 2 &&
      scope_is_list_heading (first))
    {
      scope_diagnostics_warn (source->reading->diagnostics, 1, _ ("“%s” was taken for a header"),
                              first);
      n_rows = 1;
    }

  for (int row = 0; row < n_rows; row++)
    scope_text_take_line (&text);
  return text;
}

gboolean
scope_read_words (ScopeSource *source, GError **error)
{
  const char chosen[] = { '\n', (char) scope_settings_get_int (source->options, "separator"),
                          '\0' };
  g_autofree char *name = scope_source_dup_stem (source);
  g_autoptr (GPtrArray) members = g_ptr_array_new ();
  char *cursor = skip_heading (source, strip_brackets (source->text->str));
  const char *separators = chosen;
  guint set = scope_sets_add_set (scope_reading_get_sets (source->reading), name);
  gboolean has_spaces = FALSE;

  if (chosen[1] == '\0')
    separators = spaces_separate (cursor) ? " \n" MARKS : "\n" MARKS;

  while (*cursor != '\0')
    {
      const char *member = take_name (&cursor, separators);

      if (*member != '\0' && !scope_source_gather_member (source, set, members, member, error))
        return FALSE;
      has_spaces |= strchr (member, ' ') != NULL;
    }

  source->reading->payload.sets.is_one_list = TRUE;
  if (has_spaces && chosen[1] == '\0')
    source->reading->description = g_strdup (_ ("Spaces are kept in names"));
  return scope_source_gather_member (source, set, members, NULL, error);
}
