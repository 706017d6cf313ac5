#pragma once

#include <adwaita.h>

#include "document/scope-workspace.h"

/* One input: its name, how it was read, its menu, and its text to edit if it has one. Each key that
 * is typed goes to the workspace at once. Emits "needs-update" when it is to look different though
 * the input has not changed. */
#define SCOPE_TYPE_INPUT_ROW (scope_input_row_get_type ())
G_DECLARE_FINAL_TYPE (ScopeInputRow, scope_input_row, SCOPE, INPUT_ROW, GtkBox)

ScopeInputRow *scope_input_row_new (ScopeWorkspace *workspace, guint id);
guint scope_input_row_get_id (ScopeInputRow *self);

/* Shows the input as it is now in the workspace, which must still have it. */
void scope_input_row_update (ScopeInputRow *self);

/* Gives the keyboard to its text, if that is shown. Returns whether it is. */
gboolean scope_input_row_focus_text (ScopeInputRow *self);
