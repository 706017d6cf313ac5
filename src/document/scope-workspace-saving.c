/* What counts as unsaved work, and how it is kept. */

#include "document/scope-workspace-private.h"

#include "core/platform/scope-file.h"

/* The most work that a crash can cost. */
#define DRAFT_DELAY_MS 1000

gboolean
scope_workspace_has_unsaved_work (ScopeWorkspace *self)
{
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
  scope_workspace_flush_draft (self);
  return TRUE;
}

void
scope_workspace_flush_draft (ScopeWorkspace *self)
{
  g_autoptr (GError) error = NULL;

  g_clear_handle_id (&self->draft_source, g_source_remove);
  if (self->draft == NULL)
    return;

  if (!scope_workspace_has_unsaved_work (self))
    scope_draft_delete (self->draft);
  else if (!scope_draft_write (self->draft, self->document, &error) && !self->draft_failed)
    g_signal_emit_by_name (self, "draft-failed", error);
  self->draft_failed = error != NULL;
}

static gboolean
on_draft_due (gpointer data)
{
  ScopeWorkspace *self = data;

  self->draft_source = 0;
  scope_workspace_flush_draft (self);
  return G_SOURCE_REMOVE;
}

void
scope_workspace_queue_draft (ScopeWorkspace *self)
{
  if (self->draft != NULL && self->draft_source == 0)
    self->draft_source = g_timeout_add (DRAFT_DELAY_MS, on_draft_due, self);
}

void
scope_workspace_take_draft (ScopeWorkspace *self, ScopeDraft *draft)
{
  g_return_if_fail (self->draft == NULL);

  self->draft = draft;
  scope_workspace_queue_draft (self);
}

gboolean
scope_workspace_has_draft (ScopeWorkspace *self)
{
  return self->draft != NULL;
}

void
scope_workspace_discard (ScopeWorkspace *self)
{
  g_clear_handle_id (&self->draft_source, g_source_remove);
  if (self->draft != NULL)
    scope_draft_delete (self->draft);
  g_clear_pointer (&self->draft, scope_draft_free);
}
