#include "figure/scope-rows.h"

#include "core/util/scope-util.h"

void
scope_datum_clear (ScopeDatum *self)
{
  g_clear_pointer (&self->own_text, g_free);
  g_clear_pointer (&self->names, g_ptr_array_unref);
}

void
scope_details_add_names (const ScopeDetails *self, const char *before, const GPtrArray *names)
{
  ScopeDatum cells[] = { scope_datum_text (before), scope_datum_text (NULL) };

  for (guint i = 0; i < MAX (names->len, 1); i++)
    {
      cells[1].text = i < names->len ? names->pdata[i] : NULL;
      self->add_line (before != NULL ? &cells[0] : &cells[1], self->data);
    }
}

ScopeRows *
scope_rows_new (ScopeRowsUse use, gboolean with_members, gpointer owner)
{
  ScopeRows *self;

  g_return_val_if_fail (G_IS_OBJECT (owner), NULL);

  self = g_atomic_rc_box_new0 (ScopeRows);
  self->use = use;
  self->with_members = with_members;
  self->columns = g_array_new (FALSE, FALSE, sizeof (ScopeColumn));
  self->detail_columns = g_array_new (FALSE, FALSE, sizeof (ScopeColumn));
  self->owner = g_object_ref (owner);
  self->strings = g_string_chunk_new (256);
  return self;
}

ScopeRows *
scope_rows_ref (ScopeRows *self)
{
  return g_atomic_rc_box_acquire (self);
}

static void
clear_rows (gpointer data)
{
  ScopeRows *self = data;

  g_array_unref (self->columns);
  g_array_unref (self->detail_columns);
  g_object_unref (self->owner);
  g_string_chunk_free (self->strings);
}

void
scope_rows_unref (ScopeRows *self)
{
  g_atomic_rc_box_release_full (self, clear_rows);
}

static const char *
copy_string (ScopeRows *self, const char *string)
{
  return string != NULL ? g_string_chunk_insert (self->strings, string) : NULL;
}

static void
add_column (ScopeRows *self, GArray *columns, ScopeColumn column)
{
  const char *name = self->use == SCOPE_ROWS_SCREEN ? column.title : column.key;

  if (name == NULL || (column.only != 0 && (column.only & self->use) == 0))
    return;

  column.key = copy_string (self, column.key);
  column.title = copy_string (self, column.title);
  column.separator = copy_string (self, column.separator != NULL ? column.separator : ", ");
  if (column.format == NULL)
    column.format = column.type == SCOPE_DATUM_P_VALUE ? scope_format_log_p : scope_format_size;
  g_array_append_val (columns, column);
}

void
scope_rows_add_columns (ScopeRows *self,
                        const ScopeColumn *columns,
                        guint n_columns,
                        ScopeDatumFunc get,
                        gpointer data)
{
  g_return_if_fail (self != NULL && columns != NULL && get != NULL);

  for (guint i = 0; i < n_columns; i++)
    {
      ScopeColumn column = columns[i];

      column.get = get;
      column.data = data;
      add_column (self, self->columns, column);
    }
}

void
scope_rows_set_details (ScopeRows *self,
                        const ScopeColumn *columns,
                        guint n_columns,
                        ScopeDetailsFunc list,
                        gpointer data)
{
  g_return_if_fail (self != NULL && columns != NULL && list != NULL);
  g_return_if_fail (self->list_details == NULL);

  if (self->use != SCOPE_ROWS_SHEET)
    return;

  for (guint i = 0; i < n_columns; i++)
    add_column (self, self->detail_columns, columns[i]);
  self->list_details = list;
  self->details_data = data;
}

void
scope_rows_set_members (ScopeRows *self, ScopeDetailsFunc list, gpointer data)
{
  g_return_if_fail (self != NULL);

  if (self->with_members)
    scope_rows_set_details (self, &(ScopeColumn){ .key = "member", .type = SCOPE_DATUM_TEXT }, 1,
                            list, data);
}

const ScopeColumn *
scope_rows_get_column (const ScopeRows *self, guint index)
{
  g_return_val_if_fail (self != NULL && index < self->columns->len, NULL);

  return &g_array_index (self->columns, ScopeColumn, index);
}

const ScopeColumn *
scope_rows_find_column (const ScopeRows *self, const char *key)
{
  g_return_val_if_fail (self != NULL && key != NULL, NULL);

  for (guint i = 0; i < self->columns->len; i++)
    if (g_strcmp0 (scope_rows_get_column (self, i)->key, key) == 0)
      return scope_rows_get_column (self, i);
  return NULL;
}

ScopeDatum
scope_rows_get (const ScopeRows *self, guint row, const ScopeColumn *column)
{
  g_return_val_if_fail (row < self->n_rows && column != NULL, SCOPE_DATUM_ABSENT);

  return column->get (column->data, row, column->field);
}

double
scope_rows_get_number (const ScopeRows *self, guint row, const ScopeColumn *column)
{
  g_auto (ScopeDatum) datum = scope_rows_get (self, row, column);

  return datum.number;
}

char *
scope_rows_dup_text (const ScopeRows *self, guint row, const ScopeColumn *column)
{
  g_auto (ScopeDatum) datum = scope_rows_get (self, row, column);

  if (datum.names != NULL)
    return scope_format_join (datum.names, column->separator);
  if (!scope_column_is_numeric (column))
    return g_strdup (datum.text != NULL ? datum.text : "");
  return g_strdup (isnan (datum.number) ? "–" : column->format (datum.number).text);
}

int
scope_rows_compare (const ScopeRows *self, guint a, guint b, const ScopeColumn *column)
{
  g_autofree char *first = NULL;
  g_autofree char *second = NULL;

  if (scope_column_is_numeric (column))
    {
      double x = fmax (scope_rows_get_number (self, a, column), -INFINITY);
      double y = fmax (scope_rows_get_number (self, b, column), -INFINITY);

      return SCOPE_COMPARE (x, y);
    }

  first = scope_rows_dup_text (self, a, column);
  second = scope_rows_dup_text (self, b, column);
  return SCOPE_COMPARE (g_utf8_collate (first, second), 0);
}

void
scope_rows_list_details (const ScopeRows *self, guint row, const ScopeDetails *details)
{
  g_return_if_fail (row < self->n_rows && details != NULL);

  if (self->list_details != NULL)
    self->list_details (self->details_data, row, details);
  else
    details->add_line (NULL, details->data);
}
