/* Saving, and asking before work would be lost. */

#include "app/scope-window-private.h"

#include <glib/gi18n.h>

#include "app/dialogs/scope-dialogs.h"
#include "app/preferences/scope-preferences.h"
#include "app/widgets/scope-setting-row.h"
#include "core/platform/scope-file.h"

gboolean
scope_window_has_unsaved_work (ScopeWindow *self)
{
  return self->workspace != NULL && scope_workspace_has_unsaved_work (self->workspace);
}

void
scope_window_inhibit_logout (ScopeWindow *self, gboolean inhibit)
{
  GApplication *application = g_application_get_default ();

  if (application == NULL || inhibit == self->inhibits_logout)
    return;

  /* The cookie is 0 where the session has no way to wait. */
  self->inhibits_logout = inhibit;
  if (inhibit)
    self->inhibit_cookie = gtk_application_inhibit (GTK_APPLICATION (application),
                                                    GTK_WINDOW (self),
                                                    GTK_APPLICATION_INHIBIT_LOGOUT,
                                                    _ ("There is unsaved work"));
  else if (self->inhibit_cookie != 0)
    gtk_application_uninhibit (GTK_APPLICATION (application), self->inhibit_cookie);
}

void
scope_window_flush_autosave (ScopeWindow *self)
{
  scope_commit_typing (GTK_WIDGET (self));
  if (self->workspace != NULL)
    scope_workspace_flush_autosave (self->workspace);
}

/* What the names of the files that are written start with. */
char *
scope_window_dup_stem (ScopeWindow *self)
{
  const ScopeDocument *document = scope_window_get_document (self);
  g_autofree char *name = document->file != NULL ? scope_file_dup_name (document->file) : NULL;

  if (name != NULL)
    return scope_name_dup_stem (name);
  if (document->inputs->len == 0)
    return g_strdup (_ ("Untitled"));
  return g_strdelimit (scope_input_dup_stem (document->inputs->pdata[0]), "/", '-');
}

static void
save_to (ScopeWindow *self, GFile *file)
{
  ScopeView *view = scope_window_get_view (self);
  g_autofree char *name = scope_file_dup_name (file);
  g_autoptr (GError) error = NULL;

  if (view != NULL)
    scope_workspace_set_kind (self->workspace, scope_view_get_kind (view));

  if (!scope_workspace_save (self->workspace, file, &error))
    {
      scope_show_error (GTK_WIDGET (self), _ ("Nothing Was Saved"), error);
      return;
    }

  scope_preferences_add_recent (scope_window_get_document (self));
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

static void
ask_name (ScopeWindow *self)
{
  g_autofree char *stem = scope_window_dup_stem (self);
  g_autofree char *name = g_strconcat (stem, SCOPE_DOCUMENT_EXTENSION, NULL);

  scope_ask_file_to_save (self, _ ("Save As"), name, on_name_chosen);
}

static void
on_conflict_answered (ScopeWindow *self, const char *response)
{
  if (g_str_equal (response, "save-as"))
    ask_name (self);
  else if (g_str_equal (response, "replace"))
    save_to (self, scope_window_get_document (self)->file);
}

static void
ask_to_replace (ScopeWindow *self)
{
  const ScopeDocument *document = scope_window_get_document (self);
  g_autofree char *name = scope_file_dup_name (document->file);
  g_autofree char *body = g_strdup_printf (
      document->file_checksum == NULL
          ? _ ("The restored work does not tell which version of “%s” it started from. If you "
               "replace the file, anything saved there since is lost.")
          : _ ("“%s” is not the version that you started from. If you replace it, what another "
               "window "
               "or program has saved there is lost."),
      name);
  AdwMessageDialog *dialog =
      scope_show_message (GTK_WIDGET (self), _ ("Replace the Other Version?"), body, _ ("_Cancel"));

  adw_message_dialog_add_responses (dialog, "replace", _ ("_Replace"), "save-as", _ ("Save _As…"),
                                    NULL);
  adw_message_dialog_set_response_appearance (dialog, "replace", ADW_RESPONSE_DESTRUCTIVE);
  g_signal_connect_object (dialog, "response", G_CALLBACK (on_conflict_answered), self,
                           G_CONNECT_SWAPPED);
}

static void
save (ScopeWindow *self, gboolean asks_name, gboolean then_close)
{
  const ScopeDocument *document = scope_window_get_document (self);

  scope_commit_typing (GTK_WIDGET (self));
  self->closes_after_saving = then_close;
  if (asks_name || document->file == NULL)
    ask_name (self);
  else if (scope_document_is_outdated (document))
    ask_to_replace (self);
  else
    save_to (self, document->file);
}

void
scope_window_save (ScopeWindow *self)
{
  save (self, FALSE, FALSE);
}

void
scope_window_save_as (ScopeWindow *self)
{
  save (self, TRUE, FALSE);
}

static void
on_close_answered (ScopeWindow *self, const char *response)
{
  if (g_str_equal (response, "save"))
    {
      save (self, FALSE, TRUE);
    }
  else if (g_str_equal (response, "discard"))
    {
      scope_workspace_discard (self->workspace);
      gtk_window_destroy (GTK_WINDOW (self));
    }
}

gboolean
scope_window_confirm_close (ScopeWindow *self)
{
  AdwMessageDialog *dialog;

  scope_commit_typing (GTK_WIDGET (self));
  if (!scope_window_has_unsaved_work (self))
    return TRUE;

  dialog = scope_show_message (GTK_WIDGET (self), _ ("Save Changes?"),
                               _ ("What you typed or changed is lost unless it is saved."),
                               _ ("_Cancel"));
  adw_message_dialog_add_responses (dialog, "discard", _ ("_Discard"), "save", _ ("_Save"), NULL);
  adw_message_dialog_set_response_appearance (dialog, "discard", ADW_RESPONSE_DESTRUCTIVE);
  scope_message_suggest (dialog, "save");
  g_signal_connect_object (dialog, "response", G_CALLBACK (on_close_answered), self,
                           G_CONNECT_SWAPPED);
  return FALSE;
}
