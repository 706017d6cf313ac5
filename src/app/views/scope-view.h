#pragma once

#include <adwaita.h>

#include "app/canvas/scope-canvas.h"
#include "app/widgets/scope-activity.h"
#include "figure/scope-kinds.h"

/* One kind of figure of one dataset, made anew whenever its settings change while it
 * is on screen, and arranged to fill its canvas. Emits "changed" after each attempt, "arranged"
 * after a change of page alone, "selection-changed", and "picked" after the user has changed the
 * selection. */
#define SCOPE_TYPE_VIEW (scope_view_get_type ())
G_DECLARE_FINAL_TYPE (ScopeView, scope_view, SCOPE, VIEW, AdwBin)

/* Views of one dataset may share their settings. */
ScopeView *scope_view_new (const ScopeKind *kind,
                           ScopeDataset *dataset,
                           ScopeSettings *settings,
                           ScopeActivity *activity);

const ScopeKind *scope_view_get_kind (ScopeView *self);
ScopeSettings *scope_view_get_settings (ScopeView *self);

/* A copy of them that names nothing which the dataset lacks. */
ScopeSettings *scope_view_dup_fitting_settings (ScopeView *self);

/* The old figure stays until the new one is made. */
ScopeDataset *scope_view_get_dataset (ScopeView *self);
void scope_view_set_dataset (ScopeView *self, ScopeDataset *dataset);

/* NULL until it is made, or if it cannot be. */
ScopeFigure *scope_view_get_figure (ScopeView *self);

/* NULL unless a scene is shown. */
ScopeCanvas *scope_view_get_canvas (ScopeView *self);

/* What is selected, or NULL; and its id in the figure, or 0. */
const ScopeSelection *scope_view_get_selection (ScopeView *self);
void scope_view_set_selection (ScopeView *self, const ScopeSelection *selection);
guint scope_view_get_part (ScopeView *self);

/* Sets the selection as the user's own click would. */
void scope_view_pick (ScopeView *self, const ScopeSelection *selection);

/* Of ScopeBadge: where the genes of a selected term lie, if the figure has no part for it; or NULL.
 */
const GArray *scope_view_get_badges (ScopeView *self);

/* Whether it has a part or badges. */
gboolean scope_view_shows_selection (ScopeView *self);
