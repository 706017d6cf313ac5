#include "app/panels/scope-inspector.h"

#include <glib/gi18n.h>

#include "app/panels/scope-member-list.h"
#include "app/widgets/scope-info-grid.h"
#include "app/widgets/scope-kind-controls.h"
#include "config.h"
#include "core/util/scope-format.h"

struct _ScopeInspector
{
  AdwBin parent_instance;

  GtkStack *stack;
  AdwBin *tools;
  AdwBin *settings;
  GtkWidget *summary_group;
  ScopeInfoGrid *summary;
  GtkStack *selection;
  ScopeMemberList *members;

  const ScopeKind *tools_kind;
  GtkLabel *stepper_value; /* or NULL */
  GSignalGroup *view_signals;

  gboolean is_cramped;
  gboolean was_shown_with_room;
  gboolean unfolds_for_selection;
};

G_DEFINE_FINAL_TYPE (ScopeInspector, scope_inspector, ADW_TYPE_BIN)

static void
on_figure_changed (ScopeInspector *self, ScopeView *view)
{
  ScopeFigure *figure = scope_view_get_figure (view);
  g_autoptr (ScopeInfoList) info = figure != NULL ? scope_figure_summarize (figure) : NULL;

  scope_info_grid_set_info (self->summary, info);
  gtk_widget_set_visible (self->summary_group, info != NULL);

  if (figure != NULL && self->stepper_value != NULL)
    gtk_label_set_text (self->stepper_value,
                        scope_format_size (self->tools_kind->stepper->get_value (figure)).text);
}

static void
on_selection_changed (ScopeInspector *self, ScopeView *view)
{
  ScopeFigure *figure = scope_view_get_figure (view);

  if (scope_view_get_badges (view) != NULL)
    scope_member_list_set_badges (self->members, figure, scope_view_get_badges (view),
                                  scope_view_get_selection (view));
  else
    scope_member_list_set_part (self->members, figure, scope_view_get_part (view));
  gtk_stack_set_visible_child_name (self->selection,
                                    scope_view_shows_selection (view) ? "members" : "hint");
}

void
scope_inspector_show_selection (ScopeInspector *self, ScopeView *view)
{
  g_return_if_fail (SCOPE_IS_INSPECTOR (self) && view != NULL);

  gtk_stack_set_visible_child_name (self->stack,
                                    scope_view_shows_selection (view) ? "selection" : "figure");

  /* Having folded by itself, it comes back for a selection, whose members are only here. */
  if (scope_view_shows_selection (view) && self->unfolds_for_selection)
    gtk_widget_set_visible (GTK_WIDGET (self), TRUE);
}

static void
on_toggled (ScopeInspector *self)
{
  self->unfolds_for_selection = FALSE;
}

void
scope_inspector_set_cramped (ScopeInspector *self, gboolean is_cramped)
{
  g_return_if_fail (SCOPE_IS_INSPECTOR (self));

  if (is_cramped == self->is_cramped)
    return;

  self->is_cramped = is_cramped;
  if (is_cramped)
    {
      self->was_shown_with_room = gtk_widget_get_visible (GTK_WIDGET (self));
      gtk_widget_set_visible (GTK_WIDGET (self), FALSE);
      self->unfolds_for_selection = self->was_shown_with_room;
    }
  else if (self->was_shown_with_room)
    {
      gtk_widget_set_visible (GTK_WIDGET (self), TRUE);
    }
}

static void
scope_inspector_dispose (GObject *object)
{
  g_clear_object (&SCOPE_INSPECTOR (object)->view_signals);

  G_OBJECT_CLASS (scope_inspector_parent_class)->dispose (object);
}

static void
scope_inspector_class_init (ScopeInspectorClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = scope_inspector_dispose;

  g_type_ensure (SCOPE_TYPE_INFO_GRID);
  g_type_ensure (SCOPE_TYPE_MEMBER_LIST);
  gtk_widget_class_set_template_from_resource (widget_class, SCOPE_UI "inspector.ui");
  gtk_widget_class_bind_template_child (widget_class, ScopeInspector, stack);
  gtk_widget_class_bind_template_child (widget_class, ScopeInspector, tools);
  gtk_widget_class_bind_template_child (widget_class, ScopeInspector, settings);
  gtk_widget_class_bind_template_child (widget_class, ScopeInspector, summary_group);
  gtk_widget_class_bind_template_child (widget_class, ScopeInspector, summary);
  gtk_widget_class_bind_template_child (widget_class, ScopeInspector, selection);
  gtk_widget_class_bind_template_child (widget_class, ScopeInspector, members);
}

static void
scope_inspector_init (ScopeInspector *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  g_signal_connect (self, "notify::visible", G_CALLBACK (on_toggled), NULL);

  /* Several kinds share an analysis, and just one of them is its table. */
  for (guint k = 0; k < scope_kinds_get_count (); k++)
    {
      const ScopeAnalysis *analysis = scope_kinds_get (k)->settings->analysis;

      if (analysis != NULL && analysis->table == scope_kinds_get (k))
        scope_member_list_add_analysis (self->members, analysis);
    }

  self->view_signals = g_signal_group_new (SCOPE_TYPE_VIEW);
  g_signal_group_connect_swapped (self->view_signals, "changed", G_CALLBACK (on_figure_changed),
                                  self);
  g_signal_group_connect_swapped (self->view_signals, "selection-changed",
                                  G_CALLBACK (on_selection_changed), self);
  g_signal_group_connect_swapped (self->view_signals, "picked",
                                  G_CALLBACK (scope_inspector_show_selection), self);
}

static void
fill (AdwBin *bin, GtkWidget *child)
{
  adw_bin_set_child (bin, child);
  gtk_widget_set_visible (GTK_WIDGET (bin), child != NULL);
}

void
scope_inspector_set_view (ScopeInspector *self, ScopeView *view, const ScopeDocument *document)
{
  const ScopeKind *kind;

  g_return_if_fail (SCOPE_IS_INSPECTOR (self) && view != NULL && document != NULL);

  kind = scope_view_get_kind (view);
  scope_member_list_analyse_view (self->members, view, document);
  fill (self->settings, scope_kind_controls_new_rows (kind, scope_view_get_dataset (view),
                                                      scope_view_get_settings (view)));
  if (kind != self->tools_kind)
    fill (self->tools, scope_kind_controls_new_tools (kind, &self->stepper_value));
  self->tools_kind = kind;

  g_signal_group_set_target (self->view_signals, view);
  on_figure_changed (self, view);
  on_selection_changed (self, view);
  if (!scope_view_shows_selection (view))
    scope_inspector_show_selection (self, view);
}

const ScopeMembers *
scope_inspector_get_members (ScopeInspector *self)
{
  g_return_val_if_fail (SCOPE_IS_INSPECTOR (self), NULL);

  return scope_member_list_get_members (self->members);
}
