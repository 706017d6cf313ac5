#pragma once

#include <gtk/gtk.h>

#include "document/scope-document.h"

/* What is remembered between runs. Without an installed schema, that is nothing. */

void scope_state_restore_size (GtkWindow *window);
void scope_state_keep_size (GtkWindow *window);

/* The document's own file, or else its one data file. */
void scope_state_add_recent (const ScopeDocument *document);

/* URIs, the latest first. */
GStrv scope_state_list_recent (void);
