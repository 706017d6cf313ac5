#include "app/files/scope-printer.h"

#include <glib/gi18n.h>

#include "app/dialogs/scope-dialogs.h"
#include "app/dialogs/scope-printout.h"
#include "document/scope-job.h"

#define MARGIN_MM 15.0
#define PAGINATING_PAUSE_MS 10

struct _ScopePrinter
{
  GObject parent_instance;

  GtkWindow *window;
  ScopeActivity *activity;
  ScopeViewStack *views;

  ScopeJob *job;
  GtkPrintSettings *print_settings; /* these two are NULL until something is printed */
  GtkPageSetup *page_setup;
};

G_DEFINE_FINAL_TYPE (ScopePrinter, scope_printer, G_TYPE_OBJECT)

/* What a print operation works on. The operation owns it. */
typedef struct
{
  ScopeFigure *figure;
  ScopeSettings *export;
  ScopeJob *job;           /* which arranges the figure, once the paper is known */
  ScopePrintout *printout; /* NULL until then */
  ScopeRect area;          /* of the paper within its margins, in points */
} PrintTask;

static void
task_free (gpointer data)
{
  PrintTask *task = data;

  scope_job_cancel (&task->job);
  g_object_unref (task->figure);
  g_object_unref (task->export);
  g_clear_pointer (&task->printout, scope_printout_unref);
  g_free (task);
}

/* Small paper gets smaller margins, and none is less than the printer needs. */
static ScopeRect
get_area (GtkPageSetup *setup)
{
  double width = gtk_page_setup_get_paper_width (setup, GTK_UNIT_POINTS);
  double height = gtk_page_setup_get_paper_height (setup, GTK_UNIT_POINTS);
  double margin = MIN (MARGIN_MM * SCOPE_PT_PER_MM, MIN (width, height) / 10);

  return (ScopeRect){
    MAX (margin, gtk_page_setup_get_left_margin (setup, GTK_UNIT_POINTS)),
    MAX (margin, gtk_page_setup_get_top_margin (setup, GTK_UNIT_POINTS)),
    width - MAX (margin, gtk_page_setup_get_right_margin (setup, GTK_UNIT_POINTS)),
    height - MAX (margin, gtk_page_setup_get_bottom_margin (setup, GTK_UNIT_POINTS))
  };
}

/* Custom paper may be beyond the range of a setting. */
static void
set_length (ScopeSettings *export, const char *name, double length_pt)
{
  GParamSpec *pspec = g_object_class_find_property (G_OBJECT_GET_CLASS (export), name);

  g_object_set (export, name,
                CLAMP (length_pt / SCOPE_PT_PER_MM, 1, G_PARAM_SPEC_DOUBLE (pspec)->maximum), NULL);
}

/* The worker has a task of its own, as the operation may end before it. */
static gpointer
arrange (gpointer data, ScopeProgress *progress, GError **error)
{
  const PrintTask *task = data;

  return scope_printout_new (task->export, task->figure, progress, error);
}

static void
on_arranged (gpointer owner, gpointer printout, const GError *error)
{
  PrintTask *task = owner;

  if (printout != NULL)
    task->printout = scope_printout_ref (printout);
  else
    scope_show_error (NULL, _ ("Nothing Was Printed"), error);
}

static void
on_begin_print (GtkPrintOperation *operation, GtkPrintContext *context, PrintTask *task)
{
  static const ScopeJobType arranging = { arrange, on_arranged, task_free,
                                          (GDestroyNotify) scope_printout_unref };
  PrintTask *copy = g_new (PrintTask, 1);

  task->area = get_area (gtk_print_context_get_page_setup (context));
  *copy = (PrintTask){ g_object_ref (task->figure), scope_settings_copy (task->export) };
  set_length (copy->export, "width", scope_rect_width (task->area));
  set_length (copy->export, "height", scope_rect_height (task->area));

  g_clear_pointer (&task->printout, scope_printout_unref);
  scope_job_start (&task->job, &arranging, task, copy);
}

/* GTK calls this whenever it is idle, until it returns TRUE. */
static gboolean
on_paginate (GtkPrintOperation *operation, GtkPrintContext *context, PrintTask *task)
{
  scope_job_wait (&task->job, PAGINATING_PAUSE_MS);
  if (task->job != NULL)
    return FALSE;

  if (task->printout == NULL)
    {
      gtk_print_operation_cancel (operation);
      return FALSE;
    }

  gtk_print_operation_set_n_pages (operation,
                                   (int) scope_pagination_get_count (task->printout->sheets));
  return TRUE;
}

static void
on_draw_page (GtkPrintOperation *operation, GtkPrintContext *context, int page, PrintTask *task)
{
  cairo_t *cr = gtk_print_context_get_cairo_context (context);
  ScopePoint size = scope_pagination_get_size (task->printout->sheets, page);

  cairo_translate (cr, scope_rect_center (task->area).x - size.x / 2, task->area.top);
  scope_pagination_paint (task->printout->sheets, page, cr, SCOPE_MEDIUM_VECTORS);
}

/* The printer and the paper are offered again the next time. */
static void
on_done (ScopePrinter *self, GtkPrintOperationResult result, GtkPrintOperation *operation)
{
  g_autoptr (GError) error = NULL;

  if (result == GTK_PRINT_OPERATION_RESULT_APPLY)
    {
      g_set_object (&self->print_settings, gtk_print_operation_get_print_settings (operation));
      g_set_object (&self->page_setup, gtk_print_operation_get_default_page_setup (operation));
    }
  else if (result == GTK_PRINT_OPERATION_RESULT_ERROR)
    {
      gtk_print_operation_get_error (operation, &error);
      scope_show_error (GTK_WIDGET (self->window), _ ("Nothing Was Printed"), error);
    }
}

static void
run_operation (ScopePrinter *self, ScopeFigure *figure)
{
  g_autoptr (GtkPrintSettings) settings = self->print_settings != NULL
                                              ? gtk_print_settings_copy (self->print_settings)
                                              : gtk_print_settings_new ();
  const ScopeDocument *document = scope_workspace_get_document (
      scope_view_stack_get_workspace (self->views));
  g_autofree char *name = scope_document_dup_stem (document);
  g_autoptr (GtkPrintOperation) operation = NULL;
  PrintTask *task = g_new0 (PrintTask, 1);

  task->figure = g_object_ref (figure);
  task->export = scope_settings_copy (document->export);
  g_object_set (task->export, "format", SCOPE_EXPORT_PDF, "area", NULL, NULL);

  gtk_print_settings_set (settings, GTK_PRINT_SETTINGS_OUTPUT_BASENAME, name);
  operation = g_object_new (GTK_TYPE_PRINT_OPERATION, "job-name", name, "print-settings", settings,
                            "default-page-setup", self->page_setup, "embed-page-setup", TRUE,
                            "unit", GTK_UNIT_POINTS, "use-full-page", TRUE, "allow-async", TRUE,
                            NULL);
  g_object_set_data_full (G_OBJECT (operation), "scope-task", task, task_free);
  g_signal_connect (operation, "begin-print", G_CALLBACK (on_begin_print), task);
  g_signal_connect (operation, "paginate", G_CALLBACK (on_paginate), task);
  g_signal_connect (operation, "draw-page", G_CALLBACK (on_draw_page), task);
  g_signal_connect_object (operation, "done", G_CALLBACK (on_done), self, G_CONNECT_SWAPPED);
  gtk_print_operation_run (operation, GTK_PRINT_OPERATION_ACTION_PRINT_DIALOG, self->window, NULL);
}

static gpointer
make_figure (gpointer snapshot, ScopeProgress *progress, GError **error)
{
  return scope_snapshot_make_figure (snapshot, progress, error);
}

static void
on_figure_made (gpointer owner, gpointer figure, const GError *error)
{
  ScopePrinter *self = owner;

  if (figure != NULL)
    run_operation (self, figure);
  else
    scope_show_error (GTK_WIDGET (self->window), _ ("Nothing Was Printed"), error);
}

void
scope_printer_print (ScopePrinter *self)
{
  static const ScopeJobType making = { make_figure, on_figure_made,
                                       (GDestroyNotify) scope_snapshot_free, g_object_unref };

  g_return_if_fail (SCOPE_IS_PRINTER (self));

  scope_activity_watch (self->activity,
                        scope_job_start (&self->job, &making, self,
                                         scope_view_stack_take_snapshot (self->views)));
}

static void
scope_printer_finalize (GObject *object)
{
  ScopePrinter *self = SCOPE_PRINTER (object);

  scope_job_cancel (&self->job);
  g_clear_object (&self->print_settings);
  g_clear_object (&self->page_setup);

  G_OBJECT_CLASS (scope_printer_parent_class)->finalize (object);
}

static void
scope_printer_class_init (ScopePrinterClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = scope_printer_finalize;
}

static void
scope_printer_init (ScopePrinter *self)
{
}

ScopePrinter *
scope_printer_new (GtkWindow *window, ScopeActivity *activity, ScopeViewStack *views)
{
  ScopePrinter *self;

  g_return_val_if_fail (window != NULL && activity != NULL && views != NULL, NULL);

  self = g_object_new (SCOPE_TYPE_PRINTER, NULL);
  self->window = window;
  self->activity = activity;
  self->views = views;
  return self;
}
