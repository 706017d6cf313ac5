#include "io/workbook/scope-biff.h"

#include <string.h>

#include "core/util/scope-util.h"
#include "io/workbook/scope-little-endian.h"
#include "io/workbook/scope-number-format.h"

#define VERSION_BIFF5 0x0500
#define VERSION_BIFF8 0x0600

/* The flags before the characters of a text. */
#define IS_WIDE 0x01
#define HAS_PHONETICS 0x04
#define HAS_RUNS 0x08

#define CODE_PAGE_ASCII 367
#define CODE_PAGE_WESTERN 1252
#define CODE_PAGE_MAC 10000
#define CODE_PAGE_OLD_MAC 0x8000
#define CODE_PAGE_OLD_WESTERN 0x8001

/* The two lowest bits of an RK number. */
#define RK_IS_HUNDREDTHS 0x01U
#define RK_IS_WHOLE 0x02U

/* What a formula gave, if not a number. */
#define RESULT_TEXT 0
#define RESULT_BOOLEAN 1
#define RESULT_ERROR 2

#define MAX_COLUMNS 256
#define CELL_HEAD_BYTES 6
#define RANGE_BYTES 8
#define ROW_FLAGS_OFFSET 12
#define ROW_IS_HIDDEN 0x20

typedef struct
{
  ScopeBiff *book;
  const GByteArray *stream;
  GHashTable *own_formats; /* from a format's id to whether it is a date */
  GArray *style_formats;   /* of guint, the id of each style's format */
  GPtrArray *shared_strings;
  GArray *units; /* of gunichar2: the last text, as UTF-16 in BIFF8 and as bytes in BIFF5 */
  gboolean is_biff8;
  guint code_page; /* or 0 */

  /* The present record. */
  guint type;
  const guint8 *data;
  gsize n_bytes;
  gsize n_taken;

  gsize next; /* the offset of the record after it */
  gsize n_walked_bytes;
} Parser;

/* Leaves the parser where it is if the stream ends too soon. */
static gboolean
next_record (Parser *parser)
{
  const GByteArray *stream = parser->stream;
  gsize n_bytes;

  if (parser->next > stream->len || stream->len - parser->next < 4)
    return FALSE;

  /* Sheets that overlap would have the same records walked many times. */
  n_bytes = scope_get_u16 (stream->data + parser->next + 2);
  if (MAX (parser->next, parser->n_walked_bytes) + 4 + n_bytes > stream->len)
    return FALSE;

  parser->type = scope_get_u16 (stream->data + parser->next);
  parser->data = stream->data + parser->next + 4;
  parser->n_bytes = n_bytes;
  parser->n_taken = 0;
  parser->next += 4 + n_bytes;
  parser->n_walked_bytes += 4 + n_bytes;
  return TRUE;
}

static gboolean
is_continued (const Parser *parser)
{
  const GByteArray *stream = parser->stream;

  return parser->next + 2 <= stream->len &&
         scope_get_u16 (stream->data + parser->next) == SCOPE_BIFF_CONTINUE;
}

/* Moves on to the record that continues the present one, if there is one. */
static gboolean
continue_record (Parser *parser)
{
  return is_continued (parser) && next_record (parser);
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

/* Takes a text into the parser's units. It starts with its length, and in BIFF8 with a byte of
 * flags, which comes again where the characters go on in another record. */
static gboolean
take_units (Parser *parser, guint n_length_bytes)
{
  guint n_flag_bytes = parser->is_biff8 ? 1 : 0;
  guint32 n_units;
  guint32 flags;
  guint32 n_runs;
  guint32 n_phonetic_bytes;

  if (!take_number (parser, n_length_bytes, &n_units) ||
      !take_number (parser, n_flag_bytes, &flags) ||
      !take_number (parser, flags & HAS_RUNS ? 2 : 0, &n_runs) ||
      !take_number (parser, flags & HAS_PHONETICS ? 4 : 0, &n_phonetic_bytes))
    return FALSE;

  g_array_set_size (parser->units, n_units);
  for (guint i = 0; i < n_units; i++)
    {
      guint32 unit;

      if (parser->n_taken == parser->n_bytes && !take_number (parser, n_flag_bytes, &flags))
        return FALSE;
      if (!take_number (parser, flags & IS_WIDE ? 2 : 1, &unit))
        return FALSE;
      g_array_index (parser->units, gunichar2, i) = unit;
    }

  return skip_bytes (parser, 4 * (guint64) n_runs + n_phonetic_bytes);
}

/* Returns the name by which iconv knows a code page. */
static char *
dup_charset (guint code_page)
{
  if (code_page == CODE_PAGE_ASCII)
    return g_strdup ("ASCII");
  if (code_page == CODE_PAGE_MAC || code_page == CODE_PAGE_OLD_MAC)
    return g_strdup ("MACINTOSH");
  if (code_page == 0 || code_page == CODE_PAGE_OLD_WESTERN)
    code_page = CODE_PAGE_WESTERN;
  return g_strdup_printf ("CP%u", code_page);
}

static char *
decode_units (const Parser *parser)
{
  const GArray *units = parser->units;
  g_autofree char *charset = NULL;
  g_autofree char *bytes = NULL;

  if (parser->is_biff8)
    return g_utf16_to_utf8 (&g_array_index (units, gunichar2, 0), units->len, NULL, NULL, NULL);

  charset = dup_charset (parser->code_page);
  bytes = g_malloc (units->len + 1);
  for (guint i = 0; i < units->len; i++)
    bytes[i] = (char) g_array_index (units, gunichar2, i);
  return g_convert (bytes, units->len, "UTF-8", charset, NULL, NULL, NULL);
}

/* Returns a text that the book owns, or NULL if it is cut short or wrongly encoded. */
static const char *
take_text (Parser *parser, guint n_length_bytes)
{
  g_autofree char *text = take_units (parser, n_length_bytes) ? decode_units (parser) : NULL;

  return text != NULL ? g_string_chunk_insert (parser->book->texts, text) : NULL;
}

/* Some writers claim more strings than they write. */
static gboolean
read_shared_strings (Parser *parser)
{
  guint32 n_strings;

  if (!skip_bytes (parser, 4) || !take_number (parser, 4, &n_strings))
    return FALSE;

  for (guint32 i = 0; i < n_strings && (parser->n_taken < parser->n_bytes || is_continued (parser));
       i++)
    {
      const char *string = take_text (parser, 2);

      if (string == NULL)
        return FALSE;
      g_ptr_array_add (parser->shared_strings, (gpointer) string);
    }

  return TRUE;
}

/* Only the ASCII characters of a format's code tell whether it is a date. */
static void
read_format (Parser *parser)
{
  g_autoptr (GString) code = g_string_new (NULL);
  guint32 id;

  if (!take_number (parser, 2, &id) || !take_units (parser, parser->is_biff8 ? 2 : 1))
    return;

  for (guint i = 0; i < parser->units->len; i++)
    {
      gunichar2 unit = g_array_index (parser->units, gunichar2, i);

      g_string_append_c (code, unit < 0x80 ? (char) unit : ' ');
    }

  g_hash_table_insert (parser->own_formats, GUINT_TO_POINTER (id),
                       GINT_TO_POINTER (scope_number_format_code_is_date (code->str)));
}

/* The record holds the sheet's offset, its visibility, its type and then its name. */
static gboolean
add_sheet (Parser *parser)
{
  ScopeBiffSheet sheet = { 0 };
  guint32 visibility;
  guint32 type;

  if (!take_number (parser, 4, &sheet.offset) || !take_number (parser, 1, &visibility) ||
      !take_number (parser, 1, &type))
    return FALSE;

  sheet.name = take_text (parser, 1);
  if (sheet.name == NULL || *sheet.name == '\0')
    return FALSE;

  sheet.is_worksheet = type == 0;
  sheet.is_hidden = (visibility & 3) != 0;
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
  if (parser->type == SCOPE_BIFF_SST && parser->is_biff8)
    return read_shared_strings (parser);

  if (parser->type == SCOPE_BIFF_FILE_PASS)
    book->is_encrypted = TRUE;
  else if (parser->type == SCOPE_BIFF_FORMAT)
    read_format (parser);
  else if (parser->type == SCOPE_BIFF_CODE_PAGE && parser->n_bytes >= 2)
    parser->code_page = scope_get_u16 (parser->data);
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
  parser->is_biff8 = version == VERSION_BIFF8;
  if (version != VERSION_BIFF5 && version != VERSION_BIFF8)
    return FALSE;

  while (parser->type != SCOPE_BIFF_EOF && !parser->book->is_encrypted)
    if (!next_record (parser) || !read_global_record (parser))
      return FALSE;
  return TRUE;
}

static ScopeBiffCellKind
get_number_kind (const Parser *parser, guint style)
{
  guint format = style < parser->style_formats->len
                     ? g_array_index (parser->style_formats, guint, style)
                     : 0;

  return scope_number_format_is_date (parser->own_formats, format) ? SCOPE_BIFF_CELL_DATE
                                                                   : SCOPE_BIFF_CELL_NUMBER;
}

static double
to_double (guint32 high, guint32 low)
{
  guint64 bits = (guint64) high << 32 | low;
  double number;

  memcpy (&number, &bits, sizeof number);
  return number;
}

/* An RK number has 30 bits: a signed whole number, or the highest bits of a double. */
static double
decode_rk (guint32 rk)
{
  guint32 bits = rk & ~(RK_IS_WHOLE | RK_IS_HUNDREDTHS);
  double number = rk & RK_IS_WHOLE ? (gint32) bits / 4.0 : to_double (bits, 0);

  return rk & RK_IS_HUNDREDTHS ? number / 100 : number;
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

/* A cell's record starts with its row, its column and its style, and the value follows. Adds a cell
 * that is ready for a number, and leaves the parser at the value. Returns NULL if the record is too
 * short for a value of so many bytes. */
static ScopeBiffCell *
add_cell (Parser *parser, GArray *cells, gsize n_value_bytes)
{
  ScopeBiffCell cell = { 0 };

  if (CELL_HEAD_BYTES + n_value_bytes > parser->n_bytes ||
      scope_get_u16 (parser->data + 2) >= MAX_COLUMNS)
    return NULL;

  cell.row = scope_get_u16 (parser->data);
  cell.column = scope_get_u16 (parser->data + 2);
  cell.kind = get_number_kind (parser, scope_get_u16 (parser->data + 4));
  parser->n_taken = CELL_HEAD_BYTES;
  g_array_append_val (cells, cell);
  return &g_array_index (cells, ScopeBiffCell, cells->len - 1);
}

/* Returns whether there is a text. */
static gboolean
set_text (ScopeBiffCell *cell, const char *text)
{
  if (text == NULL)
    return FALSE;

  cell->kind = SCOPE_BIFF_CELL_TEXT;
  cell->text = text;
  return TRUE;
}

static void
set_boolean_or_error (ScopeBiffCell *cell, gboolean is_error, guint8 code)
{
  set_text (cell, code != 0 ? "TRUE" : "FALSE");
  if (is_error)
    {
      cell->kind = SCOPE_BIFF_CELL_ERROR;
      cell->text = get_error_name (code);
    }
}

/* A formula's result that is no number ends in 0xffff, and its first byte tells what it is. A text
 * follows in a record of its own, unless it is empty. */
static void
set_result (ScopeBiffCell *cell, const guint8 *value)
{
  if (scope_get_u16 (value + 6) != 0xffff)
    cell->number = to_double (scope_get_u32 (value + 4), scope_get_u32 (value));
  else if (value[0] == RESULT_TEXT)
    cell->kind = SCOPE_BIFF_CELL_UNREAD;
  else if (value[0] == RESULT_BOOLEAN || value[0] == RESULT_ERROR)
    set_boolean_or_error (cell, value[0] == RESULT_ERROR, value[2]);
  else
    set_text (cell, "");
}

/* Reads a record that holds one cell, whose value has at least so many bytes. */
static gboolean
read_cell (Parser *parser, GArray *cells, gsize n_value_bytes)
{
  ScopeBiffCell *cell = add_cell (parser, cells, n_value_bytes);
  const guint8 *value = parser->data + parser->n_taken;

  if (cell == NULL)
    return FALSE;

  if (parser->type == SCOPE_BIFF_NUMBER)
    cell->number = to_double (scope_get_u32 (value + 4), scope_get_u32 (value));
  else if (parser->type == SCOPE_BIFF_RK)
    cell->number = decode_rk (scope_get_u32 (value));
  else if (parser->type == SCOPE_BIFF_BOOL_ERR)
    set_boolean_or_error (cell, value[1] != 0, value[0]);
  else if (parser->type == SCOPE_BIFF_FORMULA)
    set_result (cell, value);
  else if (parser->type == SCOPE_BIFF_LABEL_SST)
    return scope_get_u32 (value) < parser->shared_strings->len &&
           set_text (cell, parser->shared_strings->pdata[scope_get_u32 (value)]);
  else
    return set_text (cell, take_text (parser, 2));
  return TRUE;
}

/* The record has a style and a number for each of several neighbours, and then the last column. */
static gboolean
read_number_run (Parser *parser, GArray *cells)
{
  for (gsize i = 0, offset = CELL_HEAD_BYTES; offset + 4 + 2 <= parser->n_bytes; i++, offset += 6)
    {
      ScopeBiffCell *cell = add_cell (parser, cells, 4);

      if (cell == NULL || cell->column + i >= MAX_COLUMNS)
        return FALSE;

      cell->column += i;
      cell->kind = get_number_kind (parser, scope_get_u16 (parser->data + offset - 2));
      cell->number = decode_rk (scope_get_u32 (parser->data + offset));
    }

  return TRUE;
}

static void
read_formula_text (Parser *parser, GArray *cells)
{
  ScopeBiffCell *cell = cells->len > 0 ? &g_array_index (cells, ScopeBiffCell, cells->len - 1)
                                       : NULL;

  if (cell != NULL && cell->kind == SCOPE_BIFF_CELL_UNREAD)
    set_text (cell, take_text (parser, 2));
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
  switch (parser->type)
    {
    case SCOPE_BIFF_NUMBER:
    case SCOPE_BIFF_FORMULA:
      return read_cell (parser, sheet->cells, 8);
    case SCOPE_BIFF_RK:
    case SCOPE_BIFF_LABEL_SST:
      return read_cell (parser, sheet->cells, 4);
    case SCOPE_BIFF_LABEL:
    case SCOPE_BIFF_RICH_LABEL:
    case SCOPE_BIFF_BOOL_ERR:
      return read_cell (parser, sheet->cells, 2);
    case SCOPE_BIFF_MUL_RK:
      return read_number_run (parser, sheet->cells);
    case SCOPE_BIFF_STRING:
      read_formula_text (parser, sheet->cells);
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
          (cell->kind == SCOPE_BIFF_CELL_TEXT && *cell->text == '\0'))
        continue;

      g_array_index (cells, ScopeBiffCell, n_kept++) = *cell;
    }

  g_array_set_size (cells, n_kept);
}

/* A chart has a BOF and an EOF of its own within its sheet, and copies of cells that are skipped.
 */
static gboolean
read_sheet (Parser *parser, ScopeBiffSheet *sheet)
{
  guint depth = 1;

  if (!sheet->is_worksheet)
    return TRUE;

  parser->next = sheet->offset;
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
  g_autoptr (GPtrArray) shared_strings = g_ptr_array_new ();
  g_autoptr (GArray) units = g_array_new (TRUE, FALSE, sizeof (gunichar2));
  Parser parser = { self, stream, own_formats, style_formats, shared_strings, units };

  self->sheets = g_array_new (FALSE, FALSE, sizeof (ScopeBiffSheet));
  self->texts = g_string_chunk_new (4096);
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
  g_string_chunk_free (self->texts);
  g_free (self);
}
