#pragma once

#include <stdio.h>

#include <glib.h>

/* Writes a line for people. Control characters from a file cannot steer the terminal. */
void scope_terminal_say (FILE *stream, const char *format, ...) G_GNUC_PRINTF (2, 3);
