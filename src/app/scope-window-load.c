/* Loading in the background, and again whenever the import or a file changes. */

#include "app/scope-window-private.h"

#include <glib/gi18n.h>

#include "app/scope-dialogs.h"
#include "app/scope-preferences.h"
#include "core/util/scope-error.h"
#include "core/util/scope-file.h"

#define ADVICE_SECONDS 12

typedef struct
{
  ScopeDataset *dataset;
  char *changed; /* the URI of a source that is not as its document remembers it */
} Loaded;

static void
loaded_free (gpointer data)
{
  scope_dataset_unref (((Loaded *) data)->dataset);
  g_free (((Loaded *) data)->changed);
  g_free (data);
}

static gpointer
load (gpointer document, ScopeProgress *progress, GError **error)
{
  g_autofree char *changed = NULL;
  ScopeDataset *dataset = scope_document_load_data (document, &changed, progress, error);

  return dataset != NULL
             ? g_memdup2 (&(Loaded){ dataset, g_steal_pointer (&changed) }, sizeof (Loaded))
             : NULL;
}

static void
start_loading (ScopeWindow *self, const ScopeJobType *type, const ScopeDocument *document)
{
  self->next = scope_document_copy (document);
  scope_activity_watch (self->activity, scope_job_start (&self->load_job, type, self, self->next));
}

static void
on_file_changed (ScopeWindow *self, GFile *file, GFile *other, GFileMonitorEvent event)
{
  g_autofree char *name = scope_file_dup_name (file);
  g_autofree char *title = g_markup_printf_escaped (_ ("“%s” has changed"), name);

  if (event != G_FILE_MONITOR_EVENT_CHANGES_DONE_HINT || self->reload_toast != NULL)
    return;

  g_set_weak_pointer (&self->reload_toast,
                      g_object_new (ADW_TYPE_TOAST, "title", title, "button-label", _ ("Reload"),
                                    "action-name", "win.reload", "timeout", 0, NULL));
  adw_toast_overlay_add_toast (self->toasts, self->reload_toast);
}

static void
watch_files (ScopeWindow *self)
{
  g_auto (GStrv) uris = scope_settings_list_files (self->loaded_import);

  if (self->reload_toast != NULL)
    adw_toast_dismiss (self->reload_toast);
  g_clear_weak_pointer (&self->reload_toast);
  g_clear_pointer (&self->monitors, g_ptr_array_unref);
  self->monitors = g_ptr_array_new_with_free_func (g_object_unref);

  for (guint i = 0; uris[i] != NULL; i++)
    {
      g_autoptr (GFile) file = g_file_new_for_uri (uris[i]);
      GFileMonitor *monitor = g_file_monitor_file (file, G_FILE_MONITOR_NONE, NULL, NULL);

      if (monitor == NULL)
        continue;

      g_signal_connect_object (monitor, "changed", G_CALLBACK (on_file_changed), self,
                               G_CONNECT_SWAPPED);
      g_ptr_array_add (self->monitors, monitor);
    }
}

/* Typed text stays, with its error marked. Any other change that fails is taken back. */
static void
on_reloaded (gpointer owner, gpointer result, const GError *error)
{
  ScopeWindow *self = owner;
  const Loaded *loaded = result;

  if (loaded != NULL)
    {
      g_set_object (&self->loaded_import, self->next->import);
      scope_window_update_dataset (self, loaded->dataset);
      watch_files (self);
      if (self->restoring)
        scope_document_assign (self->document, scope_history_peek (self->history, 0));
    }
  else if (gtk_widget_get_visible (GTK_WIDGET (self->editor)))
    {
      scope_area_editor_show_error (self->editor, error);
    }
  else
    {
      scope_settings_assign (self->document->import, self->loaded_import);
      scope_show_error (GTK_WIDGET (self), _ ("The File Cannot Be Read"), error);
    }

  self->restoring = FALSE;
}

void
scope_window_reload (ScopeWindow *self)
{
  static const ScopeJobType reloading = { load, on_reloaded, (GDestroyNotify) scope_document_free,
                                          loaded_free };

  start_loading (self, &reloading, self->document);
}

static void
on_import_changed (ScopeWindow *self, GParamSpec *pspec, ScopeSettings *import)
{
  if (self->document == NULL || import != self->document->import ||
      (self->load_job != NULL && scope_settings_equal (import, self->next->import, NULL)))
    return;

  if (scope_settings_equal (import, self->loaded_import, NULL))
    {
      scope_job_cancel (&self->load_job);
      scope_area_editor_set_source (self->editor, import, self->dataset);
    }
  else
    {
      scope_window_reload (self);
    }
}

static void
on_options_wanted (ScopeWindow *self, const char *response, GObject *dialog)
{
  scope_window_ask_import (self, g_object_get_data (dialog, "import"));
}

static void
tell_failure (ScopeWindow *self, const GError *error)
{
  AdwMessageDialog *dialog = scope_show_error (GTK_WIDGET (self), _ ("The File Cannot Be Read"),
                                               error);

  if (self->dataset == NULL)
    gtk_stack_set_visible_child_name (self->pages, "welcome");
  if (error->domain != SCOPE_ERROR)
    return;

  adw_message_dialog_add_response (dialog, "options", _ ("_Import Options…"));
  g_object_set_data_full (G_OBJECT (dialog), "import", g_object_ref (self->next->import),
                          g_object_unref);
  g_signal_connect_object (dialog, "response::options", G_CALLBACK (on_options_wanted), self,
                           G_CONNECT_SWAPPED);
}

static void
on_loaded (gpointer owner, gpointer result, const GError *error)
{
  ScopeWindow *self = owner;
  const Loaded *loaded = result;

  if (loaded == NULL)
    {
      tell_failure (self, error);
      return;
    }

  g_set_object (&self->loaded_import, self->next->import);
  scope_window_take_document (self, self->next);
  g_signal_connect_object (self->document->import, "notify", G_CALLBACK (on_import_changed), self,
                           G_CONNECT_SWAPPED);
  scope_window_show_dataset (self, loaded->dataset);
  watch_files (self);
  scope_preferences_add_recent (self->document);

  if (loaded->changed != NULL)
    scope_window_ask_location (self, self->document, loaded->changed, FALSE);
  else if (loaded->dataset->unsure && self->document->file == NULL && !self->document->confirmed)
    scope_window_ask_import (self, self->document->import);
  else if (loaded->dataset->is_annotation &&
           scope_settings_get_string (self->document->import, "ontology") == NULL)
    adw_toast_overlay_add_toast (self->toasts,
                                 g_object_new (ADW_TYPE_TOAST, "title",
                                               _ ("An ontology would give the terms their names"),
                                               "button-label", _ ("Choose…"), "action-name",
                                               "win.import-options", "timeout", ADVICE_SECONDS,
                                               NULL));
}

void
scope_window_load (ScopeWindow *self, const ScopeDocument *document)
{
  static const ScopeJobType loading = { load, on_loaded, (GDestroyNotify) scope_document_free,
                                        loaded_free };
  g_autofree char *missing = scope_document_find_missing (document);

  if (scope_window_has_unsaved_work (self))
    self = scope_window_new_beside (self);

  if (missing != NULL)
    {
      scope_window_ask_location (self, document, missing, TRUE);
      return;
    }

  if (self->dataset == NULL)
    gtk_stack_set_visible_child_name (self->pages, "loading");
  start_loading (self, &loading, document);
}

gboolean
scope_window_is_empty (ScopeWindow *self)
{
  return self->dataset == NULL && self->load_job == NULL && self->unlocated == NULL;
}
