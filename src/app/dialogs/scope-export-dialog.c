#include "app/dialogs/scope-export-dialog.h"

#include <glib/gi18n.h>

#include "app/dialogs/scope-export-preview.h"
#include "app/dialogs/scope-page-rows.h"
#include "app/widgets/scope-setting-row.h"
#include "config.h"

struct _ScopeExportDialog
{
  AdwWindow parent_instance;

  ScopeExportPreview *preview;
  GtkWidget *confirm_button;
  GtkListBox *file_rows;
  GtkListBox *size_rows;
  GtkListBox *text_rows;
  AdwComboRow *format_row;
  GtkWidget *dpi_row;
  GtkWidget *transparent_row;
  GtkWidget *members_row;
  GtkWidget *visible_row;
  GtkSwitch *visible_only;

  ScopeFigure *figure;
  ScopeSettings *export;
  char *visible_area; /* as the setting "area" spells it; NULL if no part can be exported */
};

G_DEFINE_FINAL_TYPE (ScopeExportDialog, scope_export_dialog, ADW_TYPE_WINDOW)

static guint confirmed_signal;

static void
update (ScopeExportDialog *self)
{
  ScopeExportFormat format = scope_settings_get_int (self->export, "format");
  gboolean is_picture = format != SCOPE_EXPORT_TSV;

  gtk_widget_set_visible (GTK_WIDGET (self->size_rows), is_picture);
  gtk_widget_set_visible (GTK_WIDGET (self->text_rows), is_picture);
  gtk_widget_set_visible (self->transparent_row, is_picture);
  gtk_widget_set_visible (self->visible_row, is_picture && self->visible_area != NULL);
  gtk_widget_set_visible (self->dpi_row, format == SCOPE_EXPORT_PNG);
  gtk_widget_set_visible (self->members_row, !is_picture);
  scope_export_preview_update (self->preview, self->figure, self->export);
}

/* The template lists the formats in the order of their enumeration. */
static void
on_format_selected (ScopeExportDialog *self)
{
  g_object_set (self->export, "format",
                SCOPE_EXPORT_PNG + adw_combo_row_get_selected (self->format_row), NULL);
}

static void
on_area_toggled (ScopeExportDialog *self)
{
  g_object_set (self->export, "area",
                gtk_switch_get_active (self->visible_only) ? self->visible_area : NULL, NULL);
}

/* The window's figure may still be catching up with the last edit. */
static void
on_figure_changed (ScopeExportDialog *self, ScopeView *view)
{
  if (scope_view_get_figure (view) == NULL)
    return;

  g_set_object (&self->figure, scope_view_get_figure (view));
  update (self);
}

static void
on_checked (ScopeExportDialog *self, gboolean is_possible)
{
  gtk_widget_set_sensitive (self->confirm_button, is_possible);
}

static void
on_confirm_clicked (ScopeExportDialog *self)
{
  scope_commit_typing (GTK_WIDGET (self));
  g_signal_emit (self, confirmed_signal, 0, self->export);
  gtk_window_destroy (GTK_WINDOW (self));
}

/* A spin button that loses the focus as the dialog closes may still change a setting. */
static void
scope_export_dialog_dispose (GObject *object)
{
  g_signal_handlers_disconnect_by_data (SCOPE_EXPORT_DIALOG (object)->export, object);

  G_OBJECT_CLASS (scope_export_dialog_parent_class)->dispose (object);
}

static void
scope_export_dialog_finalize (GObject *object)
{
  ScopeExportDialog *self = SCOPE_EXPORT_DIALOG (object);

  g_object_unref (self->figure);
  g_object_unref (self->export);
  g_free (self->visible_area);

  G_OBJECT_CLASS (scope_export_dialog_parent_class)->finalize (object);
}

static void
scope_export_dialog_class_init (ScopeExportDialogClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = scope_export_dialog_dispose;
  G_OBJECT_CLASS (klass)->finalize = scope_export_dialog_finalize;
  confirmed_signal = g_signal_new ("confirmed", SCOPE_TYPE_EXPORT_DIALOG, G_SIGNAL_RUN_LAST, 0,
                                   NULL, NULL, NULL, G_TYPE_NONE, 1, SCOPE_TYPE_SETTINGS);

  g_type_ensure (SCOPE_TYPE_EXPORT_PREVIEW);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
  gtk_widget_class_set_template_from_resource (widget_class, SCOPE_UI "export-dialog.ui");
  gtk_widget_class_bind_template_child (widget_class, ScopeExportDialog, preview);
  gtk_widget_class_bind_template_child (widget_class, ScopeExportDialog, file_rows);
  gtk_widget_class_bind_template_child (widget_class, ScopeExportDialog, size_rows);
  gtk_widget_class_bind_template_child (widget_class, ScopeExportDialog, text_rows);
  gtk_widget_class_bind_template_child (widget_class, ScopeExportDialog, format_row);
  gtk_widget_class_bind_template_child (widget_class, ScopeExportDialog, confirm_button);
  gtk_widget_class_bind_template_child (widget_class, ScopeExportDialog, visible_row);
  gtk_widget_class_bind_template_child (widget_class, ScopeExportDialog, visible_only);
  gtk_widget_class_bind_template_callback (widget_class, on_confirm_clicked);
  gtk_widget_class_bind_template_callback (widget_class, on_area_toggled);
  gtk_widget_class_bind_template_callback (widget_class, on_checked);
}

static void
scope_export_dialog_init (ScopeExportDialog *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}

static GtkWidget *
add_file_row (ScopeExportDialog *self, const char *setting, const char *subtitle)
{
  GtkWidget *row = scope_setting_row_new (self->export, setting);

  adw_action_row_set_subtitle (ADW_ACTION_ROW (row), subtitle);
  gtk_list_box_append (self->file_rows, row);
  return row;
}

static void
add_rows (ScopeExportDialog *self)
{
  adw_combo_row_set_selected (self->format_row,
                              scope_settings_get_int (self->export, "format") - SCOPE_EXPORT_PNG);
  g_signal_connect_swapped (self->format_row, "notify::selected", G_CALLBACK (on_format_selected),
                            self);
  self->dpi_row = add_file_row (self, "dpi", _ ("Dots per inch"));
  self->transparent_row = add_file_row (self, "transparent", "");
  self->members_row = add_file_row (self, "members", _ ("One row for each"));
  scope_page_rows_add_size (self->size_rows, self->export);
  scope_page_rows_add_text (self->text_rows, self->export);
}

static char *
dup_visible_area (ScopeView *view)
{
  g_autoptr (ScopeSettings) export = scope_export_new ();
  ScopeCanvas *canvas = scope_view_get_canvas (view);
  ScopeRect area;

  if (canvas == NULL || !scope_viewport_is_elastic (scope_canvas_get_viewport (canvas)))
    return NULL;

  area = scope_viewport_get_area (scope_canvas_get_viewport (canvas));
  scope_export_set_area (export, scope_figure_get_scene (scope_view_get_figure (view)), &area);
  return g_strdup (scope_settings_get_string (export, "area"));
}

GtkWindow *
scope_export_dialog_new (GtkWindow *parent, ScopeView *view, ScopeSettings *export)
{
  ScopeExportDialog *self;

  g_return_val_if_fail (parent != NULL && view != NULL && export != NULL, NULL);

  self = g_object_new (SCOPE_TYPE_EXPORT_DIALOG, "transient-for", parent, NULL);
  self->figure = g_object_ref (scope_view_get_figure (view));
  self->visible_area = dup_visible_area (view);
  self->export = scope_settings_copy (export);
  g_object_set (self->export, "area", NULL, NULL);

  if (scope_figure_get_scene (self->figure) == NULL)
    {
      g_object_set (self->export, "format", SCOPE_EXPORT_TSV, NULL);
      gtk_widget_set_sensitive (GTK_WIDGET (self->format_row), FALSE);
    }

  add_rows (self);
  g_signal_connect_swapped (self->export, "notify", G_CALLBACK (update), self);
  g_signal_connect_object (view, "changed", G_CALLBACK (on_figure_changed), self,
                           G_CONNECT_SWAPPED);
  update (self);
  gtk_window_set_focus (GTK_WINDOW (self), self->confirm_button);
  return GTK_WINDOW (self);
}
