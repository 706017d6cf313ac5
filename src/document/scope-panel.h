#pragma once

#include "figure/scope-kinds.h"

/* One figure of a document: a kind, with settings of its own.
 *
 * A document always has one working panel for each ScopeKindSettings, which the window and the
 * command line draw as any of the kinds that share those. It may also have any number of kept
 * panels, each of one kind. */
typedef struct
{
  guint id;              /* above 0; it outlasts undo and redo, but is not saved */
  const ScopeKind *kind; /* of a working panel, the first that it can be drawn as */
  ScopeSettings *settings;
  gboolean is_kept;
} ScopePanel;

/* A new array that owns its ScopePanel: the working panels, with default settings. */
GPtrArray *scope_panel_list_new (void);

/* Appends a kept panel with default settings, and returns it borrowed. */
ScopePanel *scope_panel_list_add (GPtrArray *panels, const ScopeKind *kind);

/* Borrowed; NULL if there is none with that id. */
ScopePanel *scope_panel_list_find (const GPtrArray *panels, guint id);

/* Borrowed, and never NULL. */
ScopePanel *scope_panel_list_get_working (const GPtrArray *panels, const ScopeKind *kind);

gboolean scope_panel_list_has_kept (const GPtrArray *panels);

/* Whether two have the same panels in the same order, but for settings that follow the selection.
 */
gboolean scope_panel_list_equal (const GPtrArray *panels, const GPtrArray *others);

/* The same, but of a working panel only the settings that are made by hand count. */
gboolean scope_panel_list_has_same_work (const GPtrArray *panels, const GPtrArray *others);

/* Makes the panels copies of the others. A panel that is in both keeps the object of its settings,
 * which is notified of what changes. */
void scope_panel_list_assign (GPtrArray *panels, const GPtrArray *others);
