#pragma once

#include "io/cells/scope-table-region.h"

/* The first rows of a text, cut into cells, for a probe to look at. */
typedef struct
{
  ScopeSource source; /* of a copy of those rows */
  ScopeTable *table;
} ScopeTableSample;

/* `start` is a place in the source's text. The separator may be NUL, to choose one. Returns NULL if
 * the rows make no table. */
ScopeTableSample *
scope_table_sample_new (const ScopeSource *source, const char *start, char separator);
void scope_table_sample_free (ScopeTableSample *self);

/* As scope_table_read(), but with this separator unless it is NUL, and without so many lines. */
ScopeTable *
scope_table_read_with (ScopeSource *source, char separator, guint n_skipped, GError **error);

/* The place in the source's text after the lines that the import options skip. */
const char *scope_table_skip_lines (const ScopeSource *source);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScopeTableSample, scope_table_sample_free)
