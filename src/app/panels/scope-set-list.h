#pragma once

#include <adwaita.h>

#include "app/views/scope-view.h"

/* The searchable list of sets, with a tick for each that is shown. Emits "chosen"
 * with an array of one gboolean a set when the user changes the ticks. */
#define SCOPE_TYPE_SET_LIST (scope_set_list_get_type ())
G_DECLARE_FINAL_TYPE (ScopeSetList, scope_set_list, SCOPE, SET_LIST, GtkBox)

void scope_set_list_set_view (ScopeSetList *self, ScopeView *view);

/* With "of-columns" it lists the elements instead, each as the set of its sets. */
const ScopeSets *scope_set_list_get_sets (ScopeSetList *self);
