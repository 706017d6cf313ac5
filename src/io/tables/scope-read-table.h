#pragma once

#include "io/cells/scope-boolean-cell.h"
#include "io/scope-reader.h"
#include "io/tables/scope-kept-table.h"

ScopeScore scope_probe_table (const ScopeSource *source);
gboolean scope_read_table (ScopeSource *source, GError **error);

/* Reads a kept table as it was guessed, but only the rows that pass the "where" option, which must
 * be set. The result's sets are left for the caller to finish. */
gboolean scope_read_table_again (const ScopeReading *reading,
                                 ScopeSettings *options,
                                 ScopeProgress *progress,
                                 ScopeReading *result,
                                 GError **error);

/* How sets lie in a table. */
struct _ScopeSetTable
{
  ScopeTableRegion region;
  ScopeFormat shape;
  guint element_column; /* SCOPE_NONE in a matrix whose rows have no names */
  guint set_column;
  gboolean has_clear_headings; /* they say which column has the elements and which the sets */
  ScopeBooleanCell (*parse_mark) (const char *cell);
};

/* Follows the import options, and guesses the rest from the content. */
gboolean
scope_set_table_guess (ScopeSetTable *self, ScopeSource *source, ScopeTable *table, GError **error);

gboolean scope_read_columns (ScopeSource *source, const ScopeSetTable *table, GError **error);
gboolean scope_read_long (ScopeSource *source, const ScopeSetTable *table, GError **error);
gboolean scope_read_matrix (ScopeSource *source, const ScopeSetTable *table, GError **error);
