#pragma once

#include "core/layers/scope-layered-graph.h"

/* A layout in which a wide layer is dealt out over several rows, so that it fits a width. Every row
 * keeps the order of its layer, and links pass between the nodes of the rows that they cross.
 *
 * `rows` has a row for each node. No row is empty, and the rows of a layer follow those of the
 * layer above. In the result, which the caller frees, the "layers" are those rows, and no crossings
 * are counted. It is NULL if there would be too many points. O(points log points). */
ScopeDagLayout *scope_staggered_layout_new (const ScopeDagLayout *layout,
                                            const ScopeDigraph *graph,
                                            const guint *rows,
                                            const ScopeLayerRoom *room);
