#include "io/workbook/scope-xlsx.h"

#include <glib/gi18n.h>

#include "core/util/scope-format.h"
#include "io/scope-unpack.h"
#include "io/scope-xml.h"

#define ZIP_MAGIC "PK\x03\x04"
#define OLD_OFFICE_MAGIC "\xd0\xcf\x11\xe0"
#define MOST_ROWS 1048576
#define MOST_COLUMNS 16384

/* Day 0 of a workbook, 30 December 1899, as GDate counts. */
#define EPOCH 693594

typedef struct
{
  ScopeSource *source;
  const GString *zip;
  GHashTable *targets; /* from a relation's id to the name of its part */
  GPtrArray *parts;    /* of each sheet */
  GPtrArray *strings;
  GHashTable *date_formats;
  GArray *is_date; /* of gboolean, by style */
  GString *tsv;
  guint n_rows;
} Workbook;

static gboolean
is (const ScopeXmlNode *node, const char *name)
{
  return node != NULL && g_str_equal (node->name, name);
}

/* G_MAXUINT if it is absent or not a number. */
static guint
to_index (const char *text)
{
  guint64 number;

  return text != NULL && g_ascii_string_to_unsigned (text, 10, 0, G_MAXINT, &number, NULL)
             ? number
             : G_MAXUINT;
}

/* A part that is absent is taken as empty. */
static gboolean
read_part (Workbook *book, const char *name, guint depth, ScopeXmlFunc func, GError **error)
{
  g_autoptr (GError) failure = NULL;
  g_autoptr (GString) xml = scope_unpack_zip (book->source, book->zip, name, &failure);
  ScopeSource part = *book->source;

  part.text = xml;
  if (failure != NULL)
    {
      g_propagate_error (error, g_steal_pointer (&failure));
      return FALSE;
    }

  return xml == NULL || scope_xml_read (&part, depth, func, book, error);
}

static gboolean
read_relation (ScopeXmlNode *node, guint depth, gpointer data, GError **error)
{
  const char *id = scope_xml_get (node, "Id");
  const char *target = scope_xml_get (node, "Target");

  if (id != NULL && target != NULL)
    g_hash_table_insert (((Workbook *) data)->targets, g_strdup (id),
                         *target == '/' ? g_strdup (target + 1)
                                        : g_strconcat ("xl/", target, NULL));
  return TRUE;
}

static gboolean
read_sheet_name (ScopeXmlNode *node, guint depth, gpointer data, GError **error)
{
  Workbook *book = data;
  const char *part = is (node, "sheet") && scope_xml_get (node, "id") != NULL
                         ? g_hash_table_lookup (book->targets, scope_xml_get (node, "id"))
                         : NULL;

  if (part != NULL && scope_xml_get (node, "name") != NULL)
    {
      g_ptr_array_add (book->source->reading->sheets, g_strdup (scope_xml_get (node, "name")));
      g_ptr_array_add (book->parts, (gpointer) part);
    }

  return TRUE;
}

/* All the runs of a rich text, without their phonetic guides. */
static char *
dup_rich_text (ScopeXmlNode *root)
{
  GString *text = g_string_new (NULL);

  for (ScopeXmlNode *node = root; node != NULL; node = scope_xml_walk (node, root))
    if (is (node, "t") && !is (node->parent, "rPh"))
      g_string_append (text, node->text);

  g_string_replace (text, "_x000D_", "", 0);
  return g_string_free (text, FALSE);
}

static gboolean
read_string (ScopeXmlNode *node, guint depth, gpointer data, GError **error)
{
  if (is (node, "si"))
    g_ptr_array_add (((Workbook *) data)->strings, dup_rich_text (node));
  return TRUE;
}

static gboolean
read_style (ScopeXmlNode *node, guint depth, gpointer data, GError **error)
{
  Workbook *book = data;
  guint format = to_index (scope_xml_get (node, "numFmtId"));
  const char *code = scope_xml_get (node, "formatCode");

  if (is (node, "numFmt") && code != NULL &&
      g_regex_match_simple ("d.?.?m|m.?.?[dy]", code, G_REGEX_RAW, 0))
    g_hash_table_add (book->date_formats, GUINT_TO_POINTER (format));

  if (is (node, "xf") && is (node->parent, "cellXfs"))
    {
      gboolean is_date = (format >= 14 && format <= 17) ||
                         g_hash_table_contains (book->date_formats, GUINT_TO_POINTER (format));

      g_array_append_val (book->is_date, is_date);
    }

  return TRUE;
}

/* A date is written as one, so that a gene that became it is noticed. */
static char *
dup_value (const Workbook *book, ScopeXmlNode *cell)
{
  const char *type = scope_xml_get (cell, "t");
  guint style = to_index (scope_xml_get (cell, "s"));
  const char *value = "";
  guint number;

  for (const ScopeXmlNode *child = cell->first_child; child != NULL; child = child->next)
    value = is (child, "v") ? child->text : value;
  number = to_index (value);

  if (g_strcmp0 (type, "s") == 0)
    return g_strdup (number < book->strings->len ? book->strings->pdata[number] : "");
  if (g_strcmp0 (type, "inlineStr") == 0)
    return dup_rich_text (cell);
  if (g_strcmp0 (type, "b") == 0)
    return g_strdup (number == 1 ? "TRUE" : "FALSE");

  if (g_strcmp0 (type, "str") != 0 && style < book->is_date->len &&
      g_array_index (book->is_date, gboolean, style) && number < 1000000)
    {
      g_autoptr (GDate) date = g_date_new_julian (EPOCH + number);

      return g_strdup_printf ("%04d-%02d-%02d", g_date_get_year (date), g_date_get_month (date),
                              g_date_get_day (date));
    }

  return g_strdup (value);
}

/* From a reference such as "AB12". */
static guint
get_column (const ScopeXmlNode *cell)
{
  guint column = 0;

  for (const char *letter = scope_xml_get (cell, "r");
       letter != NULL && g_ascii_isupper (*letter) && column <= MOST_COLUMNS; letter++)
    column = 26 * column + (*letter - 'A' + 1);
  return column <= MOST_COLUMNS ? column : 0;
}

static void
write_cell (GString *tsv, char *text)
{
  gboolean quoted = *g_strstrip (g_strdelimit (text, "\t\r\n", ' ')) == '"';

  g_string_append (tsv, quoted ? "\"" : "");
  for (; *text != '\0'; text++)
    g_string_append_len (tsv, *text == '"' && quoted ? "\"\"" : text,
                         *text == '"' && quoted ? 2 : 1);
  g_string_append (tsv, quoted ? "\"" : "");
}

static gboolean
read_row (ScopeXmlNode *row, guint depth, gpointer data, GError **error)
{
  Workbook *book = data;
  guint number = to_index (scope_xml_get (row, "r"));
  guint n_tabs = 0;
  guint column = 0;

  if (!is (row, "row") || !is (row->parent, "sheetData"))
    return TRUE;

  for (; number <= MOST_ROWS && book->n_rows + 1 < number; book->n_rows++)
    g_string_append_c (book->tsv, '\n');

  for (ScopeXmlNode *cell = row->first_child; cell != NULL; cell = cell->next)
    {
      g_autofree char *text = dup_value (book, cell);

      column = MAX (column + 1, get_column (cell));
      for (; *text != '\0' && n_tabs + 1 < column; n_tabs++)
        g_string_append_c (book->tsv, '\t');
      write_cell (book->tsv, text);

      if (!scope_source_check_size (book->source, book->tsv->len, error))
        return FALSE;
    }

  g_string_append_c (book->tsv, '\n');
  book->n_rows++;
  return TRUE;
}

/* The one that the settings name, or the first that is not empty. */
static gboolean
read_sheet (Workbook *book, GError **error)
{
  ScopeReading *reading = book->source->reading;
  const char *wanted = scope_settings_get_string (book->source->import, "sheet");
  gboolean chosen = wanted != NULL && *wanted != '\0';
  g_autofree char *list = scope_format_list (reading->sheets, 20);
  guint sheet = 0;

  if (chosen && !g_ptr_array_find_with_equal_func (reading->sheets, wanted, g_str_equal, &sheet))
    sheet = to_index (wanted) - 1;
  if (sheet >= book->parts->len)
    return scope_reading_fail (reading, 0, error, SCOPE_ERROR_SETTING,
                               _ ("there is no sheet “%s”. The sheets are %s."), wanted, list);

  do
    {
      g_string_truncate (book->tsv, 0);
      book->n_rows = 0;
      book->source->sheet = reading->sheets->pdata[sheet];
      if (!read_part (book, book->parts->pdata[sheet], 2, read_row, error))
        return FALSE;
    }
  while (!chosen && book->tsv->str[strspn (book->tsv->str, "\n")] == '\0' &&
         ++sheet < book->parts->len);

  if (!chosen && sheet + 1 < book->parts->len)
    scope_reading_warn_unsure (reading, 0, _ ("only the sheet “%s” was read. The sheets are %s."),
                               book->source->sheet, list);
  return TRUE;
}

static gboolean
read_workbook (Workbook *book, GError **error)
{
  if (!read_part (book, "xl/_rels/workbook.xml.rels", 1, read_relation, error) ||
      !read_part (book, "xl/workbook.xml", 2, read_sheet_name, error))
    return FALSE;
  if (book->parts->len == 0)
    return scope_reading_fail (book->source->reading, 0, error, SCOPE_ERROR_SYNTAX,
                               _ ("this is a zip archive, but not an .xlsx workbook. Unpack it, or "
                                  "save it as .xlsx or CSV."));

  return read_part (book, "xl/sharedStrings.xml", 1, read_string, error) &&
         read_part (book, "xl/styles.xml", 2, read_style, error) && read_sheet (book, error);
}

gboolean
scope_xlsx_unpack (ScopeSource *source, GError **error)
{
  g_autoptr (GHashTable) targets = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, g_free);
  g_autoptr (GPtrArray) parts = g_ptr_array_new ();
  g_autoptr (GPtrArray) strings = g_ptr_array_new_with_free_func (g_free);
  g_autoptr (GHashTable) date_formats = g_hash_table_new (NULL, NULL);
  g_autoptr (GArray) is_date = g_array_new (FALSE, FALSE, sizeof (gboolean));
  g_autoptr (GString) tsv = g_string_new (NULL);

  if (g_str_has_prefix (source->text->str, OLD_OFFICE_MAGIC))
    return scope_reading_fail (source->reading, 0, error, SCOPE_ERROR_SYNTAX,
                               _ ("this is an old or encrypted Excel file. Save it as .xlsx "
                                  "without a password, or as CSV."));
  if (!g_str_has_prefix (source->text->str, ZIP_MAGIC))
    return TRUE;
  if (!read_workbook (&(Workbook){ source, source->text, targets, parts, strings, date_formats,
                                   is_date, tsv },
                      error))
    return FALSE;

  SCOPE_SWAP (GString *, source->text, tsv);
  return TRUE;
}
