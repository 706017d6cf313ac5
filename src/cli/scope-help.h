#pragma once

#include "figure/scope-kinds.h"

/* The list of commands. */
char *scope_help_dup_usage (void);

/* The help of one command, with only the flags that make a difference to it. The kind is NULL for
 * "info" and "export". */
char *scope_help_dup_command (const char *command, const ScopeKind *kind);
