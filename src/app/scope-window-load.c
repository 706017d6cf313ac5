/* How data gets into a window. */

#include "app/scope-window-private.h"

#include <glib/gi18n.h>

#include "app/scope-dialogs.h"
#include "io/scope-load.h"

static gpointer
load (gpointer import, ScopeProgress *progress, GError **error)
{
  return scope_load (import, progress, error);
}

static void
start_loading (ScopeWindow *self, const ScopeJobType *type, ScopeSettings *import)
{
  self->next_import = scope_settings_copy (import);
  scope_job_start (&self->load_job, type, self, self->next_import, self->activity);
}

/* Typed text stays, with its error marked. Any other change that fails is taken back. */
static void
on_reloaded (gpointer owner, gpointer dataset, const GError *error)
{
  ScopeWindow *self = owner;

  if (dataset != NULL)
    {
      g_set_object (&self->loaded_import, self->next_import);
      scope_window_update_dataset (self, dataset);
    }
  else if (gtk_widget_get_visible (GTK_WIDGET (self->editor)))
    {
      scope_area_editor_show_error (self->editor, error);
    }
  else
    {
      scope_settings_assign (self->import, self->loaded_import);
      scope_show_error (GTK_WIDGET (self), _ ("The File Cannot Be Read"), error);
    }
}

static void
on_import_changed (ScopeWindow *self, GParamSpec *pspec, ScopeSettings *import)
{
  static const ScopeJobType reloading = { load, on_reloaded, g_object_unref,
                                          (GDestroyNotify) scope_dataset_unref };

  if (import != self->import ||
      (self->load_job != NULL && scope_settings_equal (import, self->next_import, NULL)))
    return;

  if (scope_settings_equal (import, self->loaded_import, NULL))
    {
      scope_job_cancel (&self->load_job);
      scope_area_editor_set_source (self->editor, import, self->dataset);
    }
  else
    {
      start_loading (self, &reloading, import);
    }
}

static void
on_loaded (gpointer owner, gpointer dataset, const GError *error)
{
  ScopeWindow *self = owner;

  if (dataset == NULL)
    {
      if (self->dataset == NULL)
        gtk_stack_set_visible_child_name (self->pages, "welcome");
      scope_show_error (GTK_WIDGET (self), _ ("The File Cannot Be Read"), error);
      return;
    }

  g_set_object (&self->loaded_import, self->next_import);
  g_clear_object (&self->import);
  self->import = scope_settings_copy (self->next_import);
  g_signal_connect_object (self->import, "notify", G_CALLBACK (on_import_changed), self,
                           G_CONNECT_SWAPPED);
  scope_window_show_dataset (self, dataset);
}

void
scope_window_load (ScopeWindow *self, ScopeSettings *import)
{
  static const ScopeJobType loading = { load, on_loaded, g_object_unref,
                                        (GDestroyNotify) scope_dataset_unref };

  if (self->dataset == NULL)
    gtk_stack_set_visible_child_name (self->pages, "loading");
  start_loading (self, &loading, import);
}

void
scope_window_open (ScopeWindow *self, GFile *file)
{
  g_autoptr (ScopeSettings) import = scope_import_new ();

  scope_import_add_file (import, file);
  scope_window_load (self, import);
}

void
scope_window_type_sizes (ScopeWindow *self)
{
  g_autoptr (ScopeSettings) import = scope_import_new ();

  g_object_set (import, "text", "A 10\nB 7\nC 4\nA B 3\nB C 2\n", "shape", SCOPE_FORMAT_AREAS,
                NULL);
  scope_window_load (self, import);
}

gboolean
scope_window_is_empty (ScopeWindow *self)
{
  return self->dataset == NULL && self->load_job == NULL;
}

static gboolean
on_drop (ScopeWindow *self, const GValue *value)
{
  const GSList *files = g_value_get_boxed (value);

  if (files == NULL)
    return FALSE;

  scope_window_open (self, files->data);
  for (files = files->next; files != NULL; files = files->next)
    g_application_open (G_APPLICATION (gtk_window_get_application (GTK_WINDOW (self))),
                        (GFile **) &files->data, 1, "");
  return TRUE;
}

void
scope_window_accept_drops (ScopeWindow *self)
{
  GtkDropTarget *target = gtk_drop_target_new (GDK_TYPE_FILE_LIST, GDK_ACTION_COPY);

  g_signal_connect_swapped (target, "drop", G_CALLBACK (on_drop), self);
  gtk_widget_add_controller (GTK_WIDGET (self->pages), GTK_EVENT_CONTROLLER (target));
}
