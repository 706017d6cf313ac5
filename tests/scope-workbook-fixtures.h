#pragma once

#include <glib.h>

/* Workbooks made in memory, for the tests and the fuzzer. */

/* From the names and contents of its files in turn, ending with NULL. A content that
 * starts with "UTF-16 " is stored in that encoding, without these words. */
GBytes *test_zip_new (const char *const *files);

/* From the rows of its only sheet, such as "<row><c><v>1</v></c></row>". Style 1 is the built-in
 * date 14, style 2 has the format code, and the shared strings are "A" and "B". */
GBytes *test_xlsx_new (const char *rows, const char *format_code, gboolean counts_from_1904);

/* From its tables. The namespaces have the prefixes o (office), t (table), x (text) and calc,
 * and the style "hidden" hides a table. */
GBytes *test_ods_new (const char *tables);

/* From its workbook stream. */
GBytes *test_xls_new (const char *stream, gsize length);

/* Both write a number with its lowest byte first. */
void test_set_u16 (guint8 *bytes, guint number);
void test_set_u32 (guint8 *bytes, guint32 number);
