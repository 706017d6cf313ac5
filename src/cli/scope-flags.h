#pragma once

#include "core/util/scope-settings.h"

/* Makes a flag of each property of some settings. A switch that starts on is --no-NAME. */
typedef struct _ScopeFlags ScopeFlags;

ScopeFlags *scope_flags_new (void);
void scope_flags_free (ScopeFlags *self);

/* The flags must outlive the parsing of the context. */
void scope_flags_add (ScopeFlags *self, GOptionContext *context, ScopeSettings *settings);

/* After parsing, moves what was given into the settings. */
gboolean scope_flags_apply (ScopeFlags *self, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScopeFlags, scope_flags_free)
