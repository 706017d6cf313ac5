#pragma once

#include "figure/scope-rows.h"

/* Writes tab-separated cells onto a string, the same in every locale. */

/* Text that a spreadsheet would run as a formula gets an apostrophe before it. */
void scope_tsv_add_text (GString *tsv, const char *text);

void scope_tsv_end_row (GString *tsv);

/* The keys, and then each line of rows that were made for a sheet. The caller owns the bytes. */
GBytes *scope_tsv_from_rows (const ScopeRows *rows);
