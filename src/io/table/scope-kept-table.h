#pragma once

#include "io/table/scope-table-region.h"

/* A table that outlives its source, because what it means depends on other inputs or on options
 * that can change. */
struct _ScopeKeptTable
{
  GString *text;
  ScopeTable *table;
  ScopeTableRegion region;
};

/* Cuts the source's text into cells, finds its header, and moves all that into the reading. The
 * source is left without a text. */
gboolean scope_keep_table (ScopeSource *source, ScopeTableKind kind, GError **error);
