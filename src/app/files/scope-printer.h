#pragma once

#include "app/views/scope-view-stack.h"

/* Prints the figure in front, arranged for the paper, with the title and type of the export. */
#define SCOPE_TYPE_PRINTER (scope_printer_get_type ())
G_DECLARE_FINAL_TYPE (ScopePrinter, scope_printer, SCOPE, PRINTER, GObject)

/* The widgets are borrowed, and must outlive it. */
ScopePrinter *scope_printer_new (GtkWindow *window, ScopeActivity *activity, ScopeViewStack *views);

/* Needs a view in front. */
void scope_printer_print (ScopePrinter *self);
