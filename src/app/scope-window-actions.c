/* The window's named actions, and when each can be used. */

#include "app/scope-window-private.h"

#include <glib/gi18n.h>

#include "app/dialogs/scope-dialogs.h"
#include "app/dialogs/scope-sets-dialog.h"
#include "app/preferences/scope-known-annotations.h"

#define ZOOM_STEP 1.4

typedef struct
{
  const char *name;
  void (*run) (ScopeWindow *self);
  gboolean (*is_possible) (ScopeWindow *self); /* NULL for always */
} Command;

static ScopeCanvas *
get_canvas (ScopeWindow *self)
{
  return self->dataset != NULL ? scope_view_get_canvas (scope_window_get_view (self)) : NULL;
}

static ScopeViewport *
get_viewport (ScopeWindow *self)
{
  return scope_canvas_get_viewport (get_canvas (self));
}

static gboolean
has_figure (ScopeWindow *self)
{
  return scope_window_get_figure (self) != NULL;
}

static gboolean
has_finished_figure (ScopeWindow *self)
{
  return has_figure (self) && !scope_figure_is_provisional (scope_window_get_figure (self));
}

static gboolean
has_canvas (ScopeWindow *self)
{
  return get_canvas (self) != NULL;
}

static gboolean
can_print (ScopeWindow *self)
{
  return has_finished_figure (self) && has_canvas (self);
}

static gboolean
has_selection (ScopeWindow *self)
{
  return has_figure (self) && scope_view_shows_selection (scope_window_get_view (self));
}

static gboolean
has_data (ScopeWindow *self)
{
  return self->dataset != NULL;
}

static gboolean
has_sets (ScopeWindow *self)
{
  return has_data (self) && self->dataset->sets != NULL;
}

static gboolean
has_own_sets (ScopeWindow *self)
{
  return has_data (self) && self->dataset->has_own_sets;
}

static gboolean
has_members (ScopeWindow *self)
{
  return has_sets (self) && scope_sets_have_members (self->dataset->sets) && has_selection (self);
}

static gboolean
has_workspace (ScopeWindow *self)
{
  return self->workspace != NULL;
}

static gboolean
has_inputs (ScopeWindow *self)
{
  return has_workspace (self) && scope_window_get_document (self)->inputs->len > 0;
}

static gboolean
can_undo (ScopeWindow *self)
{
  return has_workspace (self) && scope_workspace_can_undo (self->workspace);
}

static gboolean
can_redo (ScopeWindow *self)
{
  return has_workspace (self) && scope_workspace_can_redo (self->workspace);
}

static void
undo (ScopeWindow *self)
{
  scope_workspace_undo (self->workspace);
}

static void
redo (ScopeWindow *self)
{
  scope_workspace_redo (self->workspace);
}

/* For the first input that is in doubt, or else for the first. */
static void
ask_import (ScopeWindow *self)
{
  const GArray *outcomes = scope_workspace_get_dataset (self->workspace)->inputs;
  guint id = ((const ScopeInput *) scope_window_get_document (self)->inputs->pdata[0])->id;

  for (guint i = outcomes->len; i-- > 0;)
    {
      const ScopeDatasetInput *outcome = &g_array_index (outcomes, ScopeDatasetInput, i);

      if (outcome->unsure || outcome->error != NULL)
        id = outcome->id;
    }

  scope_window_ask_options (self, id);
}

static void
ask_universe (ScopeWindow *self)
{
  gtk_widget_set_visible (self->left_panel, TRUE);
  scope_input_panel_ask_universe (self->inputs);
}

static void
edit_sets (ScopeWindow *self)
{
  gtk_window_present (
      scope_sets_dialog_new (GTK_WINDOW (self), self->dataset->sets, self->workspace));
}

static void
find (ScopeWindow *self)
{
  gtk_widget_set_visible (self->left_panel, TRUE);
  if (gtk_widget_get_visible (GTK_WIDGET (self->finder)))
    gtk_widget_grab_focus (GTK_WIDGET (self->finder));
  else
    gtk_widget_child_focus (GTK_WIDGET (self->controls), GTK_DIR_TAB_FORWARD);
}

static void
close_window (ScopeWindow *self)
{
  gtk_window_close (GTK_WINDOW (self));
}

static void
zoom_in (ScopeWindow *self)
{
  scope_viewport_zoom (get_viewport (self), ZOOM_STEP);
}

static void
zoom_out (ScopeWindow *self)
{
  scope_viewport_zoom (get_viewport (self), 1 / ZOOM_STEP);
}

static void
zoom_to_fit (ScopeWindow *self)
{
  scope_viewport_fit (get_viewport (self));
}

static gboolean
can_stretch (ScopeWindow *self)
{
  return has_canvas (self) && scope_viewport_is_elastic (get_viewport (self));
}

static void
widen (ScopeWindow *self)
{
  scope_viewport_stretch (get_viewport (self), ZOOM_STEP);
}

static void
narrow (ScopeWindow *self)
{
  scope_viewport_stretch (get_viewport (self), 1 / ZOOM_STEP);
}

static gboolean
has_selection_on_canvas (ScopeWindow *self)
{
  return has_canvas (self) && scope_view_get_part (scope_window_get_view (self)) != 0;
}

static void
zoom_to_selection (ScopeWindow *self)
{
  scope_viewport_reveal (get_viewport (self), scope_view_get_part (scope_window_get_view (self)),
                         TRUE);
}

static const char *
get_term_id (ScopeWindow *self)
{
  const ScopeSelection *selection = has_selection (self)
                                        ? scope_view_get_selection (scope_window_get_view (self))
                                        : NULL;

  return selection != NULL && selection->kind == SCOPE_SELECTION_TERM ? selection->keys[0] : NULL;
}

static gboolean
has_go_term (ScopeWindow *self)
{
  return get_term_id (self) != NULL && g_str_has_prefix (get_term_id (self), "GO:");
}

static gboolean
has_evaluated_term (ScopeWindow *self)
{
  return get_term_id (self) != NULL && self->dataset->evaluation != NULL &&
         scope_view_get_part (scope_window_get_view (self)) != 0;
}

static void
open_in_amigo (ScopeWindow *self)
{
  g_autofree char *id = g_uri_escape_string (get_term_id (self), ":", FALSE);
  g_autofree char *uri = g_strconcat ("https://amigo.geneontology.org/amigo/term/", id, NULL);

  scope_show_uri (GTK_WINDOW (self), uri);
}

static const Command commands[] = {
  { "open", scope_window_ask_files },
  { "paste", scope_window_paste },
  { "add-files", scope_window_ask_files_to_add },
  { "add-annotations", scope_window_ask_annotations, has_workspace },
  { "add-background", scope_window_ask_background, has_workspace },
  { "universe", ask_universe, has_own_sets },
  { "add-list", scope_window_add_list, has_workspace },
  { "compare-lists", scope_window_compare_lists },
  { "models", scope_window_ask_models },
  { "import-options", ask_import, has_inputs },
  { "reload", scope_window_reload, has_inputs },
  { "save", scope_window_save, has_workspace },
  { "save-as", scope_window_save_as, has_workspace },
  { "undo", undo, can_undo },
  { "redo", redo, can_redo },
  { "find", find, has_data },
  { "edit-sets", edit_sets, has_sets },
  { "open-members", scope_window_open_members, has_members },
  { "open-groups", scope_window_open_groups, has_evaluated_term },
  { "type-sizes", scope_window_type_sizes },
  { "close", close_window },
  { "export", scope_window_export, has_finished_figure },
  { "copy-figure", scope_window_copy_figure, has_finished_figure },
  { "copy-caption", scope_window_copy_caption, has_finished_figure },
  { "print", scope_window_print, can_print },
  { "copy-members", scope_window_copy_members, has_selection },
  { "save-members", scope_window_save_members, has_selection },
  { "zoom-in", zoom_in, has_canvas },
  { "zoom-out", zoom_out, has_canvas },
  { "zoom-fit", zoom_to_fit, has_canvas },
  { "zoom-selection", zoom_to_selection, has_selection_on_canvas },
  { "widen", widen, can_stretch },
  { "narrow", narrow, can_stretch },
  { "amigo", open_in_amigo, has_go_term },
};

static void
open_example (GSimpleAction *action, GVariant *name, gpointer self)
{
  scope_window_open_example (self, g_variant_get_string (name, NULL));
}

static void
use_annotations (GSimpleAction *action, GVariant *species, gpointer self)
{
  if (has_workspace (self))
    scope_known_annotations_use (g_variant_get_string (species, NULL),
                                 SCOPE_WINDOW (self)->workspace);
}

static void
open_uri (GSimpleAction *action, GVariant *uri, gpointer self)
{
  g_autoptr (GFile) file = g_file_new_for_uri (g_variant_get_string (uri, NULL));

  scope_window_open (self, file);
}

static void
ask_input_options (GSimpleAction *action, GVariant *id, gpointer self)
{
  scope_window_ask_options (self, g_variant_get_uint32 (id));
}

static void
locate_input (GSimpleAction *action, GVariant *id, gpointer self)
{
  scope_window_ask_location (self, g_variant_get_uint32 (id));
}

static void
remove_input (GSimpleAction *action, GVariant *id, gpointer self)
{
  scope_window_remove_input (self, g_variant_get_uint32 (id));
}

static void
show_figure (GSimpleAction *action, GVariant *name, gpointer data)
{
  ScopeWindow *self = data;
  const ScopeKind *kind = scope_kinds_find (g_variant_get_string (name, NULL));

  if (kind != NULL)
    scope_window_show_kind (self, kind);
}

/* NULL unless the figure in front has the action, and it can be used now. */
static const ScopeFigureAction *
find_possible_action (ScopeWindow *self, const char *name)
{
  ScopeView *view = scope_window_get_view (self);
  const ScopeFigureAction *action = has_figure (self)
                                        ? scope_kind_find_action (scope_view_get_kind (view), name)
                                        : NULL;

  return action != NULL &&
                 action->is_possible (scope_view_get_figure (view), scope_view_get_selection (view))
             ? action
             : NULL;
}

static void
run_figure_action (ScopeWindow *self, GVariant *parameter, GAction *activated)
{
  const ScopeFigureAction *action = find_possible_action (self, g_action_get_name (activated));
  ScopeView *view = scope_window_get_view (self);

  if (action != NULL)
    action->run (scope_view_get_figure (view), scope_view_get_selection (view),
                 scope_view_get_settings (view));
}

static void
add_action (ScopeWindow *self, const char *name, GCallback run)
{
  g_autoptr (GSimpleAction) action = g_simple_action_new (name, NULL);

  g_signal_connect_swapped (action, "activate", run, self);
  g_action_map_add_action (G_ACTION_MAP (self), G_ACTION (action));
}

static void
enable_action (ScopeWindow *self, const char *name, gboolean enabled)
{
  g_simple_action_set_enabled (
      G_SIMPLE_ACTION (g_action_map_lookup_action (G_ACTION_MAP (self), name)), enabled);
}

void
scope_window_add_actions (ScopeWindow *self)
{
  static const GActionEntry entries[] = {
    { "open-example", open_example, "s" },
    { "open-uri", open_uri, "s" },
    { "figure", show_figure, "s" },
    { "input-options", ask_input_options, "u" },
    { "locate-input", locate_input, "u" },
    { "remove-input", remove_input, "u" },
    { "use-annotations", use_annotations, "s" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (commands); i++)
    add_action (self, commands[i].name, G_CALLBACK (commands[i].run));
  for (guint k = 0; k < scope_kinds_get_count (); k++)
    for (const ScopeFigureAction *action = scope_kinds_get (k)->actions;
         action != NULL && action->name != NULL; action++)
      add_action (self, action->name, G_CALLBACK (run_figure_action));

  g_action_map_add_action_entries (G_ACTION_MAP (self), entries, G_N_ELEMENTS (entries), self);
  scope_window_update_actions (self);
}

void
scope_window_update_actions (ScopeWindow *self)
{
  for (guint i = 0; i < G_N_ELEMENTS (commands); i++)
    enable_action (self, commands[i].name,
                   commands[i].is_possible == NULL || commands[i].is_possible (self));
  for (guint k = 0; k < scope_kinds_get_count (); k++)
    for (const ScopeFigureAction *action = scope_kinds_get (k)->actions;
         action != NULL && action->name != NULL; action++)
      enable_action (self, action->name, find_possible_action (self, action->name) != NULL);
}
