#pragma once

#include "io/table/scope-boolean-cell.h"
#include "io/table/scope-table-region.h"

/* Gives the reading the sets in the source's text, in whichever format. */
gboolean scope_read_sets (ScopeSource *source, GError **error);

/* Gives it those of its ontology, if that has any. */
gboolean scope_read_sets_from_ontology (ScopeSource *source, GError **error);

/* Adds the unfinished sets of another file. */
gboolean scope_join_sets (ScopeSource *source, ScopeReading *other, GError **error);

/* Finishes, reviews, edits and describes the sets, if there are any. */
gboolean scope_finish_sets (ScopeSource *source, GError **error);

/* One reader a format. Each adds to the reading's sets. */

gboolean scope_looks_like_ivenn (const ScopeSource *source);
gboolean scope_read_ivenn (ScopeSource *source, GError **error);

gboolean scope_looks_like_areas (const ScopeSource *source);
gboolean scope_read_areas (ScopeSource *source, GError **error);

gboolean scope_looks_like_gaf (const ScopeSource *source);
gboolean scope_read_gaf (ScopeSource *source, GError **error);

gboolean scope_looks_like_gmt (const ScopeSource *source);
gboolean scope_read_gmt (ScopeSource *source, const ScopeTable *table, GError **error);

/* How sets lie in a table. */
typedef struct
{
  ScopeTableRegion region;
  ScopeFormat shape;
  guint element_column; /* SCOPE_NONE in a matrix whose rows have no names */
  guint set_column;
  ScopeBooleanCell (*parse_mark) (const char *cell);
} ScopeSetTable;

/* Follows the import settings, and guesses the rest from the content. */
gboolean
scope_set_table_guess (ScopeSetTable *self, ScopeSource *source, ScopeTable *table, GError **error);

gboolean scope_read_columns (ScopeSource *source, const ScopeSetTable *table, GError **error);
gboolean scope_read_long (ScopeSource *source, const ScopeSetTable *table, GError **error);
gboolean scope_read_matrix (ScopeSource *source, const ScopeSetTable *table, GError **error);
