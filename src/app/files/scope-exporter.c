#include "app/files/scope-exporter.h"

#include <glib/gi18n.h>

#include "app/dialogs/scope-dialogs.h"
#include "app/dialogs/scope-export-dialog.h"
#include "app/widgets/scope-toast.h"
#include "core/platform/scope-file.h"
#include "core/util/scope-format.h"
#include "document/scope-job.h"

struct _ScopeExporter
{
  GObject parent_instance;

  GtkWindow *window;
  AdwToastOverlay *toasts;
  ScopeActivity *activity;
  ScopeViewStack *views;

  /* These are for whatever a file is being chosen for. */
  ScopeSettings *export;
  GBytes *members;
};

G_DEFINE_FINAL_TYPE (ScopeExporter, scope_exporter, G_TYPE_OBJECT)

static const ScopeDocument *
get_document (ScopeExporter *self)
{
  return scope_workspace_get_document (scope_view_stack_get_workspace (self->views));
}

/* One export or copy. It owns its job, which goes on whatever becomes of the window. */
typedef struct
{
  ScopeJob *job;
  ScopeExporter *exporter; /* a weak pointer */
  ScopeSnapshot *snapshot;
  ScopeSettings *export;
  GFile *file; /* NULL for the clipboard */
} ExportTask;

static void
task_free (gpointer data)
{
  ExportTask *task = data;

  g_clear_weak_pointer (&task->exporter);
  scope_snapshot_free (task->snapshot);
  g_object_unref (task->export);
  g_clear_object (&task->file);
  g_free (task);
}

static void
start_task (ScopeExporter *self, const ScopeJobType *type, ScopeSettings *export, GFile *file)
{
  ExportTask *task = g_new0 (ExportTask, 1);

  g_set_weak_pointer (&task->exporter, self);
  task->snapshot = scope_view_stack_take_snapshot (self->views);
  task->export = scope_settings_copy (export);
  g_set_object (&task->file, file);
  scope_activity_watch (self->activity, scope_job_start (&task->job, type, task, task));
}

/* NULL if its window has closed. */
static ScopeExporter *
get_exporter (const ExportTask *task)
{
  return task->exporter != NULL && gtk_window_get_application (task->exporter->window) != NULL
             ? task->exporter
             : NULL;
}

static void
tell_failure (ScopeExporter *self, const char *heading, const GError *error)
{
  scope_show_error (self != NULL ? GTK_WIDGET (self->window) : NULL, heading, error);
}

static char *
suggest_name (ScopeExporter *self, const char *what, const char *extension)
{
  g_autofree char *stem = scope_document_dup_stem (get_document (self));

  return g_strconcat (stem, "-", what, extension, NULL);
}

/* The exporter may be NULL, and so may the error. */
static void
tell_saved (ScopeExporter *self, GFile *file, const GError *error)
{
  g_autofree char *name = error == NULL ? scope_file_dup_name (file) : NULL;

  if (error != NULL)
    tell_failure (self, _ ("Nothing Was Saved"), error);
  else if (self != NULL)
    scope_toast (self->toasts, _ ("Saved “%s”"), name);
}

static gpointer
write_file (gpointer data, ScopeProgress *progress, GError **error)
{
  const ExportTask *task = data;
  g_autoptr (ScopeFigure) figure = scope_snapshot_make_figure (task->snapshot, progress, error);

  if (figure == NULL || !scope_export_to_file (task->export, figure, task->file, progress, error))
    return NULL;
  return g_object_ref (task->file);
}

static void
on_file_written (gpointer task, gpointer file, const GError *error)
{
  tell_saved (get_exporter (task), file, error);
}

/* A name typed without an extension gets the format's. */
static GFile *
complete_name (ScopeExporter *self, GFile *chosen, GError **error)
{
  g_autofree char *name = scope_file_dup_name (chosen);

  if (scope_export_format_for_name (name) != SCOPE_EXPORT_UNKNOWN)
    return g_object_ref (chosen);
  return scope_file_extend (
      chosen, scope_export_format_get_extension (scope_settings_get_int (self->export, "format")),
      error);
}

static void
on_export_file_chosen (gpointer owner, GFile *chosen)
{
  static const ScopeJobType writing = { write_file, on_file_written, task_free, g_object_unref };
  ScopeExporter *self = owner;
  g_autoptr (GError) error = NULL;
  g_autoptr (GFile) file = complete_name (self, chosen, &error);

  if (file == NULL || !scope_document_check_output (get_document (self), file, &error))
    tell_saved (self, NULL, error);
  else if (scope_view_stack_get_view (self->views) != NULL)
    start_task (self, &writing, self->export, file);
  else
    scope_show_message (GTK_WIDGET (self->window), _ ("Nothing Was Saved"),
                        _ ("The inputs hold no sets and no ontology."), _ ("_Close"));
}

/* The document remembers the choices, but for the area, which is that in view at the time. */
static void
on_export_confirmed (ScopeExporter *self, ScopeSettings *export)
{
  g_autoptr (ScopeSettings) kept = scope_settings_copy (export);
  g_autofree char *name = NULL;

  if (scope_view_stack_get_view (self->views) == NULL)
    return;

  g_set_object (&self->export, export);
  g_object_set (kept, "area", NULL, NULL);

  /* That a table can only be written as text says nothing of the next figure's format. */
  if (scope_view_get_kind (scope_view_stack_get_view (self->views))->is_table)
    g_object_set (kept, "format", scope_settings_get_int (get_document (self)->export, "format"),
                  NULL);
  scope_settings_assign (get_document (self)->export, kept);

  name = suggest_name (self, scope_view_get_kind (scope_view_stack_get_view (self->views))->name,
                       scope_export_format_get_extension (
                           scope_settings_get_int (export, "format")));
  scope_ask_file_to_save (self->window, self, _ ("Export As"), name, on_export_file_chosen);
}

void
scope_exporter_export (ScopeExporter *self)
{
  GtkWindow *dialog;

  g_return_if_fail (SCOPE_IS_EXPORTER (self));

  dialog = scope_export_dialog_new (self->window, scope_view_stack_get_view (self->views),
                                    get_document (self)->export);
  g_signal_connect_object (dialog, "confirmed", G_CALLBACK (on_export_confirmed), self,
                           G_CONNECT_SWAPPED);
  gtk_window_present (dialog);
}

static ScopeFigure *
make_arranged_figure (const ExportTask *task, ScopeProgress *progress, GError **error)
{
  g_autoptr (ScopeFigure) figure = scope_snapshot_make_figure (task->snapshot, progress, error);

  return figure != NULL ? scope_export_arrange (task->export, figure, progress, error) : NULL;
}

/* A table goes as text, and a figure as PNG and SVG for the receiver to choose from. */
static gpointer
make_content (gpointer data, ScopeProgress *progress, GError **error)
{
  const ExportTask *task = data;
  g_autoptr (ScopeFigure) figure = make_arranged_figure (task, progress, error);
  g_autoptr (GBytes) first = NULL;
  g_autoptr (GBytes) second = NULL;

  if (figure == NULL)
    return NULL;

  if (scope_figure_get_scene (figure) == NULL)
    {
      first = scope_figure_to_table (figure, FALSE);
      return gdk_content_provider_new_for_bytes ("text/plain;charset=utf-8", first);
    }

  first = scope_export_to_bytes (task->export, figure, SCOPE_EXPORT_PNG, progress, error);
  second = first != NULL
               ? scope_export_to_bytes (task->export, figure, SCOPE_EXPORT_SVG, progress, error)
               : NULL;
  if (second == NULL)
    return NULL;

  return gdk_content_provider_new_union (
      (GdkContentProvider *[]){ gdk_content_provider_new_for_bytes ("image/png", first),
                                gdk_content_provider_new_for_bytes ("image/svg+xml", second) },
      2);
}

static void
on_content_made (gpointer task, gpointer content, const GError *error)
{
  ScopeExporter *self = get_exporter (task);

  if (content == NULL)
    {
      tell_failure (self, _ ("Nothing Was Copied"), error);
      return;
    }

  gdk_clipboard_set_content (gdk_display_get_clipboard (gdk_display_get_default ()), content);
  if (self != NULL)
    scope_toast (self->toasts, "%s", _ ("Copied to the clipboard"));
}

void
scope_exporter_copy_figure (ScopeExporter *self)
{
  static const ScopeJobType copying = { make_content, on_content_made, task_free, g_object_unref };

  g_return_if_fail (SCOPE_IS_EXPORTER (self));

  start_task (self, &copying, get_document (self)->export, NULL);
}

/* It is the caption of the figure as exported, which may leave out other things than the screen. */
static gpointer
make_caption (gpointer data, ScopeProgress *progress, GError **error)
{
  const ExportTask *task = data;
  g_autoptr (ScopeFigure) figure = make_arranged_figure (task, progress, error);
  g_autofree char *caption = figure != NULL ? scope_figure_dup_caption (figure) : NULL;

  return caption != NULL ? gdk_content_provider_new_typed (G_TYPE_STRING, caption) : NULL;
}

void
scope_exporter_copy_caption (ScopeExporter *self)
{
  static const ScopeJobType copying = { make_caption, on_content_made, task_free, g_object_unref };

  g_return_if_fail (SCOPE_IS_EXPORTER (self));

  start_task (self, &copying, get_document (self)->export, NULL);
}

void
scope_exporter_copy_members (ScopeExporter *self, const ScopeMembers *members)
{
  g_autofree char *list = NULL;
  guint count;

  g_return_if_fail (SCOPE_IS_EXPORTER (self) && members != NULL);

  list = scope_members_to_list (members);
  count = scope_members_get_count (members);
  gdk_clipboard_set_text (gtk_widget_get_clipboard (GTK_WIDGET (self->window)), list);
  scope_toast (self->toasts, ngettext ("Copied %s name", "Copied %s names", count),
               scope_format_size (count).text);
}

static void
on_members_file_chosen (gpointer owner, GFile *file)
{
  ScopeExporter *self = owner;
  g_autoptr (GBytes) table = g_steal_pointer (&self->members);
  g_autoptr (GError) error = NULL;

  if (scope_document_check_output (get_document (self), file, &error))
    scope_save_bytes (file, table, &error);
  tell_saved (self, file, error);
}

void
scope_exporter_save_members (ScopeExporter *self, const ScopeMembers *members)
{
  g_autofree char *name = NULL;

  g_return_if_fail (SCOPE_IS_EXPORTER (self) && members != NULL);

  g_clear_pointer (&self->members, g_bytes_unref);
  self->members = scope_members_to_table (members);

  /* Translators: part of a file's name */
  name = suggest_name (self, _ ("members"), ".tsv");
  scope_ask_file_to_save (self->window, self, _ ("Save Members"), name, on_members_file_chosen);
}

static void
scope_exporter_finalize (GObject *object)
{
  ScopeExporter *self = SCOPE_EXPORTER (object);

  g_clear_object (&self->export);
  g_clear_pointer (&self->members, g_bytes_unref);

  G_OBJECT_CLASS (scope_exporter_parent_class)->finalize (object);
}

static void
scope_exporter_class_init (ScopeExporterClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = scope_exporter_finalize;
}

static void
scope_exporter_init (ScopeExporter *self)
{
}

ScopeExporter *
scope_exporter_new (GtkWindow *window,
                    AdwToastOverlay *toasts,
                    ScopeActivity *activity,
                    ScopeViewStack *views)
{
  ScopeExporter *self;

  g_return_val_if_fail (window != NULL && toasts != NULL && activity != NULL && views != NULL,
                        NULL);

  self = g_object_new (SCOPE_TYPE_EXPORTER, NULL);
  self->window = window;
  self->toasts = toasts;
  self->activity = activity;
  self->views = views;
  return self;
}
