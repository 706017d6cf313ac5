#pragma once

#include <adwaita.h>

#include "assembly/scope-input.h"

/* Lists of rows for those import options that mean something for an input that has been read, or
 * has failed to be. They are bound to `options`. */
GtkWidget *scope_import_rows_new (const ScopeInput *input, ScopeSettings *options);

/* A text that is the same for two inputs if their rows would be. */
char *scope_import_rows_dup_signature (const ScopeInput *input);
