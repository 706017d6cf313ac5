#include "app/preferences/scope-preferences.h"

#include "config.h"

#define MOST_RECENT_FILES 6

GSettings *
scope_preferences_open (void)
{
  GSettingsSchemaSource *source = g_settings_schema_source_get_default ();
  g_autoptr (GSettingsSchema) schema = source != NULL
                                           ? g_settings_schema_source_lookup (source, APP_ID, TRUE)
                                           : NULL;

  return schema != NULL ? g_settings_new_full (schema, NULL, NULL) : NULL;
}

void
scope_preferences_restore_size (GtkWindow *window)
{
  g_autoptr (GSettings) settings = scope_preferences_open ();
  int width;
  int height;

  if (settings == NULL)
    return;

  g_settings_get (settings, "window-size", "(ii)", &width, &height);
  gtk_window_set_default_size (window, width, height);
  if (g_settings_get_boolean (settings, "window-maximized"))
    gtk_window_maximize (window);
}

void
scope_preferences_keep_size (GtkWindow *window)
{
  g_autoptr (GSettings) settings = scope_preferences_open ();
  int width;
  int height;

  if (settings == NULL)
    return;

  gtk_window_get_default_size (window, &width, &height);
  g_settings_set (settings, "window-size", "(ii)", width, height);
  g_settings_set_boolean (settings, "window-maximized", gtk_window_is_maximized (window));
}

GStrv
scope_preferences_list_recent (void)
{
  g_autoptr (GSettings) settings = scope_preferences_open ();

  return settings != NULL ? g_settings_get_strv (settings, "recent-files") : g_new0 (char *, 1);
}

static char *
dup_recent_uri (const ScopeDocument *document)
{
  if (document->file != NULL)
    return g_file_get_uri (document->file);
  return document->inputs->len == 1
             ? g_strdup (((const ScopeInput *) document->inputs->pdata[0])->uri)
             : NULL;
}

void
scope_preferences_add_recent (const ScopeDocument *document)
{
  g_autofree char *uri = NULL;
  g_autoptr (GSettings) settings = scope_preferences_open ();
  g_auto (GStrv) old = scope_preferences_list_recent ();
  const char *recent[MOST_RECENT_FILES + 1] = { NULL };

  g_return_if_fail (document != NULL);

  uri = dup_recent_uri (document);
  recent[0] = uri;
  if (settings == NULL || uri == NULL || !g_str_has_prefix (uri, "file:"))
    return;

  for (guint i = 0, n = 1; old[i] != NULL && n < MOST_RECENT_FILES; i++)
    if (!g_str_equal (old[i], uri))
      recent[n++] = old[i];
  g_settings_set_strv (settings, "recent-files", recent);
}

const ScopeKind *
scope_preferences_get_overlap_figure (void)
{
  g_autoptr (GSettings) settings = scope_preferences_open ();
  g_autofree char *name = settings != NULL ? g_settings_get_string (settings, "overlap-figure")
                                           : NULL;

  return name != NULL ? scope_kinds_find (name) : NULL;
}

void
scope_preferences_keep_overlap_figure (const ScopeKind *kind)
{
  g_autoptr (GSettings) settings = scope_preferences_open ();

  if (settings != NULL)
    g_settings_set_string (settings, "overlap-figure", kind->name);
}
