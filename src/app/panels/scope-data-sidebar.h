#pragma once

#include "app/panels/scope-input-panel.h"
#include "app/views/scope-view-stack.h"

/* The left side of the window: the inputs, a search for an element, and the sets or other data that
 * the view in front shows. It emits "searched" when a search has changed the selection. It must be
 * inside an AdwToastOverlay. */
#define SCOPE_TYPE_DATA_SIDEBAR (scope_data_sidebar_get_type ())
G_DECLARE_FINAL_TYPE (ScopeDataSidebar, scope_data_sidebar, SCOPE, DATA_SIDEBAR, GtkBox)

/* To be called once. The views are borrowed. */
void scope_data_sidebar_set_views (ScopeDataSidebar *self, ScopeViewStack *views);

/* Borrowed. */
ScopeInputPanel *scope_data_sidebar_get_inputs (ScopeDataSidebar *self);

void scope_data_sidebar_focus_search (ScopeDataSidebar *self);

/* In a short window, the lists of columns and of sets take turns. To be called when its height has
 * changed. */
void scope_data_sidebar_fold_lists (ScopeDataSidebar *self);
