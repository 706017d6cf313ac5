/* The workspace's edits and their history. */

#include "document/scope-workspace-private.h"

#include "document/scope-renaming.h"

/* Changes closer together than this, as in a drag or in typing, are undone as one. */
#define RECORD_PAUSE_MS 400

/* While text is being typed, it is read this often. */
#define TYPING_DELAY_MS 100

G_DEFINE_FINAL_TYPE (ScopeWorkspace, scope_workspace, G_TYPE_OBJECT)

void
scope_workspace_announce (ScopeWorkspace *self)
{
  scope_workspace_queue_autosave (self);
  g_signal_emit_by_name (self, "changed");
}

void
scope_workspace_record (ScopeWorkspace *self)
{
  g_clear_handle_id (&self->record_source, g_source_remove);
  scope_history_record (self->history, self->document);
}

static gboolean
on_pause (gpointer data)
{
  ScopeWorkspace *self = data;

  self->record_source = 0;
  scope_workspace_record (self);
  g_signal_emit_by_name (self, "changed");
  return G_SOURCE_REMOVE;
}

/* Ends an edit that the next may belong with. */
static void
continue_step (ScopeWorkspace *self)
{
  if (self->n_open_steps > 0)
    return;

  self->revision++;
  g_clear_handle_id (&self->record_source, g_source_remove);
  self->record_source = g_timeout_add (RECORD_PAUSE_MS, on_pause, self);
  scope_workspace_announce (self);
}

static void
on_setting_changed (ScopeWorkspace *self, GParamSpec *pspec)
{
  if (!self->is_assigning && (pspec->flags & SCOPE_SETTING_FOLLOWS) == 0)
    continue_step (self);
}

/* To be called whenever panels may have been added. */
static void
watch_panels (ScopeWorkspace *self)
{
  for (guint i = 0; i < self->document->panels->len; i++)
    {
      const ScopePanel *panel = self->document->panels->pdata[i];

      if (g_signal_handler_find (panel->settings, G_SIGNAL_MATCH_DATA, 0, 0, NULL, NULL, self) == 0)
        g_signal_connect_object (panel->settings, "notify", G_CALLBACK (on_setting_changed), self,
                                 G_CONNECT_SWAPPED);
    }
}

void
scope_workspace_begin_step (ScopeWorkspace *self)
{
  g_return_if_fail (SCOPE_IS_WORKSPACE (self));

  if (self->n_open_steps == 0)
    scope_workspace_record (self);
  self->n_open_steps++;
}

void
scope_workspace_end_step (ScopeWorkspace *self)
{
  g_return_if_fail (self->n_open_steps > 0);

  self->n_open_steps--;
  if (self->n_open_steps > 0)
    return;

  self->revision++;
  scope_workspace_record (self);
  scope_workspace_queue_update (self, 0);
  scope_workspace_announce (self);
}

void
scope_workspace_amend (ScopeWorkspace *self, void (*amend) (ScopeWorkspace *self))
{
  gboolean was_recorded = scope_document_equal (self->document,
                                                scope_history_get_current (self->history));
  gboolean was_saved = self->saved != NULL && scope_document_equal (self->document, self->saved);

  self->is_assigning = TRUE;
  amend (self);
  self->is_assigning = FALSE;

  if (was_recorded)
    scope_history_amend (self->history, self->document);
  if (was_saved)
    scope_document_assign (self->saved, self->document);
}

guint
scope_workspace_take_input (ScopeWorkspace *self, ScopeInput *input)
{
  guint id;

  g_return_val_if_fail (SCOPE_IS_WORKSPACE (self) && input != NULL, 0);

  scope_workspace_begin_step (self);
  input->knows_all_keys = TRUE;
  if (input->uri != NULL && self->document->inputs->len > 0)
    scope_input_set_option (input, "among-others", TRUE, NULL);
  scope_input_list_take (self->document->inputs, input);
  id = input->id;
  scope_workspace_end_step (self);
  return id;
}

/* Begins a step, and returns the input; or returns NULL, and begins none. */
static ScopeInput *
begin_input_step (ScopeWorkspace *self, guint id)
{
  ScopeInput *input = scope_input_list_find (self->document->inputs, id);

  if (input != NULL)
    scope_workspace_begin_step (self);
  return input;
}

void
scope_workspace_remove_input (ScopeWorkspace *self, guint id)
{
  g_return_if_fail (SCOPE_IS_WORKSPACE (self));

  if (begin_input_step (self, id) == NULL)
    return;

  scope_document_remove_input (self->document, id);
  scope_workspace_end_step (self);
}

void
scope_workspace_reload_input (ScopeWorkspace *self, guint id)
{
  ScopeInput *input;

  g_return_if_fail (SCOPE_IS_WORKSPACE (self));

  input = begin_input_step (self, id);
  if (input == NULL)
    return;

  scope_input_reload (input);
  scope_workspace_end_step (self);
}

void
scope_workspace_reload (ScopeWorkspace *self)
{
  g_return_if_fail (SCOPE_IS_WORKSPACE (self));

  scope_workspace_begin_step (self);
  for (guint i = 0; i < self->document->inputs->len; i++)
    if (((const ScopeInput *) self->document->inputs->pdata[i])->uri != NULL)
      scope_input_reload (self->document->inputs->pdata[i]);
  scope_workspace_end_step (self);
}

void
scope_workspace_locate_input (ScopeWorkspace *self, guint id, GFile *file)
{
  ScopeInput *input;
  g_autofree char *uri = NULL;

  g_return_if_fail (SCOPE_IS_WORKSPACE (self) && file != NULL);

  input = begin_input_step (self, id);
  uri = g_file_get_uri (file);
  if (input == NULL)
    return;

  scope_renaming_prepare_input (self->document, self->dataset, id);
  if (input->uri != NULL)
    scope_input_set_uri (input, uri);
  scope_workspace_end_step (self);
}

void
scope_workspace_set_input_role (ScopeWorkspace *self, guint id, ScopeRole role)
{
  ScopeInput *input;

  g_return_if_fail (SCOPE_IS_WORKSPACE (self));

  input = begin_input_step (self, id);
  if (input == NULL)
    return;

  scope_input_set_role (input, role);
  scope_workspace_end_step (self);
}

void
scope_workspace_set_shared_option (ScopeWorkspace *self, const char *option, int value)
{
  g_return_if_fail (SCOPE_IS_WORKSPACE (self));

  if (value == scope_input_list_get_shared_option (self->document->inputs, option))
    return;

  scope_workspace_begin_step (self);
  for (guint i = 0; i < self->document->inputs->len; i++)
    scope_input_set_option (self->document->inputs->pdata[i], option, value, NULL);
  scope_workspace_end_step (self);
}

void
scope_workspace_set_input_options (ScopeWorkspace *self, guint id, ScopeSettings *options)
{
  ScopeInput *input;

  g_return_if_fail (SCOPE_IS_WORKSPACE (self) && options != NULL);

  input = begin_input_step (self, id);
  if (input == NULL)
    return;

  scope_input_set_options (input, options);
  scope_workspace_end_step (self);
}

/* Returns FALSE if the settings have none of that name. */
static gboolean
parse_if_known (ScopeSettings *settings, const char *name, const char *value)
{
  GParamSpec *pspec = settings != NULL
                          ? g_object_class_find_property (G_OBJECT_GET_CLASS (settings), name)
                          : NULL;

  if (pspec != NULL)
    scope_settings_parse (settings, pspec, value, NULL);
  return pspec != NULL;
}

void
scope_workspace_apply_remedy (ScopeWorkspace *self,
                              const char *const *remedy,
                              guint id,
                              ScopeSettings *figure)
{
  g_return_if_fail (SCOPE_IS_WORKSPACE (self) && remedy != NULL);

  scope_workspace_begin_step (self);
  for (; remedy[0] != NULL && remedy[1] != NULL; remedy += 2)
    {
      if (id == 0 && parse_if_known (figure, remedy[0], remedy[1]))
        continue;

      for (guint i = 0; i < self->document->inputs->len; i++)
        {
          ScopeInput *input = self->document->inputs->pdata[i];
          g_autoptr (ScopeSettings) options = id == 0 || input->id == id
                                                  ? scope_settings_copy (input->options)
                                                  : NULL;

          if (parse_if_known (options, remedy[0], remedy[1]))
            scope_input_set_options (input, options);
        }
    }
  scope_workspace_end_step (self);
}

void
scope_workspace_set_input_name (ScopeWorkspace *self, guint id, const char *name)
{
  ScopeInput *input;

  g_return_if_fail (SCOPE_IS_WORKSPACE (self));

  input = scope_input_list_find (self->document->inputs, id);
  if (input == NULL || (name == NULL && input->uri == NULL) || g_strcmp0 (name, input->name) == 0)
    return;

  scope_renaming_prepare_input (self->document, self->dataset, id);
  scope_input_set_name (input, name);
  scope_workspace_queue_update (self, TYPING_DELAY_MS);
  continue_step (self);
}

void
scope_workspace_set_input_text (ScopeWorkspace *self, guint id, const char *text)
{
  ScopeInput *input;

  g_return_if_fail (SCOPE_IS_WORKSPACE (self));

  input = scope_input_list_find (self->document->inputs, id);
  if (input == NULL || g_strcmp0 (text, scope_input_get_text (input)) == 0)
    return;

  scope_input_set_text (input, text);
  scope_workspace_queue_update (self, TYPING_DELAY_MS);
  continue_step (self);
}

void
scope_workspace_add_edit (ScopeWorkspace *self, const ScopeEdit *edit)
{
  g_return_if_fail (SCOPE_IS_WORKSPACE (self) && edit != NULL);

  scope_workspace_begin_step (self);
  if (edit->kind == SCOPE_EDIT_RENAME)
    scope_renaming_prepare_set (self->document, self->dataset, edit);
  scope_document_add_edit (self->document, edit);
  scope_workspace_end_step (self);
}

guint
scope_workspace_keep_panel (ScopeWorkspace *self, const ScopeKind *kind)
{
  const ScopePanel *panel;
  guint id;

  g_return_val_if_fail (SCOPE_IS_WORKSPACE (self) && kind != NULL, 0);

  scope_workspace_begin_step (self);
  panel = scope_panel_list_add (self->document->panels, kind);
  id = panel->id;
  scope_settings_assign (panel->settings, scope_document_get_settings (self->document, kind));
  watch_panels (self);
  scope_workspace_end_step (self);
  return id;
}

void
scope_workspace_remove_panel (ScopeWorkspace *self, guint id)
{
  ScopePanel *panel;

  g_return_if_fail (SCOPE_IS_WORKSPACE (self));

  panel = scope_panel_list_find (self->document->panels, id);
  if (panel == NULL || !panel->is_kept)
    return;

  scope_workspace_begin_step (self);
  g_ptr_array_remove (self->document->panels, panel);
  scope_workspace_end_step (self);
}

void
scope_workspace_set_kind (ScopeWorkspace *self, const ScopeKind *kind)
{
  g_return_if_fail (SCOPE_IS_WORKSPACE (self));

  self->document->kind = kind;
  scope_workspace_queue_autosave (self);
}

void
scope_workspace_set_selection (ScopeWorkspace *self, const ScopeSelection *selection)
{
  ScopeSelection *copy = scope_selection_copy (selection);

  g_return_if_fail (SCOPE_IS_WORKSPACE (self));

  g_clear_pointer (&self->document->selection, scope_selection_free);
  self->document->selection = copy;
  scope_workspace_queue_autosave (self);
}

static gboolean
has_unrecorded_edits (ScopeWorkspace *self)
{
  return !scope_document_equal (self->document, scope_history_get_current (self->history));
}

gboolean
scope_workspace_can_undo (ScopeWorkspace *self)
{
  g_return_val_if_fail (SCOPE_IS_WORKSPACE (self), FALSE);

  return has_unrecorded_edits (self) || scope_history_can_move (self->history, -1);
}

gboolean
scope_workspace_can_redo (ScopeWorkspace *self)
{
  g_return_val_if_fail (SCOPE_IS_WORKSPACE (self), FALSE);

  return !has_unrecorded_edits (self) && scope_history_can_move (self->history, 1);
}

static void
undo_redo (ScopeWorkspace *self, int direction)
{
  g_return_if_fail (self->n_open_steps == 0);

  scope_workspace_record (self);
  if (!scope_history_can_move (self->history, direction))
    return;

  scope_history_move (self->history, direction);
  self->is_assigning = TRUE;
  scope_document_assign (self->document, scope_history_get_current (self->history));
  self->is_assigning = FALSE;
  watch_panels (self);

  self->revision++;
  scope_workspace_queue_update (self, 0);
  scope_workspace_announce (self);
}

void
scope_workspace_undo (ScopeWorkspace *self)
{
  g_return_if_fail (SCOPE_IS_WORKSPACE (self));

  undo_redo (self, -1);
}

void
scope_workspace_redo (ScopeWorkspace *self)
{
  g_return_if_fail (SCOPE_IS_WORKSPACE (self));

  undo_redo (self, 1);
}

const ScopeDocument *
scope_workspace_get_document (ScopeWorkspace *self)
{
  g_return_val_if_fail (SCOPE_IS_WORKSPACE (self), NULL);

  return self->document;
}

guint
scope_workspace_get_revision (ScopeWorkspace *self)
{
  g_return_val_if_fail (SCOPE_IS_WORKSPACE (self), 0);

  return self->revision;
}

static void
scope_workspace_dispose (GObject *object)
{
  ScopeWorkspace *self = SCOPE_WORKSPACE (object);

  scope_workspace_flush_autosave (self);
  g_clear_pointer (&self->autosave, scope_autosave_free);
  g_clear_handle_id (&self->record_source, g_source_remove);
  g_clear_pointer (&self->watches, g_hash_table_unref);
  scope_workspace_stop_jobs (self);

  G_OBJECT_CLASS (scope_workspace_parent_class)->dispose (object);
}

static void
scope_workspace_finalize (GObject *object)
{
  ScopeWorkspace *self = SCOPE_WORKSPACE (object);

  scope_document_free (self->document);
  scope_history_free (self->history);
  g_ptr_array_unref (self->reads);
  g_clear_pointer (&self->saved, scope_document_free);
  g_clear_pointer (&self->assembled, scope_document_free);
  g_clear_pointer (&self->join, scope_join_unref);
  g_clear_pointer (&self->dataset, scope_dataset_unref);

  G_OBJECT_CLASS (scope_workspace_parent_class)->finalize (object);
}

static void
scope_workspace_class_init (ScopeWorkspaceClass *klass)
{
  G_OBJECT_CLASS (klass)->dispose = scope_workspace_dispose;
  G_OBJECT_CLASS (klass)->finalize = scope_workspace_finalize;

  g_signal_new ("changed", SCOPE_TYPE_WORKSPACE, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                G_TYPE_NONE, 0);
  g_signal_new ("dataset-changed", SCOPE_TYPE_WORKSPACE, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                G_TYPE_NONE, 0);
  g_signal_new ("file-changed", SCOPE_TYPE_WORKSPACE, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                G_TYPE_NONE, 0);
  g_signal_new ("job-started", SCOPE_TYPE_WORKSPACE, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                G_TYPE_NONE, 1, SCOPE_TYPE_PROGRESS);
  g_signal_new ("autosave-failed", SCOPE_TYPE_WORKSPACE, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                G_TYPE_NONE, 1, G_TYPE_ERROR);
}

static void
scope_workspace_init (ScopeWorkspace *self)
{
  self->reads = g_ptr_array_new ();
}

ScopeWorkspace *
scope_workspace_new (const ScopeDocument *document)
{
  ScopeWorkspace *self = g_object_new (SCOPE_TYPE_WORKSPACE, NULL);

  g_return_val_if_fail (document != NULL, NULL);

  self->document = scope_document_copy (document);
  self->saved = scope_document_copy (document);
  self->history = scope_history_new (document);

  watch_panels (self);
  g_signal_connect_object (self->document->export, "notify", G_CALLBACK (scope_workspace_announce),
                           self, G_CONNECT_SWAPPED);
  return self;
}
