#pragma once

#include <glib.h>

/* Calls a function for each index, spread over the cores, and returns when all
 * are done. The calls must not depend on each other. */
void scope_parallel_for (guint n, void (*func) (guint index, gpointer data), gpointer data);
