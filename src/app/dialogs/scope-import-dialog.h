#pragma once

#include <adwaita.h>

#include "assembly/scope-input-list.h"

/* Changes how one input is read, and shows what comes of it. Emits "confirmed" with the import
 * options, and whether they are for all the inputs that are like it. */
#define SCOPE_TYPE_IMPORT_DIALOG (scope_import_dialog_get_type ())
G_DECLARE_FINAL_TYPE (ScopeImportDialog, scope_import_dialog, SCOPE, IMPORT_DIALOG, AdwWindow)

/* It works on copies. One of the inputs must have the id. */
GtkWindow *scope_import_dialog_new (GtkWindow *parent, const GPtrArray *inputs, guint id);

/* Whether two inputs are likely to want the same options. */
gboolean scope_import_dialog_are_alike (const ScopeInput *input, const ScopeInput *other);
