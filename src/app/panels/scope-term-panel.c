#include "app/panels/scope-term-panel.h"

#include <glib/gi18n.h>

#include "app/widgets/scope-setting-row.h"
#include "config.h"
#include "figure/terms/scope-term-settings.h"

struct _ScopeTermPanel
{
  AdwBin parent_instance;

  AdwBin *search;
  AdwBin *choice;
  AdwBin *keep;
};

G_DEFINE_FINAL_TYPE (ScopeTermPanel, scope_term_panel, ADW_TYPE_BIN)

static void
scope_term_panel_class_init (ScopeTermPanelClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  gtk_widget_class_set_template_from_resource (widget_class, SCOPE_UI "term-panel.ui");
  gtk_widget_class_bind_template_child (widget_class, ScopeTermPanel, search);
  gtk_widget_class_bind_template_child (widget_class, ScopeTermPanel, choice);
  gtk_widget_class_bind_template_child (widget_class, ScopeTermPanel, keep);
}

static void
scope_term_panel_init (ScopeTermPanel *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}

static GtkWidget *
new_search (ScopeSettings *settings, const ScopeDataset *dataset)
{
  GtkListBox *list = scope_setting_list_new ();

  gtk_list_box_append (list, scope_setting_row_new (settings, "search"));
  if (scope_dataset_count_scores (dataset) > 0)
    gtk_list_box_append (list, scope_setting_row_new (settings, "score-range"));
  if (scope_dataset_get_importance (dataset) != NULL)
    gtk_list_box_append (list, scope_setting_row_new (settings, "importance-range"));
  return GTK_WIDGET (list);
}

static GtkWidget *
new_choice (ScopeSettings *settings, const ScopeDataset *dataset)
{
  g_autoptr (GPtrArray) namespaces = scope_ontology_list_namespaces (dataset->ontology);
  g_autoptr (GPtrArray) relations = scope_ontology_list_relations (dataset->ontology);
  GtkListBox *list = scope_setting_list_new ();

  if (namespaces->len > 1)
    gtk_list_box_append (list, scope_setting_row_new_with_options (settings, "namespace", _ ("All"),
                                                                   namespaces));
  gtk_list_box_append (list, scope_setting_row_new_with_ticks (settings, "relations", relations));
  if (scope_dataset_count_scores (dataset) > 0)
    gtk_list_box_append (list, scope_setting_row_new (settings, "prune"));
  return GTK_WIDGET (list);
}

static GtkWidget *
new_keep (ScopeSettings *settings, const ScopeDataset *dataset)
{
  g_autoptr (GPtrArray) subsets = scope_ontology_list_subsets (dataset->ontology);
  GtkListBox *list = scope_setting_list_new ();

  gtk_list_box_append (list, scope_setting_row_new (settings, "terms"));
  if (subsets->len > 0)
    gtk_list_box_append (list, scope_setting_row_new_with_options (settings, "subset", _ ("None"),
                                                                   subsets));
  if (scope_dataset_count_scores (dataset) > 0)
    gtk_list_box_append (list, scope_setting_row_new (settings, "top"));
  gtk_list_box_append (list, scope_setting_row_new (settings, "around"));
  gtk_list_box_append (list, scope_setting_row_new (settings, "steps"));
  return GTK_WIDGET (list);
}

void
scope_term_panel_set_view (ScopeTermPanel *self, ScopeView *view)
{
  ScopeSettings *settings = scope_view_get_settings (view);
  const ScopeDataset *dataset = scope_view_get_dataset (view);
  gboolean of_terms = SCOPE_IS_TERM_SETTINGS (settings);

  gtk_widget_set_visible (GTK_WIDGET (self), of_terms);
  adw_bin_set_child (self->search, of_terms ? new_search (settings, dataset) : NULL);
  adw_bin_set_child (self->choice, of_terms ? new_choice (settings, dataset) : NULL);
  adw_bin_set_child (self->keep, of_terms ? new_keep (settings, dataset) : NULL);
}
