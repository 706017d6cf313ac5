/* The window's pages: one for each kind of figure that suits the dataset, in its group. */

#include "app/scope-window-private.h"

#include <glib/gi18n.h>

#include "app/preferences/scope-known-annotations.h"
#include "app/preferences/scope-preferences.h"
#include "app/views/scope-view-group.h"
#include "app/widgets/scope-kind-controls.h"
#include "figure/scope-set-settings.h"

ScopeView *
scope_window_get_view (ScopeWindow *self)
{
  if (self->dataset == NULL)
    return NULL;
  return scope_view_group_get_view (
      SCOPE_VIEW_GROUP (adw_view_stack_get_visible_child (self->views)));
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
  scope_inspector_set_view (self->inspector, view, scope_window_get_document (self));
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

/* NULL if the window has no view of that group. */
static ScopeViewGroup *
find_group (ScopeWindow *self, const ScopeKindGroup *group)
{
  return SCOPE_VIEW_GROUP (adw_view_stack_get_child_by_name (self->views, group->name));
}

static void
turn_to (ScopeWindow *self, const ScopeKind *kind)
{
  scope_view_group_show (find_group (self, kind->group), kind);
  adw_view_stack_set_visible_child_name (self->views, kind->group->name);
}

void
scope_window_show_kind (ScopeWindow *self, const ScopeKind *kind)
{
  if (self->dataset != NULL && scope_kind_suits (kind, self->dataset))
    turn_to (self, kind);
}

static void
on_kind_switched (ScopeWindow *self, ScopeViewGroup *group)
{
  if (!self->is_arranging && self->dataset != NULL &&
      group == find_group (self, &scope_overlaps_group))
    scope_preferences_keep_overlap_figure (scope_view_get_kind (scope_view_group_get_view (group)));
  scope_window_on_view_switched (self);
}

static void
add_group (ScopeWindow *self, const ScopeKindGroup *group)
{
  GtkWidget *widget = g_object_new (SCOPE_TYPE_VIEW_GROUP, NULL);

  g_signal_connect_object (widget, "switched", G_CALLBACK (on_kind_switched), self,
                           G_CONNECT_SWAPPED);
  adw_view_stack_add_titled_with_icon (self->views, widget, group->name, _ (group->title),
                                       group->icon_name);
}

static void
add_view (ScopeWindow *self, const ScopeKind *kind, ScopeDataset *dataset)
{
  const ScopeDocument *document = scope_window_get_document (self);
  ScopeSettings *settings = scope_document_get_settings (document, kind);
  ScopeView *view = scope_view_new (kind, dataset, settings, self->activity);

  scope_view_set_selection (view, document->selection);
  g_ptr_array_add (self->all_views, view);
  if (find_group (self, kind->group) == NULL)
    add_group (self, kind->group);
  scope_view_group_add (find_group (self, kind->group), view);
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
  g_ptr_array_set_size (self->all_views, 0);
  for (guint k = scope_kinds_get_count (); k-- > 0;)
    if (find_group (self, scope_kinds_get (k)->group) != NULL)
      adw_view_stack_remove (self->views,
                             GTK_WIDGET (find_group (self, scope_kinds_get (k)->group)));
}

static gboolean
has_views_for (ScopeWindow *self, const ScopeDataset *dataset)
{
  guint n_suited = 0;

  for (guint i = 0; i < self->all_views->len; i++)
    if (!scope_kind_suits (scope_view_get_kind (self->all_views->pdata[i]), dataset))
      return FALSE;

  for (guint k = 0; k < scope_kinds_get_count (); k++)
    n_suited += scope_kind_suits (scope_kinds_get (k), dataset);
  return n_suited == self->all_views->len;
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

static gboolean
is_example (const ScopeDocument *document)
{
  const ScopeInput *first = document->inputs->pdata[0];

  return first->uri != NULL && g_str_has_prefix (first->uri, "resource:");
}

/* The user's last choice among the overlap figures holds for new data, unless that is made for one
 * of them. A document and an example open as they are meant to. */
static const ScopeKind *
choose_kind (ScopeWindow *self, const ScopeDataset *dataset)
{
  const ScopeDocument *document = scope_window_get_document (self);
  const ScopeKind *best = scope_kinds_choose (dataset);
  const ScopeKind *last = scope_preferences_get_overlap_figure ();

  if (document->kind != NULL && scope_kind_suits (document->kind, dataset))
    return document->kind;
  if (last == NULL || last->group != best->group || !scope_kind_suits (last, dataset) ||
      best->rate (dataset) >= SCOPE_RATING_MADE_FOR || document->file != NULL ||
      document->inputs->len == 0 || is_example (document))
    return best;

  scope_workspace_set_kind (self->workspace, last);
  return last;
}

void
scope_window_show_dataset (ScopeWindow *self, ScopeDataset *dataset)
{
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

  turn_to (self, choose_kind (self, dataset));
  gtk_widget_set_visible (GTK_WIDGET (self->views), TRUE);
  gtk_stack_set_visible_child (self->center, self->figures);
  gtk_stack_set_visible_child (self->titles, self->switcher);
  self->is_arranging = FALSE;
  update_panels (self);
  scope_known_annotations_remember (scope_window_get_document (self), dataset);
}
