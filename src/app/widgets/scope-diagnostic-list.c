#include "app/widgets/scope-diagnostic-list.h"

#include <glib/gi18n.h>

#include "app/widgets/scope-messages.h"
#include "core/util/scope-format.h"

#define MOST_SHOWN 100

struct _ScopeDiagnosticList
{
  GtkBox parent_instance;
};

G_DEFINE_FINAL_TYPE (ScopeDiagnosticList, scope_diagnostic_list, GTK_TYPE_BOX)

static void
scope_diagnostic_list_class_init (ScopeDiagnosticListClass *klass)
{
}

static void
scope_diagnostic_list_init (ScopeDiagnosticList *self)
{
  g_object_set (self, "orientation", GTK_ORIENTATION_VERTICAL, "spacing", 9, NULL);
}

void
scope_button_set_remedy (GtkButton *button, const ScopeDiagnostic *diagnostic)
{
  gboolean has_remedy = diagnostic != NULL && diagnostic->remedy->len > 0;
  g_autofree char *title = NULL;

  gtk_widget_set_visible (GTK_WIDGET (button), has_remedy);
  if (!has_remedy)
    return;

  title = scope_remedy_dup_title (diagnostic->remedy);
  gtk_button_set_child (button,
                        g_object_new (GTK_TYPE_LABEL, "label", title, "wrap", TRUE, "wrap-mode",
                                      PANGO_WRAP_WORD_CHAR, "max-width-chars", 32, NULL));
  gtk_widget_set_tooltip_text (GTK_WIDGET (button), title);
  gtk_actionable_set_action_target (GTK_ACTIONABLE (button), "(u@as)", diagnostic->input,
                                    g_variant_new_strv ((gpointer) diagnostic->remedy->pdata,
                                                        diagnostic->remedy->len));
  gtk_actionable_set_action_name (GTK_ACTIONABLE (button), "win.remedy");
}

static void
add_text (ScopeDiagnosticList *self, const char *text)
{
  GtkLabel *label = g_object_new (GTK_TYPE_LABEL, "xalign", 0.0, "wrap", TRUE, "wrap-mode",
                                  PANGO_WRAP_WORD_CHAR, "max-width-chars", 1, NULL);

  scope_label_set_message (label, text);
  gtk_box_append (GTK_BOX (self), GTK_WIDGET (label));
}

static void
on_remedy_clicked (GtkWidget *button)
{
  GtkWidget *popover = gtk_widget_get_ancestor (button, GTK_TYPE_POPOVER);

  if (popover == NULL)
    return;

  /* The popover's button may vanish, and an entry that got its focus would take Ctrl+Z. */
  gtk_popover_popdown (GTK_POPOVER (popover));
  gtk_root_set_focus (gtk_widget_get_root (popover), NULL);
}

static void
add_item (ScopeDiagnosticList *self, const ScopeDiagnostic *item)
{
  GtkButton *button = item->remedy->len > 0
                          ? g_object_new (GTK_TYPE_BUTTON, "halign", GTK_ALIGN_START, NULL)
                          : NULL;

  if (gtk_widget_get_first_child (GTK_WIDGET (self)) != NULL)
    gtk_box_append (GTK_BOX (self), gtk_separator_new (GTK_ORIENTATION_HORIZONTAL));
  add_text (self, item->text);
  if (button == NULL)
    return;

  g_signal_connect_after (button, "clicked", G_CALLBACK (on_remedy_clicked), NULL);
  gtk_box_append (GTK_BOX (self), GTK_WIDGET (button));
  scope_button_set_remedy (button, item);
}

void
scope_diagnostic_list_show (ScopeDiagnosticList *self, const ScopeDiagnostics *diagnostics)
{
  guint n = diagnostics != NULL ? diagnostics->items->len : 0;

  g_return_if_fail (SCOPE_IS_DIAGNOSTIC_LIST (self));

  while (gtk_widget_get_first_child (GTK_WIDGET (self)) != NULL)
    gtk_box_remove (GTK_BOX (self), gtk_widget_get_first_child (GTK_WIDGET (self)));

  for (guint i = 0; i < MIN (n, MOST_SHOWN); i++)
    add_item (self, scope_diagnostics_get (diagnostics, i));
  if (n > MOST_SHOWN)
    {
      g_autofree char *rest = g_strdup_printf (_ ("%s and %s more"), "…",
                                               scope_format_size (n - MOST_SHOWN).text);

      add_text (self, rest);
    }
}
