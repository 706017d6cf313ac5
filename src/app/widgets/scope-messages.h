#pragma once

#include <gtk/gtk.h>

/* The readers' messages name import options by their flags. The window calls them as its rows do:
 * `--shape list` becomes “Shape: Plain list”. */
char *scope_message_dup_reworded (const char *message);

/* Shows a message so reworded. */
void scope_label_set_message (GtkLabel *label, const char *message);

/* What a button for the remedy of a diagnostic says, such as "Adjusted p below: 0.05". */
char *scope_remedy_dup_title (const GPtrArray *remedy);
