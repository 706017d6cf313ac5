#pragma once

#include "document/scope-workspace.h"

/* A figure of a workspace as its document is at one moment. The figure on the screen may lag behind
 * that, so an export takes a snapshot, which makes on a worker whatever is not made yet. */
typedef struct _ScopeSnapshot ScopeSnapshot;

/* Of the working panel, drawn as this kind. `shown` is the figure on the screen, or NULL. It is
 * used if it is still the right one. */
ScopeSnapshot *
scope_snapshot_new (ScopeWorkspace *workspace, const ScopeKind *kind, ScopeFigure *shown);

/* The same for any panel; NULL if there is none with that id. */
ScopeSnapshot *
scope_snapshot_new_for_panel (ScopeWorkspace *workspace, guint id, ScopeFigure *shown);

void scope_snapshot_free (ScopeSnapshot *self);

/* May be called on any thread, but not on two at once. */
ScopeFigure *
scope_snapshot_make_figure (ScopeSnapshot *self, ScopeProgress *progress, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScopeSnapshot, scope_snapshot_free)
