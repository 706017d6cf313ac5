#pragma once

#include <adwaita.h>

#include "core/data/scope-dataset.h"
#include "document/scope-import.h"

/* Edits the text of an area specification, which goes into the import settings. */
#define SCOPE_TYPE_AREA_EDITOR (scope_area_editor_get_type ())
G_DECLARE_FINAL_TYPE (ScopeAreaEditor, scope_area_editor, SCOPE, AREA_EDITOR, GtkBox)

/* Hides the editor unless the dataset is one. */
void scope_area_editor_set_source (ScopeAreaEditor *self,
                                   ScopeSettings *import,
                                   const ScopeDataset *dataset);

/* Marks the error's line. NULL clears it. */
void scope_area_editor_show_error (ScopeAreaEditor *self, const GError *error);
