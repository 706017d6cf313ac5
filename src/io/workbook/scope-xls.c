#include "io/workbook/scope-xls.h"

#include <glib/gi18n.h>

#include "io/workbook/scope-biff.h"
#include "io/workbook/scope-compound-file.h"
#include "io/workbook/scope-merged-cells.h"

static gboolean
fail (const ScopeSource *source, GError **error, int code, const char *message)
{
  return scope_reading_fail (source->reading, 0, error, code, "%s", message);
}

static gboolean
fail_as_damaged (const ScopeSource *source, GError **error)
{
  return fail (source, error, SCOPE_ERROR_SYNTAX,
               _ ("this .xls workbook is damaged or cut short. If a spreadsheet opens it, save it "
                  "as .xlsx."));
}

static gboolean
fail_as_encrypted (const ScopeSource *source, GError **error)
{
  return fail (source, error, SCOPE_ERROR_SYNTAX,
               _ ("the workbook is encrypted. Save it without a password."));
}

/* Excel 5 and 95 call the stream Book. An encrypted .xlsx is a compound file too. */
static gboolean
extract_stream (const ScopeSource *source, const GString *file, GByteArray *stream, GError **error)
{
  ScopeStreamStatus status = scope_compound_file_read (file, "Workbook", stream);

  if (status == SCOPE_STREAM_ABSENT)
    status = scope_compound_file_read (file, "Book", stream);
  if (status == SCOPE_STREAM_FOUND)
    return TRUE;
  if (status == SCOPE_STREAM_DAMAGED)
    return fail_as_damaged (source, error);

  if (scope_compound_file_read (file, "EncryptedPackage", stream) != SCOPE_STREAM_ABSENT)
    return fail_as_encrypted (source, error);
  return fail (source, error, SCOPE_ERROR_SYNTAX,
               _ ("this is an Office file, but not an Excel workbook"));
}

static void
put_cell (ScopeSheet *sheet, const ScopeBiff *book, const ScopeBiffCell *cell)
{
  if (cell->kind == SCOPE_BIFF_CELL_NUMBER)
    scope_sheet_put_number (sheet, cell->number);
  else if (cell->kind == SCOPE_BIFF_CELL_DATE)
    scope_sheet_put_serial_date (sheet, cell->number, book->counts_from_1904);
  else if (cell->kind == SCOPE_BIFF_CELL_TEXT)
    scope_sheet_put_text (sheet, cell->text);
  else if (cell->kind == SCOPE_BIFF_CELL_ERROR)
    scope_sheet_note_error (sheet, cell->text);
  else
    scope_sheet_note_formula (sheet);
}

/* `n_text_bytes` is the size of the sheets so far, which shared strings can make very large. */
static gboolean
read_sheet (ScopeSource *source,
            const ScopeBiff *book,
            GPtrArray *sheets,
            gsize *n_text_bytes,
            GError **error)
{
  const ScopeBiffSheet *records = &g_array_index (book->sheets, ScopeBiffSheet, sheets->len);
  ScopeSheet *sheet = scope_sheet_add (sheets, source, records->name, error);

  if (sheet == NULL)
    return FALSE;
  sheet->is_hidden = records->is_hidden;

  for (guint i = 0; i < records->cells->len; i++)
    {
      const ScopeBiffCell *cell = &g_array_index (records->cells, ScopeBiffCell, i);

      if (cell->row + 1U > sheet->row)
        {
          scope_sheet_move_to_row (sheet, cell->row + 1);
          if (g_hash_table_contains (records->hidden_rows, GUINT_TO_POINTER (cell->row)))
            scope_sheet_note_hidden_row (sheet);
        }

      scope_sheet_move_to_column (sheet, cell->column + 1);
      put_cell (sheet, book, cell);
      if (!scope_source_check_size (source, *n_text_bytes + sheet->text->len, error))
        return FALSE;
    }

  for (guint i = 0; i < records->merges->len; i++)
    {
      const ScopeBiffMerge *merge = &g_array_index (records->merges, ScopeBiffMerge, i);

      scope_sheet_note_merge (sheet, (ScopeSheetMerge){ merge->first_row + 1, merge->last_row + 1,
                                                        merge->column + 1, merge->column + 1 });
    }

  *n_text_bytes += sheet->text->len;
  return scope_progress_check (source->progress, error);
}

gboolean
scope_xls_read (ScopeSource *source, const GString *file, GPtrArray *sheets, GError **error)
{
  g_autoptr (GByteArray) stream = g_byte_array_new ();
  g_autoptr (ScopeBiff) book = NULL;
  gsize n_text_bytes = 0;
  gsize n_merged_bytes = 0;

  g_return_val_if_fail (sheets->len == 0, FALSE);

  if (!extract_stream (source, file, stream, error))
    return FALSE;

  book = scope_biff_read (stream);
  if (book == NULL)
    return fail_as_damaged (source, error);
  if (book->is_encrypted)
    return fail_as_encrypted (source, error);

  while (sheets->len < book->sheets->len)
    if (!read_sheet (source, book, sheets, &n_text_bytes, error) ||
        !scope_merged_cells_fill (sheets->pdata[sheets->len - 1], source, &n_merged_bytes, error))
      return FALSE;
  return TRUE;
}
