#pragma once

#include <glib.h>

/* Excel stores a date as a number, and only the cell's format tells that it is one
 * (ECMA-376 Part 1, 18.8.30 and 18.8.31). A time of day alone is no date. */

gboolean scope_number_format_code_is_date (const char *code);

/* `own_formats` maps the ids that the workbook defines to whether their codes are dates.
 * Any other id is built in. */
gboolean scope_number_format_is_date (GHashTable *own_formats, guint id);
