#include "app/panels/scope-analysis-preview.h"

#include <glib/gi18n.h>

#include "app/widgets/scope-messages.h"
#include "app/widgets/scope-notes-banner.h"
#include "config.h"
#include "document/scope-job.h"
#include "figure/scope-set-settings.h"

#define KIND_KEY "scope-kind"
#define N_ROWS 5

struct _ScopeAnalysisPreview
{
  GtkBox parent_instance;

  GtkWidget *headings;
  GtkLabel *heading;
  GtkLabel *column_heading;
  GtkListBox *rows;
  GtkLabel *message;
  GtkBox *offers;

  const ScopeAnalysis *analysis;
  ScopeSettings *settings;
  GSignalGroup *view_signals;

  /* The part that is analysed, while it is one of a figure of sets. */
  ScopeFigure *figure;
  guint part;
  gboolean is_new; /* the user has picked it, and the settings have not taken it */

  ScopeJob *job;
  ScopeFigure *result;
};

G_DEFINE_FINAL_TYPE (ScopeAnalysisPreview, scope_analysis_preview, GTK_TYPE_BOX)

typedef struct
{
  const ScopeAnalysis *analysis;
  ScopeSettings *settings;
  ScopeFigure *figure;
  guint part;
} Request;

static Request *
request_new (ScopeAnalysisPreview *self, ScopeFigure *figure)
{
  Request *request = g_new (Request, 1);

  *request = (Request){ self->analysis,
                        scope_kind_dup_fitting_settings (self->analysis->offers[0], self->settings,
                                                         scope_figure_get_dataset (figure)),
                        g_object_ref (figure), self->part };
  return request;
}

static void
request_free (gpointer data)
{
  Request *request = data;

  g_object_unref (request->settings);
  g_object_unref (request->figure);
  g_free (request);
}

static gpointer
analyse (gpointer data, ScopeProgress *progress, GError **error)
{
  const Request *request = data;

  if (request->analysis->take_part (request->settings, request->figure, request->part))
    return scope_figure_new (request->analysis->table->get_figure_type (),
                             scope_figure_get_dataset (request->figure), request->settings, NULL,
                             progress, error);

  g_set_error_literal (error, G_IO_ERROR, G_IO_ERROR_NOT_SUPPORTED, "");
  return NULL;
}

static gpointer
prepare (gpointer data, ScopeProgress *progress, GError **error)
{
  const Request *request = data;

  request->analysis->prepare (request->settings, scope_figure_get_dataset (request->figure),
                              progress);
  return NULL;
}

/* While the user looks at the figure, so that the first click is answered as fast as the rest. */
static void
start_preparing (ScopeAnalysisPreview *self, ScopeFigure *figure)
{
  static const ScopeJobType preparing = { .work = prepare, .free_data = request_free };

  if (scope_figure_get_dataset (figure)->collections->len > 0 &&
      !scope_figure_is_provisional (figure))
    scope_job_start (&self->job, &preparing, self, request_new (self, figure));
}

static GtkWidget *
new_row (const ScopeRows *table, guint row, const ScopeColumn *names, const ScopeColumn *values)
{
  g_autofree char *name = scope_rows_dup_text (table, row, names);
  g_autofree char *value = scope_rows_dup_text (table, row, values);
  GtkBox *box = g_object_new (GTK_TYPE_BOX, "spacing", 6, "margin-start", 9, "margin-end", 9,
                              "margin-top", 4, "margin-bottom", 4, "tooltip-text", name, NULL);

  gtk_box_append (box, g_object_new (GTK_TYPE_LABEL, "label", name, "xalign", 0.0, "hexpand", TRUE,
                                     "max-width-chars", 1, "ellipsize", PANGO_ELLIPSIZE_END, NULL));
  gtk_box_append (box,
                  g_object_new (GTK_TYPE_LABEL, "label", value, "css-classes",
                                (const char *[]){ "numeric", "caption", "dim-label", NULL }, NULL));
  return GTK_WIDGET (box);
}

/* The figure may be NULL. */
static void
show_rows (ScopeAnalysisPreview *self, ScopeFigure *figure)
{
  g_autoptr (ScopeRows) table = figure != NULL
                                    ? scope_figure_list_rows (figure, SCOPE_ROWS_SCREEN, FALSE)
                                    : NULL;
  const ScopeColumn *values = table != NULL ? scope_rows_find_column (table, self->analysis->column)
                                            : NULL;
  guint n_rows = table != NULL ? MIN (table->n_rows, N_ROWS) : 0;
  GtkListBoxRow *old;

  while ((old = gtk_list_box_get_row_at_index (self->rows, 0)) != NULL)
    gtk_list_box_remove (self->rows, GTK_WIDGET (old));
  for (guint row = 0; row < n_rows; row++)
    gtk_list_box_append (self->rows,
                         new_row (table, row, scope_rows_get_column (table, 0), values));

  gtk_label_set_text (self->column_heading, n_rows > 0 ? values->title : "");
  g_object_set (self->rows, "visible", n_rows > 0, "sensitive", TRUE, NULL);
}

/* The preview has no buttons, so it names the remedies. */
static char *
dup_notes (ScopeFigure *figure)
{
  const ScopeDiagnostics *notes = scope_figure_get_notes (figure);
  g_autofree char *joined = scope_join_notes (figure, scope_figure_get_dataset (figure)->notice);
  GString *text = g_string_new (joined);

  for (guint i = 0; i < notes->items->len; i++)
    {
      const GPtrArray *remedy = scope_diagnostics_get (notes, i)->remedy;
      g_autofree char *title = remedy->len > 0 ? scope_remedy_dup_title (remedy) : NULL;

      if (title != NULL)
        {
          g_string_append_c (text, ' ');
          g_string_append_printf (text, _ ("Try “%s”."), title);
        }
    }

  return g_string_free (text, FALSE);
}

static void
on_analysed (gpointer owner, gpointer figure, const GError *error)
{
  ScopeAnalysisPreview *self = owner;
  g_autofree char *message = figure != NULL ? dup_notes (figure)
                                            : scope_message_dup_reworded (error->message);

  show_rows (self, figure);
  g_set_object (&self->result, figure);
  gtk_label_set_text (self->message, message);
  gtk_widget_set_visible (GTK_WIDGET (self),
                          !g_error_matches (error, G_IO_ERROR, G_IO_ERROR_NOT_SUPPORTED));
}

static void
take_part (ScopeAnalysisPreview *self)
{
  self->is_new = FALSE;
  if (self->figure != NULL)
    self->analysis->take_part (self->settings, self->figure, self->part);
}

static void
on_offer_clicked (ScopeAnalysisPreview *self, GObject *button)
{
  const ScopeKind *kind = g_object_get_data (button, KIND_KEY);

  take_part (self);
  gtk_widget_activate_action (GTK_WIDGET (self), "win.figure", "s", kind->name);
}

static void
on_row_activated (ScopeAnalysisPreview *self, GtkListBoxRow *row)
{
  g_autoptr (ScopeView) view = g_signal_group_dup_target (self->view_signals);
  g_autoptr (ScopeSelection) selection =
      scope_figure_identify (self->result, SCOPE_ID (SCOPE_ROW, gtk_list_box_row_get_index (row)));

  take_part (self);
  scope_view_pick (view, selection);
}

static void
add_offer (ScopeAnalysisPreview *self, const ScopeKind *kind, const char *label)
{
  GtkWidget *button = gtk_button_new_with_label (label);

  gtk_widget_set_tooltip_text (button, _ (kind->summary));
  g_object_set_data (G_OBJECT (button), KIND_KEY, (gpointer) kind);
  g_signal_connect_swapped (button, "clicked", G_CALLBACK (on_offer_clicked), self);
  gtk_box_append (self->offers, button);
}

/* Without annotations there is only a button, to the view that asks for them. */
static void
show_offers (ScopeAnalysisPreview *self, const ScopeDataset *dataset)
{
  g_autofree char *invitation = g_strconcat (_ (self->analysis->heading), "…", NULL);
  gboolean has_annotations = dataset->collections->len > 0;
  GtkWidget *button;

  while ((button = gtk_widget_get_first_child (GTK_WIDGET (self->offers))) != NULL)
    gtk_box_remove (self->offers, button);

  for (const ScopeKind *const *kind = self->analysis->offers; has_annotations && *kind != NULL;
       kind++)
    add_offer (self, *kind, _ ((*kind)->title));
  if (!has_annotations)
    add_offer (self, self->analysis->offers[0], invitation);

  gtk_widget_set_visible (self->headings, has_annotations);
  gtk_widget_set_visible (GTK_WIDGET (self->message), has_annotations);
}

/* The old findings stay, but cannot be clicked, until the new ones come. */
static void
on_selection_changed (ScopeAnalysisPreview *self, ScopeView *view)
{
  static const ScopeJobType analysing = { analyse, on_analysed, request_free, g_object_unref };
  ScopeFigure *figure = scope_view_get_figure (view);
  gboolean applies = figure != NULL && SCOPE_IS_SET_SETTINGS (scope_view_get_settings (view)) &&
                     scope_kind_suits (self->analysis->offers[0],
                                       scope_figure_get_dataset (figure));

  scope_job_cancel (&self->job);
  self->part = scope_view_get_part (view);
  if (applies && self->part == 0)
    start_preparing (self, figure);
  if (!applies || self->part == 0)
    {
      g_clear_object (&self->figure);
      gtk_widget_set_visible (GTK_WIDGET (self), FALSE);
      return;
    }

  g_set_object (&self->figure, figure);
  show_offers (self, scope_figure_get_dataset (figure));
  gtk_widget_set_sensitive (GTK_WIDGET (self->rows), FALSE);
  scope_job_start (&self->job, &analysing, self, request_new (self, figure));
}

static void
on_picked (ScopeAnalysisPreview *self)
{
  self->is_new = TRUE;
}

static void
scope_analysis_preview_dispose (GObject *object)
{
  ScopeAnalysisPreview *self = SCOPE_ANALYSIS_PREVIEW (object);

  scope_job_cancel (&self->job);
  g_clear_object (&self->view_signals);
  g_clear_object (&self->settings);
  g_clear_object (&self->figure);
  g_clear_object (&self->result);

  G_OBJECT_CLASS (scope_analysis_preview_parent_class)->dispose (object);
}

static void
scope_analysis_preview_class_init (ScopeAnalysisPreviewClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = scope_analysis_preview_dispose;

  gtk_widget_class_set_template_from_resource (widget_class, SCOPE_UI "analysis-preview.ui");
  gtk_widget_class_bind_template_child (widget_class, ScopeAnalysisPreview, headings);
  gtk_widget_class_bind_template_child (widget_class, ScopeAnalysisPreview, heading);
  gtk_widget_class_bind_template_child (widget_class, ScopeAnalysisPreview, column_heading);
  gtk_widget_class_bind_template_child (widget_class, ScopeAnalysisPreview, rows);
  gtk_widget_class_bind_template_child (widget_class, ScopeAnalysisPreview, message);
  gtk_widget_class_bind_template_child (widget_class, ScopeAnalysisPreview, offers);
  gtk_widget_class_bind_template_callback (widget_class, on_row_activated);
}

static void
scope_analysis_preview_init (ScopeAnalysisPreview *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));

  self->view_signals = g_signal_group_new (SCOPE_TYPE_VIEW);
  g_signal_group_connect_swapped (self->view_signals, "selection-changed",
                                  G_CALLBACK (on_selection_changed), self);
  g_signal_group_connect_swapped (self->view_signals, "picked", G_CALLBACK (on_picked), self);
}

ScopeAnalysisPreview *
scope_analysis_preview_new (const ScopeAnalysis *analysis)
{
  ScopeAnalysisPreview *self;

  g_return_val_if_fail (analysis != NULL, NULL);

  self = g_object_new (SCOPE_TYPE_ANALYSIS_PREVIEW, NULL);
  self->analysis = analysis;
  gtk_label_set_text (self->heading, _ (analysis->heading));
  return self;
}

void
scope_analysis_preview_set_view (ScopeAnalysisPreview *self,
                                 ScopeView *view,
                                 const ScopeDocument *document)
{
  if (g_set_object (&self->settings,
                    scope_document_get_settings (document, self->analysis->offers[0])))
    self->is_new = FALSE;
  if (self->is_new && scope_view_get_settings (view) == self->settings)
    take_part (self);

  g_signal_group_set_target (self->view_signals, view);
  on_selection_changed (self, view);
}
