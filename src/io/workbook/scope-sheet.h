#pragma once

#include "io/scope-source.h"

#define SCOPE_MAX_SHEETS 1000
#define SCOPE_MAX_SHEET_ROWS 16777216
#define SCOPE_MAX_SHEET_COLUMNS 16384

/* In each of these columns, the cell of the first row is merged with those down to the last. A cell
 * that is also merged across has its value only in its first column. All count from 1. */
typedef struct
{
  guint first_row;
  guint last_row;
  guint first_column;
  guint last_column;
} ScopeSheetMerge;

/* One sheet of a workbook in any format, as tab-separated text with a line for each row.
 * Its reader moves from cell to cell in reading order, and puts a value in those that have one. */
typedef struct
{
  char *name;
  gboolean is_hidden;
  GString *text;  /* empty until a cell is filled */
  GArray *merges; /* of ScopeSheetMerge, for scope_merged_cells_fill() */

  /* The cells that were left empty although they held something, and the rows out of sight. */
  ScopeWarningGroup errors;
  ScopeWarningGroup formulas;
  ScopeWarningGroup hidden_rows;

  /* Rows and columns count from 1, and 0 is none. */
  guint row;
  guint column;
  guint first_filled_column;
  guint last_filled_column;

  /* Where the last filled cell and its row start in the text. */
  gsize cell_start;
  gsize row_start;

  /*< private >*/
  guint n_line_ends;
  guint n_tabs; /* on the last line */
} ScopeSheet;

/* Adds an empty sheet to an array that owns it. Fails with NULL past SCOPE_MAX_SHEETS. */
ScopeSheet *
scope_sheet_add (GPtrArray *sheets, const ScopeSource *source, const char *name, GError **error);
void scope_sheet_free (ScopeSheet *self);

/* Both move at least one step forward, whatever they are asked, and write nothing. */
void scope_sheet_move_to_row (ScopeSheet *self, guint row);
void scope_sheet_move_to_column (ScopeSheet *self, guint column);

/* Tabs and line ends become spaces. A text of nothing but spaces leaves the cell empty. */
void scope_sheet_put_text (ScopeSheet *self, const char *text);

/* Writes the 15 digits that a spreadsheet shows, and whole numbers in full. */
void scope_sheet_put_number (ScopeSheet *self, double number);

/* Writes a count of days as 2024-09-02, so that a gene that became a date is noticed. */
void scope_sheet_put_serial_date (ScopeSheet *self, double days, gboolean counts_from_1904);

/* Writes a date in ISO 8601 the same way. */
void scope_sheet_put_iso_date (ScopeSheet *self, const char *date);

/* Both fill the next so many cells or rows as the present one, which must be filled. */
void scope_sheet_repeat_cell (ScopeSheet *self, guint n_copies);
void scope_sheet_repeat_row (ScopeSheet *self, guint n_copies);

/* Ignores a merge that has only one row, or lies outside the sheet. */
void scope_sheet_note_merge (ScopeSheet *self, ScopeSheetMerge merge);

/* These leave the cell empty, and note it for a warning. */
void scope_sheet_note_error (ScopeSheet *self, const char *error_name);
void scope_sheet_note_formula (ScopeSheet *self);

void scope_sheet_note_hidden_row (ScopeSheet *self);

/* Gives the reading the warnings about this sheet's cells. */
void scope_sheet_warn (const ScopeSheet *self, ScopeReading *reading);

static inline gboolean
scope_sheet_is_filled (const ScopeSheet *self)
{
  return self->text->len > 0;
}
