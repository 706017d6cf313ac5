#pragma once

#include "io/tables/scope-column-roles.h"

/* A plain table is one that no tool's conventions apply to: one column a set, a list, a long table
 * or a matrix. In it NA is a name like any other, and the element of a row counts even if it is in
 * no set. */

/* Gives each column its role in a table of this shape. `elements` is SCOPE_NONE for one column a
 * set, and in a matrix whose rows have no names; `sets` counts only in a long table. Warnings go to
 * the source's reading. The caller owns the result, which is NULL if a column of members has no
 * heading. O(cells). */
ScopeColumnRoles *scope_plain_roles_new (ScopeFormat shape,
                                         guint elements,
                                         guint sets,
                                         const ScopeTableRegion *region,
                                         const ScopeSource *source,
                                         GError **error);

/* The columns of a matrix that hold nothing but marks in these rows (of guint), or with NULL in
 * all. Warns of the others. The caller owns the array of ScopeMarkColumn. O(cells). */
GArray *scope_plain_roles_find_ticks (const ScopeColumnRoles *self,
                                      const ScopeTableRegion *region,
                                      const GArray *rows,
                                      ScopeDiagnostics *diagnostics);
