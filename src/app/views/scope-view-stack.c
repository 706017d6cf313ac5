#include "app/views/scope-view-stack.h"

#include <glib/gi18n.h>

#include "app/preferences/scope-known-annotations.h"
#include "app/preferences/scope-preferences.h"
#include "app/views/scope-view-group.h"
#include "app/widgets/scope-setting-row.h"
#include "figure/scope-set-settings.h"

struct _ScopeViewStack
{
  AdwBin parent_instance;

  AdwViewStack *stack; /* of ScopeViewGroup */
  ScopeActivity *activity;

  ScopeWorkspace *workspace; /* or NULL */
  ScopeDataset *dataset;     /* the workspace's; NULL if that is empty */
  GPtrArray *views;          /* in the groups, which own them */
  gboolean is_arranging;     /* the views are being changed, but not by the user */
};

G_DEFINE_FINAL_TYPE (ScopeViewStack, scope_view_stack, ADW_TYPE_BIN)

ScopeView *
scope_view_stack_get_view (ScopeViewStack *self)
{
  g_return_val_if_fail (SCOPE_IS_VIEW_STACK (self), NULL);

  if (self->dataset == NULL)
    return NULL;
  return scope_view_group_get_view (
      SCOPE_VIEW_GROUP (adw_view_stack_get_visible_child (self->stack)));
}

ScopeFigure *
scope_view_stack_get_figure (ScopeViewStack *self)
{
  ScopeView *view;

  g_return_val_if_fail (SCOPE_IS_VIEW_STACK (self), NULL);

  view = scope_view_stack_get_view (self);
  return view != NULL ? scope_view_get_figure (view) : NULL;
}

void
scope_view_stack_keep_kind (ScopeViewStack *self)
{
  g_return_if_fail (SCOPE_IS_VIEW_STACK (self));

  if (scope_view_stack_get_view (self) != NULL)
    scope_workspace_set_kind (self->workspace,
                              scope_view_get_kind (scope_view_stack_get_view (self)));
}

static void
on_view_switched (ScopeViewStack *self)
{
  if (self->is_arranging || scope_view_stack_get_view (self) == NULL)
    return;

  scope_view_stack_keep_kind (self);
  g_signal_emit_by_name (self, "switched");
}

static void
on_setting_changed (ScopeView *view, GParamSpec *pspec)
{
  GtkWidget *stack = gtk_widget_get_ancestor (GTK_WIDGET (view), SCOPE_TYPE_VIEW_STACK);

  if (stack != NULL && (pspec->flags & SCOPE_SETTING_FOLLOWS) == 0)
    scope_view_stack_keep_kind (SCOPE_VIEW_STACK (stack));
}

static void
on_view_changed (ScopeViewStack *self)
{
  g_signal_emit_by_name (self, "changed");
}

static void
on_selection_changed (ScopeViewStack *self, ScopeView *view)
{
  if (!self->is_arranging && view == scope_view_stack_get_view (self))
    scope_workspace_set_selection (self->workspace, scope_view_get_selection (view));
  on_view_changed (self);
}

/* NULL if there is no view of that group. */
static ScopeViewGroup *
find_group (ScopeViewStack *self, const ScopeKindGroup *group)
{
  return SCOPE_VIEW_GROUP (adw_view_stack_get_child_by_name (self->stack, group->name));
}

static void
turn_to (ScopeViewStack *self, const ScopeKind *kind)
{
  scope_view_group_show (find_group (self, kind->group), kind);
  adw_view_stack_set_visible_child_name (self->stack, kind->group->name);
}

void
scope_view_stack_show_kind (ScopeViewStack *self, const ScopeKind *kind)
{
  g_return_if_fail (SCOPE_IS_VIEW_STACK (self) && kind != NULL);

  if (self->dataset != NULL && scope_kind_suits (kind, self->dataset))
    turn_to (self, kind);
}

static void
on_kind_switched (ScopeViewStack *self, ScopeViewGroup *group)
{
  if (!self->is_arranging && self->dataset != NULL &&
      group == find_group (self, &scope_overlaps_group))
    scope_preferences_keep_overlap_figure (scope_view_get_kind (scope_view_group_get_view (group)));
  on_view_switched (self);
}

static void
on_picked (ScopeViewStack *self, ScopeView *view)
{
  for (guint i = 0; i < self->views->len; i++)
    if (self->views->pdata[i] != view)
      scope_view_set_selection (self->views->pdata[i], scope_view_get_selection (view));
}

static void
add_group (ScopeViewStack *self, const ScopeKindGroup *group)
{
  GtkWidget *widget = g_object_new (SCOPE_TYPE_VIEW_GROUP, NULL);

  g_signal_connect_object (widget, "switched", G_CALLBACK (on_kind_switched), self,
                           G_CONNECT_SWAPPED);
  adw_view_stack_add_titled_with_icon (self->stack, widget, group->name, _ (group->title),
                                       group->icon_name);
}

static void
add_view (ScopeViewStack *self, const ScopeKind *kind, ScopeDataset *dataset)
{
  const ScopeDocument *document = scope_workspace_get_document (self->workspace);
  ScopeSettings *settings = scope_document_get_settings (document, kind);
  ScopeView *view = scope_view_new (kind, dataset, settings, self->activity);

  scope_view_set_selection (view, document->selection);
  g_ptr_array_add (self->views, view);
  if (find_group (self, kind->group) == NULL)
    add_group (self, kind->group);
  scope_view_group_add (find_group (self, kind->group), view);
  g_signal_connect_object (settings, "notify", G_CALLBACK (on_setting_changed), view,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (view, "changed", G_CALLBACK (on_view_changed), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (view, "arranged", G_CALLBACK (on_view_changed), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (view, "selection-changed", G_CALLBACK (on_selection_changed), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (view, "picked", G_CALLBACK (on_picked), self, G_CONNECT_SWAPPED);
}

static void
remove_views (ScopeViewStack *self)
{
  /* Hidden, the stack maps no view on the way to the right one, so none starts work. */
  gtk_widget_set_visible (GTK_WIDGET (self->stack), FALSE);
  g_clear_pointer (&self->dataset, scope_dataset_unref);
  g_ptr_array_set_size (self->views, 0);
  for (guint k = scope_kinds_get_count (); k-- > 0;)
    if (find_group (self, scope_kinds_get (k)->group) != NULL)
      adw_view_stack_remove (self->stack,
                             GTK_WIDGET (find_group (self, scope_kinds_get (k)->group)));
}

static gboolean
has_views_for (ScopeViewStack *self, const ScopeDataset *dataset)
{
  guint n_suited = 0;

  for (guint i = 0; i < self->views->len; i++)
    if (!scope_kind_suits (scope_view_get_kind (self->views->pdata[i]), dataset))
      return FALSE;

  for (guint k = 0; k < scope_kinds_get_count (); k++)
    n_suited += scope_kind_suits (scope_kinds_get (k), dataset);
  return n_suited == self->views->len;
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
choose_kind (ScopeViewStack *self, const ScopeDataset *dataset)
{
  const ScopeDocument *document = scope_workspace_get_document (self->workspace);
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
scope_view_stack_show_dataset (ScopeViewStack *self)
{
  ScopeDataset *dataset;

  g_return_if_fail (SCOPE_IS_VIEW_STACK (self));

  dataset = scope_workspace_get_dataset (self->workspace);
  if (scope_dataset_is_empty (dataset))
    {
      remove_views (self);
      g_signal_emit_by_name (self, "switched");
      return;
    }

  self->is_arranging = TRUE;
  if (!has_views_for (self, dataset))
    {
      remove_views (self);
      for (guint k = 0; k < scope_kinds_get_count (); k++)
        if (scope_kind_suits (scope_kinds_get (k), dataset))
          add_view (self, scope_kinds_get (k), dataset);
    }

  for (guint i = 0; i < self->views->len; i++)
    scope_view_set_dataset (self->views->pdata[i], dataset);
  g_clear_pointer (&self->dataset, scope_dataset_unref);
  self->dataset = scope_dataset_ref (dataset);

  turn_to (self, choose_kind (self, dataset));
  gtk_widget_set_visible (GTK_WIDGET (self->stack), TRUE);
  self->is_arranging = FALSE;
  g_signal_emit_by_name (self, "switched");
  scope_known_annotations_remember (scope_workspace_get_document (self->workspace), dataset);
}

/* A flag for each set, or NULL if the view is not of sets. */
static gboolean *
choose_shown (ScopeView *view)
{
  g_autoptr (ScopeSettings) settings = scope_view_dup_fitting_settings (view);

  return SCOPE_IS_SET_SETTINGS (settings)
             ? scope_set_settings_choose (settings, scope_view_get_dataset (view)->sets, NULL)
             : NULL;
}

/* Figures differ in how many sets they can take, so a change of ticks carries
 * over only to those that were showing the same sets. */
void
scope_view_stack_choose_sets (ScopeViewStack *self, const gboolean *chosen)
{
  const ScopeSets *sets;
  ScopeSettings *current;
  g_autofree gboolean *before = NULL;

  g_return_if_fail (SCOPE_IS_VIEW_STACK (self) && chosen != NULL);

  sets = self->dataset->sets;
  current = scope_view_get_settings (scope_view_stack_get_view (self));
  before = choose_shown (scope_view_stack_get_view (self));
  for (guint i = 0; i < self->views->len; i++)
    {
      ScopeSettings *settings = scope_view_get_settings (self->views->pdata[i]);
      g_autofree gboolean *shown = choose_shown (self->views->pdata[i]);

      if (settings == current ||
          (before != NULL && shown != NULL &&
           memcmp (shown, before, scope_sets_get_count (sets) * sizeof *shown) == 0))
        scope_set_settings_list (settings, "show", sets, chosen);
    }
}

void
scope_view_stack_select (ScopeViewStack *self, const ScopeSelection *selection)
{
  g_return_if_fail (SCOPE_IS_VIEW_STACK (self));

  for (guint i = 0; i < self->views->len; i++)
    scope_view_set_selection (self->views->pdata[i], selection);
}

ScopeSnapshot *
scope_view_stack_take_snapshot (ScopeViewStack *self)
{
  ScopeView *view = scope_view_stack_get_view (self);

  g_return_val_if_fail (view != NULL, NULL);

  scope_commit_typing (GTK_WIDGET (gtk_widget_get_root (GTK_WIDGET (self))));
  return scope_snapshot_new (self->workspace, scope_view_get_kind (view),
                             scope_view_get_figure (view));
}

void
scope_view_stack_set_workspace (ScopeViewStack *self, ScopeWorkspace *workspace)
{
  g_return_if_fail (SCOPE_IS_VIEW_STACK (self));

  remove_views (self);
  g_set_object (&self->workspace, workspace);
}

void
scope_view_stack_set_activity (ScopeViewStack *self, ScopeActivity *activity)
{
  g_return_if_fail (SCOPE_IS_VIEW_STACK (self) && activity != NULL);

  self->activity = activity;
}

ScopeWorkspace *
scope_view_stack_get_workspace (ScopeViewStack *self)
{
  g_return_val_if_fail (SCOPE_IS_VIEW_STACK (self), NULL);

  return self->workspace;
}

ScopeDataset *
scope_view_stack_get_dataset (ScopeViewStack *self)
{
  g_return_val_if_fail (SCOPE_IS_VIEW_STACK (self), NULL);

  return self->dataset;
}

AdwViewStack *
scope_view_stack_get_groups (ScopeViewStack *self)
{
  g_return_val_if_fail (SCOPE_IS_VIEW_STACK (self), NULL);

  return self->stack;
}

static void
scope_view_stack_dispose (GObject *object)
{
  ScopeViewStack *self = SCOPE_VIEW_STACK (object);

  g_clear_pointer (&self->dataset, scope_dataset_unref);
  g_clear_pointer (&self->views, g_ptr_array_unref);
  g_clear_object (&self->workspace);

  G_OBJECT_CLASS (scope_view_stack_parent_class)->dispose (object);
}

static void
scope_view_stack_class_init (ScopeViewStackClass *klass)
{
  G_OBJECT_CLASS (klass)->dispose = scope_view_stack_dispose;

  g_signal_new ("switched", SCOPE_TYPE_VIEW_STACK, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                G_TYPE_NONE, 0);
  g_signal_new ("changed", SCOPE_TYPE_VIEW_STACK, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                G_TYPE_NONE, 0);
}

static void
scope_view_stack_init (ScopeViewStack *self)
{
  self->views = g_ptr_array_new ();
  self->stack = ADW_VIEW_STACK (adw_view_stack_new ());
  adw_bin_set_child (ADW_BIN (self), GTK_WIDGET (self->stack));
  g_signal_connect_object (self->stack, "notify::visible-child", G_CALLBACK (on_view_switched),
                           self, G_CONNECT_SWAPPED);
}
