#pragma once

#include <glib.h>

/* The targets that are not simply a file to open. Each returns whether the data was accepted. */

/* A recipe, which is then used on a table. */
gboolean fuzz_parse_recipe (const char *data, gsize length, GError **error);

/* Import options as lines of "name=value", an empty line, and a table to read with them. */
gboolean fuzz_parse_options (const char *data, gsize length, GError **error);

/* A table of groups, beside a table of samples. */
gboolean fuzz_parse_groups (const char *data, gsize length, GError **error);
