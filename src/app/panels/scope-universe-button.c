#include "app/panels/scope-universe-button.h"

#include <glib/gi18n.h>

#include "config.h"
#include "core/util/scope-format.h"

struct _ScopeUniverseButton
{
  AdwBin parent_instance;

  GtkMenuButton *button;
  GtkLabel *title;
  GtkLabel *state;
  GtkEditable *number;

  ScopeWorkspace *workspace;
};

G_DEFINE_FINAL_TYPE (ScopeUniverseButton, scope_universe_button, ADW_TYPE_BIN)

static void
on_shown (ScopeUniverseButton *self)
{
  int number = scope_input_list_get_shared_option (
      scope_workspace_get_document (self->workspace)->inputs, "universe");

  gtk_editable_set_text (self->number, number > 0 ? scope_format_size (number).text : "");
  gtk_widget_remove_css_class (GTK_WIDGET (self->number), "error");
}

/* Digits may be grouped in threes, in the way of any language. An empty text is 0. */
static gboolean
parse_number (const char *text, guint64 *number)
{
  g_autoptr (GString) digits = g_string_new ("0");

  if (!g_regex_match_simple ("^\\s*(\\d*|\\d{1,3}([\\s,.']\\d{3})+)\\s*$", text, 0, 0))
    return FALSE;

  for (; *text != '\0'; text++)
    if (g_ascii_isdigit (*text))
      g_string_append_c (digits, *text);
  return g_ascii_string_to_unsigned (digits->str, 10, 0, G_MAXINT, number, NULL);
}

static void
on_number_entered (ScopeUniverseButton *self)
{
  guint64 number;

  if (!parse_number (gtk_editable_get_text (self->number), &number))
    {
      gtk_widget_add_css_class (GTK_WIDGET (self->number), "error");
      return;
    }

  gtk_menu_button_popdown (self->button);
  scope_workspace_set_shared_option (self->workspace, "universe", (int) number);
}

static void
on_list_wanted (ScopeUniverseButton *self)
{
  gtk_menu_button_popdown (self->button);
}

static void
scope_universe_button_class_init (ScopeUniverseButtonClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  gtk_widget_class_set_template_from_resource (widget_class, SCOPE_UI "universe-button.ui");
  gtk_widget_class_bind_template_child (widget_class, ScopeUniverseButton, button);
  gtk_widget_class_bind_template_child (widget_class, ScopeUniverseButton, title);
  gtk_widget_class_bind_template_child (widget_class, ScopeUniverseButton, state);
  gtk_widget_class_bind_template_child (widget_class, ScopeUniverseButton, number);
  gtk_widget_class_bind_template_callback (widget_class, on_shown);
  gtk_widget_class_bind_template_callback (widget_class, on_number_entered);
  gtk_widget_class_bind_template_callback (widget_class, on_list_wanted);
}

static void
scope_universe_button_init (ScopeUniverseButton *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}

static char *
describe (const ScopeDataset *dataset)
{
  g_autofree char *universe = dataset->universe != NULL
                                  ? scope_universe_to_string (dataset->universe)
                                  : NULL;

  if (dataset->universe_error != NULL)
    return g_strdup (dataset->universe_error->message);
  if (universe != NULL)
    return g_strdup_printf (_ ("Overlaps are tested in a universe of %s."), universe);
  return g_strjoin (" ", _ ("Without one, no overlap can be tested against chance."),
                    dataset->why_no_universe, NULL);
}

void
scope_universe_button_update (ScopeUniverseButton *self, ScopeWorkspace *workspace)
{
  const ScopeDataset *dataset = workspace != NULL ? scope_workspace_get_dataset (workspace) : NULL;
  gboolean has_own_sets = dataset != NULL && dataset->has_own_sets;
  g_autofree char *title = NULL;
  g_autofree char *state = NULL;

  self->workspace = workspace;
  gtk_widget_set_visible (GTK_WIDGET (self), has_own_sets);
  if (!has_own_sets)
    return;

  if (dataset->universe != NULL)
    title = g_strdup_printf (_ ("Universe: %s"), scope_format_size (dataset->universe->size).text);
  else
    title = g_strdup (dataset->universe_error != NULL ? _ ("Universe: refused")
                                                      : _ ("Universe: none"));
  state = describe (dataset);

  gtk_label_set_text (self->title, title);
  gtk_label_set_text (self->state, state);
  gtk_widget_set_css_classes (GTK_WIDGET (self->title),
                              (const char *[]){ dataset->universe_error != NULL ? "error" : NULL,
                                                NULL });
}

void
scope_universe_button_pop_up (ScopeUniverseButton *self)
{
  gtk_menu_button_popup (self->button);
}
