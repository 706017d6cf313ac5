#pragma once

#include "core/util/scope-util.h"

/* Interned names, numbered from 0 in order of arrival. It keeps copies of them, which it lends
 * for as long as it lives. No pointer may be NULL. */
typedef struct _ScopeNames ScopeNames;

ScopeNames *scope_names_new (void);
ScopeNames *scope_names_ref (ScopeNames *self);
void scope_names_unref (ScopeNames *self);

/* From now on a name that differs from an earlier one only in letter case is that one, both
 * when it is interned and when it is looked for. */
void scope_names_ignore_case (ScopeNames *self);
gboolean scope_names_ignores_case (const ScopeNames *self);
guint scope_names_count_merged (const ScopeNames *self);

/* The number of a name, which is added if it is new. */
guint scope_names_intern (ScopeNames *self, const char *name);

/* SCOPE_NONE if it is not known. */
guint scope_names_find (const ScopeNames *self, const char *name);

/* Interns many names, faster than one by one. */
void scope_names_intern_all (ScopeNames *self, const char *const *names, guint n, guint *numbers);

/* Adds a name under a number of its own, even if it is known. Interning never finds it. */
guint scope_names_append (ScopeNames *self, const char *name);

/* Takes in all of another's names, and returns the number that each has here, to be freed. Those
 * that were appended there are appended here. */
guint *scope_names_merge (ScopeNames *self, const ScopeNames *other);

/* The bytes that its tables would allocate next, if so many more names made them grow; or 0. */
gsize scope_names_measure_growth (const ScopeNames *self, guint n_more);

guint scope_names_get_count (const ScopeNames *self);
const char *scope_names_get (const ScopeNames *self, guint number);

/* Some of the names, borrowed, in an array that the caller owns. */
GPtrArray *scope_names_list (const ScopeNames *self, const guint *numbers, guint n);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScopeNames, scope_names_unref)
