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
  if (scope_document_equal (document, scope_history_get_current (self)))
    {
      /* It may still be waiting for another reading of the same. */
      scope_history_amend (self, document);
      return;
    }

  g_ptr_array_set_size (self->states, self->current + 1);
  if (self->states->len == MOST_STATES)
    g_ptr_array_remove_index (self->states, 0);

  self->current = (int) self->states->len;
  g_ptr_array_add (self->states, scope_document_copy (document));
}

const ScopeDocument *
scope_history_get_current (const ScopeHistory *self)
{
  return self->states->pdata[self->current];
}

void
scope_history_amend (ScopeHistory *self, const ScopeDocument *document)
{
  scope_document_free (self->states->pdata[self->current]);
  self->states->pdata[self->current] = scope_document_copy (document);
}

/* The nearest state in a direction that differs from the current one, or -1. A reload is recorded
 * before it is known whether the file has changed, so neighbours may turn out equal. */
static int
find_different (const ScopeHistory *self, int direction)
{
  for (int i = self->current + direction; i >= 0 && i < (int) self->states->len; i += direction)
    if (!scope_document_equal (self->states->pdata[i], scope_history_get_current (self)))
      return i;
  return -1;
}

gboolean
scope_history_can_move (const ScopeHistory *self, int direction)
{
  return find_different (self, direction) >= 0;
}

void
scope_history_move (ScopeHistory *self, int direction)
{
  int index = find_different (self, direction);

  if (index >= 0)
    self->current = index;
}

void
scope_history_deliver (ScopeHistory *self, gconstpointer request, ScopeReading *attempt)
{
  for (guint i = 0; i < self->states->len; i++)
    scope_document_deliver (self->states->pdata[i], request, attempt);
}
