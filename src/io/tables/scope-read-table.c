#include "io/tables/scope-read-table.h"

#include <glib/gi18n.h>

#include "io/cells/scope-element-count.h"
#include "io/tables/scope-table-guess.h"

static const struct
{
  const char *word;
  const char *layout;
} shapes[] = {
  [SCOPE_FORMAT_COLUMNS] = { "columns", N_ ("one a column") },
  [SCOPE_FORMAT_LONG] = { "long", N_ ("from a long table") },
  [SCOPE_FORMAT_MATRIX] = { "matrix", N_ ("from a matrix") },
  [SCOPE_FORMAT_LIST] = { "list", N_ ("from a plain list") },
};

ScopeScore
scope_probe_table (const ScopeSource *source)
{
  return SCOPE_SCORE_LAST_RESORT;
}

gboolean
scope_read_table (ScopeSource *source, GError **error)
{
  ScopeReading *reading = source->reading;
  g_autoptr (ScopeTable) table = scope_table_read (source, SCOPE_TABLE_OF_NAMES, error);
  ScopeTableRegion region;
  ScopeColumnRoles *roles;

  if (table == NULL || !scope_table_region_find (&region, source, table, error))
    return FALSE;

  roles = scope_table_guess_roles (&region, source, error);
  if (roles == NULL)
    return FALSE;

  scope_kept_table_take (source, g_steal_pointer (&table), &region)->roles = roles;
  reading->read_as = shapes[roles->shape].word;
  reading->layout = shapes[roles->shape].layout;
  if (!scope_import_options_are_plain (source->options) && roles->shape == SCOPE_FORMAT_MATRIX)
    reading->samples = scope_column_roles_list_samples (roles, &region);

  /* Conditions are about other columns than the names, and about whole rows. */
  reading->filters.takes_conditions = region.n_columns > 1 && roles->shape != SCOPE_FORMAT_COLUMNS;
  return scope_element_count_check (&region, roles->columns[SCOPE_COLUMN_ELEMENTS], source, error);
}
