#pragma once

#include <glib.h>

/* Whether a cell is empty, or says NA or the like. */
gboolean scope_cell_is_missing (const char *cell);

/* The number in a cell of results, or NAN. "Inf" is one, and "<0.001" is just under that. */
double scope_cell_to_number (const char *cell);

/* Whether it is a number with a fraction or an exponent, as no name is. */
gboolean scope_cell_is_measurement (const char *cell);

/* Whether it is digits and nothing else. */
gboolean scope_cell_is_whole_number (const char *cell);
