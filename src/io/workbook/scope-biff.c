#include "io/workbook/scope-biff.h"

#include "core/util/scope-util.h"
#include "io/workbook/scope-little-endian.h"
#include "io/workbook/scope-number-format.h"

#define VERSION_BIFF5 0x0500
#define VERSION_BIFF8 0x0600

/* The flags before the characters of a text. */
#define IS_WIDE 0x01
#define HAS_PHONETICS 0x04
#define HAS_RUNS 0x08

#define RANGE_BYTES 8
#define ROW_FLAGS_OFFSET 12
#define ROW_IS_HIDDEN 0x20

typedef struct
{
  ScopeBiff *book;
  const GByteArray *stream;
  GHashTable *own_formats; /* from a format's id to whether it is a date */
  GArray *style_formats;   /* of guint, the id of each style's format */

  /* The present record. */
  guint type;
  const guint8 *data;
  gsize n_bytes;
  gsize n_taken;

  gsize next; /* the offset of the record after it */
  gsize n_walked_bytes;
} Parser;

static gboolean
next_record (Parser *parser)
{
  const GByteArray *stream = parser->stream;

  if (parser->next > stream->len || stream->len - parser->next < 4)
    return FALSE;

  parser->type = scope_get_u16 (stream->data + parser->next);
  parser->n_bytes = scope_get_u16 (stream->data + parser->next + 2);
  parser->data = stream->data + parser->next + 4;
  parser->n_taken = 0;
  parser->next += 4 + parser->n_bytes;
  parser->n_walked_bytes += 4 + parser->n_bytes;

  /* Sheets that overlap would have the same records walked many times. */
  return parser->next <= stream->len && parser->n_walked_bytes <= stream->len;
}

/* Moves on to the record that continues the present one. */
static gboolean
continue_record (Parser *parser)
{
  return next_record (parser) && parser->type == SCOPE_BIFF_CONTINUE;
}

/* Takes a number of up to four bytes from a record and those that continue it. */
static gboolean
take_number (Parser *parser, guint n_bytes, guint32 *number)
{
  *number = 0;
  for (guint i = 0; i < n_bytes; i++)
    {
      while (parser->n_taken == parser->n_bytes)
        if (!continue_record (parser))
          return FALSE;
      *number |= (guint32) parser->data[parser->n_taken++] << 8 * i;
    }

  return TRUE;
}

static gboolean
skip_bytes (Parser *parser, guint64 n_bytes)
{
  while (n_bytes > parser->n_bytes - parser->n_taken)
    {
      n_bytes -= parser->n_bytes - parser->n_taken;
      if (!continue_record (parser))
        return FALSE;
    }

  parser->n_taken += n_bytes;
  return TRUE;
}

/* Where a text goes on in another record, a new byte of flags gives the width of its characters. */
static gboolean
take_characters (Parser *parser, guint n_characters, guint32 flags, guint8 *utf16)
{
  for (guint i = 0; i < n_characters; i++)
    {
      guint32 unit;

      if (parser->n_taken == parser->n_bytes && !take_number (parser, 1, &flags))
        return FALSE;
      if (!take_number (parser, flags & IS_WIDE ? 2 : 1, &unit))
        return FALSE;
      scope_set_u16 (utf16 + 2 * i, unit);
    }

  return TRUE;
}

/* Takes an XLUnicodeRichExtendedString, and returns its characters or NULL. */
static GBytes *
take_shared_string (Parser *parser)
{
  guint32 n_characters;
  guint32 flags;
  guint32 n_runs;
  guint32 n_phonetic_bytes;
  g_autofree guint8 *utf16 = NULL;

  if (!take_number (parser, 2, &n_characters) || !take_number (parser, 1, &flags) ||
      !take_number (parser, flags & HAS_RUNS ? 2 : 0, &n_runs) ||
      !take_number (parser, flags & HAS_PHONETICS ? 4 : 0, &n_phonetic_bytes))
    return NULL;

  utf16 = g_malloc (2 * n_characters + 1);
  if (!take_characters (parser, n_characters, flags, utf16) ||
      !skip_bytes (parser, 4 * (guint64) n_runs + n_phonetic_bytes))
    return NULL;
  return g_bytes_new_take (g_steal_pointer (&utf16), 2 * n_characters);
}

static gboolean
has_more_strings (const Parser *parser)
{
  const GByteArray *stream = parser->stream;

  return parser->n_taken < parser->n_bytes ||
         (stream->len - parser->next >= 2 &&
          scope_get_u16 (stream->data + parser->next) == SCOPE_BIFF_CONTINUE);
}

/* Some writers claim more strings than they write. */
static gboolean
read_shared_strings (Parser *parser)
{
  guint32 n_strings;

  if (!skip_bytes (parser, 4) || !take_number (parser, 4, &n_strings))
    return FALSE;

  for (guint32 i = 0; i < n_strings && has_more_strings (parser); i++)
    {
      GBytes *string = take_shared_string (parser);

      if (string == NULL)
        return FALSE;
      g_ptr_array_add (parser->book->strings, string);
    }

  return TRUE;
}

/* Returns the size of a text that has a length of one or two bytes and, in BIFF8, a byte of flags.
 * It is 0 if the text does not lie within the record. */
static gsize
measure_text (const Parser *parser, gsize offset, guint n_length_bytes)
{
  gsize n_head_bytes = n_length_bytes + (parser->book->is_biff8 ? 1 : 0);
  const guint8 *text;
  gsize n_bytes;

  if (offset + n_head_bytes > parser->n_bytes)
    return 0;

  text = parser->data + offset;
  n_bytes = n_length_bytes == 2 ? scope_get_u16 (text) : text[0];
  if (parser->book->is_biff8 && text[n_length_bytes] > IS_WIDE)
    return 0;
  if (parser->book->is_biff8 && text[n_length_bytes] == IS_WIDE)
    n_bytes *= 2;
  return offset + n_head_bytes + n_bytes <= parser->n_bytes ? n_head_bytes + n_bytes : 0;
}

/* Only the ASCII characters of a format's code tell whether it is a date. */
static void
read_format (Parser *parser)
{
  gboolean is_biff8 = parser->book->is_biff8;
  gsize end = 2 + measure_text (parser, 2, is_biff8 ? 2 : 1);
  g_autoptr (GString) code = g_string_new (NULL);
  gboolean is_wide;

  if (end == 2)
    return;

  is_wide = is_biff8 && parser->data[4] == IS_WIDE;
  for (gsize at = is_biff8 ? 5 : 3; at < end; at += is_wide ? 2 : 1)
    {
      guint unit = is_wide ? scope_get_u16 (parser->data + at) : parser->data[at];

      g_string_append_c (code, unit < 0x80 ? (char) unit : ' ');
    }

  g_hash_table_insert (parser->own_formats, GUINT_TO_POINTER (scope_get_u16 (parser->data)),
                       GINT_TO_POINTER (scope_number_format_code_is_date (code->str)));
}

/* The record holds the sheet's offset, its visibility, its type and then its name. */
static gboolean
add_sheet (Parser *parser)
{
  gsize n_name_bytes = measure_text (parser, 6, 1);
  ScopeBiffSheet sheet = { parser->data, 6 + n_name_bytes };

  if (n_name_bytes == 0 || parser->data[6] == 0)
    return FALSE;

  sheet.is_hidden = (parser->data[4] & 3) != 0;
  sheet.cells = g_array_new (FALSE, FALSE, sizeof (ScopeBiffCell));
  sheet.hidden_rows = g_hash_table_new (NULL, NULL);
  sheet.merges = g_array_new (FALSE, FALSE, sizeof (ScopeBiffMerge));
  g_array_append_val (parser->book->sheets, sheet);
  return TRUE;
}

static gboolean
read_global_record (Parser *parser)
{
  ScopeBiff *book = parser->book;

  if (parser->type == SCOPE_BIFF_BOUND_SHEET)
    return add_sheet (parser);
  if (parser->type == SCOPE_BIFF_SST && book->is_biff8)
    return read_shared_strings (parser);

  if (parser->type == SCOPE_BIFF_FILE_PASS)
    book->is_encrypted = TRUE;
  else if (parser->type == SCOPE_BIFF_FORMAT)
    read_format (parser);
  else if (parser->type == SCOPE_BIFF_CODE_PAGE && parser->n_bytes >= 2)
    book->code_page = scope_get_u16 (parser->data);
  else if (parser->type == SCOPE_BIFF_DATE_1904 && parser->n_bytes >= 2)
    book->counts_from_1904 = scope_get_u16 (parser->data) != 0;
  else if (parser->type == SCOPE_BIFF_XF && parser->n_bytes >= 4)
    g_array_append_vals (parser->style_formats, &(guint){ scope_get_u16 (parser->data + 2) }, 1);
  return TRUE;
}

static gboolean
read_globals (Parser *parser)
{
  guint version;

  if (!next_record (parser) || parser->type != SCOPE_BIFF_BOF || parser->n_bytes < 2)
    return FALSE;

  version = scope_get_u16 (parser->data);
  parser->book->is_biff8 = version == VERSION_BIFF8;
  if (version != VERSION_BIFF5 && version != VERSION_BIFF8)
    return FALSE;

  while (parser->type != SCOPE_BIFF_EOF && !parser->book->is_encrypted)
    if (!next_record (parser) || !read_global_record (parser))
      return FALSE;
  return TRUE;
}

static gboolean
is_date_style (const Parser *parser, guint style)
{
  guint format = style < parser->style_formats->len
                     ? g_array_index (parser->style_formats, guint, style)
                     : 0;

  return scope_number_format_is_date (parser->own_formats, format);
}

/* A cell's record starts with its row, its column and its style, and the value follows. */
static gboolean
add_cell (Parser *parser, GArray *cells, ScopeBiffCellKind kind, gsize offset, gsize n_bytes)
{
  ScopeBiffCell cell = { .n_value_bytes = n_bytes, .kind = kind };

  if (n_bytes == 0 || offset + n_bytes > MIN (parser->n_bytes, SCOPE_BIFF_MAX_RECORD_BYTES) ||
      scope_get_u16 (parser->data + 2) >= SCOPE_BIFF_MAX_COLUMNS)
    return FALSE;

  cell.value = parser->data + offset;
  cell.row = scope_get_u16 (parser->data);
  cell.column = parser->data[2];
  cell.is_date = is_date_style (parser, scope_get_u16 (cell.value - 2));
  g_array_append_val (cells, cell);
  return kind != SCOPE_BIFF_CELL_SHARED || scope_get_u32 (cell.value) < parser->book->strings->len;
}

static ScopeBiffCell *
get_last_cell (GArray *cells)
{
  return &g_array_index (cells, ScopeBiffCell, cells->len - 1);
}

/* The record has a style and a number for each of several neighbours, and then the last column. */
static gboolean
add_number_run (Parser *parser, GArray *cells)
{
  for (gsize i = 0, offset = SCOPE_BIFF_CELL_HEAD_BYTES; offset + 4 + 2 <= parser->n_bytes;
       i++, offset += 6)
    {
      if (!add_cell (parser, cells, SCOPE_BIFF_CELL_RK, offset, 4) ||
          get_last_cell (cells)->column + i >= SCOPE_BIFF_MAX_COLUMNS)
        return FALSE;
      get_last_cell (cells)->column += i;
    }

  return TRUE;
}

/* A result that is no number ends in 0xffff, and its first byte tells what it is instead. */
static gboolean
add_formula (Parser *parser, GArray *cells)
{
  static const ScopeBiffCellKind kinds[] = { SCOPE_BIFF_CELL_UNREAD, SCOPE_BIFF_CELL_BOOLEAN,
                                             SCOPE_BIFF_CELL_ERROR };
  ScopeBiffCell *cell;

  if (!add_cell (parser, cells, SCOPE_BIFF_CELL_NUMBER, SCOPE_BIFF_CELL_HEAD_BYTES, 8))
    return FALSE;

  cell = get_last_cell (cells);
  if (scope_get_u16 (cell->value + 6) != 0xffff)
    return TRUE;

  /* The remaining kind is an empty text. */
  if (cell->value[0] >= G_N_ELEMENTS (kinds))
    {
      g_array_set_size (cells, cells->len - 1);
      return TRUE;
    }

  cell->kind = kinds[cell->value[0]];
  cell->value += 2;
  cell->n_value_bytes = 1;
  return TRUE;
}

/* The text that a formula gave follows it in a record of its own. */
static void
complete_formula (Parser *parser, GArray *cells)
{
  gsize n_bytes = measure_text (parser, 0, 2);
  ScopeBiffCell *cell = cells->len > 0 ? get_last_cell (cells) : NULL;

  if (cell == NULL || cell->kind != SCOPE_BIFF_CELL_UNREAD || n_bytes == 0 ||
      SCOPE_BIFF_CELL_HEAD_BYTES + n_bytes > SCOPE_BIFF_MAX_RECORD_BYTES)
    return;

  cell->kind = SCOPE_BIFF_CELL_LABEL;
  cell->value = parser->data;
  cell->n_value_bytes = n_bytes;
}

/* The record has a count, and then the first and last row and column of each range. */
static void
add_merges (const Parser *parser, GArray *merges)
{
  for (gsize at = 2; at + RANGE_BYTES <= parser->n_bytes; at += RANGE_BYTES)
    {
      const guint8 *range = parser->data + at;
      ScopeBiffMerge merge = { scope_get_u16 (range), scope_get_u16 (range + 2),
                               scope_get_u16 (range + 4) };

      g_array_append_val (merges, merge);
    }
}

static gboolean
read_sheet_record (Parser *parser, ScopeBiffSheet *sheet)
{
  const gsize offset = SCOPE_BIFF_CELL_HEAD_BYTES;

  switch (parser->type)
    {
    case SCOPE_BIFF_NUMBER:
      return add_cell (parser, sheet->cells, SCOPE_BIFF_CELL_NUMBER, offset, 8);
    case SCOPE_BIFF_RK:
      return add_cell (parser, sheet->cells, SCOPE_BIFF_CELL_RK, offset, 4);
    case SCOPE_BIFF_MUL_RK:
      return add_number_run (parser, sheet->cells);
    case SCOPE_BIFF_LABEL_SST:
      return add_cell (parser, sheet->cells, SCOPE_BIFF_CELL_SHARED, offset, 4);
    case SCOPE_BIFF_LABEL:
    case SCOPE_BIFF_RICH_LABEL:
      return add_cell (parser, sheet->cells, SCOPE_BIFF_CELL_LABEL, offset,
                       measure_text (parser, offset, 2));
    case SCOPE_BIFF_BOOL_ERR:
      if (parser->n_bytes < offset + 2)
        return FALSE;
      return add_cell (parser, sheet->cells,
                       parser->data[offset + 1] != 0 ? SCOPE_BIFF_CELL_ERROR
                                                     : SCOPE_BIFF_CELL_BOOLEAN,
                       offset, 1);
    case SCOPE_BIFF_FORMULA:
      return add_formula (parser, sheet->cells);
    case SCOPE_BIFF_STRING:
      complete_formula (parser, sheet->cells);
      return TRUE;
    case SCOPE_BIFF_MERGE_CELLS:
      add_merges (parser, sheet->merges);
      return TRUE;
    case SCOPE_BIFF_ROW:
      if (parser->n_bytes > ROW_FLAGS_OFFSET &&
          (parser->data[ROW_FLAGS_OFFSET] & ROW_IS_HIDDEN) != 0)
        g_hash_table_add (sheet->hidden_rows, GUINT_TO_POINTER (scope_get_u16 (parser->data)));
      return TRUE;
    default:
      return TRUE;
    }
}

static int
compare_positions (gconstpointer left, gconstpointer right)
{
  const ScopeBiffCell *a = left;
  const ScopeBiffCell *b = right;

  return a->row != b->row ? SCOPE_COMPARE (a->row, b->row) : SCOPE_COMPARE (a->column, b->column);
}

/* Of a cell that was written twice the last value counts, and one with an empty text is dropped. */
static void
finish_sheet (ScopeBiffSheet *sheet)
{
  GArray *cells = sheet->cells;
  guint n_kept = 0;

  g_array_sort (cells, compare_positions);

  for (guint i = 0; i < cells->len; i++)
    {
      const ScopeBiffCell *cell = &g_array_index (cells, ScopeBiffCell, i);

      if ((i + 1 < cells->len && compare_positions (cell, cell + 1) == 0) ||
          (cell->kind == SCOPE_BIFF_CELL_LABEL && scope_get_u16 (cell->value) == 0))
        continue;

      sheet->n_rows = cell->row + 1;
      sheet->n_columns = MAX (sheet->n_columns, cell->column + 1U);
      g_array_index (cells, ScopeBiffCell, n_kept++) = *cell;
    }

  g_array_set_size (cells, n_kept);
}

/* A chart has a BOF and an EOF of its own within its sheet, and copies of cells that are skipped.
 */
static gboolean
read_sheet (Parser *parser, ScopeBiffSheet *sheet)
{
  gboolean is_worksheet = sheet->record[5] == 0;
  guint depth = 1;

  if (!is_worksheet)
    return TRUE;

  parser->next = scope_get_u32 (sheet->record);
  if (!next_record (parser) || parser->type != SCOPE_BIFF_BOF)
    return FALSE;

  while (depth > 0)
    {
      if (!next_record (parser))
        return FALSE;

      if (parser->type == SCOPE_BIFF_BOF)
        depth++;
      else if (parser->type == SCOPE_BIFF_EOF)
        depth--;
      else if (depth == 1 && !read_sheet_record (parser, sheet))
        return FALSE;
    }

  finish_sheet (sheet);
  return TRUE;
}

static void
clear_sheet (gpointer data)
{
  ScopeBiffSheet *sheet = data;

  g_array_unref (sheet->cells);
  g_array_unref (sheet->merges);
  g_hash_table_unref (sheet->hidden_rows);
}

ScopeBiff *
scope_biff_read (const GByteArray *stream)
{
  g_autoptr (ScopeBiff) self = g_new0 (ScopeBiff, 1);
  g_autoptr (GHashTable) own_formats = g_hash_table_new (NULL, NULL);
  g_autoptr (GArray) style_formats = g_array_new (FALSE, FALSE, sizeof (guint));
  Parser parser = { self, stream, own_formats, style_formats };

  self->sheets = g_array_new (FALSE, FALSE, sizeof (ScopeBiffSheet));
  self->strings = g_ptr_array_new_with_free_func ((GDestroyNotify) g_bytes_unref);
  g_array_set_clear_func (self->sheets, clear_sheet);

  if (!read_globals (&parser))
    return NULL;

  for (guint i = 0; i < self->sheets->len && !self->is_encrypted; i++)
    if (!read_sheet (&parser, &g_array_index (self->sheets, ScopeBiffSheet, i)))
      return NULL;
  return g_steal_pointer (&self);
}

void
scope_biff_free (ScopeBiff *self)
{
  g_array_unref (self->sheets);
  g_ptr_array_unref (self->strings);
  g_free (self);
}
