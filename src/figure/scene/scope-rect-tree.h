#pragma once

#include "core/util/scope-geometry.h"

/* A spatial index of rectangles that do not move: a tree of bounding boxes, each
 * split at the median of its longer side. Built in O(n log n). */
typedef struct _ScopeRectTree ScopeRectTree;

ScopeRectTree *scope_rect_tree_new (const ScopeRect *rects, guint n_rects);
void scope_rect_tree_free (ScopeRectTree *self);

/* Of guint: the rectangles that touch the area, in rising order. */
GArray *scope_rect_tree_query (const ScopeRectTree *self, ScopeRect area);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScopeRectTree, scope_rect_tree_free)
