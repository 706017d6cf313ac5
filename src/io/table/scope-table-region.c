#include "io/table/scope-table-region.h"

#include <glib/gi18n.h>

#include "core/util/scope-format.h"
#include "io/scope-text.h"

void
scope_table_region_drop_header (ScopeTableRegion *self)
{
  if (self->header_is_sure || self->header_row == SCOPE_NONE)
    return;

  self->n_rows += self->first_row - self->header_row;
  self->first_row = self->header_row;
  self->header_row = SCOPE_NONE;
}

const char *
scope_table_region_get_heading (const ScopeTableRegion *self, guint column)
{
  return self->header_row == SCOPE_NONE
             ? ""
             : scope_table_get (self->table, self->header_row,
                                self->first_column + column - self->header_shift);
}

char *
scope_table_region_dup_name (const ScopeTableRegion *self, guint column)
{
  const char *heading = scope_table_region_get_heading (self, column);

  /* Not translated, as documents and scripts refer to it. */
  return *heading != '\0' ? g_strdup (heading) : g_strdup_printf ("Column %u", column + 1);
}

guint
scope_table_region_find_column (const ScopeTableRegion *self, const char *words)
{
  for (guint column = 0; column < self->n_columns; column++)
    if (scope_text_is_one_of (scope_table_region_get_heading (self, column), words))
      return column;
  return SCOPE_NONE;
}

static guint
match_column (const ScopeTableRegion *self, const char *wanted)
{
  guint64 number;

  for (guint column = 0; column < self->n_columns; column++)
    if (g_str_equal (scope_table_region_get_heading (self, column), wanted))
      return column;

  for (guint column = 0; column < self->n_columns; column++)
    if (g_ascii_strcasecmp (scope_table_region_get_heading (self, column), wanted) == 0)
      return column;

  return g_ascii_string_to_unsigned (wanted, 10, 1, self->n_columns, &number, NULL) ? number - 1
                                                                                    : SCOPE_NONE;
}

gboolean
scope_table_region_pick_column (const ScopeTableRegion *self,
                                const ScopeSource *source,
                                const char *setting,
                                guint *column,
                                GError **error)
{
  const char *wanted = scope_settings_get_string (source->options, setting);
  g_autoptr (GPtrArray) names = NULL;
  g_autofree char *list = NULL;

  *column = SCOPE_NONE;
  if (wanted == NULL || *wanted == '\0')
    return TRUE;

  *column = match_column (self, wanted);
  if (*column != SCOPE_NONE)
    return TRUE;

  names = g_ptr_array_new_with_free_func (g_free);
  for (guint c = 0; c < self->n_columns; c++)
    g_ptr_array_add (names, scope_table_region_dup_name (self, c));
  list = scope_format_list (names, 20);

  return scope_reading_fail (source->reading, scope_table_get_line (self->table, 0), error,
                             SCOPE_ERROR_SETTING,
                             _ ("there is no column “%s”. The columns are %s."), wanted, list);
}
