#pragma once

#include <adwaita.h>

#include "document/scope-workspace.h"

/* Says what the universe is, and opens a popover in which to give one. */
#define SCOPE_TYPE_UNIVERSE_BUTTON (scope_universe_button_get_type ())
G_DECLARE_FINAL_TYPE (ScopeUniverseButton, scope_universe_button, SCOPE, UNIVERSE_BUTTON, AdwBin)

/* Shows the workspace as it is now. It is borrowed until the next call, and may be NULL. */
void scope_universe_button_update (ScopeUniverseButton *self, ScopeWorkspace *workspace);

void scope_universe_button_pop_up (ScopeUniverseButton *self);
