/* What counts as unsaved work, and how it is kept. */

#include "document/scope-workspace-private.h"

#include "core/platform/scope-file.h"

/* The most work that a crash can cost. */
#define AUTOSAVE_DELAY_MS 1000

gboolean
scope_workspace_has_unsaved_work (ScopeWorkspace *self)
{
  g_return_val_if_fail (SCOPE_IS_WORKSPACE (self), FALSE);

  if (self->saved == NULL)
    return TRUE;
  if (self->document->file == NULL)
    return !scope_document_has_same_work (self->document, self->saved);
  return !scope_document_equal (self->document, self->saved) ||
         !scope_settings_equal (self->document->export, self->saved->export, NULL);
}

void
scope_workspace_mark_unsaved (ScopeWorkspace *self)
{
  g_return_if_fail (SCOPE_IS_WORKSPACE (self));

  g_clear_pointer (&self->saved, scope_document_free);
  scope_workspace_announce (self);
}

/* The document now knows its files as they are shown, so none has changed since. */
static void
accept_changed_files (ScopeWorkspace *self)
{
  for (guint i = 0; i < self->document->inputs->len; i++)
    {
      ScopeInput *input = self->document->inputs->pdata[i];

      if (scope_input_has_changed (input))
        {
          g_clear_pointer (&input->saved_checksum, g_free);
          scope_workspace_queue_update (self, 0);
        }
    }
}

gboolean
scope_workspace_save (ScopeWorkspace *self, GFile *file, GError **error)
{
  g_return_val_if_fail (SCOPE_IS_WORKSPACE (self) && file != NULL, FALSE);

  if (!scope_document_write (self->document, file, error))
    return FALSE;

  /* Undo and redo can then come back to exactly what was saved. */
  scope_workspace_record (self);
  scope_workspace_amend (self, accept_changed_files);
  g_set_object (&self->document->file, file);
  g_free (self->document->file_checksum);
  self->document->file_checksum = scope_file_dup_checksum (file, NULL);
  g_clear_pointer (&self->saved, scope_document_free);
  self->saved = scope_document_copy (self->document);

  scope_workspace_announce (self);
  scope_workspace_flush_autosave (self);
  return TRUE;
}

void
scope_workspace_flush_autosave (ScopeWorkspace *self)
{
  g_autoptr (GError) error = NULL;

  g_return_if_fail (SCOPE_IS_WORKSPACE (self));

  g_clear_handle_id (&self->autosave_source, g_source_remove);
  if (self->autosave == NULL)
    return;

  if (!scope_workspace_has_unsaved_work (self))
    scope_autosave_delete (self->autosave);
  else if (!scope_autosave_write (self->autosave, self->document, &error) && !self->autosave_failed)
    g_signal_emit_by_name (self, "autosave-failed", error);
  self->autosave_failed = error != NULL;
}

static gboolean
on_autosave_due (gpointer data)
{
  ScopeWorkspace *self = data;

  self->autosave_source = 0;
  scope_workspace_flush_autosave (self);
  return G_SOURCE_REMOVE;
}

void
scope_workspace_queue_autosave (ScopeWorkspace *self)
{
  if (self->autosave != NULL && self->autosave_source == 0)
    self->autosave_source = g_timeout_add (AUTOSAVE_DELAY_MS, on_autosave_due, self);
}

void
scope_workspace_take_autosave (ScopeWorkspace *self, ScopeAutosave *autosave)
{
  g_return_if_fail (self->autosave == NULL);

  self->autosave = autosave;
  scope_workspace_queue_autosave (self);
}

gboolean
scope_workspace_has_autosave (ScopeWorkspace *self)
{
  g_return_val_if_fail (SCOPE_IS_WORKSPACE (self), FALSE);

  return self->autosave != NULL;
}

void
scope_workspace_discard (ScopeWorkspace *self)
{
  g_return_if_fail (SCOPE_IS_WORKSPACE (self));

  g_clear_handle_id (&self->autosave_source, g_source_remove);
  if (self->autosave != NULL)
    scope_autosave_delete (self->autosave);
  g_clear_pointer (&self->autosave, scope_autosave_free);
}
