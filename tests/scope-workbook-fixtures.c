#include "scope-workbook-fixtures.h"

#include <archive.h>
#include <archive_entry.h>

#define UTF16 "UTF-16 "
#define ODF "urn:oasis:names:tc:opendocument:xmlns:"

static la_ssize_t
append_to_array (struct archive *archive, void *array, const void *bytes, size_t length)
{
  g_byte_array_append (array, bytes, length);
  return (la_ssize_t) length;
}

GBytes *
test_zip_new (const char *const *files)
{
  GByteArray *zip = g_byte_array_new ();
  struct archive *archive = archive_write_new ();

  archive_write_set_format_zip (archive);
  archive_write_zip_set_compression_store (archive);
  archive_write_set_bytes_in_last_block (archive, 1);
  g_assert_cmpint (archive_write_open (archive, zip, NULL, append_to_array, NULL), ==, ARCHIVE_OK);

  for (; *files != NULL; files += 2)
    {
      struct archive_entry *entry = archive_entry_new ();
      gsize length = strlen (files[1]);
      g_autofree char *content = g_str_has_prefix (files[1], UTF16)
                                     ? g_convert (files[1] + strlen (UTF16), -1, "UTF-16", "UTF-8",
                                                  NULL, &length, NULL)
                                     : g_strdup (files[1]);

      archive_entry_set_pathname (entry, files[0]);
      archive_entry_set_filetype (entry, AE_IFREG);
      archive_entry_set_size (entry, (la_int64_t) length);
      g_assert_cmpint (archive_write_header (archive, entry), ==, ARCHIVE_OK);
      archive_write_data (archive, content, length);
      archive_entry_free (entry);
    }

  g_assert_cmpint (archive_write_free (archive), ==, ARCHIVE_OK);
  return g_byte_array_free_to_bytes (zip);
}

GBytes *
test_xlsx_new (const char *rows, const char *format_code, gboolean counts_from_1904)
{
  g_autofree char *workbook = g_strdup_printf (
      "<workbook><workbookPr date1904='%d'/><sheets><sheet name='One' id='s'/></sheets></workbook>",
      counts_from_1904);
  g_autofree char *styles = g_markup_printf_escaped (
      "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='%s'/></numFmts><cellXfs>"
      "<xf numFmtId='0'/><xf numFmtId='14'/><xf numFmtId='164'/></cellXfs></styleSheet>",
      format_code);
  g_autofree char *sheet = g_strconcat ("<worksheet><sheetData>", rows, "</sheetData></worksheet>",
                                        NULL);
  const char *const files[] = {
    "xl/_rels/workbook.xml.rels",
    "<Relationships><Relationship Id='s' Target='sheet.xml'/></Relationships>",
    "xl/workbook.xml",
    workbook,
    "xl/styles.xml",
    styles,
    "xl/sharedStrings.xml",
    "<sst><si><t>A</t></si><si><t>B</t></si></sst>",
    "xl/sheet.xml",
    sheet,
    NULL,
  };

  return test_zip_new (files);
}

GBytes *
test_ods_new (const char *tables)
{
  g_autofree char *content = g_strconcat (
      "<o:document-content xmlns:o='" ODF "office:1.0' xmlns:t='" ODF "table:1.0' "
      "xmlns:x='" ODF "text:1.0' xmlns:s='" ODF "style:1.0' "
      "xmlns:calc='urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0'>"
      "<o:automatic-styles><s:style s:name='hidden'><s:table-properties t:display='false'/>"
      "</s:style></o:automatic-styles><o:body><o:spreadsheet>",
      tables, "</o:spreadsheet></o:body></o:document-content>", NULL);
  const char *const files[] = { "mimetype", "application/vnd.oasis.opendocument.spreadsheet",
                                "content.xml", content, NULL };

  return test_zip_new (files);
}

void
test_set_u16 (guint8 *bytes, guint number)
{
  bytes[0] = number & 0xff;
  bytes[1] = number >> 8 & 0xff;
}

void
test_set_u32 (guint8 *bytes, guint32 number)
{
  test_set_u16 (bytes, number);
  test_set_u16 (bytes + 2, number >> 16);
}

#define SECTOR_BYTES 4096
#define END_OF_CHAIN 0xfffffffe
#define NOTHING 0xffffffff

static void
write_entry (guint8 *entry, const char *name, gboolean is_root, guint32 start, guint32 size)
{
  for (gsize i = 0; name[i] != '\0'; i++)
    entry[2 * i] = name[i];

  test_set_u16 (entry + 64, 2 * (strlen (name) + 1));
  entry[66] = is_root ? 5 : 2;
  test_set_u32 (entry + 68, NOTHING);
  test_set_u32 (entry + 72, NOTHING);
  test_set_u32 (entry + 76, is_root ? 1 : NOTHING);
  test_set_u32 (entry + 116, start);
  test_set_u32 (entry + 120, size);
}

/* The header has only the fields of [MS-CFB] that are read. After it come the allocation table, one
 * sector of directory, and the stream. */
GBytes *
test_xls_new (const char *stream, gsize length)
{
  gsize n_stream_sectors = length / SECTOR_BYTES + 2;
  gsize n_table_sectors = n_stream_sectors / (SECTOR_BYTES / 4 - 1) + 1;
  gsize first = n_table_sectors + 1;
  gsize end = first + n_stream_sectors;
  guint8 *file = g_malloc0 ((1 + end) * SECTOR_BYTES);
  guint8 *sectors = file + SECTOR_BYTES;
  guint8 *directory = sectors + n_table_sectors * SECTOR_BYTES;

  test_set_u32 (file, 0xe011cfd0);
  test_set_u32 (file + 4, 0xe11ab1a1);
  test_set_u16 (file + 30, 12);
  test_set_u32 (file + 44, n_table_sectors);
  test_set_u32 (file + 48, n_table_sectors);
  for (gsize i = 0; i < n_table_sectors; i++)
    test_set_u32 (file + 76 + 4 * i, i);

  for (gsize i = 0; i < end; i++)
    test_set_u32 (sectors + 4 * i, i < first || i + 1 == end ? END_OF_CHAIN : i + 1);

  write_entry (directory, "Root Entry", TRUE, END_OF_CHAIN, 0);
  write_entry (directory + 128, "Workbook", FALSE, first, n_stream_sectors * SECTOR_BYTES);
  memcpy (sectors + first * SECTOR_BYTES, stream, length);
  return g_bytes_new_take (file, (1 + end) * SECTOR_BYTES);
}
