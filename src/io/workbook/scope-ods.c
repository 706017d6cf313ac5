/* OpenDocument spreadsheets (ODF 1.3, Part 3, chapter 9). A run of equal cells or rows is stored
 * once with its length, and the empty ones reach to the edge of the sheet, so an empty run only
 * moves the position. */

#include "io/workbook/scope-ods.h"

#include <glib/gi18n.h>

#include "core/util/scope-format.h"
#include "io/cells/scope-table.h"
#include "io/scope-text.h"
#include "io/scope-unpack.h"
#include "io/scope-xml.h"
#include "io/workbook/scope-merged-cells.h"

#define MIME_TYPE "application/vnd.oasis.opendocument.spreadsheet"
#define OFFICE "urn:oasis:names:tc:opendocument:xmlns:office:1.0"
#define STYLE "urn:oasis:names:tc:opendocument:xmlns:style:1.0"
#define TABLE "urn:oasis:names:tc:opendocument:xmlns:table:1.0"
#define TEXT "urn:oasis:names:tc:opendocument:xmlns:text:1.0"
#define CALC "urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0"

/* Rows lie within document-content, body, spreadsheet and table. */
#define ROW_DEPTH 4
#define MOST_SPACES 100

typedef struct
{
  ScopeSource *source;
  GPtrArray *sheets;
  ScopeSheet *sheet; /* the one being filled, or NULL */
  GHashTable *hiding_styles;
  guint64 growth_bytes;
} Parser;

/* Reads a count that is 1 if it is absent, and at most `most`. */
static guint
get_count (const ScopeXmlNode *node, const char *name, guint most)
{
  const char *text = scope_xml_get (node, name);
  guint64 count = text != NULL ? g_ascii_strtoull (text, NULL, 10) : 1;

  return CLAMP (count, 1, most);
}

/* White space as it stands in the XML counts for one space (ODF 1.3, Part 3, 6.1.2). */
static void
append_collapsed (GString *out, const char *text, gsize length)
{
  for (gsize i = 0; i < length; i++)
    if (!g_ascii_isspace (text[i]))
      g_string_append_c (out, text[i]);
    else if (out->len > 0 && out->str[out->len - 1] != ' ')
      g_string_append_c (out, ' ');
}

static void
append_paragraph (GString *out, const ScopeXmlNode *node)
{
  gsize done = 0;

  for (const ScopeXmlNode *child = node->first_child; child != NULL; child = child->next)
    {
      append_collapsed (out, node->text + done, child->offset - done);
      done = child->offset;

      if (scope_xml_is (child, TEXT, "s"))
        g_string_append_printf (out, "%*s", (int) get_count (child, "c", MOST_SPACES), "");
      else if (scope_xml_is (child, TEXT, "tab") || scope_xml_is (child, TEXT, "line-break"))
        g_string_append_c (out, ' ');
      else if (g_str_equal (child->space, TEXT) && !g_str_equal (child->name, "ruby-text"))
        append_paragraph (out, child);
    }

  append_collapsed (out, node->text + done, strlen (node->text + done));
}

/* Returns NULL if the cell has no paragraph. Those of its comment and its drawings are not its own.
 */
static char *
dup_shown_text (const ScopeXmlNode *cell)
{
  GString *text = NULL;

  for (const ScopeXmlNode *child = cell->first_child; child != NULL; child = child->next)
    if (scope_xml_is (child, TEXT, "p") || scope_xml_is (child, TEXT, "h"))
      {
        text = text == NULL ? g_string_new (NULL) : g_string_append_c (text, ' ');
        append_paragraph (text, child);
      }

  return text != NULL ? g_string_free (text, FALSE) : NULL;
}

/* The standard has no type for errors. LibreOffice adds one, and others only show the name. */
static gboolean
is_error (const ScopeXmlNode *cell, const char *shown)
{
  if (g_strcmp0 (scope_xml_get_in (cell, CALC, "value-type"), "error") == 0)
    return TRUE;
  return scope_xml_get (cell, "formula") != NULL &&
         (scope_table_cell_is_error (shown) || g_str_has_prefix (shown, "Err:"));
}

static void
put_value (ScopeSheet *sheet, const ScopeXmlNode *cell)
{
  const char *type = scope_xml_get_in (cell, OFFICE, "value-type");
  const char *value = scope_xml_get_in (cell, OFFICE, "value");
  const char *date = scope_xml_get_in (cell, OFFICE, "date-value");
  const char *truth = scope_xml_get_in (cell, OFFICE, "boolean-value");
  const char *string = scope_xml_get_in (cell, OFFICE, "string-value");
  g_autofree char *shown = dup_shown_text (cell);
  double number;

  if (shown != NULL && is_error (cell, shown))
    scope_sheet_note_error (sheet, shown);
  else if (date != NULL)
    scope_sheet_put_iso_date (sheet, date);
  else if (truth != NULL)
    scope_sheet_put_text (sheet, g_ascii_strcasecmp (truth, "true") == 0 || *truth == '1'
                                     ? "TRUE"
                                     : "FALSE");
  else if (value != NULL && g_strcmp0 (type, "string") != 0 &&
           scope_text_to_number (value, &number))
    scope_sheet_put_number (sheet, number);
  else if (string != NULL || shown != NULL)
    scope_sheet_put_text (sheet, string != NULL ? string : shown);
  else if (scope_xml_get (cell, "formula") != NULL)
    scope_sheet_note_formula (sheet);
}

/* Fails unless the sheet may get values up to this row and column, for this much more text. */
static gboolean
allow_growth (Parser *parser, guint last_row, guint last_column, guint64 n_bytes, GError **error)
{
  const ScopeReading *reading = parser->source->reading;

  if (last_row > SCOPE_MAX_SHEET_ROWS || last_column > SCOPE_MAX_SHEET_COLUMNS)
    return scope_reading_fail (reading, 0, error, SCOPE_ERROR_LIMIT,
                               _ ("the sheet “%s” has a value beyond row %s or column %s"),
                               parser->sheet->name, scope_format_size (SCOPE_MAX_SHEET_ROWS).text,
                               scope_format_size (SCOPE_MAX_SHEET_COLUMNS).text);

  parser->growth_bytes += n_bytes;
  if (parser->growth_bytes > SCOPE_ODS_MAX_GROWTH_MIB << 20)
    return scope_reading_fail (
        reading, parser->sheet->row, error, SCOPE_ERROR_LIMIT,
        _ ("repeated cells and the gaps between cells make the workbook larger than %u MiB"),
        SCOPE_ODS_MAX_GROWTH_MIB);
  return TRUE;
}

static gboolean
read_cell (Parser *parser, const ScopeXmlNode *cell, GError **error)
{
  ScopeSheet *sheet = parser->sheet;
  guint n_copies = get_count (cell, "number-columns-repeated", SCOPE_MAX_SHEET_COLUMNS + 1) - 1;
  gsize length_before = sheet->text->len;
  guint n_rows = get_count (cell, "number-rows-spanned", SCOPE_MAX_SHEET_ROWS);
  gsize cell_bytes;
  gsize gap_bytes;

  scope_sheet_move_to_column (sheet, 0);

  /* A cell that a merged one covers is not shown, whatever it holds. */
  if (scope_xml_is (cell, TABLE, "table-cell"))
    put_value (sheet, cell);
  if (sheet->text->len == length_before)
    {
      sheet->column = MIN (sheet->column + n_copies, SCOPE_MAX_SHEET_COLUMNS);
      return TRUE;
    }

  cell_bytes = sheet->text->len - sheet->cell_start;
  gap_bytes = MAX (sheet->cell_start - length_before, 1) - 1;
  if (!allow_growth (parser, sheet->row, sheet->column + n_copies,
                     gap_bytes + (guint64) n_copies * (cell_bytes + 1), error))
    return FALSE;

  scope_sheet_note_merge (sheet, (ScopeSheetMerge){ sheet->row, sheet->row + n_rows - 1,
                                                    sheet->column, sheet->column + n_copies });
  scope_sheet_repeat_cell (sheet, n_copies);
  return TRUE;
}

static gboolean
read_row (Parser *parser, const ScopeXmlNode *row, GError **error)
{
  ScopeSheet *sheet = parser->sheet;
  guint n_copies = get_count (row, "number-rows-repeated", SCOPE_MAX_SHEET_ROWS + 1) - 1;
  const char *visibility = scope_xml_get (row, "visibility");
  gsize length_before = sheet->text->len;
  gsize row_bytes;

  scope_sheet_move_to_row (sheet, 0);
  for (const ScopeXmlNode *cell = row->first_child; cell != NULL; cell = cell->next)
    if (g_str_equal (cell->space, TABLE) && !read_cell (parser, cell, error))
      return FALSE;

  if (sheet->text->len == length_before)
    {
      sheet->row = MIN (sheet->row + n_copies, SCOPE_MAX_SHEET_ROWS);
      return TRUE;
    }

  if (visibility != NULL && !g_str_equal (visibility, "visible"))
    scope_sheet_note_hidden_row (sheet);

  row_bytes = sheet->text->len - sheet->row_start;
  if (!allow_growth (parser, sheet->row + n_copies, 0, (guint64) n_copies * (row_bytes + 1), error))
    return FALSE;

  scope_sheet_repeat_row (sheet, n_copies);
  return TRUE;
}

/* Rows may lie in groups, within groups. */
static gboolean
read_rows (Parser *parser, const ScopeXmlNode *node, GError **error)
{
  if (scope_xml_is (node, TABLE, "table-row"))
    return read_row (parser, node, error);

  for (const ScopeXmlNode *child = node->first_child; child != NULL; child = child->next)
    if (g_str_equal (child->space, TABLE) && !read_rows (parser, child, error))
      return FALSE;
  return TRUE;
}

static gboolean
is_sheet (const ScopeXmlNode *node)
{
  return scope_xml_is (node, TABLE, "table") && scope_xml_is (node->parent, OFFICE, "spreadsheet");
}

static gboolean
begin_sheet (Parser *parser, const ScopeXmlNode *table, GError **error)
{
  const char *name = scope_xml_get (table, "name");
  const char *style = scope_xml_get (table, "style-name");
  g_autofree char *number = g_strdup_printf ("%u", parser->sheets->len + 1);

  parser->sheet = scope_sheet_add (parser->sheets, parser->source, name != NULL ? name : number,
                                   error);
  if (parser->sheet == NULL)
    return FALSE;

  parser->sheet->is_hidden = style != NULL && g_hash_table_contains (parser->hiding_styles, style);
  return TRUE;
}

static gboolean
read_element (ScopeXmlNode *node, guint depth, gpointer data, GError **error)
{
  Parser *parser = data;

  if (is_sheet (node))
    return begin_sheet (parser, node, error);
  if (is_sheet (node->parent) && parser->sheet != NULL)
    return read_rows (parser, node, error);

  if (scope_xml_is (node, STYLE, "table-properties") && node->parent != NULL &&
      g_strcmp0 (scope_xml_get (node, "display"), "false") == 0 &&
      scope_xml_get (node->parent, "name") != NULL)
    g_hash_table_add (parser->hiding_styles, g_strdup (scope_xml_get (node->parent, "name")));
  return TRUE;
}

gboolean
scope_ods_is_workbook (ScopeSource *source, const GString *zip)
{
  g_autoptr (GString) type = scope_unpack_zip (source, zip, "mimetype", NULL);

  return type != NULL && g_str_has_prefix (type->str, MIME_TYPE);
}

gboolean
scope_ods_read (ScopeSource *source, const GString *zip, GPtrArray *sheets, GError **error)
{
  g_autoptr (GString) manifest = scope_unpack_zip (source, zip, "META-INF/manifest.xml", NULL);
  g_autoptr (GHashTable) hiding_styles = g_hash_table_new_full (g_str_hash, g_str_equal, g_free,
                                                                NULL);
  Parser parser = { .source = source, .sheets = sheets, .hiding_styles = hiding_styles };
  gsize n_merged_bytes = 0;

  if (manifest != NULL && strstr (manifest->str, "encryption-data") != NULL)
    return scope_reading_fail (source->reading, 0, error, SCOPE_ERROR_SYNTAX,
                               _ ("the workbook is encrypted. Save it without a password."));
  if (!scope_xml_read_zipped (source, zip, "content.xml", ROW_DEPTH, read_element, &parser, error))
    return FALSE;

  for (guint i = 0; i < sheets->len; i++)
    if (!scope_merged_cells_fill (sheets->pdata[i], source, &n_merged_bytes, error))
      return FALSE;
  return TRUE;
}
