#pragma once

#include "core/util/scope-format.h"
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

  gboolean tests_pairs_only; /* as the figure shows no other overlaps */
};

/* A flag for each set: whether it is shown. Fails on a name that no set has. */
gboolean *scope_set_settings_choose (ScopeSettings *self, const ScopeSets *sets, GError **error);

/* Makes a list setting, such as "show", hold exactly the flagged sets. */
void scope_set_settings_list (ScopeSettings *self,
                              const char *name,
                              const ScopeSets *sets,
                              const gboolean *chosen);

/* Takes the keys that no set has out of a list setting, or out of all those that list the dataset's
 * sets. A list that has lost all its keys is unset. */
void scope_set_settings_keep_keys (ScopeSettings *self, const char *name, const ScopeSets *sets);
void scope_set_settings_forget_missing (ScopeSettings *self, const ScopeDataset *dataset);

/* If the sets to show are listed, adds these keys, unless they would crowd the figure. */
void scope_set_settings_show_too (ScopeSettings *self, const GPtrArray *keys);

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
