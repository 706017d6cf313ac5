#include "app/dialogs/scope-dialogs.h"

#include <glib/gi18n.h>

#include "app/widgets/scope-messages.h"
#include "config.h"

#define CHOOSER_KEY "scope-file-chooser"

typedef struct
{
  GObject *owner;
  ScopeFileFunc func;
  GtkFileChooserNative *chooser;
  ScopeFilesFunc files_func; /* instead of func */
} Question;

static void
question_free (gpointer data)
{
  Question *question = data;

  gtk_native_dialog_destroy (GTK_NATIVE_DIALOG (question->chooser));
  g_object_unref (question->chooser);
  g_free (question);
}

static void
on_file_chosen (GtkFileChooser *chooser, int response, Question *asked)
{
  g_autoptr (GListModel) chosen = gtk_file_chooser_get_files (chooser);
  g_autoptr (GPtrArray) files = g_ptr_array_new_with_free_func (g_object_unref);
  Question question = *asked;

  for (guint i = 0; response == GTK_RESPONSE_ACCEPT && i < g_list_model_get_n_items (chosen); i++)
    g_ptr_array_add (files, g_list_model_get_item (chosen, i));

  g_object_set_data (question.owner, CHOOSER_KEY, NULL);
  if (question.files_func != NULL)
    question.files_func (question.owner, (GFile **) files->pdata, files->len);
  else if (files->len > 0)
    question.func (question.owner, files->pdata[0]);
}

/* The owner keeps the chooser alive, as GTK does not. */
static GtkFileChooser *
new_chooser (GtkWindow *parent,
             gpointer owner,
             const char *title,
             GtkFileChooserAction action,
             ScopeFileFunc func)
{
  Question *question = g_new (Question, 1);

  *question = (Question){ owner, func,
                          gtk_file_chooser_native_new (title, parent, action, NULL, NULL) };
  g_object_set_data_full (owner, CHOOSER_KEY, question, question_free);
  gtk_native_dialog_set_modal (GTK_NATIVE_DIALOG (question->chooser), TRUE);
  g_signal_connect (question->chooser, "response", G_CALLBACK (on_file_chosen), question);
  return GTK_FILE_CHOOSER (question->chooser);
}

void
scope_ask_file_to_open (GtkWindow *parent, gpointer owner, const char *title, ScopeFileFunc func)
{
  g_return_if_fail (parent != NULL);

  gtk_native_dialog_show (
      GTK_NATIVE_DIALOG (new_chooser (parent, owner, title, GTK_FILE_CHOOSER_ACTION_OPEN, func)));
}

void
scope_ask_files_to_open (GtkWindow *parent, gpointer owner, const char *title, ScopeFilesFunc func)
{
  GtkFileChooser *chooser;
  Question *question;

  g_return_if_fail (parent != NULL);

  chooser = new_chooser (parent, owner, title, GTK_FILE_CHOOSER_ACTION_OPEN, NULL);
  question = g_object_get_data (owner, CHOOSER_KEY);
  question->files_func = func;
  gtk_file_chooser_set_select_multiple (chooser, TRUE);
  gtk_native_dialog_show (GTK_NATIVE_DIALOG (chooser));
}

void
scope_ask_file_to_save (GtkWindow *parent,
                        gpointer owner,
                        const char *title,
                        const char *name,
                        ScopeFileFunc func)
{
  GtkFileChooser *chooser;

  g_return_if_fail (parent != NULL);

  chooser = new_chooser (parent, owner, title, GTK_FILE_CHOOSER_ACTION_SAVE, func);
  gtk_file_chooser_set_current_name (chooser, name);
  gtk_native_dialog_show (GTK_NATIVE_DIALOG (chooser));
}

/* An answer may destroy the parent while the click still holds the dialog, and GTK 4.8 would then
 * follow a dangling pointer to it. */
static void
leave_parent (GtkWindow *dialog)
{
  gtk_window_set_transient_for (dialog, NULL);
}

AdwMessageDialog *
scope_show_message (GtkWidget *owner,
                    const char *heading,
                    const char *body,
                    const char *close_label)
{
  GtkWindow *parent = owner != NULL ? GTK_WINDOW (gtk_widget_get_root (owner)) : NULL;
  AdwMessageDialog *dialog = ADW_MESSAGE_DIALOG (adw_message_dialog_new (parent, heading, body));

  /* Without a parent, it must itself keep the application running. */
  if (parent == NULL)
    g_object_set (dialog, "application", g_application_get_default (), "modal", FALSE, NULL);

  g_signal_connect (dialog, "response", G_CALLBACK (leave_parent), NULL);
  adw_message_dialog_add_response (dialog, "close", close_label);
  adw_message_dialog_set_default_response (dialog, "close");
  gtk_window_present (GTK_WINDOW (dialog));
  return dialog;
}

/* The dialog is on show already, so Return would go to the button that got the focus then. */
void
scope_message_suggest (AdwMessageDialog *dialog, const char *response)
{
  adw_message_dialog_set_response_appearance (dialog, response, ADW_RESPONSE_SUGGESTED);
  adw_message_dialog_set_default_response (dialog, response);
  gtk_window_set_focus (GTK_WINDOW (dialog), gtk_window_get_default_widget (GTK_WINDOW (dialog)));
}

AdwMessageDialog *
scope_show_error (GtkWidget *owner, const char *heading, const GError *error)
{
  g_autofree char *message = scope_message_dup_reworded (error->message);

  if (g_error_matches (error, G_IO_ERROR, G_IO_ERROR_CANCELLED))
    return NULL;
  return scope_show_message (owner, heading, message, _ ("_Close"));
}

void
scope_show_about (GtkWindow *parent)
{
  adw_show_about_window (parent, "application-name", "Setscope", "application-icon", APP_ID,
                         "version", PACKAGE_VERSION, "developer-name", _ ("The Setscope authors"),
                         "license-type", GTK_LICENSE_MIT_X11, "comments",
                         _ ("Shows how things overlap."), NULL);
}

void
scope_show_uri (GtkWindow *parent, const char *uri)
{
  g_return_if_fail (parent != NULL);

  gtk_show_uri (parent, uri, GDK_CURRENT_TIME);
}
