/* FreeXL decodes the numbers and the texts of an .xls, but it never sees the user's file. It trusts
 * the lengths that it reads and follows chains that loop. Of sound files it refuses those with a
 * chart or an empty string, skips the results of formulas and reads #REF! as the number 1.
 * So the records are checked first, and FreeXL is given a plain copy of those with values. */

#include "io/workbook/scope-xls.h"

#include <freexl.h>
#include <glib/gi18n.h>

#include "io/workbook/scope-biff-copy.h"
#include "io/workbook/scope-compound-file.h"
#include "io/workbook/scope-little-endian.h"
#include "io/workbook/scope-merged-cells.h"

typedef const void *FreeXl;
G_DEFINE_AUTO_CLEANUP_FREE_FUNC (FreeXl, freexl_close, NULL)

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

static gboolean
fail_as_too_large (const ScopeSource *source, GError **error)
{
  return fail (source, error, SCOPE_ERROR_LIMIT,
               _ ("this .xls workbook is too large to read. Save it as .xlsx or CSV."));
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

static gboolean
is_within_limits (const ScopeBiff *book)
{
  guint64 n_cells = 0;

  for (guint i = 0; i < book->sheets->len; i++)
    {
      const ScopeBiffSheet *sheet = &g_array_index (book->sheets, ScopeBiffSheet, i);

      n_cells += (guint64) sheet->n_rows * sheet->n_columns;
    }

  return n_cells <= SCOPE_XLS_MAX_CELLS && book->strings->len <= SCOPE_XLS_MAX_STRINGS &&
         book->sheets->len <= SCOPE_MAX_SHEETS;
}

/* FreeXL opens only paths, so the copy lies for a moment in a file that only its owner can read. */
static FreeXl
open_copy (const ScopeSource *source, const GByteArray *copy, GError **error)
{
  g_autoptr (GError) failure = NULL;
  g_autoptr (GFileIOStream) stream = NULL;
  g_autoptr (GFile) file = g_file_new_tmp ("setscope-XXXXXX.xls", &stream, &failure);
  FreeXl handle = NULL;

  if (file != NULL &&
      g_output_stream_write_all (g_io_stream_get_output_stream (G_IO_STREAM (stream)), copy->data,
                                 copy->len, NULL, NULL, &failure))
    freexl_open (g_file_peek_path (file), &handle);
  if (file != NULL)
    g_file_delete (file, NULL, NULL);

  /* FreeXL reports success after some of its failures, but leaves no handle after any. */
  if (failure != NULL)
    scope_reading_fail (
        source->reading, 0, error, SCOPE_ERROR_LIMIT,
        _ ("an .xls workbook needs a temporary file, which could not be written: %s"),
        failure->message);
  else if (handle == NULL)
    fail_as_damaged (source, error);
  return handle;
}

static const char *
get_error_name (guint8 code)
{
  static const struct
  {
    guint8 code;
    const char *name;
  } errors[] = { { 0x00, "#NULL!" }, { 0x07, "#DIV/0!" }, { 0x0f, "#VALUE!" },
                 { 0x17, "#REF!" },  { 0x1d, "#NAME?" },  { 0x24, "#NUM!" } };

  for (guint i = 0; i < G_N_ELEMENTS (errors); i++)
    if (errors[i].code == code)
      return errors[i].name;
  return "#N/A";
}

/* Puts a shared string that was too long for the copy. */
static gboolean
put_long_string (ScopeSheet *sheet, GBytes *string)
{
  g_autofree char *text = g_convert (g_bytes_get_data (string, NULL),
                                     (gssize) g_bytes_get_size (string), "UTF-8", "UTF-16LE", NULL,
                                     NULL, NULL);

  if (text != NULL)
    scope_sheet_put_text (sheet, text);
  return text != NULL;
}

static gboolean
put_decoded_value (ScopeSheet *sheet,
                   const ScopeBiff *book,
                   FreeXl handle,
                   const ScopeBiffCell *cell)
{
  FreeXL_CellValue decoded;
  double number;

  if (freexl_get_cell_value (handle, cell->row, cell->column, &decoded) != FREEXL_OK)
    return FALSE;

  if (decoded.type == FREEXL_CELL_TEXT || decoded.type == FREEXL_CELL_SST_TEXT)
    {
      scope_sheet_put_text (sheet, decoded.value.text_value);
      return TRUE;
    }

  if (decoded.type != FREEXL_CELL_INT && decoded.type != FREEXL_CELL_DOUBLE)
    return FALSE;

  number = decoded.type == FREEXL_CELL_INT ? decoded.value.int_value : decoded.value.double_value;
  if (cell->is_date)
    scope_sheet_put_serial_date (sheet, number, book->counts_from_1904);
  else
    scope_sheet_put_number (sheet, number);
  return TRUE;
}

static gboolean
put_cell (ScopeSheet *sheet, const ScopeBiff *book, FreeXl handle, const ScopeBiffCell *cell)
{
  GBytes *shared = cell->kind == SCOPE_BIFF_CELL_SHARED
                       ? book->strings->pdata[scope_get_u32 (cell->value)]
                       : NULL;

  if (cell->kind == SCOPE_BIFF_CELL_BOOLEAN)
    scope_sheet_put_text (sheet, *cell->value != 0 ? "TRUE" : "FALSE");
  else if (cell->kind == SCOPE_BIFF_CELL_ERROR)
    scope_sheet_note_error (sheet, get_error_name (*cell->value));
  else if (cell->kind == SCOPE_BIFF_CELL_UNREAD)
    scope_sheet_note_formula (sheet);
  else if (shared != NULL && g_bytes_get_size (shared) > SCOPE_BIFF_COPY_MAX_STRING_BYTES)
    return put_long_string (sheet, shared);
  else
    return put_decoded_value (sheet, book, handle, cell);
  return TRUE;
}

/* `n_text_bytes` is the size of the sheets so far, which shared strings can make very large. */
static gboolean
read_sheet (ScopeSource *source,
            const ScopeBiff *book,
            FreeXl handle,
            GPtrArray *sheets,
            gsize *n_text_bytes,
            GError **error)
{
  guint index = sheets->len;
  const ScopeBiffSheet *records = &g_array_index (book->sheets, ScopeBiffSheet, index);
  ScopeSheet *sheet;
  const char *name;

  if (freexl_get_worksheet_name (handle, index, &name) != FREEXL_OK ||
      freexl_select_active_worksheet (handle, index) != FREEXL_OK)
    return fail_as_damaged (source, error);

  sheet = scope_sheet_add (sheets, source, name, error);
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
      if (!put_cell (sheet, book, handle, cell))
        return fail_as_damaged (source, error);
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

static FreeXl
decode (const ScopeSource *source, const ScopeBiff *book, GError **error)
{
  g_autoptr (GByteArray) stream = is_within_limits (book) ? scope_biff_copy (book) : NULL;
  g_autoptr (GByteArray) copy = stream != NULL ? scope_compound_file_new ("Workbook", stream)
                                               : NULL;

  if (copy == NULL)
    {
      fail_as_too_large (source, error);
      return NULL;
    }

  return open_copy (source, copy, error);
}

gboolean
scope_xls_read (ScopeSource *source, const GString *file, GPtrArray *sheets, GError **error)
{
  g_autoptr (GByteArray) stream = g_byte_array_new ();
  g_autoptr (ScopeBiff) book = NULL;
  g_auto (FreeXl) handle = NULL;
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

  handle = decode (source, book, error);
  if (handle == NULL)
    return FALSE;

  while (sheets->len < book->sheets->len)
    if (!read_sheet (source, book, handle, sheets, &n_text_bytes, error) ||
        !scope_merged_cells_fill (sheets->pdata[sheets->len - 1], source, &n_merged_bytes, error))
      return FALSE;
  return TRUE;
}
