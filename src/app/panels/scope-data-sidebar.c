#include "app/panels/scope-data-sidebar.h"

#include <glib/gi18n.h>

#include "app/panels/scope-set-list.h"
#include "app/widgets/scope-kind-controls.h"
#include "app/widgets/scope-toast.h"
#include "config.h"
#include "figure/scope-set-settings.h"

/* In a shorter window, the lists of columns and of sets would show only a few rows each. */
#define LEAST_HEIGHT_FOR_LISTS_PX 740

struct _ScopeDataSidebar
{
  GtkBox parent_instance;

  ScopeInputPanel *inputs;
  GtkEditable *finder;
  GtkWidget *list_tabs;
  GtkToggleButton *columns_tab;
  ScopeSetList *column_list;
  ScopeSetList *set_list;
  GtkWidget *controls_window;
  AdwBin *controls;

  ScopeViewStack *views;
};

G_DEFINE_FINAL_TYPE (ScopeDataSidebar, scope_data_sidebar, GTK_TYPE_BOX)

/* The very name; or else the first that is it in another letter case, or that holds it. */
static guint
find_name (const ScopeNames *names, const char *text)
{
  g_autofree char *folded = g_utf8_casefold (text, -1);
  guint found = scope_names_find (names, text);

  for (guint i = 0; found == SCOPE_NONE && i < scope_names_get_count (names); i++)
    if (g_ascii_strcasecmp (scope_names_get (names, i), text) == 0)
      found = i;
  for (guint i = 0; found == SCOPE_NONE && i < scope_names_get_count (names); i++)
    if (scope_name_matches (scope_names_get (names, i), folded))
      found = i;
  return found;
}

static void
find_element (ScopeDataSidebar *self)
{
  AdwToastOverlay *toasts = ADW_TOAST_OVERLAY (
      gtk_widget_get_ancestor (GTK_WIDGET (self), ADW_TYPE_TOAST_OVERLAY));
  g_autofree char *text = g_strstrip (g_strdup (gtk_editable_get_text (self->finder)));
  const ScopeNames *names = scope_sets_get_elements (
      scope_view_stack_get_dataset (self->views)->sets);
  guint element = *text != '\0' ? find_name (names, text) : SCOPE_NONE;
  g_autoptr (ScopeSelection) selection =
      element != SCOPE_NONE
          ? scope_selection_new (SCOPE_SELECTION_ELEMENT,
                                 (const char *[]){ scope_names_get (names, element), NULL })
          : NULL;

  scope_view_stack_select (self->views, selection);
  g_signal_emit_by_name (self, "searched");

  if (selection != NULL)
    gtk_editable_set_text (self->finder, scope_names_get (names, element));
  if (selection != NULL && scope_view_get_part (scope_view_stack_get_view (self->views)) == 0)
    scope_toast (toasts, _ ("“%s” is in nothing that this figure shows"),
                 scope_names_get (names, element));
  else if (selection == NULL && *text != '\0')
    scope_toast (toasts, _ ("No element is called “%s”"), text);
}

static void
on_columns_chosen (ScopeDataSidebar *self, const gboolean *chosen)
{
  ScopeView *view = scope_view_stack_get_view (self->views);

  scope_set_settings_list (scope_view_get_settings (view),
                           scope_view_get_kind (view)->element_list->setting,
                           scope_set_list_get_sets (self->column_list), chosen);
}

/* Each list says itself whether the figure needs it, so it is the bins around them that fold. */
void
scope_data_sidebar_fold_lists (ScopeDataSidebar *self)
{
  GtkNative *native;
  GdkSurface *surface;
  GtkWidget *columns;
  GtkWidget *sets;
  gboolean shows_columns;
  gboolean takes_turns;

  g_return_if_fail (SCOPE_IS_DATA_SIDEBAR (self));

  native = gtk_widget_get_native (GTK_WIDGET (self));
  surface = native != NULL ? gtk_native_get_surface (native) : NULL;
  columns = GTK_WIDGET (self->column_list);
  sets = GTK_WIDGET (self->set_list);
  shows_columns = gtk_toggle_button_get_active (self->columns_tab);
  takes_turns = surface != NULL && gdk_surface_get_height (surface) < LEAST_HEIGHT_FOR_LISTS_PX &&
                gtk_widget_get_visible (columns) && gtk_widget_get_visible (sets);
  gtk_widget_set_visible (self->list_tabs, takes_turns);
  gtk_widget_set_visible (gtk_widget_get_parent (columns), !takes_turns || shows_columns);
  gtk_widget_set_visible (gtk_widget_get_parent (sets), !takes_turns || !shows_columns);
}

static void
on_sets_chosen (ScopeDataSidebar *self, const gboolean *chosen)
{
  scope_view_stack_choose_sets (self->views, chosen);
}

static void
hide_figure_controls (ScopeDataSidebar *self)
{
  gtk_widget_set_visible (GTK_WIDGET (self->finder), FALSE);
  gtk_widget_set_visible (GTK_WIDGET (self->column_list), FALSE);
  gtk_widget_set_visible (GTK_WIDGET (self->set_list), FALSE);
  gtk_widget_set_visible (self->controls_window, FALSE);
}

static void
on_view_switched (ScopeDataSidebar *self)
{
  ScopeView *view = scope_view_stack_get_view (self->views);
  ScopeDataset *dataset = scope_view_stack_get_dataset (self->views);
  ScopeSettings *settings;

  if (view == NULL)
    {
      hide_figure_controls (self);
      return;
    }

  settings = scope_view_get_settings (view);
  gtk_widget_set_visible (GTK_WIDGET (self->finder), SCOPE_IS_SET_SETTINGS (settings) &&
                                                         scope_sets_have_members (dataset->sets));
  scope_set_list_set_view (self->column_list, view);
  scope_set_list_set_view (self->set_list, view);
  adw_bin_set_child (self->controls, scope_kind_controls_new_groups (scope_view_get_kind (view),
                                                                     dataset, settings));
  gtk_widget_set_visible (self->controls_window, adw_bin_get_child (self->controls) != NULL);
}

static void
scope_data_sidebar_class_init (ScopeDataSidebarClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  g_signal_new ("searched", SCOPE_TYPE_DATA_SIDEBAR, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                G_TYPE_NONE, 0);

  g_type_ensure (SCOPE_TYPE_INPUT_PANEL);
  g_type_ensure (SCOPE_TYPE_SET_LIST);
  gtk_widget_class_set_template_from_resource (widget_class, SCOPE_UI "data-sidebar.ui");
  gtk_widget_class_bind_template_child (widget_class, ScopeDataSidebar, inputs);
  gtk_widget_class_bind_template_child (widget_class, ScopeDataSidebar, finder);
  gtk_widget_class_bind_template_child (widget_class, ScopeDataSidebar, list_tabs);
  gtk_widget_class_bind_template_child (widget_class, ScopeDataSidebar, columns_tab);
  gtk_widget_class_bind_template_child (widget_class, ScopeDataSidebar, column_list);
  gtk_widget_class_bind_template_child (widget_class, ScopeDataSidebar, set_list);
  gtk_widget_class_bind_template_child (widget_class, ScopeDataSidebar, controls_window);
  gtk_widget_class_bind_template_child (widget_class, ScopeDataSidebar, controls);
  gtk_widget_class_bind_template_callback (widget_class, find_element);
  gtk_widget_class_bind_template_callback (widget_class, on_columns_chosen);
  gtk_widget_class_bind_template_callback (widget_class, on_sets_chosen);
}

static void
scope_data_sidebar_init (ScopeDataSidebar *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  g_signal_connect_object (self->column_list, "notify::visible",
                           G_CALLBACK (scope_data_sidebar_fold_lists), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (self->set_list, "notify::visible",
                           G_CALLBACK (scope_data_sidebar_fold_lists), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (self->columns_tab, "toggled", G_CALLBACK (scope_data_sidebar_fold_lists),
                           self, G_CONNECT_SWAPPED);
}

void
scope_data_sidebar_set_views (ScopeDataSidebar *self, ScopeViewStack *views)
{
  g_return_if_fail (SCOPE_IS_DATA_SIDEBAR (self) && self->views == NULL && views != NULL);

  self->views = views;
  g_signal_connect_object (views, "switched", G_CALLBACK (on_view_switched), self,
                           G_CONNECT_SWAPPED);
}

ScopeInputPanel *
scope_data_sidebar_get_inputs (ScopeDataSidebar *self)
{
  g_return_val_if_fail (SCOPE_IS_DATA_SIDEBAR (self), NULL);

  return self->inputs;
}

void
scope_data_sidebar_focus_search (ScopeDataSidebar *self)
{
  g_return_if_fail (SCOPE_IS_DATA_SIDEBAR (self));

  if (gtk_widget_get_visible (GTK_WIDGET (self->finder)))
    gtk_widget_grab_focus (GTK_WIDGET (self->finder));
  else
    gtk_widget_child_focus (GTK_WIDGET (self->controls), GTK_DIR_TAB_FORWARD);
}
