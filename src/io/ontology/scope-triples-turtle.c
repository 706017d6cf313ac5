/* RDF 1.1 Turtle (Beckett et al. 2014), parsed by Serd. It is handed bytes, so it opens nothing. */

#include "io/ontology/scope-triples.h"

#include <glib/gi18n.h>
#include <serd/serd.h>

#include "io/ontology/scope-owl.h"
#include "io/scope-iri.h"

#define FREE_GROWTH_BYTES (1 << 20)
#define PROGRESS_STEP_BYTES 65536

G_DEFINE_AUTOPTR_CLEANUP_FUNC (SerdReader, serd_reader_free)

typedef struct
{
  ScopeSource *source;
  ScopeTriples *triples;
  GError *error;

  gsize n_read;
  guint line; /* of the last byte read */
  gboolean has_ended;

  char *base; /* or NULL */
  GHashTable *prefixes;
  GByteArray *depths; /* by node: within how many brackets it was opened */
  guint64 allowance;  /* bytes of IRIs that may still be made */
} Parser;

/* Serd tells the line only of an error, so it is given a byte at a time and the lines are counted
 * here. It carries on after some errors, so any error ends its input. */
static size_t
read_byte (void *buffer, size_t size, size_t n_wanted, void *data)
{
  Parser *parser = data;
  const GString *text = parser->source->text;
  const char *next = text->str + parser->n_read;

  if (parser->error == NULL && parser->n_read % PROGRESS_STEP_BYTES == 0)
    scope_source_advance (parser->source, next, &parser->error);

  parser->has_ended = parser->error != NULL || parser->n_read == text->len;
  if (parser->has_ended)
    return 0;

  if (parser->n_read > 0 && next[-1] == '\n')
    parser->line++;
  *(char *) buffer = *next;
  parser->n_read++;
  return 1;
}

static int
has_read_error (void *data)
{
  return 0;
}

static SerdStatus
get_status (const Parser *parser)
{
  return parser->error == NULL ? SERD_SUCCESS : SERD_ERR_BAD_SYNTAX;
}

static void
fail_on_syntax (Parser *parser, const char *cause)
{
  if (parser->error != NULL)
    return;

  if (parser->has_ended)
    scope_reading_fail (parser->source->reading, parser->line, &parser->error, SCOPE_ERROR_SYNTAX,
                        _ ("the file ends in the middle of a statement"));
  else
    scope_reading_fail (parser->source->reading, parser->line, &parser->error, SCOPE_ERROR_SYNTAX,
                        _ ("this is not valid Turtle: %s"), cause);
}

static SerdStatus
on_error (void *data, const SerdError *error)
{
  g_autofree char *cause = NULL;
  va_list args;

  va_copy (args, *error->args);
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wformat-nonliteral"
  cause = g_strdup_vprintf (error->fmt, args);
#pragma GCC diagnostic pop
  va_end (args);

  fail_on_syntax (data, g_strchomp (cause));
  return SERD_SUCCESS;
}

/* An escape can stand for a NUL, or for half of a UTF-16 pair. */
static char *
dup_text (const SerdNode *node)
{
  return g_utf8_make_valid ((const char *) node->buf, (gssize) node->n_bytes);
}

static char *
expand (Parser *parser, const char *name)
{
  gsize length = strcspn (name, ":");
  g_autofree char *prefix = g_strndup (name, length);
  const char *iri = g_hash_table_lookup (parser->prefixes, prefix);

  if (iri != NULL && name[length] == ':')
    return g_strconcat (iri, name + length + 1, NULL);

  scope_reading_fail (parser->source->reading, parser->line, &parser->error, SCOPE_ERROR_SYNTAX,
                      _ ("“%s” has no prefix that the file declares"), name);
  return NULL;
}

/* Returns a node's whole IRI, or "_:" and its label. NULL after any error. */
static char *
dup_name (Parser *parser, const SerdNode *node)
{
  g_autofree char *text = dup_text (node);
  g_autofree char *name = NULL;
  gsize cost;

  if (parser->error != NULL)
    return NULL;

  if (node->type == SERD_BLANK)
    return g_strconcat ("_:", text, NULL);
  name = node->type == SERD_CURIE ? expand (parser, text) : scope_iri_resolve (parser->base, text);
  if (name == NULL)
    return NULL;

  cost = strlen (name) +
         (node->type == SERD_URI && parser->base != NULL ? strlen (parser->base) : 0);
  if (cost > parser->allowance)
    {
      scope_reading_fail (parser->source->reading, parser->line, &parser->error, SCOPE_ERROR_LIMIT,
                          _ ("its whole IRIs make the file more than %d times as large"),
                          SCOPE_TURTLE_MAX_GROWTH);
      return NULL;
    }

  parser->allowance -= cost;
  return g_steal_pointer (&name);
}

static guint
intern (Parser *parser, const SerdNode *node)
{
  g_autofree char *name = dup_name (parser, node);
  guint number = name != NULL ? scope_names_intern (parser->triples->nodes, name) : SCOPE_NONE;

  if (number == parser->depths->len)
    g_byte_array_append (parser->depths, &(guint8){ 0 }, 1);
  return number;
}

static SerdStatus
on_base (void *data, const SerdNode *iri)
{
  Parser *parser = data;
  char *base = dup_name (parser, iri);

  g_free (parser->base);
  parser->base = base;
  return get_status (parser);
}

static SerdStatus
on_prefix (void *data, const SerdNode *prefix, const SerdNode *iri)
{
  Parser *parser = data;

  g_hash_table_insert (parser->prefixes, dup_text (prefix), dup_name (parser, iri));
  return get_status (parser);
}

/* Serd calls itself for each bracket within another, with no limit of its own. */
static void
check_depth (Parser *parser, SerdStatementFlags flags, const ScopeTriple *triple)
{
  gboolean opens = (flags & (SERD_ANON_O_BEGIN | SERD_LIST_O_BEGIN)) != 0;
  guint8 *depths = parser->depths->data;
  guint depth = depths[triple->subject] + (opens ? 1 : 0);

  if (depth > SCOPE_TURTLE_MAX_DEPTH)
    scope_reading_fail (parser->source->reading, parser->line, &parser->error, SCOPE_ERROR_LIMIT,
                        _ ("brackets are nested more than %d deep"), SCOPE_TURTLE_MAX_DEPTH);

  /* The next cell of a list lies as deep as this one. */
  else if (opens || g_str_equal (scope_names_get (parser->triples->nodes, triple->predicate),
                                 SCOPE_RDF "rest"))
    depths[triple->object] = MAX (depths[triple->object], depth);
}

static SerdStatus
on_statement (void *data,
              SerdStatementFlags flags,
              const SerdNode *graph,
              const SerdNode *subject,
              const SerdNode *predicate,
              const SerdNode *object,
              const SerdNode *datatype,
              const SerdNode *language)
{
  Parser *parser = data;
  ScopeTriple triple = { .object = SCOPE_NONE, .line = parser->line };
  g_autofree char *text = NULL;

  triple.subject = intern (parser, subject);
  triple.predicate = intern (parser, predicate);

  if (object->type == SERD_LITERAL)
    {
      g_autofree char *written = dup_text (object);
      g_autofree char *type = datatype != NULL ? dup_name (parser, datatype) : NULL;

      text = scope_owl_dup_literal (written, type);
      triple.text = text;
      triple.language = language != NULL ? (const char *) language->buf : NULL;
    }
  else
    {
      triple.object = intern (parser, object);
    }

  if (parser->error == NULL && triple.object != SCOPE_NONE)
    check_depth (parser, flags, &triple);
  if (parser->error == NULL)
    scope_triples_add (parser->triples, triple);
  return get_status (parser);
}

ScopeTriples *
scope_triples_read_turtle (ScopeSource *source, GError **error)
{
  g_autoptr (ScopeTriples) triples = scope_triples_new ();
  g_autoptr (GHashTable) prefixes = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, g_free);
  g_autoptr (GByteArray) depths = g_byte_array_new ();
  Parser parser = {
    .source = source,
    .triples = triples,
    .line = 1,
    .prefixes = prefixes,
    .depths = depths,
    .allowance = (guint64) SCOPE_TURTLE_MAX_GROWTH * source->text->len + FREE_GROWTH_BYTES,
  };
  g_autoptr (SerdReader) reader = serd_reader_new (SERD_TURTLE, &parser, NULL, on_base, on_prefix,
                                                   on_statement, NULL);
  SerdStatus status;

  serd_reader_set_strict (reader, TRUE);
  serd_reader_set_error_sink (reader, on_error, &parser);
  status = serd_reader_read_source (reader, read_byte, has_read_error, &parser, NULL, 1);
  if (status > SERD_FAILURE || !parser.has_ended)
    fail_on_syntax (&parser, (const char *) serd_strerror (status));
  if (parser.error == NULL && triples->triples->len == 0)
    scope_reading_fail (source->reading, 0, &parser.error, SCOPE_ERROR_EMPTY,
                        _ ("this Turtle file has no statements"));

  g_free (parser.base);
  if (parser.error == NULL)
    return g_steal_pointer (&triples);

  g_propagate_error (error, parser.error);
  return NULL;
}
