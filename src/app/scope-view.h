#pragma once

#include <adwaita.h>

#include "app/canvas/scope-canvas.h"
#include "app/widgets/scope-activity.h"
#include "figure/scope-kinds.h"

/* One kind of figure of one dataset, made anew whenever its settings change while it
 * is on screen. Emits "changed" after each attempt, and "selection-changed". */
#define SCOPE_TYPE_VIEW (scope_view_get_type ())
G_DECLARE_FINAL_TYPE (ScopeView, scope_view, SCOPE, VIEW, AdwBin)

ScopeView *scope_view_new (const ScopeKind *kind, ScopeDataset *dataset, ScopeActivity *activity);

const ScopeKind *scope_view_get_kind (ScopeView *self);
ScopeDataset *scope_view_get_dataset (ScopeView *self);
ScopeSettings *scope_view_get_settings (ScopeView *self);

/* NULL until it is made, or if it cannot be. */
ScopeFigure *scope_view_get_figure (ScopeView *self);

/* NULL unless a scene is shown. */
ScopeCanvas *scope_view_get_canvas (ScopeView *self);

/* An id in the figure, or 0. */
guint scope_view_get_selection (ScopeView *self);
void scope_view_select (ScopeView *self, guint id);
