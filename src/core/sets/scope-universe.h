#pragma once

#include "core/sets/scope-sets.h"

/* All the elements that could have been in a set. It never changes once it is built. */
typedef struct
{
  double size;
  ScopeNames *names; /* of all its elements; NULL if only their number is known */
  gboolean *holds;   /* for each element of the dataset's sets; NULL if it holds them all */
  guint n_outside;   /* how many members of the sets it does not hold */

  /* Where it comes from, such as "genes tested in all 4 tables"; NULL if it was given as a number.
   */
  char *source;
} ScopeUniverse;

ScopeUniverse *scope_universe_new (double size);
ScopeUniverse *scope_universe_ref (ScopeUniverse *self);
void scope_universe_unref (ScopeUniverse *self);

static inline gboolean
scope_universe_holds (const ScopeUniverse *self, guint element)
{
  return self->holds == NULL || self->holds[element];
}

/* How many members of these sets it does not hold, and how many of its elements are in none of
 * them. The sets are some of the dataset's. */
guint scope_universe_count_outside (const ScopeUniverse *self, const ScopeSets *sets);
double scope_universe_count_rest (const ScopeUniverse *self, const ScopeSets *sets);

/* "12,345 (genes tested in all 4 tables)", or the bare number. The caller frees it. */
char *scope_universe_to_string (const ScopeUniverse *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScopeUniverse, scope_universe_unref)
