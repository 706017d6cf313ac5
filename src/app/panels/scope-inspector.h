#pragma once

#include <adwaita.h>

#include "app/views/scope-view.h"
#include "document/scope-document.h"

/* A figure's settings and quality, and the members of its selection. */
#define SCOPE_TYPE_INSPECTOR (scope_inspector_get_type ())
G_DECLARE_FINAL_TYPE (ScopeInspector, scope_inspector, SCOPE, INSPECTOR, AdwBin)

void
scope_inspector_set_view (ScopeInspector *self, ScopeView *view, const ScopeDocument *document);

/* It folds away when the window becomes cramped, and comes back when there is room again. In
 * between, the user's choice holds. */
void scope_inspector_set_cramped (ScopeInspector *self, gboolean is_cramped);

/* Those that the search lets through; NULL with no selection. */
const ScopeMembers *scope_inspector_get_members (ScopeInspector *self);

/* Turns to the view's selection; or with none, to its figure. */
void scope_inspector_show_selection (ScopeInspector *self, ScopeView *view);
