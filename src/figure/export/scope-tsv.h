#pragma once

#include <glib.h>

/* Writes tab-separated cells onto a string, the same in every locale. */

/* Text that a spreadsheet would run as a formula gets an apostrophe before it. */
void scope_tsv_add_text (GString *tsv, const char *text);

/* NAN is an empty cell. */
void scope_tsv_add_number (GString *tsv, double number);

void scope_tsv_end_row (GString *tsv);

/* Repeats the cells of `start` on a row for each name. An empty list gives one row
 * with an empty cell, and NULL one row without. */
void scope_tsv_add_rows (GString *tsv, const GString *start, const GPtrArray *names);
