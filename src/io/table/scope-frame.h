#pragma once

#include "core/util/scope-util.h"
#include "io/table/scope-table.h"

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
} ScopeFrame;

/* Passes over titles, notes and row numbers, taking some rows out of the table. The
 * first row left is the header, unless the import settings say otherwise. */
gboolean
scope_frame_find (ScopeFrame *self, ScopeSource *source, ScopeTable *table, GError **error);

/* Makes the header a row of data, unless the user has said that it is a header. */
void scope_frame_drop_header (ScopeFrame *self);

/* "" beyond the end of the row, and so for SCOPE_NONE. */
static inline const char *
scope_frame_get (const ScopeFrame *self, guint row, guint column)
{
  return column < self->n_columns
             ? scope_table_get (self->table, self->first_row + row, self->first_column + column)
             : "";
}

static inline guint
scope_frame_get_width (const ScopeFrame *self, guint row)
{
  return MAX (scope_table_get_width (self->table, self->first_row + row), self->first_column) -
         self->first_column;
}

static inline guint
scope_frame_get_line (const ScopeFrame *self, guint row)
{
  return scope_table_get_line (self->table, self->first_row + row);
}

/* "" if the column has none. */
const char *scope_frame_get_heading (const ScopeFrame *self, guint column);

/* The heading, or "Column 3". */
char *scope_frame_dup_name (const ScopeFrame *self, guint column);

/* The first column whose heading is one of the words, as for scope_text_is_one_of(), or SCOPE_NONE.
 */
guint scope_frame_find_column (const ScopeFrame *self, const char *words);

/* The column that an import setting names or numbers; SCOPE_NONE if it is not set. */
gboolean scope_frame_pick_column (const ScopeFrame *self,
                                  const ScopeSource *source,
                                  const char *setting,
                                  guint *column,
                                  GError **error);
