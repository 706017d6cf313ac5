#include "io/cells/scope-table-region.h"

#include <glib/gi18n.h>

#include "core/util/scope-format.h"
#include "io/cells/scope-heading.h"
#include "io/scope-text.h"

void
scope_table_region_drop_header (ScopeTableRegion *self)
{
  g_return_if_fail (self != NULL);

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

guint
scope_table_region_match_column (const ScopeTableRegion *self, const char *wanted)
{
  guint64 number;

  g_return_val_if_fail (self != NULL && wanted != NULL, SCOPE_NONE);

  if (*wanted == '\0')
    return SCOPE_NONE;

  for (guint column = 0; column < self->n_columns; column++)
    if (g_str_equal (scope_table_region_get_heading (self, column), wanted))
      return column;

  for (guint column = 0; column < self->n_columns; column++)
    if (g_ascii_strcasecmp (scope_table_region_get_heading (self, column), wanted) == 0)
      return column;

  if (g_ascii_string_to_unsigned (wanted, 10, 1, self->n_columns, &number, NULL))
    return number - 1;
  return strchr (wanted, '*') == NULL ? scope_heading_find (self, wanted) : SCOPE_NONE;
}

gboolean
scope_table_region_refuse_column (const ScopeTableRegion *self,
                                  const ScopeDiagnostics *diagnostics,
                                  const char *wanted,
                                  GError **error)
{
  g_autoptr (GPtrArray) names = g_ptr_array_new_with_free_func (g_free);
  g_autofree char *list = NULL;

  g_return_val_if_fail (self != NULL && diagnostics != NULL && wanted != NULL, FALSE);

  for (guint c = 0; c < self->n_columns; c++)
    g_ptr_array_add (names, scope_table_region_dup_name (self, c));
  list = scope_format_list (names, 20);

  return scope_diagnostics_fail (diagnostics, scope_table_get_line (self->table, 0), error,
                                 SCOPE_ERROR_SETTING,
                                 _ ("there is no column “%s”. The columns are %s."), wanted, list);
}

gboolean
scope_table_region_pick_column (const ScopeTableRegion *self,
                                const ScopeSource *source,
                                const char *setting,
                                guint *column,
                                GError **error)
{
  const char *wanted = scope_settings_get_string (source->options, setting);

  *column = SCOPE_NONE;
  if (wanted == NULL || *wanted == '\0')
    return TRUE;

  *column = scope_table_region_match_column (self, wanted);
  return *column != SCOPE_NONE ||
         scope_table_region_refuse_column (self, source->reading->diagnostics, wanted, error);
}
