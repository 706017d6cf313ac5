#pragma once

#include <adwaita.h>

#include "document/scope-workspace.h"

/* The cut-offs of an input of results: adjusted p-value, fold change and direction. A change goes
 * to the workspace at once, for this input or for all that have that cut-off. */
#define SCOPE_TYPE_CUT_OFFS (scope_cut_offs_get_type ())
G_DECLARE_FINAL_TYPE (ScopeCutOffs, scope_cut_offs, SCOPE, CUT_OFFS, GtkGrid)

GtkWidget *scope_cut_offs_new (ScopeWorkspace *workspace, guint id);

/* Shows them as they are now in the workspace. */
void scope_cut_offs_update (ScopeCutOffs *self);

gboolean scope_input_has_cut_offs (const ScopeInput *input);
