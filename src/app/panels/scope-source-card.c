#include "app/panels/scope-source-card.h"

#include <glib/gi18n.h>

#include "config.h"
#include "core/util/scope-format.h"

struct _ScopeSourceCard
{
  GtkBox parent_instance;

  GtkLabel *name;
  GtkLabel *reading;
  GtkWidget *warnings_button;
  GtkLabel *warnings_count;
  GtkLabel *warnings;
};

G_DEFINE_FINAL_TYPE (ScopeSourceCard, scope_source_card, GTK_TYPE_BOX)

static void
scope_source_card_class_init (ScopeSourceCardClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  gtk_widget_class_set_template_from_resource (widget_class, SCOPE_UI "source-card.ui");
  gtk_widget_class_bind_template_child (widget_class, ScopeSourceCard, name);
  gtk_widget_class_bind_template_child (widget_class, ScopeSourceCard, reading);
  gtk_widget_class_bind_template_child (widget_class, ScopeSourceCard, warnings_button);
  gtk_widget_class_bind_template_child (widget_class, ScopeSourceCard, warnings_count);
  gtk_widget_class_bind_template_child (widget_class, ScopeSourceCard, warnings);
}

static void
scope_source_card_init (ScopeSourceCard *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}

void
scope_source_card_set_dataset (ScopeSourceCard *self, const ScopeDataset *dataset)
{
  guint n_warnings = dataset->warnings->len;
  g_autofree char *count = g_strdup_printf (ngettext ("%u warning", "%u warnings", n_warnings),
                                            n_warnings);
  g_autofree char *warnings = scope_format_join (dataset->warnings, "\n\n");

  gtk_label_set_text (self->name, dataset->name);
  gtk_widget_set_tooltip_text (GTK_WIDGET (self->name), dataset->name);
  gtk_label_set_text (self->reading, dataset->description);
  gtk_label_set_text (self->warnings_count, count);
  gtk_label_set_text (self->warnings, warnings);
  gtk_widget_set_visible (self->warnings_button, n_warnings > 0);
}
