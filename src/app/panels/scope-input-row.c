#include "app/panels/scope-input-row.h"

#include <glib/gi18n.h>

#include "app/panels/scope-cut-offs.h"
#include "app/widgets/scope-messages.h"
#include "config.h"
#include "core/util/scope-error.h"

#define LIST_HEIGHT_PX 96
#define SIZES_HEIGHT_PX 260

/* A text view takes long to show more. */
#define MOST_BYTES_SHOWN_UNASKED 200000

struct _ScopeInputRow
{
  GtkBox parent_instance;

  GtkLabel *name_label;
  GtkEditable *name_entry;
  GtkToggleButton *text_toggle;
  GtkWidget *text_window;
  GtkTextView *text_view;
  GtkTextBuffer *buffer;
  GtkLabel *description;
  GtkLabel *problem;
  GtkWidget *stale_mark;
  GtkWidget *inclusive;
  GtkWidget *evaluation_options;
  GtkToggleButton *cut_offs_toggle;
  AdwBin *cut_offs;
  GtkWidget *recipe_button;
  GtkLabel *recipe_label;
  GMenu *roles;

  GActionMap *actions;
  GtkTextTag *error_tag;
  ScopeWorkspace *workspace;
  guint id;
  gboolean is_updating; /* the widgets are being changed, but not by the user */
  gboolean is_renaming;
  gboolean was_offered; /* its text or its cut-offs have been shown once, unasked */
};

G_DEFINE_FINAL_TYPE (ScopeInputRow, scope_input_row, GTK_TYPE_BOX)

/* NULL in the moment between its removal and that of the row. */
static const ScopeInput *
get_input (ScopeInputRow *self)
{
  if (self->workspace == NULL)
    return NULL;
  return scope_input_list_find (scope_workspace_get_document (self->workspace)->inputs, self->id);
}

static gboolean
is_users_change (ScopeInputRow *self)
{
  return !self->is_updating && get_input (self) != NULL;
}

static gboolean
holds_sizes (const ScopeInput *input)
{
  return scope_settings_get_int (input->options, "shape") == SCOPE_FORMAT_AREAS ||
         (input->reading != NULL && input->reading->area_text != NULL);
}

/* A file of sizes can be edited too, and then becomes a text. */
static const char *
get_editable_text (const ScopeInput *input)
{
  if (input->is_text)
    return scope_input_get_text (input);
  return input->reading != NULL ? input->reading->area_text : NULL;
}

static char *
dup_buffer_text (ScopeInputRow *self)
{
  char *text;

  g_object_get (self->buffer, "text", &text, NULL);
  return text;
}

static void
on_text_changed (ScopeInputRow *self)
{
  g_autofree char *text = NULL;

  if (!is_users_change (self))
    return;

  text = dup_buffer_text (self);
  if (!get_input (self)->is_text)
    {
      g_autoptr (ScopeSettings) options = scope_settings_copy (get_input (self)->options);

      g_object_set (options, "shape", SCOPE_FORMAT_AREAS, "encoding", SCOPE_ENCODING_AUTO, NULL);
      scope_workspace_begin_step (self->workspace);
      scope_workspace_set_input_text (self->workspace, self->id, text);
      scope_workspace_set_input_options (self->workspace, self->id, options);
      scope_workspace_end_step (self->workspace);
      return;
    }

  scope_workspace_set_input_text (self->workspace, self->id, text);
}

/* An empty name gives a file its own again, and leaves a text the one that it had. */
static void
on_name_changed (ScopeInputRow *self)
{
  g_autofree char *name = g_strstrip (g_strdup (gtk_editable_get_text (self->name_entry)));

  if (is_users_change (self))
    scope_workspace_set_input_name (self->workspace, self->id, *name != '\0' ? name : NULL);
}

static void
on_name_entered (ScopeInputRow *self)
{
  if (!scope_input_row_focus_text (self))
    gtk_widget_child_focus (GTK_WIDGET (self), GTK_DIR_TAB_FORWARD);
}

/* Tab goes from a name straight to its text, so that lists can be filled one after the other. The
 * menu is a step back from there. */
static gboolean
on_name_key_pressed (ScopeInputRow *self, guint key, guint code, GdkModifierType modifiers)
{
  return key == GDK_KEY_Tab && (modifiers & (GDK_SHIFT_MASK | GDK_CONTROL_MASK)) == 0 &&
         scope_input_row_focus_text (self);
}

/* The entry cannot be hidden while the focus is on its way out of it. */
static void
on_name_left (ScopeInputRow *self)
{
  GtkEditable *entry = GTK_EDITABLE (self->name_entry);

  gtk_editable_set_position (entry, gtk_editable_get_position (entry));
  self->is_renaming = FALSE;
  g_signal_emit_by_name (self, "needs-update");
}

static void
on_part_toggled (ScopeInputRow *self)
{
  if (!is_users_change (self))
    return;

  scope_input_row_update (self);
  scope_input_row_focus_text (self);
  g_signal_emit_by_name (self, "needs-update");
}

/* The button has the name of the import option that it sets. */
static void
on_option_toggled (ScopeInputRow *self, GtkCheckButton *button)
{
  g_autoptr (ScopeSettings) options = NULL;

  if (!is_users_change (self))
    return;

  options = scope_settings_copy (get_input (self)->options);
  g_object_set (options, gtk_widget_get_name (GTK_WIDGET (button)),
                gtk_check_button_get_active (button), NULL);
  scope_workspace_set_input_options (self->workspace, self->id, options);
}

static gboolean
focus_name (gpointer data)
{
  ScopeInputRow *self = data;

  if (get_input (self) != NULL)
    {
      self->is_renaming = TRUE;
      scope_input_row_update (self);
      gtk_widget_grab_focus (GTK_WIDGET (self->name_entry));
    }

  return G_SOURCE_REMOVE;
}

/* The menu takes the focus back as it closes, so this waits until it has. */
static void
start_renaming (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  g_idle_add_full (G_PRIORITY_DEFAULT_IDLE, focus_name, g_object_ref (self), g_object_unref);
}

static void
change_role (GSimpleAction *action, GVariant *word, gpointer data)
{
  ScopeInputRow *self = data;
  ScopeRole role = scope_role_for_word (g_variant_get_string (word, NULL));

  if (role != SCOPE_N_ROLES)
    scope_workspace_set_input_role (self->workspace, self->id, role);
}

static void
ask_options (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  gtk_widget_activate_action (self, "win.input-options", "u", SCOPE_INPUT_ROW (self)->id);
}

static void
ask_location (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  gtk_widget_activate_action (self, "win.locate-input", "u", SCOPE_INPUT_ROW (self)->id);
}

static void
reload (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  scope_workspace_reload_input (SCOPE_INPUT_ROW (self)->workspace, SCOPE_INPUT_ROW (self)->id);
}

static void
remove_input (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  gtk_widget_activate_action (self, "win.remove-input", "u", SCOPE_INPUT_ROW (self)->id);
}

static void
use_recipe (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  ScopeInputRow *self = data;
  g_autoptr (ScopeSettings) options = scope_settings_copy (get_input (self)->options);

  /* The choices that made the table readable without a recipe would keep that from being used. */
  g_object_set (options, "recipe", NULL, "shape", SCOPE_FORMAT_AUTO, "set-column", NULL, "counts",
                FALSE, NULL);
  scope_workspace_begin_step (self->workspace);
  scope_workspace_set_input_options (self->workspace, self->id, options);
  scope_workspace_set_input_role (self->workspace, self->id, SCOPE_ROLE_AUTO);
  scope_workspace_end_step (self->workspace);
}

static void
show_recipe (ScopeInputRow *self, const ScopeInput *input)
{
  const char *title = input->attempt != NULL ? input->attempt->hints.offered_recipe : NULL;
  g_autofree char *label = title != NULL ? g_strdup_printf (_ ("Read as %s"), title) : NULL;

  gtk_label_set_text (self->recipe_label, label != NULL ? label : "");
  gtk_widget_set_visible (self->recipe_button, label != NULL);
}

static gboolean
is_first_with_cut_offs (ScopeInputRow *self)
{
  const GPtrArray *inputs = scope_workspace_get_document (self->workspace)->inputs;

  for (guint i = 0; i < inputs->len; i++)
    {
      const ScopeInput *input = inputs->pdata[i];

      if (input->attempt == NULL || scope_input_has_cut_offs (input))
        return input->id == self->id;
    }

  return FALSE;
}

static void
show_cut_offs (ScopeInputRow *self, const ScopeInput *input)
{
  gboolean is_shown;

  if (scope_input_has_cut_offs (input) && !self->was_offered && is_first_with_cut_offs (self))
    {
      self->was_offered = TRUE;
      gtk_toggle_button_set_active (self->cut_offs_toggle, TRUE);
    }

  is_shown = scope_input_has_cut_offs (input) &&
             gtk_toggle_button_get_active (self->cut_offs_toggle);
  gtk_widget_set_visible (GTK_WIDGET (self->cut_offs_toggle), scope_input_has_cut_offs (input));
  gtk_widget_set_visible (GTK_WIDGET (self->cut_offs), is_shown);
  if (is_shown && adw_bin_get_child (self->cut_offs) == NULL)
    adw_bin_set_child (self->cut_offs, scope_cut_offs_new (self->workspace, self->id));
  if (is_shown)
    scope_cut_offs_update (SCOPE_CUT_OFFS (adw_bin_get_child (self->cut_offs)));
}

static void
show_name (ScopeInputRow *self, const ScopeInput *input)
{
  g_autofree char *name = scope_input_dup_name (input);
  g_autofree char *typed = g_strstrip (g_strdup (gtk_editable_get_text (self->name_entry)));
  g_autoptr (GFile) file = input->uri != NULL ? g_file_new_for_uri (input->uri) : NULL;
  g_autofree char *path = file != NULL ? g_file_get_parse_name (file) : NULL;
  gboolean has_focus = (gtk_widget_get_state_flags (GTK_WIDGET (self->name_entry)) &
                        GTK_STATE_FLAG_FOCUS_WITHIN) != 0;
  gboolean is_editable = input->is_text || self->is_renaming;

  if (!g_str_equal (typed, name) && (*typed != '\0' || !has_focus))
    gtk_editable_set_text (self->name_entry, name);
  gtk_label_set_text (self->name_label, name);
  gtk_widget_set_tooltip_text (GTK_WIDGET (self->name_label), path);
  gtk_widget_set_visible (GTK_WIDGET (self->name_entry), is_editable);
  gtk_widget_set_visible (GTK_WIDGET (self->name_label), !is_editable);
  gtk_accessible_update_property (GTK_ACCESSIBLE (self->text_view), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                  name, -1);
}

static void
show_text (ScopeInputRow *self, const ScopeInput *input)
{
  const char *text = get_editable_text (input);
  gboolean is_list = scope_settings_get_int (input->options, "shape") == SCOPE_FORMAT_WORDS;
  gboolean is_shown;
  g_autofree char *old = NULL;

  if (text != NULL && !self->was_offered && (is_list || holds_sizes (input)))
    {
      self->was_offered = TRUE;
      gtk_toggle_button_set_active (self->text_toggle, strlen (text) <= MOST_BYTES_SHOWN_UNASKED);
    }

  is_shown = text != NULL && gtk_toggle_button_get_active (self->text_toggle);
  gtk_widget_set_visible (GTK_WIDGET (self->text_toggle), text != NULL);
  gtk_widget_set_visible (self->text_window, is_shown);
  if (!is_shown)
    return;

  gtk_widget_set_size_request (self->text_window, -1, is_list ? LIST_HEIGHT_PX : SIZES_HEIGHT_PX);
  gtk_text_view_set_monospace (self->text_view, !is_list);
  gtk_text_view_set_wrap_mode (self->text_view, is_list ? GTK_WRAP_WORD_CHAR : GTK_WRAP_NONE);
  gtk_widget_set_tooltip_text (
      GTK_WIDGET (self->text_view),
      holds_sizes (input)
          ? _ ("On each line the sets of a region and its size, such as “A B 3” or “A&B,3”")
      : is_list ? _ ("Names with lines, commas, tabs or spaces between them")
                : NULL);

  old = dup_buffer_text (self);
  if (!g_str_equal (old, text))
    gtk_text_buffer_set_text (self->buffer, text, -1);
}

static void
show_option (GtkWidget *button, const ScopeInput *input)
{
  gtk_check_button_set_active (GTK_CHECK_BUTTON (button),
                               scope_settings_get_int (input->options,
                                                       gtk_widget_get_name (button)));
}

static void
show_options (ScopeInputRow *self, const ScopeInput *input)
{
  gtk_widget_set_visible (self->inclusive, holds_sizes (input));
  show_option (self->inclusive, input);

  gtk_widget_set_visible (self->evaluation_options,
                          scope_input_get_role (input) == SCOPE_ROLE_TRUTH);
  for (GtkWidget *button = gtk_widget_get_first_child (self->evaluation_options); button != NULL;
       button = gtk_widget_get_next_sibling (button))
    show_option (button, input);
}

static void
mark_line (ScopeInputRow *self, guint line)
{
  GtkTextIter start;
  GtkTextIter end;

  gtk_text_buffer_get_bounds (self->buffer, &start, &end);
  gtk_text_buffer_remove_tag (self->buffer, self->error_tag, &start, &end);

  if (line > 0 && gtk_text_buffer_get_iter_at_line (self->buffer, &start, (int) line - 1))
    {
      end = start;
      gtk_text_iter_forward_to_line_end (&end);
      gtk_text_buffer_apply_tag (self->buffer, self->error_tag, &start, &end);
    }
}

static char *
describe (const ScopeInput *input, const ScopeDatasetInput *outcome)
{
  if (input->attempt == NULL && !input->is_text)
    return g_strdup (_ ("Reading…"));
  if (g_strcmp0 (scope_input_get_text (input), "") == 0)
    return g_strdup (_ ("Type or paste names"));
  if (outcome == NULL || outcome->description == NULL)
    return g_strdup ("");
  if (outcome->role == SCOPE_ROLE_SETS)
    return g_strdup (outcome->description);
  return g_strdup_printf (_ ("%s: %s"), scope_role_get_title (outcome->role), outcome->description);
}

static void
show_outcome (ScopeInputRow *self, const ScopeInput *input)
{
  const ScopeDataset *dataset = scope_workspace_get_dataset (self->workspace);
  const ScopeDatasetInput *outcome = dataset != NULL ? scope_dataset_find_input (dataset, self->id)
                                                     : NULL;
  const GError *error = outcome != NULL && (input->attempt != NULL || input->is_text)
                            ? outcome->error
                            : NULL;
  g_autofree char *description = describe (input, outcome);
  g_autofree char *problem = NULL;

  if (error != NULL && outcome->description != NULL)
    problem = g_strdup_printf ("%s\n%s", error->message,
                               _ ("The figure shows what was read before."));
  if (error == NULL && input->reading != NULL)
    error = input->reading->line_error;
  if (error != NULL && problem == NULL)
    problem = g_strdup (error->message);

  gtk_label_set_text (self->description, description);
  gtk_widget_set_visible (GTK_WIDGET (self->description), *description != '\0');
  scope_label_set_message (self->problem, problem != NULL ? problem : "");
  gtk_widget_set_visible (GTK_WIDGET (self->problem), problem != NULL);
  mark_line (self, error != NULL ? scope_error_get_line (error) : 0);
}

static GSimpleAction *
get_action (ScopeInputRow *self, const char *name)
{
  return G_SIMPLE_ACTION (g_action_map_lookup_action (self->actions, name));
}

void
scope_input_row_update (ScopeInputRow *self)
{
  const ScopeInput *input = get_input (self);

  g_return_if_fail (input != NULL);

  self->is_updating = TRUE;
  show_name (self, input);
  show_text (self, input);
  show_options (self, input);
  show_cut_offs (self, input);
  show_recipe (self, input);
  show_outcome (self, input);
  gtk_widget_set_visible (self->stale_mark, scope_workspace_is_stale (self->workspace, input));
  self->is_updating = FALSE;

  g_simple_action_set_enabled (get_action (self, "reload"), input->uri != NULL);
  g_simple_action_set_enabled (get_action (self, "locate"), input->uri != NULL);
  g_simple_action_set_state (get_action (self, "role"),
                             g_variant_new_string (scope_role_get_word (
                                 input->role != SCOPE_ROLE_AUTO ? input->role
                                                                : scope_input_get_role (input))));
}

gboolean
scope_input_row_focus_text (ScopeInputRow *self)
{
  return gtk_widget_get_visible (self->text_window) &&
         gtk_widget_grab_focus (GTK_WIDGET (self->text_view));
}

guint
scope_input_row_get_id (ScopeInputRow *self)
{
  return self->id;
}

static void
scope_input_row_dispose (GObject *object)
{
  ScopeInputRow *self = SCOPE_INPUT_ROW (object);

  g_clear_object (&self->workspace);
  g_clear_object (&self->actions);

  G_OBJECT_CLASS (scope_input_row_parent_class)->dispose (object);
}

static void
scope_input_row_class_init (ScopeInputRowClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = scope_input_row_dispose;

  g_signal_new ("needs-update", SCOPE_TYPE_INPUT_ROW, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                G_TYPE_NONE, 0);

  gtk_widget_class_set_template_from_resource (widget_class, SCOPE_UI "input-row.ui");
  gtk_widget_class_bind_template_child (widget_class, ScopeInputRow, name_label);
  gtk_widget_class_bind_template_child (widget_class, ScopeInputRow, name_entry);
  gtk_widget_class_bind_template_child (widget_class, ScopeInputRow, text_toggle);
  gtk_widget_class_bind_template_child (widget_class, ScopeInputRow, text_window);
  gtk_widget_class_bind_template_child (widget_class, ScopeInputRow, text_view);
  gtk_widget_class_bind_template_child (widget_class, ScopeInputRow, buffer);
  gtk_widget_class_bind_template_child (widget_class, ScopeInputRow, description);
  gtk_widget_class_bind_template_child (widget_class, ScopeInputRow, problem);
  gtk_widget_class_bind_template_child (widget_class, ScopeInputRow, stale_mark);
  gtk_widget_class_bind_template_child (widget_class, ScopeInputRow, inclusive);
  gtk_widget_class_bind_template_child (widget_class, ScopeInputRow, evaluation_options);
  gtk_widget_class_bind_template_child (widget_class, ScopeInputRow, roles);
  gtk_widget_class_bind_template_child (widget_class, ScopeInputRow, cut_offs_toggle);
  gtk_widget_class_bind_template_child (widget_class, ScopeInputRow, cut_offs);
  gtk_widget_class_bind_template_child (widget_class, ScopeInputRow, recipe_button);
  gtk_widget_class_bind_template_child (widget_class, ScopeInputRow, recipe_label);
  gtk_widget_class_bind_template_callback (widget_class, on_name_changed);
  gtk_widget_class_bind_template_callback (widget_class, on_name_entered);
  gtk_widget_class_bind_template_callback (widget_class, on_name_left);
  gtk_widget_class_bind_template_callback (widget_class, on_name_key_pressed);
  gtk_widget_class_bind_template_callback (widget_class, on_text_changed);
  gtk_widget_class_bind_template_callback (widget_class, on_part_toggled);
  gtk_widget_class_bind_template_callback (widget_class, on_option_toggled);
}

static void
scope_input_row_init (ScopeInputRow *self)
{
  static const GActionEntry entries[] = {
    { "rename", start_renaming }, { "role", NULL, "s", "'auto'", change_role },
    { "options", ask_options },   { "reload", reload },
    { "locate", ask_location },   { "remove", remove_input },
    { "use-recipe", use_recipe },
  };

  gtk_widget_init_template (GTK_WIDGET (self));
  self->error_tag = gtk_text_buffer_create_tag (self->buffer, "error", "underline",
                                                PANGO_UNDERLINE_ERROR, "paragraph-background",
                                                "rgba(224,27,36,0.18)", NULL);

  self->actions = G_ACTION_MAP (g_simple_action_group_new ());
  g_action_map_add_action_entries (self->actions, entries, G_N_ELEMENTS (entries), self);
  gtk_widget_insert_action_group (GTK_WIDGET (self), "input", G_ACTION_GROUP (self->actions));

  for (ScopeRole role = SCOPE_ROLE_AUTO + 1; role < SCOPE_N_ROLES; role++)
    {
      g_autofree char *action = g_strconcat ("input.role::", scope_role_get_word (role), NULL);

      g_menu_append (self->roles, scope_role_get_title (role), action);
    }
}

ScopeInputRow *
scope_input_row_new (ScopeWorkspace *workspace, guint id)
{
  ScopeInputRow *self = g_object_new (SCOPE_TYPE_INPUT_ROW, NULL);

  self->workspace = g_object_ref (workspace);
  self->id = id;
  return self;
}
