#pragma once

#include "document/scope-document.h"

/* A file that holds unsaved work, so that it survives a crash or a logout. While a process has the
 * autosave it holds a lock, which tells other processes that the autosave is not abandoned. */
typedef struct _ScopeAutosave ScopeAutosave;

/* Where the user's autosaves are kept. */
char *scope_autosave_dup_folder (void);

/* Nothing is made in the folder until the autosave is first written. */
ScopeAutosave *scope_autosave_new (const char *folder);

/* Of ScopeAutosave: those that no process has, which from now on this one has. */
GPtrArray *scope_autosave_list_abandoned (const char *folder);

/* Lets go of the autosave. Its file stays, unless it was deleted. */
void scope_autosave_free (ScopeAutosave *self);

gboolean scope_autosave_write (ScopeAutosave *self, const ScopeDocument *document, GError **error);
ScopeDocument *scope_autosave_read (const ScopeAutosave *self, GError **error);
void scope_autosave_delete (ScopeAutosave *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScopeAutosave, scope_autosave_free)
