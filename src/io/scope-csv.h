#pragma once

#include "io/scope-table.h"

/* A separator that never occurs: each line is one cell. */
#define SCOPE_SEPARATOR_NONE '\n'

/* Of tab, semicolon and comma, the one that cuts the first lines most evenly. */
char scope_csv_guess_separator (const char *text);

/* Cuts the source's text into cells, with quotes as in RFC 4180. */
ScopeTable *scope_csv_parse (ScopeSource *source, char separator, GError **error);
