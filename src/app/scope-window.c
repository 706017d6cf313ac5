#include "app/scope-window-private.h"

#include <glib/gi18n.h>

#include "app/scope-preferences.h"
#include "app/scope-welcome.h"
#include "app/widgets/scope-kind-controls.h"
#include "config.h"
#include "figure/export/scope-export.h"
#include "figure/scope-set-settings.h"

G_DEFINE_FINAL_TYPE (ScopeWindow, scope_window, ADW_TYPE_APPLICATION_WINDOW)

ScopeView *
scope_window_get_view (ScopeWindow *self)
{
  return self->dataset != NULL ? SCOPE_VIEW (adw_view_stack_get_visible_child (self->views)) : NULL;
}

ScopeFigure *
scope_window_get_figure (ScopeWindow *self)
{
  ScopeView *view = scope_window_get_view (self);

  return view != NULL ? scope_view_get_figure (view) : NULL;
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

static void
on_view_changed (ScopeWindow *self)
{
  ScopeView *view = scope_window_get_view (self);

  if (view == NULL)
    return;

  gtk_widget_set_visible (GTK_WIDGET (self->finder),
                          SCOPE_IS_SET_SETTINGS (scope_view_get_settings (view)) &&
                              scope_sets_have_members (self->dataset->sets));
  scope_set_list_set_view (self->column_list, view);
  scope_set_list_set_view (self->set_list, view);
  adw_bin_set_child (self->controls,
                     scope_kind_controls_new_groups (scope_view_get_kind (view), self->dataset,
                                                     scope_view_get_settings (view)));
  gtk_widget_set_visible (self->controls_window, adw_bin_get_child (self->controls) != NULL);
  scope_inspector_set_view (self->inspector, view);
  scope_window_update_actions (self);
}

static void
add_view (ScopeWindow *self, const ScopeKind *kind, ScopeDataset *dataset)
{
  ScopeSettings *settings = scope_document_get_settings (self->document, kind);
  ScopeView *view = scope_view_new (kind, dataset, settings, self->activity);

  g_ptr_array_add (self->all_views, view);
  adw_view_stack_add_titled_with_icon (self->views, GTK_WIDGET (view), kind->name, _ (kind->title),
                                       kind->icon_name);
  g_signal_connect_object (view, "changed", G_CALLBACK (scope_window_update_actions), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (view, "selection-changed", G_CALLBACK (scope_window_update_actions),
                           self, G_CONNECT_SWAPPED);
  g_signal_connect_object (view, "picked", G_CALLBACK (scope_window_on_picked), self,
                           G_CONNECT_SWAPPED);
}

/* One for each kind of figure that suits the data, with the wanted one in front if it does. */
static void
replace_views (ScopeWindow *self, ScopeDataset *dataset, const ScopeKind *wanted)
{
  /* Hidden, the stack maps no view on the way to the right one, so none starts work. */
  gtk_widget_set_visible (GTK_WIDGET (self->views), FALSE);
  g_clear_pointer (&self->dataset, scope_dataset_unref);
  while (self->all_views->len > 0)
    adw_view_stack_remove (self->views,
                           g_ptr_array_steal_index (self->all_views, self->all_views->len - 1));

  for (guint k = 0; k < scope_kinds_get_count (); k++)
    if (scope_kind_suits (scope_kinds_get (k), dataset))
      add_view (self, scope_kinds_get (k), dataset);

  if (wanted == NULL || !scope_kind_suits (wanted, dataset))
    wanted = scope_kinds_choose (dataset);
  adw_view_stack_set_visible_child_name (self->views, wanted->name);
  gtk_widget_set_visible (GTK_WIDGET (self->views), TRUE);
}

static void
take_dataset (ScopeWindow *self, ScopeDataset *dataset)
{
  g_clear_pointer (&self->dataset, scope_dataset_unref);
  self->dataset = scope_dataset_ref (dataset);
  gtk_window_set_title (GTK_WINDOW (self), dataset->name);
  scope_source_card_set_dataset (self->source_card, dataset);
  scope_area_editor_set_source (self->editor, self->document->import, dataset);
  on_view_changed (self);
}

void
scope_window_show_dataset (ScopeWindow *self, ScopeDataset *dataset)
{
  replace_views (self, dataset, self->document->kind);
  take_dataset (self, dataset);
  scope_window_select (self, self->document->selection);

  gtk_stack_set_visible_child_name (self->pages, "dataset");
  gtk_stack_set_visible_child (self->titles, self->switcher);
  gtk_widget_child_focus (scope_settings_get_string (self->document->import, "text") != NULL &&
                                  dataset->area_text != NULL
                              ? GTK_WIDGET (self->editor)
                              : GTK_WIDGET (self->views),
                          GTK_DIR_TAB_FORWARD);
}

void
scope_window_update_dataset (ScopeWindow *self, ScopeDataset *dataset)
{
  gboolean same_kinds = TRUE;

  for (guint k = 0; k < scope_kinds_get_count (); k++)
    same_kinds &= scope_kind_suits (scope_kinds_get (k), dataset) ==
                  scope_kind_suits (scope_kinds_get (k), self->dataset);

  if (!same_kinds)
    replace_views (self, dataset, scope_view_get_kind (scope_window_get_view (self)));
  for (guint i = 0; same_kinds && i < self->all_views->len; i++)
    scope_view_set_dataset (self->all_views->pdata[i], dataset);
  take_dataset (self, dataset);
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

  scope_job_cancel (&self->load_job);
  scope_job_detach (&self->export_job);
  g_clear_pointer (&self->dataset, scope_dataset_unref);
  g_clear_pointer (&self->all_views, g_ptr_array_unref);
  g_clear_handle_id (&self->record_source, g_source_remove);
  g_clear_pointer (&self->history, scope_history_free);
  g_clear_pointer (&self->document, scope_document_free);
  g_clear_pointer (&self->saved, scope_document_free);
  g_clear_pointer (&self->unlocated, scope_document_free);
  g_clear_pointer (&self->unlocated_uri, g_free);

  g_clear_pointer (&self->monitors, g_ptr_array_unref);
  g_clear_weak_pointer (&self->reload_toast);
  g_clear_object (&self->loaded_import);
  g_clear_object (&self->export);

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
  g_type_ensure (SCOPE_TYPE_AREA_EDITOR);
  g_type_ensure (SCOPE_TYPE_INSPECTOR);
  g_type_ensure (SCOPE_TYPE_SET_LIST);
  g_type_ensure (SCOPE_TYPE_SOURCE_CARD);
  g_type_ensure (SCOPE_TYPE_WELCOME);

  gtk_widget_class_set_template_from_resource (widget_class, SCOPE_UI "window.ui");
  gtk_widget_class_bind_template_child (widget_class, ScopeWindow, editor);
  gtk_widget_class_bind_template_child (widget_class, ScopeWindow, toasts);
  gtk_widget_class_bind_template_child (widget_class, ScopeWindow, pages);
  gtk_widget_class_bind_template_child (widget_class, ScopeWindow, views);
  gtk_widget_class_bind_template_child (widget_class, ScopeWindow, switcher);
  gtk_widget_class_bind_template_child (widget_class, ScopeWindow, titles);
  gtk_widget_class_bind_template_child (widget_class, ScopeWindow, left_panel);
  gtk_widget_class_bind_template_child (widget_class, ScopeWindow, source_card);
  gtk_widget_class_bind_template_child (widget_class, ScopeWindow, set_list);
  gtk_widget_class_bind_template_child (widget_class, ScopeWindow, inspector);
  gtk_widget_class_bind_template_child (widget_class, ScopeWindow, activity);
  gtk_widget_class_bind_template_child (widget_class, ScopeWindow, controls);
  gtk_widget_class_bind_template_child (widget_class, ScopeWindow, controls_window);
  gtk_widget_class_bind_template_child (widget_class, ScopeWindow, finder);
  gtk_widget_class_bind_template_child (widget_class, ScopeWindow, column_list);
  gtk_widget_class_bind_template_callback (widget_class, on_view_changed);
  gtk_widget_class_bind_template_callback (widget_class, scope_window_on_sets_chosen);
  gtk_widget_class_bind_template_callback (widget_class, scope_window_on_columns_chosen);
  gtk_widget_class_bind_template_callback (widget_class, scope_window_find_element);
}

static void
scope_window_init (ScopeWindow *self)
{
  self->all_views = g_ptr_array_new ();
  self->export = scope_export_new ();
  gtk_widget_init_template (GTK_WIDGET (self));
  scope_preferences_restore_size (GTK_WINDOW (self));
  scope_window_add_actions (self);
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
