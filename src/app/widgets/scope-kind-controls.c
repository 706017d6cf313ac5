#include "app/widgets/scope-kind-controls.h"

#include <glib/gi18n.h>

#include "app/widgets/scope-repeat-button.h"
#include "app/widgets/scope-setting-row.h"

/* Drops a container that nothing was put into. */
static GtkWidget *
unless_empty (gpointer container)
{
  if (gtk_widget_get_first_child (container) != NULL)
    return container;

  g_object_unref (g_object_ref_sink (container));
  return NULL;
}

static GtkWidget *
new_row (const ScopeKind *kind,
         const char *setting,
         const ScopeDataset *dataset,
         ScopeSettings *settings)
{
  const ScopeControl *control = scope_kind_find_control (kind, setting);
  g_autoptr (GPtrArray) options = NULL;
  g_autoptr (GPtrArray) titles = NULL;

  if (control == NULL || control->type == SCOPE_CONTROL_ROW)
    return scope_setting_row_new_for_sets (settings, setting, dataset->sets);

  options = control->list_options (dataset, settings);
  titles = g_ptr_array_new ();
  for (guint i = 0; i < options->len; i++)
    g_ptr_array_add (titles, control->get_title != NULL
                                 ? (gpointer) control->get_title (dataset, options->pdata[i])
                                 : options->pdata[i]);

  if (control->type == SCOPE_CONTROL_TICKS)
    return scope_setting_row_new_with_ticks (settings, setting, options);
  return scope_setting_row_new_with_options (settings, setting, _ (control->unset), options,
                                             titles);
}

GtkWidget *
scope_kind_controls_new_rows (const ScopeKind *kind,
                              const ScopeDataset *dataset,
                              ScopeSettings *settings)
{
  g_autoptr (GPtrArray) pspecs = NULL;
  GtkListBox *rows = scope_setting_list_new ();

  g_return_val_if_fail (kind != NULL && settings != NULL, NULL);

  pspecs = scope_settings_list (settings);
  for (guint i = 0; i < pspecs->len; i++)
    {
      const GParamSpec *pspec = pspecs->pdata[i];

      if ((pspec->flags & SCOPE_SETTING_NO_ROW) == 0 &&
          scope_kind_uses_setting (kind, pspec->name, dataset))
        gtk_list_box_append (rows, new_row (kind, pspec->name, dataset, settings));
    }

  return unless_empty (rows);
}

GtkWidget *
scope_kind_controls_new_groups (const ScopeKind *kind,
                                const ScopeDataset *dataset,
                                ScopeSettings *settings)
{
  GtkWidget *box = gtk_box_new (GTK_ORIENTATION_VERTICAL, 12);
  GtkListBox *list = NULL;
  guint group = 0;

  g_return_val_if_fail (kind != NULL && settings != NULL, NULL);

  for (const ScopeControl *control = kind->settings->controls;
       control != NULL && control->setting != NULL; control++)
    {
      if (control->group == 0 || !scope_kind_uses_setting (kind, control->setting, dataset))
        continue;

      if (control->heading != NULL)
        gtk_box_append (GTK_BOX (box),
                        g_object_new (GTK_TYPE_LABEL, "label", _ (control->heading), "xalign", 0.0,
                                      "css-classes", (const char *[]){ "heading", NULL }, NULL));
      if (control->group != group)
        {
          group = control->group;
          list = scope_setting_list_new ();
          gtk_box_append (GTK_BOX (box), GTK_WIDGET (list));
        }
      gtk_list_box_append (list, new_row (kind, control->setting, dataset, settings));
    }

  return unless_empty (box);
}

GtkWidget *
scope_kind_controls_new_tabs (const ScopeKind *kind,
                              const ScopeDataset *dataset,
                              ScopeSettings *settings)
{
  g_return_val_if_fail (kind != NULL && settings != NULL, NULL);

  for (const ScopeControl *control = kind->settings->controls;
       control != NULL && control->setting != NULL; control++)
    {
      g_autoptr (GPtrArray) options = control->type == SCOPE_CONTROL_TABS
                                          ? control->list_options (dataset, settings)
                                          : NULL;

      if (options != NULL && options->len > 1)
        return scope_setting_bar_new (settings, control->setting, options);
    }

  return NULL;
}

static GtkWidget *
bind_button (GtkWidget *button, const ScopeFigureAction *action)
{
  g_autofree char *name = g_strconcat ("win.", action->name, NULL);

  gtk_actionable_set_action_name (GTK_ACTIONABLE (button), name);
  gtk_widget_set_tooltip_text (button, _ (action->tooltip));
  return button;
}

static GtkWidget *
new_step_button (const ScopeFigureAction *action, const char *icon_name)
{
  GtkWidget *button = g_object_new (SCOPE_TYPE_REPEAT_BUTTON, "icon-name", icon_name, NULL);

  gtk_widget_add_css_class (button, "circular");
  gtk_accessible_update_property (GTK_ACCESSIBLE (button), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                  _ (action->tooltip), -1);
  return bind_button (button, action);
}

static GtkWidget *
new_stepper (const ScopeKind *kind, GtkLabel **value)
{
  GtkListBox *list = scope_setting_list_new ();
  AdwActionRow *row = g_object_new (ADW_TYPE_ACTION_ROW, "title", _ (kind->stepper->title),
                                    "tooltip-text", _ (kind->stepper->tooltip), NULL);
  GtkBox *box = g_object_new (GTK_TYPE_BOX, "spacing", 3, "valign", GTK_ALIGN_CENTER, NULL);

  *value = g_object_new (GTK_TYPE_LABEL, "width-chars", 4, NULL);
  gtk_widget_add_css_class (GTK_WIDGET (*value), "numeric");
  gtk_box_append (box, new_step_button (&kind->actions[0], "list-remove-symbolic"));
  gtk_box_append (box, GTK_WIDGET (*value));
  gtk_box_append (box, new_step_button (&kind->actions[1], "list-add-symbolic"));
  adw_action_row_add_suffix (row, GTK_WIDGET (box));
  gtk_list_box_append (list, GTK_WIDGET (row));
  return GTK_WIDGET (list);
}

static GtkWidget *
new_buttons (const ScopeKind *kind)
{
  GtkBox *box = g_object_new (GTK_TYPE_BOX, "spacing", 6, "homogeneous", TRUE, NULL);

  for (const ScopeFigureAction *action = kind->actions; action != NULL && action->name != NULL;
       action++)
    if (action->label != NULL)
      gtk_box_append (box, bind_button (gtk_button_new_with_label (_ (action->label)), action));
  return unless_empty (box);
}

GtkWidget *
scope_kind_controls_new_tools (const ScopeKind *kind, GtkLabel **value)
{
  GtkWidget *box = gtk_box_new (GTK_ORIENTATION_VERTICAL, 12);
  GtkWidget *buttons;

  g_return_val_if_fail (kind != NULL, NULL);

  buttons = new_buttons (kind);
  *value = NULL;
  if (kind->stepper != NULL)
    gtk_box_append (GTK_BOX (box), new_stepper (kind, value));
  if (buttons != NULL)
    gtk_box_append (GTK_BOX (box), buttons);
  return unless_empty (box);
}
