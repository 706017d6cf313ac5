#pragma once

#include <glib.h>

/* Writes tab-separated cells onto a string, the same in every locale. */

/* Text that a spreadsheet would run as a formula gets an apostrophe before it. */
void scope_tsv_add_text (GString *tsv, const char *text);

/* NAN is an empty cell. */
void scope_tsv_add_number (GString *tsv, double number);

/* A number given by its logarithm. One that is too small for a double is still written out, as in
 * "4.7e-412". */
void scope_tsv_add_power_of_ten (GString *tsv, double exponent);

void scope_tsv_end_row (GString *tsv);

/* Repeats the cells of `start` on a row for each name. An empty list gives one row
 * with an empty cell, and NULL one row without. */
void scope_tsv_add_rows (GString *tsv, const GString *start, const GPtrArray *names);
