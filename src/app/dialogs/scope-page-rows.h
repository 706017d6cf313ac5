#pragma once

#include <adwaita.h>

#include "core/util/scope-settings.h"

/* These append rows to a list, each bound to the export settings. */

/* The usual sizes, the width and the height. */
void scope_page_rows_add_size (GtkListBox *list, ScopeSettings *export);

/* The title, the font and its size. */
void scope_page_rows_add_text (GtkListBox *list, ScopeSettings *export);
