/* Prints the milliseconds from main() to the first frame: of an empty libadwaita window, or
 * of Setscope's with the figure of a file in it.
 *
 * usage: tests/with-display bench-start [FILE] */

#include "../scope-driver.h"
#include "app/canvas/scope-canvas.h"

static void
on_painted (gboolean *painted)
{
  *painted = TRUE;
}

int
main (int argc, char **argv)
{
  gint64 start = g_get_monotonic_time ();
  gboolean painted = FALSE;
  GtkWidget *window;

  if (argc > 1)
    {
      g_autoptr (GFile) file = g_file_new_for_commandline_arg (argv[1]);

      driver_init (&argc, &argv);
      g_application_open (g_application_get_default (), &file, 1, "");
      window = GTK_WIDGET (
          gtk_application_get_active_window (GTK_APPLICATION (g_application_get_default ())));
      driver_wait_until (driver_get_figure (SCOPE_WINDOW (window)) != NULL &&
                         scope_raster_has_picture (scope_canvas_get_raster (scope_view_get_canvas (
                             scope_window_get_view (SCOPE_WINDOW (window))))));
    }
  else
    {
      adw_init ();
      window = g_object_new (ADW_TYPE_WINDOW, "default-width", 1280, "default-height", 800, NULL);
      gtk_window_present (GTK_WINDOW (window));
      driver_wait_until (gtk_widget_get_mapped (window));
    }

  g_signal_connect_swapped (gtk_widget_get_frame_clock (window), "after-paint",
                            G_CALLBACK (on_painted), &painted);
  gtk_widget_queue_draw (window);
  driver_wait_until (painted);
  g_print ("first frame\t%.3f\n", (double) (g_get_monotonic_time () - start) / 1000);
  return 0;
}
