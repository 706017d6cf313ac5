#pragma once

#include "document/scope-autosave.h"

/* A document that is being worked on, with its history, its saved state and its dataset. It lives
 * on the main thread.
 *
 * An edit changes the document at once, and the dataset follows when jobs have read and assembled
 * it. No job changes what the user has made, so nothing is lost whenever one ends: an input that
 * cannot be read stays in the document, with its error and its last good reading.
 *
 * Signals:
 * - "changed": the document has changed, or whether it is saved or busy.
 * - "dataset-changed"
 * - "job-started" (ScopeProgress): for showing progress, and for cancelling.
 * - "file-changed": a watched file has, so an input may have become stale or ceased to be.
 * - "autosave-failed" (GError): once, until an autosave can be written again. */
#define SCOPE_TYPE_WORKSPACE (scope_workspace_get_type ())
G_DECLARE_FINAL_TYPE (ScopeWorkspace, scope_workspace, SCOPE, WORKSPACE, GObject)

/* Copies the document, which counts as saved. Nothing is read until scope_workspace_start(). */
ScopeWorkspace *scope_workspace_new (const ScopeDocument *document);
void scope_workspace_start (ScopeWorkspace *self);

/* Its panels' settings may be changed in place, and each change is an edit. All else changes
 * through the functions here, which may free its inputs and kept panels. */
const ScopeDocument *scope_workspace_get_document (ScopeWorkspace *self);

/* NULL until the first is assembled. It may be empty, and while the workspace is busy it is that of
 * an earlier state. */
ScopeDataset *scope_workspace_get_dataset (ScopeWorkspace *self);
gboolean scope_workspace_is_busy (ScopeWorkspace *self);

/* It rises with every edit, undo and redo. */
guint scope_workspace_get_revision (ScopeWorkspace *self);

/* Each edit is a step of undo, but for those between these two calls, which are one. They nest. */
void scope_workspace_begin_step (ScopeWorkspace *self);
void scope_workspace_end_step (ScopeWorkspace *self);

/* Returns the input's id. */
guint scope_workspace_take_input (ScopeWorkspace *self, ScopeInput *input);

/* The functions that take an id do nothing if that input has gone. */
void scope_workspace_remove_input (ScopeWorkspace *self, guint id);
void scope_workspace_reload_input (ScopeWorkspace *self, guint id);
void scope_workspace_locate_input (ScopeWorkspace *self, guint id, GFile *file);
void scope_workspace_set_input_role (ScopeWorkspace *self, guint id, ScopeRole role);
void scope_workspace_set_input_options (ScopeWorkspace *self, guint id, ScopeSettings *options);

/* Gives all inputs a switch or a whole number; see scope_input_list_get_shared_option(). */
void scope_workspace_set_shared_option (ScopeWorkspace *self, const char *option, int value);

/* Applies the remedy of a diagnostic, as one step: each setting's name is followed by its value. A
 * setting goes to the figure's settings if those have it, which may be NULL; and otherwise to the
 * options of that input, or with 0 of all. What does not fit is passed over. */
void scope_workspace_apply_remedy (ScopeWorkspace *self,
                                   const char *const *remedy,
                                   guint id,
                                   ScopeSettings *figure);

/* These two are called at each key. Changes in quick succession are undone as one, as are those of
 * settings. A file's name can be NULL. */
void scope_workspace_set_input_name (ScopeWorkspace *self, guint id, const char *name);
void scope_workspace_set_input_text (ScopeWorkspace *self, guint id, const char *text);

/* Reloads every file. */
void scope_workspace_reload (ScopeWorkspace *self);

void scope_workspace_add_edit (ScopeWorkspace *self, const ScopeEdit *edit);

/* Adds a kept panel of this kind, with a copy of its working settings, and returns its id. */
guint scope_workspace_keep_panel (ScopeWorkspace *self, const ScopeKind *kind);

/* Does nothing unless a kept panel has that id. */
void scope_workspace_remove_panel (ScopeWorkspace *self, guint id);

/* These are saved, but are no edits. Either may be NULL. */
void scope_workspace_set_kind (ScopeWorkspace *self, const ScopeKind *kind);
void scope_workspace_set_selection (ScopeWorkspace *self, const ScopeSelection *selection);

gboolean scope_workspace_can_undo (ScopeWorkspace *self);
gboolean scope_workspace_can_redo (ScopeWorkspace *self);
void scope_workspace_undo (ScopeWorkspace *self);
void scope_workspace_redo (ScopeWorkspace *self);

/* scope-workspace-watching.c */

/* Watches the files of the inputs as they are now. To be called again with each new dataset. */
void scope_workspace_watch_files (ScopeWorkspace *self);

/* Whether an input's file is known to hold other data than the input has. */
gboolean scope_workspace_is_stale (ScopeWorkspace *self, const ScopeInput *input);

/* scope-workspace-saving.c */

/* Whether closing would lose anything. While there is no file, the settings of working panels do
 * not count, as they are quickly made again. */
gboolean scope_workspace_has_unsaved_work (ScopeWorkspace *self);

/* For a document that holds work from the start, such as pasted text or a restored autosave. */
void scope_workspace_mark_unsaved (ScopeWorkspace *self);

/* The file becomes the document's. A failure changes nothing. */
gboolean scope_workspace_save (ScopeWorkspace *self, GFile *file, GError **error);

/* From now on unsaved work is written to the autosave soon after each change, and when the
 * workspace is disposed of. Without any, the autosave is deleted. */
void scope_workspace_take_autosave (ScopeWorkspace *self, ScopeAutosave *autosave);
gboolean scope_workspace_has_autosave (ScopeWorkspace *self);

/* Writes the autosave now, without waiting for the usual delay. */
void scope_workspace_flush_autosave (ScopeWorkspace *self);

/* Deletes the autosave, and keeps none from now on. */
void scope_workspace_discard (ScopeWorkspace *self);
