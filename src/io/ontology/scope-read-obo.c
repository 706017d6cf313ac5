/* The OBO flat file format, versions 1.2 and 1.4. A line is
 *
 *   tag: value {name=value, ...} ! comment
 *
 * where a backslash escapes the next character, and nothing is special in quotes. */

#include "io/ontology/scope-read-ontology.h"

#include <glib/gi18n.h>

#include "io/ontology/scope-owl.h"
#include "io/scope-text.h"

typedef struct
{
  const char *tag;
  char *value;     /* still escaped */
  char *modifiers; /* or NULL */
  guint line;
} Clause;

typedef struct
{
  ScopeSource *source;
  ScopeOntology *ontology;
  const char *default_namespace;
  ScopeWarningGroup imports;
  ScopeWarningGroup strays;

  /* The id may come anywhere in a stanza, so its clauses wait for its end. */
  GArray *clauses;
  ScopeEntityKind kind; /* undeclared in the header and in a stanza of unknown type */
  guint stanza_line;    /* 0 in the header */
} Parser;

/* Braces are modifiers only at the end, and only with an equals sign: names of chemicals have
 * braces too. */
static void
split_clause (char *text, Clause *clause)
{
  gboolean quoted = FALSE;
  char *brace = NULL;
  char *end = text;

  for (; *(end += strcspn (end, "\\\"!{")) != '\0'; end++)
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
      clause->modifiers = scope_text_trim (brace + 1, end - 1);
      end = brace;
    }

  clause->value = scope_text_trim (text, end);
}

/* Takes a quoted string, or else the text up to one of the stops, and undoes its escapes. */
static char *
take (char **cursor, const char *stops, gboolean may_be_quoted)
{
  char *in = *cursor + strspn (*cursor, " \t");
  gboolean quoted = may_be_quoted && *in == '"';
  char *start = in += quoted;
  char *out;

  /* Most have no escapes. */
  if (quoted || *stops == '\0')
    in += strcspn (in, quoted ? "\"\\" : "\\");

  for (out = in;
       *in != '\0' && (quoted ? *in != '"' : *stops == '\0' || strchr (stops, *in) == NULL); in++)
    if (*in != '\\' || in[1] == '\0')
      *out++ = *in;
    else
      *out++ = (char) (*++in == 'n' ? '\n' : *in == 'W' ? ' ' : *in == 't' ? '\t' : *in);

  *cursor = in + (*in != '\0');
  *out = '\0';
  return start;
}

static char *
take_word (char **cursor)
{
  return take (cursor, " \t", TRUE);
}

static guint
take_entity (Parser *parser, char **cursor)
{
  const char *id = take_word (cursor);

  return *id != '\0' ? scope_owl_intern (parser->ontology, id) : SCOPE_NONE;
}

static void
state (Parser *parser, const Clause *clause, ScopeStatement statement)
{
  guint number;

  if (statement.property == SCOPE_NONE ||
      (statement.object == SCOPE_NONE && statement.text == NULL))
    return;

  statement.line = clause->line;
  number = scope_ontology_state (parser->ontology, statement);

  for (char *cursor = clause->modifiers;
       cursor != NULL && *(cursor += strspn (cursor, ", ")) != '\0';)
    {
      guint property = scope_owl_intern (parser->ontology, g_strchomp (take (&cursor, "=", FALSE)));

      if (property != SCOPE_NONE)
        scope_ontology_qualify (parser->ontology, (ScopeStatement){ number, property, SCOPE_NONE,
                                                                    take (&cursor, ",", TRUE) });
    }
}

static void
read_property (Parser *parser, guint subject, Clause *clause)
{
  guint property = take_entity (parser, &clause->value);
  gboolean is_link = *clause->tag == 'r' || (clause->value[strspn (clause->value, " \t")] != '"' &&
                                             scope_ontology_get (parser->ontology, subject)->kind ==
                                                 SCOPE_ENTITY_INDIVIDUAL);

  if (is_link)
    state (parser, clause,
           (ScopeStatement){ subject, property, take_entity (parser, &clause->value) });
  else
    state (parser, clause,
           (ScopeStatement){ subject, property, SCOPE_NONE, take_word (&clause->value) });
}

static void
read_clause (Parser *parser, guint subject, Clause *clause)
{
  static const struct
  {
    const char *tag;
    guint property;
    gboolean is_link;
  } simple[] = {
    { "is_a", SCOPE_IS_A, TRUE },
    { "synonym", SCOPE_SYNONYM },
    { "subset", SCOPE_SUBSET },
    { "alt_id", SCOPE_ALT_ID },
    { "consider", SCOPE_CONSIDER },
    { "replaced_by", SCOPE_REPLACED_BY },
    { "instance_of", SCOPE_INSTANCE_OF, TRUE },
  };
  ScopeEntity *entity = scope_ontology_get (parser->ontology, subject);
  const char *tag = g_str_has_suffix (clause->tag, "_synonym") ? "synonym" : clause->tag;

  /* An axiom that holds only under a condition is not an edge. */
  if (clause->modifiers != NULL && strstr (clause->modifiers, "gci_") != NULL)
    return;

  for (guint i = 0; i < G_N_ELEMENTS (simple); i++)
    if (*tag == *simple[i].tag && g_str_equal (tag, simple[i].tag))
      {
        if (simple[i].is_link)
          state (parser, clause,
                 (ScopeStatement){ subject, simple[i].property,
                                   take_entity (parser, &clause->value) });
        else
          state (parser, clause,
                 (ScopeStatement){ subject, simple[i].property, SCOPE_NONE,
                                   take_word (&clause->value) });
        return;
      }

  if (g_str_equal (tag, "name"))
    entity->name = scope_ontology_keep (parser->ontology, take (&clause->value, "", FALSE));
  else if (g_str_equal (tag, "namespace"))
    entity->namespace = scope_ontology_keep_once (parser->ontology,
                                                  take (&clause->value, "", FALSE));
  else if (g_str_equal (tag, "def"))
    entity->definition = scope_ontology_keep (parser->ontology, take (&clause->value, "", TRUE));
  else if (g_str_equal (tag, "is_obsolete"))
    entity->obsolete = g_ascii_strcasecmp (clause->value, "true") == 0;
  else if (g_str_equal (tag, "relationship") || g_str_equal (tag, "property_value"))
    read_property (parser, subject, clause);
}

static void
read_header (Parser *parser)
{
  for (guint i = 0; i < parser->clauses->len; i++)
    {
      Clause *clause = &g_array_index (parser->clauses, Clause, i);

      if (g_str_equal (clause->tag, "default-namespace"))
        parser->default_namespace = scope_ontology_keep (parser->ontology,
                                                         take_word (&clause->value));
      else if (g_str_equal (clause->tag, "import"))
        scope_warning_group_add (&parser->imports, clause->line, "%s", take_word (&clause->value));
    }
}

static gboolean
read_stanza (Parser *parser, GError **error)
{
  guint subject = SCOPE_NONE;
  gboolean has_id = FALSE;
  ScopeEntity *entity;

  for (guint i = 0; i < parser->clauses->len; i++)
    {
      Clause *clause = &g_array_index (parser->clauses, Clause, i);

      if (!g_str_equal (clause->tag, "id") || *clause->value == '\0')
        continue;
      if (has_id)
        return scope_reading_fail (
            parser->source->reading, clause->line, error, SCOPE_ERROR_SYNTAX,
            _ ("a second id in one stanza; a line such as [Term] must come before it"));

      has_id = TRUE;
      subject = take_entity (parser, &clause->value);
    }

  if (!has_id)
    return scope_reading_fail (parser->source->reading, parser->stanza_line, error,
                               SCOPE_ERROR_SYNTAX, _ ("this stanza has no id"));
  if (subject == SCOPE_NONE)
    return TRUE;

  entity = scope_ontology_get (parser->ontology, subject);
  entity->kind = parser->kind;
  if (entity->namespace == NULL)
    entity->namespace = parser->default_namespace;

  for (guint i = 0; i < parser->clauses->len; i++)
    read_clause (parser, subject, &g_array_index (parser->clauses, Clause, i));
  return TRUE;
}

static gboolean
end_stanza (Parser *parser, GError **error)
{
  if (parser->stanza_line == 0)
    read_header (parser);
  else if (parser->kind != SCOPE_ENTITY_UNDECLARED && !read_stanza (parser, error))
    return FALSE;

  g_array_set_size (parser->clauses, 0);
  return TRUE;
}

static void
begin_stanza (Parser *parser, const char *text, guint line)
{
  parser->stanza_line = line;

  if (g_str_has_prefix (text, "[Term]"))
    parser->kind = SCOPE_ENTITY_CLASS;
  else if (g_str_has_prefix (text, "[Typedef]"))
    parser->kind = SCOPE_ENTITY_PROPERTY;
  else
    parser->kind = g_str_has_prefix (text, "[Instance]") ? SCOPE_ENTITY_INDIVIDUAL
                                                         : SCOPE_ENTITY_UNDECLARED;

  if (parser->kind == SCOPE_ENTITY_UNDECLARED)
    scope_warning_group_add (&parser->strays, line, "%s", text);
}

/* A backslash at the end of a line joins the next to it. */
static char *
take_logical_line (char **cursor, guint *line)
{
  char *text = scope_text_take_line (cursor);
  char *end = text != NULL ? text + strlen (text) : NULL;

  for (++*line;
       end != NULL && end - text > 1 && end[-1] == '\\' && end[-2] != '\\' && **cursor != '\0';
       ++*line)
    {
      const char *next = scope_text_take_line (cursor);
      gsize length = strlen (next);

      end = (char *) memmove (end - 1, next, length + 1) + length;
    }

  return text != NULL ? scope_text_trim (text, end) : NULL;
}

static gboolean
read_lines (Parser *parser, GError **error)
{
  char *cursor = parser->source->text->str;
  guint line = 0;

  for (char *text; (text = take_logical_line (&cursor, &line)) != NULL;)
    {
      char *colon = strchr (text, ':');

      if (*text == '[')
        {
          if (!end_stanza (parser, error) || !scope_source_advance (parser->source, cursor, error))
            return FALSE;
          begin_stanza (parser, text, line);
        }
      else if (*text != '!' && colon != NULL)
        {
          Clause clause = { scope_text_trim (text, colon), .line = line };

          split_clause (colon + 1, &clause);
          g_array_append_val (parser->clauses, clause);
        }
      else if (*text != '!' && *text != '\0')
        {
          scope_warning_group_add (&parser->strays, line, "%.40s", text);
        }
    }

  return end_stanza (parser, error);
}

gboolean
scope_read_obo (ScopeSource *source, GError **error)
{
  g_autoptr (GArray) clauses = g_array_new (FALSE, FALSE, sizeof (Clause));
  Parser parser = { source, source->reading->ontology, .clauses = clauses };
  gboolean read;

  /* Copying names and definitions out would take a fifth of the time. */
  scope_ontology_take_file (parser.ontology, source->text);
  read = read_lines (&parser, error);
  source->text = g_string_new (NULL);

  scope_owl_warn_of_imports (source->reading, &parser.imports);
  scope_reading_warn_of (source->reading, &parser.strays,
                         _ ("lines and stanzas that are not OBO, and were skipped"));
  scope_warning_group_clear (&parser.imports);
  scope_warning_group_clear (&parser.strays);
  return read;
}
