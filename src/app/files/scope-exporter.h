#pragma once

#include "app/views/scope-view-stack.h"

/* Sends the figure in front, or some members, to a file or to the clipboard. An export that has
 * begun goes on when the exporter and its window are gone. */
#define SCOPE_TYPE_EXPORTER (scope_exporter_get_type ())
G_DECLARE_FINAL_TYPE (ScopeExporter, scope_exporter, SCOPE, EXPORTER, GObject)

/* The widgets are borrowed, and must outlive it. */
ScopeExporter *scope_exporter_new (GtkWindow *window,
                                   AdwToastOverlay *toasts,
                                   ScopeActivity *activity,
                                   ScopeViewStack *views);

/* These need a view in front. */
void scope_exporter_export (ScopeExporter *self);
void scope_exporter_copy_figure (ScopeExporter *self);
void scope_exporter_copy_caption (ScopeExporter *self);

/* The members are not kept. */
void scope_exporter_copy_members (ScopeExporter *self, const ScopeMembers *members);
void scope_exporter_save_members (ScopeExporter *self, const ScopeMembers *members);
