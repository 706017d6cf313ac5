#pragma once

#include <gtk/gtk.h>

#include "app/dialogs/scope-printout.h"

/* One sheet of a printout in its true proportions, painted off the main thread. It is shown whole,
 * unless it is so long that it asks for more height and is better scrolled. */
#define SCOPE_TYPE_PAGE_PREVIEW (scope_page_preview_get_type ())
G_DECLARE_FINAL_TYPE (ScopePagePreview, scope_page_preview, SCOPE, PAGE_PREVIEW, GtkWidget)

/* A transparent sheet is shown on a chequerboard. */
void scope_page_preview_show (ScopePagePreview *self,
                              ScopePrintout *printout,
                              guint sheet,
                              gboolean is_transparent);
