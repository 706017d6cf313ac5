#include "document/scope-history.h"

#define MOST_STATES 100

struct _ScopeHistory
{
  GPtrArray *states;
  int current;
};

ScopeHistory *
scope_history_new (const ScopeDocument *first)
{
  ScopeHistory *self = g_new0 (ScopeHistory, 1);

  self->states = g_ptr_array_new_with_free_func ((GDestroyNotify) scope_document_free);
  g_ptr_array_add (self->states, scope_document_copy (first));
  return self;
}

void
scope_history_free (ScopeHistory *self)
{
  g_ptr_array_unref (self->states);
  g_free (self);
}

void
scope_history_record (ScopeHistory *self, const ScopeDocument *document)
{
  if (scope_document_equal (document, scope_history_peek (self, 0)))
    return;

  g_ptr_array_set_size (self->states, self->current + 1);
  if (self->states->len == MOST_STATES)
    g_ptr_array_remove_index (self->states, 0);

  self->current = (int) self->states->len;
  g_ptr_array_add (self->states, scope_document_copy (document));
}

const ScopeDocument *
scope_history_peek (const ScopeHistory *self, int steps)
{
  int index = self->current + steps;

  return index >= 0 && index < (int) self->states->len ? self->states->pdata[index] : NULL;
}

const ScopeDocument *
scope_history_move (ScopeHistory *self, int steps)
{
  const ScopeDocument *state = scope_history_peek (self, steps);

  self->current += state != NULL ? steps : 0;
  return state;
}
