#include "document/scope-document-json.h"

#include <glib/gi18n.h>

#include "core/platform/scope-file.h"
#include "core/util/scope-error.h"
#include "io/scope-json-scan.h"
#include "io/scope-source.h"

#define MOST_DEPTH 32
#define MOST_INPUT_ID 1000000000

gboolean
scope_file_is_document (GFile *file)
{
  g_autofree char *name = NULL;
  g_autofree char *lower = NULL;

  g_return_val_if_fail (file != NULL, FALSE);

  name = scope_file_dup_name (file);
  lower = g_ascii_strdown (name, -1);
  return g_str_has_suffix (lower, SCOPE_DOCUMENT_EXTENSION);
}

static const char *
get_text (JsonNode *object, const char *name)
{
  return scope_json_get_text (scope_json_get_member (object, name));
}

static gboolean
read_keys (ScopeInput *input, JsonNode *node, GError **error)
{
  g_autoptr (GList) own_keys = NULL;

  if (node == NULL)
    return TRUE;
  if (!JSON_NODE_HOLDS_OBJECT (node))
    return scope_json_refuse (error, "keys");

  own_keys = json_object_get_members (json_node_get_object (node));
  input->keys = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, g_free);
  for (const GList *at = own_keys; at != NULL; at = at->next)
    {
      if (get_text (node, at->data) == NULL || !g_utf8_validate (at->data, -1, NULL))
        return scope_json_refuse (error, "keys");
      g_hash_table_insert (input->keys, g_strdup (at->data), g_strdup (get_text (node, at->data)));
    }

  return TRUE;
}

static gboolean
read_recipe (ScopeInput *input, JsonNode *node, GError **error)
{
  const char *id = get_text (node, "id");
  const char *text = get_text (node, "text");

  if (id != NULL && text != NULL)
    input->saved_recipe = scope_recipe_parse (id, text, strlen (text), NULL);
  return node == NULL || input->saved_recipe != NULL || scope_json_refuse (error, "recipe");
}

/* An input that was written by hand may have no id, and gets one after the others. */
static gboolean
read_id (const ScopeDocument *self, ScopeInput *input, JsonNode *node, GError **error)
{
  gint64 id;

  if (node == NULL)
    return TRUE;

  id = json_node_get_value_type (node) == G_TYPE_INT64 ? json_node_get_int (node) : 0;
  if (id < 1 || id > MOST_INPUT_ID || scope_input_list_find (self->inputs, id) != NULL)
    return scope_json_refuse (error, "id");

  input->id = id;
  return TRUE;
}

static gboolean
read_input (ScopeDocument *self, JsonNode *node, GError **error)
{
  const char *name = get_text (node, "name");
  JsonNode *role = scope_json_get_member (node, "role");
  g_autoptr (ScopeSettings) options = scope_import_options_new ();
  g_autoptr (ScopeInput) input = NULL;

  if (get_text (node, "text") != NULL)
    input = scope_input_new_for_text (name != NULL ? name : _ ("Untitled"),
                                      get_text (node, "text"));
  else
    input = scope_json_to_file_input (scope_json_get_member (node, "file"), self->file);

  if (input == NULL)
    return scope_json_refuse (error, "file");
  if (role != NULL && scope_role_for_word (scope_json_get_text (role)) == SCOPE_N_ROLES)
    return scope_json_refuse (error, "role");
  if (!read_id (self, input, scope_json_get_member (node, "id"), error) ||
      !read_recipe (input, scope_json_get_member (node, "recipe"), error) ||
      !read_keys (input, scope_json_get_member (node, "keys"), error) ||
      !scope_json_to_settings (scope_json_get_member (node, "options"), options, error))
    return FALSE;

  if (name != NULL)
    scope_input_set_name (input, name);
  if (role != NULL)
    scope_input_set_role (input, scope_role_for_word (scope_json_get_text (role)));
  scope_input_set_options (input, options);
  g_ptr_array_add (self->inputs, g_steal_pointer (&input));
  return TRUE;
}

static gboolean
read_inputs (ScopeDocument *self, JsonArray *inputs, GError **error)
{
  guint highest = 0;

  if (inputs == NULL)
    return scope_json_refuse (error, "inputs");

  for (guint i = 0; i < json_array_get_length (inputs); i++)
    {
      if (!read_input (self, json_array_get_element (inputs, i), error))
        {
          g_prefix_error (error, _ ("input %u: "), i + 1);
          return FALSE;
        }
      highest = MAX (highest, ((const ScopeInput *) self->inputs->pdata[i])->id);
    }

  for (guint i = 0; i < self->inputs->len; i++)
    if (((const ScopeInput *) self->inputs->pdata[i])->id == 0)
      ((ScopeInput *) self->inputs->pdata[i])->id = ++highest;
  return TRUE;
}

static gboolean
read_edits (ScopeDocument *self, JsonNode *node, GError **error)
{
  JsonArray *edits = scope_json_get_array (node);

  if (node != NULL && edits == NULL)
    return scope_json_refuse (error, "edits");

  for (guint i = 0; edits != NULL && i < json_array_get_length (edits); i++)
    {
      JsonNode *item = json_array_get_element (edits, i);
      ScopeEdit edit = { scope_edit_kind_for_word (get_text (item, "edit")),
                         (char *) get_text (item, "set"), (char *) get_text (item, "other"),
                         (char *) get_text (item, "value") };

      if (edit.kind == SCOPE_N_EDIT_KINDS || edit.set == NULL || edit.value == NULL ||
          (edit.other != NULL) != (edit.kind >= SCOPE_EDIT_UNION))
        return scope_json_refuse (error, "edits");
      scope_edits_add (self->edits, &edit);
    }

  return TRUE;
}

/* Shared settings may also stand under the name of any kind that has them. */
static gboolean
read_working_panels (ScopeDocument *self, JsonNode *figures, GError **error)
{
  for (guint k = 0; k < scope_kinds_get_count (); k++)
    {
      const ScopeKind *kind = scope_kinds_get (k);
      ScopeSettings *settings = scope_document_get_settings (self, kind);

      if (!scope_json_to_settings (scope_json_get_member (figures, kind->settings->name), settings,
                                   error))
        return FALSE;
    }

  for (guint k = 0; k < scope_kinds_get_count (); k++)
    if (!scope_json_to_settings (scope_json_get_member (figures, scope_kinds_get (k)->name),
                                 scope_document_get_settings (self, scope_kinds_get (k)), error))
      return FALSE;
  return TRUE;
}

static gboolean
read_kept_panel (ScopeDocument *self, JsonNode *node, GError **error)
{
  const char *figure = get_text (node, "figure");
  const ScopeKind *kind = figure != NULL ? scope_kinds_find (figure) : NULL;
  JsonNode *settings = scope_json_get_member (node, "settings");

  if (kind == NULL)
    return scope_json_refuse (error, "figure");
  if (settings != NULL && !JSON_NODE_HOLDS_OBJECT (settings))
    return scope_json_refuse (error, "settings");
  return scope_json_to_settings (settings, scope_panel_list_add (self->panels, kind)->settings,
                                 error);
}

static gboolean
read_kept_panels (ScopeDocument *self, JsonNode *node, GError **error)
{
  JsonArray *panels = scope_json_get_array (node);

  if (node != NULL && panels == NULL)
    return scope_json_refuse (error, "panels");

  for (guint i = 0; panels != NULL && i < json_array_get_length (panels); i++)
    if (!read_kept_panel (self, json_array_get_element (panels, i), error))
      {
        g_prefix_error (error, _ ("panel %u: "), i + 1);
        return FALSE;
      }
  return TRUE;
}

static ScopeSelection *
read_selection (JsonNode *node)
{
  for (ScopeSelectionKind kind = 0; scope_selection_kind_get_word (kind) != NULL; kind++)
    {
      g_auto (GStrv) keys = scope_json_dup_texts (
          scope_json_get_member (node, scope_selection_kind_get_word (kind)));
      ScopeSelection *selection;

      if (keys == NULL || keys[0] == NULL)
        continue;

      selection = scope_selection_new (kind, (const char *const *) keys);
      selection->members = scope_json_dup_texts (scope_json_get_member (node, "members"));
      return selection;
    }

  return NULL;
}

static gboolean
check_version (JsonNode *root, GError **error)
{
  JsonNode *version = scope_json_get_member (root, "version");

  if (g_strcmp0 (scope_json_get_text (scope_json_get_member (root, "format")), SCOPE_FORMAT_NAME) !=
      0)
    g_set_error_literal (error, SCOPE_ERROR, SCOPE_ERROR_SYNTAX,
                         _ ("this is not a Setscope document"));
  else if (version == NULL || json_node_get_value_type (version) != G_TYPE_INT64 ||
           json_node_get_int (version) < 1)
    scope_json_refuse (error, "version");
  else if (json_node_get_int (version) > SCOPE_FORMAT_VERSION)
    g_set_error_literal (error, SCOPE_ERROR, SCOPE_ERROR_SYNTAX,
                         _ ("it was saved by a newer Setscope, which is needed to open it"));
  else
    return TRUE;

  return FALSE;
}

static gboolean
read_root (ScopeDocument *self, JsonNode *root, GError **error)
{
  const char *figure = get_text (root, "figure");
  gint64 version;

  if (!check_version (root, error))
    return FALSE;

  version = json_node_get_int (scope_json_get_member (root, "version"));
  if (version == 1)
    {
      if (!scope_document_read_version_1 (self, scope_json_get_member (root, "import"), error))
        return FALSE;
    }
  else if (!read_inputs (self, scope_json_get_array (scope_json_get_member (root, "inputs")),
                         error) ||
           !read_edits (self, scope_json_get_member (root, "edits"), error) ||
           !scope_json_to_settings (scope_json_get_member (root, "export"), self->export, error))
    {
      return FALSE;
    }

  if (version > SCOPE_FORMAT_VERSION_WITHOUT_PANELS &&
      !read_kept_panels (self, scope_json_get_member (root, "panels"), error))
    return FALSE;

  self->selection = read_selection (scope_json_get_member (root, "selection"));
  self->kind = figure != NULL ? scope_kinds_find (figure) : NULL;
  if (figure != NULL && self->kind == NULL)
    return scope_json_refuse (error, "figure");
  return read_working_panels (self, scope_json_get_member (root, "settings"), error);
}

/* Only an autosave of our own may say where it is to be saved. */
static ScopeDocument *
parse (GFile *file, const char *text, gsize length, gboolean is_autosave, GError **error)
{
  g_autoptr (ScopeDocument) self = scope_document_new ();
  g_autoptr (JsonParser) parser = json_parser_new ();
  g_autofree char *name = scope_file_dup_name (file);
  gboolean is_json = length > 0 && g_utf8_validate_len (text, length, NULL) &&
                     scope_json_scan (text, length, MOST_DEPTH, NULL) == SCOPE_JSON_SAFE;

  self->file = g_object_ref (file);
  if ((!is_json || json_parser_load_from_data (parser, text, (gssize) length, error)) &&
      read_root (self, json_parser_get_root (parser), error))
    {
      const char *original = get_text (json_parser_get_root (parser), "draft_of");

      if (is_autosave)
        g_clear_object (&self->file);
      if (is_autosave && original != NULL)
        {
          self->file = g_file_new_for_uri (original);
          self->file_checksum = g_strdup (
              get_text (json_parser_get_root (parser), "draft_of_sha256"));
        }
      return g_steal_pointer (&self);
    }

  if (error != NULL && !g_utf8_validate ((*error)->message, -1, NULL))
    {
      g_autofree char *broken = (*error)->message;

      (*error)->message = g_utf8_make_valid (broken, -1);
    }
  g_prefix_error (error, "%s: ", name);
  return NULL;
}

ScopeDocument *
scope_document_parse (GFile *file, const char *text, gsize length, GError **error)
{
  return parse (file, text, length, FALSE, error);
}

static ScopeDocument *
read_file (GFile *file, gboolean is_autosave, GError **error)
{
  g_autofree char *uri = g_file_get_uri (file);
  g_auto (ScopeSource) source = { .keeps_accents = TRUE, .wants_checksum = !is_autosave };
  ScopeDocument *self;

  if (!scope_source_open (&source, uri, NULL, NULL, error))
    return NULL;

  /* The code page was a guess, and names that it garbled would match no set. */
  if (source.reading->diagnostics->items->len > 0)
    {
      scope_reading_fail (source.reading, 0, error, SCOPE_ERROR_SYNTAX,
                          _ ("this is not text in %s. Save the file as UTF-8."), "Unicode");
      return NULL;
    }

  self = parse (file, source.text->str, source.text->len, is_autosave, error);
  scope_source_finish_checksum (&source);
  if (self != NULL && !is_autosave)
    self->file_checksum = g_strdup (source.reading->checksum);
  return self;
}

ScopeDocument *
scope_document_read (GFile *file, GError **error)
{
  g_return_val_if_fail (file != NULL, NULL);

  return read_file (file, FALSE, error);
}

ScopeDocument *
scope_document_read_autosave (GFile *file, GError **error)
{
  return read_file (file, TRUE, error);
}
