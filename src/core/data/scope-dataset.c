#include "core/data/scope-dataset.h"

static void
clear_input (gpointer data)
{
  ScopeDatasetInput *input = data;

  g_free (input->name);
  g_free (input->description);
  g_free (input->cut_offs);
  g_clear_error (&input->error);
  g_clear_pointer (&input->keys, g_hash_table_unref);
}

static void
clear_column (gpointer column)
{
  g_free (((ScopeTermColumn *) column)->name);
}

static void
clear_collection (gpointer collection)
{
  g_free (((ScopeCollection *) collection)->name);
}

ScopeDataset *
scope_dataset_new (void)
{
  ScopeDataset *self = g_atomic_rc_box_new0 (ScopeDataset);

  self->diagnostics = scope_diagnostics_new (NULL);
  self->inputs = g_array_new (FALSE, TRUE, sizeof (ScopeDatasetInput));
  g_array_set_clear_func (self->inputs, clear_input);
  self->collections = g_array_new (FALSE, FALSE, sizeof (ScopeCollection));
  g_array_set_clear_func (self->collections, clear_collection);
  self->columns = g_array_new (FALSE, FALSE, sizeof (ScopeTermColumn));
  g_array_set_clear_func (self->columns, clear_column);
  self->model_names = g_ptr_array_new_with_free_func (g_free);
  return self;
}

ScopeDataset *
scope_dataset_ref (ScopeDataset *self)
{
  return g_atomic_rc_box_acquire (self);
}

static void
clear_dataset (gpointer data)
{
  ScopeDataset *self = data;

  g_datalist_clear (&self->cache);
  g_free (self->name);
  g_free (self->description);
  g_free (self->notice);
  scope_diagnostics_free (self->diagnostics);
  g_array_unref (self->inputs);
  g_clear_pointer (&self->sets, scope_sets_unref);
  g_clear_pointer (&self->elements, scope_elements_unref);
  g_clear_pointer (&self->tested, scope_universe_unref);
  g_clear_pointer (&self->universe, scope_universe_unref);
  g_clear_error (&self->universe_error);
  g_free (self->why_no_universe);
  g_array_unref (self->collections);
  g_array_unref (self->columns);
  g_clear_pointer (&self->evaluation, scope_evaluation_unref);
  g_ptr_array_unref (self->model_names);
  if (self->owner != NULL)
    self->release_owner (self->owner);
}

void
scope_dataset_unref (ScopeDataset *self)
{
  g_atomic_rc_box_release_full (self, clear_dataset);
}

void
scope_dataset_add_collection (ScopeDataset *self,
                              const char *name,
                              const ScopeAnnotations *annotations)
{
  ScopeCollection collection;
  guint n_namesakes = 0;
  guint at = 0;

  g_return_if_fail (self != NULL && name != NULL && annotations != NULL);

  collection = (ScopeCollection){ g_strdup (name), annotations };
  while (at < self->collections->len)
    {
      int order = strcmp (scope_dataset_get_collection (self, at)->name, collection.name);

      if (order > 0)
        break;
      if (order == 0)
        {
          n_namesakes++;
          g_free (collection.name);
          collection.name = g_strdup_printf ("%s#%u", name, n_namesakes + 1);
          at = 0;
        }
      else
        {
          at++;
        }
    }

  g_array_insert_val (self->collections, at, collection);
}

gboolean
scope_dataset_is_empty (const ScopeDataset *self)
{
  g_return_val_if_fail (self != NULL, FALSE);

  return self->sets == NULL && self->ontology == NULL;
}

const ScopeDatasetInput *
scope_dataset_find_input (const ScopeDataset *self, guint id)
{
  g_return_val_if_fail (self != NULL, NULL);

  for (guint i = 0; i < self->inputs->len; i++)
    if (g_array_index (self->inputs, ScopeDatasetInput, i).id == id)
      return &g_array_index (self->inputs, ScopeDatasetInput, i);
  return NULL;
}

const ScopeUniverse *
scope_dataset_get_background (const ScopeDataset *self)
{
  g_return_val_if_fail (self != NULL, NULL);

  if (self->universe != NULL && self->universe->names != NULL)
    return self->universe;
  return self->tested != NULL && self->tested->size > 0 ? self->tested : NULL;
}

const GError *
scope_dataset_get_error (const ScopeDataset *self)
{
  g_return_val_if_fail (self != NULL, NULL);

  for (guint i = 0; i < self->inputs->len; i++)
    if (g_array_index (self->inputs, ScopeDatasetInput, i).error != NULL)
      return g_array_index (self->inputs, ScopeDatasetInput, i).error;
  return NULL;
}

const ScopeTermColumn *
scope_dataset_get_importance (const ScopeDataset *self)
{
  g_return_val_if_fail (self != NULL, NULL);

  for (guint c = 0; c < self->columns->len; c++)
    if (g_array_index (self->columns, ScopeTermColumn, c).is_importance)
      return &g_array_index (self->columns, ScopeTermColumn, c);
  return NULL;
}

guint
scope_dataset_count_scores (const ScopeDataset *self)
{
  guint count = 0;

  g_return_val_if_fail (self != NULL, 0);

  for (guint c = 0; c < self->columns->len; c++)
    {
      const ScopeTermColumn *column = &g_array_index (self->columns, ScopeTermColumn, c);

      count += !column->is_importance && !column->is_spare;
    }

  return count;
}
