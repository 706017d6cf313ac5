#pragma once

#include <gtk/gtk.h>

/* A label for a name in a narrow list. It wraps at spaces, hyphens and underscores, and a name that
 * needs more than a few lines is cut at the end. */
GtkWidget *scope_name_label_new (void);
void scope_name_label_set_name (GtkWidget *label, const char *name);
