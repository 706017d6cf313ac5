#pragma once

#include "document/scope-document.h"

/* The states that a document has been in, for undo and redo. Each keeps its readings. */
typedef struct _ScopeHistory ScopeHistory;

ScopeHistory *scope_history_new (const ScopeDocument *first);
void scope_history_free (ScopeHistory *self);

const ScopeDocument *scope_history_get_current (const ScopeHistory *self);

/* If the document differs from the current state, it becomes the next state, and the last. */
void scope_history_record (ScopeHistory *self, const ScopeDocument *document);

/* Replaces the current state, for a change that is not the user's. */
void scope_history_amend (ScopeHistory *self, const ScopeDocument *document);

/* The direction is -1 or 1. States that do not differ from the current one are passed over. */
gboolean scope_history_can_move (const ScopeHistory *self, int direction);
void scope_history_move (ScopeHistory *self, int direction);

/* Does scope_document_deliver() to every state. */
void scope_history_deliver (ScopeHistory *self, gconstpointer request, ScopeReading *attempt);
