#pragma once

#include <adwaita.h>

/* The stock dialogs. Later versions of GTK replace each of them, so they are used only here. */

/* Called with the owner, unless the user cancels or the owner is gone. */
typedef void (*ScopeFileFunc) (gpointer owner, GFile *file);
typedef void (*ScopeFilesFunc) (gpointer owner, GFile *const *files, guint n_files);

/* The owner is a GObject, and the dialog goes when that does. */
void
scope_ask_files_to_open (GtkWindow *parent, gpointer owner, const char *title, ScopeFilesFunc func);
void
scope_ask_file_to_open (GtkWindow *parent, gpointer owner, const char *title, ScopeFileFunc func);
void scope_ask_file_to_save (GtkWindow *parent,
                             gpointer owner,
                             const char *title,
                             const char *name,
                             ScopeFileFunc func);

/* Tells of an error, unless it is that the user cancelled. */
AdwMessageDialog *scope_show_error (GtkWidget *owner, const char *heading, const GError *error);

/* The caller may add responses. The owner of a message may be NULL, if its window has closed. */
AdwMessageDialog *scope_show_message (GtkWidget *owner,
                                      const char *heading,
                                      const char *body,
                                      const char *close_label);

/* Makes a response the one that is highlighted, and that Return gives. */
void scope_message_suggest (AdwMessageDialog *dialog, const char *response);

/* The parent may be NULL. */
void scope_show_about (GtkWindow *parent);

void scope_show_uri (GtkWindow *parent, const char *uri);
