#include "document/scope-document-json.h"

#include <glib/gi18n.h>

#include "core/platform/scope-file.h"
#include "core/util/scope-error.h"

const char *
scope_selection_kind_get_word (ScopeSelectionKind kind)
{
  static const char *const words[] = { [SCOPE_SELECTION_SET] = "set",
                                       [SCOPE_SELECTION_INTERSECTION] = "intersection",
                                       [SCOPE_SELECTION_ELEMENT] = "element",
                                       [SCOPE_SELECTION_TERM] = "term",
                                       [SCOPE_SELECTION_OVERLAP] = "overlap" };

  return kind < G_N_ELEMENTS (words) ? words[kind] : NULL;
}

static void
write_setting (JsonObject *object, GParamSpec *pspec, const GValue *value)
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
    json_object_set_string_member (object, pspec->name, g_value_get_string (value));
  else
    {
      JsonArray *list = scope_json_add_array (object, pspec->name);

      for (char **text = g_value_get_boxed (value); *text != NULL; text++)
        json_array_add_string_element (list, *text);
    }
}

JsonObject *
scope_json_from_settings (ScopeSettings *settings)
{
  g_autoptr (GPtrArray) pspecs = scope_settings_list (settings);
  JsonObject *object = json_object_new ();

  for (guint i = 0; i < pspecs->len; i++)
    {
      GParamSpec *pspec = pspecs->pdata[i];
      g_auto (GValue) value = G_VALUE_INIT;

      g_object_get_property (G_OBJECT (settings), pspec->name, &value);
      if (!g_param_value_defaults (pspec, &value))
        write_setting (object, pspec, &value);
    }

  return object;
}

const char *
scope_json_get_text (JsonNode *node)
{
  const char *text = node != NULL && json_node_get_value_type (node) == G_TYPE_STRING
                         ? json_node_get_string (node)
                         : NULL;

  return text != NULL && g_utf8_validate (text, -1, NULL) ? text : NULL;
}

JsonNode *
scope_json_get_member (JsonNode *object, const char *name)
{
  return object != NULL && JSON_NODE_HOLDS_OBJECT (object)
             ? json_object_get_member (json_node_get_object (object), name)
             : NULL;
}

gboolean
scope_json_refuse (GError **error, const char *member)
{
  g_set_error (error, SCOPE_ERROR, SCOPE_ERROR_SYNTAX,
               _ ("“%s” has a value that is not understood"), member);
  return FALSE;
}

JsonArray *
scope_json_get_array (JsonNode *node)
{
  return node != NULL && JSON_NODE_HOLDS_ARRAY (node) ? json_node_get_array (node) : NULL;
}

GStrv
scope_json_dup_texts (JsonNode *node)
{
  JsonArray *list = scope_json_get_array (node);
  g_auto (GStrv) texts = list != NULL ? g_new0 (char *, json_array_get_length (list) + 1) : NULL;

  for (guint i = 0; list != NULL && i < json_array_get_length (list); i++)
    {
      texts[i] = g_strdup (scope_json_get_text (json_array_get_element (list, i)));
      if (texts[i] == NULL)
        return NULL;
    }

  return g_steal_pointer (&texts);
}

gboolean
scope_uri_is_local (const char *uri)
{
  return g_str_has_prefix (uri, "file:") || g_str_has_prefix (uri, "resource:");
}

char *
scope_uri_resolve (GFile *base, const char *reference)
{
  g_autofree char *base_uri = g_file_get_uri (base);
  g_autofree char *uri = g_uri_resolve_relative (base_uri, reference, G_URI_FLAGS_ENCODED, NULL);

  return uri != NULL && scope_uri_is_local (uri) ? g_steal_pointer (&uri) : NULL;
}

/* A path starts from where the document really is. If only the link that it was opened through has
 * the file beside it, that one is taken, as documents were once saved with such paths. */
static char *
find_file (GFile *document, const char *path)
{
  g_autoptr (GFile) real_document = scope_file_follow_links (document);
  g_autofree char *uri = scope_uri_resolve (real_document, path);
  g_autofree char *linked_uri = scope_uri_resolve (document, path);

  if (uri != NULL && linked_uri != NULL && !g_str_equal (uri, linked_uri))
    {
      g_autoptr (GFile) file = g_file_new_for_uri (uri);
      g_autoptr (GFile) linked = g_file_new_for_uri (linked_uri);

      if (g_file_query_exists (file, NULL) ? scope_file_is_same (file, linked)
                                           : g_file_query_exists (linked, NULL))
        return g_steal_pointer (&linked_uri);
    }

  return g_steal_pointer (&uri);
}

ScopeInput *
scope_json_to_file_input (JsonNode *node, GFile *base)
{
  const char *path = scope_json_get_text (scope_json_get_member (node, "path"));
  g_autofree char *uri = path != NULL ? find_file (base, path) : NULL;
  ScopeInput *input;

  if (uri == NULL)
    return NULL;

  input = scope_input_new_for_uri (uri);
  input->saved_checksum = g_strdup (scope_json_get_text (scope_json_get_member (node, "sha256")));
  return input;
}

static gboolean
read_setting (ScopeSettings *settings, GParamSpec *pspec, JsonNode *node)
{
  GType type = json_node_get_value_type (node);
  char number[G_ASCII_DTOSTR_BUF_SIZE];

  if (G_IS_PARAM_SPEC_BOOLEAN (pspec))
    {
      g_object_set (settings, pspec->name, type == G_TYPE_BOOLEAN && json_node_get_boolean (node),
                    NULL);
      return type == G_TYPE_BOOLEAN;
    }

  if (G_IS_PARAM_SPEC_BOXED (pspec))
    {
      g_auto (GStrv) texts = scope_json_dup_texts (node);

      g_object_set (settings, pspec->name, texts, NULL);
      return texts != NULL;
    }

  if (G_IS_PARAM_SPEC_STRING (pspec) && JSON_NODE_HOLDS_NULL (node))
    return scope_settings_parse (settings, pspec, NULL, NULL);
  if (type == G_TYPE_INT64 || type == G_TYPE_DOUBLE)
    return scope_settings_parse (
        settings, pspec, g_ascii_dtostr (number, sizeof number, json_node_get_double (node)), NULL);
  return scope_json_get_text (node) != NULL &&
         scope_settings_parse (settings, pspec, scope_json_get_text (node), NULL);
}

gboolean
scope_json_to_settings (JsonNode *object, ScopeSettings *settings, GError **error)
{
  g_autoptr (GPtrArray) pspecs = scope_settings_list (settings);

  for (guint i = 0; i < pspecs->len; i++)
    {
      GParamSpec *pspec = pspecs->pdata[i];
      JsonNode *node = scope_json_get_member (object, pspec->name);

      if (node != NULL && (pspec->flags & SCOPE_SETTING_FILE) == 0 &&
          !read_setting (settings, pspec, node))
        return scope_json_refuse (error, pspec->name);
    }

  return TRUE;
}
