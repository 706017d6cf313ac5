#pragma once

#include <gtk/gtk.h>

#include "core/util/scope-diagnostics.h"

/* Diagnostics one under the other, each with a button for its remedy. */
#define SCOPE_TYPE_DIAGNOSTIC_LIST (scope_diagnostic_list_get_type ())
G_DECLARE_FINAL_TYPE (ScopeDiagnosticList, scope_diagnostic_list, SCOPE, DIAGNOSTIC_LIST, GtkBox)

/* They may be NULL, and are not kept. */
void scope_diagnostic_list_show (ScopeDiagnosticList *self, const ScopeDiagnostics *diagnostics);

/* Makes a button apply the remedy of a diagnostic, by the action "win.remedy". Without a diagnostic
 * or a remedy, it is hidden. */
void scope_button_set_remedy (GtkButton *button, const ScopeDiagnostic *diagnostic);
