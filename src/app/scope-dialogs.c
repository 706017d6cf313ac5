#include "app/scope-dialogs.h"

#include <glib/gi18n.h>

#include "config.h"

#define CHOOSER_KEY "scope-file-chooser"

typedef struct
{
  GObject *owner;
  ScopeFileFunc func;
  GtkFileChooserNative *chooser;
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
  g_autoptr (GFile) file = response == GTK_RESPONSE_ACCEPT ? gtk_file_chooser_get_file (chooser)
                                                           : NULL;
  Question question = *asked;

  g_object_set_data (question.owner, CHOOSER_KEY, NULL);
  if (file != NULL)
    question.func (question.owner, file);
}

/* The owner keeps the chooser alive, as GTK does not. */
static GtkFileChooser *
new_chooser (gpointer owner, const char *title, GtkFileChooserAction action, ScopeFileFunc func)
{
  Question *question = g_new (Question, 1);

  *question = (Question){ owner, func,
                          gtk_file_chooser_native_new (title,
                                                       GTK_WINDOW (gtk_widget_get_root (owner)),
                                                       action, NULL, NULL) };
  g_object_set_data_full (owner, CHOOSER_KEY, question, question_free);
  gtk_native_dialog_set_modal (GTK_NATIVE_DIALOG (question->chooser), TRUE);
  g_signal_connect (question->chooser, "response", G_CALLBACK (on_file_chosen), question);
  return GTK_FILE_CHOOSER (question->chooser);
}

void
scope_ask_file_to_open (gpointer owner, const char *title, ScopeFileFunc func)
{
  gtk_native_dialog_show (
      GTK_NATIVE_DIALOG (new_chooser (owner, title, GTK_FILE_CHOOSER_ACTION_OPEN, func)));
}

void
scope_ask_file_to_save (gpointer owner, const char *title, const char *name, ScopeFileFunc func)
{
  GtkFileChooser *chooser = new_chooser (owner, title, GTK_FILE_CHOOSER_ACTION_SAVE, func);

  gtk_file_chooser_set_current_name (chooser, name);
  gtk_native_dialog_show (GTK_NATIVE_DIALOG (chooser));
}

void
scope_show_error (GtkWidget *owner, const char *heading, const GError *error)
{
  GtkWidget *dialog;

  if (g_error_matches (error, G_IO_ERROR, G_IO_ERROR_CANCELLED))
    return;

  dialog = adw_message_dialog_new (GTK_WINDOW (gtk_widget_get_root (owner)), heading,
                                   error->message);
  adw_message_dialog_add_response (ADW_MESSAGE_DIALOG (dialog), "close", _ ("_Close"));
  adw_message_dialog_set_default_response (ADW_MESSAGE_DIALOG (dialog), "close");
  gtk_window_present (GTK_WINDOW (dialog));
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
  gtk_show_uri (parent, uri, GDK_CURRENT_TIME);
}
