#pragma once

#include <adwaita.h>

#include "figure/scope-figure.h"

/* Says whether the selected overlap is more than chance, or asks for a universe. It hides itself
 * for any part that is no overlap of two or more sets. */
#define SCOPE_TYPE_CHANCE_PANEL (scope_chance_panel_get_type ())
G_DECLARE_FINAL_TYPE (ScopeChancePanel, scope_chance_panel, SCOPE, CHANCE_PANEL, GtkBox)

/* The figure may be NULL if the id is 0. */
void scope_chance_panel_set_part (ScopeChancePanel *self, ScopeFigure *figure, guint id);
