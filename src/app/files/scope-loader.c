#include "app/files/scope-loader.h"

#include <glib/gi18n.h>

#include "app/dialogs/scope-dialogs.h"
#include "app/dialogs/scope-import-dialog.h"
#include "app/widgets/scope-setting-row.h"
#include "core/platform/scope-file.h"
#include "core/util/scope-error.h"

#define LOADER_KEY "scope-loader"
#define DOCUMENT_KEY "scope-document"
#define REPLACED_KEY "scope-replaced-workspace"
#define CONFIRMED_KEY "scope-options-confirmed"

struct _ScopeLoader
{
  GObject parent_instance;

  GtkWindow *window;
  ScopeActivity *activity;
  ScopeInputPrompter *prompter;

  ScopeWorkspace *workspace; /* on show, or NULL */
  ScopeWorkspace *incoming;  /* being loaded, or NULL */
  guint revision_at_opening;
};

G_DEFINE_FINAL_TYPE (ScopeLoader, scope_loader, G_TYPE_OBJECT)

static void load (ScopeLoader *self, ScopeWorkspace *workspace);

ScopeLoader *
scope_loader_create_window (ScopeLoader *self)
{
  ScopeLoader *other = NULL;

  g_return_val_if_fail (SCOPE_IS_LOADER (self), NULL);

  g_signal_emit_by_name (self, "create-window", &other);
  return other;
}

static void
set_workspace (ScopeLoader *self, ScopeWorkspace *workspace)
{
  g_set_object (&self->workspace, workspace);
  g_signal_emit_by_name (self, "workspace-changed");
}

static void
stop_loading (ScopeLoader *self)
{
  if (self->incoming == NULL)
    return;

  g_signal_handlers_disconnect_by_data (self->incoming, self);
  g_signal_handlers_disconnect_by_data (self->incoming, self->activity);
  g_clear_object (&self->incoming);
}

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
on_options_confirmed (ScopeLoader *self, ScopeSettings *options, gboolean for_all, GObject *dialog)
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
  load (self, workspace);
}

static void
on_options_wanted (ScopeLoader *self, const char *response, GObject *message)
{
  const ScopeDocument *document = g_object_get_data (message, DOCUMENT_KEY);
  GtkWindow *dialog = scope_import_dialog_new (self->window, document->inputs,
                                               find_failed_input (document)->id);

  attach_document (dialog, document);
  g_signal_connect_object (dialog, "confirmed", G_CALLBACK (on_options_confirmed), self,
                           G_CONNECT_SWAPPED);
  gtk_window_present (dialog);
}

static void
tell_failure (ScopeLoader *self, const ScopeDocument *document, const GError *error)
{
  AdwMessageDialog *dialog = scope_show_error (GTK_WIDGET (self->window),
                                               _ ("The File Cannot Be Read"), error);

  if (error->domain != SCOPE_ERROR)
    return;

  adw_message_dialog_add_response (dialog, "options", _ ("_Import Options…"));
  attach_document (dialog, document);
  g_signal_connect_object (dialog, "response::options", G_CALLBACK (on_options_wanted), self,
                           G_CONNECT_SWAPPED);
}

/* What has been entered in a dialog is not in the document yet. A message takes no entries. */
static gboolean
has_dialog (ScopeLoader *self)
{
  g_autoptr (GList) windows = gtk_window_list_toplevels ();

  for (const GList *at = windows; at != NULL; at = at->next)
    if (gtk_window_get_transient_for (at->data) == self->window &&
        gtk_widget_get_visible (at->data) && !ADW_IS_MESSAGE_DIALOG (at->data))
      return TRUE;
  return FALSE;
}

/* Whatever was changed while the other was loading counts, even a mere setting. */
static gboolean
would_lose_work (ScopeLoader *self)
{
  return self->workspace != NULL &&
         (scope_workspace_has_unsaved_work (self->workspace) || has_dialog (self) ||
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
on_opening_cancelled (ScopeLoader *self, GObject *dialog)
{
  if (self->workspace == NULL || scope_workspace_get_document (self->workspace)->inputs->len > 0)
    return FALSE;

  scope_workspace_discard (self->workspace);
  set_workspace (self, g_object_get_data (dialog, REPLACED_KEY));
  if (self->workspace != NULL)
    scope_input_prompter_skip_telling (self->prompter);
  return FALSE;
}

static void
show_opened (ScopeLoader *self, ScopeWorkspace *workspace, gboolean is_new)
{
  g_autoptr (ScopeWorkspace) replaced = NULL;
  GtkWindow *question;

  g_set_object (&replaced, self->workspace);
  set_workspace (self, workspace);
  question = scope_input_prompter_tell (self->prompter, is_new);
  if (question == NULL)
    return;

  if (replaced != NULL)
    g_object_set_data_full (G_OBJECT (question), REPLACED_KEY, g_steal_pointer (&replaced),
                            g_object_unref);
  g_signal_connect_object (question, "close-request", G_CALLBACK (on_opening_cancelled), self,
                           G_CONNECT_SWAPPED);
}

static gboolean
shows_data (ScopeLoader *self)
{
  return self->workspace != NULL &&
         !scope_dataset_is_empty (scope_workspace_get_dataset (self->workspace));
}

static void
on_incoming_changed (ScopeLoader *self)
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

  stop_loading (self);
  g_signal_emit_by_name (self, "loading-changed");
  if (dataset == NULL || is_any_cancelled (document->inputs))
    return;

  /* A document opens whatever has become of its inputs, so that they can be mended. */
  if (error != NULL && scope_dataset_is_empty (dataset) && !holds_work)
    {
      tell_failure (self, document, error);
      return;
    }

  scope_commit_typing (GTK_WIDGET (self->window));
  if (would_lose_work (self) ||
      (error != NULL && shows_data (self) && !is_kept_in (self->workspace, document->file)))
    self = scope_loader_create_window (self);
  show_opened (self, workspace, is_new);
}

static void
load (ScopeLoader *self, ScopeWorkspace *workspace)
{
  if (self->incoming != NULL && scope_workspace_has_unsaved_work (self->incoming))
    self = scope_loader_create_window (self);

  stop_loading (self);
  self->incoming = g_object_ref (workspace);
  self->revision_at_opening = self->workspace != NULL
                                  ? scope_workspace_get_revision (self->workspace)
                                  : 0;
  g_signal_emit_by_name (self, "loading-changed");

  g_signal_connect_swapped (workspace, "changed", G_CALLBACK (on_incoming_changed), self);
  g_signal_connect_swapped (workspace, "job-started", G_CALLBACK (scope_activity_watch),
                            self->activity);
  scope_workspace_start (workspace);
}

void
scope_loader_load_document (ScopeLoader *self, const ScopeDocument *document)
{
  g_autoptr (ScopeWorkspace) workspace = NULL;

  g_return_if_fail (SCOPE_IS_LOADER (self) && document != NULL);

  workspace = scope_workspace_new (document);
  load (self, workspace);
}

void
scope_loader_load_unsaved (ScopeLoader *self, const ScopeDocument *document)
{
  g_autoptr (ScopeWorkspace) workspace = NULL;

  g_return_if_fail (SCOPE_IS_LOADER (self) && document != NULL);

  workspace = scope_workspace_new (document);
  scope_workspace_mark_unsaved (workspace);
  load (self, workspace);
}

/* The workspace with which a window shows a file, or is about to; or NULL. */
static ScopeWorkspace *
find_workspace (ScopeLoader *self, GFile *file)
{
  if (is_kept_in (self->incoming, file))
    return self->incoming;
  return is_kept_in (self->workspace, file) ? self->workspace : NULL;
}

ScopeLoader *
scope_loader_find (GtkApplication *application, GFile *file)
{
  ScopeLoader *found = NULL;

  g_return_val_if_fail (GTK_IS_APPLICATION (application), NULL);

  for (const GList *at = gtk_application_get_windows (application); at != NULL; at = at->next)
    {
      ScopeLoader *loader = g_object_get_data (at->data, LOADER_KEY);
      ScopeWorkspace *workspace = loader != NULL ? find_workspace (loader, file) : NULL;

      if (workspace != NULL &&
          !scope_document_is_outdated (scope_workspace_get_document (workspace)))
        return loader;
      if (workspace != NULL && found == NULL)
        found = loader;
    }

  return found;
}

void
scope_loader_load_file (ScopeLoader *self, GFile *file)
{
  ScopeWorkspace *open;
  g_autoptr (GError) error = NULL;
  g_autoptr (ScopeDocument) document = NULL;

  g_return_if_fail (SCOPE_IS_LOADER (self) && file != NULL);

  open = find_workspace (self, file);
  if (open != NULL)
    gtk_window_present (self->window);
  if (open != NULL && !scope_document_is_outdated (scope_workspace_get_document (open)))
    return;

  document = scope_document_read (file, &error);
  if (document != NULL)
    scope_loader_load_document (self, document);
  else
    scope_show_error (GTK_WIDGET (self->window), _ ("The File Cannot Be Read"), error);
}

void
scope_loader_take_autosave (ScopeLoader *self, ScopeAutosave *autosave)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (ScopeDocument) document = NULL;
  g_autoptr (ScopeWorkspace) workspace = NULL;
  ScopeLoader *loader;

  g_return_if_fail (SCOPE_IS_LOADER (self) && autosave != NULL);

  document = scope_autosave_read (autosave, &error);
  if (document == NULL)
    {
      scope_autosave_free (autosave);
      scope_show_error (GTK_WIDGET (self->window), _ ("The File Cannot Be Read"), error);
      return;
    }

  workspace = scope_workspace_new (document);
  scope_workspace_mark_unsaved (workspace);
  scope_workspace_take_autosave (workspace, autosave);

  loader = scope_loader_find (gtk_window_get_application (self->window), document->file);
  if (loader == NULL)
    loader = scope_loader_is_empty (self) ? self : scope_loader_create_window (self);
  gtk_window_present (loader->window);
  load (loader, workspace);
}

gboolean
scope_loader_is_empty (ScopeLoader *self)
{
  g_return_val_if_fail (SCOPE_IS_LOADER (self), FALSE);

  return self->workspace == NULL && self->incoming == NULL;
}

ScopeWorkspace *
scope_loader_get_workspace (ScopeLoader *self)
{
  g_return_val_if_fail (SCOPE_IS_LOADER (self), NULL);

  return self->workspace;
}

ScopeWorkspace *
scope_loader_get_incoming (ScopeLoader *self)
{
  g_return_val_if_fail (SCOPE_IS_LOADER (self), NULL);

  return self->incoming;
}

GtkWindow *
scope_loader_get_window (ScopeLoader *self)
{
  g_return_val_if_fail (SCOPE_IS_LOADER (self), NULL);

  return self->window;
}

static void
scope_loader_finalize (GObject *object)
{
  ScopeLoader *self = SCOPE_LOADER (object);

  g_object_set_data (G_OBJECT (self->window), LOADER_KEY, NULL);
  stop_loading (self);
  g_clear_object (&self->workspace);

  G_OBJECT_CLASS (scope_loader_parent_class)->finalize (object);
}

static void
scope_loader_class_init (ScopeLoaderClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = scope_loader_finalize;

  g_signal_new ("workspace-changed", SCOPE_TYPE_LOADER, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                G_TYPE_NONE, 0);
  g_signal_new ("loading-changed", SCOPE_TYPE_LOADER, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                G_TYPE_NONE, 0);
  g_signal_new ("create-window", SCOPE_TYPE_LOADER, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                G_TYPE_POINTER, 0);
}

static void
scope_loader_init (ScopeLoader *self)
{
}

ScopeLoader *
scope_loader_new (GtkWindow *window, ScopeActivity *activity, ScopeInputPrompter *prompter)
{
  ScopeLoader *self;

  g_return_val_if_fail (window != NULL && activity != NULL && prompter != NULL, NULL);

  self = g_object_new (SCOPE_TYPE_LOADER, NULL);
  self->window = window;
  self->activity = activity;
  self->prompter = prompter;
  g_object_set_data (G_OBJECT (window), LOADER_KEY, self);
  return self;
}
