#include "app/scope-window-private.h"

#include <glib/gi18n.h>

#include "app/preferences/scope-preferences.h"
#include "app/scope-welcome.h"
#include "app/widgets/scope-setting-row.h"
#include "app/widgets/scope-toast.h"
#include "config.h"
#include "core/platform/scope-file.h"

/* In a narrower window, two panels would take about as much room as they leave to the figure. */
#define LEAST_WIDTH_FOR_BOTH_PX 1120

G_DEFINE_FINAL_TYPE (ScopeWindow, scope_window, ADW_TYPE_APPLICATION_WINDOW)

static void
on_workspace_changed (ScopeWindow *self, ScopeWorkspace *workspace)
{
  GFile *file = scope_workspace_get_document (workspace)->file;
  g_autofree char *name = file != NULL ? scope_file_dup_name (file) : NULL;

  gtk_window_set_title (GTK_WINDOW (self),
                        name != NULL ? name : scope_workspace_get_dataset (workspace)->name);
  scope_saver_guard_logout (self->saver);
  scope_window_update_actions (self);
}

static void
on_dataset_changed (ScopeWindow *self)
{
  /* The panels are about to get new rows. */
  scope_commit_typing (GTK_WIDGET (self));
  scope_view_stack_show_dataset (self->views);
  scope_input_prompter_watch_files (self->prompter);
  scope_input_prompter_tell (self->prompter, TRUE);
}

static void
on_autosave_failed (ScopeWindow *self, const GError *error)
{
  scope_toast (self->toasts, _ ("Unsaved work would not survive a crash. %s"), error->message);
}

static void
show_switcher (ScopeWindow *self, gboolean shown)
{
  gtk_stack_set_visible_child (self->titles,
                               shown ? self->switcher
                                     : gtk_widget_get_first_child (GTK_WIDGET (self->titles)));
}

static void
on_view_switched (ScopeWindow *self)
{
  ScopeView *view = scope_window_get_view (self);

  gtk_stack_set_visible_child (self->center, view != NULL ? self->figures : self->placeholder);
  show_switcher (self, view != NULL);
  if (view != NULL)
    scope_inspector_set_view (self->inspector, view,
                              scope_workspace_get_document (scope_window_get_workspace (self)));
  scope_window_update_actions (self);
}

static void
on_searched (ScopeWindow *self)
{
  scope_inspector_show_selection (self->inspector, scope_window_get_view (self));
}

/* Has the window and its parts follow a workspace, or with NULL none. */
static void
set_workspace (ScopeWindow *self, ScopeWorkspace *workspace)
{
  ScopeInputPanel *inputs = scope_data_sidebar_get_inputs (self->sidebar);
  ScopeWorkspace *old = scope_window_get_workspace (self);

  if (old != NULL)
    {
      g_signal_handlers_disconnect_by_data (old, self);
      g_signal_handlers_disconnect_by_data (old, self->activity);
    }

  scope_view_stack_set_workspace (self->views, workspace);
  scope_saver_guard_logout (self->saver);
  scope_input_prompter_set_workspace (self->prompter, workspace);
  scope_input_panel_set_workspace (inputs, NULL);
  if (workspace == NULL)
    return;

  g_signal_connect_swapped (workspace, "changed", G_CALLBACK (on_workspace_changed), self);
  g_signal_connect_swapped (workspace, "dataset-changed", G_CALLBACK (on_dataset_changed), self);
  g_signal_connect_swapped (workspace, "autosave-failed", G_CALLBACK (on_autosave_failed), self);
  g_signal_connect_swapped (workspace, "job-started", G_CALLBACK (scope_activity_watch),
                            self->activity);

  if (!scope_workspace_has_autosave (workspace))
    {
      g_autofree char *folder = scope_autosave_dup_folder ();

      scope_workspace_take_autosave (workspace, scope_autosave_new (folder));
    }

  /* The rows hear of a new dataset after the window, which first commits what is typed in them. */
  scope_input_panel_set_workspace (inputs, workspace);
}

/* Text that is still to be written gets the keyboard, and otherwise the figure does. */
static void
focus_first (ScopeWindow *self, ScopeWorkspace *workspace)
{
  const ScopeDocument *document = scope_workspace_get_document (workspace);
  const ScopeInput *first = document->inputs->len > 0 ? document->inputs->pdata[0] : NULL;

  if (document->file == NULL && !scope_workspace_has_unsaved_work (workspace) && first != NULL &&
      first->is_text &&
      scope_input_panel_focus_text (scope_data_sidebar_get_inputs (self->sidebar), first->id))
    return;

  if (scope_window_get_view (self) != NULL)
    gtk_widget_child_focus (GTK_WIDGET (scope_window_get_view (self)), GTK_DIR_TAB_FORWARD);
}

static void
show_workspace (ScopeWindow *self)
{
  ScopeWorkspace *workspace = scope_loader_get_workspace (self->loader);

  set_workspace (self, workspace);
  gtk_widget_set_visible (self->panel_toggle, workspace != NULL);
  if (workspace == NULL)
    {
      gtk_window_set_title (GTK_WINDOW (self), "Setscope");
      show_switcher (self, FALSE);
      gtk_stack_set_visible_child_name (self->pages, "welcome");
      scope_window_update_actions (self);
      return;
    }

  scope_view_stack_show_dataset (self->views);
  on_workspace_changed (self, workspace);
  gtk_stack_set_visible_child_name (self->pages, "dataset");
  scope_preferences_add_recent (scope_workspace_get_document (workspace));
  focus_first (self, workspace);
}

static void
on_loading_changed (ScopeWindow *self)
{
  if (scope_window_get_workspace (self) == NULL)
    gtk_stack_set_visible_child_name (self->pages,
                                      scope_window_is_empty (self) ? "welcome" : "loading");
}

static ScopeLoader *
on_create_window (ScopeWindow *self)
{
  ScopeWindow *window = scope_window_new (gtk_window_get_application (GTK_WINDOW (self)));

  gtk_window_present (GTK_WINDOW (window));
  return window->loader;
}

static void
on_width_changed (ScopeWindow *self, GParamSpec *pspec, GdkSurface *surface)
{
  scope_inspector_set_cramped (self->inspector,
                               gdk_surface_get_width (surface) < LEAST_WIDTH_FOR_BOTH_PX);
}

static void
on_realize (ScopeWindow *self)
{
  g_signal_connect_object (gtk_native_get_surface (GTK_NATIVE (self)), "notify::width",
                           G_CALLBACK (on_width_changed), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (gtk_native_get_surface (GTK_NATIVE (self)), "notify::height",
                           G_CALLBACK (scope_data_sidebar_fold_lists), self->sidebar,
                           G_CONNECT_SWAPPED);
}

static gboolean
scope_window_close_request (GtkWindow *window)
{
  return !scope_saver_confirm_close (SCOPE_WINDOW (window)->saver) ||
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

  /* A second disposal finds the parts gone. */
  if (self->loader != NULL)
    set_workspace (self, NULL);

  g_clear_object (&self->printer);
  g_clear_object (&self->exporter);
  g_clear_object (&self->saver);
  g_clear_object (&self->opener);
  g_clear_object (&self->loader);
  g_clear_object (&self->prompter);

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
  g_type_ensure (SCOPE_TYPE_DATA_SIDEBAR);
  g_type_ensure (SCOPE_TYPE_INSPECTOR);
  g_type_ensure (SCOPE_TYPE_VIEW_STACK);
  g_type_ensure (SCOPE_TYPE_WELCOME);

  gtk_widget_class_set_template_from_resource (widget_class, SCOPE_UI "window.ui");
  gtk_widget_class_bind_template_child (widget_class, ScopeWindow, toasts);
  gtk_widget_class_bind_template_child (widget_class, ScopeWindow, pages);
  gtk_widget_class_bind_template_child (widget_class, ScopeWindow, titles);
  gtk_widget_class_bind_template_child (widget_class, ScopeWindow, switcher);
  gtk_widget_class_bind_template_child (widget_class, ScopeWindow, wide_switcher);
  gtk_widget_class_bind_template_child (widget_class, ScopeWindow, narrow_switcher);
  gtk_widget_class_bind_template_child (widget_class, ScopeWindow, panel_toggle);
  gtk_widget_class_bind_template_child (widget_class, ScopeWindow, sidebar);
  gtk_widget_class_bind_template_child (widget_class, ScopeWindow, center);
  gtk_widget_class_bind_template_child (widget_class, ScopeWindow, placeholder);
  gtk_widget_class_bind_template_child (widget_class, ScopeWindow, figures);
  gtk_widget_class_bind_template_child (widget_class, ScopeWindow, views);
  gtk_widget_class_bind_template_child (widget_class, ScopeWindow, inspector);
  gtk_widget_class_bind_template_child (widget_class, ScopeWindow, activity);
}

static void
make_parts (ScopeWindow *self)
{
  GtkWindow *window = GTK_WINDOW (self);

  self->prompter = scope_input_prompter_new (window, self->toasts);
  self->loader = scope_loader_new (window, self->activity, self->prompter);
  self->opener = scope_opener_new (window, self->toasts, self->loader);
  self->saver = scope_saver_new (window, self->toasts, self->views);
  self->exporter = scope_exporter_new (window, self->toasts, self->activity, self->views);
  self->printer = scope_printer_new (window, self->activity, self->views);
}

static void
connect_parts (ScopeWindow *self)
{
  scope_view_stack_set_activity (self->views, self->activity);
  adw_view_switcher_set_stack (self->wide_switcher, scope_view_stack_get_groups (self->views));
  adw_view_switcher_set_stack (self->narrow_switcher, scope_view_stack_get_groups (self->views));
  scope_data_sidebar_set_views (self->sidebar, self->views);
  scope_opener_accept_drops (self->opener, GTK_WIDGET (self->pages));

  g_signal_connect_swapped (self->loader, "workspace-changed", G_CALLBACK (show_workspace), self);
  g_signal_connect_swapped (self->loader, "loading-changed", G_CALLBACK (on_loading_changed), self);
  g_signal_connect_swapped (self->loader, "create-window", G_CALLBACK (on_create_window), self);
  g_signal_connect_swapped (self->views, "switched", G_CALLBACK (on_view_switched), self);
  g_signal_connect_swapped (self->views, "changed", G_CALLBACK (scope_window_update_actions), self);
  g_signal_connect_swapped (self->sidebar, "searched", G_CALLBACK (on_searched), self);
}

static void
scope_window_init (ScopeWindow *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  scope_preferences_restore_size (GTK_WINDOW (self));
  g_signal_connect (self, "realize", G_CALLBACK (on_realize), NULL);
  make_parts (self);
  connect_parts (self);
  scope_window_add_actions (self);
}

ScopeWindow *
scope_window_new (GtkApplication *application)
{
  return g_object_new (SCOPE_TYPE_WINDOW, "application", application, NULL);
}

void
scope_window_open_files (ScopeWindow *self, GFile *const *files, guint n_files)
{
  scope_opener_open_files (self->opener, files, n_files);
}

void
scope_window_open (ScopeWindow *self, GFile *file)
{
  scope_window_open_files (self, &file, 1);
}

void
scope_window_take_autosave (ScopeWindow *self, ScopeAutosave *autosave)
{
  scope_loader_take_autosave (self->loader, autosave);
}

ScopeWindow *
scope_window_find (GtkApplication *application, GFile *file)
{
  ScopeLoader *loader = scope_loader_find (application, file);

  return loader != NULL ? SCOPE_WINDOW (scope_loader_get_window (loader)) : NULL;
}

gboolean
scope_window_is_empty (ScopeWindow *self)
{
  return scope_loader_is_empty (self->loader);
}

ScopeWorkspace *
scope_window_get_workspace (ScopeWindow *self)
{
  return scope_view_stack_get_workspace (self->views);
}

ScopeView *
scope_window_get_view (ScopeWindow *self)
{
  return scope_view_stack_get_view (self->views);
}

void
scope_window_flush_autosave (ScopeWindow *self)
{
  scope_commit_typing (GTK_WIDGET (self));
  if (scope_window_get_workspace (self) != NULL)
    scope_workspace_flush_autosave (scope_window_get_workspace (self));
}
