#include "app/files/scope-saver.h"

#include <glib/gi18n.h>

#include "app/dialogs/scope-dialogs.h"
#include "app/preferences/scope-preferences.h"
#include "app/widgets/scope-setting-row.h"
#include "app/widgets/scope-toast.h"
#include "core/platform/scope-file.h"

struct _ScopeSaver
{
  GObject parent_instance;

  GtkWindow *window;
  AdwToastOverlay *toasts;
  ScopeViewStack *views;

  gboolean closes_after_saving;
  gboolean inhibits_logout;
  guint inhibit_cookie;
};

G_DEFINE_FINAL_TYPE (ScopeSaver, scope_saver, G_TYPE_OBJECT)

static ScopeWorkspace *
get_workspace (ScopeSaver *self)
{
  return scope_view_stack_get_workspace (self->views);
}

static const ScopeDocument *
get_document (ScopeSaver *self)
{
  return scope_workspace_get_document (get_workspace (self));
}

static gboolean
has_unsaved_work (ScopeSaver *self)
{
  return get_workspace (self) != NULL && scope_workspace_has_unsaved_work (get_workspace (self));
}

void
scope_saver_guard_logout (ScopeSaver *self)
{
  gboolean inhibit;
  GApplication *application;

  g_return_if_fail (SCOPE_IS_SAVER (self));

  inhibit = has_unsaved_work (self);
  application = g_application_get_default ();
  if (application == NULL || inhibit == self->inhibits_logout)
    return;

  /* The cookie is 0 where the session has no way to wait. */
  self->inhibits_logout = inhibit;
  if (inhibit)
    self->inhibit_cookie = gtk_application_inhibit (GTK_APPLICATION (application), self->window,
                                                    GTK_APPLICATION_INHIBIT_LOGOUT,
                                                    _ ("There is unsaved work"));
  else if (self->inhibit_cookie != 0)
    gtk_application_uninhibit (GTK_APPLICATION (application), self->inhibit_cookie);
}

static void
save_to (ScopeSaver *self, GFile *file)
{
  g_autofree char *name = scope_file_dup_name (file);
  g_autoptr (GError) error = NULL;

  scope_view_stack_keep_kind (self->views);
  if (!scope_workspace_save (get_workspace (self), file, &error))
    {
      scope_show_error (GTK_WIDGET (self->window), _ ("Nothing Was Saved"), error);
      return;
    }

  scope_preferences_add_recent (get_document (self));
  scope_toast (self->toasts, _ ("Saved “%s”"), name);
  if (self->closes_after_saving)
    gtk_window_close (self->window);
}

static void
on_name_chosen (gpointer owner, GFile *chosen)
{
  ScopeSaver *self = owner;
  g_autoptr (GError) error = NULL;
  g_autoptr (GFile) file = scope_file_is_document (chosen)
                               ? g_object_ref (chosen)
                               : scope_file_extend (chosen, SCOPE_DOCUMENT_EXTENSION, &error);

  if (file != NULL)
    save_to (self, file);
  else
    scope_show_error (GTK_WIDGET (self->window), _ ("Nothing Was Saved"), error);
}

static void
ask_name (ScopeSaver *self)
{
  g_autofree char *stem = scope_document_dup_stem (get_document (self));
  g_autofree char *name = g_strconcat (stem, SCOPE_DOCUMENT_EXTENSION, NULL);

  scope_ask_file_to_save (self->window, self, _ ("Save As"), name, on_name_chosen);
}

static void
on_conflict_answered (ScopeSaver *self, const char *response)
{
  if (g_str_equal (response, "save-as"))
    ask_name (self);
  else if (g_str_equal (response, "replace"))
    save_to (self, get_document (self)->file);
}

static void
ask_to_replace (ScopeSaver *self)
{
  const ScopeDocument *document = get_document (self);
  g_autofree char *name = scope_file_dup_name (document->file);
  g_autofree char *body = g_strdup_printf (
      document->file_checksum == NULL
          ? _ ("The restored work does not tell which version of “%s” it started from. If you "
               "replace the file, anything saved there since is lost.")
          : _ ("“%s” is not the version that you started from. If you replace it, what another "
               "window "
               "or program has saved there is lost."),
      name);
  AdwMessageDialog *dialog = scope_show_message (GTK_WIDGET (self->window),
                                                 _ ("Replace the Other Version?"), body,
                                                 _ ("_Cancel"));

  adw_message_dialog_add_responses (dialog, "replace", _ ("_Replace"), "save-as", _ ("Save _As…"),
                                    NULL);
  adw_message_dialog_set_response_appearance (dialog, "replace", ADW_RESPONSE_DESTRUCTIVE);
  g_signal_connect_object (dialog, "response", G_CALLBACK (on_conflict_answered), self,
                           G_CONNECT_SWAPPED);
}

static void
save (ScopeSaver *self, gboolean asks_name, gboolean then_close)
{
  const ScopeDocument *document = get_document (self);

  scope_commit_typing (GTK_WIDGET (self->window));
  self->closes_after_saving = then_close;
  if (asks_name || document->file == NULL)
    ask_name (self);
  else if (scope_document_is_outdated (document))
    ask_to_replace (self);
  else
    save_to (self, document->file);
}

void
scope_saver_save (ScopeSaver *self)
{
  g_return_if_fail (SCOPE_IS_SAVER (self));

  save (self, FALSE, FALSE);
}

void
scope_saver_save_as (ScopeSaver *self)
{
  g_return_if_fail (SCOPE_IS_SAVER (self));

  save (self, TRUE, FALSE);
}

static void
on_close_answered (ScopeSaver *self, const char *response)
{
  if (g_str_equal (response, "save"))
    {
      save (self, FALSE, TRUE);
    }
  else if (g_str_equal (response, "discard"))
    {
      scope_workspace_discard (get_workspace (self));
      gtk_window_destroy (self->window);
    }
}

gboolean
scope_saver_confirm_close (ScopeSaver *self)
{
  AdwMessageDialog *dialog;

  g_return_val_if_fail (SCOPE_IS_SAVER (self), FALSE);

  scope_commit_typing (GTK_WIDGET (self->window));
  if (!has_unsaved_work (self))
    return TRUE;

  dialog = scope_show_message (GTK_WIDGET (self->window), _ ("Save Changes?"),
                               _ ("What you typed or changed is lost unless it is saved."),
                               _ ("_Cancel"));
  adw_message_dialog_add_responses (dialog, "discard", _ ("_Discard"), "save", _ ("_Save"), NULL);
  adw_message_dialog_set_response_appearance (dialog, "discard", ADW_RESPONSE_DESTRUCTIVE);
  scope_message_suggest (dialog, "save");
  g_signal_connect_object (dialog, "response", G_CALLBACK (on_close_answered), self,
                           G_CONNECT_SWAPPED);
  return FALSE;
}

static void
scope_saver_class_init (ScopeSaverClass *klass)
{
}

static void
scope_saver_init (ScopeSaver *self)
{
}

ScopeSaver *
scope_saver_new (GtkWindow *window, AdwToastOverlay *toasts, ScopeViewStack *views)
{
  ScopeSaver *self;

  g_return_val_if_fail (window != NULL && toasts != NULL && views != NULL, NULL);

  self = g_object_new (SCOPE_TYPE_SAVER, NULL);
  self->window = window;
  self->toasts = toasts;
  self->views = views;
  return self;
}
