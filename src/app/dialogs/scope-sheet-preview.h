#pragma once

#include <gtk/gtk.h>

#include "app/scope-printout.h"

/* One sheet of a printout in its true proportions, painted off the main thread. It is shown whole,
 * unless it is so long that it asks for more height and is better scrolled. */
#define SCOPE_TYPE_SHEET_PREVIEW (scope_sheet_preview_get_type ())
G_DECLARE_FINAL_TYPE (ScopeSheetPreview, scope_sheet_preview, SCOPE, SHEET_PREVIEW, GtkWidget)

/* A transparent sheet is shown on a chequerboard. */
void scope_sheet_preview_show (ScopeSheetPreview *self,
                               ScopePrintout *printout,
                               guint sheet,
                               gboolean is_transparent);
