#include "app/scope-window-private.h"

#include <glib/gi18n.h>

#include "app/scope-dialogs.h"
#include "app/scope-welcome.h"
#include "config.h"
#include "figure/export/scope-export.h"
#include "figure/scope-set-settings.h"
#include "io/scope-load.h"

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

  scope_set_list_set_view (self->set_list, view);
  scope_inspector_set_view (self->inspector, view);
  scope_window_update_actions (self);
}

/* Figures differ in how many sets they can take, so a change of ticks carries
 * over only to those that were showing the same sets. */
static void
on_sets_chosen (ScopeWindow *self, const gboolean *chosen)
{
  const ScopeSets *sets = self->dataset->sets;
  ScopeSettings *current = scope_view_get_settings (scope_window_get_view (self));
  g_autofree gboolean *before = scope_set_settings_choose (current, sets, NULL);

  for (guint i = 0; i < self->all_views->len; i++)
    {
      ScopeSettings *settings = scope_view_get_settings (self->all_views->pdata[i]);
      g_autofree gboolean *shown = scope_set_settings_choose (settings, sets, NULL);

      if (settings == current ||
          (before != NULL && shown != NULL &&
           memcmp (shown, before, scope_sets_get_count (sets) * sizeof *shown) == 0))
        scope_set_settings_show (settings, sets, chosen);
    }
}

static void
add_view (ScopeWindow *self, const ScopeKind *kind, ScopeDataset *dataset)
{
  ScopeView *view = scope_view_new (kind, dataset, self->activity);

  g_ptr_array_add (self->all_views, view);
  adw_view_stack_add_titled_with_icon (self->views, GTK_WIDGET (view), kind->name,
                                       _(kind->title), kind->icon_name);
  g_signal_connect_object (view, "changed", G_CALLBACK (scope_window_update_actions), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (view, "selection-changed", G_CALLBACK (scope_window_update_actions),
                           self, G_CONNECT_SWAPPED);
}

static void
show_dataset (ScopeWindow *self, ScopeDataset *dataset)
{
  /* Hidden, the stack maps no view on the way to the right one, so none starts work. */
  gtk_widget_set_visible (GTK_WIDGET (self->views), FALSE);
  g_clear_pointer (&self->dataset, scope_dataset_unref);
  while (self->all_views->len > 0)
    adw_view_stack_remove (self->views,
                           g_ptr_array_steal_index (self->all_views, self->all_views->len - 1));

  for (const ScopeKind *kind = scope_kinds_get_all (); kind->name != NULL; kind++)
    add_view (self, kind, dataset);
  adw_view_stack_set_visible_child_name (self->views, scope_kinds_choose (dataset)->name);

  self->dataset = scope_dataset_ref (dataset);
  gtk_window_set_title (GTK_WINDOW (self), dataset->name);
  scope_source_card_set_dataset (self->source_card, dataset);
  on_view_changed (self);

  gtk_widget_set_visible (GTK_WIDGET (self->views), TRUE);
  gtk_stack_set_visible_child_name (self->pages, "dataset");
  g_object_set (self->switcher, "view-switcher-enabled", TRUE, NULL);
  gtk_widget_child_focus (GTK_WIDGET (self->views), GTK_DIR_TAB_FORWARD);
}

static gpointer
load (gpointer file, ScopeProgress *progress, GError **error)
{
  return scope_load_file (file, NULL, progress, error);
}

static void
on_loaded (gpointer owner, gpointer dataset, const GError *error)
{
  ScopeWindow *self = owner;

  if (dataset != NULL)
    {
      g_set_object (&self->file, self->loading_file);
      show_dataset (self, dataset);
      return;
    }

  if (self->dataset == NULL)
    gtk_stack_set_visible_child_name (self->pages, "welcome");
  scope_show_error (GTK_WIDGET (self), _("The File Cannot Be Read"), error);
}

void
scope_window_open (ScopeWindow *self, GFile *file)
{
  static const ScopeJobType loading = { load, on_loaded, g_object_unref,
                                        (GDestroyNotify) scope_dataset_unref };

  if (self->dataset == NULL)
    gtk_stack_set_visible_child_name (self->pages, "loading");

  self->loading_file = file;
  scope_job_start (&self->load_job, &loading, self, g_object_ref (file), self->activity);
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

static void
scope_window_dispose (GObject *object)
{
  ScopeWindow *self = SCOPE_WINDOW (object);

  scope_job_cancel (&self->load_job);
  scope_job_detach (&self->export_job);
  g_clear_pointer (&self->dataset, scope_dataset_unref);
  g_clear_pointer (&self->all_views, g_ptr_array_unref);
  g_clear_object (&self->file);
  g_clear_object (&self->export);

  G_OBJECT_CLASS (scope_window_parent_class)->dispose (object);
}

static void
scope_window_class_init (ScopeWindowClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = scope_window_dispose;

  g_type_ensure (SCOPE_TYPE_ACTIVITY);
  g_type_ensure (SCOPE_TYPE_INSPECTOR);
  g_type_ensure (SCOPE_TYPE_SET_LIST);
  g_type_ensure (SCOPE_TYPE_SOURCE_CARD);
  g_type_ensure (SCOPE_TYPE_WELCOME);

  gtk_widget_class_set_template_from_resource (widget_class, SCOPE_UI "window.ui");
  gtk_widget_class_bind_template_child (widget_class, ScopeWindow, toasts);
  gtk_widget_class_bind_template_child (widget_class, ScopeWindow, pages);
  gtk_widget_class_bind_template_child (widget_class, ScopeWindow, views);
  gtk_widget_class_bind_template_child (widget_class, ScopeWindow, switcher);
  gtk_widget_class_bind_template_child (widget_class, ScopeWindow, left_panel);
  gtk_widget_class_bind_template_child (widget_class, ScopeWindow, source_card);
  gtk_widget_class_bind_template_child (widget_class, ScopeWindow, set_list);
  gtk_widget_class_bind_template_child (widget_class, ScopeWindow, inspector);
  gtk_widget_class_bind_template_child (widget_class, ScopeWindow, activity);
  gtk_widget_class_bind_template_callback (widget_class, on_view_changed);
  gtk_widget_class_bind_template_callback (widget_class, on_sets_chosen);
}

static void
scope_window_init (ScopeWindow *self)
{
  GtkDropTarget *target = gtk_drop_target_new (GDK_TYPE_FILE_LIST, GDK_ACTION_COPY);

  self->all_views = g_ptr_array_new ();
  self->export = scope_export_new ();
  gtk_widget_init_template (GTK_WIDGET (self));
  scope_window_add_actions (self);

  g_signal_connect_swapped (target, "drop", G_CALLBACK (on_drop), self);
  gtk_widget_add_controller (GTK_WIDGET (self->pages), GTK_EVENT_CONTROLLER (target));
}

ScopeWindow *
scope_window_new (GtkApplication *application)
{
  return g_object_new (SCOPE_TYPE_WINDOW, "application", application, NULL);
}
