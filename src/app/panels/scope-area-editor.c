#include "app/panels/scope-area-editor.h"

#include "config.h"
#include "core/util/scope-error.h"

/* A pause this long in typing has the text read. */
#define PAUSE_MS 150

struct _ScopeAreaEditor
{
  GtkBox parent_instance;

  GtkTextBuffer *buffer;
  GtkTextTag *error_tag;
  GtkLabel *message;
  GtkCheckButton *inclusive;

  ScopeSettings *import;
  char *name;
  guint pause_source;
};

G_DEFINE_FINAL_TYPE (ScopeAreaEditor, scope_area_editor, GTK_TYPE_BOX)

static char *
dup_text (ScopeAreaEditor *self)
{
  char *text;

  g_object_get (self->buffer, "text", &text, NULL);
  return text;
}

static gboolean
on_pause (gpointer data)
{
  ScopeAreaEditor *self = data;
  g_autofree char *text = dup_text (self);

  self->pause_source = 0;
  g_object_set (self->import, "text", text, "name", self->name, "shape", SCOPE_FORMAT_AREAS, NULL);
  return G_SOURCE_REMOVE;
}

static void
on_text_changed (ScopeAreaEditor *self)
{
  g_clear_handle_id (&self->pause_source, g_source_remove);
  if (self->import != NULL)
    self->pause_source = g_timeout_add (PAUSE_MS, on_pause, self);
}

static void
on_inclusive_toggled (ScopeAreaEditor *self)
{
  if (self->import != NULL)
    g_object_set (self->import, "inclusive", gtk_check_button_get_active (self->inclusive), NULL);
}

static void
scope_area_editor_dispose (GObject *object)
{
  ScopeAreaEditor *self = SCOPE_AREA_EDITOR (object);

  g_clear_handle_id (&self->pause_source, g_source_remove);
  g_clear_object (&self->import);
  g_clear_pointer (&self->name, g_free);

  G_OBJECT_CLASS (scope_area_editor_parent_class)->dispose (object);
}

static void
scope_area_editor_class_init (ScopeAreaEditorClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = scope_area_editor_dispose;

  gtk_widget_class_set_template_from_resource (widget_class, SCOPE_UI "area-editor.ui");
  gtk_widget_class_bind_template_child (widget_class, ScopeAreaEditor, buffer);
  gtk_widget_class_bind_template_child (widget_class, ScopeAreaEditor, message);
  gtk_widget_class_bind_template_child (widget_class, ScopeAreaEditor, inclusive);
  gtk_widget_class_bind_template_callback (widget_class, on_text_changed);
  gtk_widget_class_bind_template_callback (widget_class, on_inclusive_toggled);
}

static void
scope_area_editor_init (ScopeAreaEditor *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  self->error_tag = gtk_text_buffer_create_tag (self->buffer, "error", "underline",
                                                PANGO_UNDERLINE_ERROR, "paragraph-background",
                                                "rgba(224,27,36,0.18)", NULL);
}

void
scope_area_editor_set_source (ScopeAreaEditor *self,
                              ScopeSettings *import,
                              const ScopeDataset *dataset)
{
  const char *typed = scope_settings_get_string (import, "text");
  const char *text = typed != NULL ? typed : dataset->area_text;
  g_autofree char *shown = dup_text (self);
  gboolean typing = import == self->import && self->pause_source != 0;

  g_clear_object (&self->import);
  gtk_widget_set_visible (GTK_WIDGET (self), dataset->area_text != NULL);
  if (dataset->area_text != NULL && !typing && !g_str_equal (text, shown))
    gtk_text_buffer_set_text (self->buffer, text, -1);
  if (!typing)
    g_clear_handle_id (&self->pause_source, g_source_remove);
  gtk_check_button_set_active (self->inclusive, scope_settings_get_int (import, "inclusive"));

  self->import = g_object_ref (import);
  g_free (self->name);
  self->name = g_strdup (dataset->name);
  scope_area_editor_show_error (self, NULL);
}

void
scope_area_editor_show_error (ScopeAreaEditor *self, const GError *error)
{
  guint line = error != NULL ? scope_error_get_line (error) : 0;
  GtkTextIter start;
  GtkTextIter end;

  gtk_text_buffer_get_bounds (self->buffer, &start, &end);
  gtk_text_buffer_remove_tag (self->buffer, self->error_tag, &start, &end);
  gtk_label_set_text (self->message, error != NULL ? error->message : "");
  gtk_widget_set_visible (GTK_WIDGET (self->message), error != NULL);

  if (line > 0 && gtk_text_buffer_get_iter_at_line (self->buffer, &start, (int) line - 1))
    {
      end = start;
      gtk_text_iter_forward_to_line_end (&end);
      gtk_text_buffer_apply_tag (self->buffer, self->error_tag, &start, &end);
    }
}
