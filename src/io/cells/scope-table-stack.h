#pragma once

#include "io/cells/scope-table-region.h"

/* Makes one table of several parts, each under the one before. A last column names each row's part,
 * and rows keep their lines. */
typedef struct _ScopeTableStack ScopeTableStack;

/* Copies the headings, which are of char *. */
ScopeTableStack *scope_table_stack_new (const GPtrArray *headings);
void scope_table_stack_free (ScopeTableStack *self);

/* Copies a part's rows. `columns` has, for each heading, the part's column or SCOPE_NONE. Unless
 * `subdivision` is SCOPE_NONE, that column's cell follows the part's name. Fails past the limits of
 * a table, or if the source's work is cancelled. */
gboolean scope_table_stack_add (ScopeTableStack *self,
                                const ScopeSource *source,
                                const ScopeTableRegion *part,
                                const guint *columns,
                                const char *name,
                                guint subdivision,
                                GError **error);

/* Gives the source the new table's text in place of its own, and the reading its headings. Nothing
 * more can be added. */
ScopeTable *
scope_table_stack_finish (ScopeTableStack *self, ScopeSource *source, ScopeTableRegion *region);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScopeTableStack, scope_table_stack_free)
