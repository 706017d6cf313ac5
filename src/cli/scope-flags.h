#pragma once

#include "core/util/scope-settings.h"

/* The URI that a flag or an operand of "-" stands for. */
#define SCOPE_STDIN_URI "stdin:"

/* A flag for each property of some settings. A switch that starts on is --no-NAME. */
typedef struct _ScopeFlags ScopeFlags;

ScopeFlags *scope_flags_new (void);
void scope_flags_free (ScopeFlags *self);

/* The flags must outlive the parsing of the context. Of two settings with one name, the first
 * that is added gets the flag. */
void scope_flags_add (ScopeFlags *self, GOptionContext *context, ScopeSettings *settings);

/* After parsing, gives the settings the values of those flags that are properties of theirs. */
gboolean scope_flags_apply (const ScopeFlags *self, ScopeSettings *settings, GError **error);

/* The name of a setting's flag, without the leading dashes. */
char *scope_flag_dup_name (GParamSpec *pspec);

gboolean scope_flag_starts_on (GParamSpec *pspec);

/* For a file that is named on the command line. */
char *scope_argument_dup_uri (const char *argument);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScopeFlags, scope_flags_free)
