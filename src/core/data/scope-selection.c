#include "core/data/scope-selection.h"

#include <string.h>

ScopeSelection *
scope_selection_new (ScopeSelectionKind kind, const guint *indices, guint n_indices)
{
  ScopeSelection *self = g_malloc (sizeof *self + n_indices * sizeof *indices);

  self->kind = kind;
  self->n_indices = n_indices;
  memcpy (self->indices, indices, n_indices * sizeof *indices);
  return self;
}

ScopeSelection *
scope_selection_copy (const ScopeSelection *self)
{
  return self != NULL ? scope_selection_new (self->kind, self->indices, self->n_indices) : NULL;
}

ScopeSelection *
scope_selection_new_for_sets (ScopeSelectionKind kind,
                              const ScopeSets *shown,
                              const guint *indices,
                              guint n_indices)
{
  ScopeSelection *self = scope_selection_new (kind, indices, n_indices);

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
scope_selection_find_sets (const ScopeSelection *self, const ScopeSets *shown)
{
  GArray *found = g_array_new (FALSE, FALSE, sizeof (guint));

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

ScopeMask
scope_selection_find_mask (const ScopeSelection *self, const ScopeSets *shown)
{
  g_autoptr (GArray) sets = scope_selection_find_sets (self, shown);

  return scope_intersection_get_mask (
      &(ScopeIntersection){ .sets = (gpointer) sets->data, .degree = sets->len });
}
