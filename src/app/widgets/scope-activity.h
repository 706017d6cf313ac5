#pragma once

#include <adwaita.h>

#include "core/util/scope-progress.h"

/* Shows the newest work in progress, once it has taken long enough to notice. */
#define SCOPE_TYPE_ACTIVITY (scope_activity_get_type ())
G_DECLARE_FINAL_TYPE (ScopeActivity, scope_activity, SCOPE, ACTIVITY, AdwBin)

/* Shows the progress of some work, until that is cancelled. */
void scope_activity_watch (ScopeActivity *self, ScopeProgress *progress);
