/* Opening makes a new workspace. The window takes it only once it is ready, and only if that loses
 * nothing. */

#include "app/scope-window-private.h"

#include <glib/gi18n.h>

#include "app/dialogs/scope-dialogs.h"
#include "app/dialogs/scope-import-dialog.h"
#include "app/widgets/scope-setting-row.h"
#include "core/platform/scope-file.h"
#include "core/util/scope-error.h"

#define DOCUMENT_KEY "scope-document"
#define REPLACED_KEY "scope-replaced-workspace"
#define CONFIRMED_KEY "scope-options-confirmed"

static void
attach_document (gpointer dialog, const ScopeDocument *document)
{
  g_object_set_data_full (dialog, DOCUMENT_KEY, scope_document_copy (document),
                          (GDestroyNotify) scope_document_free);
}

static ScopeInput *
find_failed_input (const ScopeDocument *document)
{
  for (guint i = 0; i < document->inputs->len; i++)
    if (((const ScopeInput *) document->inputs->pdata[i])->attempt->error != NULL)
      return document->inputs->pdata[i];
  return document->inputs->pdata[0];
}

static void
on_options_confirmed (ScopeWindow *self, ScopeSettings *options, gboolean for_all, GObject *dialog)
{
  ScopeDocument *document = g_object_get_data (dialog, DOCUMENT_KEY);
  const ScopeInput *failed = find_failed_input (document);
  g_autoptr (ScopeWorkspace) workspace = NULL;

  for (guint i = 0; i < document->inputs->len; i++)
    if (document->inputs->pdata[i] == failed ||
        (for_all && scope_import_dialog_are_alike (document->inputs->pdata[i], failed)))
      scope_input_set_options (document->inputs->pdata[i], options);

  workspace = scope_workspace_new (document);
  g_object_set_data (G_OBJECT (workspace), CONFIRMED_KEY, GINT_TO_POINTER (TRUE));
  scope_window_load (self, workspace);
}

static void
on_options_wanted (ScopeWindow *self, const char *response, GObject *message)
{
  const ScopeDocument *document = g_object_get_data (message, DOCUMENT_KEY);
  GtkWindow *dialog = scope_import_dialog_new (GTK_WINDOW (self), document->inputs,
                                               find_failed_input (document)->id);

  attach_document (dialog, document);
  g_signal_connect_object (dialog, "confirmed", G_CALLBACK (on_options_confirmed), self,
                           G_CONNECT_SWAPPED);
  gtk_window_present (dialog);
}

static void
tell_failure (ScopeWindow *self, const ScopeDocument *document, const GError *error)
{
  AdwMessageDialog *dialog = scope_show_error (GTK_WIDGET (self), _ ("The File Cannot Be Read"),
                                               error);

  if (error->domain != SCOPE_ERROR)
    return;

  adw_message_dialog_add_response (dialog, "options", _ ("_Import Options…"));
  attach_document (dialog, document);
  g_signal_connect_object (dialog, "response::options", G_CALLBACK (on_options_wanted), self,
                           G_CONNECT_SWAPPED);
}

/* What has been entered in a dialog is not in the document yet. A message takes no entries. */
static gboolean
has_dialog (ScopeWindow *self)
{
  g_autoptr (GList) windows = gtk_window_list_toplevels ();

  for (const GList *at = windows; at != NULL; at = at->next)
    if (gtk_window_get_transient_for (at->data) == GTK_WINDOW (self) &&
        gtk_widget_get_visible (at->data) && !ADW_IS_MESSAGE_DIALOG (at->data))
      return TRUE;
  return FALSE;
}

/* Whatever was changed while the other was loading counts, even a mere setting. */
static gboolean
would_lose_work (ScopeWindow *self)
{
  return self->workspace != NULL &&
         (scope_window_has_unsaved_work (self) || has_dialog (self) ||
          scope_workspace_get_revision (self->workspace) != self->revision_at_opening);
}

static gboolean
is_any_cancelled (const GPtrArray *inputs)
{
  for (guint i = 0; i < inputs->len; i++)
    {
      const ScopeReading *attempt = ((const ScopeInput *) inputs->pdata[i])->attempt;

      if (attempt != NULL && g_error_matches (attempt->error, G_IO_ERROR, G_IO_ERROR_CANCELLED))
        return TRUE;
    }

  return FALSE;
}

/* The workspace may be NULL. */
static gboolean
is_kept_in (ScopeWorkspace *workspace, GFile *file)
{
  GFile *own = workspace != NULL ? scope_workspace_get_document (workspace)->file : NULL;

  return own != NULL && file != NULL && scope_file_is_same (own, file);
}

/* If the cancelled import was all that had been opened, the window goes back to what it had. */
static gboolean
on_opening_cancelled (ScopeWindow *self, GObject *dialog)
{
  if (self->workspace == NULL || scope_window_get_document (self)->inputs->len > 0)
    return FALSE;

  scope_workspace_discard (self->workspace);
  scope_window_set_workspace (self, g_object_get_data (dialog, REPLACED_KEY));
  if (self->workspace != NULL)
    scope_window_skip_telling (self);
  return FALSE;
}

static void
show_opened (ScopeWindow *self, ScopeWorkspace *workspace, gboolean is_new)
{
  g_autoptr (ScopeWorkspace) replaced = NULL;
  GtkWindow *question;

  g_set_object (&replaced, self->workspace);
  scope_window_set_workspace (self, workspace);
  question = scope_window_tell_of_inputs (self, is_new);
  if (question == NULL)
    return;

  if (replaced != NULL)
    g_object_set_data_full (G_OBJECT (question), REPLACED_KEY, g_steal_pointer (&replaced),
                            g_object_unref);
  g_signal_connect_object (question, "close-request", G_CALLBACK (on_opening_cancelled), self,
                           G_CONNECT_SWAPPED);
}

static void
on_incoming_changed (ScopeWindow *self)
{
  g_autoptr (ScopeWorkspace) workspace = g_object_ref (self->incoming);
  const ScopeDocument *document = scope_workspace_get_document (workspace);
  const ScopeDataset *dataset = scope_workspace_get_dataset (workspace);
  const GError *error = dataset != NULL ? scope_dataset_get_error (dataset) : NULL;
  gboolean holds_work = document->file != NULL || scope_workspace_has_unsaved_work (workspace);
  gboolean is_new = document->file == NULL && !scope_workspace_has_autosave (workspace) &&
                    g_object_get_data (G_OBJECT (workspace), CONFIRMED_KEY) == NULL;

  if (scope_workspace_is_busy (workspace))
    return;

  scope_window_stop_loading (self);
  if (self->workspace == NULL)
    gtk_stack_set_visible_child_name (self->pages, "welcome");
  if (dataset == NULL || is_any_cancelled (document->inputs))
    return;

  /* A document opens whatever has become of its inputs, so that they can be mended. */
  if (error != NULL && scope_dataset_is_empty (dataset) && !holds_work)
    {
      tell_failure (self, document, error);
      return;
    }

  scope_commit_typing (GTK_WIDGET (self));
  if (would_lose_work (self) ||
      (error != NULL && self->dataset != NULL && !is_kept_in (self->workspace, document->file)))
    self = scope_window_new_beside (self);
  show_opened (self, workspace, is_new);
}

void
scope_window_stop_loading (ScopeWindow *self)
{
  if (self->incoming == NULL)
    return;

  g_signal_handlers_disconnect_by_data (self->incoming, self);
  g_signal_handlers_disconnect_by_data (self->incoming, self->activity);
  g_clear_object (&self->incoming);
}

void
scope_window_load (ScopeWindow *self, ScopeWorkspace *workspace)
{
  if (self->incoming != NULL && scope_workspace_has_unsaved_work (self->incoming))
    self = scope_window_new_beside (self);

  scope_window_stop_loading (self);
  self->incoming = g_object_ref (workspace);
  self->revision_at_opening = self->workspace != NULL
                                  ? scope_workspace_get_revision (self->workspace)
                                  : 0;
  if (self->workspace == NULL)
    gtk_stack_set_visible_child_name (self->pages, "loading");

  g_signal_connect_swapped (workspace, "changed", G_CALLBACK (on_incoming_changed), self);
  g_signal_connect_swapped (workspace, "job-started", G_CALLBACK (scope_activity_watch),
                            self->activity);
  scope_workspace_start (workspace);
}

void
scope_window_load_document (ScopeWindow *self, const ScopeDocument *document)
{
  g_autoptr (ScopeWorkspace) workspace = scope_workspace_new (document);

  scope_window_load (self, workspace);
}

void
scope_window_load_unsaved (ScopeWindow *self, const ScopeDocument *document)
{
  g_autoptr (ScopeWorkspace) workspace = scope_workspace_new (document);

  scope_workspace_mark_unsaved (workspace);
  scope_window_load (self, workspace);
}

/* The workspace with which a window shows a file, or is about to; or NULL. */
static ScopeWorkspace *
find_workspace (ScopeWindow *self, GFile *file)
{
  if (is_kept_in (self->incoming, file))
    return self->incoming;
  return is_kept_in (self->workspace, file) ? self->workspace : NULL;
}

/* If several have the file, one that has its latest version is preferred. */
ScopeWindow *
scope_window_find (GtkApplication *application, GFile *file)
{
  ScopeWindow *found = NULL;

  for (const GList *at = gtk_application_get_windows (application); at != NULL; at = at->next)
    {
      ScopeWorkspace *workspace = SCOPE_IS_WINDOW (at->data) ? find_workspace (at->data, file)
                                                             : NULL;

      if (workspace != NULL &&
          !scope_document_is_outdated (scope_workspace_get_document (workspace)))
        return at->data;
      if (workspace != NULL && found == NULL)
        found = at->data;
    }

  return found;
}

void
scope_window_load_file (ScopeWindow *self, GFile *file)
{
  ScopeWorkspace *open = find_workspace (self, file);
  g_autoptr (GError) error = NULL;
  g_autoptr (ScopeDocument) document = NULL;

  if (open != NULL)
    gtk_window_present (GTK_WINDOW (self));
  if (open != NULL && !scope_document_is_outdated (scope_workspace_get_document (open)))
    return;

  document = scope_document_read (file, &error);
  if (document != NULL)
    scope_window_load_document (self, document);
  else
    scope_show_error (GTK_WIDGET (self), _ ("The File Cannot Be Read"), error);
}

void
scope_window_take_autosave (ScopeWindow *self, ScopeAutosave *autosave)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (ScopeDocument) document = scope_autosave_read (autosave, &error);
  g_autoptr (ScopeWorkspace) workspace = NULL;
  ScopeWindow *window;

  if (document == NULL)
    {
      scope_autosave_free (autosave);
      scope_show_error (GTK_WIDGET (self), _ ("The File Cannot Be Read"), error);
      return;
    }

  workspace = scope_workspace_new (document);
  scope_workspace_mark_unsaved (workspace);
  scope_workspace_take_autosave (workspace, autosave);

  window = scope_window_find (gtk_window_get_application (GTK_WINDOW (self)), document->file);
  if (window == NULL)
    window = scope_window_is_empty (self) ? self : scope_window_new_beside (self);
  gtk_window_present (GTK_WINDOW (window));
  scope_window_load (window, workspace);
}

gboolean
scope_window_is_empty (ScopeWindow *self)
{
  return self->workspace == NULL && self->incoming == NULL;
}
