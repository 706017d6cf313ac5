#include "app/widgets/scope-setting-row.h"

#include <glib/gi18n.h>

#include "core/sets/scope-set-expression.h"
#include <math.h>

#include "core/util/scope-format.h"

#define SETS_KEY "scope-sets"
#define BINDING_KEY "scope-binding"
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
    gtk_string_list_append (labels, _ (choices->values[i].value_name));

  adw_combo_row_set_model (ADW_COMBO_ROW (row), G_LIST_MODEL (labels));
  g_object_bind_property_full (settings, pspec->name, row, "selected", BOTH_WAYS,
                               choice_to_position, position_to_choice, choices, NULL);
  return row;
}

static double
get_default (GParamSpec *pspec)
{
  g_auto (GValue) value = G_VALUE_INIT;

  g_value_transform (g_param_spec_get_default_value (pspec), g_value_init (&value, G_TYPE_DOUBLE));
  return g_value_get_double (&value);
}

/* A default of 0 or less is no amount, and is shown as a word. */
static const char *
get_default_word (GParamSpec *pspec)
{
  return (pspec->flags & SCOPE_SETTING_LIMIT) != 0 ? _ ("All") : _ ("Auto");
}

static gboolean
on_spin_output (GtkSpinButton *spin, GParamSpec *pspec)
{
  if (gtk_spin_button_get_value (spin) != get_default (pspec))
    return FALSE;

  gtk_editable_set_text (GTK_EDITABLE (spin), get_default_word (pspec));
  return TRUE;
}

static int
on_spin_input (GtkSpinButton *spin, double *value, GParamSpec *pspec)
{
  *value = get_default (pspec);
  return g_str_equal (gtk_editable_get_text (GTK_EDITABLE (spin)), get_default_word (pspec));
}

/* From "automatic", the step leads to a usual value, and not to a millimetre. */
static void
on_spin_changed (GtkSpinButton *spin, GParamSpec *pspec)
{
  ScopeSteps steps = scope_setting_get_steps (pspec);
  gboolean is_automatic = get_default (pspec) <= 0 &&
                          gtk_spin_button_get_value (spin) == get_default (pspec);

  gtk_spin_button_set_increments (spin,
                                  is_automatic ? steps.first - get_default (pspec) : steps.step,
                                  10 * steps.step);
}

static GtkWidget *
new_spin_button (ScopeSettings *settings, GParamSpec *pspec)
{
  GtkWidget *spin;

  if (G_IS_PARAM_SPEC_INT (pspec))
    spin = gtk_spin_button_new_with_range (G_PARAM_SPEC_INT (pspec)->minimum,
                                           G_PARAM_SPEC_INT (pspec)->maximum, 1);
  else
    spin = gtk_spin_button_new_with_range (G_PARAM_SPEC_DOUBLE (pspec)->minimum,
                                           G_PARAM_SPEC_DOUBLE (pspec)->maximum, 1);

  if (get_default (pspec) <= 0)
    {
      gtk_spin_button_set_numeric (GTK_SPIN_BUTTON (spin), FALSE);
      g_signal_connect (spin, "output", G_CALLBACK (on_spin_output), pspec);
      g_signal_connect (spin, "input", G_CALLBACK (on_spin_input), pspec);
    }

  if (scope_setting_get_steps (pspec).step < 1)
    gtk_spin_button_set_digits (GTK_SPIN_BUTTON (spin),
                                (guint) ceil (-log10 (scope_setting_get_steps (pspec).step)));

  gtk_editable_set_width_chars (GTK_EDITABLE (spin), 4);
  gtk_editable_set_max_width_chars (GTK_EDITABLE (spin), 4);
  g_object_bind_property (settings, pspec->name, spin, "value", BOTH_WAYS);
  g_signal_connect (spin, "value-changed", G_CALLBACK (on_spin_changed), pspec);
  on_spin_changed (GTK_SPIN_BUTTON (spin), pspec);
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
                                  _ (g_param_spec_get_nick (pspec)), -1);
  adw_action_row_add_suffix (ADW_ACTION_ROW (row), control);
  adw_action_row_set_activatable_widget (ADW_ACTION_ROW (row), control);
  return row;
}

/* A list of texts is written on one line, with semicolons between. The sets are those of an
 * expression, or NULL. */
static gboolean
setting_to_text (GBinding *binding, const GValue *from, GValue *to, gpointer sets)
{
  if (g_value_peek_pointer (from) == NULL)
    g_value_set_string (to, "");
  else if (sets != NULL)
    g_value_take_string (to, scope_set_expression_use_names (g_value_get_string (from), sets));
  else if (G_VALUE_HOLDS_STRING (from))
    g_value_copy (from, to);
  else
    g_value_take_string (to, g_strjoinv ("; ", g_value_get_boxed (from)));
  return TRUE;
}

static void
set_list (GObject *settings, const char *name, const char *text)
{
  g_auto (GStrv) parts = g_strsplit (text, ";", -1);
  g_autoptr (GPtrArray) kept = g_ptr_array_new_null_terminated (1, NULL, TRUE);

  for (char **part = parts; *part != NULL; part++)
    if (*g_strstrip (*part) != '\0')
      g_ptr_array_add (kept, *part);
  g_object_set (settings, name, kept->len > 0 ? kept->pdata : NULL, NULL);
}

static void
on_text_applied (GtkEditable *row, GBinding *binding)
{
  g_autoptr (GObject) settings = g_binding_dup_source (binding);
  g_autofree char *text = g_strstrip (g_strdup (gtk_editable_get_text (row)));
  const char *name = g_binding_get_source_property (binding);
  g_auto (GValue) value = G_VALUE_INIT;
  g_auto (GValue) shown = G_VALUE_INIT;

  if (settings == NULL)
    return;

  /* What has not been touched stays exactly as it is, though it may have spaces or semicolons. */
  g_object_get_property (settings, name, &value);
  setting_to_text (binding, &value, g_value_init (&shown, G_TYPE_STRING),
                   g_object_get_data (G_OBJECT (row), SETS_KEY));
  if (g_str_equal (gtk_editable_get_text (row), g_value_get_string (&shown)))
    return;

  if (G_VALUE_HOLDS_STRING (&value))
    g_object_set (settings, name, *text != '\0' ? text : NULL, NULL);
  else
    set_list (settings, name, text);
}

static GtkWidget *
new_text_row (ScopeSettings *settings, GParamSpec *pspec, ScopeSets *sets)
{
  GtkWidget *row = g_object_new (ADW_TYPE_ENTRY_ROW, "show-apply-button", TRUE, NULL);
  GBinding *binding = g_object_bind_property_full (settings, pspec->name, row, "text",
                                                   G_BINDING_SYNC_CREATE, setting_to_text, NULL,
                                                   sets, NULL);

  if (sets != NULL)
    g_object_set_data_full (G_OBJECT (row), SETS_KEY, scope_sets_ref (sets),
                            (GDestroyNotify) scope_sets_unref);
  g_signal_connect_object (row, "apply", G_CALLBACK (on_text_applied), binding, 0);
  g_object_set_data_full (G_OBJECT (row), BINDING_KEY, g_object_ref (binding), g_object_unref);
  return row;
}

static void
find_typing (GtkWidget *widget, GPtrArray *found)
{
  if (GTK_IS_SPIN_BUTTON (widget) || g_object_get_data (G_OBJECT (widget), BINDING_KEY) != NULL)
    g_ptr_array_add (found, g_object_ref (widget));

  for (GtkWidget *child = gtk_widget_get_first_child (widget); child != NULL;
       child = gtk_widget_get_next_sibling (child))
    find_typing (child, found);
}

void
scope_commit_typing (GtkWidget *root)
{
  g_autoptr (GPtrArray) found = g_ptr_array_new_with_free_func (g_object_unref);

  find_typing (root, found);

  for (guint i = 0; i < found->len; i++)
    {
      GtkWidget *widget = found->pdata[i];

      /* A spin button shows its value rounded, so one that is not being typed in is left alone. */
      if (!GTK_IS_SPIN_BUTTON (widget))
        on_text_applied (GTK_EDITABLE (widget), g_object_get_data (G_OBJECT (widget), BINDING_KEY));
      else if (gtk_widget_get_focus_child (widget) != NULL)
        gtk_spin_button_update (GTK_SPIN_BUTTON (widget));
    }
}

static GtkWidget *
label_row (GtkWidget *row, GParamSpec *pspec)
{
  adw_preferences_row_set_use_markup (ADW_PREFERENCES_ROW (row), FALSE);
  adw_preferences_row_set_title (ADW_PREFERENCES_ROW (row), _ (g_param_spec_get_nick (pspec)));
  gtk_widget_set_tooltip_text (row, _ (g_param_spec_get_blurb (pspec)));
  return row;
}

GtkWidget *
scope_setting_row_new (ScopeSettings *settings, const char *name)
{
  GParamSpec *pspec;

  g_return_val_if_fail (settings != NULL, NULL);

  pspec = g_object_class_find_property (G_OBJECT_GET_CLASS (settings), name);
  if (G_IS_PARAM_SPEC_ENUM (pspec))
    return label_row (new_choice_row (settings, pspec), pspec);
  if (G_IS_PARAM_SPEC_STRING (pspec) || G_IS_PARAM_SPEC_BOXED (pspec))
    return label_row (new_text_row (settings, pspec, NULL), pspec);
  return label_row (new_control_row (settings, pspec), pspec);
}

GtkWidget *
scope_setting_row_new_for_sets (ScopeSettings *settings, const char *name, ScopeSets *sets)
{
  GParamSpec *pspec = g_object_class_find_property (G_OBJECT_GET_CLASS (settings), name);

  if ((pspec->flags & SCOPE_SETTING_EXPRESSION) == 0)
    return scope_setting_row_new (settings, name);
  return label_row (new_text_row (settings, pspec, sets), pspec);
}

/* The first option stands for NULL. */
static gboolean
option_to_position (GBinding *binding, const GValue *from, GValue *to, gpointer options)
{
  guint position = g_list_model_get_n_items (options) - 1;

  while (position > 0 &&
         g_strcmp0 (gtk_string_list_get_string (options, position), g_value_get_string (from)) != 0)
    position--;
  g_value_set_uint (to, position);
  return TRUE;
}

static gboolean
position_to_option (GBinding *binding, const GValue *from, GValue *to, gpointer options)
{
  g_value_set_string (to, g_value_get_uint (from) > 0
                              ? gtk_string_list_get_string (options, g_value_get_uint (from))
                              : NULL);
  return TRUE;
}

static GtkStringList *
new_string_list (const char *first, const GPtrArray *others)
{
  GtkStringList *list = gtk_string_list_new ((const char *[]){ first, NULL });

  for (guint i = 0; i < others->len; i++)
    gtk_string_list_append (list, others->pdata[i]);
  return list;
}

GtkWidget *
scope_setting_row_new_with_options (ScopeSettings *settings,
                                    const char *name,
                                    const char *unset,
                                    const GPtrArray *options,
                                    const GPtrArray *titles)
{
  g_autoptr (GtkStringList) labels = new_string_list (unset, titles != NULL ? titles : options);
  GtkWidget *row = g_object_new (ADW_TYPE_COMBO_ROW, "use-subtitle", TRUE, "use-markup", FALSE,
                                 "subtitle-lines", 1, NULL);

  g_return_val_if_fail (settings != NULL, NULL);

  adw_combo_row_set_model (ADW_COMBO_ROW (row), G_LIST_MODEL (labels));
  g_object_bind_property_full (settings, name, row, "selected", BOTH_WAYS, option_to_position,
                               position_to_option, new_string_list (unset, options),
                               g_object_unref);
  return label_row (row, g_object_class_find_property (G_OBJECT_GET_CLASS (settings), name));
}

static GStrv
dup_words (const GValue *value)
{
  if (G_VALUE_HOLDS_STRING (value))
    return scope_format_split (g_value_get_string (value));
  return g_value_get_boxed (value) != NULL ? g_value_dup_boxed (value) : g_new0 (char *, 1);
}

static gboolean
words_to_tick (GBinding *binding, const GValue *from, GValue *to, gpointer word)
{
  g_auto (GStrv) words = dup_words (from);

  g_value_set_boolean (to, g_strv_contains ((const char *const *) words, word));
  return TRUE;
}

static gboolean
tick_to_words (GBinding *binding, const GValue *from, GValue *to, gpointer word)
{
  g_autoptr (GObject) settings = g_binding_dup_source (binding);
  g_autoptr (GPtrArray) kept = g_ptr_array_new_null_terminated (1, NULL, TRUE);
  g_auto (GStrv) words = NULL;

  g_object_get_property (settings, g_binding_get_source_property (binding), to);
  words = dup_words (to);

  for (guint i = 0; words[i] != NULL; i++)
    if (!g_str_equal (words[i], word))
      g_ptr_array_add (kept, words[i]);
  if (g_value_get_boolean (from))
    g_ptr_array_add (kept, word);

  if (G_VALUE_HOLDS_STRING (to))
    g_value_take_string (to, scope_format_join (kept, ","));
  else
    g_value_set_boxed (to, kept->len > 0 ? kept->pdata : NULL);
  return TRUE;
}

GtkWidget *
scope_setting_row_new_with_ticks (ScopeSettings *settings, const char *name, const GPtrArray *words)
{
  GtkWidget *row = adw_expander_row_new ();

  g_return_val_if_fail (settings != NULL, NULL);

  for (guint i = 0; i < words->len; i++)
    {
      GtkWidget *tick = gtk_check_button_new_with_label (words->pdata[i]);

      gtk_widget_add_css_class (tick, "row-tick");
      g_object_bind_property_full (settings, name, tick, "active", BOTH_WAYS, words_to_tick,
                                   tick_to_words, g_strdup (words->pdata[i]), g_free);
      adw_expander_row_add_row (ADW_EXPANDER_ROW (row), tick);
    }

  return label_row (row, g_object_class_find_property (G_OBJECT_GET_CLASS (settings), name));
}

static gboolean
option_to_toggle (GBinding *binding, const GValue *from, GValue *to, gpointer button)
{
  g_value_set_boolean (to,
                       g_value_get_string (from) != NULL
                           ? g_str_equal (g_value_get_string (from), gtk_button_get_label (button))
                           : gtk_widget_get_prev_sibling (button) == NULL);
  return TRUE;
}

static gboolean
toggle_to_option (GBinding *binding, const GValue *from, GValue *to, gpointer button)
{
  g_value_set_string (to, gtk_button_get_label (button));
  return g_value_get_boolean (from);
}

GtkWidget *
scope_setting_bar_new (ScopeSettings *settings, const char *name, const GPtrArray *options)
{
  GtkWidget *bar = g_object_new (GTK_TYPE_BOX, "halign", GTK_ALIGN_CENTER, NULL);

  gtk_widget_add_css_class (bar, "linked");

  for (guint i = 0; i < options->len; i++)
    {
      GtkWidget *button = g_object_new (GTK_TYPE_TOGGLE_BUTTON, "label", options->pdata[i], "group",
                                        gtk_widget_get_first_child (bar), NULL);

      gtk_label_set_ellipsize (GTK_LABEL (gtk_button_get_child (GTK_BUTTON (button))),
                               PANGO_ELLIPSIZE_END);
      gtk_box_append (GTK_BOX (bar), button);
      g_object_bind_property_full (settings, name, button, "active", BOTH_WAYS, option_to_toggle,
                                   toggle_to_option, button, NULL);
    }

  return bar;
}

GtkListBox *
scope_setting_list_new (void)
{
  GtkListBox *list = g_object_new (GTK_TYPE_LIST_BOX, "selection-mode", GTK_SELECTION_NONE,
                                   "valign", GTK_ALIGN_START, "css-classes",
                                   (const char *[]){ "boxed-list", NULL }, NULL);

  gtk_accessible_update_property (GTK_ACCESSIBLE (list), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                  _ ("Settings"), -1);
  return list;
}
