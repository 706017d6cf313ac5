#include "document/scope-job.h"

struct _ScopeJob
{
  const ScopeJobType *type;
  ScopeJob **slot; /* NULL once the owner has let go */
  gpointer owner;
  gpointer data;
  ScopeProgress *progress;
  GApplication *application;

  GAsyncQueue *ended; /* gets the job itself once the worker has set the next two */
  gpointer result;
  GError *error;
};

static void
work_in_thread (GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
  ScopeJob *job = data;

  job->result = job->type->work (job->data, job->progress, &job->error);
  g_async_queue_push (job->ended, job);
  g_task_return_boolean (task, TRUE);
}

typedef struct
{
  ScopeJob *job;
  GObject *draft;
} Delivery;

static gboolean
deliver_provisional (gpointer data)
{
  g_autofree Delivery *delivery = data;

  if (delivery->job->slot != NULL)
    delivery->job->type->offered (delivery->job->owner, delivery->draft);
  g_object_unref (delivery->draft);
  return G_SOURCE_REMOVE;
}

/* At the task's own priority, so that each draft arrives before the job ends. */
static void
on_provisional (GObject *draft, gpointer job)
{
  g_idle_add_full (G_PRIORITY_DEFAULT, deliver_provisional,
                   g_memdup2 (&(Delivery){ job, g_object_ref (draft) }, sizeof (Delivery)), NULL);
}

static void
deliver (ScopeJob *job)
{
  /* This is also how those who watch the progress learn that the work is over. */
  g_cancellable_cancel (G_CANCELLABLE (job->progress));

  if (job->slot != NULL)
    {
      scope_job_detach (job->slot);
      if (job->type->done != NULL)
        job->type->done (job->owner, job->result, job->error);
    }
}

static void
on_worked (GObject *source, GAsyncResult *task, gpointer data)
{
  g_autofree ScopeJob *job = data;

  deliver (job);
  if (job->result != NULL)
    job->type->free_result (job->result);
  g_clear_error (&job->error);
  job->type->free_data (job->data);
  g_async_queue_unref (job->ended);
  g_object_unref (job->progress);
  if (job->application != NULL)
    g_application_release (job->application);
}

ScopeProgress *
scope_job_start (ScopeJob **slot, const ScopeJobType *type, gpointer owner, gpointer data)
{
  ScopeJob *job = g_new (ScopeJob, 1);
  g_autoptr (GTask) task = g_task_new (NULL, NULL, on_worked, job);

  scope_job_cancel (slot);
  *job = (ScopeJob){ type,
                     slot,
                     owner,
                     data,
                     scope_progress_new (),
                     g_application_get_default (),
                     g_async_queue_new () };
  *slot = job;

  /* The process must not end under a worker. */
  if (job->application != NULL)
    g_application_hold (job->application);
  if (type->offered != NULL)
    scope_progress_take_provisional (job->progress, on_provisional, job);

  g_task_set_task_data (task, job, NULL);
  g_task_run_in_thread (task, work_in_thread);
  return job->progress;
}

void
scope_job_wait (ScopeJob **slot, guint most_ms)
{
  if (*slot != NULL &&
      g_async_queue_timeout_pop ((*slot)->ended, most_ms * G_TIME_SPAN_MILLISECOND) != NULL)
    deliver (*slot);
}

void
scope_job_cancel (ScopeJob **slot)
{
  if (*slot != NULL)
    g_cancellable_cancel (G_CANCELLABLE ((*slot)->progress));
  scope_job_detach (slot);
}

void
scope_job_detach (ScopeJob **slot)
{
  if (*slot != NULL)
    (*slot)->slot = NULL;
  *slot = NULL;
}
