#pragma once

#include "document/scope-workspace.h"
#include "scope-testing.h"

/* Runs the main loop until the workspace has caught up. */
void test_wait_for (ScopeWorkspace *workspace);

/* From a data file or a document, or with NULL from nothing. It has caught up. */
ScopeWorkspace *test_workspace_new (const char *path);

/* These do not wait. */
guint test_add_file (ScopeWorkspace *workspace, const char *path);
void test_rename (ScopeWorkspace *workspace, const char *key, const char *name);
void test_save (ScopeWorkspace *workspace, const char *path);

ScopeSettings *test_get_settings (ScopeWorkspace *workspace, const char *kind);

/* Waits, and spells the sets as test_spell_sets() does; "" if there are none. */
char *test_dup_sets (ScopeWorkspace *workspace);

#define assert_sets(workspace, expected)                                                           \
  G_STMT_START                                                                                     \
  {                                                                                                \
    g_autofree char *spelled = test_dup_sets (workspace);                                          \
    g_assert_cmpstr (spelled, ==, expected);                                                       \
  }                                                                                                \
  G_STMT_END
