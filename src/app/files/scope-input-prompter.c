#include "app/files/scope-input-prompter.h"

#include <glib/gi18n.h>

#include "app/dialogs/scope-dialogs.h"
#include "app/dialogs/scope-import-dialog.h"
#include "app/widgets/scope-toast.h"
#include "core/platform/scope-file.h"
#include "core/util/scope-error.h"

#define ID_KEY "scope-input-id"
#define DOUBTED_KEY "scope-doubted-inputs"
#define WORKSPACE_KEY "scope-workspace"

struct _ScopeInputPrompter
{
  GObject parent_instance;

  GtkWindow *window;
  AdwToastOverlay *toasts;
  ScopeWorkspace *workspace; /* or NULL */

  GHashTable *told;    /* from an input's id to the last request whose outcome the user has seen */
  GHashTable *removed; /* those requests, of the inputs that have gone */
  guint located_input; /* the id of the one that a file is being chosen for */
  AdwToast *reload_toast;
};

G_DEFINE_FINAL_TYPE (ScopeInputPrompter, scope_input_prompter, G_TYPE_OBJECT)

static const ScopeDocument *
get_document (ScopeInputPrompter *self)
{
  return scope_workspace_get_document (self->workspace);
}

static guint
get_id (GObject *dialog)
{
  return GPOINTER_TO_UINT (g_object_get_data (dialog, ID_KEY));
}

static const ScopeInput *
find_input (ScopeInputPrompter *self, guint id)
{
  return self->workspace != NULL ? scope_input_list_find (get_document (self)->inputs, id) : NULL;
}

static void
on_options_confirmed (ScopeInputPrompter *self,
                      ScopeSettings *options,
                      gboolean for_all,
                      GObject *dialog)
{
  const GPtrArray *inputs = get_document (self)->inputs;
  const ScopeInput *chosen = find_input (self, get_id (dialog));

  if (chosen == NULL)
    return;

  scope_workspace_begin_step (self->workspace);
  for (guint i = 0; i < inputs->len; i++)
    {
      const ScopeInput *input = inputs->pdata[i];

      if (input == chosen || (for_all && scope_import_dialog_are_alike (input, chosen)))
        scope_workspace_set_input_options (self->workspace, input->id, options);
    }
  scope_workspace_end_step (self->workspace);
}

static GtkWindow *
show_options (ScopeInputPrompter *self, guint id)
{
  GtkWindow *dialog = scope_import_dialog_new (self->window, get_document (self)->inputs, id);

  g_object_set_data (G_OBJECT (dialog), ID_KEY, GUINT_TO_POINTER (id));
  g_signal_connect_object (dialog, "confirmed", G_CALLBACK (on_options_confirmed), self,
                           G_CONNECT_SWAPPED);
  gtk_window_present (dialog);
  return dialog;
}

void
scope_input_prompter_ask_options (ScopeInputPrompter *self, guint id)
{
  g_return_if_fail (SCOPE_IS_INPUT_PROMPTER (self));

  if (find_input (self, id) != NULL)
    show_options (self, id);
}

static gboolean
is_missing (const ScopeInput *input)
{
  return input->attempt != NULL &&
         g_error_matches (input->attempt->error, G_IO_ERROR, G_IO_ERROR_NOT_FOUND);
}

/* Files tend to move together, so the others that are missing are looked for in the same folder. */
static void
on_located (gpointer owner, GFile *file)
{
  ScopeInputPrompter *self = owner;
  const GPtrArray *inputs = get_document (self)->inputs;
  g_autoptr (GFile) folder = g_file_get_parent (file);
  g_autoptr (GHashTable) ids = NULL;

  scope_workspace_begin_step (self->workspace);
  scope_workspace_locate_input (self->workspace, self->located_input, file);
  ids = scope_input_list_dup_file_ids (inputs);

  for (guint i = 0; folder != NULL && i < inputs->len; i++)
    {
      const ScopeInput *input = inputs->pdata[i];
      g_autoptr (GFile) old = is_missing (input) ? g_file_new_for_uri (input->uri) : NULL;
      g_autofree char *name = old != NULL ? g_file_get_basename (old) : NULL;
      g_autoptr (GFile) found = name != NULL ? g_file_get_child (folder, name) : NULL;

      if (found != NULL && g_file_query_exists (found, NULL) &&
          g_hash_table_add (ids, scope_file_dup_id (found)))
        scope_workspace_locate_input (self->workspace, input->id, found);
    }

  scope_workspace_end_step (self->workspace);
}

void
scope_input_prompter_ask_location (ScopeInputPrompter *self, guint id)
{
  g_return_if_fail (SCOPE_IS_INPUT_PROMPTER (self));

  self->located_input = id;
  if (find_input (self, id) != NULL)
    scope_ask_file_to_open (self->window, self, _ ("Locate File"), on_located);
}

void
scope_input_prompter_remove_input (ScopeInputPrompter *self, guint id)
{
  g_autofree char *name = NULL;
  g_autofree char *title = NULL;

  g_return_if_fail (SCOPE_IS_INPUT_PROMPTER (self));

  if (find_input (self, id) == NULL)
    return;

  name = scope_input_dup_name (find_input (self, id));
  title = g_strdup_printf (_ ("Removed “%s”"), name);
  scope_workspace_remove_input (self->workspace, id);
  scope_toast_offer (self->toasts, title, _ ("Undo"), "win.undo");
}

static void
on_trouble_answered (ScopeInputPrompter *self, const char *response, GObject *dialog)
{
  if (g_str_equal (response, "locate"))
    scope_input_prompter_ask_location (self, get_id (dialog));
  else if (g_str_equal (response, "options"))
    scope_input_prompter_ask_options (self, get_id (dialog));
  else if (g_str_equal (response, "remove"))
    scope_input_prompter_remove_input (self, get_id (dialog));
}

/* Tells of a file that is missing, has changed or cannot be read. Returns whether it is any of
 * those. */
static gboolean
tell_trouble (ScopeInputPrompter *self, const ScopeInput *input)
{
  const GError *error = input->attempt->error;
  g_autoptr (GFile) file = g_file_new_for_uri (input->uri);
  g_autofree char *path = g_file_get_parse_name (file);
  g_autofree char *body = NULL;
  AdwMessageDialog *dialog;

  if (is_missing (input) || (error == NULL && scope_input_has_changed (input)))
    {
      body = g_strdup_printf (
          error != NULL
              ? _ ("The document takes its data from %s, which is not there.")
              : _ ("%s is not as it was when the document was saved, so the figure may differ."),
          path);
      dialog = scope_show_message (GTK_WIDGET (self->window),
                                   error != NULL ? _ ("A File Is Missing")
                                                 : _ ("A File Has Changed"),
                                   body, _ ("_Close"));
      adw_message_dialog_add_response (dialog, "locate", _ ("_Locate…"));
    }
  else if (error != NULL && !g_error_matches (error, G_IO_ERROR, G_IO_ERROR_CANCELLED))
    {
      dialog = scope_show_error (GTK_WIDGET (self->window), _ ("The File Cannot Be Read"), error);
      if (input->reading == NULL)
        adw_message_dialog_add_response (dialog, "remove", _ ("Re_move"));
      if (error->domain == SCOPE_ERROR)
        adw_message_dialog_add_response (dialog, "options", _ ("_Import Options…"));
    }
  else
    {
      return FALSE;
    }

  g_object_set_data (G_OBJECT (dialog), ID_KEY, GUINT_TO_POINTER (input->id));
  g_signal_connect_object (dialog, "response", G_CALLBACK (on_trouble_answered), self,
                           G_CONNECT_SWAPPED);
  return TRUE;
}

/* The user has not agreed to the guesses, so the inputs that were guessed at do not stay. */
static gboolean
on_import_cancelled (ScopeInputPrompter *self, GObject *dialog)
{
  const GArray *doubted = g_object_get_data (dialog, DOUBTED_KEY);
  g_autofree char *title = g_strdup_printf (ngettext ("%u input was not imported",
                                                      "%u inputs were not imported", doubted->len),
                                            doubted->len);

  if (g_object_get_data (dialog, WORKSPACE_KEY) != self->workspace)
    return FALSE;

  scope_workspace_begin_step (self->workspace);
  for (guint i = 0; i < doubted->len; i++)
    scope_workspace_remove_input (self->workspace, g_array_index (doubted, guint, i));
  scope_workspace_end_step (self->workspace);

  if (get_document (self)->inputs->len > 0)
    scope_toast_offer (self->toasts, title, _ ("Undo"), "win.undo");
  return FALSE;
}

/* The options of the first input stand for all of these, which are given by their ids. */
static GtkWindow *
ask_about_doubted (ScopeInputPrompter *self, GArray *doubted)
{
  GtkWindow *dialog = show_options (self, g_array_index (doubted, guint, 0));

  g_object_set_data_full (G_OBJECT (dialog), DOUBTED_KEY, g_array_ref (doubted),
                          (GDestroyNotify) g_array_unref);
  g_object_set_data_full (G_OBJECT (dialog), WORKSPACE_KEY, g_object_ref (self->workspace),
                          g_object_unref);
  g_signal_connect_object (dialog, "close-request", G_CALLBACK (on_import_cancelled), self,
                           G_CONNECT_SWAPPED);
  return dialog;
}

/* A later input may get the same id, while undo brings this one back with the same request. */
static gboolean
set_aside_if_gone (gpointer id, gpointer request, gpointer data)
{
  ScopeInputPrompter *self = data;

  if (find_input (self, GPOINTER_TO_UINT (id)) != NULL)
    return FALSE;

  g_hash_table_add (self->removed, g_atomic_rc_box_acquire (request));
  return TRUE;
}

static void
mark_told (ScopeInputPrompter *self, const ScopeInput *input)
{
  g_hash_table_insert (self->told, GUINT_TO_POINTER (input->id),
                       g_atomic_rc_box_acquire (input->request));
}

GtkWindow *
scope_input_prompter_tell (ScopeInputPrompter *self, gboolean are_new)
{
  const GPtrArray *inputs;
  const ScopeDataset *dataset;
  g_autoptr (GArray) doubted = NULL;
  gboolean lacks_names = FALSE;
  gboolean has_told = FALSE;

  g_return_val_if_fail (SCOPE_IS_INPUT_PROMPTER (self), NULL);

  inputs = get_document (self)->inputs;
  dataset = scope_workspace_get_dataset (self->workspace);
  doubted = g_array_new (FALSE, FALSE, sizeof (guint));
  g_hash_table_foreach_remove (self->told, set_aside_if_gone, self);

  for (guint i = 0; i < inputs->len; i++)
    {
      const ScopeInput *input = inputs->pdata[i];
      gpointer seen = g_hash_table_lookup (self->told, GUINT_TO_POINTER (input->id));

      if (seen == input->request)
        continue;

      mark_told (self, input);
      if (!has_told && input->uri != NULL)
        has_told = tell_trouble (self, input);
      if (seen != NULL || !are_new || g_hash_table_contains (self->removed, input->request))
        continue;

      lacks_names |= scope_input_get_role (input) == SCOPE_ROLE_ANNOTATIONS &&
                     dataset->ontology == NULL && input->reading != NULL &&
                     input->reading->payload.kind == SCOPE_PAYLOAD_ANNOTATIONS &&
                     scope_reading_get_annotations (input->reading)->term_names == NULL;
      if (scope_dataset_find_input (dataset, input->id)->unsure)
        g_array_append_val (doubted, input->id);
    }

  if (lacks_names)
    scope_toast_offer (self->toasts, _ ("An ontology would give the terms their names"),
                       _ ("Choose…"), "win.add-files");
  return !has_told && doubted->len > 0 ? ask_about_doubted (self, doubted) : NULL;
}

void
scope_input_prompter_skip_telling (ScopeInputPrompter *self)
{
  const GPtrArray *inputs;

  g_return_if_fail (SCOPE_IS_INPUT_PROMPTER (self));

  inputs = get_document (self)->inputs;
  for (guint i = 0; i < inputs->len; i++)
    mark_told (self, inputs->pdata[i]);
}

static const ScopeInput *
find_stale_input (ScopeInputPrompter *self)
{
  const GPtrArray *inputs = self->workspace != NULL ? get_document (self)->inputs : NULL;

  for (guint i = 0; inputs != NULL && i < inputs->len; i++)
    if (scope_workspace_is_stale (self->workspace, inputs->pdata[i]))
      return inputs->pdata[i];
  return NULL;
}

static void
dismiss_reload_toast (ScopeInputPrompter *self)
{
  if (self->reload_toast != NULL)
    adw_toast_dismiss (self->reload_toast);
  g_clear_weak_pointer (&self->reload_toast);
}

/* The input's row has a mark that stays, but may be out of sight. */
static void
on_file_changed (ScopeInputPrompter *self)
{
  const ScopeInput *stale = find_stale_input (self);
  g_autofree char *name = NULL;
  g_autofree char *title = NULL;

  if (stale == NULL)
    dismiss_reload_toast (self);
  if (stale == NULL || self->reload_toast != NULL)
    return;

  name = scope_input_dup_name (stale);
  title = g_markup_printf_escaped (_ ("“%s” has changed"), name);
  g_set_weak_pointer (&self->reload_toast,
                      g_object_new (ADW_TYPE_TOAST, "title", title, "button-label", _ ("Reload"),
                                    "action-name", "win.reload", "timeout", 0, NULL));
  adw_toast_overlay_add_toast (self->toasts, self->reload_toast);
}

void
scope_input_prompter_reload (ScopeInputPrompter *self)
{
  g_return_if_fail (SCOPE_IS_INPUT_PROMPTER (self));

  dismiss_reload_toast (self);
  scope_workspace_reload (self->workspace);
}

void
scope_input_prompter_watch_files (ScopeInputPrompter *self)
{
  g_return_if_fail (SCOPE_IS_INPUT_PROMPTER (self));

  if (self->workspace != NULL)
    scope_workspace_watch_files (self->workspace);
  if (find_stale_input (self) == NULL)
    dismiss_reload_toast (self);
}

void
scope_input_prompter_set_workspace (ScopeInputPrompter *self, ScopeWorkspace *workspace)
{
  g_return_if_fail (SCOPE_IS_INPUT_PROMPTER (self));

  if (self->workspace != NULL)
    g_signal_handlers_disconnect_by_data (self->workspace, self);
  g_set_object (&self->workspace, workspace);
  if (workspace != NULL)
    g_signal_connect_object (workspace, "file-changed", G_CALLBACK (on_file_changed), self,
                             G_CONNECT_SWAPPED);

  g_hash_table_remove_all (self->told);
  g_hash_table_remove_all (self->removed);
  scope_input_prompter_watch_files (self);
}

static void
scope_input_prompter_finalize (GObject *object)
{
  ScopeInputPrompter *self = SCOPE_INPUT_PROMPTER (object);

  g_clear_object (&self->workspace);
  g_hash_table_unref (self->told);
  g_hash_table_unref (self->removed);
  g_clear_weak_pointer (&self->reload_toast);

  G_OBJECT_CLASS (scope_input_prompter_parent_class)->finalize (object);
}

static void
scope_input_prompter_class_init (ScopeInputPrompterClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = scope_input_prompter_finalize;
}

static void
scope_input_prompter_init (ScopeInputPrompter *self)
{
  self->told = g_hash_table_new_full (NULL, NULL, NULL, g_atomic_rc_box_release);
  self->removed = g_hash_table_new_full (NULL, NULL, g_atomic_rc_box_release, NULL);
}

ScopeInputPrompter *
scope_input_prompter_new (GtkWindow *window, AdwToastOverlay *toasts)
{
  ScopeInputPrompter *self;

  g_return_val_if_fail (window != NULL && toasts != NULL, NULL);

  self = g_object_new (SCOPE_TYPE_INPUT_PROMPTER, NULL);
  self->window = window;
  self->toasts = toasts;
  return self;
}
