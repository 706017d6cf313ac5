#include "app/scope-view.h"

#include <glib/gi18n.h>

#include "app/scope-job.h"
#include "app/widgets/scope-table-view.h"
#include "config.h"
#include "core/scope-format.h"

struct _ScopeView
{
  AdwBin parent_instance;

  GtkLabel *notes;
  GtkStack *stack;
  GtkWidget *canvas_page;
  ScopeCanvas *canvas;
  ScopeTableView *table;
  AdwStatusPage *problem;

  const ScopeKind *kind;
  ScopeDataset *dataset;
  ScopeSettings *settings;
  ScopeActivity *activity;

  ScopeJob *job;
  gboolean stale;
  ScopeFigure *figure;
  guint selection;
};

enum
{
  CHANGED,
  SELECTION_CHANGED,
  N_SIGNALS,
};

G_DEFINE_FINAL_TYPE (ScopeView, scope_view, ADW_TYPE_BIN)

static guint signals[N_SIGNALS];

typedef struct
{
  GType type;
  ScopeDataset *dataset;
  ScopeSettings *settings;
} Recipe;

static void
recipe_free (gpointer data)
{
  Recipe *recipe = data;

  scope_dataset_unref (recipe->dataset);
  g_object_unref (recipe->settings);
  g_free (recipe);
}

static gpointer
make_figure (gpointer data, ScopeProgress *progress, GError **error)
{
  const Recipe *recipe = data;

  return scope_figure_new (recipe->type, recipe->dataset, recipe->settings, progress, error);
}

static void
show_notes (ScopeView *self)
{
  g_autofree char *text = self->figure != NULL
                              ? scope_format_join (scope_figure_get_notes (self->figure), " ")
                              : g_strdup ("");

  gtk_label_set_text (self->notes, text);
  gtk_widget_set_tooltip_text (GTK_WIDGET (self->notes), text);
  gtk_widget_set_visible (GTK_WIDGET (self->notes), *text != '\0');
}

static void
on_figure_made (gpointer owner, gpointer figure, const GError *error)
{
  ScopeView *self = owner;

  scope_view_select (self, 0);
  g_set_object (&self->figure, figure);

  if (figure == NULL)
    {
      g_autofree char *markup = g_markup_escape_text (error->message, -1);

      self->stale = g_error_matches (error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
      adw_status_page_set_description (self->problem, markup);
      gtk_widget_set_visible (adw_status_page_get_child (self->problem), self->stale);
      gtk_stack_set_visible_child (self->stack, GTK_WIDGET (self->problem));
    }
  else if (scope_figure_get_scene (figure) != NULL)
    {
      scope_canvas_set_figure (self->canvas, figure);
      gtk_stack_set_visible_child (self->stack, self->canvas_page);
    }
  else
    {
      scope_table_view_set_figure (self->table, figure);
      gtk_stack_set_visible_child (self->stack, GTK_WIDGET (self->table));
    }

  show_notes (self);
  g_signal_emit (self, signals[CHANGED], 0);
}

static void
refresh (ScopeView *self)
{
  static const ScopeJobType making = { make_figure, on_figure_made, recipe_free, g_object_unref };
  Recipe *recipe;

  if (!self->stale || !gtk_widget_get_mapped (GTK_WIDGET (self)))
    return;

  recipe = g_new (Recipe, 1);
  *recipe = (Recipe){ self->kind->get_figure_type (), scope_dataset_ref (self->dataset),
                      scope_settings_copy (self->settings) };
  self->stale = FALSE;
  scope_job_start (&self->job, &making, self, recipe, self->activity);
}

static void
on_settings_changed (ScopeView *self)
{
  self->stale = TRUE;
  refresh (self);
}

static void
on_picked (ScopeView *self, guint id)
{
  if (self->figure != NULL &&
      (id == 0 || !scope_figure_activate (self->figure, id, self->settings)))
    scope_view_select (self, id);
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
  GTK_WIDGET_CLASS (scope_view_parent_class)->unroot (widget);
}

static void
scope_view_finalize (GObject *object)
{
  ScopeView *self = SCOPE_VIEW (object);

  g_clear_object (&self->figure);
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
  signals[SELECTION_CHANGED] = g_signal_new ("selection-changed", SCOPE_TYPE_VIEW,
                                             G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE,
                                             0);

  g_type_ensure (SCOPE_TYPE_CANVAS);
  g_type_ensure (SCOPE_TYPE_TABLE_VIEW);
  gtk_widget_class_set_template_from_resource (widget_class, SCOPE_UI "view.ui");
  gtk_widget_class_bind_template_child (widget_class, ScopeView, notes);
  gtk_widget_class_bind_template_child (widget_class, ScopeView, stack);
  gtk_widget_class_bind_template_child (widget_class, ScopeView, canvas_page);
  gtk_widget_class_bind_template_child (widget_class, ScopeView, canvas);
  gtk_widget_class_bind_template_child (widget_class, ScopeView, table);
  gtk_widget_class_bind_template_child (widget_class, ScopeView, problem);
  gtk_widget_class_bind_template_callback (widget_class, on_picked);
  gtk_widget_class_bind_template_callback (widget_class, refresh);
}

static void
scope_view_init (ScopeView *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  self->stale = TRUE;
}

ScopeView *
scope_view_new (const ScopeKind *kind, ScopeDataset *dataset, ScopeActivity *activity)
{
  ScopeView *self = g_object_new (SCOPE_TYPE_VIEW, NULL);

  self->kind = kind;
  self->dataset = scope_dataset_ref (dataset);
  self->activity = activity;
  self->settings = g_object_new (kind->get_settings_type (), NULL);
  g_signal_connect_object (self->settings, "notify", G_CALLBACK (on_settings_changed), self,
                           G_CONNECT_SWAPPED);
  gtk_accessible_update_property (GTK_ACCESSIBLE (self->canvas), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                  _(kind->summary), -1);
  return self;
}

const ScopeKind *
scope_view_get_kind (ScopeView *self)
{
  return self->kind;
}

ScopeDataset *
scope_view_get_dataset (ScopeView *self)
{
  return self->dataset;
}

ScopeSettings *
scope_view_get_settings (ScopeView *self)
{
  return self->settings;
}

ScopeFigure *
scope_view_get_figure (ScopeView *self)
{
  return self->figure;
}

ScopeCanvas *
scope_view_get_canvas (ScopeView *self)
{
  return self->figure != NULL && scope_figure_get_scene (self->figure) != NULL ? self->canvas
                                                                               : NULL;
}

guint
scope_view_get_selection (ScopeView *self)
{
  return self->selection;
}

void
scope_view_select (ScopeView *self, guint id)
{
  if (id == self->selection)
    return;

  self->selection = id;
  scope_canvas_set_selection (self->canvas, id);
  g_signal_emit (self, signals[SELECTION_CHANGED], 0);
}
