#pragma once

#include "io/scope-source.h"

#define SCOPE_MAX_CELLS 100000000
#define SCOPE_MAX_TABLE_COLUMNS 100000

typedef struct
{
  guint first_cell;
  guint width;
  guint line;
} ScopeTableRow;

/* Cells of text, trimmed. Empty rows, and empty cells at the end of a row, are left out. */
typedef struct
{
  const char *text; /* the source's */
  GArray *cells;    /* of guint32, offsets into the text */
  GArray *rows;     /* of ScopeTableRow */
} ScopeTable;

typedef enum
{
  SCOPE_TABLE_OF_NAMES,
  SCOPE_TABLE_OF_NUMBERS, /* a comma between digits may be a decimal one, and spaces never lie in a
                             cell */
  SCOPE_TABLE_OF_TABS, /* the format has a row a line, and every tab ends a cell, even in quotes */
} ScopeTableKind;

/* Cuts the source's text into cells, with quotes as in RFC 4180, and skips
 * comments. A spreadsheet's error, such as #REF!, leaves its cell empty. The table has at least one
 * row. */
ScopeTable *scope_table_read (ScopeSource *source, ScopeTableKind kind, GError **error);
void scope_table_free (ScopeTable *self);

/* Fails if a table may not have so many cells. The line is for the message, and may be 0. */
gboolean scope_table_check_cell_count (const ScopeSource *source,
                                       guint64 n_cells,
                                       guint line,
                                       GError **error);

/* Puts a row before all others. `text` is what the table was cut from, and grows by the headings.
 */
void scope_table_insert_header (ScopeTable *self, GString *text, const char *const *headings);

/* Whether a cell is a spreadsheet's error, such as #REF! or #N/A, in any language. */
gboolean scope_table_cell_is_error (const char *cell);

static inline guint
scope_table_get_line (const ScopeTable *self, guint row)
{
  return g_array_index (self->rows, ScopeTableRow, row).line;
}

static inline guint
scope_table_get_width (const ScopeTable *self, guint row)
{
  return g_array_index (self->rows, ScopeTableRow, row).width;
}

/* "" beyond the end of the row. */
static inline const char *
scope_table_get (const ScopeTable *self, guint row, guint column)
{
  const ScopeTableRow *cells = &g_array_index (self->rows, ScopeTableRow, row);

  return column < cells->width
             ? self->text + g_array_index (self->cells, guint32, cells->first_cell + column)
             : "";
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScopeTable, scope_table_free)
