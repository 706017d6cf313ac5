#pragma once

#include "core/util/scope-progress.h"

/* Work on another thread, on behalf of an owner who keeps it in a slot. */
typedef struct _ScopeJob ScopeJob;

typedef struct
{
  /* On a worker. Returns the result, or NULL with an error. */
  gpointer (*work) (gpointer data, ScopeProgress *progress, GError **error);

  /* Optional. On the main thread, with the slot already empty. Both arguments are borrowed. */
  void (*done) (gpointer owner, gpointer result, const GError *error);

  GDestroyNotify free_data;
  GDestroyNotify free_result;

  /* Optional. On the main thread, with each draft that the work offers. */
  void (*offered) (gpointer owner, gpointer draft);
} ScopeJobType;

/* Cancels whatever is in the slot and starts anew, taking `data`. Returns the progress,
 * borrowed, through which the user may cancel. It is also cancelled once the work is over. */
ScopeProgress *
scope_job_start (ScopeJob **slot, const ScopeJobType *type, gpointer owner, gpointer data);

/* Blocks for at most so long, and if the work ends meanwhile tells the owner before it returns. */
void scope_job_wait (ScopeJob **slot, guint most_ms);

/* These two empty the slot, and the owner hears no more. A detached job still finishes. */
void scope_job_cancel (ScopeJob **slot);
void scope_job_detach (ScopeJob **slot);
