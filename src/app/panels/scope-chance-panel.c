#include "app/panels/scope-chance-panel.h"

#include <glib/gi18n.h>

#include "app/widgets/scope-info-grid.h"
#include "config.h"
#include "document/scope-job.h"
#include "figure/scope-chance.h"
#include "figure/scope-set-settings.h"

/* The tests of the sets that a figure shows. One family serves each part that is selected in it. */
typedef struct
{
  ScopeSets *sets;
  ScopeOverlapTests *tests;
} Family;

struct _ScopeChancePanel
{
  GtkBox parent_instance;

  ScopeInfoGrid *facts;
  GtkLabel *method;
  GtkWidget *ask;

  ScopeFigure *figure;
  ScopeResolvedSelection *selection;
  Family *family; /* of that figure; NULL until it is made */
  ScopeJob *job;
};

G_DEFINE_FINAL_TYPE (ScopeChancePanel, scope_chance_panel, GTK_TYPE_BOX)

static void
clear_family (gpointer data)
{
  Family *family = data;

  scope_sets_unref (family->sets);
  g_clear_pointer (&family->tests, scope_overlap_tests_unref);
}

static void
family_unref (gpointer family)
{
  g_atomic_rc_box_release_full (family, clear_family);
}

static gpointer
make_family (gpointer figure, ScopeProgress *progress, GError **error)
{
  const ScopeSets *all = scope_figure_get_dataset (figure)->sets;
  g_autofree gboolean *chosen = scope_set_settings_choose (scope_figure_get_settings (figure), all,
                                                           error);
  Family *family;

  if (chosen == NULL)
    return NULL;

  family = g_atomic_rc_box_new0 (Family);
  family->sets = scope_sets_select (all, chosen);
  family->tests = scope_figure_test_overlaps (figure, family->sets, progress, error);
  if (family->tests == NULL)
    g_clear_pointer (&family, family_unref);
  return family;
}

static void
show (ScopeChancePanel *self, const ScopeInfoList *facts, const char *text)
{
  scope_info_grid_set_info (self->facts, facts);
  gtk_widget_set_visible (GTK_WIDGET (self->facts), facts != NULL);
  gtk_label_set_text (self->method, text);
  gtk_widget_set_visible (self->ask, scope_figure_get_dataset (self->figure)->universe == NULL);
}

static void
show_test (ScopeChancePanel *self)
{
  g_autoptr (GArray) sets = scope_resolved_selection_find_sets (self->selection,
                                                                self->family->sets);
  ScopeOverlapResult result = scope_overlap_tests_get (self->family->tests, (gpointer) sets->data,
                                                       sets->len);
  g_autofree char *method = scope_chance_dup_method (
      self->family->tests, scope_figure_get_dataset (self->figure)->universe);
  g_autoptr (ScopeInfoList) facts = scope_info_list_new ();

  scope_chance_describe (&result, facts);
  show (self, scope_overlap_result_is_tested (&result) ? facts : NULL, method);
}

static void
on_family_made (gpointer owner, gpointer family, const GError *error)
{
  ScopeChancePanel *self = owner;

  if (family == NULL)
    {
      show (self, NULL, error->message);
      return;
    }

  self->family = g_atomic_rc_box_acquire (family);
  if (self->selection != NULL)
    show_test (self);
}

static void
scope_chance_panel_dispose (GObject *object)
{
  ScopeChancePanel *self = SCOPE_CHANCE_PANEL (object);

  scope_job_cancel (&self->job);
  g_clear_object (&self->figure);
  g_clear_pointer (&self->selection, g_free);
  g_clear_pointer (&self->family, family_unref);

  G_OBJECT_CLASS (scope_chance_panel_parent_class)->dispose (object);
}

static void
scope_chance_panel_class_init (ScopeChancePanelClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = scope_chance_panel_dispose;

  g_type_ensure (SCOPE_TYPE_INFO_GRID);
  gtk_widget_class_set_template_from_resource (widget_class, SCOPE_UI "chance-panel.ui");
  gtk_widget_class_bind_template_child (widget_class, ScopeChancePanel, facts);
  gtk_widget_class_bind_template_child (widget_class, ScopeChancePanel, method);
  gtk_widget_class_bind_template_child (widget_class, ScopeChancePanel, ask);
}

static void
scope_chance_panel_init (ScopeChancePanel *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}

/* NULL unless the part is an overlap of two or more sets. */
static ScopeResolvedSelection *
find_overlap (ScopeFigure *figure, guint id)
{
  g_autoptr (ScopeSelection) selection = id != 0 ? scope_figure_identify (figure, id) : NULL;

  if (selection == NULL || selection->keys[1] == NULL ||
      !SCOPE_IS_SET_SETTINGS (scope_figure_get_settings (figure)) ||
      (selection->kind != SCOPE_SELECTION_INTERSECTION &&
       selection->kind != SCOPE_SELECTION_OVERLAP))
    return NULL;
  return scope_selection_resolve (selection, scope_figure_get_dataset (figure));
}

void
scope_chance_panel_set_part (ScopeChancePanel *self, ScopeFigure *figure, guint id)
{
  static const ScopeJobType testing = { make_family, on_family_made, g_object_unref, family_unref };

  /* Each figure has its own copy of the settings, which all its arrangements share. */
  if (figure == NULL || self->figure == NULL ||
      scope_figure_get_settings (figure) != scope_figure_get_settings (self->figure))
    {
      scope_job_cancel (&self->job);
      g_clear_pointer (&self->family, family_unref);
    }

  g_set_object (&self->figure, figure);
  g_free (self->selection);
  self->selection = find_overlap (figure, id);
  gtk_widget_set_visible (GTK_WIDGET (self), self->selection != NULL);

  if (self->selection != NULL && self->family != NULL)
    show_test (self);
  else if (self->selection != NULL && scope_figure_get_dataset (figure)->universe_error != NULL)
    show (self, NULL, scope_figure_get_dataset (figure)->universe_error->message);
  else if (self->selection != NULL && scope_figure_get_dataset (figure)->universe == NULL)
    show (self, NULL, _ ("Is this more than chance? The test needs a universe."));
  else if (self->selection != NULL && self->job == NULL)
    {
      show (self, NULL, _ ("Testing overlaps"));
      scope_job_start (&self->job, &testing, self, g_object_ref (figure));
    }
}
