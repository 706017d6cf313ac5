#pragma once

#include "core/util/scope-util.h"
#include "io/cells/scope-table.h"

/* The part of a table that holds data, and the names of its columns. */
typedef struct
{
  const ScopeTable *table;
  guint header_row; /* or SCOPE_NONE */
  guint first_row;
  guint n_rows;
  guint first_column;
  guint n_columns;
  guint header_shift;      /* 1 if the header lacks its first cell */
  gboolean header_is_sure; /* the user has said what it is */
  gboolean is_stacked; /* its last column names the sheet or the columns that each row came from */
} ScopeTableRegion;

/* Passes over titles, notes and row numbers, taking some rows out of the table. The
 * first row left is the header, unless the import options say otherwise. */
gboolean scope_table_region_find (ScopeTableRegion *self,
                                  ScopeSource *source,
                                  ScopeTable *table,
                                  GError **error);

/* Only takes out the notes below the first row: footnotes, totals, and the header again. */
void scope_table_remove_notes (ScopeSource *source, ScopeTable *table);

/* The last step of finding a region, for one that was found in another way: checks its width, and
 * lists its headings in the reading. */
gboolean
scope_table_region_finish (const ScopeTableRegion *self, ScopeSource *source, GError **error);

/* Replaces the headings that the reading lists. */
void scope_table_region_list_headings (const ScopeTableRegion *self, ScopeReading *reading);

/* Makes the header a row of data, unless the user has said that it is a header. */
void scope_table_region_drop_header (ScopeTableRegion *self);

/* "" beyond the end of the row, and so for SCOPE_NONE. */
static inline const char *
scope_table_region_get (const ScopeTableRegion *self, guint row, guint column)
{
  return column < self->n_columns
             ? scope_table_get (self->table, self->first_row + row, self->first_column + column)
             : "";
}

static inline guint
scope_table_region_get_width (const ScopeTableRegion *self, guint row)
{
  return MAX (scope_table_get_width (self->table, self->first_row + row), self->first_column) -
         self->first_column;
}

static inline guint
scope_table_region_get_line (const ScopeTableRegion *self, guint row)
{
  return scope_table_get_line (self->table, self->first_row + row);
}

/* Whether a column is the one that stacking has added, and so is not in the file. */
static inline gboolean
scope_table_region_is_part_column (const ScopeTableRegion *self, guint column)
{
  return self->is_stacked && column == self->n_columns - 1;
}

/* "" if the column has none. */
const char *scope_table_region_get_heading (const ScopeTableRegion *self, guint column);

/* The heading, or "Column 3". */
char *scope_table_region_dup_name (const ScopeTableRegion *self, guint column);

/* The first column whose heading is one of the words, as for scope_text_is_one_of(), or SCOPE_NONE.
 */
guint scope_table_region_find_column (const ScopeTableRegion *self, const char *words);

/* The column that a user means by a name or a number, or SCOPE_NONE. */
guint scope_table_region_match_column (const ScopeTableRegion *self, const char *wanted);

/* Fails, saying that there is no such column and which there are. */
gboolean scope_table_region_refuse_column (const ScopeTableRegion *self,
                                           const ScopeDiagnostics *diagnostics,
                                           const char *wanted,
                                           GError **error);

/* The column that an import option names or numbers; SCOPE_NONE if it is not set. */
gboolean scope_table_region_pick_column (const ScopeTableRegion *self,
                                         const ScopeSource *source,
                                         const char *setting,
                                         guint *column,
                                         GError **error);
