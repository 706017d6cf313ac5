#include "io/table/scope-kept-table.h"

static void
free_table (ScopeKeptTable *self)
{
  scope_table_free (self->table);
  g_string_free (self->text, TRUE);
  g_free (self);
}

gboolean
scope_keep_table (ScopeSource *source, ScopeTableKind kind, GError **error)
{
  g_autoptr (ScopeTable) table = scope_table_read (source, kind, error);
  ScopeTableRegion region;
  ScopeKeptTable *kept;

  if (table == NULL || !scope_table_region_find (&region, source, table, error))
    return FALSE;

  kept = g_new (ScopeKeptTable, 1);
  kept->text = g_steal_pointer (&source->text);
  kept->table = g_steal_pointer (&table);
  kept->region = region;
  source->reading->table = kept;
  source->reading->free_table = free_table;
  return TRUE;
}
