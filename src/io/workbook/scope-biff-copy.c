#include "io/workbook/scope-biff-copy.h"

#include "io/workbook/scope-little-endian.h"

#define CONTENT_GLOBALS 0x0005
#define CONTENT_WORKSHEET 0x0010
#define CODE_PAGE_UTF16 1200
#define CODE_PAGE_WESTERN 1252
#define CODE_PAGE_MAC 10000
#define CODE_PAGE_OLD_MAC 0x8000
#define CODE_PAGE_OLD_WESTERN 0x8001

typedef struct
{
  const ScopeBiff *book;
  GByteArray *stream;
  guint record_start; /* of the record being written */
} Writer;

static void
begin_record (Writer *writer, ScopeBiffType type)
{
  guint8 head[4] = { 0 };

  scope_set_u16 (head, type);
  writer->record_start = writer->stream->len;
  g_byte_array_append (writer->stream, head, sizeof head);
}

static gsize
get_record_length (const Writer *writer)
{
  return writer->stream->len - writer->record_start - 4;
}

static void
put_bytes (Writer *writer, const guint8 *bytes, gsize n_bytes)
{
  g_byte_array_append (writer->stream, bytes, n_bytes);
  scope_set_u16 (writer->stream->data + writer->record_start + 2, get_record_length (writer));
}

static void
put_number (Writer *writer, guint32 number, guint n_bytes)
{
  guint8 bytes[4];

  scope_set_u32 (bytes, number);
  put_bytes (writer, bytes, n_bytes);
}

static void
write_beginning (Writer *writer, guint content)
{
  begin_record (writer, SCOPE_BIFF_BOF);
  put_number (writer, writer->book->is_biff8 ? 0x0600 : 0x0500, 2);
  put_number (writer, content, 2);
}

static guint
choose_code_page (const ScopeBiff *book)
{
  if (book->is_biff8)
    return CODE_PAGE_UTF16;
  if (book->code_page == CODE_PAGE_OLD_MAC)
    return CODE_PAGE_MAC;
  if (book->code_page == 0 || book->code_page == CODE_PAGE_OLD_WESTERN)
    return CODE_PAGE_WESTERN;
  return book->code_page;
}

static void
write_shared_strings (Writer *writer)
{
  static const guint8 space[] = { ' ', 0 };
  const GPtrArray *strings = writer->book->strings;

  begin_record (writer, SCOPE_BIFF_SST);
  put_number (writer, strings->len, 4);
  put_number (writer, strings->len, 4);

  for (guint i = 0; i < strings->len; i++)
    {
      gsize n_bytes;
      const guint8 *utf16 = g_bytes_get_data (strings->pdata[i], &n_bytes);

      if (n_bytes == 0 || n_bytes > SCOPE_BIFF_COPY_MAX_STRING_BYTES)
        {
          utf16 = space;
          n_bytes = sizeof space;
        }

      if (get_record_length (writer) + 3 + n_bytes > SCOPE_BIFF_MAX_RECORD_BYTES)
        begin_record (writer, SCOPE_BIFF_CONTINUE);

      /* The length comes first, and then the flag for characters of two bytes. */
      put_number (writer, n_bytes / 2, 2);
      put_number (writer, 1, 1);
      put_bytes (writer, utf16, n_bytes);
    }
}

static void
write_sheet (Writer *writer, const ScopeBiffSheet *sheet)
{
  static const ScopeBiffType types[] = {
    [SCOPE_BIFF_CELL_NUMBER] = SCOPE_BIFF_NUMBER,
    [SCOPE_BIFF_CELL_RK] = SCOPE_BIFF_RK,
    [SCOPE_BIFF_CELL_LABEL] = SCOPE_BIFF_LABEL,
    [SCOPE_BIFF_CELL_SHARED] = SCOPE_BIFF_LABEL_SST,
  };
  guint n_row_bytes = writer->book->is_biff8 ? 4 : 2;

  write_beginning (writer, CONTENT_WORKSHEET);

  begin_record (writer, SCOPE_BIFF_DIMENSIONS);
  put_number (writer, 0, n_row_bytes);
  put_number (writer, sheet->n_rows, n_row_bytes);
  put_number (writer, 0, 2);
  put_number (writer, sheet->n_columns, 2);

  for (guint i = 0; i < sheet->cells->len; i++)
    {
      const ScopeBiffCell *cell = &g_array_index (sheet->cells, ScopeBiffCell, i);

      if (cell->kind >= G_N_ELEMENTS (types))
        continue;

      begin_record (writer, types[cell->kind]);
      put_number (writer, cell->row, 2);
      put_number (writer, cell->column, 2);
      put_number (writer, 0, 2);
      put_bytes (writer, cell->value, cell->n_value_bytes);
    }

  begin_record (writer, SCOPE_BIFF_EOF);
}

GByteArray *
scope_biff_copy (const ScopeBiff *book)
{
  Writer writer = { book, g_byte_array_new () };
  g_autofree guint *offset_fields = g_new (guint, book->sheets->len + 1);

  write_beginning (&writer, CONTENT_GLOBALS);
  begin_record (&writer, SCOPE_BIFF_CODE_PAGE);
  put_number (&writer, choose_code_page (book), 2);

  for (guint i = 0; i < book->sheets->len; i++)
    {
      const ScopeBiffSheet *sheet = &g_array_index (book->sheets, ScopeBiffSheet, i);

      begin_record (&writer, SCOPE_BIFF_BOUND_SHEET);
      offset_fields[i] = writer.stream->len;
      put_bytes (&writer, sheet->record, sheet->n_record_bytes);
    }

  if (book->strings->len > 0)
    write_shared_strings (&writer);
  begin_record (&writer, SCOPE_BIFF_EOF);

  for (guint i = 0; i < book->sheets->len; i++)
    {
      scope_set_u32 (writer.stream->data + offset_fields[i], writer.stream->len);
      write_sheet (&writer, &g_array_index (book->sheets, ScopeBiffSheet, i));
    }

  return writer.stream;
}
