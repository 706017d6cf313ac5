/* Sets in JSON: an object whose values are arrays of members, or, as MSigDB has it, objects with
 * such an array under "geneSymbols". */

#include "io/sets/scope-read-sets.h"

#include <glib/gi18n.h>
#include <json-glib/json-glib.h>

#include "io/scope-json-scan.h"
#include "io/scope-text.h"

/* The parser recurses, and its tree takes some twenty times the room of the text. */
#define MOST_DEPTH 100
#define MOST_BYTES (128 << 20)

#define BLANKS " \t\n"

typedef struct
{
  ScopeReading *reading;
  JsonParser *parser;
  GHashTable *lines;  /* from each value of a member to the line on which it ends */
  GHashTable *n_seen; /* from each object to how many members it was given */
  ScopeWarningGroup *repeated;
  guint error_line;
} Reader;

ScopeScore
scope_probe_json (const ScopeSource *source)
{
  const char *text = source->text->str + strspn (source->text->str, BLANKS);
  const char *next = *text != '\0' ? text + 1 + strspn (text + 1, BLANKS) : text;

  if (source->sheet != NULL)
    return SCOPE_SCORE_NONE;
  if ((*text == '{' && (*next == '"' || *next == '}')) || (*text == '[' && *next == '{') ||
      ((*text == '{' || *text == '[') && scope_source_has_extension (source, ".json")))
    return SCOPE_SCORE_CERTAIN;
  return SCOPE_SCORE_NONE;
}

static gboolean
check_limits (const ScopeSource *source, GError **error)
{
  const GString *text = source->text;
  const char *place = text->str;
  ScopeJsonFault fault;
  guint line;

  if (text->len > MOST_BYTES)
    return scope_reading_fail (source->reading, 0, error, SCOPE_ERROR_LIMIT,
                               _ ("a JSON file can hold at most 128 MiB"));

  fault = scope_json_scan (text->str, text->len, MOST_DEPTH, &place);
  if (fault == SCOPE_JSON_SAFE)
    return TRUE;

  line = scope_text_count_lines (text->str, place);
  if (fault == SCOPE_JSON_TOO_DEEP)
    return scope_reading_fail (source->reading, line, error, SCOPE_ERROR_LIMIT,
                               _ ("the JSON is nested more than %d deep"), MOST_DEPTH);
  return scope_reading_fail (source->reading, line, error, SCOPE_ERROR_SYNTAX, "%s",
                             fault == SCOPE_JSON_EXTENDED
                                 ? _ ("JSON has no comments, and its strings are in double quotes")
                                 : _ ("the JSON is broken or cut short here"));
}

static void
on_error (JsonParser *parser, gpointer error, Reader *reader)
{
  reader->error_line = json_parser_get_current_line (parser);
}

/* The parser keeps only the last of two members with one name, and would not tell. */
static void
on_member (JsonParser *parser, JsonObject *object, const char *name, Reader *reader)
{
  guint line = json_parser_get_current_line (parser);

  g_hash_table_insert (reader->lines, json_object_get_member (object, name),
                       GUINT_TO_POINTER (line));
  if (GPOINTER_TO_UINT (g_hash_table_lookup (reader->n_seen, object)) ==
      json_object_get_size (object))
    scope_warning_group_add (reader->repeated, line, "%s", name);
  g_hash_table_insert (reader->n_seen, object, GUINT_TO_POINTER (json_object_get_size (object)));
}

/* The object's address may be used again. */
static void
on_object_end (JsonParser *parser, JsonObject *object, Reader *reader)
{
  g_hash_table_remove (reader->n_seen, object);
}

/* NULL unless it is a string or a number. */
static char *
dup_member (JsonNode *node)
{
  char digits[G_ASCII_DTOSTR_BUF_SIZE];

  switch (JSON_NODE_HOLDS_VALUE (node) ? json_node_get_value_type (node) : G_TYPE_INVALID)
    {
    case G_TYPE_STRING:
      return g_strstrip (g_utf8_make_valid (json_node_get_string (node), -1));
    case G_TYPE_INT64:
      return g_strdup_printf ("%" G_GINT64_FORMAT, json_node_get_int (node));
    case G_TYPE_DOUBLE:
      return g_strdup (
          g_ascii_formatd (digits, sizeof digits, "%.15g", json_node_get_double (node)));
    default:
      return NULL;
    }
}

static gboolean
add_member (ScopeSets *sets, guint set, JsonNode *node)
{
  g_autofree char *name = dup_member (node);

  if (name != NULL && *name != '\0')
    scope_sets_add_member (sets, set, scope_names_intern (scope_sets_get_elements (sets), name));
  return name != NULL || JSON_NODE_HOLDS_NULL (node);
}

/* R's jsonlite writes a set of one member without its brackets. */
static gboolean
add_set (const Reader *reader, const char *key, JsonNode *node, gboolean *has_array, GError **error)
{
  ScopeSets *sets = scope_reading_get_sets (reader->reading);
  g_autofree char *name = g_utf8_make_valid (key, -1);
  guint line = GPOINTER_TO_UINT (g_hash_table_lookup (reader->lines, node));
  guint set = scope_sets_add_set (sets, name);
  gboolean is_good = TRUE;

  if (JSON_NODE_HOLDS_OBJECT (node) &&
      json_object_has_member (json_node_get_object (node), "geneSymbols"))
    node = json_object_get_member (json_node_get_object (node), "geneSymbols");

  if (JSON_NODE_HOLDS_ARRAY (node))
    {
      JsonArray *array = json_node_get_array (node);

      *has_array = TRUE;
      for (guint i = 0; i < json_array_get_length (array) && is_good; i++)
        is_good = add_member (sets, set, json_array_get_element (array, i));
    }
  else
    {
      is_good = add_member (sets, set, node);
    }

  return is_good ||
         scope_reading_fail (reader->reading, line, error, SCOPE_ERROR_SYNTAX,
                             _ ("“%s” is no set: its value must be an array of names or numbers"),
                             name);
}

static gboolean
add_sets (const Reader *reader, ScopeSource *source, GError **error)
{
  JsonNode *root = json_parser_get_root (reader->parser);
  g_autoptr (GList) keys = root != NULL && JSON_NODE_HOLDS_OBJECT (root)
                               ? json_object_get_members (json_node_get_object (root))
                               : NULL;
  g_autofree char *stem = scope_source_dup_stem (source);
  gboolean has_array = FALSE;

  if (root != NULL && JSON_NODE_HOLDS_ARRAY (root))
    {
      source->reading->payload.sets.is_one_list = TRUE;
      return add_set (reader, stem, root, &has_array, error);
    }

  for (const GList *key = keys; key != NULL; key = key->next)
    if (!add_set (reader, key->data,
                  json_object_get_member (json_node_get_object (root), key->data), &has_array,
                  error) ||
        !scope_source_step (source, 1, error))
      return FALSE;

  return has_array || scope_reading_fail (
                          reader->reading, 0, error, SCOPE_ERROR_SYNTAX,
                          _ ("sets in JSON must be an object with an array of members for each"));
}

gboolean
scope_read_json (ScopeSource *source, GError **error)
{
  g_autoptr (JsonParser) parser = json_parser_new ();
  g_autoptr (GHashTable) lines = g_hash_table_new (NULL, NULL);
  g_autoptr (GHashTable) n_seen = g_hash_table_new (NULL, NULL);
  g_auto (ScopeWarningGroup) repeated = { 0 };
  Reader reader = { source->reading, parser, lines, n_seen, &repeated };

  if (!check_limits (source, error))
    return FALSE;

  g_signal_connect (parser, "object-member", G_CALLBACK (on_member), &reader);
  g_signal_connect (parser, "object-end", G_CALLBACK (on_object_end), &reader);
  g_signal_connect (parser, "error", G_CALLBACK (on_error), &reader);
  if (!json_parser_load_from_data (parser, source->text->str, (gssize) source->text->len, NULL))
    return scope_reading_fail (source->reading, reader.error_line, error, SCOPE_ERROR_SYNTAX,
                               _ ("the JSON is broken or cut short here"));

  scope_diagnostics_warn_of (source->reading->diagnostics, &repeated,
                             _ ("names given twice, of which only the last counts"));
  return add_sets (&reader, source, error);
}
