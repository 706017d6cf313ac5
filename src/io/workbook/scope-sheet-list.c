#include "io/workbook/scope-sheet-list.h"

#include <glib/gi18n.h>

#include "io/cells/scope-heading.h"
#include "io/scope-text.h"

/* A cell with this many spaces is a sentence, as on a sheet of notes. */
#define SENTENCE_SPACES 5

static gboolean
is_name (const char *cell)
{
  guint n_spaces = 0;
  double number;

  for (const char *at = cell; *at != '\0'; at++)
    if (*at == ' ')
      n_spaces++;

  if (scope_text_to_number (cell, &number))
    return strpbrk (cell, ".,") == NULL;
  return n_spaces < SENTENCE_SPACES;
}

/* Returns the cells of the source's one column, or NULL if it has more or they are no names. */
static GPtrArray *
read_column (ScopeSource *source)
{
  g_autoptr (ScopeTable) table = scope_text_decode (source, NULL)
                                     ? scope_table_read (source, SCOPE_TABLE_OF_NAMES, NULL)
                                     : NULL;
  g_autoptr (GPtrArray) cells = g_ptr_array_new_with_free_func (g_free);
  ScopeTableRegion region;
  guint n_names = 0;

  if (table == NULL || !scope_table_region_find (&region, source, table, NULL) ||
      region.n_columns != 1)
    return NULL;

  if (!region.header_is_sure && *scope_table_region_get_heading (&region, 0) != '\0')
    g_ptr_array_add (cells, g_strdup (scope_table_region_get_heading (&region, 0)));
  for (guint row = 0; row < region.n_rows; row++)
    if (*scope_table_region_get (&region, row, 0) != '\0')
      g_ptr_array_add (cells, g_strdup (scope_table_region_get (&region, row, 0)));

  for (guint i = 0; i < cells->len; i++)
    if (is_name (cells->pdata[i]))
      n_names++;
  return 2 * n_names >= cells->len ? g_steal_pointer (&cells) : NULL;
}

ScopeSheetList *
scope_sheet_list_new (const ScopeSource *source, const ScopeSheet *sheet)
{
  g_autofree char *name = g_strdup_printf (_ ("%s, sheet “%s”"), source->reading->name,
                                           sheet->name);
  g_auto (ScopeSource) own = { .progress = source->progress, .sheet = sheet->name };
  ScopeSheetList *self;
  GPtrArray *cells;

  if (sheet->last_filled_column > sheet->first_filled_column + 1)
    return NULL;

  own.text = g_string_new (sheet->text->str);
  own.options = g_object_ref (source->options);
  own.reading = scope_reading_new (name);
  scope_sheet_warn (sheet, own.reading);
  cells = read_column (&own);
  if (cells == NULL)
    return NULL;

  self = g_new (ScopeSheetList, 1);
  *self = (ScopeSheetList){ sheet, cells, scope_diagnostics_new (NULL) };
  scope_diagnostics_merge (self->diagnostics, own.reading->diagnostics, 0);
  return self;
}

void
scope_sheet_list_free (ScopeSheetList *self)
{
  g_ptr_array_unref (self->cells);
  scope_diagnostics_free (self->diagnostics);
  g_free (self);
}

/* Whether the first cell has one of these characters, and no other cell has. */
static gboolean
stands_out_by (const GPtrArray *cells, const char *characters)
{
  for (guint i = 1; i < cells->len; i++)
    if (strpbrk (cells->pdata[i], characters) != NULL)
      return FALSE;
  return cells->len > 2 && strpbrk (cells->pdata[0], characters) != NULL;
}

/* Sorted lists can all start with one member, so a shared first cell must also be unlike the rest.
 */
static gboolean
share_heading (const GPtrArray *lists)
{
  const GPtrArray *first = ((const ScopeSheetList *) lists->pdata[0])->cells;

  for (guint i = 0; i < lists->len; i++)
    {
      const GPtrArray *cells = ((const ScopeSheetList *) lists->pdata[i])->cells;

      if (cells->len == 0 || !g_str_equal (cells->pdata[0], first->pdata[0]))
        return FALSE;
      if (!stands_out_by (cells, " ") && !stands_out_by (cells, "abcdefghijklmnopqrstuvwxyz"))
        return FALSE;
    }

  return TRUE;
}

static void
remove_headings (ScopeReading *reading, const GPtrArray *lists)
{
  gboolean is_shared = share_heading (lists);
  g_auto (ScopeWarningGroup) headings = { 0 };

  for (guint i = 0; i < lists->len; i++)
    {
      const ScopeSheetList *list = lists->pdata[i];
      const char *first = list->cells->len > 0 ? list->cells->pdata[0] : NULL;

      if (first != NULL &&
          (is_shared || scope_is_list_heading (first) || g_str_equal (first, list->sheet->name)))
        {
          scope_warning_group_add (&headings, 0, "%s (%s)", first, list->sheet->name);
          g_ptr_array_remove_index (list->cells, 0);
        }
    }

  scope_diagnostics_warn_of (reading->diagnostics, &headings,
                             _ ("first cells that were taken for headings"));
}

/* The table starts in its second column, so that no row can be taken for a comment. */
static gboolean
write_columns (const ScopeSource *source,
               const GPtrArray *lists,
               guint n_rows,
               ScopeSheet *table,
               GError **error)
{
  for (guint row = 0; row <= n_rows; row++)
    {
      scope_sheet_move_to_row (table, 0);
      for (guint i = 0; i < lists->len; i++)
        {
          const ScopeSheetList *list = lists->pdata[i];

          scope_sheet_move_to_column (table, i + 2);
          if (row <= list->cells->len)
            scope_sheet_put_text (table,
                                  row == 0 ? list->sheet->name : list->cells->pdata[row - 1]);
        }

      if (!scope_source_check_size (source, table->text->len, error))
        return FALSE;
    }

  return TRUE;
}

gboolean
scope_sheet_lists_join (ScopeSource *source, const GPtrArray *lists, GError **error)
{
  ScopeSheet table = { .text = g_string_truncate (source->text, 0) };
  guint n_rows = 0;

  if (scope_settings_get_int (source->options, "header") == SCOPE_HEADER_AUTO)
    remove_headings (source->reading, lists);

  for (guint i = 0; i < lists->len; i++)
    {
      const ScopeSheetList *list = lists->pdata[i];

      n_rows = MAX (n_rows, list->cells->len);
      source->reading->diagnostics->unsure |= list->sheet->formulas.count > 0;
      scope_diagnostics_merge (source->reading->diagnostics, list->diagnostics, 0);
    }

  return write_columns (source, lists, n_rows, &table, error);
}
