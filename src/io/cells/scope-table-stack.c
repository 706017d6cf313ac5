#include "io/cells/scope-table-stack.h"

/* It is not translated, as conditions in documents may refer to it. */
#define PART_HEADING "part"

struct _ScopeTableStack
{
  GString *text;
  ScopeTable *table;
  guint n_headings;
};

static void
add_cell (ScopeTableStack *self, const char *cell)
{
  guint32 offset = g_string_append_c (self->text, '\0')->len;

  g_string_append (self->text, cell);
  g_array_append_val (self->table->cells, offset);
}

static void
begin_row (ScopeTableStack *self, guint line)
{
  ScopeTableRow row = { self->table->cells->len, self->n_headings + 1, line };

  g_array_append_val (self->table->rows, row);
}

ScopeTableStack *
scope_table_stack_new (const GPtrArray *headings)
{
  ScopeTableStack *self = g_new (ScopeTableStack, 1);

  *self = (ScopeTableStack){ g_string_new (NULL), g_new0 (ScopeTable, 1), headings->len };
  self->table->cells = g_array_new (FALSE, FALSE, sizeof (guint32));
  self->table->rows = g_array_new (FALSE, FALSE, sizeof (ScopeTableRow));

  begin_row (self, 1);
  for (guint c = 0; c < headings->len; c++)
    add_cell (self, headings->pdata[c]);
  add_cell (self, PART_HEADING);
  return self;
}

void
scope_table_stack_free (ScopeTableStack *self)
{
  if (self->text != NULL)
    g_string_free (self->text, TRUE);
  g_clear_pointer (&self->table, scope_table_free);
  g_free (self);
}

gboolean
scope_table_stack_add (ScopeTableStack *self,
                       const ScopeSource *source,
                       const ScopeTableRegion *part,
                       const guint *columns,
                       const char *name,
                       guint subdivision,
                       GError **error)
{
  guint64 n_cells = (guint64) part->n_rows * (self->n_headings + 1);

  if (!scope_table_check_cell_count (source, self->table->cells->len + n_cells, 0, error))
    return FALSE;

  for (guint row = 0; row < part->n_rows; row++)
    {
      begin_row (self, scope_table_region_get_line (part, row));
      for (guint c = 0; c < self->n_headings; c++)
        add_cell (self, scope_table_region_get (part, row, columns[c]));

      add_cell (self, name);
      if (subdivision != SCOPE_NONE)
        g_string_append_printf (self->text, ": %s",
                                scope_table_region_get (part, row, subdivision));
      if (!scope_source_check_size (source, self->text->len, error))
        return FALSE;
    }

  return scope_progress_check (source->progress, error);
}

ScopeTable *
scope_table_stack_finish (ScopeTableStack *self, ScopeSource *source, ScopeTableRegion *region)
{
  *region = (ScopeTableRegion){
    .table = self->table,
    .first_row = 1,
    .n_rows = self->table->rows->len - 1,
    .n_columns = self->n_headings + 1,
    .header_is_sure = TRUE,
    .is_stacked = TRUE,
  };

  SCOPE_SWAP (GString *, source->text, self->text);
  self->table->text = source->text->str;
  scope_table_region_list_headings (region, source->reading);
  return g_steal_pointer (&self->table);
}
