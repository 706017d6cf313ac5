#include "app/views/scope-view-group.h"

#include <glib/gi18n.h>

#include "config.h"

struct _ScopeViewGroup
{
  GtkBox parent_instance;

  GtkWidget *bar;
  GtkStack *views;
};

G_DEFINE_FINAL_TYPE (ScopeViewGroup, scope_view_group, GTK_TYPE_BOX)

static guint switched_signal;

static void
on_switched (ScopeViewGroup *self)
{
  g_signal_emit (self, switched_signal, 0);
}

static void
scope_view_group_class_init (ScopeViewGroupClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  switched_signal = g_signal_new ("switched", SCOPE_TYPE_VIEW_GROUP, G_SIGNAL_RUN_LAST, 0, NULL,
                                  NULL, NULL, G_TYPE_NONE, 0);

  gtk_widget_class_set_template_from_resource (widget_class, SCOPE_UI "view-group.ui");
  gtk_widget_class_bind_template_child (widget_class, ScopeViewGroup, bar);
  gtk_widget_class_bind_template_child (widget_class, ScopeViewGroup, views);
  gtk_widget_class_bind_template_callback (widget_class, on_switched);
}

static void
scope_view_group_init (ScopeViewGroup *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}

void
scope_view_group_add (ScopeViewGroup *self, ScopeView *view)
{
  const ScopeKind *kind = scope_view_get_kind (view);

  gtk_widget_set_visible (self->bar, scope_view_group_get_view (self) != NULL);
  gtk_stack_add_titled (self->views, GTK_WIDGET (view), kind->name, _ (kind->title));
}

ScopeView *
scope_view_group_get_view (ScopeViewGroup *self)
{
  return SCOPE_VIEW (gtk_stack_get_visible_child (self->views));
}

void
scope_view_group_show (ScopeViewGroup *self, const ScopeKind *kind)
{
  gtk_stack_set_visible_child_name (self->views, kind->name);
}
