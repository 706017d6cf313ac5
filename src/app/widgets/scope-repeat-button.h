#pragma once

#include <adwaita.h>

/* A button that fires its action again and again while it is held. */
#define SCOPE_TYPE_REPEAT_BUTTON (scope_repeat_button_get_type ())
G_DECLARE_FINAL_TYPE (ScopeRepeatButton, scope_repeat_button, SCOPE, REPEAT_BUTTON, GtkButton)
