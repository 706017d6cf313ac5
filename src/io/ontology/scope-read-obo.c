/* The stanzas of the OBO flat file format, with the meaning that OBO 1.4 gives them in OWL. */

#include "io/ontology/scope-read-ontology.h"

#include <glib/gi18n.h>

#include "io/ontology/scope-obo-line.h"
#include "io/ontology/scope-owl.h"
#include "io/scope-text.h"

typedef enum
{
  TAG_ID,
  TAG_NAME,
  TAG_NAMESPACE,
  TAG_DEFINITION,
  TAG_OBSOLETE,
  TAG_TEXT, /* gives a built-in property a word or a quoted text */
  TAG_LINK, /* gives one an entity */
  TAG_RELATIONSHIP,
  TAG_PROPERTY_VALUE,
  TAG_AXIOM,   /* is an axiom that makes no edge */
  TAG_OPERAND, /* is part of one, with the stanza's other lines of this tag */
  TAG_XREF,
  TAG_METADATA,
  TAG_DEFAULT_NAMESPACE,
  TAG_ID_SPACE,
  TAG_IMPORT,
  TAG_VERSION,
} TagRole;

#define TAG_BYTES 24

typedef struct
{
  char name[TAG_BYTES];
  TagRole role;
  guint property;
} Tag;

/* The tags that are known. The most frequent come first, as they are searched in order. */
static const Tag tags[] = {
  { "synonym", TAG_TEXT, SCOPE_SYNONYM },
  { "is_a", TAG_LINK, SCOPE_IS_A },
  { "xref", TAG_XREF },
  { "id", TAG_ID },
  { "name", TAG_NAME },
  { "namespace", TAG_NAMESPACE },
  { "def", TAG_DEFINITION },
  { "intersection_of", TAG_OPERAND },
  { "relationship", TAG_RELATIONSHIP },
  { "subset", TAG_TEXT, SCOPE_SUBSET },
  { "property_value", TAG_PROPERTY_VALUE },
  { "is_obsolete", TAG_OBSOLETE },
  { "alt_id", TAG_TEXT, SCOPE_ALT_ID },
  { "consider", TAG_TEXT, SCOPE_CONSIDER },
  { "replaced_by", TAG_TEXT, SCOPE_REPLACED_BY },
  { "instance_of", TAG_LINK, SCOPE_INSTANCE_OF },
  { "union_of", TAG_OPERAND },
  { "equivalent_to", TAG_AXIOM },
  { "disjoint_from", TAG_AXIOM },
  { "exact_synonym", TAG_TEXT, SCOPE_SYNONYM },
  { "narrow_synonym", TAG_TEXT, SCOPE_SYNONYM },
  { "broad_synonym", TAG_TEXT, SCOPE_SYNONYM },
  { "related_synonym", TAG_TEXT, SCOPE_SYNONYM },
  { "is_metadata_tag", TAG_METADATA },
  { "default-namespace", TAG_DEFAULT_NAMESPACE },
  { "idspace", TAG_ID_SPACE },
  { "import", TAG_IMPORT },
  { "data-version", TAG_VERSION },
};

typedef struct
{
  const Tag *tag;
  char *value;      /* still escaped */
  char *qualifiers; /* or NULL */
  guint line;
} Clause;

typedef struct
{
  const char *name;
  const char *value;
} Qualifier;

typedef struct
{
  const char *prefix;
  const char *iri;
} IdSpace;

/* Each of a file's ids is compared with all of these, so later ones are passed over. */
#define MOST_ID_SPACES 1000

/* Room is made in advance by the size of the file. The Gene Ontology needs about half of it. */
#define BYTES_A_TERM 350
#define BYTES_A_STATEMENT 80
#define MOST_RESERVED 1000000

typedef struct
{
  ScopeSource *source;
  ScopeOntology *ontology;
  const char *default_namespace;
  const char *last_namespace;
  GArray *id_spaces;
  ScopeOwlOmissions omissions;
  ScopeWarningGroup strays;

  /* The id may come anywhere in a stanza, so its clauses wait for its end. */
  GArray *clauses;
  ScopeEntityKind kind;    /* undeclared in the header and in a stanza of unknown type */
  guint stanza_line;       /* 0 in the header */
  const Tag *last_operand; /* in this stanza, or NULL */
  GArray *qualifiers;      /* of the clause being read */
} Parser;

/* Returns the id that an idspace line gives to a whole IRI, or NULL. The longest match counts. */
static char *
dup_prefixed_id (const Parser *parser, const char *iri)
{
  const IdSpace *best = NULL;

  if (parser->id_spaces->len == 0 ||
      (strpbrk (iri, "/#") == NULL && !g_str_has_prefix (iri, "urn:")))
    return NULL;

  for (guint i = 0; i < parser->id_spaces->len; i++)
    {
      const IdSpace *space = &g_array_index (parser->id_spaces, IdSpace, i);

      if (g_str_has_prefix (iri, space->iri) &&
          (best == NULL || strlen (space->iri) > strlen (best->iri)))
        best = space;
    }

  /* A prefix for all of OBO's IRIs leaves GO:0008150 its usual id. */
  if (best == NULL || g_str_equal (best->iri, SCOPE_OBO))
    return NULL;
  return g_strconcat (best->prefix, ":", iri + strlen (best->iri), NULL);
}

static guint
take_entity (Parser *parser, char **cursor)
{
  const char *id = scope_obo_take_word (cursor);
  g_autofree char *prefixed = dup_prefixed_id (parser, id);

  if (*id == '\0')
    return SCOPE_NONE;
  return scope_owl_intern (parser->ontology, prefixed != NULL ? prefixed : id);
}

static void
take_qualifiers (Parser *parser, Clause *clause)
{
  Qualifier qualifier;

  if (parser->qualifiers->len > 0)
    g_array_set_size (parser->qualifiers, 0);

  while (clause->qualifiers != NULL &&
         scope_obo_take_qualifier (&clause->qualifiers, &qualifier.name, &qualifier.value))
    g_array_append_val (parser->qualifiers, qualifier);
}

/* Returns the value of a qualifier of the present clause, or NULL. */
static const char *
find_qualifier (const Parser *parser, const char *name)
{
  for (guint i = 0; i < parser->qualifiers->len; i++)
    if (g_str_equal (g_array_index (parser->qualifiers, Qualifier, i).name, name))
      return g_array_index (parser->qualifiers, Qualifier, i).value;
  return NULL;
}

static gboolean
is_true (const char *value)
{
  return value != NULL && g_ascii_strncasecmp (value, "true", strlen ("true")) == 0;
}

/* Whether the qualifiers of a link leave it true of every instance, with at least one object. It
 * may instead hold only under a condition, set an upper bound or say "only" (OBO 1.4, 5.2.2, 5.3).
 */
static gboolean
makes_edge (const Parser *parser)
{
  const char *exactly = find_qualifier (parser, "cardinality");
  const char *least = exactly != NULL ? exactly : find_qualifier (parser, "minCardinality");

  if (find_qualifier (parser, "gci_relation") != NULL ||
      find_qualifier (parser, "gci_filler") != NULL)
    return FALSE;
  if (least != NULL)
    return scope_owl_count_is_positive (least);
  if (find_qualifier (parser, "maxCardinality") != NULL)
    return FALSE;
  return !is_true (find_qualifier (parser, "all_only")) ||
         is_true (find_qualifier (parser, "all_some"));
}

static void
state (Parser *parser, const Clause *clause, ScopeStatement statement)
{
  guint number;

  if (statement.property == SCOPE_NONE ||
      (statement.object == SCOPE_NONE && statement.text == NULL))
    return;

  if (statement.object != SCOPE_NONE && parser->qualifiers->len > 0 && !makes_edge (parser))
    {
      scope_owl_omit_axiom (&parser->omissions, parser->ontology, statement.subject, clause->line);
      return;
    }

  statement.line = clause->line;
  number = scope_ontology_state (parser->ontology, statement);

  for (guint i = 0; i < parser->qualifiers->len; i++)
    {
      const Qualifier *qualifier = &g_array_index (parser->qualifiers, Qualifier, i);
      guint property = scope_owl_intern (parser->ontology, qualifier->name);

      if (property != SCOPE_NONE)
        scope_ontology_qualify (parser->ontology,
                                (ScopeStatement){ number, property, SCOPE_NONE, qualifier->value });
    }
}

/* A clause that names a property and its value is a link or an annotation. */
static void
read_property (Parser *parser, guint subject, Clause *clause)
{
  ScopeStatement statement = { subject, take_entity (parser, &clause->value), SCOPE_NONE };
  gboolean is_quoted = clause->value[strspn (clause->value, " \t")] == '"';

  if (clause->tag->role == TAG_RELATIONSHIP ||
      (parser->kind == SCOPE_ENTITY_INDIVIDUAL && !is_quoted))
    statement.object = take_entity (parser, &clause->value);
  else
    statement.text = scope_obo_take_word (&clause->value);
  state (parser, clause, statement);
}

/* The id of a Typedef is only a shorthand for the relation that its xref names (OBO 1.4, 5.9.3). */
static void
read_relation_xref (Parser *parser, guint subject, Clause *clause)
{
  guint named = take_entity (parser, &clause->value);
  ScopeEntity *entity = named != SCOPE_NONE ? scope_ontology_get (parser->ontology, named) : NULL;
  const char *usual_name = entity != NULL ? scope_relation_get_usual_name (entity->id) : NULL;

  if (usual_name != NULL)
    scope_ontology_get (parser->ontology, subject)->short_name = usual_name;
  if (entity != NULL && entity->kind == SCOPE_ENTITY_UNDECLARED && named >= SCOPE_N_BUILT_IN)
    entity->main = subject;
}

static const char *
keep_namespace (Parser *parser, const char *name)
{
  if (g_strcmp0 (name, parser->last_namespace) != 0)
    parser->last_namespace = scope_ontology_keep_once (parser->ontology, name);
  return parser->last_namespace;
}

static void
read_clause (Parser *parser, guint subject, Clause *clause)
{
  ScopeEntity *entity = scope_ontology_get (parser->ontology, subject);
  const Tag *tag = clause->tag;

  take_qualifiers (parser, clause);

  switch (tag->role)
    {
    case TAG_NAME:
      entity->name = scope_obo_take_rest (&clause->value);
      break;
    case TAG_NAMESPACE:
      entity->namespace = keep_namespace (parser, scope_obo_take_rest (&clause->value));
      break;
    case TAG_DEFINITION:
      entity->definition = scope_obo_take_text (&clause->value);
      break;
    case TAG_OBSOLETE:
      entity->obsolete = is_true (clause->value);
      break;
    case TAG_METADATA:
      entity->is_annotation = is_true (clause->value);
      break;
    case TAG_TEXT:
      state (parser, clause,
             (ScopeStatement){ subject, tag->property, SCOPE_NONE,
                               scope_obo_take_word (&clause->value) });
      break;
    case TAG_LINK:
      state (parser, clause,
             (ScopeStatement){ subject, tag->property, take_entity (parser, &clause->value) });
      break;
    case TAG_RELATIONSHIP:
    case TAG_PROPERTY_VALUE:
      read_property (parser, subject, clause);
      break;
    case TAG_XREF:
      read_relation_xref (parser, subject, clause);
      break;
    case TAG_AXIOM:
    case TAG_OPERAND:
      if (parser->kind == SCOPE_ENTITY_CLASS && tag != parser->last_operand)
        scope_owl_omit_axiom (&parser->omissions, parser->ontology, subject, clause->line);
      if (tag->role == TAG_OPERAND)
        parser->last_operand = tag;
      break;
    default:
      break;
    }
}

static void
add_id_space (Parser *parser, Clause *clause)
{
  IdSpace space;

  space.prefix = scope_obo_take_word (&clause->value);
  space.iri = scope_obo_take_word (&clause->value);
  if (*space.iri != '\0' && parser->id_spaces->len < MOST_ID_SPACES)
    g_array_append_val (parser->id_spaces, space);
}

static void
read_header (Parser *parser)
{
  for (guint i = 0; i < parser->clauses->len; i++)
    {
      Clause *clause = &g_array_index (parser->clauses, Clause, i);

      if (clause->tag->role == TAG_DEFAULT_NAMESPACE)
        parser->default_namespace = keep_namespace (parser, scope_obo_take_word (&clause->value));
      else if (clause->tag->role == TAG_VERSION)
        scope_ontology_set_release (parser->ontology, scope_obo_take_word (&clause->value));
      else if (clause->tag->role == TAG_ID_SPACE)
        add_id_space (parser, clause);
      else if (clause->tag->role == TAG_IMPORT)
        scope_warning_group_add (&parser->omissions.imports, clause->line, "%s",
                                 scope_obo_take_word (&clause->value));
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

      if (clause->tag->role != TAG_ID || *clause->value == '\0')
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
  entity->main = subject;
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
  parser->last_operand = NULL;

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

/* Returns NULL for a tag that says nothing of the graph. */
static const Tag *
find_tag (const char *start, const char *end)
{
  char name[TAG_BYTES] = { 0 };

  while (end > start && g_ascii_isspace (end[-1]))
    end--;
  if (end - start >= TAG_BYTES)
    return NULL;

  /* Padded with zeros, names are compared a word at a time. */
  memcpy (name, start, end - start);
  for (guint i = 0; i < G_N_ELEMENTS (tags); i++)
    if (memcmp (name, tags[i].name, TAG_BYTES) == 0)
      return &tags[i];
  return NULL;
}

static void
add_clause (Parser *parser, const char *text, char *colon, guint line)
{
  Clause clause = { find_tag (text, colon), .line = line };

  if (clause.tag == NULL || (clause.tag->role == TAG_XREF && parser->kind != SCOPE_ENTITY_PROPERTY))
    return;

  clause.value = scope_obo_split_value (colon + 1, &clause.qualifiers);
  g_array_append_val (parser->clauses, clause);
}

static gboolean
read_lines (Parser *parser, GError **error)
{
  char *cursor = parser->source->text->str;
  char *end = cursor + parser->source->text->len;
  guint line = 0;

  for (char *text; (text = scope_obo_take_line (&cursor, end, &line)) != NULL;)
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
          add_clause (parser, text, colon, line);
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
  g_autoptr (GArray) id_spaces = g_array_new (FALSE, FALSE, sizeof (IdSpace));
  g_autoptr (GArray) clauses = g_array_new (FALSE, FALSE, sizeof (Clause));
  g_autoptr (GArray) qualifiers = g_array_new (FALSE, FALSE, sizeof (Qualifier));
  Parser parser = { source, scope_reading_get_ontology (source->reading), .id_spaces = id_spaces,
                    .clauses = clauses, .qualifiers = qualifiers };
  gboolean read;

  /* The ontology keeps the file's text, so names and definitions stay where they are. */
  scope_ontology_take_file (parser.ontology, source->text);
  scope_ontology_reserve (parser.ontology, MIN (source->text->len / BYTES_A_TERM, MOST_RESERVED),
                          MIN (source->text->len / BYTES_A_STATEMENT, MOST_RESERVED));
  read = read_lines (&parser, error);
  source->text = g_string_new (NULL);

  scope_owl_report_omissions (&parser.omissions, source->reading);
  scope_diagnostics_warn_of (source->reading->diagnostics, &parser.strays,
                             _ ("lines and stanzas that are not OBO, and were skipped"));
  scope_warning_group_clear (&parser.strays);
  return read;
}
