#include "io/cells/scope-heading.h"

#include "io/scope-text.h"

#define LIST_WORDS SCOPE_ELEMENT_WORDS "|" SCOPE_VAGUE_ELEMENT_WORDS "|x|v1|ids|symbols|genelist"

static gboolean
is_significant (char character)
{
  return g_ascii_isalnum (character) || character == '%' || (guchar) character >= 0x80;
}

static const char *
skip_punctuation (const char *text)
{
  while (*text != '\0' && *text != '*' && !is_significant (*text))
    text++;
  return text;
}

static const char *
skip_r_prefix (const char *heading)
{
  return g_str_has_prefix (heading, "X.") && g_ascii_isalpha (heading[2]) ? heading + 2 : heading;
}

char *
scope_heading_dup_folded (const char *heading)
{
  char *folded = g_malloc (strlen (heading) + 1);
  gsize length = 0;

  for (const char *in = skip_r_prefix (heading); *in != '\0'; in++)
    if (is_significant (*in))
      folded[length++] = g_ascii_tolower (*in);
  folded[length] = '\0';
  return folded;
}

const char *
scope_heading_match (const char *pattern, const char *heading)
{
  const char *rest = skip_r_prefix (heading);

  if (g_str_equal (pattern, "*"))
    return *heading != '\0' ? heading : NULL;

  pattern = skip_punctuation (skip_r_prefix (pattern));
  if (*pattern == '\0')
    return NULL;

  for (rest = skip_punctuation (rest); *pattern != '\0' && *pattern != '*';
       rest = skip_punctuation (rest + 1))
    {
      if (g_ascii_tolower (*pattern) != g_ascii_tolower (*rest))
        return NULL;
      pattern = skip_punctuation (pattern + 1);
    }

  if (*pattern == '*')
    return *rest != '\0' ? rest : NULL;
  return *rest == '\0' ? heading : NULL;
}

guint
scope_heading_find (const ScopeTableRegion *region, const char *pattern)
{
  guint64 number;

  if (*pattern == '@' &&
      g_ascii_string_to_unsigned (pattern + 1, 10, 1, region->n_columns, &number, NULL))
    return number - 1;
  if (g_str_equal (pattern, "@blank") && *scope_table_region_get_heading (region, 0) == '\0')
    return 0;
  if (*pattern == '@' || *pattern == '\0')
    return SCOPE_NONE;

  for (guint column = 0; column < region->n_columns; column++)
    if (g_str_equal (scope_table_region_get_heading (region, column), pattern))
      return column;

  for (guint column = 0; column < region->n_columns; column++)
    if (scope_heading_match (pattern, scope_table_region_get_heading (region, column)) != NULL)
      return column;
  return SCOPE_NONE;
}

guint
scope_heading_find_any (const ScopeTableRegion *region, const char *patterns)
{
  g_auto (GStrv) choices = g_strsplit (patterns != NULL ? patterns : "", "|", -1);
  guint column = SCOPE_NONE;

  g_return_val_if_fail (region != NULL, SCOPE_NONE);

  for (guint i = 0; choices[i] != NULL && column == SCOPE_NONE; i++)
    column = scope_heading_find (region, choices[i]);
  return column;
}

gboolean
scope_is_list_heading (const char *text)
{
  return scope_text_is_one_of (text, LIST_WORDS);
}

gboolean
scope_is_set_heading (const char *text)
{
  return scope_text_is_one_of (text, SCOPE_SET_WORDS "|" SCOPE_VAGUE_SET_WORDS);
}
