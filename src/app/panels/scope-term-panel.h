#pragma once

#include <adwaita.h>

#include "app/scope-view.h"

/* Searches an ontology, and chooses which of its terms are kept. */
#define SCOPE_TYPE_TERM_PANEL (scope_term_panel_get_type ())
G_DECLARE_FINAL_TYPE (ScopeTermPanel, scope_term_panel, SCOPE, TERM_PANEL, AdwBin)

/* Hides itself unless the view is of terms. */
void scope_term_panel_set_view (ScopeTermPanel *self, ScopeView *view);
