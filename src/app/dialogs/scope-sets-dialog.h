#pragma once

#include <adwaita.h>

#include "document/scope-workspace.h"

/* Renames, recolours or combines a set, by adding edits to a workspace. */
#define SCOPE_TYPE_SETS_DIALOG (scope_sets_dialog_get_type ())
G_DECLARE_FINAL_TYPE (ScopeSetsDialog, scope_sets_dialog, SCOPE, SETS_DIALOG, AdwWindow)

GtkWindow *scope_sets_dialog_new (GtkWindow *parent, ScopeSets *sets, ScopeWorkspace *workspace);
