#include "document/scope-document-json.h"

#include <glib/gi18n.h>

#include "core/platform/scope-file.h"
#include "core/util/scope-error.h"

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

/* The reference must hold from where the document really is. That from a link to the document is
 * taken only if it does too and is shorter, as it is within a linked folder. */
static char *
choose_reference (GFile *document, const char *uri)
{
  g_autoptr (GFile) real_document = scope_file_follow_links (document);
  g_autofree char *reference = make_reference (document, uri);
  g_autofree char *direct = make_reference (real_document, uri);
  g_autofree char *reached_uri = scope_uri_resolve (real_document, reference);
  g_autoptr (GFile) reached = g_file_new_for_uri (reached_uri != NULL ? reached_uri : uri);
  g_autoptr (GFile) file = g_file_new_for_uri (uri);

  if (strlen (reference) < strlen (direct) &&
      (g_file_equal (file, reached) || scope_file_is_same (file, reached)))
    return g_steal_pointer (&reference);
  return g_steal_pointer (&direct);
}

static JsonObject *
write_file (GFile *document, const char *uri, const char *checksum)
{
  g_autofree char *reference = choose_reference (document, uri);
  JsonObject *object = json_object_new ();

  json_object_set_string_member (object, "path", reference);
  if (checksum != NULL)
    json_object_set_string_member (object, "sha256", checksum);
  return object;
}

/* Most keys are their sets' names, and will be again. Those of edited sets are written all the
 * same, so that no set which a changed file brings can take them. */
static JsonObject *
write_keys (const ScopeInput *input, GHashTable *edited)
{
  g_autoptr (GList) own_keys = input->keys != NULL
                                   ? g_list_sort (g_hash_table_get_keys (input->keys),
                                                  (GCompareFunc) g_strcmp0)
                                   : NULL;
  g_autofree char *stem = scope_input_dup_stem (input);
  JsonObject *object = json_object_new ();

  for (const GList *at = own_keys; at != NULL; at = at->next)
    {
      const char *own_key = at->data;
      const char *key = g_hash_table_lookup (input->keys, own_key);

      if (!g_str_equal (key, *own_key != '\0' ? own_key : stem) || strchr (key, '#') != NULL ||
          g_hash_table_contains (edited, key))
        json_object_set_string_member (object, own_key, key);
    }

  return object;
}

/* Whoever opens the document may not have the recipe. */
static JsonObject *
write_recipe (const ScopeRecipe *recipe)
{
  g_autofree char *text = recipe != NULL ? g_key_file_to_data (recipe->keys, NULL, NULL) : NULL;
  JsonObject *object = json_object_new ();

  if (recipe != NULL)
    {
      json_object_set_string_member (object, "id", recipe->id);
      json_object_set_string_member (object, "text", text);
    }
  return object;
}

static void
take_unless_empty (JsonObject *object, const char *name, JsonObject *member)
{
  if (json_object_get_size (member) > 0)
    json_object_set_object_member (object, name, member);
  else
    json_object_unref (member);
}

/* A role that was guessed is written too, so that the document opens the same whatever is guessed
 * then. */
static void
write_input (JsonObject *object, const ScopeInput *input, GHashTable *edited, GFile *file)
{
  ScopeRole role = input->role;

  if (role == SCOPE_ROLE_AUTO && input->reading == input->attempt)
    role = scope_input_get_role (input);

  json_object_set_int_member (object, "id", input->id);
  if (input->name != NULL)
    json_object_set_string_member (object, "name", input->name);
  json_object_set_string_member (object, "role", scope_role_get_word (role));

  if (input->uri != NULL)
    json_object_set_object_member (object, "file",
                                   write_file (file, input->uri, scope_input_get_checksum (input)));
  else
    json_object_set_string_member (object, "text", scope_input_get_text (input));

  take_unless_empty (object, "options", scope_json_from_settings (input->options));
  take_unless_empty (object, "recipe", write_recipe (scope_input_get_own_recipe (input)));
  take_unless_empty (object, "keys", write_keys (input, edited));
}

static void
write_inputs_and_edits (const ScopeDocument *self, JsonObject *root, GFile *file)
{
  g_autoptr (GHashTable) edited = g_hash_table_new (g_str_hash, g_str_equal);
  JsonArray *inputs = scope_json_add_array (root, "inputs");
  JsonArray *edits = scope_json_add_array (root, "edits");

  for (guint i = 0; i < self->edits->len; i++)
    {
      const ScopeEdit *edit = &g_array_index (self->edits, ScopeEdit, i);
      JsonObject *object = scope_json_append_object (edits);

      json_object_set_string_member (object, "edit", scope_edit_kind_get_word (edit->kind));
      json_object_set_string_member (object, "set", edit->set);
      g_hash_table_add (edited, edit->set);
      if (edit->other != NULL)
        {
          json_object_set_string_member (object, "other", edit->other);
          g_hash_table_add (edited, edit->other);
        }
      json_object_set_string_member (object, "value", edit->value);
    }

  for (guint i = 0; i < self->inputs->len; i++)
    write_input (scope_json_append_object (inputs), self->inputs->pdata[i], edited, file);
}

static void
write_panels (const GPtrArray *panels, JsonObject *root)
{
  JsonArray *kept = scope_panel_list_has_kept (panels) ? scope_json_add_array (root, "panels")
                                                       : NULL;
  JsonObject *working = json_object_new ();

  for (guint i = 0; i < panels->len; i++)
    {
      const ScopePanel *panel = panels->pdata[i];
      JsonObject *settings = scope_json_from_settings (panel->settings);

      if (panel->is_kept)
        {
          JsonObject *object = scope_json_append_object (kept);

          json_object_set_string_member (object, "figure", panel->kind->name);
          take_unless_empty (object, "settings", settings);
        }
      else
        {
          take_unless_empty (working, panel->kind->settings->name, settings);
        }
    }

  take_unless_empty (root, "settings", working);
}

static JsonObject *
write_selection (const ScopeSelection *selection)
{
  JsonObject *object = json_object_new ();
  JsonArray *keys = scope_json_add_array (object, scope_selection_kind_get_word (selection->kind));
  JsonArray *members;

  for (char **key = selection->keys; *key != NULL; key++)
    json_array_add_string_element (keys, *key);

  members = selection->members != NULL ? scope_json_add_array (object, "members") : NULL;
  for (char **name = selection->members; name != NULL && *name != NULL; name++)
    json_array_add_string_element (members, *name);
  return object;
}

static JsonObject *
write_root (const ScopeDocument *self, GFile *file)
{
  JsonObject *root = json_object_new ();

  json_object_set_string_member (root, "format", SCOPE_FORMAT_NAME);
  json_object_set_int_member (root, "version",
                              scope_panel_list_has_kept (self->panels)
                                  ? SCOPE_FORMAT_VERSION
                                  : SCOPE_FORMAT_VERSION_WITHOUT_PANELS);
  write_inputs_and_edits (self, root, file);

  if (self->kind != NULL)
    json_object_set_string_member (root, "figure", self->kind->name);
  write_panels (self->panels, root);
  take_unless_empty (root, "export", scope_json_from_settings (self->export));

  if (self->selection != NULL)
    json_object_set_object_member (root, "selection", write_selection (self->selection));
  return root;
}

static gboolean
save (JsonObject *root, GFile *file, GError **error)
{
  g_autofree char *text = scope_json_to_string (root, TRUE);
  g_autoptr (GBytes) bytes = g_string_free_to_bytes (g_string_append_c (g_string_new (text), '\n'));

  return scope_save_bytes (file, bytes, error);
}

/* Such a document would be refused when it is opened. */
static gboolean
check_inputs_are_local (const ScopeDocument *self, GError **error)
{
  for (guint i = 0; i < self->inputs->len; i++)
    {
      const char *uri = ((const ScopeInput *) self->inputs->pdata[i])->uri;

      if (uri != NULL && !scope_uri_is_local (uri))
        {
          g_set_error (error, SCOPE_ERROR, SCOPE_ERROR_SETTING,
                       _ ("A document can only name local files, and %s is not one. Copy it here, "
                          "and locate the copy."),
                       uri);
          return FALSE;
        }
    }

  return TRUE;
}

gboolean
scope_document_write (const ScopeDocument *self, GFile *file, GError **error)
{
  g_autoptr (JsonObject) root = write_root (self, file);

  return check_inputs_are_local (self, error) && scope_document_check_output (self, file, error) &&
         save (root, file, error);
}

gboolean
scope_document_write_autosave (const ScopeDocument *self, GFile *file, GError **error)
{
  g_autoptr (JsonObject) root = write_root (self, file);
  g_autofree char *original = self->file != NULL ? g_file_get_uri (self->file) : NULL;

  if (original != NULL)
    json_object_set_string_member (root, "draft_of", original);
  if (self->file_checksum != NULL)
    json_object_set_string_member (root, "draft_of_sha256", self->file_checksum);
  return check_inputs_are_local (self, error) && save (root, file, error);
}
