#pragma once

#include "assembly/scope-join.h"
#include "document/scope-history.h"
#include "document/scope-job.h"
#include "document/scope-workspace.h"

struct _ScopeWorkspace
{
  GObject parent_instance;

  ScopeDocument *document;
  guint revision;

  ScopeHistory *history;
  guint n_open_steps;
  guint record_source;
  gboolean is_assigning; /* the settings are being changed, but not by the user */

  ScopeDocument
      *saved; /* as it was opened or last saved; NULL if it is unsaved whatever its state */
  ScopeAutosave *autosave; /* or NULL */
  guint autosave_source;
  gboolean autosave_failed;

  guint update_source;
  GPtrArray *reads;
  ScopeProgress *batch; /* of the reads together while there are several, or else NULL */
  guint batch_size;     /* how many there were when it began */
  ScopeJob *assembly;
  ScopeDocument *assembled; /* what that job is for, or else the dataset; or NULL */
  ScopeJoin *join;          /* the last, or NULL */
  ScopeDataset *dataset;

  GHashTable *watches; /* by the URI of each file; NULL until they are watched */
};

/* scope-workspace.c */

/* Tells that the document or its state has changed. */
void scope_workspace_announce (ScopeWorkspace *self);

/* Makes a step of undo of the changes that are still waiting for a pause. */
void scope_workspace_record (ScopeWorkspace *self);

/* Runs a function that completes the document with what has been read. That is no edit: it adds no
 * step of undo, and leaves a saved document saved. */
void scope_workspace_amend (ScopeWorkspace *self, void (*amend) (ScopeWorkspace *self));

/* scope-workspace-jobs.c */

/* Has the dataset follow the document, after a delay. */
void scope_workspace_queue_update (ScopeWorkspace *self, guint delay_ms);
void scope_workspace_stop_jobs (ScopeWorkspace *self);

/* scope-workspace-saving.c */
void scope_workspace_queue_autosave (ScopeWorkspace *self);
