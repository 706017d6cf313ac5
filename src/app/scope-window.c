#include "app/scope-window-private.h"

#include <glib/gi18n.h>

#include "app/preferences/scope-preferences.h"
#include "app/scope-welcome.h"
#include "app/widgets/scope-setting-row.h"
#include "config.h"
#include "core/platform/scope-file.h"

#define OFFER_SECONDS 8

G_DEFINE_FINAL_TYPE (ScopeWindow, scope_window, ADW_TYPE_APPLICATION_WINDOW)

ScopeWorkspace *
scope_window_get_workspace (ScopeWindow *self)
{
  return self->workspace;
}

const ScopeDocument *
scope_window_get_document (ScopeWindow *self)
{
  return self->workspace != NULL ? scope_workspace_get_document (self->workspace) : NULL;
}

void
scope_window_toast (ScopeWindow *self, const char *format, ...)
{
  g_autofree char *markup = NULL;
  va_list args;

  va_start (args, format);
  markup = g_markup_vprintf_escaped (format, args);
  va_end (args);

  adw_toast_overlay_add_toast (self->toasts, adw_toast_new (markup));
}

void
scope_window_offer (ScopeWindow *self, const char *title, const char *label, const char *action)
{
  g_autofree char *markup = g_markup_escape_text (title, -1);

  adw_toast_overlay_add_toast (self->toasts, g_object_new (ADW_TYPE_TOAST, "title", markup,
                                                           "button-label", label, "action-name",
                                                           action, "timeout", OFFER_SECONDS, NULL));
}

static void
on_workspace_changed (ScopeWindow *self)
{
  GFile *file = scope_window_get_document (self)->file;
  g_autofree char *name = file != NULL ? scope_file_dup_name (file) : NULL;

  gtk_window_set_title (GTK_WINDOW (self),
                        name != NULL ? name : scope_workspace_get_dataset (self->workspace)->name);
  scope_window_inhibit_logout (self, scope_window_has_unsaved_work (self));
  scope_window_update_actions (self);
}

static void
on_dataset_changed (ScopeWindow *self)
{
  /* The panels are about to get new rows. */
  scope_commit_typing (GTK_WIDGET (self));
  scope_window_show_dataset (self, scope_workspace_get_dataset (self->workspace));
  scope_window_watch_files (self);
  scope_window_tell_of_inputs (self, TRUE);
}

static void
on_autosave_failed (ScopeWindow *self, const GError *error)
{
  scope_window_toast (self, _ ("Unsaved work would not survive a crash. %s"), error->message);
}

static void
forget_workspace (ScopeWindow *self)
{
  if (self->workspace == NULL)
    return;

  scope_window_inhibit_logout (self, FALSE);
  g_signal_handlers_disconnect_by_data (self->workspace, self);
  g_signal_handlers_disconnect_by_data (self->workspace, self->activity);
  scope_input_panel_set_workspace (self->inputs, NULL);
  g_clear_object (&self->workspace);
}

static void
focus_figure (ScopeWindow *self)
{
  if (scope_window_get_view (self) != NULL)
    gtk_widget_child_focus (GTK_WIDGET (scope_window_get_view (self)), GTK_DIR_TAB_FORWARD);
}

static void
show_welcome (ScopeWindow *self)
{
  gtk_window_set_title (GTK_WINDOW (self), "Setscope");
  gtk_stack_set_visible_child (self->titles,
                               gtk_widget_get_first_child (GTK_WIDGET (self->titles)));
  gtk_stack_set_visible_child_name (self->pages, "welcome");
  gtk_widget_set_visible (self->panel_toggle, FALSE);
  scope_window_watch_files (self);
  scope_window_update_actions (self);
}

/* The workspace must have its dataset. With NULL, the window is empty again. */
void
scope_window_set_workspace (ScopeWindow *self, ScopeWorkspace *workspace)
{
  const ScopeDocument *document;

  scope_window_remove_views (self);
  forget_workspace (self);
  g_hash_table_remove_all (self->told);
  g_hash_table_remove_all (self->removed);
  if (workspace == NULL)
    {
      show_welcome (self);
      return;
    }

  document = scope_workspace_get_document (workspace);
  self->workspace = g_object_ref (workspace);
  g_signal_connect_swapped (workspace, "changed", G_CALLBACK (on_workspace_changed), self);
  g_signal_connect_swapped (workspace, "dataset-changed", G_CALLBACK (on_dataset_changed), self);
  g_signal_connect_swapped (workspace, "file-changed", G_CALLBACK (scope_window_on_file_changed),
                            self);
  g_signal_connect_swapped (workspace, "autosave-failed", G_CALLBACK (on_autosave_failed), self);
  g_signal_connect_swapped (workspace, "job-started", G_CALLBACK (scope_activity_watch),
                            self->activity);

  if (!scope_workspace_has_autosave (workspace))
    {
      g_autofree char *folder = scope_autosave_dup_folder ();

      scope_workspace_take_autosave (workspace, scope_autosave_new (folder));
    }

  scope_input_panel_set_workspace (self->inputs, workspace);
  scope_window_show_dataset (self, scope_workspace_get_dataset (workspace));
  scope_window_watch_files (self);
  on_workspace_changed (self);
  gtk_stack_set_visible_child_name (self->pages, "dataset");
  gtk_widget_set_visible (self->panel_toggle, TRUE);
  scope_preferences_add_recent (document);

  /* Text that is still to be written gets the keyboard, and otherwise the figure does. */
  if (document->file != NULL || document->inputs->len == 0 ||
      scope_window_has_unsaved_work (self) ||
      !((const ScopeInput *) document->inputs->pdata[0])->is_text ||
      !scope_input_panel_focus_text (self->inputs,
                                     ((const ScopeInput *) document->inputs->pdata[0])->id))
    focus_figure (self);
}

static gboolean
scope_window_close_request (GtkWindow *window)
{
  return !scope_window_confirm_close (SCOPE_WINDOW (window)) ||
         GTK_WINDOW_CLASS (scope_window_parent_class)->close_request (window);
}

static void
scope_window_unmap (GtkWidget *widget)
{
  scope_preferences_keep_size (GTK_WINDOW (widget));
  GTK_WIDGET_CLASS (scope_window_parent_class)->unmap (widget);
}

static void
scope_window_dispose (GObject *object)
{
  ScopeWindow *self = SCOPE_WINDOW (object);

  g_clear_pointer (&self->dataset, scope_dataset_unref);
  scope_window_stop_loading (self);
  forget_workspace (self);
  g_clear_pointer (&self->all_views, g_ptr_array_unref);
  g_clear_pointer (&self->told, g_hash_table_unref);
  g_clear_pointer (&self->removed, g_hash_table_unref);
  g_clear_weak_pointer (&self->reload_toast);
  g_clear_object (&self->export);
  scope_job_cancel (&self->print_job);
  g_clear_object (&self->print_settings);
  g_clear_object (&self->page_setup);

  G_OBJECT_CLASS (scope_window_parent_class)->dispose (object);
}

static void
scope_window_class_init (ScopeWindowClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = scope_window_dispose;
  GTK_WINDOW_CLASS (klass)->close_request = scope_window_close_request;
  widget_class->unmap = scope_window_unmap;

  /* As bindings these come after those of a text field, where accelerators would come before. */
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_v, GDK_CONTROL_MASK, "win.paste",
                                       NULL);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_z, GDK_CONTROL_MASK, "win.undo", NULL);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_z, GDK_CONTROL_MASK | GDK_SHIFT_MASK,
                                       "win.redo", NULL);

  g_type_ensure (SCOPE_TYPE_ACTIVITY);
  g_type_ensure (SCOPE_TYPE_INPUT_PANEL);
  g_type_ensure (SCOPE_TYPE_INSPECTOR);
  g_type_ensure (SCOPE_TYPE_SET_LIST);
  g_type_ensure (SCOPE_TYPE_WELCOME);

  gtk_widget_class_set_template_from_resource (widget_class, SCOPE_UI "window.ui");
  gtk_widget_class_bind_template_child (widget_class, ScopeWindow, toasts);
  gtk_widget_class_bind_template_child (widget_class, ScopeWindow, pages);
  gtk_widget_class_bind_template_child (widget_class, ScopeWindow, titles);
  gtk_widget_class_bind_template_child (widget_class, ScopeWindow, switcher);
  gtk_widget_class_bind_template_child (widget_class, ScopeWindow, panel_toggle);
  gtk_widget_class_bind_template_child (widget_class, ScopeWindow, left_panel);
  gtk_widget_class_bind_template_child (widget_class, ScopeWindow, inputs);
  gtk_widget_class_bind_template_child (widget_class, ScopeWindow, finder);
  gtk_widget_class_bind_template_child (widget_class, ScopeWindow, list_tabs);
  gtk_widget_class_bind_template_child (widget_class, ScopeWindow, columns_tab);
  gtk_widget_class_bind_template_child (widget_class, ScopeWindow, column_list);
  gtk_widget_class_bind_template_child (widget_class, ScopeWindow, set_list);
  gtk_widget_class_bind_template_child (widget_class, ScopeWindow, controls_window);
  gtk_widget_class_bind_template_child (widget_class, ScopeWindow, controls);
  gtk_widget_class_bind_template_child (widget_class, ScopeWindow, center);
  gtk_widget_class_bind_template_child (widget_class, ScopeWindow, placeholder);
  gtk_widget_class_bind_template_child (widget_class, ScopeWindow, figures);
  gtk_widget_class_bind_template_child (widget_class, ScopeWindow, views);
  gtk_widget_class_bind_template_child (widget_class, ScopeWindow, inspector);
  gtk_widget_class_bind_template_child (widget_class, ScopeWindow, activity);
  gtk_widget_class_bind_template_callback (widget_class, scope_window_on_view_switched);
  gtk_widget_class_bind_template_callback (widget_class, scope_window_on_sets_chosen);
  gtk_widget_class_bind_template_callback (widget_class, scope_window_on_columns_chosen);
  gtk_widget_class_bind_template_callback (widget_class, scope_window_find_element);
}

static void
scope_window_init (ScopeWindow *self)
{
  self->all_views = g_ptr_array_new ();
  self->told = g_hash_table_new_full (NULL, NULL, NULL, g_atomic_rc_box_release);
  self->removed = g_hash_table_new_full (NULL, NULL, g_atomic_rc_box_release, NULL);
  gtk_widget_init_template (GTK_WIDGET (self));
  scope_preferences_restore_size (GTK_WINDOW (self));
  scope_window_add_actions (self);
  scope_window_set_up_panels (self);
  scope_window_accept_drops (self);
}

ScopeWindow *
scope_window_new (GtkApplication *application)
{
  return g_object_new (SCOPE_TYPE_WINDOW, "application", application, NULL);
}

ScopeWindow *
scope_window_new_beside (ScopeWindow *self)
{
  ScopeWindow *window = scope_window_new (gtk_window_get_application (GTK_WINDOW (self)));

  gtk_window_present (GTK_WINDOW (window));
  return window;
}
