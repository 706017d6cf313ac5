#pragma once

#include "figure/scope-figure.h"

/* The settings that every figure of sets has: "show" and "largest". */
#define SCOPE_TYPE_SET_SETTINGS (scope_set_settings_get_type ())
G_DECLARE_DERIVABLE_TYPE (ScopeSetSettings, scope_set_settings, SCOPE, SET_SETTINGS, ScopeSettings)

struct _ScopeSetSettingsClass
{
  ScopeSettingsClass parent_class;

  /* A file with more than `crowded` sets starts with its `first` largest. */
  guint crowded;
  guint first;

  guint most; /* that the figure can show */
};

/* A flag for each set: whether it is shown. Fails on a name that no set has. */
gboolean *scope_set_settings_choose (ScopeSettings *self, const ScopeSets *sets, GError **error);

/* Makes a list setting, such as "show", hold exactly the flagged sets. */
void scope_set_settings_list (ScopeSettings *self,
                              const char *name,
                              const ScopeSets *sets,
                              const gboolean *chosen);

/* After the data has changed: forgets sets that are gone, and shows those that are new. */
void
scope_set_settings_adapt (ScopeSettings *self, const ScopeSets *before, const ScopeSets *after);

/* A flag for each set: whether a list setting holds its key. Fails on a key that no set has. */
gboolean *scope_set_settings_resolve (ScopeSettings *self,
                                      const char *name,
                                      const ScopeSets *sets,
                                      GError **error);

/* The sets that a figure is to show, with a note if they are not all. Fails if
 * they are none, too many, or all empty. */
ScopeSets *scope_figure_select_sets (ScopeFigure *figure, GError **error);

/* For a figure that has no way to draw a set without members. */
void scope_figure_note_empty_sets (ScopeFigure *figure, const ScopeSets *sets);
