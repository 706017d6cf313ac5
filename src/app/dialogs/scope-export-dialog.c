#include "app/dialogs/scope-export-dialog.h"

#include <glib/gi18n.h>

#include "app/widgets/scope-setting-row.h"
#include "config.h"
#include "core/util/scope-format.h"

struct _ScopeExportDialog
{
  AdwWindow parent_instance;

  GtkListBox *rows;
  AdwComboRow *format_row;
  GtkLabel *outcome;
  GtkWidget *confirm_button;
  GtkWidget *width_row;
  GtkWidget *dpi_row;
  GtkWidget *members_row;
  GtkWidget *visible_row;
  GtkSwitch *visible_only;

  ScopeFigure *figure;
  ScopeSettings *export;
  ScopeRect visible_area;
};

G_DEFINE_FINAL_TYPE (ScopeExportDialog, scope_export_dialog, ADW_TYPE_WINDOW)

static guint confirmed_signal;

/* The template lists the formats in the order of their enumeration. */
static ScopeExportFormat
get_format (ScopeExportDialog *self)
{
  return SCOPE_EXPORT_PNG + adw_combo_row_get_selected (self->format_row);
}

static char *
describe_outcome (ScopeExportDialog *self, GError **error)
{
  g_autoptr (ScopeScene) scene = NULL;
  g_autofree char *paper = NULL;
  ScopeImageSize image;
  ScopePoint mm;

  if (get_format (self) == SCOPE_EXPORT_TSV)
    return g_strdup (_ ("The figure’s numbers, for a spreadsheet or a script"));

  scene = scope_export_make_page (self->export, self->figure, error);
  if (scene == NULL)
    return NULL;

  mm = scope_export_get_page_size (self->export, scene);
  paper = g_strdup_printf (_ ("%s × %s mm"), scope_format_decimal (mm.x, 0).text,
                           scope_format_decimal (mm.y, 0).text);

  if (get_format (self) == SCOPE_EXPORT_SVG)
    return g_strdup_printf (_ ("%s, with editable text"), paper);
  if (get_format (self) == SCOPE_EXPORT_PDF)
    return g_strdup_printf (_ ("%s, with embedded fonts"), paper);
  if (!scope_export_get_image_size (self->export, scene, &image, error))
    return NULL;
  return g_strdup_printf (_ ("%s, %d × %d pixels at %d dpi"), paper, image.width, image.height,
                          image.dpi);
}

static void
update (ScopeExportDialog *self)
{
  g_autoptr (GError) error = NULL;
  g_autofree char *outcome = describe_outcome (self, &error);

  gtk_widget_set_visible (self->width_row, get_format (self) != SCOPE_EXPORT_TSV);
  gtk_widget_set_visible (self->visible_row, get_format (self) != SCOPE_EXPORT_TSV &&
                                                 !scope_rect_is_empty (self->visible_area));
  gtk_widget_set_visible (self->dpi_row, get_format (self) == SCOPE_EXPORT_PNG);
  gtk_widget_set_visible (self->members_row, get_format (self) == SCOPE_EXPORT_TSV);
  gtk_label_set_text (self->outcome, error != NULL ? error->message : outcome);
  gtk_widget_set_sensitive (self->confirm_button, outcome != NULL);
}

static void
on_area_toggled (ScopeExportDialog *self)
{
  scope_export_set_area (self->export, scope_figure_get_scene (self->figure),
                         gtk_switch_get_active (self->visible_only) ? &self->visible_area : NULL);
}

static void
on_confirm_clicked (ScopeExportDialog *self)
{
  scope_commit_typing (GTK_WIDGET (self));
  g_object_set (self->export, "format", get_format (self), NULL);
  g_signal_emit (self, confirmed_signal, 0, self->export);
  gtk_window_destroy (GTK_WINDOW (self));
}

static void
scope_export_dialog_finalize (GObject *object)
{
  ScopeExportDialog *self = SCOPE_EXPORT_DIALOG (object);

  g_object_unref (self->figure);
  g_object_unref (self->export);

  G_OBJECT_CLASS (scope_export_dialog_parent_class)->finalize (object);
}

static void
scope_export_dialog_class_init (ScopeExportDialogClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = scope_export_dialog_finalize;
  confirmed_signal = g_signal_new ("confirmed", SCOPE_TYPE_EXPORT_DIALOG, G_SIGNAL_RUN_LAST, 0,
                                   NULL, NULL, NULL, G_TYPE_NONE, 1, SCOPE_TYPE_SETTINGS);

  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
  gtk_widget_class_set_template_from_resource (widget_class, SCOPE_UI "export-dialog.ui");
  gtk_widget_class_bind_template_child (widget_class, ScopeExportDialog, rows);
  gtk_widget_class_bind_template_child (widget_class, ScopeExportDialog, format_row);
  gtk_widget_class_bind_template_child (widget_class, ScopeExportDialog, outcome);
  gtk_widget_class_bind_template_child (widget_class, ScopeExportDialog, confirm_button);
  gtk_widget_class_bind_template_child (widget_class, ScopeExportDialog, visible_row);
  gtk_widget_class_bind_template_child (widget_class, ScopeExportDialog, visible_only);
  gtk_widget_class_bind_template_callback (widget_class, on_confirm_clicked);
  gtk_widget_class_bind_template_callback (widget_class, on_area_toggled);
}

static void
scope_export_dialog_init (ScopeExportDialog *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}

static GtkWidget *
add_row (ScopeExportDialog *self, const char *setting, const char *subtitle)
{
  GtkWidget *row = scope_setting_row_new (self->export, setting);

  adw_action_row_set_subtitle (ADW_ACTION_ROW (row), subtitle);
  gtk_list_box_append (self->rows, row);
  return row;
}

GtkWindow *
scope_export_dialog_new (GtkWindow *parent, ScopeView *view, ScopeSettings *export)
{
  ScopeExportDialog *self = g_object_new (SCOPE_TYPE_EXPORT_DIALOG, "transient-for", parent, NULL);
  ScopeFigure *figure = scope_view_get_figure (view);
  ScopeCanvas *canvas = scope_view_get_canvas (view);

  self->visible_area = canvas != NULL && scope_canvas_is_elastic (canvas)
                           ? scope_canvas_get_area (canvas)
                           : SCOPE_RECT_EMPTY;
  self->figure = g_object_ref (figure);
  self->export = scope_settings_copy (export);
  g_object_set (self->export, "area", NULL, NULL);
  adw_combo_row_set_selected (self->format_row,
                              scope_settings_get_int (export, "format") - SCOPE_EXPORT_PNG);
  self->width_row = add_row (self, "width", _ ("Millimetres on paper"));
  self->dpi_row = add_row (self, "dpi", _ ("Dots per inch"));
  self->members_row = add_row (self, "members", _ ("One row for each"));

  if (scope_figure_get_scene (figure) == NULL)
    {
      adw_combo_row_set_selected (self->format_row, SCOPE_EXPORT_TSV - SCOPE_EXPORT_PNG);
      gtk_widget_set_sensitive (GTK_WIDGET (self->format_row), FALSE);
    }

  g_signal_connect_object (self->format_row, "notify::selected", G_CALLBACK (update), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (self->export, "notify", G_CALLBACK (update), self, G_CONNECT_SWAPPED);
  update (self);
  gtk_window_set_focus (GTK_WINDOW (self), self->confirm_button);
  return GTK_WINDOW (self);
}
