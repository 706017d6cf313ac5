#pragma once

#include <adwaita.h>

#include "figure/scope-figure.h"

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

gboolean scope_canvas_is_dragging (ScopeCanvas *self);

/* Zooms about the middle of the widget. */
void scope_canvas_zoom (ScopeCanvas *self, double factor);

/* Also after a change of size or of figure, until the user pans or zooms. A page too long to be
 * read whole is at first fitted by its width, and again at every other call. */
void scope_canvas_fit (ScopeCanvas *self);

/* Where a point of the scene is in the widget. */
ScopePoint scope_canvas_locate (ScopeCanvas *self, ScopePoint point);

/* Brings a part into view, and close enough to be read if `closely`. */
void scope_canvas_reveal (ScopeCanvas *self, guint id, gboolean closely);

/* The part of the scene that is in view. */
ScopeRect scope_canvas_get_area (ScopeCanvas *self);

/* Only an elastic scene can be stretched, which is to zoom across but not down. */
gboolean scope_canvas_is_elastic (ScopeCanvas *self);
void scope_canvas_stretch (ScopeCanvas *self, double factor);
