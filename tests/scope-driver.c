#include "scope-driver.h"

#include <gdk/x11/gdkx.h>

#include "app/scope-application.h"

static GtkApplication *application;

void
driver_init (int *argc, char ***argv)
{
  g_test_init (argc, argv, NULL);

  application = GTK_APPLICATION (scope_application_new ());
  g_assert_true (g_application_register (G_APPLICATION (application), NULL, NULL));
  g_object_set (gtk_settings_get_default (), "gtk-enable-animations", FALSE, "gtk-cursor-blink",
                FALSE, NULL);
}

void
driver_spin (void)
{
  if (!g_main_context_iteration (NULL, FALSE))
    g_usleep (1000);
}

static void
on_exited (GObject *process, GAsyncResult *result, gpointer done)
{
  g_assert_true (g_subprocess_wait_check_finish (G_SUBPROCESS (process), result, NULL));
  *(gboolean *) done = TRUE;
}

void
driver_xdotool (const char *format, ...)
{
  g_autoptr (GString) command = g_string_new ("xdotool ");
  g_autoptr (GSubprocess) process = NULL;
  g_auto (GStrv) words = NULL;
  gboolean done = FALSE;
  va_list args;

  va_start (args, format);
  g_string_append_vprintf (command, format, args);
  va_end (args);

  g_assert_true (g_shell_parse_argv (command->str, NULL, &words, NULL));
  process = g_subprocess_newv ((const char *const *) words, G_SUBPROCESS_FLAGS_STDOUT_SILENCE,
                               NULL);
  g_assert_nonnull (process);
  g_subprocess_wait_check_async (process, NULL, on_exited, &done);
  driver_wait_until (done);

  gdk_display_sync (gdk_display_get_default ());
  while (g_main_context_iteration (NULL, FALSE))
    continue;
}

static gulong
get_xid (gpointer widget)
{
  return gdk_x11_surface_get_xid (gtk_native_get_surface (gtk_widget_get_native (widget)));
}

/* Until two frames have passed, a widget's place may be stale. */
static void
settle (gpointer widget)
{
  GdkFrameClock *clock = gtk_widget_get_frame_clock (widget);

  for (guint i = 0; i < 2; i++)
    {
      gint64 frame = gdk_frame_clock_get_frame_counter (clock);

      gdk_frame_clock_request_phase (clock, GDK_FRAME_CLOCK_PHASE_LAYOUT);
      driver_wait_until (gdk_frame_clock_get_frame_counter (clock) > frame);
    }
}

GtkWindow *
driver_find_window (const char *title)
{
  g_autoptr (GList) windows = gtk_window_list_toplevels ();

  for (const GList *at = windows; at != NULL; at = at->next)
    if (gtk_widget_get_mapped (at->data) &&
        (g_strcmp0 (gtk_window_get_title (at->data), title) == 0 ||
         (ADW_IS_MESSAGE_DIALOG (at->data) &&
          g_strcmp0 (adw_message_dialog_get_heading (at->data), title) == 0)))
      return at->data;
  return NULL;
}

static void
focus_window (GtkWindow *window)
{
  settle (window);
  driver_xdotool ("windowraise %lu windowfocus --sync %lu", get_xid (window), get_xid (window));
  driver_wait_until (gtk_window_is_active (window));
}

GtkWindow *
driver_focus (const char *title)
{
  driver_wait_until (driver_find_window (title) != NULL);
  focus_window (driver_find_window (title));
  return driver_find_window (title);
}

ScopeFigure *
driver_get_figure (ScopeWindow *window)
{
  ScopeView *view = scope_window_get_view (window);

  return view != NULL ? scope_view_get_figure (view) : NULL;
}

gboolean
driver_shows_sets (ScopeWindow *window, const char *expected)
{
  ScopeFigure *figure = driver_get_figure (window);
  const ScopeSets *sets = figure != NULL ? scope_figure_get_dataset (figure)->sets : NULL;
  g_autofree char *spelled = sets != NULL ? test_spell_sets (sets) : NULL;

  return g_strcmp0 (spelled, expected) == 0;
}

static gboolean
fits_page (ScopeWindow *window)
{
  ScopeFigure *figure = driver_get_figure (window);
  ScopeCanvas *canvas = figure != NULL ? scope_view_get_canvas (scope_window_get_view (window))
                                       : NULL;

  return canvas == NULL ||
         scope_page_equal (scope_figure_get_page (figure), scope_canvas_get_page (canvas));
}

/* An arrangement may bring a note, whose banner changes the page once more. */
void
driver_wait_for_page (ScopeWindow *window)
{
  do
    {
      driver_wait_until (fits_page (window));
      settle (window);
    }
  while (!fits_page (window));
}

void
driver_resize (ScopeWindow *window, int width, int height)
{
  GdkSurface *surface = gtk_native_get_surface (GTK_NATIVE (window));

  driver_xdotool ("windowsize %lu %d %d", get_xid (window), width, height);
  driver_wait_until (gdk_surface_get_width (surface) == width &&
                     gdk_surface_get_height (surface) == height);
  driver_wait_for_page (window);
}

ScopeFigure *
driver_wait_for_figure (ScopeWindow *window, gpointer old)
{
  driver_wait_until (driver_get_figure (window) != NULL && driver_get_figure (window) != old);
  driver_wait_for_page (window);
  return g_object_ref (driver_get_figure (window));
}

ScopeWindow *
driver_open (const char *path)
{
  g_autoptr (GFile) file = path != NULL ? g_file_new_for_path (path) : NULL;
  ScopeWindow *window;

  if (file != NULL)
    g_application_open (G_APPLICATION (application), &file, 1, "");
  else
    g_application_activate (G_APPLICATION (application));

  window = gtk_application_get_windows (application)->data;
  focus_window (GTK_WINDOW (window));
  if (file != NULL)
    g_object_unref (driver_wait_for_figure (window, NULL));
  return window;
}

ScopeWindow *
driver_open_long_list (void)
{
  g_autoptr (GString) table = g_string_new ("element,set\np,all\nq,all\nr,all\n");
  g_autofree char *path = NULL;

  for (guint i = 0; i < 2 * 400; i++)
    g_string_append_printf (table, "%c,a property that has a long name and the number %u\n",
                            "pq"[i % 2], i / 2);
  path = test_write_file ("long.csv", table->str);
  return driver_open (path);
}

void
driver_close (ScopeWindow *window)
{
  gpointer alive = window;

  if (scope_window_get_workspace (window) != NULL)
    scope_workspace_discard (scope_window_get_workspace (window));
  g_object_add_weak_pointer (G_OBJECT (window), &alive);
  gtk_window_destroy (GTK_WINDOW (window));
  driver_wait_until (alive == NULL);
}

void
driver_point_at (gpointer widget, ScopePoint point)
{
  GtkNative *native = gtk_widget_get_native (widget);
  ScopePoint offset;

  gtk_native_get_surface_transform (native, &offset.x, &offset.y);
  g_assert_true (gtk_widget_translate_coordinates (widget, GTK_WIDGET (native), point.x, point.y,
                                                   &point.x, &point.y));
  driver_xdotool ("mousemove --window %lu %.0f %.0f", get_xid (widget), point.x + offset.x,
                  point.y + offset.y);
  settle (widget);
}

void
driver_point_at_middle (gpointer widget)
{
  settle (widget);
  driver_point_at (widget, (ScopePoint){ gtk_widget_get_width (widget) / 2.0,
                                         gtk_widget_get_height (widget) / 2.0 });
}

void
driver_point_at_part (ScopeWindow *window, guint id)
{
  ScopeCanvas *canvas = scope_view_get_canvas (scope_window_get_view (window));
  const ScopeScene *scene;
  const guint *shapes;
  guint n_shapes;

  driver_wait_for_page (window);
  scene = scope_figure_get_scene (driver_get_figure (window));
  shapes = scope_scene_find (scene, id, &n_shapes);
  g_assert_cmpuint (n_shapes, >, 0);
  driver_point_at (canvas, scope_viewport_locate (scope_canvas_get_viewport (canvas),
                                                  scope_rect_center (
                                                      scope_scene_get (scene, shapes[0])->rect)));
}

void
driver_click (gpointer widget)
{
  driver_point_at_middle (widget);
  driver_xdotool ("click 1");
}

void
driver_click_part (ScopeWindow *window, guint id)
{
  driver_point_at_part (window, id);
  driver_xdotool ("click 1");
}

static gboolean
has_typed (GtkWindow *window, const char *text)
{
  GtkWidget *focus = gtk_window_get_focus (window);

  return GTK_IS_EDITABLE (focus) &&
         g_str_equal (gtk_editable_get_text (GTK_EDITABLE (focus)), text);
}

void
driver_choose_file (const char *title, const char *path)
{
  GtkWindow *chooser = driver_focus (title);
  GtkWidget *accept = gtk_window_get_default_widget (chooser);

  /* Pasted, because the chooser completes what is typed. */
  gdk_clipboard_set_text (gtk_widget_get_clipboard (GTK_WIDGET (chooser)), path);
  if (gtk_file_chooser_get_action (GTK_FILE_CHOOSER (chooser)) == GTK_FILE_CHOOSER_ACTION_OPEN)
    driver_xdotool ("key ctrl+l");
  driver_xdotool ("key ctrl+a ctrl+v");
  driver_wait_until (has_typed (chooser, path) && gtk_widget_is_sensitive (accept));
  driver_xdotool ("sleep 0.3 key Return");
  driver_wait_until (driver_find_window (title) == NULL);
}

static void
set_flag (gboolean *flag)
{
  *flag = TRUE;
}

void
driver_drop (ScopeWindow *window, const char *const *paths)
{
  GtkWidget *origin = g_object_new (GTK_TYPE_WINDOW, "title", "Origin", "decorated", FALSE,
                                    "default-width", 60, "default-height", 60, NULL);
  GtkDragSource *source = gtk_drag_source_new ();
  g_autoptr (GdkContentProvider) content = NULL;
  g_autoslist (GFile) files = NULL;
  gboolean dropped = FALSE;

  for (; *paths != NULL; paths++)
    files = g_slist_append (files, g_file_new_for_path (*paths));
  content = gdk_content_provider_new_typed (GDK_TYPE_FILE_LIST, files);
  gtk_drag_source_set_content (source, content);
  g_signal_connect_swapped (source, "drag-end", G_CALLBACK (set_flag), &dropped);
  gtk_widget_add_controller (origin, GTK_EVENT_CONTROLLER (source));

  gtk_window_present (GTK_WINDOW (origin));
  driver_point_at_middle (driver_focus ("Origin"));
  driver_xdotool ("mousedown 1 sleep 0.2 mousemove_relative 12 12 sleep 0.2 mousemove_relative 12 "
                  "12 sleep 0.2");
  driver_point_at_middle (window);
  driver_xdotool ("sleep 0.2 mousemove_relative 5 5 sleep 0.2 mouseup 1");
  driver_wait_until (dropped);
  gtk_window_destroy (GTK_WINDOW (origin));
}

typedef gboolean (*Matcher) (GtkWidget *widget, gconstpointer wanted);

static gboolean
has_type (GtkWidget *widget, gconstpointer type)
{
  return G_TYPE_CHECK_INSTANCE_TYPE (widget, *(const GType *) type);
}

static gboolean
has_text (GtkWidget *widget, gconstpointer text)
{
  return g_strcmp0 (gtk_widget_get_tooltip_text (widget), text) == 0 ||
         (GTK_IS_LABEL (widget) && g_str_equal (gtk_label_get_text (GTK_LABEL (widget)), text));
}

static gboolean
has_start (GtkWidget *widget, gconstpointer start)
{
  return GTK_IS_LABEL (widget) && g_str_has_prefix (gtk_label_get_text (GTK_LABEL (widget)), start);
}

static gpointer
find (GtkWidget *widget, Matcher matches, gconstpointer wanted)
{
  if (!gtk_widget_get_mapped (widget))
    return NULL;
  if (matches (widget, wanted))
    return widget;

  for (GtkWidget *child = gtk_widget_get_first_child (widget); child != NULL;
       child = gtk_widget_get_next_sibling (child))
    {
      gpointer found = find (child, matches, wanted);

      if (found != NULL)
        return found;
    }

  return NULL;
}

gpointer
driver_find_type (gpointer root, GType type)
{
  return find (root, has_type, &type);
}

gpointer
driver_find_text (gpointer root, const char *text)
{
  return find (root, has_text, text);
}

gpointer
driver_find_start (gpointer root, const char *start)
{
  return find (root, has_start, start);
}

void
driver_click_text (gpointer root, const char *text)
{
  driver_wait_until (driver_find_text (root, text) != NULL);
  driver_click (driver_find_text (root, text));
}

static void
on_clipboard_read (GObject *clipboard, GAsyncResult *result, gpointer text)
{
  *(char **) text = gdk_clipboard_read_text_finish (GDK_CLIPBOARD (clipboard), result, NULL);
}

char *
driver_read_clipboard (gpointer widget)
{
  char *text = NULL;

  gdk_clipboard_read_text_async (gtk_widget_get_clipboard (widget), NULL, on_clipboard_read, &text);
  driver_wait_until (text != NULL);
  return text;
}
