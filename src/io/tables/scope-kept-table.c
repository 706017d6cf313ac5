#include "io/tables/scope-kept-table.h"

#include "io/tables/scope-column-roles.h"

static void
free_table (ScopeKeptTable *self)
{
  g_clear_pointer (&self->roles, scope_column_roles_free);
  scope_table_free (self->table);
  g_string_free (self->text, TRUE);
  g_free (self);
}

ScopeKeptTable *
scope_kept_table_take (ScopeSource *source, ScopeTable *table, const ScopeTableRegion *region)
{
  ScopeKeptTable *self;

  g_return_val_if_fail (source != NULL && table != NULL && region != NULL, NULL);
  g_return_val_if_fail (source->reading->payload.kind == SCOPE_PAYLOAD_NONE, NULL);

  self = g_new0 (ScopeKeptTable, 1);
  self->text = g_steal_pointer (&source->text);
  self->table = table;
  self->region = *region;
  source->reading->payload.kind = SCOPE_PAYLOAD_TABLE;
  source->reading->table = self;
  source->reading->free_table = free_table;
  return self;
}

gboolean
scope_keep_table (ScopeSource *source, ScopeTableKind kind, GError **error)
{
  g_autoptr (ScopeTable) table = scope_table_read (source, kind, error);
  ScopeTableRegion region;

  if (table == NULL || !scope_table_region_find (&region, source, table, error))
    return FALSE;

  scope_kept_table_take (source, g_steal_pointer (&table), &region);
  return TRUE;
}
