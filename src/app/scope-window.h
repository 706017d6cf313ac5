#pragma once

#include <adwaita.h>

#include "app/views/scope-view.h"
#include "document/scope-workspace.h"

/* Shows one workspace, and asks the user whatever that needs to know. */
#define SCOPE_TYPE_WINDOW (scope_window_get_type ())
G_DECLARE_FINAL_TYPE (ScopeWindow, scope_window, SCOPE, WINDOW, AdwApplicationWindow)

ScopeWindow *scope_window_new (GtkApplication *application);

/* These load in the background. What was open stays if that fails, or if replacing it would lose
 * work; the new workspace then gets a window of its own. So does each further document, while other
 * files become the inputs of one. A document that is open raises its window, and is read again
 * only if its file has changed. */
void scope_window_open (ScopeWindow *self, GFile *file);
void scope_window_open_files (ScopeWindow *self, GFile *const *files, guint n_files);

/* The autosave goes to the window that has its document, or else to this one if it is empty, or
 * else to a new one. */
void scope_window_take_autosave (ScopeWindow *self, ScopeAutosave *autosave);

/* The window that has this document or is loading it; NULL if there is none, or no file. */
ScopeWindow *scope_window_find (GtkApplication *application, GFile *file);

/* Whether it has no workspace and is not loading one. */
gboolean scope_window_is_empty (ScopeWindow *self);

/* Both are borrowed, and may be NULL. The view is the page in front. */
ScopeWorkspace *scope_window_get_workspace (ScopeWindow *self);
ScopeView *scope_window_get_view (ScopeWindow *self);

/* Writes any unsaved work to its autosave now, as the session may be about to end. */
void scope_window_flush_autosave (ScopeWindow *self);
