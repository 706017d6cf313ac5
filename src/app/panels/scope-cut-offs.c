#include "app/panels/scope-cut-offs.h"

#include <glib/gi18n.h>
#include <math.h>

#include "config.h"
#include "io/scope-text.h"

struct _ScopeCutOffs
{
  GtkGrid parent_instance;

  GtkWidget *max_p_label;
  GtkEditable *max_p;
  GtkWidget *min_fold_label;
  GtkEditable *min_fold;
  GtkWidget *directions;
  GtkToggleButton *both;
  GtkToggleButton *up;
  GtkToggleButton *down;
  GtkToggleButton *split;
  GtkCheckButton *for_all;

  ScopeWorkspace *workspace;
  guint id;
  gboolean is_updating; /* the widgets are being changed, but not by the user */
};

G_DEFINE_FINAL_TYPE (ScopeCutOffs, scope_cut_offs, GTK_TYPE_GRID)

static const char *const names[] = { "max-p", "min-fold", "direction", "by-direction" };

static gboolean
takes_option (const ScopeInput *input, const char *name)
{
  if (input->reading == NULL)
    return FALSE;
  if (g_str_equal (name, "max-p"))
    return input->reading->filters.has_p_values;
  return g_str_equal (name, "min-fold") ? input->reading->filters.has_fold_changes
                                        : input->reading->filters.has_directions;
}

gboolean
scope_input_has_cut_offs (const ScopeInput *input)
{
  for (guint i = 0; i < G_N_ELEMENTS (names); i++)
    if (takes_option (input, names[i]))
      return TRUE;
  return FALSE;
}

static const GPtrArray *
get_inputs (ScopeCutOffs *self)
{
  return scope_workspace_get_document (self->workspace)->inputs;
}

/* A copy of the input's options; NULL if it has gone, or if the change is not the user's. */
static ScopeSettings *
dup_options (ScopeCutOffs *self)
{
  const ScopeInput *input = self->workspace != NULL && !self->is_updating
                                ? scope_input_list_find (get_inputs (self), self->id)
                                : NULL;

  return input != NULL ? scope_settings_copy (input->options) : NULL;
}

/* Gives the cut-offs among these options to the input, or to all. */
static void
apply (ScopeCutOffs *self, ScopeSettings *wanted)
{
  const GPtrArray *inputs = get_inputs (self);
  const ScopeInput *own = scope_input_list_find (inputs, self->id);

  scope_workspace_begin_step (self->workspace);

  for (guint i = 0; i < inputs->len; i++)
    {
      const ScopeInput *input = inputs->pdata[i];
      g_autoptr (ScopeSettings) options = scope_settings_copy (input->options);

      if (input != own && !gtk_check_button_get_active (self->for_all))
        continue;

      for (guint n = 0; n < G_N_ELEMENTS (names); n++)
        if (takes_option (own, names[n]) && takes_option (input, names[n]))
          {
            g_auto (GValue) value = G_VALUE_INIT;

            g_object_get_property (G_OBJECT (wanted), names[n], &value);
            g_object_set_property (G_OBJECT (options), names[n], &value);
          }

      scope_workspace_set_input_options (self->workspace, input->id, options);
    }

  scope_workspace_end_step (self->workspace);
}

/* An empty entry is 0, which is no cut-off or the usual one. NAN if the text is no number in range.
 */
static double
read_entry (GtkEditable *entry, ScopeSettings *options, const char *name)
{
  const GParamSpecDouble *range = G_PARAM_SPEC_DOUBLE (
      g_object_class_find_property (G_OBJECT_GET_CLASS (options), name));
  g_autofree char *text = g_strstrip (g_strdup (gtk_editable_get_text (entry)));
  double number = 0;

  if (*text != '\0' && !scope_text_to_number (text, &number))
    return NAN;
  return number >= range->minimum && number <= range->maximum ? number : NAN;
}

static void
on_number_changed (ScopeCutOffs *self, GtkEditable *entry)
{
  const char *name = entry == self->max_p ? "max-p" : "min-fold";
  g_autoptr (ScopeSettings) options = dup_options (self);
  double number;

  gtk_widget_remove_css_class (GTK_WIDGET (entry), "error");
  if (options == NULL)
    return;

  number = read_entry (entry, options, name);
  if (isnan (number))
    {
      gtk_widget_add_css_class (GTK_WIDGET (entry), "error");
      return;
    }

  g_object_set (options, name, number, NULL);
  apply (self, options);
}

static void
on_direction_toggled (ScopeCutOffs *self, GtkToggleButton *button)
{
  g_autoptr (ScopeSettings) options = dup_options (self);
  ScopeDirection direction = SCOPE_DIRECTION_NONE;

  if (options == NULL || !gtk_toggle_button_get_active (button))
    return;

  if (button == self->up)
    direction = SCOPE_DIRECTION_UP;
  else if (button == self->down)
    direction = SCOPE_DIRECTION_DOWN;
  g_object_set (options, "direction", direction, "by-direction", button == self->split, NULL);
  apply (self, options);
}

static void
on_for_all_toggled (ScopeCutOffs *self)
{
  g_autoptr (ScopeSettings) options = dup_options (self);

  if (options != NULL && gtk_check_button_get_active (self->for_all))
    apply (self, options);
}

/* What is being typed is left alone, unless it says another number than the option. */
static void
show_number (GtkEditable *entry, ScopeSettings *options, const char *name, double usual)
{
  gboolean has_focus = (gtk_widget_get_state_flags (GTK_WIDGET (entry)) &
                        GTK_STATE_FLAG_FOCUS_WITHIN) != 0;
  double number = scope_settings_get_double (options, name);
  double typed = read_entry (entry, options, name);
  g_autofree char *text = g_strdup_printf ("%.10g", number);
  g_autofree char *placeholder = usual > 0 ? g_strdup_printf ("%g", usual) : g_strdup (_ ("None"));

  gtk_entry_set_placeholder_text (GTK_ENTRY (entry), placeholder);
  if (typed != number && !(isnan (typed) && has_focus))
    gtk_editable_set_text (entry, number > 0 ? text : "");
}

static GtkToggleButton *
get_direction_button (ScopeCutOffs *self, ScopeSettings *options)
{
  ScopeDirection direction = scope_settings_get_int (options, "direction");

  if (direction != SCOPE_DIRECTION_NONE)
    return direction == SCOPE_DIRECTION_UP ? self->up : self->down;
  return scope_settings_get_int (options, "by-direction") ? self->split : self->both;
}

void
scope_cut_offs_update (ScopeCutOffs *self)
{
  const GPtrArray *inputs = get_inputs (self);
  const ScopeInput *own = scope_input_list_find (inputs, self->id);
  gboolean has_others = FALSE;
  gboolean all_agree = TRUE;

  g_return_if_fail (own != NULL && own->reading != NULL);

  for (guint i = 0; i < inputs->len; i++)
    for (guint n = 0; n < G_N_ELEMENTS (names); n++)
      {
        const ScopeInput *other = inputs->pdata[i];

        if (other == own || !takes_option (own, names[n]) || !takes_option (other, names[n]))
          continue;
        has_others = TRUE;
        all_agree &= scope_settings_equal (own->options, other->options,
                                           (const char *[]){ names[n], NULL });
      }

  self->is_updating = TRUE;

  /* Conditions replace the usual cut-off. */
  show_number (self->max_p, own->options, "max-p",
               scope_settings_get_strv (own->options, "where") == NULL
                   ? own->reading->filters.usual_max_p
                   : 0);
  show_number (self->min_fold, own->options, "min-fold", 0);
  gtk_toggle_button_set_active (get_direction_button (self, own->options), TRUE);
  if (!all_agree)
    gtk_check_button_set_active (self->for_all, FALSE);
  self->is_updating = FALSE;

  gtk_widget_set_visible (self->max_p_label, own->reading->filters.has_p_values);
  gtk_widget_set_visible (self->min_fold_label, own->reading->filters.has_fold_changes);
  gtk_widget_set_visible (self->directions, own->reading->filters.has_directions);
  gtk_widget_set_visible (GTK_WIDGET (self->for_all), has_others);
}

static void
scope_cut_offs_dispose (GObject *object)
{
  g_clear_object (&SCOPE_CUT_OFFS (object)->workspace);

  G_OBJECT_CLASS (scope_cut_offs_parent_class)->dispose (object);
}

static void
scope_cut_offs_class_init (ScopeCutOffsClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = scope_cut_offs_dispose;

  gtk_widget_class_set_template_from_resource (widget_class, SCOPE_UI "cut-offs.ui");
  gtk_widget_class_bind_template_child (widget_class, ScopeCutOffs, max_p_label);
  gtk_widget_class_bind_template_child (widget_class, ScopeCutOffs, max_p);
  gtk_widget_class_bind_template_child (widget_class, ScopeCutOffs, min_fold_label);
  gtk_widget_class_bind_template_child (widget_class, ScopeCutOffs, min_fold);
  gtk_widget_class_bind_template_child (widget_class, ScopeCutOffs, directions);
  gtk_widget_class_bind_template_child (widget_class, ScopeCutOffs, both);
  gtk_widget_class_bind_template_child (widget_class, ScopeCutOffs, up);
  gtk_widget_class_bind_template_child (widget_class, ScopeCutOffs, down);
  gtk_widget_class_bind_template_child (widget_class, ScopeCutOffs, split);
  gtk_widget_class_bind_template_child (widget_class, ScopeCutOffs, for_all);
  gtk_widget_class_bind_template_callback (widget_class, on_number_changed);
  gtk_widget_class_bind_template_callback (widget_class, on_direction_toggled);
  gtk_widget_class_bind_template_callback (widget_class, on_for_all_toggled);
}

static void
scope_cut_offs_init (ScopeCutOffs *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  gtk_check_button_set_active (self->for_all, TRUE);
}

GtkWidget *
scope_cut_offs_new (ScopeWorkspace *workspace, guint id)
{
  ScopeCutOffs *self = g_object_new (SCOPE_TYPE_CUT_OFFS, NULL);

  self->workspace = g_object_ref (workspace);
  self->id = id;
  return GTK_WIDGET (self);
}
