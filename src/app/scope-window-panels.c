/* The panels beside the figure, which fold away to give it room. */

#include "app/scope-window-private.h"

/* In a narrower window, two panels would take about as much room as they leave to the figure. */
#define LEAST_WIDTH_FOR_BOTH_PX 1120

/* In a shorter window, the lists of columns and of sets would show only a few rows each. */
#define LEAST_HEIGHT_FOR_LISTS_PX 740

/* Only a width that crosses the limit folds or unfolds, so the user's choice holds in between. */
static void
on_width_changed (ScopeWindow *self, GParamSpec *pspec, GdkSurface *surface)
{
  gboolean is_narrow = gdk_surface_get_width (surface) < LEAST_WIDTH_FOR_BOTH_PX;
  GtkWidget *panel = GTK_WIDGET (self->inspector);

  if (is_narrow == self->is_narrow)
    return;

  self->is_narrow = is_narrow;
  if (is_narrow)
    {
      self->shows_inspector_when_wide = gtk_widget_get_visible (panel);
      gtk_widget_set_visible (panel, FALSE);
      self->unfolds_for_selection = self->shows_inspector_when_wide;
    }
  else if (self->shows_inspector_when_wide)
    {
      gtk_widget_set_visible (panel, TRUE);
    }
}

/* A panel that folded by itself comes back for a selection, whose members are only there. */
static void
on_selection_shown (ScopeWindow *self)
{
  if (self->unfolds_for_selection)
    gtk_widget_set_visible (GTK_WIDGET (self->inspector), TRUE);
}

static void
on_inspector_toggled (ScopeWindow *self)
{
  self->unfolds_for_selection = FALSE;
}

/* Each list says itself whether the figure needs it, so it is the bins around them that fold. */
static void
fold_lists (ScopeWindow *self)
{
  GdkSurface *surface = gtk_native_get_surface (GTK_NATIVE (self));
  GtkWidget *columns = GTK_WIDGET (self->column_list);
  GtkWidget *sets = GTK_WIDGET (self->set_list);
  gboolean shows_columns = gtk_toggle_button_get_active (self->columns_tab);
  gboolean takes_turns = surface != NULL &&
                         gdk_surface_get_height (surface) < LEAST_HEIGHT_FOR_LISTS_PX &&
                         gtk_widget_get_visible (columns) && gtk_widget_get_visible (sets);

  gtk_widget_set_visible (self->list_tabs, takes_turns);
  gtk_widget_set_visible (gtk_widget_get_parent (columns), !takes_turns || shows_columns);
  gtk_widget_set_visible (gtk_widget_get_parent (sets), !takes_turns || !shows_columns);
}

static void
on_realize (ScopeWindow *self)
{
  g_signal_connect_object (gtk_native_get_surface (GTK_NATIVE (self)), "notify::width",
                           G_CALLBACK (on_width_changed), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (gtk_native_get_surface (GTK_NATIVE (self)), "notify::height",
                           G_CALLBACK (fold_lists), self, G_CONNECT_SWAPPED);
}

static void
add_toggle (ScopeWindow *self, const char *name, GtkWidget *panel)
{
  g_autoptr (GPropertyAction) action = g_property_action_new (name, panel, "visible");

  g_action_map_add_action (G_ACTION_MAP (self), G_ACTION (action));
}

void
scope_window_set_up_panels (ScopeWindow *self)
{
  add_toggle (self, "show-left-panel", self->left_panel);
  add_toggle (self, "show-right-panel", GTK_WIDGET (self->inspector));
  g_signal_connect (self, "realize", G_CALLBACK (on_realize), NULL);
  g_signal_connect_object (self->inspector, "selection-shown", G_CALLBACK (on_selection_shown),
                           self, G_CONNECT_SWAPPED);
  g_signal_connect_object (self->inspector, "notify::visible", G_CALLBACK (on_inspector_toggled),
                           self, G_CONNECT_SWAPPED);
  g_signal_connect_object (self->column_list, "notify::visible", G_CALLBACK (fold_lists), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (self->set_list, "notify::visible", G_CALLBACK (fold_lists), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (self->columns_tab, "toggled", G_CALLBACK (fold_lists), self,
                           G_CONNECT_SWAPPED);
}
