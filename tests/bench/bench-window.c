/* Times the window on a file, and prints one "name<tab>milliseconds" a line.
 *
 * usage: tests/with-display bench-window FILE */

#include "../scope-driver.h"
#include "app/canvas/scope-canvas.h"
#include "figure/kinds/euler/scope-euler.h"
#include "figure/kinds/terms/scope-term-figure.h"

#define TICK_MS 2
#define N_FRAMES 300

typedef struct
{
  gint64 last;
  gint64 longest;
} Pulse;

static gboolean
on_tick (gpointer data)
{
  Pulse *pulse = data;
  gint64 now = g_get_monotonic_time ();

  pulse->longest = MAX (pulse->longest, now - pulse->last);
  pulse->last = now;
  return G_SOURCE_CONTINUE;
}

static void
report (const char *name, gint64 microseconds)
{
  g_print ("%s\t%.3f\n", name, (double) microseconds / 1000);
}

static void
time_opening (ScopeWindow *window, GFile *file)
{
  gint64 start = g_get_monotonic_time ();
  Pulse pulse = { start, 0 };
  guint source = g_timeout_add (TICK_MS, on_tick, &pulse);

  scope_window_open (window, file);
  driver_wait_until (driver_get_figure (window) != NULL);
  report ("first figure", g_get_monotonic_time () - start);
  report ("longest stall", pulse.longest);
  g_source_remove (source);
}

/* Circles have to be fitted anew. */
static void
time_first_fit (ScopeWindow *window)
{
  g_autoptr (ScopeFigure) figure = NULL;
  gint64 start;

  driver_wait_until (!scope_figure_is_provisional (driver_get_figure (window)));
  figure = g_object_ref (driver_get_figure (window));
  driver_xdotool ("sleep 0.5");

  start = g_get_monotonic_time ();
  g_object_set (scope_view_get_settings (scope_window_get_view (window)), "circles", TRUE, NULL);
  g_object_unref (driver_wait_for_figure (window, figure));
  report ("first fit after a change", g_get_monotonic_time () - start);
}

static int
compare_times (gconstpointer a, gconstpointer b)
{
  return (*(const gint64 *) a > *(const gint64 *) b) - (*(const gint64 *) a < *(const gint64 *) b);
}

static void
report_99th (const char *name, gint64 *times)
{
  qsort (times, N_FRAMES, sizeof *times, compare_times);
  report (name, times[N_FRAMES * 99 / 100]);
}

/* Our own work on the main thread, from the whole graph in to its names: moving the camera and
 * building the frame; and finding and describing what is under the pointer. */
static void
time_frames (ScopeWindow *window)
{
  ScopeCanvas *canvas = scope_view_get_canvas (scope_window_get_view (window));
  ScopeViewport *viewport = scope_canvas_get_viewport (canvas);
  const ScopeCamera *camera = scope_viewport_get_camera (viewport);
  gint64 frames[N_FRAMES];
  gint64 hovers[N_FRAMES];

  driver_wait_until (!scope_figure_is_provisional (driver_get_figure (window)));

  for (guint i = 0; i < N_FRAMES; i++)
    {
      ScopePoint pixel = { fmod (i * 37.0, camera->size.x), fmod (i * 53.0, camera->size.y) };
      gint64 start = g_get_monotonic_time ();
      GtkSnapshot *snapshot = gtk_snapshot_new ();
      guint id;

      scope_viewport_zoom (viewport, 1.03);
      scope_viewport_pan (viewport, (ScopePoint){ -2, 0 });
      GTK_WIDGET_GET_CLASS (canvas)->snapshot (GTK_WIDGET (canvas), snapshot);
      gsk_render_node_unref (gtk_snapshot_free_to_node (snapshot));
      frames[i] = g_get_monotonic_time () - start;

      start = g_get_monotonic_time ();
      id = scope_picker_find_part (scope_canvas_get_picker (canvas), pixel);
      if (id != 0)
        scope_info_list_free (scope_figure_describe (driver_get_figure (window), id));
      hovers[i] = g_get_monotonic_time () - start;
      driver_spin ();
    }

  report_99th ("frame, 99th percentile", frames);
  report_99th ("hover, 99th percentile", hovers);
}

int
main (int argc, char **argv)
{
  g_autoptr (GFile) file = NULL;
  ScopeWindow *window;

  driver_init (&argc, &argv);
  g_assert_cmpint (argc, ==, 2);
  file = g_file_new_for_commandline_arg (argv[1]);

  window = driver_open (NULL);
  time_opening (window, file);
  if (SCOPE_IS_EULER (driver_get_figure (window)))
    time_first_fit (window);
  if (SCOPE_IS_DAG (driver_get_figure (window)))
    time_frames (window);
  driver_close (window);
  return 0;
}
