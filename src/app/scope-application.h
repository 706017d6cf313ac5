#pragma once

#include <adwaita.h>

/* Opens windows, and sees that their unsaved work outlasts the session. */
#define SCOPE_TYPE_APPLICATION (scope_application_get_type ())
G_DECLARE_FINAL_TYPE (ScopeApplication, scope_application, SCOPE, APPLICATION, AdwApplication)

ScopeApplication *scope_application_new (void);
