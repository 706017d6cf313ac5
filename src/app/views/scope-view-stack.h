#pragma once

#include "app/views/scope-view.h"
#include "document/scope-snapshot.h"

/* The views of a workspace: one for each kind of figure that suits its dataset, in its group. Ticks
 * and selections carry over from one to the others.
 *
 * It emits "switched" when another view or dataset is in front, or none; and "changed" when a view
 * has another figure, page or selection. */
#define SCOPE_TYPE_VIEW_STACK (scope_view_stack_get_type ())
G_DECLARE_FINAL_TYPE (ScopeViewStack, scope_view_stack, SCOPE, VIEW_STACK, AdwBin)

/* Where the views show their progress. It is borrowed, and is needed before the first dataset. */
void scope_view_stack_set_activity (ScopeViewStack *self, ScopeActivity *activity);

/* Borrowed, for a switcher. */
AdwViewStack *scope_view_stack_get_groups (ScopeViewStack *self);

/* Removes the views, and keeps a reference to the workspace, which may be NULL. */
void scope_view_stack_set_workspace (ScopeViewStack *self, ScopeWorkspace *workspace);

/* Shows the dataset that the workspace has now. */
void scope_view_stack_show_dataset (ScopeViewStack *self);

/* All are borrowed, and may be NULL. There is a view in front just when there is a dataset. */
ScopeWorkspace *scope_view_stack_get_workspace (ScopeViewStack *self);
ScopeDataset *scope_view_stack_get_dataset (ScopeViewStack *self);
ScopeView *scope_view_stack_get_view (ScopeViewStack *self);
ScopeFigure *scope_view_stack_get_figure (ScopeViewStack *self);

/* Does nothing unless the kind suits the dataset. */
void scope_view_stack_show_kind (ScopeViewStack *self, const ScopeKind *kind);

/* Has the document remember the kind in front. Until the user turns to a figure or works on it,
 * that is whichever suits the data best. */
void scope_view_stack_keep_kind (ScopeViewStack *self);

/* The selection may be NULL. */
void scope_view_stack_select (ScopeViewStack *self, const ScopeSelection *selection);

/* These two need a view in front. `chosen` has a flag for each set. The snapshot is the caller's,
 * and includes what is still being typed in the window. */
void scope_view_stack_choose_sets (ScopeViewStack *self, const gboolean *chosen);
ScopeSnapshot *scope_view_stack_take_snapshot (ScopeViewStack *self);
