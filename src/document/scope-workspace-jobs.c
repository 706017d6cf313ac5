/* Makes the dataset follow the document. Each input that is yet to be read gets a job of its own,
 * which goes on whatever else is edited. When none is left, one more job assembles the dataset. */

#include "document/scope-workspace-private.h"

#include <glib/gi18n.h>

#include "assembly/scope-assemble.h"
#include "assembly/scope-input-roles.h"

/* While some inputs are still being read, those that have arrived are told of this often. */
#define ARRIVAL_DELAY_MS 200

/* The owner of one job that reads. */
typedef struct
{
  ScopeWorkspace *workspace;
  gpointer request;
  ScopeJob *job;
  ScopeProgress *progress; /* the job's */
} Read;

typedef struct
{
  ScopeDocument *document;
  ScopeJoin *join; /* the workspace's last, or NULL */
} AssemblyTask;

typedef struct
{
  ScopeJoin *join;
  ScopeDataset *dataset;
} AssemblyResult;

static void update (ScopeWorkspace *self);

static void
cancel_reads (ScopeWorkspace *self)
{
  for (guint i = 0; i < self->reads->len; i++)
    g_cancellable_cancel (G_CANCELLABLE (((Read *) self->reads->pdata[i])->progress));
}

static void
end_batch (ScopeWorkspace *self)
{
  if (self->batch == NULL)
    return;

  g_signal_handlers_disconnect_by_func (self->batch, cancel_reads, self);
  g_cancellable_cancel (G_CANCELLABLE (self->batch));
  g_clear_object (&self->batch);
}

/* Several reads get one progress, which counts them and cancels them all. */
static void
begin_batch (ScopeWorkspace *self)
{
  end_batch (self);
  self->batch = scope_progress_new ();
  self->batch_size = self->reads->len;
  scope_progress_begin (self->batch, _ ("Reading the files"));
  g_signal_connect_swapped (self->batch, "cancelled", G_CALLBACK (cancel_reads), self);
  g_signal_emit_by_name (self, "job-started", self->batch);
}

static void
end_read (Read *read)
{
  ScopeWorkspace *self = read->workspace;

  g_ptr_array_remove (self->reads, read);
  scope_job_cancel (&read->job);
  g_atomic_rc_box_release (read->request);
  g_free (read);

  /* The last read's own progress says more than a count does. */
  if (self->reads->len > 1)
    scope_progress_update (self->batch, 1 - (double) self->reads->len / self->batch_size, NULL);
  else
    end_batch (self);
}

static gpointer
read_input (gpointer input, ScopeProgress *progress, GError **error)
{
  return scope_input_read (input, TRUE, progress);
}

static void
on_read (gpointer owner, gpointer attempt, const GError *error)
{
  Read *read = owner;
  g_autoptr (ScopeWorkspace) self = g_object_ref (read->workspace);

  scope_document_deliver (self->document, read->request, attempt);
  scope_history_deliver (self->history, read->request, attempt);
  if (self->saved != NULL)
    scope_document_deliver (self->saved, read->request, attempt);

  /* An update goes over all inputs, which is too slow to do for each of a thousand. */
  end_read (read);
  if (self->reads->len > 0)
    {
      scope_workspace_queue_update (self, ARRIVAL_DELAY_MS);
      return;
    }

  update (self);
  scope_workspace_announce (self);
}

static void
start_read (ScopeWorkspace *self, const ScopeInput *input)
{
  static const ScopeJobType reading = { read_input, on_read, (GDestroyNotify) scope_input_free,
                                        (GDestroyNotify) scope_reading_unref };
  Read *read = g_new (Read, 1);

  *read = (Read){ self, g_atomic_rc_box_acquire (input->request) };
  g_ptr_array_add (self->reads, read);
  read->progress = scope_job_start (&read->job, &reading, read, scope_input_copy (input));
  g_signal_emit_by_name (self, "job-started", read->progress);
}

static void
update_reads (ScopeWorkspace *self)
{
  const GPtrArray *inputs = self->document->inputs;
  g_autoptr (GHashTable) unserved = g_hash_table_new (NULL, NULL);

  for (guint i = 0; i < inputs->len; i++)
    if (((const ScopeInput *) inputs->pdata[i])->attempt == NULL)
      g_hash_table_add (unserved, ((const ScopeInput *) inputs->pdata[i])->request);

  for (guint i = self->reads->len; i-- > 0;)
    if (!g_hash_table_remove (unserved, ((const Read *) self->reads->pdata[i])->request))
      end_read (self->reads->pdata[i]);

  for (guint i = 0; i < inputs->len; i++)
    if (g_hash_table_contains (unserved, ((const ScopeInput *) inputs->pdata[i])->request))
      start_read (self, inputs->pdata[i]);

  if (g_hash_table_size (unserved) > 0 && self->reads->len > 1)
    begin_batch (self);
}

static void
task_free (gpointer data)
{
  AssemblyTask *task = data;

  scope_document_free (task->document);
  g_clear_pointer (&task->join, scope_join_unref);
  g_free (task);
}

static void
result_free (gpointer data)
{
  AssemblyResult *result = data;

  scope_join_unref (result->join);
  scope_dataset_unref (result->dataset);
  g_free (result);
}

static gpointer
assemble (gpointer data, ScopeProgress *progress, GError **error)
{
  const AssemblyTask *task = data;
  const GPtrArray *inputs = task->document->inputs;
  AssemblyResult result;

  if (task->join != NULL && scope_join_is_of (task->join, inputs))
    result.join = scope_join_ref (task->join);
  else
    result.join = scope_join_new (inputs, progress, error);
  if (result.join == NULL)
    return NULL;

  result.dataset = scope_assemble (result.join, inputs, task->document->edits);
  return g_memdup2 (&result, sizeof result);
}

static void
learn_keys (ScopeWorkspace *self)
{
  scope_document_learn_keys (self->document, self->dataset);
}

static void
take_result (ScopeWorkspace *self, const AssemblyResult *result)
{
  g_clear_pointer (&self->dataset, scope_dataset_unref);
  self->dataset = scope_dataset_ref (result->dataset);
  scope_workspace_amend (self, learn_keys);
  self->assembled = scope_document_copy (self->document);
  g_signal_emit_by_name (self, "dataset-changed");
}

static void
on_assembled (gpointer owner, gpointer data, const GError *error)
{
  g_autoptr (ScopeWorkspace) self = g_object_ref (owner);
  g_autoptr (ScopeDocument) assembled = g_steal_pointer (&self->assembled);
  const AssemblyResult *result = data;
  gboolean is_current;

  if (result != NULL)
    {
      g_clear_pointer (&self->join, scope_join_unref);
      self->join = scope_join_ref (result->join);
    }

  /* Without a result the user has cancelled. The figure must not stay that of another state, so the
   * edit is taken back, and can be redone. */
  is_current = scope_document_has_same_data (assembled, self->document);
  if (is_current && result != NULL)
    take_result (self, result);
  else if (is_current && self->dataset != NULL && scope_workspace_can_undo (self))
    scope_workspace_undo (self);
  else if (!is_current || self->dataset != NULL)
    scope_workspace_queue_update (self, 0);

  scope_workspace_announce (self);
}

static void
update_assembly (ScopeWorkspace *self)
{
  static const ScopeJobType assembling = { assemble, on_assembled, task_free, result_free };
  AssemblyTask *task;

  if (self->assembled != NULL && scope_document_has_same_data (self->assembled, self->document))
    return;

  g_clear_pointer (&self->assembled, scope_document_free);
  self->assembled = scope_document_copy (self->document);

  task = g_new (AssemblyTask, 1);
  *task = (AssemblyTask){ scope_document_copy (self->document),
                          self->join != NULL ? scope_join_ref (self->join) : NULL };
  g_signal_emit_by_name (self, "job-started",
                         scope_job_start (&self->assembly, &assembling, self, task));
}

static void
settle_roles (ScopeWorkspace *self)
{
  scope_input_list_settle_roles (self->document->inputs);
}

static void
update (ScopeWorkspace *self)
{
  g_clear_handle_id (&self->update_source, g_source_remove);
  if (!scope_input_list_is_pending (self->document->inputs))
    scope_workspace_amend (self, settle_roles);

  update_reads (self);
  if (self->reads->len == 0)
    update_assembly (self);
}

static gboolean
on_update_due (gpointer data)
{
  ScopeWorkspace *self = data;

  self->update_source = 0;
  update (self);
  scope_workspace_announce (self);
  return G_SOURCE_REMOVE;
}

void
scope_workspace_queue_update (ScopeWorkspace *self, guint delay_ms)
{
  if (delay_ms == 0)
    g_clear_handle_id (&self->update_source, g_source_remove);
  if (self->update_source == 0)
    self->update_source = g_timeout_add (delay_ms, on_update_due, self);
}

void
scope_workspace_start (ScopeWorkspace *self)
{
  g_return_if_fail (SCOPE_IS_WORKSPACE (self));

  update (self);
}

void
scope_workspace_stop_jobs (ScopeWorkspace *self)
{
  g_clear_handle_id (&self->update_source, g_source_remove);
  scope_job_cancel (&self->assembly);
  while (self->reads->len > 0)
    end_read (self->reads->pdata[0]);
}

ScopeDataset *
scope_workspace_get_dataset (ScopeWorkspace *self)
{
  g_return_val_if_fail (SCOPE_IS_WORKSPACE (self), NULL);

  return self->dataset;
}

gboolean
scope_workspace_is_busy (ScopeWorkspace *self)
{
  g_return_val_if_fail (SCOPE_IS_WORKSPACE (self), FALSE);

  return self->update_source != 0 || self->reads->len > 0 || self->assembly != NULL;
}
