#include "io/scope-xml.h"

#include <glib/gi18n.h>
#include <libxml/SAX2.h>
#include <libxml/parser.h>

#include "io/scope-iri.h"
#include "io/scope-text.h"
#include "io/scope-unpack.h"

#define CHUNK_BYTES 65536
#define FREE_GROWTH_BYTES (1 << 20)
#define XML_SPACE "http://www.w3.org/XML/1998/namespace"

#if LIBXML_VERSION >= 21200
typedef const xmlError *ErrorPointer;
#else
typedef xmlError *ErrorPointer;
#endif

typedef struct
{
  ScopeSource *source;
  guint unit_depth;
  ScopeXmlFunc func;
  gpointer data;

  xmlParserCtxt *context;
  GError *error;
  ScopeWarningGroup outside;
  gsize allowance; /* bytes that may still be produced */

  ScopeXmlNode *current;
  guint depth;
  GString *text;
  gsize text_starts[SCOPE_XML_MAX_DEPTH];

  /* What the nodes own. That of a unit is freed when the unit has been handed over. */
  GPtrArray *memory;
  guint unit_start;
} Reader;

/* An entity's content is parsed in a context of its own, which inherits this field. */
static Reader *
get_reader (void *context)
{
  return ((xmlParserCtxt *) context)->_private;
}

static guint
get_line (const Reader *reader)
{
  return MAX (xmlSAX2GetLineNumber (reader->context), 1);
}

static gpointer
own (Reader *reader, gpointer memory)
{
  g_ptr_array_add (reader->memory, memory);
  return memory;
}

/* Returns FALSE, having stopped the parser, after an error or if the allowance is spent. */
static gboolean
proceed (void *context, gsize n_bytes)
{
  Reader *reader = get_reader (context);

  if (n_bytes > reader->allowance && reader->error == NULL)
    scope_reading_fail (reader->source->reading, get_line (reader), &reader->error,
                        SCOPE_ERROR_LIMIT,
                        _ ("entities make the document more than %d times as large"),
                        SCOPE_XML_MAX_GROWTH);

  reader->allowance -= MIN (n_bytes, reader->allowance);
  if (reader->error != NULL)
    xmlStopParser (context);
  return reader->error == NULL;
}

static const char *
or_empty (const xmlChar *text)
{
  return text != NULL ? (const char *) text : "";
}

/* Returns the number of bytes taken. */
static gsize
take_attribute (Reader *reader, ScopeXmlNode *node, const xmlChar **fields)
{
  gsize length = fields[4] - fields[3];
  ScopeXmlAttribute attribute = { or_empty (fields[2]), or_empty (fields[0]),
                                  own (reader, g_strndup ((const char *) fields[3], length)) };

  if (!g_str_equal (attribute.space, XML_SPACE))
    {
      node->attributes[node->n_attributes++] = attribute;
    }
  else if (g_str_equal (attribute.name, "lang"))
    {
      node->language = attribute.value;
    }
  else if (g_str_equal (attribute.name, "base"))
    {
      node->base = own (reader, scope_iri_resolve (node->base, attribute.value));
      length = MAX (length, strlen (node->base));
    }

  return length + 1;
}

static void
on_start (void *context,
          const xmlChar *name,
          const xmlChar *prefix,
          const xmlChar *space,
          int n_spaces,
          const xmlChar **spaces,
          int n_attributes,
          int n_defaulted,
          const xmlChar **attributes)
{
  Reader *reader = get_reader (context);
  ScopeXmlNode *parent = reader->current;
  ScopeXmlNode *node;

  if (reader->depth == SCOPE_XML_MAX_DEPTH && reader->error == NULL)
    scope_reading_fail (reader->source->reading, get_line (reader), &reader->error,
                        SCOPE_ERROR_LIMIT, _ ("elements are nested more than %d deep"),
                        SCOPE_XML_MAX_DEPTH);
  if (!proceed (context, 16))
    return;

  if (reader->depth == reader->unit_depth)
    reader->unit_start = reader->memory->len;

  node = own (reader, g_malloc (sizeof *node + n_attributes * sizeof (ScopeXmlAttribute)));
  *node = (ScopeXmlNode){ or_empty (space),
                          or_empty (name),
                          (gpointer) (node + 1),
                          0,
                          "",
                          parent != NULL ? parent->base : NULL,
                          parent != NULL ? parent->language : NULL,
                          get_line (reader),
                          parent };

  if (parent != NULL)
    node->offset = reader->text->len - reader->text_starts[reader->depth - 1];

  for (gsize i = 0; i < (gsize) n_attributes; i++)
    if (!proceed (context, take_attribute (reader, node, attributes + 5 * i)))
      return;

  if (parent != NULL && reader->depth > reader->unit_depth)
    parent->last_child = *(parent->last_child != NULL ? &parent->last_child->next
                                                      : &parent->first_child) = node;
  if (reader->depth < reader->unit_depth)
    reader->func (node, reader->depth, reader->data, &reader->error);

  reader->text_starts[reader->depth++] = reader->text->len;
  reader->current = node;
}

static void
on_end (void *context, const xmlChar *name, const xmlChar *prefix, const xmlChar *space)
{
  Reader *reader = get_reader (context);
  ScopeXmlNode *node = reader->current;
  gsize start;

  if (!proceed (context, 0) || node == NULL)
    return;

  start = reader->text_starts[--reader->depth];
  if (start < reader->text->len)
    node->text = own (reader, g_strdup (reader->text->str + start));
  g_string_truncate (reader->text, start);
  reader->current = node->parent;

  if (reader->depth == reader->unit_depth)
    {
      reader->func (node, reader->depth, reader->data, &reader->error);
      g_ptr_array_set_size (reader->memory, (int) reader->unit_start);
    }
}

static void
on_text (void *context, const xmlChar *text, int length)
{
  Reader *reader = get_reader (context);

  if (proceed (context, length) && reader->depth > reader->unit_depth)
    g_string_append_len (reader->text, (const char *) text, length);
}

/* An external entity is declared as an empty one. */
static void
on_entity (void *context,
           const xmlChar *name,
           int type,
           const xmlChar *public_id,
           const xmlChar *system_id,
           xmlChar *content)
{
  gboolean parameter = type == XML_INTERNAL_PARAMETER_ENTITY ||
                       type == XML_EXTERNAL_PARAMETER_ENTITY;
  xmlChar nothing[] = "";

  if (system_id != NULL)
    scope_warning_group_add (&get_reader (context)->outside, get_line (get_reader (context)), "%s",
                             system_id);
  xmlSAX2EntityDecl (context, name,
                     parameter ? XML_INTERNAL_PARAMETER_ENTITY : XML_INTERNAL_GENERAL_ENTITY, NULL,
                     NULL, system_id == NULL && content != NULL ? content : nothing);
}

/* Each use is paid for, as entities that expand to nothing take time all the same. */
static xmlEntity *
on_reference (void *context, const xmlChar *name)
{
  xmlEntity *entity = xmlSAX2GetEntity (context, name);

  return proceed (context, entity != NULL ? 1 + entity->length / 8 : 1) ? entity : NULL;
}

static void
on_external_subset (void *context,
                    const xmlChar *name,
                    const xmlChar *public_id,
                    const xmlChar *system_id)
{
  if (system_id != NULL)
    scope_warning_group_add (&get_reader (context)->outside, get_line (get_reader (context)), "%s",
                             system_id);
}

static void
on_error (void *context, ErrorPointer error)
{
  Reader *reader = get_reader (context);
  g_autofree char *message = g_strchomp (g_strdup (error->message != NULL ? error->message : ""));

  if (reader->error != NULL ||
      (error->level < XML_ERR_FATAL && error->code != XML_NS_ERR_UNDEFINED_NAMESPACE &&
       error->code != XML_WAR_UNDECLARED_ENTITY))
    return;

  if (error->code == XML_ERR_ENTITY_LOOP)
    scope_reading_fail (reader->source->reading, get_line (reader), &reader->error,
                        SCOPE_ERROR_LIMIT, _ ("entities loop, or make the document far too large"));
  else if (error->code == XML_ERR_DOCUMENT_END && reader->depth > 0)
    scope_reading_fail (reader->source->reading, get_line (reader), &reader->error,
                        SCOPE_ERROR_SYNTAX, _ ("the file ends before its XML does"));
  else
    scope_reading_fail (reader->source->reading, get_line (reader), &reader->error,
                        SCOPE_ERROR_SYNTAX, _ ("this is not well-formed XML: %s"), message);
}

static void
feed (Reader *reader)
{
  const GString *text = reader->source->text;

  for (gsize at = strspn (text->str, " \t\n"); at < text->len && reader->error == NULL;
       at += CHUNK_BYTES)
    if (scope_source_advance (reader->source, text->str + at, &reader->error))
      xmlParseChunk (reader->context, text->str + at, (int) MIN (CHUNK_BYTES, text->len - at),
                     at + CHUNK_BYTES >= text->len);
}

gboolean
scope_xml_read (ScopeSource *source,
                guint unit_depth,
                ScopeXmlFunc func,
                gpointer data,
                GError **error)
{
  xmlSAXHandler handler = {
    .initialized = XML_SAX2_MAGIC,
    .startDocument = xmlSAX2StartDocument,
    .internalSubset = xmlSAX2InternalSubset,
    .externalSubset = on_external_subset,
    .entityDecl = on_entity,
    .getEntity = on_reference,
    .getParameterEntity = xmlSAX2GetParameterEntity,
    .startElementNs = on_start,
    .endElementNs = on_end,
    .characters = on_text,
    .ignorableWhitespace = on_text,
    .cdataBlock = on_text,
    .serror = on_error,
  };
  g_autoptr (GPtrArray) memory = g_ptr_array_new_with_free_func (g_free);
  g_autoptr (GString) text = g_string_new (NULL);
  Reader reader = { source,
                    unit_depth,
                    func,
                    data,
                    .allowance = SCOPE_XML_MAX_GROWTH * source->text->len + FREE_GROWTH_BYTES,
                    .text = text,
                    .memory = memory };

  xmlInitParser ();
  reader.context = xmlCreatePushParserCtxt (&handler, NULL, NULL, 0, NULL);
  reader.context->_private = &reader;
  xmlCtxtUseOptions (reader.context, XML_PARSE_NOENT | XML_PARSE_NONET | XML_PARSE_IGNORE_ENC);
  feed (&reader);

  scope_diagnostics_warn_of (source->reading->diagnostics, &reader.outside,
                             _ ("files that the XML refers to, which were not opened"));
  scope_warning_group_clear (&reader.outside);
  xmlFreeDoc (reader.context->myDoc);
  xmlFreeParserCtxt (reader.context);

  if (reader.error != NULL)
    g_propagate_error (error, reader.error);
  return reader.error == NULL;
}

gboolean
scope_xml_read_zipped (const ScopeSource *source,
                       const GString *zip,
                       const char *name,
                       guint unit_depth,
                       ScopeXmlFunc func,
                       gpointer data,
                       GError **error)
{
  /* The user's choice of encoding is for text files, so the part has settings of its own. */
  g_autoptr (ScopeSettings) options = scope_import_options_new ();
  ScopeSource part = { .options = options,
                       .progress = source->progress,
                       .reading = source->reading,
                       .keeps_accents = TRUE };
  g_autoptr (GError) failure = NULL;
  g_autoptr (GString) xml = scope_unpack_zip (&part, zip, name, &failure);

  if (failure != NULL)
    {
      g_propagate_error (error, g_steal_pointer (&failure));
      return FALSE;
    }

  part.text = xml;
  return xml == NULL || (scope_text_decode (&part, error) &&
                         scope_xml_read (&part, unit_depth, func, data, error));
}

gboolean
scope_xml_is (const ScopeXmlNode *node, const char *space, const char *name)
{
  return node != NULL && g_str_equal (node->name, name) && g_str_equal (node->space, space);
}

const char *
scope_xml_get (const ScopeXmlNode *node, const char *name)
{
  for (guint i = 0; i < node->n_attributes; i++)
    if (g_str_equal (node->attributes[i].name, name))
      return node->attributes[i].value;
  return NULL;
}

const char *
scope_xml_get_in (const ScopeXmlNode *node, const char *space, const char *name)
{
  for (guint i = 0; i < node->n_attributes; i++)
    if (g_str_equal (node->attributes[i].name, name) &&
        g_str_equal (node->attributes[i].space, space))
      return node->attributes[i].value;
  return NULL;
}

static void
append_content (GString *content, const ScopeXmlNode *node)
{
  gsize done = 0;

  for (const ScopeXmlNode *child = node->first_child; child != NULL; child = child->next)
    {
      g_string_append_len (content, node->text + done, (gssize) (child->offset - done));
      append_content (content, child);
      done = child->offset;
    }

  g_string_append (content, node->text + done);
}

char *
scope_xml_dup_content (const ScopeXmlNode *node)
{
  GString *content = g_string_new (NULL);

  append_content (content, node);
  return g_string_free (content, FALSE);
}

ScopeXmlNode *
scope_xml_walk (ScopeXmlNode *node, const ScopeXmlNode *root)
{
  if (node->first_child != NULL)
    return node->first_child;

  while (node != root && node->next == NULL)
    node = node->parent;
  return node != root ? node->next : NULL;
}
