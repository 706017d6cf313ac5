#include "io/workbook/scope-xlsx.h"

#include <glib/gi18n.h>
#include <math.h>

#include "io/scope-xml.h"
#include "io/workbook/scope-merged-cells.h"
#include "io/workbook/scope-number-format.h"

#define MOST_ROWS 1048576
#define ESCAPE_BYTES (sizeof "_x0000_" - 1)

struct _ScopeXlsx
{
  ScopeSource *source;
  const GString *zip;
  GPtrArray *sheets;
  GPtrArray *unread_parts; /* for each sheet, the name of its part, or NULL */

  /* The relationships of the package or the workbook, which lead to the names of parts. */
  char *folder;
  GHashTable *parts_by_id;
  GHashTable *parts_by_type;

  GPtrArray *strings;
  GHashTable *own_formats; /* from a format's id to whether it is a date */
  GArray *is_date;         /* of gboolean, by style */
  gboolean counts_from_1904;

  ScopeSheet *sheet;  /* the one being filled */
  gsize n_text_bytes; /* of those filled before */
  gsize n_merged_bytes;
};

static gboolean
is (const ScopeXmlNode *node, const char *name)
{
  return node != NULL && g_str_equal (node->name, name);
}

static gboolean
is_true (const char *text)
{
  return g_strcmp0 (text, "1") == 0 || g_strcmp0 (text, "true") == 0;
}

/* Returns SCOPE_NONE if the text is absent or not a whole number. */
static guint
to_index (const char *text)
{
  char *end = NULL;
  guint64 number = text != NULL ? g_ascii_strtoull (text, &end, 10) : 0;

  if (end == text || end[strspn (end, " \t\n")] != '\0' || number > G_MAXINT)
    return SCOPE_NONE;
  return number;
}

static const ScopeXmlNode *
find_child (const ScopeXmlNode *node, const char *name)
{
  const ScopeXmlNode *child = node->first_child;

  while (child != NULL && !is (child, name))
    child = child->next;
  return child;
}

/* Reads the UTF-16 unit of an escape such as _x000D_, if the text starts with one. */
static gboolean
parse_escape (const char *text, gunichar *unit)
{
  if (!g_str_has_prefix (text, "_x") || strspn (text + 2, "0123456789abcdefABCDEF") != 4 ||
      text[6] != '_')
    return FALSE;

  *unit = g_ascii_strtoull (text + 2, NULL, 16);
  return TRUE;
}

static void
append_unescaped (GString *out, const char *text)
{
  while (*text != '\0')
    {
      gunichar code;
      gunichar low;

      if (*text != '_' || !parse_escape (text, &code))
        {
          g_string_append_c (out, *text++);
          continue;
        }

      text += ESCAPE_BYTES;
      if (code >> 10 == 0xd800 >> 10 && parse_escape (text, &low) && low >> 10 == 0xdc00 >> 10)
        {
          code = 0x10000 + ((code & 0x3ff) << 10) + (low & 0x3ff);
          text += ESCAPE_BYTES;
        }

      g_string_append_unichar (out, code != 0 && g_unichar_validate (code) ? code : 0xfffd);
    }
}

static char *
dup_unescaped (const char *text)
{
  GString *out = g_string_new (NULL);

  append_unescaped (out, text);
  return g_string_free (out, FALSE);
}

/* Joins the runs of a rich text, without their phonetic guides. */
static char *
dup_rich_text (ScopeXmlNode *root)
{
  GString *text = g_string_sized_new (0);

  for (ScopeXmlNode *node = root; node != NULL; node = scope_xml_walk (node, root))
    if (is (node, "t") && !is (node->parent, "rPh"))
      append_unescaped (text, node->text);
  return g_string_free (text, FALSE);
}

static gboolean
read_part (ScopeXlsx *self, const char *name, guint depth, ScopeXmlFunc func, GError **error)
{
  return scope_xml_read_zipped (self->source, self->zip, name, depth, func, self, error);
}

static gboolean
read_relationship (ScopeXmlNode *node, guint depth, gpointer data, GError **error)
{
  ScopeXlsx *self = data;
  const char *id = scope_xml_get (node, "Id");
  const char *type = scope_xml_get (node, "Type");
  g_autofree char *target = g_strdup (scope_xml_get (node, "Target"));
  g_autofree char *path = NULL;
  const char *part;

  if (id == NULL || target == NULL)
    return TRUE;

  path = g_canonicalize_filename (g_strdelimit (target, "\\", '/'), self->folder);
  part = path + strspn (path, "/");
  g_hash_table_insert (self->parts_by_id, g_strdup (id), g_strdup (part));

  /* The strict and the transitional forms of a type differ only before its last word. */
  if (type != NULL)
    g_hash_table_insert (self->parts_by_type, g_strdup (scope_iri_get_local_name (type)),
                         g_strdup (part));
  return TRUE;
}

/* Reads the relationships of a part, or with "" those of the package. */
static gboolean
read_relationships (ScopeXlsx *self, const char *part, GError **error)
{
  const char *slash = strrchr (part, '/');
  const char *base = slash != NULL ? slash + 1 : part;
  int folder_length = (int) (base - part);
  g_autofree char *name = g_strdup_printf ("%.*s_rels/%s.rels", folder_length, part, base);

  g_free (self->folder);
  self->folder = g_strdup_printf ("/%.*s", folder_length, part);
  g_hash_table_remove_all (self->parts_by_id);
  return read_part (self, name, 1, read_relationship, error);
}

/* Some writers leave a relationship out, and give the part its usual name. */
static const char *
find_part (const ScopeXlsx *self, const char *type, const char *usual_name)
{
  const char *part = g_hash_table_lookup (self->parts_by_type, type);

  return part != NULL ? part : usual_name;
}

static gboolean
read_workbook_element (ScopeXmlNode *node, guint depth, gpointer data, GError **error)
{
  ScopeXlsx *self = data;
  const char *id = scope_xml_get (node, "id");
  const char *state = scope_xml_get (node, "state");
  const char *part = id != NULL ? g_hash_table_lookup (self->parts_by_id, id) : NULL;
  g_autofree char *name = NULL;
  ScopeSheet *sheet;

  if (is (node, "workbookPr") && depth == 1)
    self->counts_from_1904 = is_true (scope_xml_get (node, "date1904"));
  if (!is (node, "sheet") || part == NULL || scope_xml_get (node, "name") == NULL)
    return TRUE;

  name = dup_unescaped (scope_xml_get (node, "name"));
  sheet = scope_sheet_add (self->sheets, self->source, name, error);
  if (sheet == NULL)
    return FALSE;

  sheet->is_hidden = state != NULL && !g_str_equal (state, "visible");
  g_ptr_array_add (self->unread_parts, g_strdup (part));
  return TRUE;
}

static gboolean
read_string (ScopeXmlNode *node, guint depth, gpointer data, GError **error)
{
  ScopeXlsx *self = data;

  if (is (node, "si"))
    g_ptr_array_add (self->strings, dup_rich_text (node));
  return TRUE;
}

static gboolean
read_style (ScopeXmlNode *node, guint depth, gpointer data, GError **error)
{
  ScopeXlsx *self = data;
  guint format = to_index (scope_xml_get (node, "numFmtId"));
  const char *code = scope_xml_get (node, "formatCode");

  if (is (node, "numFmt") && code != NULL)
    g_hash_table_insert (self->own_formats, GUINT_TO_POINTER (format),
                         GINT_TO_POINTER (scope_number_format_code_is_date (code)));

  if (is (node, "xf") && is (node->parent, "cellXfs"))
    {
      gboolean is_date = scope_number_format_is_date (self->own_formats, format);

      g_array_append_val (self->is_date, is_date);
    }

  return TRUE;
}

static void
put_number (ScopeXlsx *self, const ScopeXmlNode *cell, const char *value)
{
  guint style = scope_xml_get (cell, "s") != NULL ? to_index (scope_xml_get (cell, "s")) : 0;
  gboolean is_date = style < self->is_date->len && g_array_index (self->is_date, gboolean, style);
  char *end;
  double number = g_ascii_strtod (value, &end);

  /* Scripts write long ids with more digits than a double holds, and they must stay apart. */
  gboolean is_long_id = fabs (number) >= 1e15 && value[strspn (value, "0123456789")] == '\0';

  if (end == value || end[strspn (end, " \t\n")] != '\0' || !isfinite (number) || is_long_id)
    scope_sheet_put_text (self->sheet, value);
  else if (is_date)
    scope_sheet_put_serial_date (self->sheet, number, self->counts_from_1904);
  else
    scope_sheet_put_number (self->sheet, number);
}

static gboolean
put_shared_string (ScopeXlsx *self, const char *value, GError **error)
{
  guint index = to_index (value);

  if (index >= self->strings->len)
    return scope_reading_fail (self->source->reading, self->sheet->row, error, SCOPE_ERROR_SYNTAX,
                               _ ("a cell refers to a text that the workbook does not hold"));

  scope_sheet_put_text (self->sheet, self->strings->pdata[index]);
  return TRUE;
}

static gboolean
read_cell (ScopeXlsx *self, ScopeXmlNode *cell, GError **error)
{
  const char *type = scope_xml_get (cell, "t") != NULL ? scope_xml_get (cell, "t") : "n";
  const ScopeXmlNode *stored = find_child (cell, "v");
  const char *value = stored != NULL ? stored->text : "";
  g_autofree char *text = NULL;

  if (find_child (cell, "is") != NULL)
    text = dup_rich_text (cell);
  else if (stored != NULL && g_str_equal (type, "str"))
    text = dup_unescaped (value);

  if (text != NULL)
    scope_sheet_put_text (self->sheet, text);
  else if (*value == '\0' && find_child (cell, "f") != NULL)
    scope_sheet_note_formula (self->sheet);
  else if (*value == '\0')
    return TRUE;
  else if (g_str_equal (type, "s"))
    return put_shared_string (self, value, error);
  else if (g_str_equal (type, "b"))
    scope_sheet_put_text (self->sheet, is_true (value) ? "TRUE" : "FALSE");
  else if (g_str_equal (type, "e"))
    scope_sheet_note_error (self->sheet, value);
  else if (g_str_equal (type, "d"))
    scope_sheet_put_iso_date (self->sheet, value);
  else
    put_number (self, cell, value);

  return TRUE;
}

/* Returns the column of a reference such as "AB12", or 0 if it is NULL or not valid. */
static guint
get_column (const char *reference)
{
  guint column = 0;

  for (const char *letter = reference;
       letter != NULL && g_ascii_isupper (*letter) && column <= SCOPE_MAX_SHEET_COLUMNS; letter++)
    column = 26 * column + (*letter - 'A' + 1);
  return column <= SCOPE_MAX_SHEET_COLUMNS ? column : 0;
}

/* Returns the row of such a reference, or 0. */
static guint
get_row (const char *reference)
{
  while (g_ascii_isupper (*reference))
    reference++;
  return MIN (g_ascii_strtoull (reference, NULL, 10), SCOPE_MAX_SHEET_ROWS);
}

/* The range is such as "A2:B4". */
static void
read_merge (ScopeSheet *sheet, const char *range)
{
  const char *colon = range != NULL ? strchr (range, ':') : NULL;

  if (colon != NULL)
    scope_sheet_note_merge (sheet, (ScopeSheetMerge){ get_row (range), get_row (colon + 1),
                                                      get_column (range), get_column (range) });
}

static gboolean
read_row (ScopeXlsx *self, ScopeXmlNode *row, GError **error)
{
  ScopeSheet *sheet = self->sheet;
  guint number = to_index (scope_xml_get (row, "r"));
  gsize length_before = sheet->text->len;

  scope_sheet_move_to_row (sheet, number <= MOST_ROWS ? number : 0);
  for (ScopeXmlNode *cell = row->first_child; cell != NULL; cell = cell->next)
    {
      scope_sheet_move_to_column (sheet, get_column (scope_xml_get (cell, "r")));
      if (!read_cell (self, cell, error) ||
          !scope_source_check_size (self->source, self->n_text_bytes + sheet->text->len, error))
        return FALSE;
    }

  if (sheet->text->len > length_before && is_true (scope_xml_get (row, "hidden")))
    scope_sheet_note_hidden_row (sheet);
  return TRUE;
}

static gboolean
read_sheet_element (ScopeXmlNode *node, guint depth, gpointer data, GError **error)
{
  ScopeXlsx *self = data;

  if (is (node, "row") && is (node->parent, "sheetData"))
    return read_row (self, node, error);
  if (is (node, "mergeCell"))
    read_merge (self->sheet, scope_xml_get (node, "ref"));
  return TRUE;
}

gboolean
scope_xlsx_read_sheet (ScopeXlsx *self, guint index, GError **error)
{
  g_return_val_if_fail (index < self->sheets->len, FALSE);

  if (self->unread_parts->pdata[index] == NULL)
    return TRUE;

  self->sheet = self->sheets->pdata[index];
  if (!read_part (self, self->unread_parts->pdata[index], 2, read_sheet_element, error) ||
      !scope_merged_cells_fill (self->sheet, self->source, &self->n_merged_bytes, error))
    return FALSE;

  self->n_text_bytes += self->sheet->text->len;
  g_clear_pointer (&self->unread_parts->pdata[index], g_free);
  return TRUE;
}

/* An error is the only way to stop the XML reader. */
static gboolean
stop_at_value (ScopeXmlNode *row, guint depth, gpointer data, GError **error)
{
  if (!is (row, "row"))
    return TRUE;

  for (const ScopeXmlNode *cell = row->first_child; cell != NULL; cell = cell->next)
    if (cell->first_child != NULL)
      {
        g_set_error_literal (error, G_IO_ERROR, G_IO_ERROR_NOT_EMPTY, "");
        return FALSE;
      }

  return TRUE;
}

gboolean
scope_xlsx_sheet_has_values (ScopeXlsx *self, guint index)
{
  g_return_val_if_fail (index < self->sheets->len, FALSE);

  if (self->unread_parts->pdata[index] == NULL)
    return scope_sheet_is_filled (self->sheets->pdata[index]);
  return !read_part (self, self->unread_parts->pdata[index], 2, stop_at_value, NULL);
}

static gboolean
read_workbook (ScopeXlsx *self, GError **error)
{
  g_autofree char *part = NULL;

  if (!read_relationships (self, "", error))
    return FALSE;

  part = g_strdup (find_part (self, "officeDocument", "xl/workbook.xml"));
  if (g_str_has_suffix (part, ".bin"))
    return scope_reading_fail (self->source->reading, 0, error, SCOPE_ERROR_SYNTAX,
                               _ ("this is a binary .xlsb workbook. Save it as .xlsx or CSV."));

  if (!read_relationships (self, part, error) ||
      !read_part (self, part, 2, read_workbook_element, error))
    return FALSE;
  if (self->sheets->len == 0)
    return scope_reading_fail (
        self->source->reading, 0, error, SCOPE_ERROR_SYNTAX,
        _ ("this is a zip archive, but not an .xlsx or .ods workbook. Unpack it, or "
           "save it as .xlsx or CSV."));

  return read_part (self, find_part (self, "sharedStrings", "xl/sharedStrings.xml"), 1, read_string,
                    error) &&
         read_part (self, find_part (self, "styles", "xl/styles.xml"), 2, read_style, error);
}

ScopeXlsx *
scope_xlsx_open (ScopeSource *source, const GString *zip, GPtrArray *sheets, GError **error)
{
  g_autoptr (ScopeXlsx) self = g_new0 (ScopeXlsx, 1);

  self->source = source;
  self->zip = zip;
  self->sheets = sheets;
  self->unread_parts = g_ptr_array_new_with_free_func (g_free);
  self->parts_by_id = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, g_free);
  self->parts_by_type = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, g_free);
  self->strings = g_ptr_array_new_with_free_func (g_free);
  self->own_formats = g_hash_table_new (NULL, NULL);
  self->is_date = g_array_new (FALSE, FALSE, sizeof (gboolean));

  return read_workbook (self, error) ? g_steal_pointer (&self) : NULL;
}

void
scope_xlsx_free (ScopeXlsx *self)
{
  g_ptr_array_unref (self->unread_parts);
  g_free (self->folder);
  g_hash_table_unref (self->parts_by_id);
  g_hash_table_unref (self->parts_by_type);
  g_ptr_array_unref (self->strings);
  g_hash_table_unref (self->own_formats);
  g_array_unref (self->is_date);
  g_free (self);
}
