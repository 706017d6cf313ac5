#pragma once

#include <adwaita.h>

#include "app/scope-view.h"

/* One dataset and its figures. */
#define SCOPE_TYPE_WINDOW (scope_window_get_type ())
G_DECLARE_FINAL_TYPE (ScopeWindow, scope_window, SCOPE, WINDOW, AdwApplicationWindow)

ScopeWindow *scope_window_new (GtkApplication *application);

/* Loads in the background. If that fails, what was open stays. */
void scope_window_open (ScopeWindow *self, GFile *file);

/* Files that belong together, such as plain lists or an ontology and its scores, become one
 * dataset. Otherwise each further file gets a window of its own. */
void scope_window_open_files (ScopeWindow *self, GFile *const *files, guint n_files);

/* Whether it has no dataset and is not loading one. */
gboolean scope_window_is_empty (ScopeWindow *self);

/* The page in front, or NULL. */
ScopeView *scope_window_get_view (ScopeWindow *self);
