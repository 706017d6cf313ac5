#pragma once

#include "app/canvas/scope-raster.h"
#include "app/canvas/scope-viewport.h"

/* What stays in place over an elastic scene: its legend, and a map of the whole while the viewport
 * is not fitted. Each is painted through a raster of its own. */

void
scope_insets_snapshot_legend (ScopeViewport *viewport, ScopeRaster *raster, GtkSnapshot *snapshot);
void
scope_insets_snapshot_map (ScopeViewport *viewport, ScopeRaster *raster, GtkSnapshot *snapshot);

/* FALSE while there is no map. */
gboolean scope_insets_map_contains (ScopeViewport *viewport, ScopePoint pixel);

/* Centres the viewport on what the map has at a pixel. */
void scope_insets_steer (ScopeViewport *viewport, ScopePoint pixel);
