#pragma once

#include "core/sets/scope-sets.h"

#define SCOPE_MOST_CATEGORIES 64

/* An attribute of elements that has few values, such as a gene's biotype. */
typedef struct
{
  char *name;
  ScopeNames *values;
  guint8 *value_of; /* for each element, 1 more than the number of its value; 0 if it has none */
} ScopeCategories;

ScopeCategories *scope_categories_new (const char *name, guint n_elements);
void scope_categories_free (ScopeCategories *self);

/* FALSE if the element has another value already, or the values would be too many. */
gboolean scope_categories_set (ScopeCategories *self, guint element, const char *value);

/* Whether any membership goes up or down. */
gboolean scope_sets_have_directions (const ScopeSets *sets);

/* For each element, all the ScopeDirection that it has in some of the sets, or with NULL in any.
 * The caller frees them. */
guint8 *scope_sets_dup_directions (const ScopeSets *sets, const guint *indices, guint n);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScopeCategories, scope_categories_free)
