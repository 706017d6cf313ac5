/* Resizes the window on each figure of some files, and prints one "name<tab>milliseconds" a line.
 * "Arranging" is the processor time of arranging alone. The others run from the canvas getting a
 * new size: until the new figure is "painted" and handed to GTK, and until GTK has "shown" that
 * frame. Each is the median of several sizes.
 *
 * usage: tests/with-display bench-resize FILE... */

#include <time.h>

#include "../scope-driver.h"
#include "app/canvas/scope-canvas.h"

#define N_SIZES 9
#define WIDTH_STEP_PX 30

typedef struct
{
  ScopeCanvas *canvas;
  gint64 start;
  gint64 painted;
  gint64 shown;
} Stopwatch;

static gboolean
on_page_changed (GSignalInvocationHint *hint, guint n_values, const GValue *values, gpointer data)
{
  Stopwatch *watch = data;

  if (watch->start == 0)
    watch->start = g_get_monotonic_time ();
  return TRUE;
}

static gboolean
has_new_picture (const Stopwatch *watch)
{
  ScopeCanvas *canvas = watch->canvas;
  ScopeViewport *viewport = scope_canvas_get_viewport (canvas);
  const ScopeScene *scene = scope_viewport_get_scene (viewport);

  return watch->start != 0 &&
         scope_page_equal (scope_scene_get_page (scene), scope_canvas_get_page (canvas)) &&
         scope_raster_is_fresh (scope_canvas_get_raster (canvas), scene,
                                scope_viewport_get_camera (viewport));
}

/* GTK tells of no moment between a frame's snapshot and its rendering, so the class is patched. */
static Stopwatch *running;
static void (*take_snapshot) (GtkWidget *widget, GtkSnapshot *snapshot);

static void
take_timed_snapshot (GtkWidget *widget, GtkSnapshot *snapshot)
{
  take_snapshot (widget, snapshot);
  if (running != NULL && running->painted == 0 && has_new_picture (running))
    running->painted = g_get_monotonic_time ();
}

static void
on_frame_shown (Stopwatch *watch)
{
  if (watch->painted != 0 && watch->shown == 0)
    watch->shown = g_get_monotonic_time ();
}

static int
compare_times (gconstpointer a, gconstpointer b)
{
  return (*(const gint64 *) a > *(const gint64 *) b) - (*(const gint64 *) a < *(const gint64 *) b);
}

static void
report_median (const ScopeKind *kind, const char *what, gint64 *times)
{
  guint middle = N_SIZES / 2;

  qsort (times, N_SIZES, sizeof *times, compare_times);
  g_print ("%s, %s\t%.3f\n", kind->name, what, (double) times[middle] / 1000);
}

static gint64
get_thread_time (void)
{
  struct timespec now;

  clock_gettime (CLOCK_THREAD_CPUTIME_ID, &now);
  return now.tv_sec * G_USEC_PER_SEC + now.tv_nsec / 1000;
}

static gint64
time_arranging (ScopeFigure *figure)
{
  ScopePage page = *scope_figure_get_page (figure);
  gint64 start = get_thread_time ();

  page.width += WIDTH_STEP_PX;
  g_object_unref (scope_figure_arrange (figure, &page, NULL, NULL));
  return get_thread_time () - start;
}

static void
time_resizing (ScopeWindow *window, const ScopeKind *kind)
{
  ScopeView *view = scope_window_get_view (window);
  ScopeCanvas *canvas = scope_view_get_canvas (view);
  GdkFrameClock *clock = gtk_widget_get_frame_clock (GTK_WIDGET (window));
  gint64 arranging[N_SIZES];
  gint64 painted[N_SIZES];
  gint64 shown[N_SIZES];
  Stopwatch watch = { canvas };

  /* The view's own handler waits for the figure, and comes before any that is connected later. */
  gulong hook = g_signal_add_emission_hook (g_signal_lookup ("page-changed", SCOPE_TYPE_CANVAS), 0,
                                            on_page_changed, &watch, NULL);

  running = &watch;
  g_signal_connect_swapped (clock, "after-paint", G_CALLBACK (on_frame_shown), &watch);

  for (int i = 0; i < N_SIZES; i++)
    {
      watch = (Stopwatch){ canvas };
      driver_resize (window, 1160 + WIDTH_STEP_PX * i, 660 + 25 * i);
      driver_wait_until (watch.shown != 0);
      painted[i] = watch.painted - watch.start;
      shown[i] = watch.shown - watch.start;
      arranging[i] = time_arranging (scope_view_get_figure (view));
    }

  running = NULL;
  g_signal_remove_emission_hook (g_signal_lookup ("page-changed", SCOPE_TYPE_CANVAS), hook);
  g_signal_handlers_disconnect_by_data (clock, &watch);
  report_median (kind, "arranging", arranging);
  report_median (kind, "painted", painted);
  report_median (kind, "shown", shown);
}

int
main (int argc, char **argv)
{
  g_autoptr (GPtrArray) files = g_ptr_array_new_with_free_func (g_object_unref);
  GtkWidgetClass *canvas_class;
  ScopeWindow *window;

  driver_init (&argc, &argv);
  canvas_class = g_type_class_ref (SCOPE_TYPE_CANVAS);
  g_assert_cmpint (argc, >, 1);
  for (int i = 1; i < argc; i++)
    g_ptr_array_add (files, g_file_new_for_commandline_arg (argv[i]));

  take_snapshot = canvas_class->snapshot;
  canvas_class->snapshot = take_timed_snapshot;

  window = driver_open (NULL);
  scope_window_open_files (window, (GFile **) files->pdata, files->len);
  g_object_unref (driver_wait_for_figure (window, NULL));

  for (guint k = 0; k < scope_kinds_get_count (); k++)
    {
      const ScopeKind *kind = scope_kinds_get (k);
      const ScopeDataset *dataset = scope_view_get_dataset (scope_window_get_view (window));

      gtk_widget_activate_action (GTK_WIDGET (window), "win.figure", "s", kind->name);
      if (kind->is_table || (kind->settings->analysis != NULL && dataset->collections->len == 0) ||
          scope_view_get_kind (scope_window_get_view (window)) != kind)
        continue;

      driver_wait_until (driver_get_figure (window) != NULL &&
                         !scope_figure_is_provisional (driver_get_figure (window)));
      driver_wait_for_page (window);
      time_resizing (window, kind);
    }

  driver_close (window);
  return 0;
}
