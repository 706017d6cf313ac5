#pragma once

#include "app/widgets/scope-activity.h"

/* Work on another thread, on behalf of an owner who keeps it in a slot. */
typedef struct _ScopeJob ScopeJob;

typedef struct
{
  /* On a worker. Returns the result, or NULL with an error. */
  gpointer (*work) (gpointer data, ScopeProgress *progress, GError **error);

  /* On the main thread, with the slot already empty. Both arguments are borrowed. */
  void (*done) (gpointer owner, gpointer result, const GError *error);

  GDestroyNotify free_data;
  GDestroyNotify free_result;

  /* Optional. On the main thread, with each draft that the work offers. */
  void (*drafted) (gpointer owner, gpointer draft);
} ScopeJobType;

/* Cancels whatever is in the slot and starts anew, taking `data`. The activity,
 * if any, shows the progress and lets the user cancel. */
void scope_job_start (ScopeJob **slot,
                      const ScopeJobType *type,
                      gpointer owner,
                      gpointer data,
                      ScopeActivity *activity);

/* Both empty the slot, and the owner hears no more. A detached job still finishes. */
void scope_job_cancel (ScopeJob **slot);
void scope_job_detach (ScopeJob **slot);
