#pragma once

#include <adwaita.h>

#include "document/scope-workspace.h"

/* What a window asks and tells about the inputs of its workspace, in dialogs and toasts. */
#define SCOPE_TYPE_INPUT_PROMPTER (scope_input_prompter_get_type ())
G_DECLARE_FINAL_TYPE (ScopeInputPrompter, scope_input_prompter, SCOPE, INPUT_PROMPTER, GObject)

/* The widgets are borrowed, and must outlive it. */
ScopeInputPrompter *scope_input_prompter_new (GtkWindow *window, AdwToastOverlay *toasts);

/* Keeps a reference to the workspace, which may be NULL, and watches its files. */
void scope_input_prompter_set_workspace (ScopeInputPrompter *self, ScopeWorkspace *workspace);

/* To be called with each new dataset, as the inputs may then have other files. */
void scope_input_prompter_watch_files (ScopeInputPrompter *self);

/* These do nothing if there is no input with that id. */
void scope_input_prompter_ask_options (ScopeInputPrompter *self, guint id);
void scope_input_prompter_ask_location (ScopeInputPrompter *self, guint id);
void scope_input_prompter_remove_input (ScopeInputPrompter *self, guint id);

/* The rest need a workspace. */

void scope_input_prompter_reload (ScopeInputPrompter *self);

/* Tells what has become of the inputs: each outcome once, and with one dialog at most, as the rows
 * show the rest. How an input was read is asked only when it is new, and not a document's, one that
 * undo brought back or one whose options the user has just seen. Returns the dialog that asks that,
 * borrowed; or NULL. */
GtkWindow *scope_input_prompter_tell (ScopeInputPrompter *self, gboolean are_new);

/* Takes all outcomes so far as told. */
void scope_input_prompter_skip_telling (ScopeInputPrompter *self);
