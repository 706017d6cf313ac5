#pragma once

#include "io/cells/scope-table-region.h"

/* Defined in io/tables/scope-column-roles.h and io/tables/scope-read-table.h. */
typedef struct _ScopeColumnRoles ScopeColumnRoles;
typedef struct _ScopeSetTable ScopeSetTable;

/* A table that outlives its source, because what it means depends on other inputs or on options
 * that can change. */
struct _ScopeKeptTable
{
  GString *text;
  ScopeTable *table;
  ScopeTableRegion region;

  /* A table of sets has one of these two. */
  ScopeColumnRoles *roles; /* if a recipe or the user has said what its columns are for */
  ScopeSetTable *guess;
};

/* Moves the source's text, and the table that was cut from it, into the reading. The source is left
 * without a text. */
ScopeKeptTable *
scope_kept_table_take (ScopeSource *source, ScopeTable *table, const ScopeTableRegion *region);

/* Cuts the source's text into cells, finds its header, and does the same. */
gboolean scope_keep_table (ScopeSource *source, ScopeTableKind kind, GError **error);
