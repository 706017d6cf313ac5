#pragma once

#include <glib.h>

/* Fails if no data could make sense of the text as this flag's value. It covers the flags whose
 * values would otherwise be passed over, or be looked at only for some figures or files. */
gboolean scope_flag_check_syntax (const char *flag, const char *text, GError **error);
