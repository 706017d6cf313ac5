#pragma once

#include <adwaita.h>

#include "app/views/scope-view.h"
#include "figure/export/scope-export.h"

/* Asks for a format and a page, beside a preview. Emits "confirmed" with the export settings. */
#define SCOPE_TYPE_EXPORT_DIALOG (scope_export_dialog_get_type ())
G_DECLARE_FINAL_TYPE (ScopeExportDialog, scope_export_dialog, SCOPE, EXPORT_DIALOG, AdwWindow)

/* It edits a copy of the settings. */
GtkWindow *scope_export_dialog_new (GtkWindow *parent, ScopeView *view, ScopeSettings *export);
