#pragma once

#include "core/data/scope-reading.h"
#include "core/util/scope-settings.h"

/* Whether there is anything to save: the reading must be of a table with a header, and not one
 * whose columns are simply its sets. */
gboolean scope_recipe_can_save (const ScopeReading *reading);

/* Saves how a table was read, under the import options that it was read with, as a recipe of the
 * user's. Other tables with its headings are then read so too. The file is named after the title,
 * and replaces a recipe of that title but no other. */
gboolean scope_recipe_save (const char *title,
                            const ScopeReading *reading,
                            ScopeSettings *options,
                            GError **error);
