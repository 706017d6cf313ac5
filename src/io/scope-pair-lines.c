#include "io/scope-pair-lines.h"

#include "io/scope-text.h"

#define MOST_FIELDS 8
#define SEARCHED_BYTES 8192

gboolean
scope_is_spelled_as_term (const char *word)
{
  const char *colon = strchr (word, ':');

  return colon != NULL && g_ascii_isalpha (*word) && g_ascii_isdigit (colon[1]);
}

/* A copy of the first line near the top that has a term, and so is data; or an empty text. */
static char *
dup_first_data (const char *text)
{
  g_autoptr (GRegex) regex = g_regex_new ("^(?![#!]).*[A-Za-z][:_][0-9].*",
                                          G_REGEX_MULTILINE | G_REGEX_RAW, 0, NULL);
  g_autofree char *top = g_strndup (text, SEARCHED_BYTES);
  g_autoptr (GMatchInfo) match = NULL;

  return g_regex_match (regex, top, 0, &match) ? g_match_info_fetch (match, 0) : g_strdup ("");
}

/* In CSV, the first field ends at the separator rather than at white space. */
ScopePairLines
scope_pair_lines_begin (char *text)
{
  g_autofree char *data = dup_first_data (text);
  const char *end = data + strcspn (data, "\t ,;");
  ScopePairLines self = {
    .cursor = text, .has_digits_in_terms = *data != '\0', .term_column = 1, .score_column = 2
  };

  end += strspn (end, " ");
  if (*end == ',' || *end == ';')
    self.separator = *end;
  return self;
}

static inline gboolean
ends_field (const ScopePairLines *self, char character)
{
  return (guchar) character <= ' ' || character == self->separator;
}

/* Gives so many fields, of which the last may be empty. */
static void
split_fields (const ScopePairLines *self, char *text, const char **fields, guint n)
{
  for (guint i = 0; i < n; i++)
    {
      char *start;

      while (*text != '\0' && ends_field (self, *text))
        text++;

      start = text;
      while (!ends_field (self, *text))
        text++;
      if (*text != '\0')
        *text++ = '\0';
      fields[i] = *start == '"' ? scope_text_unquote (start) : start;
    }
}

ScopePairLines
scope_pair_lines_begin_anywhere (char *text)
{
  ScopePairLines self = scope_pair_lines_begin (text);
  g_autofree char *data = dup_first_data (text);
  const char *fields[MOST_FIELDS];
  guint term = 0;
  double number;

  split_fields (&self, data, fields, MOST_FIELDS);
  while (term + 2 < MOST_FIELDS && !scope_is_spelled_as_term (fields[term]))
    term++;
  if (scope_is_spelled_as_term (fields[1]) || !scope_is_spelled_as_term (fields[term]))
    return self;

  self.term_column = term;
  self.protein_column = term > 0 ? term - 1 : 1;
  self.score_column = MAX (term, 1) + 1;

  /* A fraction between the protein and the term is the score. */
  if (!scope_text_to_number (fields[self.score_column], &number) &&
      scope_text_to_number (fields[self.protein_column], &number) &&
      strchr (fields[self.protein_column], '.') != NULL)
    {
      self.score_column = self.protein_column;
      self.protein_column = term > 0 ? term - 2 : 2;
    }

  return self;
}

/* A quoted field may be empty though others follow. */
static gboolean
is_blank (const char *const *fields, guint n)
{
  for (guint i = 0; i < n; i++)
    if (*fields[i] != '\0')
      return FALSE;
  return TRUE;
}

gboolean
scope_pair_lines_next (ScopePairLines *self)
{
  guint n_fields = MAX (MAX (self->protein_column, self->term_column), self->score_column) + 1;
  const char *fields[MOST_FIELDS] = { "" };

  while (*self->cursor != '\0')
    {
      self->line++;
      split_fields (self, scope_text_take_line (&self->cursor), fields, n_fields);
      if (is_blank (fields, n_fields) || *fields[0] == '#' || *fields[0] == '!')
        continue;

      self->first = fields[0];
      self->protein = fields[self->protein_column];
      self->term = fields[self->term_column];
      self->score = fields[self->score_column];
      return TRUE;
    }

  return FALSE;
}

gboolean
scope_pair_lines_get_score (const ScopePairLines *self, double *score)
{
  return *self->protein != '\0' && *self->term != '\0' && scope_text_to_number (self->score, score);
}
