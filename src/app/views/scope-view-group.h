#pragma once

#include "app/views/scope-view.h"

/* The views of one group of kinds, with a bar that chooses among them if they are several. It emits
 * "switched" when another comes to the front. */
#define SCOPE_TYPE_VIEW_GROUP (scope_view_group_get_type ())
G_DECLARE_FINAL_TYPE (ScopeViewGroup, scope_view_group, SCOPE, VIEW_GROUP, GtkBox)

void scope_view_group_add (ScopeViewGroup *self, ScopeView *view);

/* The view in front. */
ScopeView *scope_view_group_get_view (ScopeViewGroup *self);
void scope_view_group_show (ScopeViewGroup *self, const ScopeKind *kind);
