#pragma once

#include <adwaita.h>

#include "figure/scope-kind.h"

/* The controls that a kind of figure asks for, bound to its settings. Each function leaves out
 * those that make no difference with this dataset, and returns NULL if none is left. */

/* Those beside the figure, as one list. */
GtkWidget *scope_kind_controls_new_rows (const ScopeKind *kind,
                                         const ScopeDataset *dataset,
                                         ScopeSettings *settings);

/* Those of the left panel, as a list for each group. */
GtkWidget *scope_kind_controls_new_groups (const ScopeKind *kind,
                                           const ScopeDataset *dataset,
                                           ScopeSettings *settings);

/* The controls that stand above the figure. */
GtkWidget *scope_kind_controls_new_tabs (const ScopeKind *kind,
                                         const ScopeDataset *dataset,
                                         ScopeSettings *settings);

/* The buttons of its actions, and its stepper. `value` is set to the stepper's label, or to NULL.
 */
GtkWidget *scope_kind_controls_new_tools (const ScopeKind *kind, GtkLabel **value);
