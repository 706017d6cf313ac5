#pragma once

#include "document/scope-document.h"

/* The states that a document has been in, for undo and redo. */
typedef struct _ScopeHistory ScopeHistory;

ScopeHistory *scope_history_new (const ScopeDocument *first);
void scope_history_free (ScopeHistory *self);

/* If the document differs from the current state, that is the next, and the last. */
void scope_history_record (ScopeHistory *self, const ScopeDocument *document);

/* The state so many steps from the current one, or NULL; moving makes it the current one. */
const ScopeDocument *scope_history_peek (const ScopeHistory *self, int steps);
const ScopeDocument *scope_history_move (ScopeHistory *self, int steps);
