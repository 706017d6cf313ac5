#pragma once

#include "core/sets/scope-categories.h"
#include "core/sets/scope-identity.h"

/* A named column of numbers by element. */
typedef struct
{
  char *name;
  double *values; /* one for each element; NAN where it has none */
} ScopeElementColumn;

/* The table of a dataset's elements, with a row for each, numbered as the sets number them. It
 * shares the names with the sets, so only its columns take memory. Assembly fills it in, and after
 * that it never changes. */
typedef struct
{
  ScopeNames *names;
  ScopeIdentity identity; /* by which the inputs' names became these */
  GPtrArray *categories;  /* of ScopeCategories; no two share a name */
  GArray *columns;        /* of ScopeElementColumn; no two share a name */
} ScopeElements;

/* Takes a reference to the names, to which none may be added afterwards. */
ScopeElements *scope_elements_new (ScopeNames *names, ScopeIdentity identity);
ScopeElements *scope_elements_ref (ScopeElements *self);
void scope_elements_unref (ScopeElements *self);

/* The element that a name of an input stands for, or SCOPE_NONE. */
guint scope_elements_find (const ScopeElements *self, const char *name);

/* The categories of that name, borrowed; or NULL. */
ScopeCategories *scope_elements_find_categories (const ScopeElements *self, const char *name);

/* The same, but they are added if they are missing, with no element in any. */
ScopeCategories *scope_elements_ensure_categories (ScopeElements *self, const char *name);

/* The values of the column of that name, borrowed; or NULL. */
double *scope_elements_find_column (const ScopeElements *self, const char *name);

/* The same, but the column is added if it is missing, with NAN for every element. */
double *scope_elements_ensure_column (ScopeElements *self, const char *name);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScopeElements, scope_elements_unref)
