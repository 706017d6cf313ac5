#pragma once

#include <glib.h>

/* Excel stores a date as a number, and only the cell's format tells that it is one
 * (ECMA-376 Part 1, 18.8.30 and 18.8.31). A time of day alone is no date. */

gboolean scope_number_format_id_is_date (guint built_in_id);
gboolean scope_number_format_code_is_date (const char *code);
