#include "core/data/scope-elements.h"

#include <math.h>

static void
clear_column (gpointer data)
{
  ScopeElementColumn *column = data;

  g_free (column->name);
  g_free (column->values);
}

ScopeElements *
scope_elements_new (ScopeNames *names, ScopeIdentity identity)
{
  ScopeElements *self;

  g_return_val_if_fail (names != NULL, NULL);

  self = g_atomic_rc_box_new0 (ScopeElements);
  self->names = scope_names_ref (names);
  self->identity = identity;
  self->categories = g_ptr_array_new_with_free_func ((GDestroyNotify) scope_categories_free);
  self->columns = g_array_new (FALSE, FALSE, sizeof (ScopeElementColumn));
  g_array_set_clear_func (self->columns, clear_column);
  return self;
}

ScopeElements *
scope_elements_ref (ScopeElements *self)
{
  return g_atomic_rc_box_acquire (self);
}

static void
clear_elements (gpointer data)
{
  ScopeElements *self = data;

  scope_names_unref (self->names);
  g_ptr_array_unref (self->categories);
  g_array_unref (self->columns);
}

void
scope_elements_unref (ScopeElements *self)
{
  g_atomic_rc_box_release_full (self, clear_elements);
}

guint
scope_elements_find (const ScopeElements *self, const char *name)
{
  g_return_val_if_fail (self != NULL, SCOPE_NONE);

  return scope_identity_find (self->identity, self->names, name);
}

ScopeCategories *
scope_elements_find_categories (const ScopeElements *self, const char *name)
{
  g_return_val_if_fail (self != NULL && name != NULL, NULL);

  for (guint i = 0; i < self->categories->len; i++)
    if (g_str_equal (((const ScopeCategories *) self->categories->pdata[i])->name, name))
      return self->categories->pdata[i];
  return NULL;
}

ScopeCategories *
scope_elements_ensure_categories (ScopeElements *self, const char *name)
{
  ScopeCategories *categories;

  g_return_val_if_fail (self != NULL && name != NULL, NULL);

  categories = scope_elements_find_categories (self, name);
  if (categories != NULL)
    return categories;

  categories = scope_categories_new (name, scope_names_get_count (self->names));
  g_ptr_array_add (self->categories, categories);
  return categories;
}

double *
scope_elements_find_column (const ScopeElements *self, const char *name)
{
  g_return_val_if_fail (self != NULL && name != NULL, NULL);

  for (guint c = 0; c < self->columns->len; c++)
    if (g_str_equal (g_array_index (self->columns, ScopeElementColumn, c).name, name))
      return g_array_index (self->columns, ScopeElementColumn, c).values;
  return NULL;
}

double *
scope_elements_ensure_column (ScopeElements *self, const char *name)
{
  ScopeElementColumn column;

  g_return_val_if_fail (self != NULL && name != NULL, NULL);

  column.values = scope_elements_find_column (self, name);
  if (column.values != NULL)
    return column.values;

  column.name = g_strdup (name);
  column.values = g_new (double, scope_names_get_count (self->names) + 1);
  for (guint e = 0; e < scope_names_get_count (self->names); e++)
    column.values[e] = NAN;
  g_array_append_val (self->columns, column);
  return column.values;
}
