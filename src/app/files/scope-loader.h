#pragma once

#include "app/files/scope-input-prompter.h"
#include "app/widgets/scope-activity.h"

/* Decides which workspace a window shows. It loads a new one in the background, and takes it only
 * once it is ready. If that would lose work, the new one gets a window of its own.
 *
 * Signals:
 * - "workspace-changed": the window must show the loader's workspace, and give it to the prompter.
 * - "loading-changed": a workspace has begun or ceased to be loaded.
 * - "create-window": the handler presents an empty window, and returns its loader, borrowed. */
#define SCOPE_TYPE_LOADER (scope_loader_get_type ())
G_DECLARE_FINAL_TYPE (ScopeLoader, scope_loader, SCOPE, LOADER, GObject)

/* The arguments are borrowed, and must outlive it. */
ScopeLoader *
scope_loader_new (GtkWindow *window, ScopeActivity *activity, ScopeInputPrompter *prompter);

/* The loader that has this document or is loading it, borrowed; NULL if there is none, or no file.
 * One that has the file's latest version is preferred. */
ScopeLoader *scope_loader_find (GtkApplication *application, GFile *file);

/* Returns the loader of a new window, borrowed. */
ScopeLoader *scope_loader_create_window (ScopeLoader *self);
GtkWindow *scope_loader_get_window (ScopeLoader *self);

/* The workspace on show, and the one that is being loaded. Both are borrowed, and may be NULL; the
 * loader is empty if both are. */
ScopeWorkspace *scope_loader_get_workspace (ScopeLoader *self);
ScopeWorkspace *scope_loader_get_incoming (ScopeLoader *self);
gboolean scope_loader_is_empty (ScopeLoader *self);

/* Both copy the document. With the second, it counts as unsaved work from the start. */
void scope_loader_load_document (ScopeLoader *self, const ScopeDocument *document);
void scope_loader_load_unsaved (ScopeLoader *self, const ScopeDocument *document);

/* The file is a document. If it is open here, the window is raised, and it is read again only if it
 * has changed. */
void scope_loader_load_file (ScopeLoader *self, GFile *file);

/* The autosave goes to the window that has its document, or else to this one if it is empty, or
 * else to a new one. */
void scope_loader_take_autosave (ScopeLoader *self, ScopeAutosave *autosave);
