#include "app/scope-welcome.h"

#include "app/preferences/scope-preferences.h"
#include "config.h"
#include "core/platform/scope-file.h"

struct _ScopeWelcome
{
  AdwBin parent_instance;

  AdwPreferencesGroup *recent;
};

G_DEFINE_FINAL_TYPE (ScopeWelcome, scope_welcome, ADW_TYPE_BIN)

static void
scope_welcome_class_init (ScopeWelcomeClass *klass)
{
  gtk_widget_class_set_template_from_resource (GTK_WIDGET_CLASS (klass), SCOPE_UI "welcome.ui");
  gtk_widget_class_bind_template_child (GTK_WIDGET_CLASS (klass), ScopeWelcome, recent);
}

static GtkWidget *
new_recent_row (const char *uri)
{
  g_autoptr (GFile) file = g_file_new_for_uri (uri);
  g_autofree char *name = scope_file_dup_name (file);
  g_autofree char *path = g_file_get_parse_name (file);
  GtkWidget *row = g_object_new (ADW_TYPE_ACTION_ROW, "use-markup", FALSE, "activatable", TRUE,
                                 "icon-name", "document-open-recent-symbolic", "title-lines", 1,
                                 "tooltip-text", path, NULL);

  adw_preferences_row_set_title (ADW_PREFERENCES_ROW (row), name);
  gtk_actionable_set_action_target (GTK_ACTIONABLE (row), "s", uri);
  gtk_actionable_set_action_name (GTK_ACTIONABLE (row), "win.open-uri");
  return row;
}

static void
scope_welcome_init (ScopeWelcome *self)
{
  g_auto (GStrv) uris = scope_preferences_list_recent ();

  gtk_widget_init_template (GTK_WIDGET (self));
  gtk_widget_set_visible (GTK_WIDGET (self->recent), uris[0] != NULL);
  for (guint i = 0; uris[i] != NULL; i++)
    adw_preferences_group_add (self->recent, new_recent_row (uris[i]));
}
