#pragma once

#include "io/table/scope-boolean-cell.h"
#include "io/table/scope-table-region.h"

/* Gives the reading the finished sets in the source's text, in whichever format. */
gboolean scope_read_sets (ScopeSource *source, GError **error);

/* One reader a format. Each adds to the reading's sets, but that of GAF gives it annotations. */

/* This one looks at pasted text in UTF-8: is it one list, and not a table or a format of its own?
 */
gboolean scope_looks_like_words (const char *text);
gboolean scope_read_words (ScopeSource *source, GError **error);

gboolean scope_looks_like_ivenn (const ScopeSource *source);
gboolean scope_read_ivenn (ScopeSource *source, GError **error);

gboolean scope_looks_like_areas (const ScopeSource *source);
gboolean scope_read_areas (ScopeSource *source, GError **error);

gboolean scope_looks_like_gaf (const ScopeSource *source);
gboolean scope_read_gaf (ScopeSource *source, GError **error);

gboolean scope_looks_like_gmt (const ScopeSource *source);
gboolean scope_read_gmt (ScopeSource *source, const ScopeTable *table, GError **error);

/* Whether a first line, such as "Gene", says only that a list follows. */
gboolean scope_is_list_heading (const char *text);

/* How sets lie in a table. */
typedef struct
{
  ScopeTableRegion region;
  ScopeFormat shape;
  guint element_column; /* SCOPE_NONE in a matrix whose rows have no names */
  guint set_column;
  ScopeBooleanCell (*parse_mark) (const char *cell);
} ScopeSetTable;

/* Follows the import options, and guesses the rest from the content. */
gboolean
scope_set_table_guess (ScopeSetTable *self, ScopeSource *source, ScopeTable *table, GError **error);

gboolean scope_read_columns (ScopeSource *source, const ScopeSetTable *table, GError **error);
gboolean scope_read_long (ScopeSource *source, const ScopeSetTable *table, GError **error);
gboolean scope_read_matrix (ScopeSource *source, const ScopeSetTable *table, GError **error);
