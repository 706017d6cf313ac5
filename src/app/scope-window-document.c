/* Keeping the user's work: undo, saving, and asking before it would be lost. */

#include "app/scope-window-private.h"

#include <glib/gi18n.h>

#include "app/scope-dialogs.h"
#include "app/scope-preferences.h"
#include "core/util/scope-file.h"

/* Changes closer together than this, as in a drag, are undone as one. */
#define RECORD_PAUSE_MS 400

static gboolean
on_pause (gpointer data)
{
  ScopeWindow *self = data;

  if (self->load_job != NULL)
    return G_SOURCE_CONTINUE;

  self->record_source = 0;
  scope_history_record (self->history, self->document);
  scope_window_update_actions (self);
  return G_SOURCE_REMOVE;
}

static void
on_edited (ScopeWindow *self)
{
  g_clear_handle_id (&self->record_source, g_source_remove);
  if (self->history == NULL)
    return;

  self->record_source = g_timeout_add (RECORD_PAUSE_MS, on_pause, self);
  scope_window_update_actions (self);
}

static void
remember_saved (ScopeWindow *self)
{
  g_clear_pointer (&self->saved, scope_document_free);
  self->saved = scope_document_copy (self->document);
}

void
scope_window_take_document (ScopeWindow *self, const ScopeDocument *document)
{
  g_clear_pointer (&self->document, scope_document_free);
  g_clear_pointer (&self->history, scope_history_free);
  self->document = scope_document_copy (document);
  self->history = scope_history_new (document);
  remember_saved (self);

  /* A source that has changed is reported once. */
  g_hash_table_remove_all (self->document->checksums);

  g_signal_connect_object (self->document->import, "notify", G_CALLBACK (on_edited), self,
                           G_CONNECT_SWAPPED);
  for (guint i = 0; i < self->document->settings->len; i++)
    g_signal_connect_object (self->document->settings->pdata[i], "notify", G_CALLBACK (on_edited),
                             self, G_CONNECT_SWAPPED);
}

void
scope_window_undo_redo (ScopeWindow *self, int steps)
{
  const ScopeDocument *state;

  if (!self->restoring)
    scope_history_record (self->history, self->document);

  state = scope_history_move (self->history, steps);
  if (state != NULL)
    scope_document_assign (self->document, state);
  self->restoring = state != NULL && self->load_job != NULL;
  scope_window_update_actions (self);
}

/* Without a document, mere settings are quickly made again, and not worth a question. */
gboolean
scope_window_has_unsaved_work (ScopeWindow *self)
{
  static const char *const edits[] = { "text", "combine", "rename", "color", NULL };
  const ScopeKind *euler = scope_kinds_find ("euler");

  if (self->document == NULL)
    return FALSE;
  if (self->document->file != NULL)
    return !scope_document_equal (self->document, self->saved);

  return !scope_settings_equal (self->document->import, self->saved->import, edits) ||
         (scope_settings_get_string (self->document->import, "text") != NULL &&
          scope_settings_get_int (self->document->import, "shape") != SCOPE_FORMAT_AREAS) ||
         scope_settings_get_strv (scope_document_get_settings (self->document, euler), "place") !=
             NULL;
}

static void
save_to (ScopeWindow *self, GFile *file)
{
  ScopeView *view = scope_window_get_view (self);
  g_autofree char *name = scope_file_dup_name (file);
  g_autoptr (GError) error = NULL;

  self->document->kind = scope_view_get_kind (view);
  g_clear_pointer (&self->document->selection, scope_selection_free);
  self->document->selection = scope_selection_copy (scope_view_get_selection (view));

  if (!scope_document_write (self->document, file, &error))
    {
      scope_show_error (GTK_WIDGET (self), _ ("Nothing Was Saved"), error);
      return;
    }

  g_set_object (&self->document->file, file);
  remember_saved (self);
  scope_preferences_add_recent (self->document);
  scope_window_toast (self, _ ("Saved “%s”"), name);
  if (self->closes_after_saving)
    gtk_window_close (GTK_WINDOW (self));
}

static void
on_name_chosen (gpointer owner, GFile *chosen)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (GFile) file = scope_file_is_document (chosen)
                               ? g_object_ref (chosen)
                               : scope_file_extend (chosen, SCOPE_DOCUMENT_EXTENSION, &error);

  if (file != NULL)
    save_to (owner, file);
  else
    scope_show_error (owner, _ ("Nothing Was Saved"), error);
}

void
scope_window_save_as (ScopeWindow *self)
{
  g_autofree char *stem = scope_name_dup_stem (self->dataset->name);
  g_autofree char *name = g_strconcat (stem, SCOPE_DOCUMENT_EXTENSION, NULL);

  self->closes_after_saving = FALSE;
  scope_ask_file_to_save (self, _ ("Save As"), name, on_name_chosen);
}

static void
save (ScopeWindow *self, gboolean then_close)
{
  if (self->document->file == NULL)
    scope_window_save_as (self);

  self->closes_after_saving = then_close;
  if (self->document->file != NULL)
    save_to (self, self->document->file);
}

void
scope_window_save (ScopeWindow *self)
{
  save (self, FALSE);
}

static void
on_close_answered (ScopeWindow *self, const char *response)
{
  if (g_str_equal (response, "save"))
    save (self, TRUE);
  else if (g_str_equal (response, "discard"))
    gtk_window_destroy (GTK_WINDOW (self));
}

gboolean
scope_window_confirm_close (ScopeWindow *self)
{
  AdwMessageDialog *dialog;

  if (!scope_window_has_unsaved_work (self))
    return TRUE;

  dialog = scope_show_message (GTK_WIDGET (self), _ ("Save Changes?"),
                               _ ("What you typed or changed is lost unless it is saved."),
                               _ ("_Cancel"));
  adw_message_dialog_add_responses (dialog, "discard", _ ("_Discard"), "save", _ ("_Save"), NULL);
  adw_message_dialog_set_response_appearance (dialog, "discard", ADW_RESPONSE_DESTRUCTIVE);
  adw_message_dialog_set_response_appearance (dialog, "save", ADW_RESPONSE_SUGGESTED);
  g_signal_connect_object (dialog, "response", G_CALLBACK (on_close_answered), self,
                           G_CONNECT_SWAPPED);
  return FALSE;
}

static void
on_located (gpointer owner, GFile *file)
{
  ScopeWindow *self = owner;
  g_autoptr (ScopeDocument) document = g_steal_pointer (&self->unlocated);

  scope_document_relocate (document, self->unlocated_uri, file);
  scope_window_load (self, document);
}

static void
on_locate_wanted (ScopeWindow *self)
{
  scope_ask_file_to_open (self, _ ("Locate File"), on_located);
}

void
scope_window_ask_location (ScopeWindow *self,
                           const ScopeDocument *document,
                           const char *uri,
                           gboolean missing)
{
  g_autoptr (GFile) file = g_file_new_for_uri (uri);
  g_autofree char *path = g_file_get_parse_name (file);
  g_autofree char *body = g_strdup_printf (
      missing ? _ ("The document takes its data from %s, which is not there.")
              : _ ("%s is not as it was when the document was saved, so the figure may differ."),
      path);
  AdwMessageDialog *dialog = scope_show_message (GTK_WIDGET (self),
                                                 missing ? _ ("A File Is Missing")
                                                         : _ ("A File Has Changed"),
                                                 body, _ ("_Close"));

  g_clear_pointer (&self->unlocated, scope_document_free);
  self->unlocated = scope_document_copy (document);
  g_free (self->unlocated_uri);
  self->unlocated_uri = g_strdup (uri);

  adw_message_dialog_add_response (dialog, "locate", _ ("_Locate…"));
  g_signal_connect_object (dialog, "response::locate", G_CALLBACK (on_locate_wanted), self,
                           G_CONNECT_SWAPPED);
}
