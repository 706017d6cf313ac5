#include "core/data/scope-selection.h"

#include <string.h>

ScopeSelection *
scope_selection_new (ScopeSelectionKind kind, const char *const *keys)
{
  ScopeSelection *self;

  g_return_val_if_fail (keys != NULL && keys[0] != NULL, NULL);

  self = g_new (ScopeSelection, 1);
  *self = (ScopeSelection){ kind, g_strdupv ((GStrv) keys) };
  return self;
}

ScopeSelection *
scope_selection_copy (const ScopeSelection *self)
{
  ScopeSelection *copy;

  if (self == NULL)
    return NULL;

  copy = scope_selection_new (self->kind, (const char *const *) self->keys);
  copy->members = g_strdupv (self->members);
  return copy;
}

static gboolean
lists_equal (GStrv a, GStrv b)
{
  return a == b || (a != NULL && b != NULL &&
                    g_strv_equal ((const char *const *) a, (const char *const *) b));
}

gboolean
scope_selection_equal (const ScopeSelection *self, const ScopeSelection *other)
{
  if (self == NULL || other == NULL)
    return self == other;
  return self->kind == other->kind && lists_equal (self->keys, other->keys) &&
         lists_equal (self->members, other->members);
}

void
scope_selection_free (ScopeSelection *self)
{
  g_strfreev (self->keys);
  g_strfreev (self->members);
  g_free (self);
}

static const char *
get_key (const ScopeDataset *dataset, ScopeSelectionKind kind, guint index)
{
  if (kind == SCOPE_SELECTION_TERM)
    return scope_ontology_get (dataset->ontology, index)->id;
  if (kind == SCOPE_SELECTION_ELEMENT)
    return scope_names_get (dataset->elements->names, index);
  return scope_sets_get (dataset->sets, index)->key;
}

static guint
find_key (const ScopeDataset *dataset, ScopeSelectionKind kind, const char *key)
{
  guint found = SCOPE_NONE;
  guint count;

  if (kind == SCOPE_SELECTION_TERM)
    return dataset->ontology != NULL ? scope_ontology_find (dataset->ontology, key) : SCOPE_NONE;
  if (dataset->sets == NULL)
    return SCOPE_NONE;

  count = scope_sets_get_count (dataset->sets);
  if (kind == SCOPE_SELECTION_ELEMENT)
    {
      count = scope_names_get_count (dataset->elements->names);
      found = scope_names_find (dataset->elements->names, key);
    }

  /* An element whose name may repeat cannot be looked up, only searched for. */
  for (guint i = 0; found == SCOPE_NONE && i < count; i++)
    if (g_str_equal (get_key (dataset, kind, i), key))
      found = i;
  return found;
}

ScopeResolvedSelection *
scope_selection_resolve (const ScopeSelection *self, const ScopeDataset *dataset)
{
  guint n_keys;
  g_autofree guint *indices = NULL;

  g_return_val_if_fail (self != NULL && dataset != NULL, NULL);

  n_keys = g_strv_length (self->keys);
  indices = g_new (guint, n_keys);
  for (guint i = 0; i < n_keys; i++)
    {
      indices[i] = find_key (dataset, self->kind, self->keys[i]);
      if (indices[i] == SCOPE_NONE)
        return NULL;
    }

  return scope_resolved_selection_new (self->kind, indices, n_keys);
}

ScopeSelection *
scope_selection_new_from_resolved (const ScopeResolvedSelection *resolved,
                                   const ScopeDataset *dataset)
{
  g_autofree const char **keys = NULL;

  g_return_val_if_fail (resolved != NULL && dataset != NULL, NULL);

  keys = g_new0 (const char *, resolved->n_indices + 1);
  for (guint i = 0; i < resolved->n_indices; i++)
    keys[i] = get_key (dataset, resolved->kind, resolved->indices[i]);
  return scope_selection_new (resolved->kind, keys);
}

ScopeResolvedSelection *
scope_resolved_selection_new (ScopeSelectionKind kind, const guint *indices, guint n_indices)
{
  ScopeResolvedSelection *self = g_malloc (sizeof *self + n_indices * sizeof *indices);

  self->kind = kind;
  self->n_indices = n_indices;
  memcpy (self->indices, indices, n_indices * sizeof *indices);
  return self;
}

ScopeResolvedSelection *
scope_resolved_selection_new_for_sets (ScopeSelectionKind kind,
                                       const ScopeSets *shown,
                                       const guint *indices,
                                       guint n_indices)
{
  ScopeResolvedSelection *self = scope_resolved_selection_new (kind, indices, n_indices);

  for (guint i = 0; i < n_indices; i++)
    self->indices[i] = scope_sets_get (shown, indices[i])->origin;
  return self;
}

static gboolean
holds (const guint *items, guint n, guint item)
{
  for (guint i = 0; i < n; i++)
    if (items[i] == item)
      return TRUE;
  return FALSE;
}

GArray *
scope_resolved_selection_find_sets (const ScopeResolvedSelection *self, const ScopeSets *shown)
{
  GArray *found;

  g_return_val_if_fail (self != NULL && shown != NULL, NULL);

  found = g_array_new (FALSE, FALSE, sizeof (guint));
  for (guint s = 0; self->kind != SCOPE_SELECTION_TERM && s < scope_sets_get_count (shown); s++)
    {
      const ScopeSet *set = scope_sets_get (shown, s);

      if (self->kind == SCOPE_SELECTION_ELEMENT
              ? holds ((gpointer) set->members->data, set->members->len, self->indices[0])
              : holds (self->indices, self->n_indices, set->origin))
        g_array_append_val (found, s);
    }

  return found;
}
