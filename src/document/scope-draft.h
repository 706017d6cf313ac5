#pragma once

#include "document/scope-document.h"

/* A file that holds unsaved work, so that it survives a crash or a logout. While a process has the
 * draft it holds a lock, which tells other processes that the draft is not abandoned. */
typedef struct _ScopeDraft ScopeDraft;

/* Where the user's drafts are kept. */
char *scope_draft_dup_folder (void);

/* Nothing is made in the folder until the draft is first written. */
ScopeDraft *scope_draft_new (const char *folder);

/* Of ScopeDraft: those that no process has, which from now on this one has. */
GPtrArray *scope_draft_list_abandoned (const char *folder);

/* Lets go of the draft. Its file stays, unless it was deleted. */
void scope_draft_free (ScopeDraft *self);

gboolean scope_draft_write (ScopeDraft *self, const ScopeDocument *document, GError **error);
ScopeDocument *scope_draft_read (const ScopeDraft *self, GError **error);
void scope_draft_delete (ScopeDraft *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScopeDraft, scope_draft_free)
