#pragma once

#include "figure/scene/scope-paint.h"

/* A scene cut into the pages of a PDF or a printer. Only a list takes more than one. It is cut
 * between lines of text, and each further sheet starts with the headers that stand above it. The
 * legend is repeated too, unless it is large. */
typedef struct _ScopeSheets ScopeSheets;

/* `zoom` is the size on paper over the scene's own, and the height is in points on paper. */
ScopeSheets *scope_sheets_new (ScopeScene *scene, double zoom, double most_height);
void scope_sheets_free (ScopeSheets *self);

guint scope_sheets_get_count (const ScopeSheets *self);

/* In points. */
ScopePoint scope_sheets_get_size (const ScopeSheets *self, guint sheet);

/* Paints in points from the origin, without a background. */
void scope_sheets_paint (const ScopeSheets *self, guint sheet, cairo_t *cr, ScopeMedium medium);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScopeSheets, scope_sheets_free)
