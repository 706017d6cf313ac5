#include "app/panels/scope-inspector.h"

#include <glib/gi18n.h>

#include "app/panels/scope-member-list.h"
#include "app/widgets/scope-info-grid.h"
#include "app/widgets/scope-repeat-button.h"
#include "app/widgets/scope-setting-row.h"
#include "config.h"
#include "core/util/scope-format.h"
#include "figure/boxes/scope-membership-view.h"
#include "figure/boxes/scope-rainbio.h"
#include "figure/euler/scope-euler.h"

struct _ScopeInspector
{
  AdwBin parent_instance;

  GtkStack *stack;
  GtkWidget *threshold_list;
  GtkLabel *threshold;
  GtkWidget *euler_tools;
  AdwBin *settings;
  GtkWidget *summary_group;
  ScopeInfoGrid *summary;
  GtkStack *selection;
  ScopeMemberList *members;

  GSignalGroup *view_signals;
};

G_DEFINE_FINAL_TYPE (ScopeInspector, scope_inspector, ADW_TYPE_BIN)

static void
on_figure_changed (ScopeInspector *self, ScopeView *view)
{
  ScopeFigure *figure = scope_view_get_figure (view);
  g_autoptr (ScopeInfoList) info = figure != NULL ? scope_figure_summarize (figure) : NULL;

  scope_info_grid_set_info (self->summary, info);
  gtk_widget_set_visible (self->summary_group, info != NULL);

  if (SCOPE_IS_RAINBIO (figure))
    gtk_label_set_text (
        self->threshold,
        scope_format_size (scope_rainbio_get_clustering (SCOPE_RAINBIO (figure))->threshold).text);
}

static void
on_selection_changed (ScopeInspector *self, ScopeView *view)
{
  guint id = scope_view_get_selection (view);

  scope_member_list_set_part (self->members, scope_view_get_figure (view), id);
  gtk_stack_set_visible_child_name (self->selection, id != 0 ? "members" : "hint");
}

void
scope_inspector_show_selection (ScopeInspector *self, ScopeView *view)
{
  gtk_stack_set_visible_child_name (self->stack,
                                    scope_view_get_selection (view) != 0 ? "selection" : "figure");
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
  g_type_ensure (SCOPE_TYPE_REPEAT_BUTTON);
  gtk_widget_class_set_template_from_resource (widget_class, SCOPE_UI "inspector.ui");
  gtk_widget_class_bind_template_child (widget_class, ScopeInspector, euler_tools);
  gtk_widget_class_bind_template_child (widget_class, ScopeInspector, stack);
  gtk_widget_class_bind_template_child (widget_class, ScopeInspector, threshold_list);
  gtk_widget_class_bind_template_child (widget_class, ScopeInspector, threshold);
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

  self->view_signals = g_signal_group_new (SCOPE_TYPE_VIEW);
  g_signal_group_connect_swapped (self->view_signals, "changed", G_CALLBACK (on_figure_changed),
                                  self);
  g_signal_group_connect_swapped (self->view_signals, "selection-changed",
                                  G_CALLBACK (on_selection_changed), self);
  g_signal_group_connect_swapped (self->view_signals, "picked",
                                  G_CALLBACK (scope_inspector_show_selection), self);
}

static GtkWidget *
new_row (ScopeView *view, const GParamSpec *pspec)
{
  ScopeSettings *settings = scope_view_get_settings (view);
  g_autoptr (GPtrArray) options = NULL;

  if (!SCOPE_IS_BOXES_SETTINGS (settings) || pspec->value_type != G_TYPE_STRING)
    return scope_setting_row_new (settings, pspec->name);

  options = scope_membership_view_list_columns (scope_view_get_dataset (view), settings);
  return scope_setting_row_new_with_options (settings, pspec->name, _ ("Automatic"), options);
}

/* A row for each setting that matters here, and has no control elsewhere. */
static GtkWidget *
new_rows (ScopeView *view)
{
  const ScopeKind *kind = scope_view_get_kind (view);
  g_autoptr (GPtrArray) pspecs = scope_settings_list (scope_view_get_settings (view));
  GtkListBox *rows = scope_setting_list_new ();

  for (guint i = 0; i < pspecs->len; i++)
    {
      const GParamSpec *pspec = pspecs->pdata[i];

      if ((pspec->flags & SCOPE_SETTING_NO_ROW) == 0 &&
          (kind->uses_setting == NULL ||
           kind->uses_setting (pspec->name, scope_view_get_dataset (view))))
        gtk_list_box_append (rows, new_row (view, pspec));
    }

  return GTK_WIDGET (rows);
}

void
scope_inspector_set_view (ScopeInspector *self, ScopeView *view)
{
  ScopeSettings *settings = scope_view_get_settings (view);
  GtkWidget *rows = new_rows (view);
  adw_bin_set_child (self->settings, rows);
  gtk_widget_set_visible (GTK_WIDGET (self->settings), gtk_widget_get_first_child (rows) != NULL);
  gtk_widget_set_visible (self->threshold_list, SCOPE_IS_RAINBIO_SETTINGS (settings));
  gtk_widget_set_visible (self->euler_tools, SCOPE_IS_EULER_SETTINGS (settings));

  g_signal_group_set_target (self->view_signals, view);
  on_figure_changed (self, view);
  on_selection_changed (self, view);
  if (scope_view_get_selection (view) == 0)
    scope_inspector_show_selection (self, view);
}

const ScopeMembers *
scope_inspector_get_members (ScopeInspector *self)
{
  return scope_member_list_get_members (self->members);
}
