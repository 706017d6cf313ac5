#pragma once

#include "io/scope-source.h"

/* Turns the source's bytes into UTF-8 without a mark, with \n between lines.
 * Fails if they are not text, or only white space. */
gboolean scope_text_decode (ScopeSource *source, GError **error);

/* The number, from 1, of the line that holds a position. O(position). */
guint scope_text_count_lines (const char *text, const char *position);

/* Ends a string at `end`, and returns it without white space or no-break spaces at either side. */
char *scope_text_trim (char *start, char *end);

/* Without quotes around it, if it has them. */
char *scope_text_unquote (char *text);

/* A copy of the whole lines among the first so many bytes, to guess from. */
char *scope_text_dup_start (const GString *text, gsize n_bytes);

/* Cuts the next line off, and moves the cursor past it. NULL at the end. */
char *scope_text_take_line (char **cursor);

/* A finite number that fills the text, with a decimal point or a decimal comma. */
gboolean scope_text_to_number (const char *text, double *number);

#define SCOPE_TOTAL_WORDS "total|totals|grandtotal|sum|somme|summe|gesamt"

/* Whether the text is one of the words in "a|b|c", whatever its letter case and
 * with spaces, dots, dashes and underscores left out. */
gboolean scope_text_is_one_of (const char *text, const char *words);
