#pragma once

#include <glib.h>

/* Cuts a cell at any of the splitter's characters, which may be NULL, and lists the names in it
 * other than NA. They last until `scratch` is used again. */
void scope_cell_split (const char *cell, const char *splitter, GString *scratch, GPtrArray *names);
