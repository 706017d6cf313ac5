#pragma once

#include "io/cells/scope-table.h"

/* A separator that never occurs: each line is one cell. */
#define SCOPE_NO_SEPARATOR '\n'

/* The import options' separator, or that of a "sep=" line, or else the one that
 * cuts the first lines most evenly. A space stands for any run of blanks. */
char scope_separator_choose (ScopeSource *source, ScopeTableKind kind);

/* How many there are in the first row of the text, outside quotes. */
guint scope_separator_count (const char *text, char separator);
