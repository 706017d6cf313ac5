#pragma once

#include "app/files/scope-loader.h"

/* The ways in which data gets into a window: opened in place of what is there, or added to it. */
#define SCOPE_TYPE_OPENER (scope_opener_get_type ())
G_DECLARE_FINAL_TYPE (ScopeOpener, scope_opener, SCOPE, OPENER, GObject)

/* The arguments are borrowed. The window must keep the other two until it is disposed of. */
ScopeOpener *scope_opener_new (GtkWindow *window, AdwToastOverlay *toasts, ScopeLoader *loader);

/* A folder stands for its files. Each document gets a window, and the other files become the inputs
 * of one. */
void scope_opener_open_files (ScopeOpener *self, GFile *const *files, guint n_files);

/* By the name of its main file among the resources. */
void scope_opener_open_example (ScopeOpener *self, const char *name);

/* These start a document with texts to type in. */
void scope_opener_type_sizes (ScopeOpener *self);
void scope_opener_compare_lists (ScopeOpener *self);

/* Each shows a file chooser. */
void scope_opener_ask_files (ScopeOpener *self);
void scope_opener_ask_files_to_add (ScopeOpener *self);
void scope_opener_ask_models (ScopeOpener *self);
void scope_opener_ask_annotations (ScopeOpener *self);
void scope_opener_ask_background (ScopeOpener *self);

/* Adds an empty list to the workspace on show, which there must be, and returns its id. */
guint scope_opener_add_list (ScopeOpener *self);

/* Files or a text, from the clipboard or dropped on the widget, are added to what is there. */
void scope_opener_paste (ScopeOpener *self);
void scope_opener_accept_drops (ScopeOpener *self, GtkWidget *widget);
