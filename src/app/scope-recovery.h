#pragma once

#include "app/scope-window.h"

/* If a crash or a logout has left drafts behind, asks over this window whether to restore them. */
void scope_offer_drafts (ScopeWindow *window);
