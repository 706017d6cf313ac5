#include "assembly/scope-input-list.h"

#include "assembly/scope-input-roles.h"
#include "core/platform/scope-file.h"
#include "core/util/scope-parallel.h"

GPtrArray *
scope_input_list_new (void)
{
  return g_ptr_array_new_with_free_func ((GDestroyNotify) scope_input_free);
}

GPtrArray *
scope_input_list_copy (const GPtrArray *self)
{
  GPtrArray *copy;

  g_return_val_if_fail (self != NULL, NULL);

  copy = scope_input_list_new ();
  for (guint i = 0; i < self->len; i++)
    g_ptr_array_add (copy, scope_input_copy (self->pdata[i]));
  return copy;
}

void
scope_input_list_take (GPtrArray *self, ScopeInput *input)
{
  g_return_if_fail (self != NULL && input != NULL);

  input->id = 1;
  for (guint i = 0; i < self->len; i++)
    input->id = MAX (input->id, ((const ScopeInput *) self->pdata[i])->id + 1);
  g_ptr_array_add (self, input);
}

ScopeInput *
scope_input_list_find (const GPtrArray *self, guint id)
{
  g_return_val_if_fail (self != NULL, NULL);

  for (guint i = 0; i < self->len; i++)
    if (((const ScopeInput *) self->pdata[i])->id == id)
      return self->pdata[i];
  return NULL;
}

GHashTable *
scope_input_list_dup_file_ids (const GPtrArray *self)
{
  GHashTable *ids;

  g_return_val_if_fail (self != NULL, NULL);

  ids = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  for (guint i = 0; i < self->len; i++)
    {
      const ScopeInput *input = self->pdata[i];
      g_autoptr (GFile) file = input->uri != NULL ? g_file_new_for_uri (input->uri) : NULL;

      if (file != NULL)
        g_hash_table_add (ids, scope_file_dup_id (file));
    }

  return ids;
}

const ScopeReading *
scope_input_list_get_ontology (const GPtrArray *self)
{
  g_return_val_if_fail (self != NULL, NULL);

  for (guint i = 0; i < self->len; i++)
    {
      const ScopeInput *input = self->pdata[i];

      if (input->reading != NULL && input->reading->payload.kind == SCOPE_PAYLOAD_ONTOLOGY)
        return input->reading;
    }

  return NULL;
}

int
scope_input_list_get_shared_option (const GPtrArray *self, const char *option)
{
  int value = 0;

  g_return_val_if_fail (self != NULL && option != NULL, 0);

  for (guint i = 0; i < self->len; i++)
    value = MAX (value,
                 scope_settings_get_int (((const ScopeInput *) self->pdata[i])->options, option));
  return value;
}

gboolean
scope_input_list_is_pending (const GPtrArray *self)
{
  g_return_val_if_fail (self != NULL, FALSE);

  for (guint i = 0; i < self->len; i++)
    if (((const ScopeInput *) self->pdata[i])->attempt == NULL)
      return TRUE;
  return FALSE;
}

gboolean
scope_input_list_has_role (const GPtrArray *self, ScopeRole role)
{
  for (guint i = 0; i < self->len; i++)
    if (scope_input_get_role (self->pdata[i]) == role)
      return TRUE;
  return FALSE;
}

typedef struct
{
  GPtrArray *inputs;
  ScopeProgress *progress;
} Batch;

static void
read_if_pending (guint index, gpointer data)
{
  const Batch *batch = data;
  ScopeInput *input = batch->inputs->pdata[index];
  g_autoptr (ScopeReading) attempt = NULL;

  if (input->attempt != NULL)
    return;

  attempt = scope_input_read (input, input->saved_checksum != NULL, batch->progress);
  scope_input_set_attempt (input, attempt);
}

void
scope_input_list_read (GPtrArray *self, ScopeProgress *progress)
{
  g_return_if_fail (self != NULL);

  do
    {
      scope_parallel_for (self->len, read_if_pending, &(Batch){ self, progress });
      scope_input_list_settle_roles (self);
    }
  while (scope_input_list_is_pending (self));
}
