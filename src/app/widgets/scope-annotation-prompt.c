#include "app/widgets/scope-annotation-prompt.h"

#include "app/preferences/scope-known-annotations.h"
#include "config.h"

struct _ScopeAnnotationPrompt
{
  AdwBin parent_instance;

  AdwPreferencesGroup *remembered;
  GtkWidget *annotations;
  GtkWidget *ontology;
};

G_DEFINE_FINAL_TYPE (ScopeAnnotationPrompt, scope_annotation_prompt, ADW_TYPE_BIN)

static void
scope_annotation_prompt_class_init (ScopeAnnotationPromptClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  gtk_widget_class_set_template_from_resource (widget_class, SCOPE_UI "annotation-prompt.ui");
  gtk_widget_class_bind_template_child (widget_class, ScopeAnnotationPrompt, remembered);
  gtk_widget_class_bind_template_child (widget_class, ScopeAnnotationPrompt, annotations);
  gtk_widget_class_bind_template_child (widget_class, ScopeAnnotationPrompt, ontology);
}

static void
scope_annotation_prompt_init (ScopeAnnotationPrompt *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}

static GtkWidget *
new_row (const ScopeKnownAnnotations *known)
{
  g_autofree char *files = scope_known_annotations_dup_names (known);
  GtkWidget *row = g_object_new (ADW_TYPE_ACTION_ROW, "use-markup", FALSE, "activatable", TRUE,
                                 "icon-name", "document-open-recent-symbolic", NULL);

  adw_preferences_row_set_title (ADW_PREFERENCES_ROW (row), known->species);
  adw_action_row_set_subtitle (ADW_ACTION_ROW (row), files);
  gtk_actionable_set_action_target (GTK_ACTIONABLE (row), "s", known->species);
  gtk_actionable_set_action_name (GTK_ACTIONABLE (row), "win.use-annotations");
  return row;
}

GtkWidget *
scope_annotation_prompt_new (const ScopeDataset *dataset)
{
  ScopeAnnotationPrompt *self = g_object_new (SCOPE_TYPE_ANNOTATION_PROMPT, NULL);
  g_autoptr (GArray) known = scope_known_annotations_list ();
  gboolean has_annotations = dataset->collections->len > 0;

  for (guint i = 0; i < known->len; i++)
    adw_preferences_group_add (self->remembered,
                               new_row (&g_array_index (known, ScopeKnownAnnotations, i)));

  gtk_widget_set_visible (GTK_WIDGET (self->remembered), known->len > 0 && !has_annotations);
  gtk_widget_set_visible (self->annotations, !has_annotations);
  gtk_widget_set_visible (self->ontology, dataset->ontology == NULL);
  return GTK_WIDGET (self);
}
