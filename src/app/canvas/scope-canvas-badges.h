#pragma once

#include <gtk/gtk.h>

#include "app/canvas/scope-viewport.h"

/* Labels the parts that hold a selected term's genes with how many, in the widget's font. The array
 * is of ScopeBadge, and may be NULL. */
void scope_snapshot_badges (GtkSnapshot *snapshot,
                            GtkWidget *widget,
                            ScopeViewport *viewport,
                            const GArray *badges);
