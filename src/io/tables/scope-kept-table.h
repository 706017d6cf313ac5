#pragma once

#include "io/cells/scope-table-region.h"

/* Defined in io/tables/scope-column-roles.h. */
typedef struct _ScopeColumnRoles ScopeColumnRoles;

/* A table that outlives its source, because what it means depends on other inputs or on options
 * that can change. */
struct _ScopeKeptTable
{
  GString *text;
  ScopeTable *table;
  ScopeTableRegion region;
  ScopeColumnRoles *roles; /* NULL unless it is a table of sets or annotations */
};

/* Moves the source's text, and the table that was cut from it, into the reading. The source is left
 * without a text. The reading owns the result. */
ScopeKeptTable *
scope_kept_table_take (ScopeSource *source, ScopeTable *table, const ScopeTableRegion *region);

/* Cuts the source's text into cells, finds its header, and does the same. */
gboolean scope_keep_table (ScopeSource *source, ScopeTableKind kind, GError **error);
