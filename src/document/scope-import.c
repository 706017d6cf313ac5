#include "document/scope-import.h"

#include "core/platform/scope-file.h"

#include <glib/gi18n.h>

struct _ScopeImport
{
  ScopeImportOptions parent_instance;
};

G_DEFINE_FINAL_TYPE (ScopeImport, scope_import, SCOPE_TYPE_IMPORT_OPTIONS)

static const ScopeSetting setting_table[] = {
  { "files", SCOPE_SETTING_LIST, NULL, NULL, .flags = SCOPE_SETTING_NO_FLAG | SCOPE_SETTING_FILE },
  { "text", SCOPE_SETTING_TEXT, NULL, NULL, .flags = SCOPE_SETTING_NO_FLAG },
  { "name", SCOPE_SETTING_TEXT, NULL, NULL, .flags = SCOPE_SETTING_NO_FLAG },
  { "ontology", SCOPE_SETTING_TEXT, NULL, N_ ("The ontology that names the terms of a GAF file"),
    .flags = SCOPE_SETTING_FILE },
  { "annotations", SCOPE_SETTING_LIST, NULL,
    N_ ("The terms that genes have, for enrichment: a GAF, a gene-to-term map or a GMT; "
        "may be repeated"),
    .flags = SCOPE_SETTING_FILE },
  { "scores", SCOPE_SETTING_LIST, NULL,
    N_ ("A table of terms and columns of numbers; may be repeated"), .flags = SCOPE_SETTING_FILE },
  { "truth", SCOPE_SETTING_LIST, NULL,
    N_ ("The true terms of proteins, to evaluate predictions by: a table or a GAF; may be "
        "repeated"),
    .flags = SCOPE_SETTING_FILE },
  { "predictions", SCOPE_SETTING_LIST, NULL,
    N_ ("A model’s proteins, terms and scores, or a folder of such files; may be repeated"),
    .flags = SCOPE_SETTING_FILE },
  { "importance", SCOPE_SETTING_TEXT, NULL,
    N_ ("The importance of terms: by term, or in the order of the first score file"),
    .flags = SCOPE_SETTING_FILE },
  { "groups", SCOPE_SETTING_TEXT, NULL,
    N_ ("A table of samples and their groups, which merges replicates into one set a group"),
    .flags = SCOPE_SETTING_FILE },
  { "attributes", SCOPE_SETTING_TEXT, NULL,
    N_ ("A table of elements, with columns that bars can be split by"),
    .flags = SCOPE_SETTING_FILE },
  { "background", SCOPE_SETTING_TEXT, NULL,
    N_ ("A list of all the elements that could have been in a set"), .flags = SCOPE_SETTING_FILE },
  { "combine", SCOPE_SETTING_LIST, NULL,
    N_ ("Add a set made of two others: “A | B”, “A & B” or “A - B”; may be repeated"),
    N_ ("'A & B'") },
  { "rename", SCOPE_SETTING_LIST, NULL, N_ ("Rename a set; may be repeated"), N_ ("OLD=NEW") },
  { "color", SCOPE_SETTING_LIST, NULL, N_ ("Colour a set; may be repeated"), N_ ("SET=#RRGGBB") },
  { NULL },
};

static void
scope_import_class_init (ScopeImportClass *klass)
{
  scope_settings_class_install (klass, setting_table);
}

static void
scope_import_init (ScopeImport *self)
{
}

ScopeSettings *
scope_import_new (void)
{
  return g_object_new (SCOPE_TYPE_IMPORT, NULL);
}

void
scope_import_add_main_inputs (ScopeSettings *self, GPtrArray *inputs)
{
  g_auto (GStrv) uris = scope_file_expand_uris (scope_settings_get_strv (self, "files"));
  const char *text = scope_settings_get_string (self, "text");
  const char *name = scope_settings_get_string (self, "name");

  if (text != NULL)
    {
      ScopeInput *input = scope_input_new_for_text (name != NULL ? name : _ ("Untitled"), text);

      scope_input_set_options (input, self);
      scope_input_list_take (inputs, input);
      return;
    }

  for (guint i = 0; uris[i] != NULL; i++)
    {
      ScopeInput *input = scope_input_new_for_uri (uris[i]);

      scope_input_set_options (input, self);
      scope_input_set_option (input, "among-others", uris[1] != NULL, NULL);
      input->prefers_sets = TRUE;
      scope_input_list_take (inputs, input);
    }
}

/* Such a file is read without the choices of separator, header and so on. */
static ScopeInput *
add_side_input (GPtrArray *inputs, const char *uri, ScopeRole role)
{
  ScopeInput *input = scope_input_new_for_uri (uri);
  gboolean may_repeat = role == SCOPE_ROLE_SCORES || role == SCOPE_ROLE_ANNOTATIONS ||
                        role == SCOPE_ROLE_TRUTH || role == SCOPE_ROLE_PREDICTIONS;

  for (guint i = inputs->len; !may_repeat && i-- > 0;)
    if (((const ScopeInput *) inputs->pdata[i])->role == role)
      g_ptr_array_remove_index (inputs, i);

  scope_input_set_role (input, role);
  scope_input_list_take (inputs, input);
  return input;
}

/* Of the conditions, the join applies those that the annotations have a column for. */
static ScopeInput *
add_annotations (ScopeSettings *self, GPtrArray *inputs, const char *uri, ScopeRole role)
{
  ScopeInput *input = add_side_input (inputs, uri, role);

  scope_input_set_option (input, "where", scope_settings_get_strv (self, "where"), NULL);
  return input;
}

/* An evaluation's annotations take the options that filter them, and those of the evaluation. */
static void
pass_on_options (ScopeSettings *self, ScopeInput *input)
{
  scope_input_set_option (input, "evidence", scope_settings_get_string (self, "evidence"),
                          "without-evidence", scope_settings_get_string (self, "without-evidence"),
                          "accretion", scope_settings_get_int (self, "accretion"), "naive",
                          scope_settings_get_int (self, "naive"), "exclude-known",
                          scope_settings_get_int (self, "exclude-known"), NULL);
}

void
scope_import_add_side_inputs (ScopeSettings *self, GPtrArray *inputs)
{
  const char *ontology = scope_settings_get_string (self, "ontology");
  const char *const *scores = scope_settings_get_strv (self, "scores");
  const char *const *annotations = scope_settings_get_strv (self, "annotations");
  const char *const *truth = scope_settings_get_strv (self, "truth");
  g_auto (GStrv) predictions = scope_file_expand_uris (
      scope_settings_get_strv (self, "predictions"));
  const char *groups = scope_settings_get_string (self, "groups");
  const char *importance = scope_settings_get_string (self, "importance");
  const char *attributes = scope_settings_get_string (self, "attributes");
  const char *background = scope_settings_get_string (self, "background");

  if (ontology != NULL)
    scope_input_set_option (add_side_input (inputs, ontology, SCOPE_ROLE_ONTOLOGY), "language",
                            scope_settings_get_string (self, "language"), NULL);
  for (guint i = 0; scores != NULL && scores[i] != NULL; i++)
    add_side_input (inputs, scores[i], SCOPE_ROLE_SCORES);
  for (guint i = 0; annotations != NULL && annotations[i] != NULL; i++)
    {
      ScopeInput *input = add_annotations (self, inputs, annotations[i], SCOPE_ROLE_ANNOTATIONS);

      if (truth != NULL)
        pass_on_options (self, input);
    }
  for (guint i = 0; truth != NULL && truth[i] != NULL; i++)
    pass_on_options (self, add_annotations (self, inputs, truth[i], SCOPE_ROLE_TRUTH));
  for (guint i = 0; predictions[i] != NULL; i++)
    add_side_input (inputs, predictions[i], SCOPE_ROLE_PREDICTIONS);
  if (groups != NULL)
    scope_input_set_option (add_side_input (inputs, groups, SCOPE_ROLE_GROUPS), "group-column",
                            scope_settings_get_string (self, "group-column"), NULL);
  if (importance != NULL)
    add_side_input (inputs, importance, SCOPE_ROLE_IMPORTANCE);
  if (attributes != NULL)
    add_side_input (inputs, attributes, SCOPE_ROLE_ATTRIBUTES);
  if (background != NULL)
    scope_input_set_option (add_side_input (inputs, background, SCOPE_ROLE_BACKGROUND),
                            "among-others", TRUE, NULL);
}

void
scope_import_add_edits (ScopeSettings *self, GArray *edits)
{
  static const struct
  {
    const char *setting;
    ScopeEditKind kind;
  } lists[] = { { "combine", SCOPE_EDIT_UNION },
                { "rename", SCOPE_EDIT_RENAME },
                { "color", SCOPE_EDIT_COLOR } };

  for (guint i = 0; i < G_N_ELEMENTS (lists); i++)
    for (const char *const *text = scope_settings_get_strv (self, lists[i].setting);
         text != NULL && *text != NULL; text++)
      scope_edits_add_spelled (edits, lists[i].kind, *text);
}
