#include "io/scope-table.h"

ScopeTable *
scope_table_new (const GString *text)
{
  ScopeTable *self = g_new0 (ScopeTable, 1);

  self->text = text;
  self->cells = g_array_new (FALSE, FALSE, sizeof (guint32));
  self->rows = g_array_set_size (g_array_new (FALSE, TRUE, sizeof (ScopeTableRow)), 1);
  return self;
}

void
scope_table_free (ScopeTable *self)
{
  g_array_unref (self->cells);
  g_array_unref (self->rows);
  g_free (self);
}

void
scope_table_add_cell (ScopeTable *self, gsize offset)
{
  guint32 cell = offset;

  g_array_append_val (self->cells, cell);
}

void
scope_table_end_row (ScopeTable *self, guint line)
{
  ScopeTableRow *row = &g_array_index (self->rows, ScopeTableRow, self->n_rows);
  ScopeTableRow next = { .first_cell = self->cells->len };

  while (next.first_cell > row->first_cell &&
         self->text->str[g_array_index (self->cells, guint32, next.first_cell - 1)] == '\0')
    next.first_cell--;

  if (next.first_cell < self->cells->len)
    g_array_set_size (self->cells, next.first_cell);
  if (next.first_cell == row->first_cell)
    return;

  row->line = line;
  g_array_append_val (self->rows, next);
  self->n_rows++;
}
