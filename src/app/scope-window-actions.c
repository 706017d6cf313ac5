/* The window's named actions, and when each can be used. */

#include "app/scope-window-private.h"

#include <glib/gi18n.h>

#include "app/dialogs/scope-dialogs.h"
#include "app/dialogs/scope-sets-dialog.h"
#include "app/preferences/scope-known-annotations.h"
#include "app/widgets/scope-toast.h"
#include "document/scope-member-documents.h"

#define ZOOM_STEP 1.4

typedef struct
{
  const char *name;
  GCallback run;
  glong target; /* the offset in the window of the part that `run` takes, or WINDOW */
  gboolean (*is_possible) (ScopeWindow *self); /* NULL for always */
} Command;

#define WINDOW (-1)
#define OF_WINDOW(run) G_CALLBACK (run), WINDOW
#define OF_PART(part, run) G_CALLBACK (run), G_STRUCT_OFFSET (ScopeWindow, part)

static ScopeWorkspace *
get_workspace (ScopeWindow *self)
{
  return scope_view_stack_get_workspace (self->views);
}

static ScopeDataset *
get_dataset (ScopeWindow *self)
{
  return scope_view_stack_get_dataset (self->views);
}

static ScopeView *
get_view (ScopeWindow *self)
{
  return scope_view_stack_get_view (self->views);
}

static ScopeFigure *
get_figure (ScopeWindow *self)
{
  return scope_view_stack_get_figure (self->views);
}

static ScopeCanvas *
get_canvas (ScopeWindow *self)
{
  return get_view (self) != NULL ? scope_view_get_canvas (get_view (self)) : NULL;
}

static ScopeViewport *
get_viewport (ScopeWindow *self)
{
  return scope_canvas_get_viewport (get_canvas (self));
}

static gboolean
has_figure (ScopeWindow *self)
{
  return get_figure (self) != NULL;
}

static gboolean
has_finished_figure (ScopeWindow *self)
{
  return has_figure (self) && !scope_figure_is_provisional (get_figure (self));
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
  return has_figure (self) && scope_view_shows_selection (get_view (self));
}

static gboolean
has_data (ScopeWindow *self)
{
  return get_dataset (self) != NULL;
}

static gboolean
has_sets (ScopeWindow *self)
{
  return has_data (self) && get_dataset (self)->sets != NULL;
}

static gboolean
has_own_sets (ScopeWindow *self)
{
  return has_data (self) && get_dataset (self)->has_own_sets;
}

static gboolean
has_members (ScopeWindow *self)
{
  return has_sets (self) && scope_sets_have_members (get_dataset (self)->sets) &&
         has_selection (self);
}

static gboolean
has_workspace (ScopeWindow *self)
{
  return get_workspace (self) != NULL;
}

static gboolean
has_inputs (ScopeWindow *self)
{
  return has_workspace (self) &&
         scope_workspace_get_document (get_workspace (self))->inputs->len > 0;
}

static gboolean
can_undo (ScopeWindow *self)
{
  return has_workspace (self) && scope_workspace_can_undo (get_workspace (self));
}

static gboolean
can_redo (ScopeWindow *self)
{
  return has_workspace (self) && scope_workspace_can_redo (get_workspace (self));
}

static void
undo (ScopeWindow *self)
{
  scope_workspace_undo (get_workspace (self));
}

static void
redo (ScopeWindow *self)
{
  scope_workspace_redo (get_workspace (self));
}

/* For the first input that is in doubt, or else for the first. */
static void
ask_import (ScopeWindow *self)
{
  const GArray *outcomes = scope_workspace_get_dataset (get_workspace (self))->inputs;
  guint id =
      ((const ScopeInput *) scope_workspace_get_document (get_workspace (self))->inputs->pdata[0])
          ->id;

  for (guint i = outcomes->len; i-- > 0;)
    {
      const ScopeDatasetInput *outcome = &g_array_index (outcomes, ScopeDatasetInput, i);

      if (outcome->unsure || outcome->error != NULL)
        id = outcome->id;
    }

  scope_input_prompter_ask_options (self->prompter, id);
}

static void
ask_universe (ScopeWindow *self)
{
  gtk_widget_set_visible (GTK_WIDGET (self->sidebar), TRUE);
  scope_input_panel_ask_universe (scope_data_sidebar_get_inputs (self->sidebar));
}

static void
add_list (ScopeWindow *self)
{
  guint id = scope_opener_add_list (self->opener);

  gtk_widget_set_visible (GTK_WIDGET (self->sidebar), TRUE);
  scope_input_panel_focus_text (scope_data_sidebar_get_inputs (self->sidebar), id);
}

static void
copy_members (ScopeWindow *self)
{
  scope_exporter_copy_members (self->exporter, scope_inspector_get_members (self->inspector));
}

static void
save_members (ScopeWindow *self)
{
  scope_exporter_save_members (self->exporter, scope_inspector_get_members (self->inspector));
}

static void
open_members (ScopeWindow *self)
{
  g_autoptr (ScopeDocument) document = scope_document_new_for_members (
      scope_inspector_get_members (self->inspector), get_dataset (self)->sets);

  scope_loader_load_unsaved (scope_loader_create_window (self->loader), document);
}

static void
open_groups (ScopeWindow *self)
{
  g_autoptr (ScopeInfoList) info = scope_figure_describe (get_figure (self),
                                                          scope_view_get_part (get_view (self)));
  g_autoptr (ScopeDocument) document =
      scope_document_new_for_groups (scope_inspector_get_members (self->inspector), info->title);

  if (document != NULL)
    scope_loader_load_unsaved (scope_loader_create_window (self->loader), document);
  else
    scope_toast (self->toasts, "%s", _ ("No proteins are listed for this term"));
}

static void
edit_sets (ScopeWindow *self)
{
  gtk_window_present (
      scope_sets_dialog_new (GTK_WINDOW (self), get_dataset (self)->sets, get_workspace (self)));
}

static void
find (ScopeWindow *self)
{
  gtk_widget_set_visible (GTK_WIDGET (self->sidebar), TRUE);
  scope_data_sidebar_focus_search (self->sidebar);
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
  return has_canvas (self) && scope_view_get_part (get_view (self)) != 0;
}

static void
zoom_to_selection (ScopeWindow *self)
{
  scope_viewport_reveal (get_viewport (self), scope_view_get_part (get_view (self)), TRUE);
}

static const char *
get_term_id (ScopeWindow *self)
{
  const ScopeSelection *selection = has_selection (self)
                                        ? scope_view_get_selection (get_view (self))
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
  return get_term_id (self) != NULL && get_dataset (self)->evaluation != NULL &&
         scope_view_get_part (get_view (self)) != 0;
}

static void
open_in_amigo (ScopeWindow *self)
{
  g_autofree char *id = g_uri_escape_string (get_term_id (self), ":", FALSE);
  g_autofree char *uri = g_strconcat ("https://amigo.geneontology.org/amigo/term/", id, NULL);

  scope_show_uri (GTK_WINDOW (self), uri);
}

static const Command commands[] = {
  { "open", OF_PART (opener, scope_opener_ask_files) },
  { "paste", OF_PART (opener, scope_opener_paste) },
  { "add-files", OF_PART (opener, scope_opener_ask_files_to_add) },
  { "add-annotations", OF_PART (opener, scope_opener_ask_annotations), has_workspace },
  { "add-background", OF_PART (opener, scope_opener_ask_background), has_workspace },
  { "universe", OF_WINDOW (ask_universe), has_own_sets },
  { "add-list", OF_WINDOW (add_list), has_workspace },
  { "compare-lists", OF_PART (opener, scope_opener_compare_lists) },
  { "models", OF_PART (opener, scope_opener_ask_models) },
  { "import-options", OF_WINDOW (ask_import), has_inputs },
  { "reload", OF_PART (prompter, scope_input_prompter_reload), has_inputs },
  { "save", OF_PART (saver, scope_saver_save), has_workspace },
  { "save-as", OF_PART (saver, scope_saver_save_as), has_workspace },
  { "undo", OF_WINDOW (undo), can_undo },
  { "redo", OF_WINDOW (redo), can_redo },
  { "find", OF_WINDOW (find), has_data },
  { "edit-sets", OF_WINDOW (edit_sets), has_sets },
  { "open-members", OF_WINDOW (open_members), has_members },
  { "open-groups", OF_WINDOW (open_groups), has_evaluated_term },
  { "type-sizes", OF_PART (opener, scope_opener_type_sizes) },
  { "close", OF_WINDOW (close_window) },
  { "export", OF_PART (exporter, scope_exporter_export), has_finished_figure },
  { "copy-figure", OF_PART (exporter, scope_exporter_copy_figure), has_finished_figure },
  { "copy-caption", OF_PART (exporter, scope_exporter_copy_caption), has_finished_figure },
  { "print", OF_PART (printer, scope_printer_print), can_print },
  { "copy-members", OF_WINDOW (copy_members), has_selection },
  { "save-members", OF_WINDOW (save_members), has_selection },
  { "zoom-in", OF_WINDOW (zoom_in), has_canvas },
  { "zoom-out", OF_WINDOW (zoom_out), has_canvas },
  { "zoom-fit", OF_WINDOW (zoom_to_fit), has_canvas },
  { "zoom-selection", OF_WINDOW (zoom_to_selection), has_selection_on_canvas },
  { "widen", OF_WINDOW (widen), can_stretch },
  { "narrow", OF_WINDOW (narrow), can_stretch },
  { "amigo", OF_WINDOW (open_in_amigo), has_go_term },
};

static void
open_example (GSimpleAction *action, GVariant *name, gpointer self)
{
  scope_opener_open_example (SCOPE_WINDOW (self)->opener, g_variant_get_string (name, NULL));
}

static void
use_annotations (GSimpleAction *action, GVariant *species, gpointer self)
{
  if (has_workspace (self))
    scope_known_annotations_use (g_variant_get_string (species, NULL), get_workspace (self));
}

static void
open_uri (GSimpleAction *action, GVariant *uri, gpointer self)
{
  g_autoptr (GFile) file = g_file_new_for_uri (g_variant_get_string (uri, NULL));

  scope_opener_open_files (SCOPE_WINDOW (self)->opener, &file, 1);
}

static void
ask_input_options (GSimpleAction *action, GVariant *id, gpointer self)
{
  scope_input_prompter_ask_options (SCOPE_WINDOW (self)->prompter, g_variant_get_uint32 (id));
}

static void
locate_input (GSimpleAction *action, GVariant *id, gpointer self)
{
  scope_input_prompter_ask_location (SCOPE_WINDOW (self)->prompter, g_variant_get_uint32 (id));
}

static void
remove_input (GSimpleAction *action, GVariant *id, gpointer self)
{
  scope_input_prompter_remove_input (SCOPE_WINDOW (self)->prompter, g_variant_get_uint32 (id));
}

static void
show_figure (GSimpleAction *action, GVariant *name, gpointer data)
{
  ScopeWindow *self = data;
  const ScopeKind *kind = scope_kinds_find (g_variant_get_string (name, NULL));

  if (kind != NULL)
    scope_view_stack_show_kind (self->views, kind);
}

static void
apply_remedy (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  ScopeWindow *self = data;
  g_autofree const char **remedy = NULL;
  guint id;

  g_variant_get (parameter, "(u^a&s)", &id, &remedy);
  if (get_workspace (self) != NULL)
    scope_workspace_apply_remedy (get_workspace (self), remedy, id,
                                  get_view (self) != NULL
                                      ? scope_view_get_settings (get_view (self))
                                      : NULL);
}

/* NULL unless the figure in front has the action, and it can be used now. */
static const ScopeFigureAction *
find_possible_action (ScopeWindow *self, const char *name)
{
  ScopeView *view = get_view (self);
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
  ScopeView *view = get_view (self);

  if (action != NULL)
    action->run (scope_view_get_figure (view), scope_view_get_selection (view),
                 scope_view_get_settings (view));
}

static void
add_action (ScopeWindow *self, const char *name, GCallback run, gpointer target)
{
  g_autoptr (GSimpleAction) action = g_simple_action_new (name, NULL);

  g_signal_connect_object (action, "activate", run, target, G_CONNECT_SWAPPED);
  g_action_map_add_action (G_ACTION_MAP (self), G_ACTION (action));
}

static void
add_toggle (ScopeWindow *self, const char *name, GtkWidget *panel)
{
  g_autoptr (GPropertyAction) action = g_property_action_new (name, panel, "visible");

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
    { "open-example", open_example, "s" }, { "open-uri", open_uri, "s" },
    { "figure", show_figure, "s" },        { "input-options", ask_input_options, "u" },
    { "locate-input", locate_input, "u" }, { "remove-input", remove_input, "u" },
    { "remedy", apply_remedy, "(uas)" },   { "use-annotations", use_annotations, "s" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (commands); i++)
    add_action (self, commands[i].name, commands[i].run,
                commands[i].target == WINDOW
                    ? self
                    : G_STRUCT_MEMBER (gpointer, self, commands[i].target));
  for (guint k = 0; k < scope_kinds_get_count (); k++)
    for (const ScopeFigureAction *action = scope_kinds_get (k)->actions;
         action != NULL && action->name != NULL; action++)
      add_action (self, action->name, G_CALLBACK (run_figure_action), self);
  add_toggle (self, "show-left-panel", GTK_WIDGET (self->sidebar));
  add_toggle (self, "show-right-panel", GTK_WIDGET (self->inspector));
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
