/* The .setscope format, which docs/formats.md describes. Settings go by the names and
 * words of the command line, and only where they differ from the defaults. */

#include "document/scope-document.h"

#include <glib/gi18n.h>

#include "core/util/scope-error.h"
#include "core/util/scope-file.h"
#include "io/scope-source.h"

#define FORMAT_NAME "setscope"
#define FORMAT_VERSION 1
#define MOST_DEPTH 32

static const char *const subject_words[] = { [SCOPE_SELECTION_SET] = "set",
                                             [SCOPE_SELECTION_INTERSECTION] = "intersection",
                                             [SCOPE_SELECTION_ELEMENT] = "element",
                                             [SCOPE_SELECTION_TERM] = "term",
                                             NULL };

gboolean
scope_file_is_document (GFile *file)
{
  g_autofree char *name = scope_file_dup_name (file);
  g_autofree char *lower = g_ascii_strdown (name, -1);

  return g_str_has_suffix (lower, SCOPE_DOCUMENT_EXTENSION);
}

/* A relative URI reference, so that any name can be written; a whole URI if there is no way. */
static char *
make_reference (GFile *document, const char *uri)
{
  g_autofree char *base = g_file_get_uri (document);
  GString *reference;
  gsize shared = 0;

  if (!g_str_has_prefix (base, "file:") || !g_str_has_prefix (uri, "file:"))
    return g_strdup (uri);

  for (gsize i = 0; base[i] != '\0' && base[i] == uri[i]; i++)
    if (base[i] == '/')
      shared = i + 1;

  reference = g_string_new (NULL);
  for (const char *slash = strchr (base + shared, '/'); slash != NULL;
       slash = strchr (slash + 1, '/'))
    g_string_append (reference, "../");
  if (reference->len == 0 && strchr (uri + shared, ':') != NULL)
    g_string_append (reference, "./");
  return g_string_free (g_string_append (reference, uri + shared), FALSE);
}

static JsonNode *
write_text (const GParamSpec *pspec, const char *text, GFile *document)
{
  g_autofree char *checksum = NULL;
  g_autofree char *reference = NULL;
  g_autoptr (JsonObject) source = NULL;

  if (text == NULL)
    return json_node_new (JSON_NODE_NULL);
  if ((pspec->flags & SCOPE_SETTING_FILE) == 0)
    return json_node_init_string (json_node_alloc (), text);

  checksum = scope_uri_dup_checksum (text, NULL);
  reference = make_reference (document, text);
  source = json_object_new ();
  json_object_set_string_member (source, "path", reference);
  if (checksum != NULL)
    json_object_set_string_member (source, "sha256", checksum);
  return json_node_init_object (json_node_alloc (), source);
}

static void
write_setting (JsonObject *object, GParamSpec *pspec, const GValue *value, GFile *document)
{
  if (G_VALUE_HOLDS_BOOLEAN (value))
    json_object_set_boolean_member (object, pspec->name, g_value_get_boolean (value));
  else if (G_VALUE_HOLDS_INT (value))
    json_object_set_int_member (object, pspec->name, g_value_get_int (value));
  else if (G_VALUE_HOLDS_DOUBLE (value))
    json_object_set_double_member (object, pspec->name, g_value_get_double (value));
  else if (G_VALUE_HOLDS_ENUM (value))
    json_object_set_string_member (object, pspec->name,
                                   g_enum_get_value (G_PARAM_SPEC_ENUM (pspec)->enum_class,
                                                     g_value_get_enum (value))
                                       ->value_nick);
  else if (G_VALUE_HOLDS_STRING (value))
    json_object_set_member (object, pspec->name,
                            write_text (pspec, g_value_get_string (value), document));
  else
    {
      JsonArray *list = scope_json_add_array (object, pspec->name);

      for (char **text = g_value_get_boxed (value); *text != NULL; text++)
        json_array_add_element (list, write_text (pspec, *text, document));
    }
}

static JsonObject *
write_settings (ScopeSettings *settings, GFile *document)
{
  g_autoptr (GPtrArray) pspecs = scope_settings_list (settings);
  JsonObject *object = json_object_new ();

  for (guint i = 0; i < pspecs->len; i++)
    {
      GParamSpec *pspec = pspecs->pdata[i];
      g_auto (GValue) value = G_VALUE_INIT;

      g_object_get_property (G_OBJECT (settings), pspec->name, &value);
      if (!g_param_value_defaults (pspec, &value))
        write_setting (object, pspec, &value, document);
    }

  return object;
}

gboolean
scope_document_write (const ScopeDocument *self, GFile *file, GError **error)
{
  g_autoptr (JsonObject) root = json_object_new ();
  JsonObject *figures = json_object_new ();
  g_autofree char *text = NULL;
  g_autoptr (GBytes) bytes = NULL;

  json_object_set_string_member (root, "format", FORMAT_NAME);
  json_object_set_int_member (root, "version", FORMAT_VERSION);
  json_object_set_object_member (root, "import", write_settings (self->import, file));
  if (self->kind != NULL)
    json_object_set_string_member (root, "figure", self->kind->name);
  json_object_set_object_member (root, "settings", figures);

  for (guint k = 0; k < scope_kinds_get_count (); k++)
    json_object_set_object_member (
        figures, scope_kinds_get (k)->settings->name,
        write_settings (scope_document_get_settings (self, scope_kinds_get (k)), file));

  if (self->selection != NULL)
    {
      JsonObject *selection = json_object_new ();
      JsonArray *words = scope_json_add_array (selection, subject_words[self->selection->kind]);

      for (char **word = self->selection->keys; *word != NULL; word++)
        json_array_add_string_element (words, *word);
      json_object_set_object_member (root, "selection", selection);
    }

  text = scope_json_to_string (root, TRUE);
  bytes = g_string_free_to_bytes (g_string_append_c (g_string_new (text), '\n'));
  return scope_save_bytes (file, bytes, error);
}

/* These give NULL for whatever is absent or of another type. */

static const char *
as_text (JsonNode *node)
{
  const char *text = node != NULL && json_node_get_value_type (node) == G_TYPE_STRING
                         ? json_node_get_string (node)
                         : NULL;

  return text != NULL && g_utf8_validate (text, -1, NULL) ? text : NULL;
}

static JsonNode *
get_member (JsonNode *node, const char *name)
{
  return node != NULL && JSON_NODE_HOLDS_OBJECT (node)
             ? json_object_get_member (json_node_get_object (node), name)
             : NULL;
}

static gboolean
refuse (GError **error, const char *member)
{
  g_set_error (error, SCOPE_ERROR, SCOPE_ERROR_SYNTAX,
               _ ("“%s” has a value that is not understood"), member);
  return FALSE;
}

static char *
read_text (ScopeDocument *self, const GParamSpec *pspec, JsonNode *node)
{
  const char *path = as_text (get_member (node, "path"));
  const char *checksum = as_text (get_member (node, "sha256"));
  g_autofree char *base = g_file_get_uri (self->file);
  char *uri;

  if ((pspec->flags & SCOPE_SETTING_FILE) == 0)
    return g_strdup (as_text (node));

  /* A document names local files and examples. It never makes us fetch anything. */
  uri = path != NULL ? g_uri_resolve_relative (base, path, G_URI_FLAGS_ENCODED, NULL) : NULL;
  if (uri != NULL && !g_str_has_prefix (uri, "file:") && !g_str_has_prefix (uri, "resource:"))
    g_clear_pointer (&uri, g_free);
  if (uri != NULL && checksum != NULL)
    g_hash_table_insert (self->checksums, g_strdup (uri), g_strdup (checksum));
  return uri;
}

static GStrv
read_texts (ScopeDocument *self, const GParamSpec *pspec, JsonNode *node)
{
  JsonArray *list = JSON_NODE_HOLDS_ARRAY (node) ? json_node_get_array (node) : NULL;
  g_auto (GStrv) texts = list != NULL ? g_new0 (char *, json_array_get_length (list) + 1) : NULL;

  for (guint i = 0; list != NULL && i < json_array_get_length (list); i++)
    {
      JsonNode *item = json_array_get_element (list, i);

      texts[i] = pspec != NULL ? read_text (self, pspec, item) : g_strdup (as_text (item));
      if (texts[i] == NULL)
        return NULL;
    }

  return g_steal_pointer (&texts);
}

static gboolean
read_setting (ScopeDocument *self, ScopeSettings *settings, GParamSpec *pspec, JsonNode *node)
{
  GType type = json_node_get_value_type (node);
  char number[G_ASCII_DTOSTR_BUF_SIZE];
  g_autofree char *text = NULL;
  g_auto (GStrv) texts = NULL;

  if (G_IS_PARAM_SPEC_BOOLEAN (pspec))
    {
      g_object_set (settings, pspec->name, type == G_TYPE_BOOLEAN && json_node_get_boolean (node),
                    NULL);
      return type == G_TYPE_BOOLEAN;
    }

  if (G_IS_PARAM_SPEC_BOXED (pspec))
    {
      texts = read_texts (self, pspec, node);
      g_object_set (settings, pspec->name, texts, NULL);
      return texts != NULL;
    }

  if (G_IS_PARAM_SPEC_STRING (pspec) && JSON_NODE_HOLDS_NULL (node))
    return scope_settings_parse (settings, pspec, NULL, NULL);
  if ((type == G_TYPE_INT64 || type == G_TYPE_DOUBLE) && (pspec->flags & SCOPE_SETTING_FILE) == 0)
    return scope_settings_parse (
        settings, pspec, g_ascii_dtostr (number, sizeof number, json_node_get_double (node)), NULL);

  text = read_text (self, pspec, node);
  return text != NULL && scope_settings_parse (settings, pspec, text, NULL);
}

static gboolean
read_settings (ScopeDocument *self, ScopeSettings *settings, JsonNode *object, GError **error)
{
  g_autoptr (GPtrArray) pspecs = scope_settings_list (settings);

  for (guint i = 0; i < pspecs->len; i++)
    {
      GParamSpec *pspec = pspecs->pdata[i];
      JsonNode *node = get_member (object, pspec->name);

      if (node != NULL && !read_setting (self, settings, pspec, node))
        return refuse (error, pspec->name);
    }

  return TRUE;
}

static gboolean
check_version (JsonNode *root, GError **error)
{
  JsonNode *version = get_member (root, "version");

  if (g_strcmp0 (as_text (get_member (root, "format")), FORMAT_NAME) != 0)
    g_set_error_literal (error, SCOPE_ERROR, SCOPE_ERROR_SYNTAX,
                         _ ("this is not a Setscope document"));
  else if (version == NULL || json_node_get_value_type (version) != G_TYPE_INT64 ||
           json_node_get_int (version) < 1)
    refuse (error, "version");
  else if (json_node_get_int (version) > FORMAT_VERSION)
    g_set_error_literal (error, SCOPE_ERROR, SCOPE_ERROR_SYNTAX,
                         _ ("it was saved by a newer Setscope, which is needed to open it"));
  else
    return TRUE;

  return FALSE;
}

static gboolean
read_root (ScopeDocument *self, JsonNode *root, GError **error)
{
  const char *figure = as_text (get_member (root, "figure"));
  const char *const *files;

  if (!check_version (root, error) ||
      !read_settings (self, self->import, get_member (root, "import"), error))
    return FALSE;

  files = scope_settings_get_strv (self->import, "files");
  if ((files == NULL || files[0] == NULL) &&
      scope_settings_get_string (self->import, "text") == NULL)
    return refuse (error, "import");

  for (guint k = 0; k < scope_kinds_get_count (); k++)
    if (!read_settings (self, scope_document_get_settings (self, scope_kinds_get (k)),
                        get_member (get_member (root, "settings"), scope_kinds_get (k)->name),
                        error))
      return FALSE;

  for (guint i = 0; subject_words[i] != NULL && self->selection == NULL; i++)
    {
      JsonNode *words = get_member (get_member (root, "selection"), subject_words[i]);

      g_auto (GStrv) keys = words != NULL ? read_texts (self, NULL, words) : NULL;

      if (keys != NULL && keys[0] != NULL)
        self->selection = scope_selection_new (i, (const char *const *) keys);
    }

  self->kind = figure != NULL ? scope_kinds_find (figure) : NULL;
  return figure == NULL || self->kind != NULL || refuse (error, "figure");
}

/* json-glib recurses without a limit. It also takes comments and single quotes, which could hide
 * brackets from this count, and are not JSON; and it leaks if there is more than one value. */
static gboolean
is_one_shallow_object (const char *text, gsize length)
{
  gboolean quoted = FALSE;
  guint n_objects = 0;
  int depth = 0;

  for (gsize i = 0; i < length && depth <= MOST_DEPTH; i++)
    {
      if (depth == 0 && !g_ascii_isspace (text[i]) && (text[i] != '{' || n_objects++ > 0))
        return FALSE;

      if (text[i] == '"')
        quoted = !quoted;
      else if (quoted)
        i += text[i] == '\\';
      else if (strchr ("'/#", text[i]) != NULL)
        return FALSE;
      else
        depth += (text[i] == '[' || text[i] == '{') - (text[i] == ']' || text[i] == '}');
    }

  return depth <= MOST_DEPTH;
}

ScopeDocument *
scope_document_parse (GFile *file, const char *text, gsize length, GError **error)
{
  g_autoptr (ScopeDocument) self = scope_document_new ();
  g_autoptr (JsonParser) parser = json_parser_new ();
  g_autofree char *name = scope_file_dup_name (file);
  gboolean is_json = length > 0 && g_utf8_validate_len (text, length, NULL) &&
                     is_one_shallow_object (text, length);

  self->file = g_object_ref (file);
  if ((!is_json || json_parser_load_from_data (parser, text, (gssize) length, error)) &&
      read_root (self, json_parser_get_root (parser), error))
    return g_steal_pointer (&self);

  if (error != NULL && !g_utf8_validate ((*error)->message, -1, NULL))
    {
      g_autofree char *broken = (*error)->message;

      (*error)->message = g_utf8_make_valid (broken, -1);
    }
  g_prefix_error (error, "%s: ", name);
  return NULL;
}

ScopeDocument *
scope_document_read (GFile *file, GError **error)
{
  g_autofree char *uri = g_file_get_uri (file);
  g_auto (ScopeSource) source = { .keeps_accents = TRUE };

  if (!scope_source_open (&source, uri, NULL, NULL, error))
    return NULL;

  /* The code page was a guess, and names that it garbled would match no set. */
  if (source.reading->warnings->len > 0)
    {
      scope_reading_fail (source.reading, 0, error, SCOPE_ERROR_SYNTAX,
                          _ ("this is not text in %s. Save the file as UTF-8."), "Unicode");
      return NULL;
    }

  return scope_document_parse (file, source.text->str, source.text->len, error);
}
