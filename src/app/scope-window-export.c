/* Everything that leaves the window: files and the clipboard. */

#include "app/scope-window-private.h"

#include <glib/gi18n.h>

#include "app/dialogs/scope-export-dialog.h"
#include "app/scope-dialogs.h"
#include "core/util/scope-file.h"
#include "core/util/scope-format.h"

typedef struct
{
  ScopeFigure *figure;
  ScopeSettings *export;
  GFile *file; /* NULL for the clipboard */
} Order;

static Order *
order_new (ScopeWindow *self, GFile *file)
{
  Order *order = g_new0 (Order, 1);

  order->figure = g_object_ref (scope_window_get_figure (self));
  order->export = scope_settings_copy (self->export);
  g_set_object (&order->file, file);
  if (file == NULL)
    g_object_set (order->export, "area", NULL, NULL);
  return order;
}

static void
order_free (gpointer data)
{
  Order *order = data;

  g_object_unref (order->figure);
  g_object_unref (order->export);
  g_clear_object (&order->file);
  g_free (order);
}

static char *
suggest_name (ScopeWindow *self, const char *what, const char *extension)
{
  g_autofree char *stem = scope_name_dup_stem (self->dataset->name);

  return g_strconcat (stem, "-", what, extension, NULL);
}

static void
tell_saved (gpointer owner, gpointer file, const GError *error)
{
  g_autofree char *name = file != NULL ? scope_file_dup_name (file) : NULL;

  if (file != NULL)
    scope_window_toast (owner, _ ("Saved “%s”"), name);
  else
    scope_show_error (owner, _ ("Nothing Was Saved"), error);
}

static gpointer
write_file (gpointer data, ScopeProgress *progress, GError **error)
{
  const Order *order = data;

  return scope_export_to_file (order->export, order->figure, order->file, progress, error)
             ? g_object_ref (order->file)
             : NULL;
}

/* A name typed without an extension gets the format's. */
static GFile *
complete_name (ScopeWindow *self, GFile *chosen, GError **error)
{
  g_autofree char *name = scope_file_dup_name (chosen);

  if (scope_export_format_for_name (name) != SCOPE_EXPORT_UNKNOWN)
    return g_object_ref (chosen);
  return scope_file_extend (chosen, scope_export_format_get_extension (self->export_format), error);
}

static void
on_export_file_chosen (gpointer owner, GFile *chosen)
{
  static const ScopeJobType writing = { write_file, tell_saved, order_free, g_object_unref };
  ScopeWindow *self = owner;
  g_autoptr (GError) error = NULL;
  g_autoptr (GFile) file = complete_name (self, chosen, &error);

  if (file == NULL)
    {
      tell_saved (self, NULL, error);
    }
  else if (scope_window_get_figure (self) != NULL)
    {
      scope_job_detach (&self->export_job);
      scope_activity_watch (self->activity, scope_job_start (&self->export_job, &writing, self,
                                                             order_new (self, file)));
    }
}

static void
on_export_confirmed (ScopeWindow *self, int format)
{
  g_autofree char *name = suggest_name (self,
                                        scope_view_get_kind (scope_window_get_view (self))->name,
                                        scope_export_format_get_extension (format));

  self->export_format = format;
  scope_ask_file_to_save (self, _ ("Export As"), name, on_export_file_chosen);
}

void
scope_window_export (ScopeWindow *self)
{
  GtkWindow *dialog = scope_export_dialog_new (GTK_WINDOW (self), scope_window_get_view (self),
                                               self->export);

  g_signal_connect_object (dialog, "confirmed", G_CALLBACK (on_export_confirmed), self,
                           G_CONNECT_SWAPPED);
  gtk_window_present (dialog);
}

/* A table goes as text, and a figure as PNG and SVG for the receiver to choose from. */
static gpointer
make_content (gpointer data, ScopeProgress *progress, GError **error)
{
  const Order *order = data;
  g_autoptr (GBytes) first = NULL;
  g_autoptr (GBytes) second = NULL;

  if (scope_figure_get_scene (order->figure) == NULL)
    {
      first = scope_figure_to_table (order->figure, FALSE);
      return gdk_content_provider_new_for_bytes ("text/plain;charset=utf-8", first);
    }

  first = scope_export_to_bytes (order->export, order->figure, SCOPE_EXPORT_PNG, progress, error);
  second = first != NULL ? scope_export_to_bytes (order->export, order->figure, SCOPE_EXPORT_SVG,
                                                  progress, error)
                         : NULL;
  if (second == NULL)
    return NULL;

  return gdk_content_provider_new_union (
      (GdkContentProvider *[]){ gdk_content_provider_new_for_bytes ("image/png", first),
                                gdk_content_provider_new_for_bytes ("image/svg+xml", second) },
      2);
}

static void
on_content_made (gpointer owner, gpointer content, const GError *error)
{
  if (content == NULL)
    {
      scope_show_error (owner, _ ("Nothing Was Copied"), error);
      return;
    }

  gdk_clipboard_set_content (gtk_widget_get_clipboard (owner), content);
  scope_window_toast (owner, "%s", _ ("Copied to the clipboard"));
}

void
scope_window_copy_figure (ScopeWindow *self)
{
  static const ScopeJobType copying = { make_content, on_content_made, order_free, g_object_unref };

  scope_job_detach (&self->export_job);
  scope_activity_watch (self->activity, scope_job_start (&self->export_job, &copying, self,
                                                         order_new (self, NULL)));
}

void
scope_window_copy_members (ScopeWindow *self)
{
  const ScopeMembers *members = scope_inspector_get_members (self->inspector);
  g_autofree char *list = scope_members_to_list (members);
  guint count = scope_members_get_count (members);

  gdk_clipboard_set_text (gtk_widget_get_clipboard (GTK_WIDGET (self)), list);
  scope_window_toast (self, ngettext ("Copied %s name", "Copied %s names", count),
                      scope_format_size (count).text);
}

static void
on_members_file_chosen (gpointer owner, GFile *file)
{
  const ScopeMembers *members = scope_inspector_get_members (SCOPE_WINDOW (owner)->inspector);
  g_autoptr (GBytes) table = members != NULL ? scope_members_to_table (members) : NULL;
  g_autoptr (GError) error = NULL;

  if (table != NULL)
    {
      gboolean saved = scope_save_bytes (file, table, &error);

      tell_saved (owner, saved ? file : NULL, error);
    }
}

void
scope_window_save_members (ScopeWindow *self)
{
  /* Translators: part of a file's name */
  g_autofree char *name = suggest_name (self, _ ("members"), ".tsv");

  scope_ask_file_to_save (self, _ ("Save Members"), name, on_members_file_chosen);
}
