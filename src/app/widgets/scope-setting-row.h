#pragma once

#include <adwaita.h>

#include "core/sets/scope-sets.h"
#include "core/util/scope-settings.h"

/* A row whose control is bound to one setting. */
GtkWidget *scope_setting_row_new (ScopeSettings *settings, const char *name);

/* The same, but an expression is shown in the names of these sets, which may be NULL. */
GtkWidget *
scope_setting_row_new_for_sets (ScopeSettings *settings, const char *name, ScopeSets *sets);

/* For a text that is one of some options, or else unset. With NULL for their titles, the options
 * are shown as they are. */
GtkWidget *scope_setting_row_new_with_options (ScopeSettings *settings,
                                               const char *name,
                                               const char *unset,
                                               const GPtrArray *options,
                                               const GPtrArray *titles);

/* For a list of some of these words, or a text that lists them with commas between. */
GtkWidget *scope_setting_row_new_with_ticks (ScopeSettings *settings,
                                             const char *name,
                                             const GPtrArray *words);

/* Linked buttons for a text that is one of a few options, the first if it is unset. */
GtkWidget *
scope_setting_bar_new (ScopeSettings *settings, const char *name, const GPtrArray *options);

/* A row takes typed text only at Enter. This has all the rows within a widget take it now, before
 * the settings are saved, exported or given up. */
void scope_commit_typing (GtkWidget *root);

/* An empty list box, to put rows of settings in. */
GtkListBox *scope_setting_list_new (void);
