#pragma once

#include <adwaita.h>

#include "figure/export/scope-export.h"

/* What an export would give: its pages or its first rows, its size, what it leaves out, and its
 * caption. After each update it emits "checked", with whether the export is possible. */
#define SCOPE_TYPE_EXPORT_PREVIEW (scope_export_preview_get_type ())
G_DECLARE_FINAL_TYPE (ScopeExportPreview, scope_export_preview, SCOPE, EXPORT_PREVIEW, AdwBin)

/* It copies the settings, and shows the old preview until the new one is ready. */
void
scope_export_preview_update (ScopeExportPreview *self, ScopeFigure *figure, ScopeSettings *export);
