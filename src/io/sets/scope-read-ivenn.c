/* InteractiVenn (Heberle et al. 2015): "name:member,member;" for each set. A name
 * ends at its first colon, so members may hold more. */

#include "io/sets/scope-read-sets.h"

#include <glib/gi18n.h>
#include <string.h>

#include "io/scope-text.h"

#define BLANKS " \t\n"
#define SNIFFED_SETS 20

static gboolean
looks_like_ivenn (const ScopeSource *source)
{
  const char *text = source->text->str + strspn (source->text->str, BLANKS);
  gboolean has_list = FALSE;

  /* A table under that extension has neither mark on its first line. */
  if (scope_source_has_extension (source, ".ivenn"))
    return text[strcspn (text, ":\n")] == ':' || strstr (text, ";\n") != NULL ||
           strchr (text, '\n') == NULL;

  if (text[strcspn (text, ":\t\n,;")] != ':' || strchr (text, ';') == NULL)
    return FALSE;

  for (guint i = 0; i < SNIFFED_SETS && *text != '\0'; i++)
    {
      gsize length = strcspn (text, ";\t");

      if (text[strcspn (text, ":\n;")] != ':' || text[length] == '\t')
        return FALSE;

      has_list |= memchr (text, ',', length) != NULL;
      text += length + (text[length] == ';');
      text += strspn (text, BLANKS);
    }

  return has_list;
}

ScopeScore
scope_probe_ivenn (const ScopeSource *source)
{
  if (!looks_like_ivenn (source))
    return SCOPE_SCORE_NONE;
  return scope_source_has_extension (source, ".ivenn") ? SCOPE_SCORE_STRONG : SCOPE_SCORE_LIKELY;
}

typedef struct
{
  ScopeSource *source;
  char *cursor;
  guint line;
} Parser;

/* Cuts off the text up to one of the stops, which it returns in `stop`. */
static const char *
take_until (Parser *parser, const char *stops, char *stop)
{
  char *start = parser->cursor;
  char *end = start + strcspn (start, stops);

  *stop = *end;
  parser->cursor = end + (*stop != '\0');
  parser->line += *stop == '\n';
  return scope_text_trim (start, end);
}

static gboolean
read_members (Parser *parser, guint set, GError **error)
{
  g_autoptr (GPtrArray) members = g_ptr_array_new ();
  guint open_line = 0; /* a line whose last member has no comma after it */
  char stop;

  do
    {
      guint line = parser->line;
      const char *member = take_until (parser, ",;\n", &stop);

      if (open_line > 0 && strchr (member, ':') != NULL)
        return scope_reading_fail (
            parser->source->reading, open_line, error, SCOPE_ERROR_SYNTAX,
            _ ("this line must end in a semicolon if “%s” starts a set, or else in a comma"),
            member);

      if (*member != '\0')
        {
          if (!scope_source_gather_member (parser->source, set, members, member, error))
            return FALSE;
          open_line = line;
        }
      if (stop == ',')
        open_line = 0;
    }
  while (stop != ';' && stop != '\0');

  return scope_source_gather_member (parser->source, set, members, NULL, error);
}

gboolean
scope_read_ivenn (ScopeSource *source, GError **error)
{
  Parser parser = { source, source->text->str, 1 };

  while (*parser.cursor != '\0')
    {
      guint line = parser.line;
      char stop;
      const char *name = take_until (&parser, ":;\n", &stop);

      if (stop != ':' && (*name == '\0' || *name == '#'))
        continue;
      if (stop != ':')
        return scope_reading_fail (
            source->reading, line, error, SCOPE_ERROR_SYNTAX,
            _ ("a set must start with its name and a colon, but here is “%s”"), name);
      if (*name == '\0')
        return scope_reading_fail (source->reading, line, error, SCOPE_ERROR_SYNTAX,
                                   _ ("this set has no name"));
      if (*name == '(' && strchr (name, ')') == NULL &&
          !scope_source_has_extension (source, ".ivenn"))
        scope_diagnostics_doubt (
            source->reading->diagnostics, line,
            _ ("this looks like a tree in Newick’s format, and not like sets"));

      if (!read_members (&parser,
                         scope_sets_add_set (scope_reading_get_sets (source->reading), name),
                         error) ||
          !scope_source_advance (source, parser.cursor, error))
        return FALSE;
    }

  return TRUE;
}
