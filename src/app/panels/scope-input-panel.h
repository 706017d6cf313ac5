#pragma once

#include <adwaita.h>

#include "document/scope-workspace.h"

/* A row for each input of a workspace, buttons that add more, and the warnings. */
#define SCOPE_TYPE_INPUT_PANEL (scope_input_panel_get_type ())
G_DECLARE_FINAL_TYPE (ScopeInputPanel, scope_input_panel, SCOPE, INPUT_PANEL, GtkBox)

/* NULL empties it. */
void scope_input_panel_set_workspace (ScopeInputPanel *self, ScopeWorkspace *workspace);

/* Gives the keyboard to the text of an input. Returns whether that has one. */
gboolean scope_input_panel_focus_text (ScopeInputPanel *self, guint id);

void scope_input_panel_ask_universe (ScopeInputPanel *self);
