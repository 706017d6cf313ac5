#pragma once

#include <glib.h>

/* Numbers and lists as people read them, in the user's language. */

/* A short text returned by value, so that it can be formatted in an argument
 * list: g_print ("%s", scope_format_size (7674).text). */
typedef struct
{
  char text[48];
} ScopeNumber;

/* "7,674" or "0.25": whole numbers in full, others to four significant digits. */
ScopeNumber scope_format_size (double size);

ScopeNumber scope_format_decimal (double value, guint n_decimals);

/* "12.5%" for 0.125. */
ScopeNumber scope_format_percent (double fraction);

/* "1,235", "12.3" or "1.2e-05": three significant digits, or else all before the point. */
ScopeNumber scope_format_estimate (double value);

/* A p-value to two digits, from its logarithm to base 10: "0.032", "1e-6" or "4.7e-412". */
ScopeNumber scope_format_log_p (double log_p);

char *scope_format_join (const GPtrArray *strings, const char *separator);

/* The parts of "a, b,c", trimmed, without empty ones. NULL gives none. */
GStrv scope_format_split (const char *text);

/* "a, b, c and 12 more", naming at most `limit` of the strings. */
char *scope_format_list (const GPtrArray *strings, guint limit);

/* The same, for the first few of so many. */
char *scope_format_examples (const GPtrArray *first, guint count);

/* What to hand to ngettext() for a size, which may have a fraction. */
gulong scope_format_plural (double size);
