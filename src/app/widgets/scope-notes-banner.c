#include "app/widgets/scope-notes-banner.h"

#include <glib/gi18n.h>

#include "app/widgets/scope-diagnostic-list.h"
#include "app/widgets/scope-messages.h"
#include "config.h"
#include "core/util/scope-format.h"
#include "figure/scope-kinds.h"

struct _ScopeNotesBanner
{
  AdwBin parent_instance;

  GtkLabel *notes;
  GtkButton *remedy;
  GtkButton *suggestion;

  const char *suggested_kind;

  /* What the last notes were for. */
  ScopeSettings *settings;
  ScopePoint parent_size;
};

G_DEFINE_FINAL_TYPE (ScopeNotesBanner, scope_notes_banner, ADW_TYPE_BIN)

static void
on_suggestion_clicked (ScopeNotesBanner *self)
{
  if (self->suggested_kind != NULL)
    gtk_widget_activate_action (GTK_WIDGET (self), "win.figure", "s", self->suggested_kind);
}

static void
scope_notes_banner_dispose (GObject *object)
{
  g_clear_object (&SCOPE_NOTES_BANNER (object)->settings);

  G_OBJECT_CLASS (scope_notes_banner_parent_class)->dispose (object);
}

static void
scope_notes_banner_class_init (ScopeNotesBannerClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = scope_notes_banner_dispose;

  gtk_widget_class_set_template_from_resource (widget_class, SCOPE_UI "notes-banner.ui");
  gtk_widget_class_bind_template_child (widget_class, ScopeNotesBanner, notes);
  gtk_widget_class_bind_template_child (widget_class, ScopeNotesBanner, remedy);
  gtk_widget_class_bind_template_child (widget_class, ScopeNotesBanner, suggestion);
  gtk_widget_class_bind_template_callback (widget_class, on_suggestion_clicked);
}

static void
scope_notes_banner_init (ScopeNotesBanner *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}

/* Warnings come first, as the banner has room for only two lines. */
char *
scope_join_notes (ScopeFigure *figure, const char *told)
{
  const ScopeDiagnostics *notes = figure != NULL ? scope_figure_get_notes (figure) : NULL;
  g_autoptr (GPtrArray) untold = g_ptr_array_new ();
  g_autofree char *text = NULL;
  guint n_warnings = 0;

  for (guint i = 0; notes != NULL && i < notes->items->len; i++)
    {
      const ScopeDiagnostic *item = scope_diagnostics_get (notes, i);

      if (item->severity != SCOPE_SEVERITY_NOTE)
        {
          g_ptr_array_insert (untold, (int) n_warnings, item->text);
          n_warnings++;
        }
      else if (g_strcmp0 (item->text, told) != 0)
        {
          g_ptr_array_add (untold, item->text);
        }
    }

  text = scope_format_join (untold, " ");
  return scope_message_dup_reworded (text);
}

/* The first that has a remedy, or NULL. */
static const ScopeDiagnostic *
find_curable (ScopeFigure *figure)
{
  const ScopeDiagnostics *notes = figure != NULL ? scope_figure_get_notes (figure) : NULL;

  for (guint i = 0; notes != NULL && i < notes->items->len; i++)
    if (scope_diagnostics_get (notes, i)->remedy->len > 0)
      return scope_diagnostics_get (notes, i);
  return NULL;
}

/* The banner takes its height from the figure's page, and the page decides the notes. So that the
 * two come to rest, the banner shrinks only for another figure or another size of window. Each
 * figure has its own copy of the settings, which all its arrangements share. */
static gboolean
may_shrink (ScopeNotesBanner *self, ScopeFigure *figure)
{
  GtkWidget *parent = gtk_widget_get_parent (GTK_WIDGET (self));
  ScopePoint size = { gtk_widget_get_width (parent), gtk_widget_get_height (parent) };
  gboolean is_resized = size.x != self->parent_size.x || size.y != self->parent_size.y;
  ScopeSettings *settings = figure != NULL ? scope_figure_get_settings (figure) : NULL;
  gboolean is_other_figure = settings != self->settings;

  g_set_object (&self->settings, settings);
  self->parent_size = size;
  return is_resized || is_other_figure;
}

void
scope_notes_banner_show (ScopeNotesBanner *self, ScopeFigure *figure, const char *told)
{
  GtkWidget *widget = GTK_WIDGET (self);
  g_autofree char *text = scope_join_notes (figure, told);
  gboolean shrinks = may_shrink (self, figure);

  gtk_label_set_text (self->notes, text);
  gtk_widget_set_tooltip_text (GTK_WIDGET (self->notes), text);
  gtk_widget_set_size_request (widget, -1, shrinks ? -1 : gtk_widget_get_height (widget));
  gtk_widget_set_opacity (widget, *text != '\0');
  if (shrinks || *text != '\0')
    gtk_widget_set_visible (widget, *text != '\0');

  scope_button_set_remedy (self->remedy, find_curable (figure));
  self->suggested_kind = figure != NULL ? scope_figure_get_suggestion (figure) : NULL;
  gtk_widget_set_visible (GTK_WIDGET (self->suggestion), self->suggested_kind != NULL);

  if (self->suggested_kind != NULL)
    {
      g_autofree char *label = g_strdup_printf (_ ("Show %s"),
                                                _ (scope_kinds_find (self->suggested_kind)->title));

      gtk_button_set_label (self->suggestion, label);
    }
}
