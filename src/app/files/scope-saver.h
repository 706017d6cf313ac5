#pragma once

#include "app/views/scope-view-stack.h"

/* Saves the workspace that some views show, and asks before work would be lost. */
#define SCOPE_TYPE_SAVER (scope_saver_get_type ())
G_DECLARE_FINAL_TYPE (ScopeSaver, scope_saver, SCOPE, SAVER, GObject)

/* The widgets are borrowed, and must outlive it. */
ScopeSaver *scope_saver_new (GtkWindow *window, AdwToastOverlay *toasts, ScopeViewStack *views);

/* These need a workspace. */
void scope_saver_save (ScopeSaver *self);
void scope_saver_save_as (ScopeSaver *self);

/* Returns whether the window can close now. If not, it asks, and closes the window itself. */
gboolean scope_saver_confirm_close (ScopeSaver *self);

/* Holds back a logout if there is unsaved work, and otherwise lets it go. To be called whenever the
 * workspace has changed or gone. */
void scope_saver_guard_logout (ScopeSaver *self);
