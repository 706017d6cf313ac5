/* Version 1 had one set of import options for all files, and edits spelled as on the command line.
 */

#include "document/scope-document-json.h"

#include "document/scope-import.h"

/* Moves the files of one member into the import, and their checksums into a table by URI. */
static gboolean
read_files (ScopeSettings *import,
            GParamSpec *pspec,
            JsonNode *node,
            GFile *base,
            GHashTable *checksums)
{
  JsonArray *list = scope_json_get_array (node);

  if (node == NULL || (G_IS_PARAM_SPEC_STRING (pspec) && JSON_NODE_HOLDS_NULL (node)))
    return TRUE;
  if ((list == NULL) != G_IS_PARAM_SPEC_STRING (pspec))
    return FALSE;

  for (guint i = 0; i < (list != NULL ? json_array_get_length (list) : 1); i++)
    {
      g_autoptr (ScopeInput) file =
          scope_json_to_file_input (list != NULL ? json_array_get_element (list, i) : node, base);

      if (file == NULL)
        return FALSE;
      scope_settings_parse (import, pspec, file->uri, NULL);
      g_hash_table_insert (checksums, g_strdup (file->uri), g_strdup (file->saved_checksum));
    }

  return TRUE;
}

static gboolean
has_name_of_ontology (const ScopeInput *input)
{
  return input->uri != NULL && g_regex_match_simple ("\\.(obo|owl|owx|rdf)(\\.gz)?$", input->uri,
                                                     G_REGEX_RAW | G_REGEX_CASELESS, 0);
}

/* Beside an ontology, all the other files were its scores, and were read without the options. */
static void
find_scores (GPtrArray *inputs)
{
  g_autoptr (ScopeSettings) no_options = scope_import_options_new ();
  guint ontology = 0;

  while (ontology < inputs->len && !has_name_of_ontology (inputs->pdata[ontology]))
    ontology++;

  for (guint i = 0; ontology < inputs->len && i < inputs->len; i++)
    if (i != ontology)
      {
        scope_input_set_options (inputs->pdata[i], no_options);
        scope_input_set_role (inputs->pdata[i], SCOPE_ROLE_SCORES);
      }
}

gboolean
scope_document_read_version_1 (ScopeDocument *self, JsonNode *node, GError **error)
{
  g_autoptr (ScopeSettings) import = scope_import_new ();
  g_autoptr (GPtrArray) pspecs = scope_settings_list (import);
  g_autoptr (GHashTable) checksums = g_hash_table_new_full (g_str_hash, g_str_equal, g_free,
                                                            g_free);

  if (!scope_json_to_settings (node, import, error))
    return FALSE;

  for (guint i = 0; i < pspecs->len; i++)
    {
      GParamSpec *pspec = pspecs->pdata[i];

      if ((pspec->flags & SCOPE_SETTING_FILE) != 0 &&
          !read_files (import, pspec, scope_json_get_member (node, pspec->name), self->file,
                       checksums))
        return scope_json_refuse (error, pspec->name);
    }

  scope_import_add_main_inputs (import, self->inputs);
  if (self->inputs->len == 0)
    return scope_json_refuse (error, "import");

  find_scores (self->inputs);
  scope_import_add_side_inputs (import, self->inputs);
  scope_import_add_edits (import, self->edits);

  for (guint i = 0; i < self->inputs->len; i++)
    {
      ScopeInput *input = self->inputs->pdata[i];

      /* Its files are read as they were then. A recipe that would fit is only offered. */
      scope_input_set_option (input, "recipe", SCOPE_NO_RECIPE, NULL);
      if (input->uri != NULL)
        input->saved_checksum = g_strdup (g_hash_table_lookup (checksums, input->uri));
    }

  return TRUE;
}
