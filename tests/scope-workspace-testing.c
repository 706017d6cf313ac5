#include "scope-workspace-testing.h"

void
test_wait_for (ScopeWorkspace *workspace)
{
  while (scope_workspace_is_busy (workspace))
    g_main_context_iteration (NULL, TRUE);
}

static ScopeInput *
new_input (const char *path)
{
  g_autofree char *uri = g_filename_to_uri (path, NULL, NULL);

  return scope_input_new_for_uri (uri);
}

ScopeWorkspace *
test_workspace_new (const char *path)
{
  g_autoptr (GFile) file = path != NULL ? g_file_new_for_path (path) : NULL;
  gboolean is_document = file != NULL && scope_file_is_document (file);
  g_autoptr (GError) error = NULL;
  g_autoptr (ScopeDocument) document = is_document ? scope_document_read (file, &error)
                                                   : scope_document_new ();
  ScopeWorkspace *workspace;

  g_assert_no_error (error);
  if (file != NULL && !is_document)
    scope_input_list_take (document->inputs, new_input (path));

  workspace = scope_workspace_new (document);
  scope_workspace_start (workspace);
  test_wait_for (workspace);
  return workspace;
}

guint
test_add_file (ScopeWorkspace *workspace, const char *path)
{
  return scope_workspace_take_input (workspace, new_input (path));
}

void
test_rename (ScopeWorkspace *workspace, const char *key, const char *name)
{
  scope_workspace_add_edit (workspace,
                            &(ScopeEdit){ SCOPE_EDIT_RENAME, (char *) key, NULL, (char *) name });
}

void
test_save (ScopeWorkspace *workspace, const char *path)
{
  g_autoptr (GFile) file = g_file_new_for_path (path);
  g_autoptr (GError) error = NULL;

  scope_workspace_save (workspace, file, &error);
  g_assert_no_error (error);
}

ScopeSettings *
test_get_settings (ScopeWorkspace *workspace, const char *kind)
{
  return scope_document_get_settings (scope_workspace_get_document (workspace),
                                      scope_kinds_find (kind));
}

char *
test_dup_sets (ScopeWorkspace *workspace)
{
  const ScopeSets *sets;

  test_wait_for (workspace);
  sets = scope_workspace_get_dataset (workspace)->sets;
  return sets != NULL ? test_spell_sets (sets) : g_strdup ("");
}
