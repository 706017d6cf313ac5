#pragma once

#include "io/scope-source.h"

typedef struct
{
  guint first_cell;
  guint line;
} ScopeTableRow;

/* Cells of text, trimmed. Empty rows, and empty cells at the end of a row, are left out. */
typedef struct
{
  const GString *text; /* borrowed */
  GArray *cells;       /* of guint32, offsets into the text */
  GArray *rows;        /* of ScopeTableRow, and one more for the row being built */
  guint n_rows;
} ScopeTable;

ScopeTable *scope_table_new (const GString *text);
void scope_table_free (ScopeTable *self);

void scope_table_add_cell (ScopeTable *self, gsize offset);
void scope_table_end_row (ScopeTable *self, guint line);

static inline guint
scope_table_get_line (const ScopeTable *self, guint row)
{
  return g_array_index (self->rows, ScopeTableRow, row).line;
}

static inline guint
scope_table_get_width (const ScopeTable *self, guint row)
{
  const ScopeTableRow *rows = &g_array_index (self->rows, ScopeTableRow, row);

  return rows[1].first_cell - rows[0].first_cell;
}

/* "" beyond the end of the row. */
static inline const char *
scope_table_get (const ScopeTable *self, guint row, guint column)
{
  guint first = g_array_index (self->rows, ScopeTableRow, row).first_cell;

  if (column >= scope_table_get_width (self, row))
    return "";
  return self->text->str + g_array_index (self->cells, guint32, first + column);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScopeTable, scope_table_free)
