#include "app/widgets/scope-setting-row.h"

#include <glib/gi18n.h>

#define BOTH_WAYS (G_BINDING_BIDIRECTIONAL | G_BINDING_SYNC_CREATE)

static gboolean
choice_to_position (GBinding *binding, const GValue *from, GValue *to, gpointer choices)
{
  g_value_set_uint (to, g_enum_get_value (choices, g_value_get_enum (from)) -
                            ((GEnumClass *) choices)->values);
  return TRUE;
}

static gboolean
position_to_choice (GBinding *binding, const GValue *from, GValue *to, gpointer data)
{
  const GEnumClass *choices = data;

  if (g_value_get_uint (from) >= choices->n_values)
    return FALSE;

  g_value_set_enum (to, choices->values[g_value_get_uint (from)].value);
  return TRUE;
}

static GtkWidget *
new_choice_row (ScopeSettings *settings, GParamSpec *pspec)
{
  GEnumClass *choices = G_PARAM_SPEC_ENUM (pspec)->enum_class;
  g_autoptr (GtkStringList) labels = gtk_string_list_new (NULL);
  GtkWidget *row = adw_combo_row_new ();

  for (guint i = 0; i < choices->n_values; i++)
    gtk_string_list_append (labels, _(choices->values[i].value_name));

  adw_combo_row_set_model (ADW_COMBO_ROW (row), G_LIST_MODEL (labels));
  g_object_bind_property_full (settings, pspec->name, row, "selected", BOTH_WAYS,
                               choice_to_position, position_to_choice, choices, NULL);
  return row;
}

/* Where a number starts at 0, that stands for "automatic". */
static gboolean
on_spin_output (GtkSpinButton *spin)
{
  if (gtk_spin_button_get_value (spin) != 0)
    return FALSE;

  gtk_editable_set_text (GTK_EDITABLE (spin), _("Auto"));
  return TRUE;
}

static int
on_spin_input (GtkSpinButton *spin, double *value)
{
  *value = 0;
  return g_str_equal (gtk_editable_get_text (GTK_EDITABLE (spin)), _("Auto"));
}

static GtkWidget *
new_spin_button (ScopeSettings *settings, GParamSpec *pspec)
{
  g_auto (GValue) usual = G_VALUE_INIT;
  GtkWidget *spin;

  if (G_IS_PARAM_SPEC_INT (pspec))
    spin = gtk_spin_button_new_with_range (G_PARAM_SPEC_INT (pspec)->minimum,
                                           G_PARAM_SPEC_INT (pspec)->maximum, 1);
  else
    spin = gtk_spin_button_new_with_range (G_PARAM_SPEC_DOUBLE (pspec)->minimum,
                                           G_PARAM_SPEC_DOUBLE (pspec)->maximum, 1);

  g_value_transform (g_param_spec_get_default_value (pspec), g_value_init (&usual, G_TYPE_DOUBLE));
  if (g_value_get_double (&usual) == 0)
    {
      gtk_spin_button_set_numeric (GTK_SPIN_BUTTON (spin), FALSE);
      g_signal_connect (spin, "output", G_CALLBACK (on_spin_output), NULL);
      g_signal_connect (spin, "input", G_CALLBACK (on_spin_input), NULL);
    }

  gtk_editable_set_width_chars (GTK_EDITABLE (spin), 4);
  gtk_editable_set_max_width_chars (GTK_EDITABLE (spin), 4);
  g_object_bind_property (settings, pspec->name, spin, "value", BOTH_WAYS);
  return spin;
}

static GtkWidget *
new_control_row (ScopeSettings *settings, GParamSpec *pspec)
{
  GtkWidget *row = adw_action_row_new ();
  GtkWidget *control;

  if (G_IS_PARAM_SPEC_BOOLEAN (pspec))
    {
      control = gtk_switch_new ();
      g_object_bind_property (settings, pspec->name, control, "active", BOTH_WAYS);
    }
  else
    {
      control = new_spin_button (settings, pspec);
    }

  gtk_widget_set_valign (control, GTK_ALIGN_CENTER);
  gtk_accessible_update_property (GTK_ACCESSIBLE (control), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                  _(g_param_spec_get_nick (pspec)), -1);
  adw_action_row_add_suffix (ADW_ACTION_ROW (row), control);
  adw_action_row_set_activatable_widget (ADW_ACTION_ROW (row), control);
  return row;
}

GtkWidget *
scope_setting_row_new (ScopeSettings *settings, const char *name)
{
  GParamSpec *pspec = g_object_class_find_property (G_OBJECT_GET_CLASS (settings), name);
  GtkWidget *row = G_IS_PARAM_SPEC_ENUM (pspec) ? new_choice_row (settings, pspec)
                                                : new_control_row (settings, pspec);

  adw_preferences_row_set_use_markup (ADW_PREFERENCES_ROW (row), FALSE);
  adw_preferences_row_set_title (ADW_PREFERENCES_ROW (row), _(g_param_spec_get_nick (pspec)));
  gtk_widget_set_tooltip_text (row, _(g_param_spec_get_blurb (pspec)));
  return row;
}

void
scope_setting_rows_append (GtkListBox *list, ScopeSettings *settings)
{
  g_autoptr (GPtrArray) pspecs = scope_settings_list (settings);

  for (guint i = 0; i < pspecs->len; i++)
    {
      const GParamSpec *pspec = pspecs->pdata[i];

      if ((pspec->flags & SCOPE_SETTING_NO_ROW) == 0)
        gtk_list_box_append (list, scope_setting_row_new (settings, pspec->name));
    }
}
