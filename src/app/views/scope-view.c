#include "app/views/scope-view.h"

#include <glib/gi18n.h>

#include "app/widgets/scope-annotation-prompt.h"
#include "app/widgets/scope-kind-controls.h"
#include "app/widgets/scope-messages.h"
#include "app/widgets/scope-notes-banner.h"
#include "app/widgets/scope-table-view.h"
#include "config.h"
#include "core/util/scope-error.h"
#include "document/scope-job.h"
#include "figure/scope-badges.h"

/* A change lets work in hand run this long before it cancels it. Without that, a
 * drag would cancel every figure before it was made. */
#define GRACE_MS 120

/* A resize waits this long for its figure, so that one frame brings both. */
#define RESIZE_PATIENCE_MS 40

struct _ScopeView
{
  AdwBin parent_instance;

  ScopeNotesBanner *banner;
  GtkStack *stack;
  GtkWidget *panes;
  GtkWidget *canvas_page;
  ScopeCanvas *canvas;
  GtkLabel *footnote;
  GtkToggleButton *table_toggle;
  GtkWidget *stretch_tools;
  GtkLabel *guide;
  AdwBin *categories;
  ScopeTableView *table;
  AdwStatusPage *problem;
  GtkWidget *retry;
  AdwBin *prompt;

  const ScopeKind *kind;
  ScopeDataset *dataset;
  ScopeSettings *settings;
  ScopeActivity *activity;

  ScopeJob *job;
  ScopeJob *arranging_job;
  gboolean page_is_stale; /* the page has changed since that job began */
  guint grace_source;
  guint arranged_source;
  gboolean stale;
  ScopeFigure *figure;
  ScopeSelection *selection;
  guint part;
  GArray *badges;    /* of ScopeBadge, or NULL */
  guint last_picked; /* in this figure, which a second part may be paired with */
};

enum
{
  CHANGED,
  ARRANGED,
  SELECTION_CHANGED,
  PICKED,
  N_SIGNALS,
};

G_DEFINE_FINAL_TYPE (ScopeView, scope_view, ADW_TYPE_BIN)

static guint signals[N_SIGNALS];

static void refresh (ScopeView *self);
static void rearrange (ScopeView *self);

typedef struct
{
  GType type;
  ScopeDataset *dataset;
  ScopeSettings *settings;
  ScopePage page;
  ScopeFigure *previous;
} FigureRequest;

static void
request_free (gpointer data)
{
  FigureRequest *request = data;

  scope_dataset_unref (request->dataset);
  g_object_unref (request->settings);
  g_clear_object (&request->previous);
  g_free (request);
}

static gpointer
make_figure (gpointer data, ScopeProgress *progress, GError **error)
{
  const FigureRequest *request = data;

  return scope_figure_new_on_page (request->type, request->dataset, request->settings,
                                   &request->page, request->previous, progress, error);
}

static void
select_part (ScopeView *self, guint id)
{
  self->part = id;
  g_clear_pointer (&self->badges, g_array_unref);
  if (id == 0 && self->figure != NULL)
    self->badges = scope_figure_find_badges (self->figure, self->selection);
  scope_canvas_set_badges (self->canvas, self->badges);
  scope_canvas_set_selection (self->canvas, id);
  scope_table_view_set_selection (self->table, id);
  if (self->figure != NULL && SCOPE_FIGURE_GET_CLASS (self->figure)->follow != NULL &&
      !scope_figure_is_provisional (self->figure))
    SCOPE_FIGURE_GET_CLASS (self->figure)->follow (self->figure, id, self->settings);
  g_signal_emit (self, signals[SELECTION_CHANGED], 0);
}

static void
locate_selection (ScopeView *self)
{
  select_part (self,
               self->figure != NULL ? scope_figure_locate (self->figure, self->selection) : 0);
}

/* What the dataset says of itself, such as its cut-offs, is small print under a picture. Notes keep
 * still under a drag or between drafts, as their height moves the canvas. */
static void
show_notes (ScopeView *self)
{
  const char *footnote = scope_view_get_canvas (self) != NULL
                             ? scope_figure_get_dataset (self->figure)->notice
                             : NULL;

  if (scope_viewport_is_held (scope_canvas_get_viewport (self->canvas)) ||
      (self->figure != NULL && scope_figure_is_provisional (self->figure)))
    return;

  gtk_label_set_text (self->footnote, footnote);
  gtk_widget_set_tooltip_text (GTK_WIDGET (self->footnote), footnote);
  gtk_widget_set_visible (GTK_WIDGET (self->footnote), footnote != NULL);
  scope_notes_banner_show (self->banner, self->figure, footnote);
}

static void
show_figure (ScopeView *self)
{
  gboolean has_scene = scope_figure_get_scene (self->figure) != NULL;
  gboolean shows_table = scope_figure_shows_rows (self->figure) &&
                         (!has_scene || gtk_toggle_button_get_active (self->table_toggle));

  if (has_scene)
    scope_canvas_set_figure (self->canvas, self->figure);
  scope_table_view_set_figure (self->table, shows_table ? self->figure : NULL);

  gtk_widget_set_visible (self->canvas_page, has_scene);
  gtk_widget_set_visible (GTK_WIDGET (self->table), shows_table);
  gtk_widget_set_visible (GTK_WIDGET (self->table_toggle), scope_figure_shows_rows (self->figure));
  gtk_widget_set_visible (self->stretch_tools,
                          scope_viewport_is_elastic (scope_canvas_get_viewport (self->canvas)));
  gtk_stack_set_visible_child (self->stack, self->panes);
  locate_selection (self);
}

static void
show_problem (ScopeView *self, const GError *error)
{
  g_autofree char *message = scope_message_dup_reworded (error->message);
  g_autofree char *markup = g_markup_escape_text (message, -1);
  gboolean lacks_input = g_error_matches (error, SCOPE_ERROR, SCOPE_ERROR_INPUT);

  adw_status_page_set_description (self->problem, markup);
  adw_status_page_set_title (self->problem,
                             lacks_input ? _ ("More Files Are Needed") : _ ("No Figure"));
  adw_bin_set_child (self->prompt,
                     lacks_input ? scope_annotation_prompt_new (self->dataset) : NULL);
  gtk_widget_set_visible (self->retry, g_error_matches (error, G_IO_ERROR, G_IO_ERROR_CANCELLED));
  gtk_stack_set_visible_child (self->stack, GTK_WIDGET (self->problem));
  g_clear_object (&self->figure);
  select_part (self, 0);
}

static void
on_figure_offered (gpointer owner, gpointer figure)
{
  ScopeView *self = owner;

  scope_job_cancel (&self->arranging_job);
  g_set_object (&self->figure, figure);
  self->last_picked = 0;
  if (figure != NULL)
    show_figure (self);
  show_notes (self);
  rearrange (self);
  g_signal_emit (self, signals[CHANGED], 0);
}

static void
on_figure_made (gpointer owner, gpointer figure, const GError *error)
{
  ScopeView *self = owner;

  if (figure == NULL)
    show_problem (self, error);
  on_figure_offered (self, figure);
  refresh (self);
}

static void
refresh (ScopeView *self)
{
  static const ScopeJobType making = { make_figure, on_figure_made, request_free, g_object_unref,
                                       on_figure_offered };
  FigureRequest *request;

  g_clear_handle_id (&self->grace_source, g_source_remove);
  if (!self->stale || !gtk_widget_get_mapped (GTK_WIDGET (self)))
    return;

  request = g_new (FigureRequest, 1);
  *request = (FigureRequest){ self->kind->get_figure_type (), scope_dataset_ref (self->dataset),
                              scope_view_dup_fitting_settings (self),
                              *scope_canvas_get_page (self->canvas) };
  g_set_object (&request->previous, self->figure);
  self->stale = FALSE;
  scope_activity_watch (self->activity, scope_job_start (&self->job, &making, self, request));
}

typedef struct
{
  ScopeFigure *figure;
  ScopePage page;
} ArrangeRequest;

static void
arrange_request_free (gpointer data)
{
  g_object_unref (((ArrangeRequest *) data)->figure);
  g_free (data);
}

static gpointer
arrange_figure (gpointer data, ScopeProgress *progress, GError **error)
{
  const ArrangeRequest *request = data;

  return scope_figure_arrange (request->figure, &request->page, progress, error);
}

/* Other widgets must not change while the canvas is being allocated. */
static gboolean
follow_arrangement (gpointer data)
{
  ScopeView *self = data;

  self->arranged_source = 0;
  gtk_widget_set_visible (self->stretch_tools,
                          scope_viewport_is_elastic (scope_canvas_get_viewport (self->canvas)));
  show_notes (self);
  g_signal_emit (self, signals[ARRANGED], 0);
  return G_SOURCE_REMOVE;
}

/* Its parts and their ids are the same, so the panels need not hear of it. */
static void
on_figure_arranged (gpointer owner, gpointer figure, const GError *error)
{
  ScopeView *self = owner;

  if (figure != NULL && figure != self->figure)
    {
      g_set_object (&self->figure, figure);
      scope_canvas_set_figure (self->canvas, figure);
      scope_canvas_set_selection (self->canvas, self->part);
      if (self->arranged_source == 0)
        self->arranged_source = g_idle_add_full (G_PRIORITY_HIGH, follow_arrangement, self, NULL);
    }

  if (self->page_is_stale)
    rearrange (self);
}

/* One at a time, and none is cancelled by the next size, so the figure follows a long resize. */
static void
rearrange (ScopeView *self)
{
  static const ScopeJobType arranging = { arrange_figure, on_figure_arranged, arrange_request_free,
                                          g_object_unref };
  ArrangeRequest *request;

  self->page_is_stale = self->arranging_job != NULL;
  if (self->page_is_stale || scope_view_get_canvas (self) == NULL ||
      scope_page_equal (scope_figure_get_page (self->figure), scope_canvas_get_page (self->canvas)))
    return;

  request = g_new (ArrangeRequest, 1);
  *request = (ArrangeRequest){ g_object_ref (self->figure), *scope_canvas_get_page (self->canvas) };
  scope_job_start (&self->arranging_job, &arranging, self, request);
}

static void
on_page_changed (ScopeView *self)
{
  rearrange (self);
  if (!self->page_is_stale)
    scope_job_wait (&self->arranging_job, RESIZE_PATIENCE_MS);
}

static gboolean
on_grace_over (gpointer data)
{
  ScopeView *self = data;

  self->grace_source = 0;
  refresh (self);
  return G_SOURCE_REMOVE;
}

static void
invalidate (ScopeView *self)
{
  self->stale = TRUE;
  if (self->grace_source == 0 && gtk_widget_get_mapped (GTK_WIDGET (self)))
    self->grace_source = g_timeout_add (self->job != NULL ? GRACE_MS : 0, on_grace_over, self);
}

static void
on_settings_changed (ScopeView *self, GParamSpec *pspec)
{
  if ((pspec->flags & SCOPE_SETTING_FOLLOWS) == 0 ||
      (self->figure != NULL && SCOPE_FIGURE_GET_CLASS (self->figure)->follow != NULL))
    invalidate (self);
}

static void
take_selection (ScopeView *self, ScopeFigure *figure, guint id)
{
  g_clear_pointer (&self->selection, scope_selection_free);
  self->selection = scope_figure_identify (figure, id);
}

static void
on_picked (ScopeView *self, guint id)
{
  const char *wanted;

  if (self->figure == NULL || (id != 0 && scope_figure_activate (self->figure, id, self->settings)))
    return;

  take_selection (self, self->figure, id);
  select_part (self, id != 0 ? id : scope_figure_locate (self->figure, NULL));
  g_signal_emit (self, signals[PICKED], 0);

  wanted = scope_figure_pair (self->figure, self->last_picked, id, self->settings);
  self->last_picked = wanted == NULL ? id : 0;
  if (wanted != NULL)
    gtk_widget_activate_action (GTK_WIDGET (self), "win.figure", "s", wanted);
}

/* A drag's ids are those of the figure that it began on, so it ends when the data changes. */
static void
on_dragged (ScopeView *self, ScopeFigure *figure, const ScopeDrag *drag)
{
  g_autoptr (ScopeSelection) held = scope_figure_identify (figure, drag->id);

  if (scope_figure_get_dataset (figure) != self->dataset)
    return;

  if (!scope_selection_equal (held, self->selection))
    {
      take_selection (self, figure, drag->id);
      locate_selection (self);
    }

  scope_figure_drag (figure, drag, self->settings);
  show_notes (self);
}

static void
scope_view_map (GtkWidget *widget)
{
  GTK_WIDGET_CLASS (scope_view_parent_class)->map (widget);
  refresh (SCOPE_VIEW (widget));
}

/* Panels may keep a view alive after it has left the window. */
static void
scope_view_unroot (GtkWidget *widget)
{
  scope_job_cancel (&SCOPE_VIEW (widget)->job);
  scope_job_cancel (&SCOPE_VIEW (widget)->arranging_job);
  g_clear_handle_id (&SCOPE_VIEW (widget)->grace_source, g_source_remove);
  g_clear_handle_id (&SCOPE_VIEW (widget)->arranged_source, g_source_remove);
  GTK_WIDGET_CLASS (scope_view_parent_class)->unroot (widget);
}

static void
scope_view_finalize (GObject *object)
{
  ScopeView *self = SCOPE_VIEW (object);

  g_clear_object (&self->figure);
  g_clear_pointer (&self->badges, g_array_unref);
  g_clear_pointer (&self->selection, scope_selection_free);
  g_object_unref (self->settings);
  scope_dataset_unref (self->dataset);

  G_OBJECT_CLASS (scope_view_parent_class)->finalize (object);
}

static void
scope_view_class_init (ScopeViewClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = scope_view_finalize;
  widget_class->map = scope_view_map;
  widget_class->unroot = scope_view_unroot;

  signals[CHANGED] = g_signal_new ("changed", SCOPE_TYPE_VIEW, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                   NULL, G_TYPE_NONE, 0);
  signals[ARRANGED] = g_signal_new ("arranged", SCOPE_TYPE_VIEW, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                    NULL, G_TYPE_NONE, 0);
  signals[SELECTION_CHANGED] = g_signal_new ("selection-changed", SCOPE_TYPE_VIEW,
                                             G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE,
                                             0);
  signals[PICKED] = g_signal_new ("picked", SCOPE_TYPE_VIEW, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                  G_TYPE_NONE, 0);

  g_type_ensure (SCOPE_TYPE_CANVAS);
  g_type_ensure (SCOPE_TYPE_NOTES_BANNER);
  g_type_ensure (SCOPE_TYPE_TABLE_VIEW);
  gtk_widget_class_set_template_from_resource (widget_class, SCOPE_UI "view.ui");
  gtk_widget_class_bind_template_child (widget_class, ScopeView, banner);
  gtk_widget_class_bind_template_child (widget_class, ScopeView, panes);
  gtk_widget_class_bind_template_child (widget_class, ScopeView, table_toggle);
  gtk_widget_class_bind_template_child (widget_class, ScopeView, footnote);
  gtk_widget_class_bind_template_child (widget_class, ScopeView, stack);
  gtk_widget_class_bind_template_child (widget_class, ScopeView, canvas_page);
  gtk_widget_class_bind_template_child (widget_class, ScopeView, canvas);
  gtk_widget_class_bind_template_child (widget_class, ScopeView, table);
  gtk_widget_class_bind_template_child (widget_class, ScopeView, problem);
  gtk_widget_class_bind_template_child (widget_class, ScopeView, retry);
  gtk_widget_class_bind_template_child (widget_class, ScopeView, prompt);
  gtk_widget_class_bind_template_child (widget_class, ScopeView, stretch_tools);
  gtk_widget_class_bind_template_child (widget_class, ScopeView, guide);
  gtk_widget_class_bind_template_child (widget_class, ScopeView, categories);
  gtk_widget_class_bind_template_callback (widget_class, on_picked);
  gtk_widget_class_bind_template_callback (widget_class, on_dragged);
  gtk_widget_class_bind_template_callback (widget_class, invalidate);
  gtk_widget_class_bind_template_callback (widget_class, on_page_changed);
  gtk_widget_class_bind_template_callback (widget_class, show_figure);
}

static void
scope_view_init (ScopeView *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  self->stale = TRUE;
}

static void
offer_tabs (ScopeView *self)
{
  GtkWidget *tabs = scope_kind_controls_new_tabs (self->kind, self->dataset, self->settings);

  adw_bin_set_child (self->categories, tabs);
  gtk_widget_set_visible (GTK_WIDGET (self->categories), tabs != NULL);
}

ScopeView *
scope_view_new (const ScopeKind *kind,
                ScopeDataset *dataset,
                ScopeSettings *settings,
                ScopeActivity *activity)
{
  ScopeView *self = g_object_new (SCOPE_TYPE_VIEW, NULL);

  self->kind = kind;
  self->dataset = scope_dataset_ref (dataset);
  self->activity = activity;
  self->settings = g_object_ref (settings);
  g_signal_connect_object (self->settings, "notify", G_CALLBACK (on_settings_changed), self,
                           G_CONNECT_SWAPPED);
  gtk_accessible_update_property (GTK_ACCESSIBLE (self->canvas), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                  _ (kind->summary), -1);
  offer_tabs (self);
  if (kind->guide != NULL)
    gtk_label_set_text (self->guide, _ (kind->guide));
  return self;
}

const ScopeKind *
scope_view_get_kind (ScopeView *self)
{
  g_return_val_if_fail (SCOPE_IS_VIEW (self), NULL);

  return self->kind;
}

ScopeDataset *
scope_view_get_dataset (ScopeView *self)
{
  g_return_val_if_fail (SCOPE_IS_VIEW (self), NULL);

  return self->dataset;
}

ScopeSettings *
scope_view_get_settings (ScopeView *self)
{
  g_return_val_if_fail (SCOPE_IS_VIEW (self), NULL);

  return self->settings;
}

ScopeSettings *
scope_view_dup_fitting_settings (ScopeView *self)
{
  return scope_kind_dup_fitting_settings (self->kind, self->settings, self->dataset);
}

ScopeFigure *
scope_view_get_figure (ScopeView *self)
{
  g_return_val_if_fail (SCOPE_IS_VIEW (self), NULL);

  return self->figure;
}

ScopeCanvas *
scope_view_get_canvas (ScopeView *self)
{
  g_return_val_if_fail (SCOPE_IS_VIEW (self), NULL);

  return self->figure != NULL && scope_figure_get_scene (self->figure) != NULL ? self->canvas
                                                                               : NULL;
}

guint
scope_view_get_part (ScopeView *self)
{
  g_return_val_if_fail (SCOPE_IS_VIEW (self), 0);

  return self->part;
}

const ScopeSelection *
scope_view_get_selection (ScopeView *self)
{
  g_return_val_if_fail (SCOPE_IS_VIEW (self), NULL);

  return self->selection;
}

void
scope_view_set_selection (ScopeView *self, const ScopeSelection *selection)
{
  ScopeSelection *copy = scope_selection_copy (selection);

  g_clear_pointer (&self->selection, scope_selection_free);
  self->selection = copy;
  locate_selection (self);
  if (self->part != 0 && scope_view_get_canvas (self) != NULL)
    scope_viewport_reveal (scope_canvas_get_viewport (self->canvas), self->part, FALSE);
}

void
scope_view_pick (ScopeView *self, const ScopeSelection *selection)
{
  g_return_if_fail (SCOPE_IS_VIEW (self));

  scope_view_set_selection (self, selection);
  g_signal_emit (self, signals[PICKED], 0);
}

const GArray *
scope_view_get_badges (ScopeView *self)
{
  g_return_val_if_fail (SCOPE_IS_VIEW (self), NULL);

  return self->badges;
}

gboolean
scope_view_shows_selection (ScopeView *self)
{
  g_return_val_if_fail (SCOPE_IS_VIEW (self), FALSE);

  return self->part != 0 || self->badges != NULL;
}

void
scope_view_set_dataset (ScopeView *self, ScopeDataset *dataset)
{
  if (dataset == self->dataset)
    return;

  scope_dataset_ref (dataset);
  scope_dataset_unref (self->dataset);
  self->dataset = dataset;
  offer_tabs (self);
  invalidate (self);
}
