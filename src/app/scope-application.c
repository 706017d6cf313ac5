#include "app/scope-application.h"

#include <glib/gi18n.h>

#include "app/dialogs/scope-dialogs.h"
#include "app/scope-recovery.h"
#include "app/scope-window.h"
#include "config.h"
#include "core/platform/scope-process.h"

struct _ScopeApplication
{
  AdwApplication parent_instance;

  gboolean has_offered_autosaves;
};

G_DEFINE_FINAL_TYPE (ScopeApplication, scope_application, ADW_TYPE_APPLICATION)

static const struct
{
  const char *action;
  const char *keys[4];
} shortcuts[] = {
  { "app.new-window", { "<Control>n" } },
  { "app.quit", { "<Control>q" } },
  { "win.open", { "<Control>o" } },
  { "win.add-files", { "<Control><Shift>o" } },
  { "win.add-list", { "<Control>l" } },
  { "win.save", { "<Control>s" } },
  { "win.save-as", { "<Control><Shift>s" } },
  { "win.reload", { "<Control>r" } },
  { "win.find", { "<Control>f" } },
  { "win.import-options", { "<Control>i" } },
  { "win.widen", { "<Control>bracketright" } },
  { "win.narrow", { "<Control>bracketleft" } },
  { "win.zoom-selection", { "<Control>j" } },
  { "win.close", { "<Control>w" } },
  { "win.export", { "<Control>e" } },
  { "win.print", { "<Control>p" } },
  { "win.copy-figure", { "<Control><Shift>c" } },
  { "win.zoom-in", { "<Control>plus", "<Control>equal", "<Control>KP_Add" } },
  { "win.zoom-out", { "<Control>minus", "<Control>KP_Subtract" } },
  { "win.zoom-fit", { "<Control>0", "<Control>KP_0" } },
  { "win.show-left-panel", { "F9" } },
  { "win.show-right-panel", { "<Shift>F9" } },
};

static void
present (ScopeApplication *self, ScopeWindow *window)
{
  gtk_window_present (GTK_WINDOW (window));
  if (!self->has_offered_autosaves)
    scope_offer_autosaves (window);
  self->has_offered_autosaves = TRUE;
}

static void
new_window (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  present (self, scope_window_new (self));
}

static void
flush_autosaves (GtkApplication *self)
{
  for (const GList *window = gtk_application_get_windows (self); window != NULL;
       window = window->next)
    if (SCOPE_IS_WINDOW (window->data))
      scope_window_flush_autosave (window->data);
}

/* Nobody can be asked by now, so unsaved work is left in its autosaves. */
static gboolean
on_terminated (gpointer self)
{
  flush_autosaves (self);
  g_application_quit (self);
  return G_SOURCE_REMOVE;
}

static void
show_about (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  scope_show_about (gtk_application_get_active_window (self));
}

static void
quit (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  g_autoptr (GList) windows = g_list_copy (gtk_application_get_windows (self));

  for (const GList *window = windows; window != NULL; window = window->next)
    gtk_window_close (window->data);
}

static void
scope_application_startup (GApplication *application)
{
  static const GActionEntry actions[] = { { "new-window", new_window },
                                          { "about", show_about },
                                          { "quit", quit } };

  G_APPLICATION_CLASS (scope_application_parent_class)->startup (application);

  g_signal_connect (application, "query-end", G_CALLBACK (flush_autosaves), NULL);
  scope_process_on_termination (on_terminated, application);

  gtk_window_set_default_icon_name (APP_ID);
  g_action_map_add_action_entries (G_ACTION_MAP (application), actions, G_N_ELEMENTS (actions),
                                   application);
  for (guint i = 0; i < G_N_ELEMENTS (shortcuts); i++)
    gtk_application_set_accels_for_action (GTK_APPLICATION (application), shortcuts[i].action,
                                           shortcuts[i].keys);
}

static void
scope_application_activate (GApplication *application)
{
  new_window (NULL, NULL, application);
}

static void
scope_application_open (GApplication *application, GFile **files, int n_files, const char *hint)
{
  GtkWindow *active = gtk_application_get_active_window (GTK_APPLICATION (application));
  g_autoptr (GPtrArray) unopened = g_ptr_array_new ();
  ScopeWindow *window;

  /* No window is made for a document that has one. */
  for (int i = 0; i < n_files; i++)
    {
      window = scope_window_find (GTK_APPLICATION (application), files[i]);
      if (window != NULL)
        scope_window_open (window, files[i]);
      else
        g_ptr_array_add (unopened, files[i]);
    }
  if (unopened->len == 0)
    return;

  if (SCOPE_IS_WINDOW (active) && scope_window_is_empty (SCOPE_WINDOW (active)))
    window = SCOPE_WINDOW (active);
  else
    window = scope_window_new (GTK_APPLICATION (application));

  /* In this order, the files load while the window is being realised. */
  scope_window_open_files (window, (GFile **) unopened->pdata, unopened->len);
  present (SCOPE_APPLICATION (application), window);
}

static int
scope_application_handle_local_options (GApplication *application, GVariantDict *options)
{
  if (!g_variant_dict_contains (options, "version"))
    return -1;

  g_print ("setscope %s\n", PACKAGE_VERSION);
  return 0;
}

static void
scope_application_class_init (ScopeApplicationClass *klass)
{
  GApplicationClass *application_class = G_APPLICATION_CLASS (klass);

  application_class->startup = scope_application_startup;
  application_class->activate = scope_application_activate;
  application_class->open = scope_application_open;
  application_class->handle_local_options = scope_application_handle_local_options;
}

static void
scope_application_init (ScopeApplication *self)
{
  g_application_set_option_context_parameter_string (G_APPLICATION (self), _ ("[FILE…]"));
  g_application_add_main_option (G_APPLICATION (self), "version", 0, 0, G_OPTION_ARG_NONE,
                                 _ ("Print the version"), NULL);
}

ScopeApplication *
scope_application_new (void)
{
  return g_object_new (SCOPE_TYPE_APPLICATION, "application-id", APP_ID, "flags",
                       G_APPLICATION_HANDLES_OPEN, "register-session", TRUE, NULL);
}
