#pragma once

#include "figure/scene/scope-paint.h"

/* A scene cut into the pages of a PDF or a printer. Only a list takes more than one. It is cut
 * between lines of text, and each further sheet starts with the headers that stand above it. The
 * legend is repeated too, unless it is large. */
typedef struct _ScopePagination ScopePagination;

/* `zoom` is the size on paper over the scene's own, and the height is in points on paper. */
ScopePagination *scope_pagination_new (ScopeScene *scene, double zoom, double most_height);
void scope_pagination_free (ScopePagination *self);

guint scope_pagination_get_count (const ScopePagination *self);

/* In points. */
ScopePoint scope_pagination_get_size (const ScopePagination *self, guint sheet);

/* Paints in points from the origin, without a background. */
void
scope_pagination_paint (const ScopePagination *self, guint sheet, cairo_t *cr, ScopeMedium medium);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScopePagination, scope_pagination_free)
