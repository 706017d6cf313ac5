#include "io/workbook/scope-workbook.h"

#include <glib/gi18n.h>

#include "core/util/scope-format.h"
#include "io/scope-text.h"
#include "io/workbook/scope-compound-file.h"
#include "io/workbook/scope-ods.h"
#include "io/workbook/scope-sheet-list.h"
#include "io/workbook/scope-xls.h"
#include "io/workbook/scope-xlsx.h"

#define ZIP_MAGIC "PK\x03\x04"
#define MOST_LISTED_SHEETS 20

struct _ScopeWorkbook
{
  GString *bytes;
  GPtrArray *sheets; /* of ScopeSheet */
  ScopeXlsx *xlsx;   /* NULL for the other formats, whose sheets are all read at once */

  /* The state of the source before any sheet was chosen. */
  ScopeSettings *options;
  guint n_warnings;
  gboolean was_unsure;
};

static ScopeSheet *
get_sheet (const ScopeWorkbook *self, guint index)
{
  return self->sheets->pdata[index];
}

/* Returns NULL if the sheet is damaged. */
static ScopeSheet *
read_sheet (const ScopeWorkbook *self, guint index, GError **error)
{
  if (self->xlsx != NULL && !scope_xlsx_read_sheet (self->xlsx, index, error))
    return NULL;
  return get_sheet (self, index);
}

static gboolean
has_values (const ScopeWorkbook *self, guint index)
{
  if (self->xlsx == NULL)
    return scope_sheet_is_filled (get_sheet (self, index));
  return scope_xlsx_sheet_has_values (self->xlsx, index);
}

static void
forget_earlier_choice (ScopeSource *source)
{
  ScopeReading *reading = source->reading;

  g_ptr_array_set_size (reading->diagnostics->items,
                        (int) MIN (reading->diagnostics->items->len, source->workbook->n_warnings));
  reading->diagnostics->unsure = source->workbook->was_unsure;
  g_set_object (&source->options, source->workbook->options);
}

gboolean
scope_workbook_choose_sheet (ScopeSource *source, guint index, GError **error)
{
  const ScopeSheet *sheet;

  g_return_val_if_fail (source->workbook != NULL && index < source->workbook->sheets->len, FALSE);

  sheet = read_sheet (source->workbook, index, error);
  if (sheet == NULL)
    return FALSE;
  if (!scope_sheet_is_filled (sheet) && sheet->formulas.count > 0)
    return scope_reading_fail (
        source->reading, sheet->formulas.line, error, SCOPE_ERROR_EMPTY,
        _ ("the sheet “%s” has only formulas whose result could not be read. "
           "Open the workbook in a spreadsheet, and save it as .xlsx."),
        sheet->name);
  if (!scope_sheet_is_filled (sheet))
    return scope_reading_fail (source->reading, 0, error, SCOPE_ERROR_EMPTY,
                               _ ("the sheet “%s” is empty"), sheet->name);

  forget_earlier_choice (source);
  scope_sheet_warn (sheet, source->reading);

  source->sheet = sheet->name;
  g_string_truncate (source->text, 0);
  g_string_append_len (source->text, sheet->text->str, (gssize) sheet->text->len);
  g_string_append_c (source->text, '\n');
  return scope_text_decode (source, error);
}

/* A name comes before a number, as a sheet may be called "2". */
static gboolean
choose_wanted_sheet (ScopeSource *source, const char *wanted, GError **error)
{
  GPtrArray *names = source->reading->hints.sheets;
  g_autofree char *list = scope_format_list (names, MOST_LISTED_SHEETS);
  guint64 number;
  guint index;

  if (g_ptr_array_find_with_equal_func (names, wanted, g_str_equal, &index))
    return scope_workbook_choose_sheet (source, index, error);
  if (g_ascii_string_to_unsigned (wanted, 10, 1, names->len, &number, NULL))
    return scope_workbook_choose_sheet (source, number - 1, error);
  return scope_reading_fail (source->reading, 0, error, SCOPE_ERROR_SETTING,
                             _ ("there is no sheet “%s”. The sheets are %s."), wanted, list);
}

/* Returns the first visible sheet with values from `start` on, or SCOPE_NONE. */
static guint
find_visible_sheet (const ScopeWorkbook *self, guint start)
{
  for (guint i = start; i < self->sheets->len; i++)
    if (!get_sheet (self, i)->is_hidden && has_values (self, i))
      return i;
  return SCOPE_NONE;
}

/* Returns a ScopeSheetList for each visible sheet with values, or NULL unless there are several
 * and all are lists. */
static GPtrArray *
find_lists (const ScopeSource *source)
{
  const ScopeWorkbook *self = source->workbook;
  g_autoptr (GPtrArray) lists = g_ptr_array_new_with_free_func (
      (GDestroyNotify) scope_sheet_list_free);

  for (guint i = find_visible_sheet (self, 0); i != SCOPE_NONE;
       i = find_visible_sheet (self, i + 1))
    {
      const ScopeSheet *sheet = read_sheet (self, i, NULL);
      ScopeSheetList *list;

      if (sheet != NULL && !scope_sheet_is_filled (sheet) && sheet->formulas.count == 0)
        continue;

      list = sheet != NULL ? scope_sheet_list_new (source, sheet) : NULL;
      if (list == NULL)
        return NULL;
      g_ptr_array_add (lists, list);
    }

  return lists->len > 1 ? g_steal_pointer (&lists) : NULL;
}

/* The user's options were followed on each sheet. Those of the joined table leave nothing to guess.
 */
static gboolean
choose_lists (ScopeSource *source, const GPtrArray *lists, GError **error)
{
  g_autoptr (ScopeSettings) options = scope_settings_copy (source->options);

  forget_earlier_choice (source);
  if (!scope_sheet_lists_join (source, lists, error))
    return FALSE;

  g_object_set (options, "shape", SCOPE_FORMAT_COLUMNS, "header", 1, "skip", 0, "element-column",
                NULL, "set-column", NULL, NULL);
  g_set_object (&source->options, options);
  return TRUE;
}

gboolean
scope_workbook_choose_default (ScopeSource *source, GError **error)
{
  const ScopeWorkbook *self = source->workbook;
  const char *wanted = scope_settings_get_string (source->options, "sheet");
  g_autoptr (GPtrArray) lists = NULL;
  g_autofree char *list = scope_format_list (source->reading->hints.sheets, MOST_LISTED_SHEETS);
  guint first = 0;

  g_return_val_if_fail (self != NULL, FALSE);

  if (wanted != NULL && *wanted != '\0')
    return choose_wanted_sheet (source, wanted, error);

  for (; first < self->sheets->len; first++)
    {
      const ScopeSheet *sheet = get_sheet (self, first);

      if (sheet->is_hidden)
        continue;
      if (read_sheet (self, first, error) == NULL)
        return FALSE;
      if (scope_sheet_is_filled (sheet) || sheet->formulas.count > 0)
        break;
    }

  if (first == self->sheets->len)
    return scope_reading_fail (source->reading, 0, error, SCOPE_ERROR_EMPTY,
                               _ ("every visible sheet is empty. The sheets are %s."), list);
  if (!scope_workbook_choose_sheet (source, first, error))
    return FALSE;

  if (find_visible_sheet (self, first + 1) == SCOPE_NONE)
    return TRUE;

  if (scope_settings_get_int (source->options, "shape") == SCOPE_FORMAT_AUTO &&
      !scope_import_options_are_plain (source->options))
    lists = find_lists (source);
  if (lists != NULL)
    return choose_lists (source, lists, error);

  scope_diagnostics_doubt (source->reading->diagnostics, 0,
                           _ ("only the sheet “%s” was read. The sheets are %s."), source->sheet,
                           list);
  return TRUE;
}

gboolean
scope_workbook_sheet_is_hidden (const ScopeSource *source, guint index)
{
  g_return_val_if_fail (source->workbook != NULL && index < source->workbook->sheets->len, FALSE);

  return get_sheet (source->workbook, index)->is_hidden;
}

static gboolean
find_sheets (ScopeWorkbook *self, ScopeSource *source, GError **error)
{
  if (g_str_has_prefix (self->bytes->str, SCOPE_COMPOUND_FILE_MAGIC))
    return scope_xls_read (source, self->bytes, self->sheets, error);
  if (scope_ods_is_workbook (source, self->bytes))
    return scope_ods_read (source, self->bytes, self->sheets, error);

  self->xlsx = scope_xlsx_open (source, self->bytes, self->sheets, error);
  return self->xlsx != NULL;
}

gboolean
scope_workbook_open (ScopeSource *source, GError **error)
{
  ScopeWorkbook *self;

  if (!g_str_has_prefix (source->text->str, ZIP_MAGIC) &&
      !g_str_has_prefix (source->text->str, SCOPE_COMPOUND_FILE_MAGIC))
    return TRUE;

  self = source->workbook = g_new0 (ScopeWorkbook, 1);
  self->sheets = g_ptr_array_new_with_free_func ((GDestroyNotify) scope_sheet_free);
  self->options = g_object_ref (source->options);
  self->bytes = source->text;
  source->text = g_string_new (NULL);

  if (!find_sheets (self, source, error))
    return FALSE;
  if (self->sheets->len == 0)
    return scope_reading_fail (source->reading, 0, error, SCOPE_ERROR_SYNTAX,
                               _ ("the workbook is damaged or cut short"));

  for (guint i = 0; i < self->sheets->len; i++)
    g_ptr_array_add (source->reading->hints.sheets, g_strdup (get_sheet (self, i)->name));

  self->n_warnings = source->reading->diagnostics->items->len;
  self->was_unsure = source->reading->diagnostics->unsure;
  return scope_workbook_choose_default (source, error);
}

void
scope_workbook_free (ScopeWorkbook *self)
{
  g_clear_pointer (&self->xlsx, scope_xlsx_free);
  g_object_unref (self->options);
  g_ptr_array_unref (self->sheets);
  g_string_free (self->bytes, TRUE);
  g_free (self);
}
