#pragma once

#include "app/scope-window.h"

/* If a crash or a logout has left autosaves behind, asks over this window whether to restore them.
 */
void scope_offer_autosaves (ScopeWindow *window);
