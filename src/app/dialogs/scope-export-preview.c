#include "app/dialogs/scope-export-preview.h"

#include <glib/gi18n.h>

#include "app/dialogs/scope-page-preview.h"
#include "app/widgets/scope-notes-banner.h"
#include "config.h"
#include "core/util/scope-format.h"
#include "document/scope-job.h"

#define MOST_ROWS 60
#define MOST_CELL_CHARS 24

typedef struct
{
  ScopeFigure *figure;
  ScopeSettings *export;
} Request;

struct _ScopeExportPreview
{
  AdwBin parent_instance;

  AdwToastOverlay *toasts;
  GtkStack *stack;
  ScopePagePreview *picture;
  GtkLabel *rows;
  GtkLabel *notes;
  GtkLabel *outcome;
  GtkWidget *pager;
  GtkLabel *page_number;

  ScopeJob *job;
  Request wanted;
  ScopePrintout *printout; /* NULL unless a picture is shown */
  guint sheet;
};

G_DEFINE_FINAL_TYPE (ScopeExportPreview, scope_export_preview, ADW_TYPE_BIN)

static guint checked_signal;

static void
request_clear (Request *request)
{
  g_clear_object (&request->figure);
  g_clear_object (&request->export);
}

static void
request_free (gpointer request)
{
  request_clear (request);
  g_free (request);
}

/* Arranging costs nothing if the printout is up to date. */
static void
copy_caption (GtkWidget *widget, const char *action, GVariant *parameter)
{
  ScopeExportPreview *self = SCOPE_EXPORT_PREVIEW (widget);
  gboolean is_ready = self->job == NULL && self->printout != NULL;
  g_autoptr (ScopeFigure) figure = scope_export_arrange (
      self->wanted.export, is_ready ? self->printout->figure : self->wanted.figure, NULL, NULL);
  g_autofree char *caption = scope_figure_dup_caption (figure);

  gdk_clipboard_set_text (gtk_widget_get_clipboard (widget), caption);
  adw_toast_overlay_add_toast (self->toasts, adw_toast_new (_ ("Copied the caption")));
}

static void
show_sheet (ScopeExportPreview *self, guint sheet)
{
  guint n_sheets = scope_pagination_get_count (self->printout->sheets);
  g_autofree char *number = NULL;

  self->sheet = MIN (sheet, n_sheets - 1);
  number = g_strdup_printf (_ ("Page %u of %u"), self->sheet + 1, n_sheets);
  gtk_label_set_text (self->page_number, number);
  gtk_widget_set_visible (self->pager, n_sheets > 1);
  gtk_widget_action_set_enabled (GTK_WIDGET (self), "preview.previous", self->sheet > 0);
  gtk_widget_action_set_enabled (GTK_WIDGET (self), "preview.next", self->sheet + 1 < n_sheets);
  scope_page_preview_show (self->picture, self->printout, self->sheet,
                           scope_settings_get_int (self->wanted.export, "transparent"));
}

static void
turn_page (GtkWidget *widget, const char *action, GVariant *parameter)
{
  ScopeExportPreview *self = SCOPE_EXPORT_PREVIEW (widget);

  show_sheet (self, g_str_equal (action, "preview.next") ? self->sheet + 1 : self->sheet - 1);
}

/* The dataset's notice is printed on the page, and is nothing that was left out. */
static char *
dup_notes (ScopeExportPreview *self)
{
  g_autofree char *notes = NULL;
  g_autofree char *height_note = NULL;

  if (self->printout == NULL)
    return g_strdup ("");

  notes = scope_join_notes (self->printout->figure,
                            scope_figure_get_dataset (self->wanted.figure)->notice);
  height_note = scope_export_dup_height_note (self->wanted.export, self->printout->scene,
                                              scope_settings_get_int (self->wanted.export,
                                                                      "format"));
  return g_strstrip (g_strjoin (" ", height_note != NULL ? height_note : "", notes, NULL));
}

/* Ends every update, with what the file will be or with why there can be none. */
static void
show_outcome (ScopeExportPreview *self, const char *outcome, const GError *error)
{
  g_autofree char *notes = dup_notes (self);

  gtk_label_set_text (self->notes, notes);
  gtk_widget_set_tooltip_text (GTK_WIDGET (self->notes), notes);
  gtk_widget_set_visible (GTK_WIDGET (self->notes), *notes != '\0');
  gtk_label_set_text (self->outcome, error != NULL ? error->message : outcome);
  gtk_widget_set_css_classes (GTK_WIDGET (self->outcome),
                              (const char *[]){ error != NULL ? "error" : "dim-label", NULL });
  g_signal_emit (self, checked_signal, 0, error == NULL);
}

static char *
describe_picture (const ScopePrintout *printout, ScopeSettings *export, GError **error)
{
  ScopeExportFormat format = scope_settings_get_int (export, "format");
  ScopePoint size = scope_pagination_get_size (printout->sheets, 0);
  g_autofree char *paper =
      g_strdup_printf (_ ("%s × %s mm"), scope_format_decimal (size.x / SCOPE_PT_PER_MM, 0).text,
                       scope_format_decimal (size.y / SCOPE_PT_PER_MM, 0).text);
  ScopeImageSize image;

  if (format == SCOPE_EXPORT_SVG)
    return g_strdup_printf (_ ("%s, with editable text"), paper);
  if (format == SCOPE_EXPORT_PDF)
    return g_strdup_printf (_ ("%s, with embedded fonts"), paper);
  if (!scope_export_get_image_size (export, printout->scene, &image, error))
    return NULL;
  return g_strdup_printf (_ ("%s, %d × %d pixels at %d dpi"), paper, image.width, image.height,
                          image.dpi);
}

static gpointer
make_printout (gpointer data, ScopeProgress *progress, GError **error)
{
  const Request *request = data;

  return scope_printout_new (request->export, request->figure, progress, error);
}

static void
on_printout_made (gpointer owner, gpointer printout, const GError *error)
{
  ScopeExportPreview *self = owner;
  g_autoptr (GError) size_error = NULL;
  g_autofree char *outcome = NULL;

  if (printout == NULL)
    {
      show_outcome (self, NULL, error);
      return;
    }

  g_clear_pointer (&self->printout, scope_printout_unref);
  self->printout = scope_printout_ref (printout);
  gtk_stack_set_visible_child_name (self->stack, "picture");
  show_sheet (self, self->sheet);

  outcome = describe_picture (printout, self->wanted.export, &size_error);
  show_outcome (self, outcome, size_error);
}

/* Pads or cuts each cell to one width, so that the columns line up in a monospaced font. */
static void
append_row (GString *text, const char *line, gsize length)
{
  g_autofree char *row = g_utf8_make_valid (line, (gssize) length);
  g_auto (GStrv) cells = g_strsplit (row, "\t", -1);

  for (guint i = 0; cells[i] != NULL; i++)
    {
      glong n_chars = g_utf8_strlen (cells[i], -1);
      g_autofree char *start = g_utf8_substring (cells[i], 0, MIN (n_chars, MOST_CELL_CHARS));

      g_string_append_printf (text, "%s%s%*s", start, n_chars > MOST_CELL_CHARS ? "… " : "  ",
                              (int) MAX (MOST_CELL_CHARS - n_chars, 0), "");
    }

  g_string_append_c (text, '\n');
}

static gpointer
make_first_rows (gpointer data, ScopeProgress *progress, GError **error)
{
  const Request *request = data;
  g_autoptr (GBytes) table = scope_export_to_bytes (request->export, request->figure,
                                                    SCOPE_EXPORT_TSV, progress, error);
  const char *line;
  const char *end;
  GString *text;

  if (table == NULL)
    return NULL;

  text = g_string_new (NULL);
  line = g_bytes_get_data (table, NULL);
  end = line + g_bytes_get_size (table);

  for (guint n_rows = 0; n_rows < MOST_ROWS && line < end; n_rows++)
    {
      const char *newline = memchr (line, '\n', end - line);

      append_row (text, line, (newline != NULL ? newline : end) - line);
      line = newline != NULL ? newline + 1 : end;
    }

  if (line < end)
    g_string_append (text, "…");
  return g_string_free (text, FALSE);
}

static void
on_first_rows_made (gpointer owner, gpointer text, const GError *error)
{
  ScopeExportPreview *self = owner;

  g_clear_pointer (&self->printout, scope_printout_unref);
  gtk_label_set_text (self->rows, text);
  gtk_stack_set_visible_child_name (self->stack, "rows");
  gtk_widget_set_visible (self->pager, FALSE);
  show_outcome (self, _ ("The figure’s numbers, for a spreadsheet or a script"), error);
}

static void
scope_export_preview_dispose (GObject *object)
{
  ScopeExportPreview *self = SCOPE_EXPORT_PREVIEW (object);

  scope_job_cancel (&self->job);
  request_clear (&self->wanted);
  g_clear_pointer (&self->printout, scope_printout_unref);

  G_OBJECT_CLASS (scope_export_preview_parent_class)->dispose (object);
}

static void
scope_export_preview_class_init (ScopeExportPreviewClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = scope_export_preview_dispose;
  checked_signal = g_signal_new ("checked", SCOPE_TYPE_EXPORT_PREVIEW, G_SIGNAL_RUN_LAST, 0, NULL,
                                 NULL, NULL, G_TYPE_NONE, 1, G_TYPE_BOOLEAN);

  g_type_ensure (SCOPE_TYPE_PAGE_PREVIEW);
  gtk_widget_class_install_action (widget_class, "preview.copy-caption", NULL, copy_caption);
  gtk_widget_class_install_action (widget_class, "preview.previous", NULL, turn_page);
  gtk_widget_class_install_action (widget_class, "preview.next", NULL, turn_page);
  gtk_widget_class_set_template_from_resource (widget_class, SCOPE_UI "export-preview.ui");
  gtk_widget_class_bind_template_child (widget_class, ScopeExportPreview, toasts);
  gtk_widget_class_bind_template_child (widget_class, ScopeExportPreview, stack);
  gtk_widget_class_bind_template_child (widget_class, ScopeExportPreview, picture);
  gtk_widget_class_bind_template_child (widget_class, ScopeExportPreview, rows);
  gtk_widget_class_bind_template_child (widget_class, ScopeExportPreview, notes);
  gtk_widget_class_bind_template_child (widget_class, ScopeExportPreview, outcome);
  gtk_widget_class_bind_template_child (widget_class, ScopeExportPreview, pager);
  gtk_widget_class_bind_template_child (widget_class, ScopeExportPreview, page_number);
}

static void
scope_export_preview_init (ScopeExportPreview *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}

void
scope_export_preview_update (ScopeExportPreview *self, ScopeFigure *figure, ScopeSettings *export)
{
  static const ScopeJobType arranging = { make_printout, on_printout_made, request_free,
                                          (GDestroyNotify) scope_printout_unref };
  static const ScopeJobType tabulating = { make_first_rows, on_first_rows_made, request_free,
                                           g_free };
  gboolean is_table = scope_settings_get_int (export, "format") == SCOPE_EXPORT_TSV;
  Request *request = g_new (Request, 1);

  *request = (Request){ g_object_ref (figure), scope_settings_copy (export) };
  g_set_object (&self->wanted.figure, request->figure);
  g_set_object (&self->wanted.export, request->export);
  scope_job_start (&self->job, is_table ? &tabulating : &arranging, self, request);
}
