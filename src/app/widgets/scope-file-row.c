#include "app/widgets/scope-file-row.h"

#include <glib/gi18n.h>

#include "app/scope-dialogs.h"
#include "config.h"
#include "core/util/scope-file.h"

struct _ScopeFileRow
{
  AdwActionRow parent_instance;

  GtkWidget *clear_button;

  ScopeSettings *settings;
  GParamSpec *pspec;
  guint index;
};

G_DEFINE_FINAL_TYPE (ScopeFileRow, scope_file_row, ADW_TYPE_ACTION_ROW)

/* A single file is taken as a list of one. */
static GPtrArray *
list_uris (ScopeFileRow *self)
{
  const char *single[] = { NULL, NULL };
  const char *const *uri = single;
  GPtrArray *uris = g_ptr_array_new_null_terminated (1, NULL, TRUE);

  if (G_IS_PARAM_SPEC_STRING (self->pspec))
    single[0] = scope_settings_get_string (self->settings, self->pspec->name);
  else
    uri = scope_settings_get_strv (self->settings, self->pspec->name);

  for (; uri != NULL && *uri != NULL; uri++)
    g_ptr_array_add (uris, (gpointer) *uri);
  return uris;
}

static void
update (ScopeFileRow *self)
{
  g_autoptr (GPtrArray) uris = list_uris (self);
  g_autoptr (GFile) file = self->index < uris->len ? g_file_new_for_uri (uris->pdata[self->index])
                                                   : NULL;
  g_autofree char *name = file != NULL ? scope_file_dup_name (file) : g_strdup (_ ("None"));

  adw_action_row_set_subtitle (ADW_ACTION_ROW (self), name);
  gtk_widget_set_visible (self->clear_button, file != NULL);
  gtk_widget_set_sensitive (GTK_WIDGET (self), self->index <= uris->len);
}

static void
set_file (gpointer owner, GFile *file)
{
  ScopeFileRow *self = owner;
  g_autoptr (GPtrArray) uris = list_uris (self);
  g_autofree char *uri = file != NULL ? g_file_get_uri (file) : NULL;

  if (self->index < uris->len)
    g_ptr_array_remove_index (uris, self->index);
  if (uri != NULL)
    g_ptr_array_insert (uris, (int) MIN (self->index, uris->len), uri);

  if (G_IS_PARAM_SPEC_STRING (self->pspec))
    g_object_set (self->settings, self->pspec->name, uri, NULL);
  else
    g_object_set (self->settings, self->pspec->name, uris->len > 0 ? uris->pdata : NULL, NULL);
}

static void
on_choose_clicked (ScopeFileRow *self)
{
  scope_ask_file_to_open (self, adw_preferences_row_get_title (ADW_PREFERENCES_ROW (self)),
                          set_file);
}

static void
on_clear_clicked (ScopeFileRow *self)
{
  set_file (self, NULL);
}

static void
scope_file_row_dispose (GObject *object)
{
  g_clear_object (&SCOPE_FILE_ROW (object)->settings);

  G_OBJECT_CLASS (scope_file_row_parent_class)->dispose (object);
}

static void
scope_file_row_class_init (ScopeFileRowClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = scope_file_row_dispose;

  gtk_widget_class_set_template_from_resource (widget_class, SCOPE_UI "file-row.ui");
  gtk_widget_class_bind_template_child (widget_class, ScopeFileRow, clear_button);
  gtk_widget_class_bind_template_callback (widget_class, on_choose_clicked);
  gtk_widget_class_bind_template_callback (widget_class, on_clear_clicked);
}

static void
scope_file_row_init (ScopeFileRow *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}

GtkWidget *
scope_file_row_new (ScopeSettings *settings, const char *name, guint index, const char *title)
{
  ScopeFileRow *self = g_object_new (SCOPE_TYPE_FILE_ROW, "title", title, NULL);

  self->settings = g_object_ref (settings);
  self->pspec = g_object_class_find_property (G_OBJECT_GET_CLASS (settings), name);
  self->index = index;
  g_signal_connect_object (settings, "notify", G_CALLBACK (update), self, G_CONNECT_SWAPPED);
  update (self);
  return GTK_WIDGET (self);
}
