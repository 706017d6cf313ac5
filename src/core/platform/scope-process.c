#include "core/platform/scope-process.h"

#include <glib-unix.h>

void
scope_process_on_termination (GSourceFunc func, gpointer data)
{
  g_return_if_fail (func != NULL);

  g_unix_signal_add (SIGTERM, func, data);
  g_unix_signal_add (SIGHUP, func, data);
  g_unix_signal_add (SIGINT, func, data);
}

GFile *
scope_process_dup_standard_input (void)
{
  return g_file_new_for_path ("/dev/stdin");
}
