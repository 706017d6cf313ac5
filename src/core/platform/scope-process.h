#pragma once

#include <gio/gio.h>

/* Calls a function in the main loop when the system or the terminal asks the process to end. */
void scope_process_on_termination (GSourceFunc func, gpointer data);

/* A name for whatever standard input comes from, to compare with other files. */
GFile *scope_process_dup_standard_input (void);
