#include "app/dialogs/scope-models-dialog.h"

#include <glib/gi18n.h>

#include "app/widgets/scope-file-row.h"
#include "app/widgets/scope-setting-row.h"
#include "config.h"

struct _ScopeModelsDialog
{
  AdwWindow parent_instance;

  GtkListBox *rows;
  GtkWidget *confirm_button;

  ScopeDocument *document;
};

G_DEFINE_FINAL_TYPE (ScopeModelsDialog, scope_models_dialog, ADW_TYPE_WINDOW)

static void
update (ScopeModelsDialog *self)
{
  gtk_widget_set_sensitive (self->confirm_button,
                            scope_settings_get_strv (self->document->import, "files") != NULL);
}

static void
on_confirm_clicked (ScopeModelsDialog *self)
{
  g_signal_emit_by_name (self, "confirmed", self->document);
  gtk_window_destroy (GTK_WINDOW (self));
}

static void
scope_models_dialog_finalize (GObject *object)
{
  scope_document_free (SCOPE_MODELS_DIALOG (object)->document);

  G_OBJECT_CLASS (scope_models_dialog_parent_class)->finalize (object);
}

static void
scope_models_dialog_class_init (ScopeModelsDialogClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = scope_models_dialog_finalize;
  g_signal_new ("confirmed", SCOPE_TYPE_MODELS_DIALOG, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                G_TYPE_NONE, 1, G_TYPE_POINTER);

  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
  gtk_widget_class_set_template_from_resource (widget_class, SCOPE_UI "models-dialog.ui");
  gtk_widget_class_bind_template_child (widget_class, ScopeModelsDialog, rows);
  gtk_widget_class_bind_template_child (widget_class, ScopeModelsDialog, confirm_button);
  gtk_widget_class_bind_template_callback (widget_class, on_confirm_clicked);
}

static void
scope_models_dialog_init (ScopeModelsDialog *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}

/* Files that were opened along with an ontology are its first scores. */
static void
gather_scores (ScopeSettings *import)
{
  g_auto (GStrv) files = scope_import_dup_files (import);
  g_auto (GStrv) scores = g_strdupv ((GStrv) scope_settings_get_strv (import, "scores"));

  if (files == NULL || files[1] == NULL)
    return;

  g_object_set (import, "files", (const char *[]){ files[0], NULL }, "scores", files + 1, NULL);
  for (guint i = 0; scores != NULL && scores[i] != NULL; i++)
    scope_settings_append (import, "scores", scores[i]);
}

GtkWindow *
scope_models_dialog_new (GtkWindow *parent, const ScopeDocument *document)
{
  ScopeModelsDialog *self = g_object_new (SCOPE_TYPE_MODELS_DIALOG, "transient-for", parent, NULL);
  ScopeSettings *import;

  self->document = document != NULL ? scope_document_copy (document) : scope_document_new ();
  self->document->kind = scope_kinds_find ("dag");
  g_clear_object (&self->document->file);
  import = self->document->import;
  gather_scores (import);

  gtk_list_box_append (self->rows, scope_file_row_new (import, "files", 0, _ ("Ontology")));
  gtk_list_box_append (self->rows, scope_file_row_new (import, "scores", 0, _ ("First model")));
  gtk_list_box_append (self->rows, scope_file_row_new (import, "scores", 1, _ ("Second model")));
  gtk_list_box_append (self->rows, scope_file_row_new (import, "importance", 0, _ ("Importance")));
  gtk_list_box_append (self->rows,
                       scope_setting_row_new (scope_document_get_settings (self->document,
                                                                           self->document->kind),
                                              "prune"));

  g_signal_connect_object (import, "notify", G_CALLBACK (update), self, G_CONNECT_SWAPPED);
  update (self);
  return GTK_WINDOW (self);
}
