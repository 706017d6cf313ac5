/* The window's pages: one for each kind of figure that suits the dataset. */

#include "app/scope-window-private.h"

#include <glib/gi18n.h>

#include "app/widgets/scope-kind-controls.h"
#include "figure/scope-set-settings.h"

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

static void
update_panels (ScopeWindow *self)
{
  ScopeView *view = scope_window_get_view (self);
  ScopeSettings *settings = scope_view_get_settings (view);

  gtk_widget_set_visible (GTK_WIDGET (self->finder),
                          SCOPE_IS_SET_SETTINGS (settings) &&
                              scope_sets_have_members (self->dataset->sets));
  scope_set_list_set_view (self->column_list, view);
  scope_set_list_set_view (self->set_list, view);
  adw_bin_set_child (self->controls, scope_kind_controls_new_groups (scope_view_get_kind (view),
                                                                     self->dataset, settings));
  gtk_widget_set_visible (self->controls_window, adw_bin_get_child (self->controls) != NULL);
  scope_inspector_set_view (self->inspector, view);
  scope_window_update_actions (self);
}

/* The figure in front is whichever suits the data best, until the user turns to one or works on it.
 */
static void
keep_kind (ScopeWindow *self)
{
  if (scope_window_get_view (self) != NULL)
    scope_workspace_set_kind (self->workspace, scope_view_get_kind (scope_window_get_view (self)));
}

void
scope_window_on_view_switched (ScopeWindow *self)
{
  if (self->is_arranging || scope_window_get_view (self) == NULL)
    return;

  keep_kind (self);
  update_panels (self);
}

static void
on_setting_changed (ScopeView *view, GParamSpec *pspec)
{
  GtkRoot *root = gtk_widget_get_root (GTK_WIDGET (view));

  if (root != NULL && (pspec->flags & SCOPE_SETTING_FOLLOWS) == 0)
    keep_kind (SCOPE_WINDOW (root));
}

static void
on_selection_changed (ScopeWindow *self, ScopeView *view)
{
  if (!self->is_arranging && view == scope_window_get_view (self))
    scope_workspace_set_selection (self->workspace, scope_view_get_selection (view));
  scope_window_update_actions (self);
}

static void
add_view (ScopeWindow *self, const ScopeKind *kind, ScopeDataset *dataset)
{
  const ScopeDocument *document = scope_window_get_document (self);
  ScopeSettings *settings = scope_document_get_settings (document, kind);
  ScopeView *view = scope_view_new (kind, dataset, settings, self->activity);

  scope_view_set_selection (view, document->selection);
  g_ptr_array_add (self->all_views, view);
  adw_view_stack_add_titled_with_icon (self->views, GTK_WIDGET (view), kind->name, _ (kind->title),
                                       kind->icon_name);
  g_signal_connect_object (settings, "notify", G_CALLBACK (on_setting_changed), view,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (view, "changed", G_CALLBACK (scope_window_update_actions), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (view, "arranged", G_CALLBACK (scope_window_update_actions), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (view, "selection-changed", G_CALLBACK (on_selection_changed), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (view, "picked", G_CALLBACK (scope_window_on_picked), self,
                           G_CONNECT_SWAPPED);
}

void
scope_window_remove_views (ScopeWindow *self)
{
  /* Hidden, the stack maps no view on the way to the right one, so none starts work. */
  gtk_widget_set_visible (GTK_WIDGET (self->views), FALSE);
  g_clear_pointer (&self->dataset, scope_dataset_unref);
  while (self->all_views->len > 0)
    adw_view_stack_remove (self->views,
                           g_ptr_array_steal_index (self->all_views, self->all_views->len - 1));
}

static gboolean
has_views_for (ScopeWindow *self, const ScopeDataset *dataset)
{
  for (guint k = 0; k < scope_kinds_get_count (); k++)
    if (scope_kind_suits (scope_kinds_get (k), dataset) !=
        (adw_view_stack_get_child_by_name (self->views, scope_kinds_get (k)->name) != NULL))
      return FALSE;
  return TRUE;
}

static void
show_placeholder (ScopeWindow *self)
{
  GtkWidget *const parts[] = { GTK_WIDGET (self->finder), GTK_WIDGET (self->column_list),
                               GTK_WIDGET (self->set_list), self->controls_window };

  scope_window_remove_views (self);
  for (guint i = 0; i < G_N_ELEMENTS (parts); i++)
    gtk_widget_set_visible (parts[i], FALSE);
  gtk_stack_set_visible_child (self->center, self->placeholder);
  gtk_stack_set_visible_child (self->titles,
                               gtk_widget_get_first_child (GTK_WIDGET (self->titles)));
  scope_window_update_actions (self);
}

void
scope_window_show_dataset (ScopeWindow *self, ScopeDataset *dataset)
{
  const ScopeKind *wanted = scope_window_get_document (self)->kind;

  if (scope_dataset_is_empty (dataset))
    {
      show_placeholder (self);
      return;
    }

  self->is_arranging = TRUE;
  if (!has_views_for (self, dataset))
    {
      scope_window_remove_views (self);
      for (guint k = 0; k < scope_kinds_get_count (); k++)
        if (scope_kind_suits (scope_kinds_get (k), dataset))
          add_view (self, scope_kinds_get (k), dataset);
    }

  for (guint i = 0; i < self->all_views->len; i++)
    scope_view_set_dataset (self->all_views->pdata[i], dataset);
  g_clear_pointer (&self->dataset, scope_dataset_unref);
  self->dataset = scope_dataset_ref (dataset);

  if (wanted == NULL || !scope_kind_suits (wanted, dataset))
    wanted = scope_kinds_choose (dataset);
  adw_view_stack_set_visible_child_name (self->views, wanted->name);
  gtk_widget_set_visible (GTK_WIDGET (self->views), TRUE);
  gtk_stack_set_visible_child (self->center, self->figures);
  gtk_stack_set_visible_child (self->titles, self->switcher);
  self->is_arranging = FALSE;
  update_panels (self);
}
