/* Resizes the window on each figure of some files, and prints one "name<tab>milliseconds" a line.
 * "Arranging" is the processor time of arranging alone. "Waiting" runs from the canvas getting a
 * new size to its getting the new figure, and so includes a frame of the whole window. Each is the
 * median of several sizes.
 *
 * usage: tests/with-display bench-resize FILE... */

#include <time.h>

#include "../scope-driver.h"

#define N_SIZES 9

typedef struct
{
  gint64 start;
  gint64 end;
} Stopwatch;

static void
on_page_changed (Stopwatch *watch)
{
  if (watch->start == 0)
    watch->start = g_get_monotonic_time ();
}

static void
on_arranged (Stopwatch *watch)
{
  watch->end = g_get_monotonic_time ();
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

  page.width += 1;
  g_object_unref (scope_figure_arrange (figure, &page, NULL, NULL));
  return get_thread_time () - start;
}

static void
time_resizing (ScopeWindow *window, const ScopeKind *kind)
{
  ScopeView *view = scope_window_get_view (window);
  ScopeCanvas *canvas = scope_view_get_canvas (view);
  gint64 arranging[N_SIZES];
  gint64 waiting[N_SIZES];
  Stopwatch watch;

  g_signal_connect_swapped (canvas, "page-changed", G_CALLBACK (on_page_changed), &watch);
  g_signal_connect_swapped (view, "arranged", G_CALLBACK (on_arranged), &watch);

  for (int i = 0; i < N_SIZES; i++)
    {
      watch = (Stopwatch){ 0 };
      driver_resize (window, 1160 + 30 * i, 660 + 25 * i);
      waiting[i] = watch.end - watch.start;
      arranging[i] = time_arranging (scope_view_get_figure (view));
    }

  g_signal_handlers_disconnect_by_data (canvas, &watch);
  g_signal_handlers_disconnect_by_data (view, &watch);
  report_median (kind, "arranging", arranging);
  report_median (kind, "waiting", waiting);
}

int
main (int argc, char **argv)
{
  g_autoptr (GPtrArray) files = g_ptr_array_new_with_free_func (g_object_unref);
  ScopeWindow *window;

  driver_init (&argc, &argv);
  g_assert_cmpint (argc, >, 1);
  for (int i = 1; i < argc; i++)
    g_ptr_array_add (files, g_file_new_for_commandline_arg (argv[i]));

  window = driver_open (NULL);
  scope_window_open_files (window, (GFile **) files->pdata, files->len);
  g_object_unref (driver_wait_for_figure (window, NULL));

  for (guint k = 0; k < scope_kinds_get_count (); k++)
    {
      const ScopeKind *kind = scope_kinds_get (k);

      gtk_widget_activate_action (GTK_WIDGET (window), "win.figure", "s", kind->name);
      if (kind->is_table || scope_view_get_kind (scope_window_get_view (window)) != kind)
        continue;

      driver_wait_until (driver_get_figure (window) != NULL &&
                         !scope_figure_is_draft (driver_get_figure (window)));
      driver_wait_for_page (window);
      time_resizing (window, kind);
    }

  driver_close (window);
  return 0;
}
