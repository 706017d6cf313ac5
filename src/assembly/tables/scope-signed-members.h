#pragma once

#include "io/tables/scope-column-roles.h"

/* Gives a name one direction in each comparison, however many rows it has there. The row with the
 * smallest p-value decides; then that with the smallest raw p-value; then that with the largest
 * fold change. If those rows still disagree the name goes neither way, so their order never
 * matters. */
typedef struct _ScopeSignedMembers ScopeSignedMembers;

/* The table and the import options must outlast it. */
ScopeSignedMembers *scope_signed_members_new (const ScopeKeptTable *table, ScopeSettings *options);
void scope_signed_members_free (ScopeSignedMembers *self);

/* Notes that a row puts a name into a set. Split by direction, that is the first of its two. */
void scope_signed_members_add (ScopeSignedMembers *self,
                               guint set,
                               const char *name,
                               guint row,
                               ScopeDirection direction);

/* Adds the members to the sets, as the options "direction" and "by-direction" ask, and
 * warns of the names whose rows disagree. O(members). */
void scope_signed_members_finish (ScopeSignedMembers *self,
                                  ScopeSets *sets,
                                  ScopeDiagnostics *diagnostics);
