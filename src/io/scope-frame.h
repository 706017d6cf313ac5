#pragma once

#include "core/scope-util.h"
#include "io/scope-table.h"

/* The part of a table that holds data, and the names of its columns. */
typedef struct
{
  const ScopeTable *table;
  guint header_row; /* or SCOPE_NONE */
  guint first_row;
  guint n_rows;
  guint n_columns;
} ScopeFrame;

/* Takes the first row for a header. The table must have a row. */
ScopeFrame scope_frame_find (const ScopeTable *table);

/* Makes the header a row of data. */
void scope_frame_drop_header (ScopeFrame *self);

static inline const char *
scope_frame_get (const ScopeFrame *self, guint row, guint column)
{
  return scope_table_get (self->table, self->first_row + row, column);
}

static inline guint
scope_frame_get_width (const ScopeFrame *self, guint row)
{
  return scope_table_get_width (self->table, self->first_row + row);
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
