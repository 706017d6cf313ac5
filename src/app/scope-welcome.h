#pragma once

#include <adwaita.h>

/* What a window shows before it has a file. */
#define SCOPE_TYPE_WELCOME (scope_welcome_get_type ())
G_DECLARE_FINAL_TYPE (ScopeWelcome, scope_welcome, SCOPE, WELCOME, AdwBin)
