#pragma once

#include "io/cells/scope-boolean-cell.h"
#include "io/scope-reader.h"
#include "io/tables/scope-kept-table.h"

/* One reader a format. Each adds to the reading's sets, but that of GAF gives it annotations, and
 * that of BED intervals. */

/* This one looks at pasted text in UTF-8: is it one list, and not a table or a format of its own?
 */
gboolean scope_looks_like_words (const char *text);
gboolean scope_read_words (ScopeSource *source, GError **error);

ScopeScore scope_probe_ivenn (const ScopeSource *source);
gboolean scope_read_ivenn (ScopeSource *source, GError **error);

ScopeScore scope_probe_areas (const ScopeSource *source);
gboolean scope_read_areas (ScopeSource *source, GError **error);

ScopeScore scope_probe_gaf (const ScopeSource *source);
gboolean scope_read_gaf (ScopeSource *source, GError **error);

ScopeScore scope_probe_gmt (const ScopeSource *source);
gboolean scope_read_gmt (ScopeSource *source, GError **error);

ScopeScore scope_probe_gmx (const ScopeSource *source);
gboolean scope_read_gmx (ScopeSource *source, GError **error);

ScopeScore scope_probe_grp (const ScopeSource *source);
gboolean scope_read_grp (ScopeSource *source, GError **error);

ScopeScore scope_probe_json (const ScopeSource *source);
gboolean scope_read_json (ScopeSource *source, GError **error);

ScopeScore scope_probe_vcf (const ScopeSource *source);
gboolean scope_read_vcf (ScopeSource *source, GError **error);

ScopeScore scope_probe_bed (const ScopeSource *source);
gboolean scope_read_bed (ScopeSource *source, GError **error);

ScopeScore scope_probe_table (const ScopeSource *source);
gboolean scope_read_table (ScopeSource *source, GError **error);

/* Reads a kept table as it was guessed, but only the rows that pass the "where" option, which must
 * be set. The result's sets are left for the caller to finish. */
gboolean scope_read_table_again (const ScopeReading *reading,
                                 ScopeSettings *options,
                                 ScopeProgress *progress,
                                 ScopeReading *result,
                                 GError **error);

/* Whether a first line, such as "Gene", says only that a list follows. */
gboolean scope_is_list_heading (const char *text);

/* Whether a heading, such as "Pathway", is that of the sets in a long table. */
gboolean scope_is_set_heading (const char *text);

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
