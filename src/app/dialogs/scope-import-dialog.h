#pragma once

#include <adwaita.h>

#include "core/util/scope-settings.h"

/* Changes how data is read, and shows what comes of it. Emits "confirmed" with the import. */
#define SCOPE_TYPE_IMPORT_DIALOG (scope_import_dialog_get_type ())
G_DECLARE_FINAL_TYPE (ScopeImportDialog, scope_import_dialog, SCOPE, IMPORT_DIALOG, AdwWindow)

/* It edits a copy. */
GtkWindow *scope_import_dialog_new (GtkWindow *parent, ScopeSettings *import);
