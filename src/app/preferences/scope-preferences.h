#pragma once

#include <gtk/gtk.h>

#include "document/scope-document.h"

/* What is remembered between runs. Without an installed schema, that is nothing. */

/* NULL without a schema. */
GSettings *scope_preferences_open (void);

void scope_preferences_restore_size (GtkWindow *window);
void scope_preferences_keep_size (GtkWindow *window);

/* The document's own file, or else its one data file. */
void scope_preferences_add_recent (const ScopeDocument *document);

/* URIs, the latest first. */
GStrv scope_preferences_list_recent (void);

/* The figure of overlaps that the user last turned to, or NULL. */
const ScopeKind *scope_preferences_get_overlap_figure (void);
void scope_preferences_keep_overlap_figure (const ScopeKind *kind);
