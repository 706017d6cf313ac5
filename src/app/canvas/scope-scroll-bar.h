#pragma once

#include <gtk/gtk.h>

#include "app/canvas/scope-viewport.h"

/* The bar that a viewport has at its right edge while a long page does not fit. */

gboolean scope_scroll_bar_contains (ScopeViewport *viewport, ScopePoint pixel);
void scope_scroll_bar_drag (ScopeViewport *viewport, ScopePoint pixel);
void scope_scroll_bar_snapshot (ScopeViewport *viewport, GtkSnapshot *snapshot);
