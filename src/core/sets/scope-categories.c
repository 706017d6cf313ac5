#include "core/sets/scope-categories.h"

ScopeCategories *
scope_categories_new (const char *name, guint n_elements)
{
  ScopeCategories *self;

  g_return_val_if_fail (name != NULL, NULL);

  self = g_new (ScopeCategories, 1);
  *self = (ScopeCategories){ g_strdup (name), scope_names_new (), g_new0 (guint8, n_elements + 1) };
  return self;
}

void
scope_categories_free (ScopeCategories *self)
{
  g_free (self->name);
  scope_names_unref (self->values);
  g_free (self->value_of);
  g_free (self);
}

gboolean
scope_categories_set (ScopeCategories *self, guint element, const char *value)
{
  guint number = scope_names_intern (self->values, value) + 1;

  if (number > SCOPE_MOST_CATEGORIES ||
      (self->value_of[element] != 0 && self->value_of[element] != number))
    return FALSE;

  self->value_of[element] = (guint8) number;
  return TRUE;
}

gboolean
scope_sets_have_directions (const ScopeSets *sets)
{
  g_return_val_if_fail (sets != NULL, FALSE);

  for (guint s = 0; s < scope_sets_get_count (sets); s++)
    if (scope_sets_get (sets, s)->directions != NULL)
      return TRUE;
  return FALSE;
}

guint8 *
scope_sets_dup_directions (const ScopeSets *sets, const guint *indices, guint n)
{
  guint8 *directions;

  g_return_val_if_fail (sets != NULL, NULL);

  directions = g_new0 (guint8, scope_names_get_count (scope_sets_get_elements (sets)) + 1);
  for (guint i = 0; i < (indices != NULL ? n : scope_sets_get_count (sets)); i++)
    {
      const ScopeSet *set = scope_sets_get (sets, indices != NULL ? indices[i] : i);

      for (guint m = 0; set->directions != NULL && m < set->members->len; m++)
        directions[g_array_index (set->members, guint, m)] |= g_array_index (set->directions,
                                                                             guint8, m);
    }

  return directions;
}
