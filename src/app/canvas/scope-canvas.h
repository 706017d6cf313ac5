#pragma once

#include <adwaita.h>

#include "app/canvas/scope-picker.h"
#include "app/canvas/scope-raster.h"

/* Pans, zooms, hovers and selects in the scene of any figure. Emits "picked"
 * with the id that was clicked, which is 0 for the background; and "dragged" with
 * the figure that a drag began on and the ScopeDrag, at each move and at its end. While it
 * is being allocated, it emits "page-changed" if it has another size or text size. */
#define SCOPE_TYPE_CANVAS (scope_canvas_get_type ())
G_DECLARE_FINAL_TYPE (ScopeCanvas, scope_canvas, SCOPE, CANVAS, GtkWidget)

/* A figure that is arranged for this page fills the canvas, at the desktop's text size. */
const ScopePage *scope_canvas_get_page (ScopeCanvas *self);

/* Keeps the view, unless that fitted the old figure. */
void scope_canvas_set_figure (ScopeCanvas *self, ScopeFigure *figure);
void scope_canvas_set_selection (ScopeCanvas *self, guint id);

/* Of ScopeBadge, or NULL. */
void scope_canvas_set_badges (ScopeCanvas *self, GArray *badges);

/* These are borrowed, and never NULL. */
ScopeViewport *scope_canvas_get_viewport (ScopeCanvas *self);
ScopePicker *scope_canvas_get_picker (ScopeCanvas *self);
const ScopeRaster *scope_canvas_get_raster (ScopeCanvas *self);
