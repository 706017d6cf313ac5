/* Times the window on a file, and prints one "name<tab>milliseconds" a line.
 *
 * usage: tests/with-display bench-window FILE */

#include "../scope-driver.h"
#include "figure/euler/scope-euler.h"

#define TICK_MS 2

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

  driver_wait_until (!scope_figure_is_draft (driver_get_figure (window)));
  figure = g_object_ref (driver_get_figure (window));
  driver_xdotool ("sleep 0.5");

  start = g_get_monotonic_time ();
  g_object_set (scope_view_get_settings (scope_window_get_view (window)), "circles", TRUE, NULL);
  g_object_unref (driver_wait_for_figure (window, figure));
  report ("first fit after a change", g_get_monotonic_time () - start);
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
  driver_close (window);
  return 0;
}
