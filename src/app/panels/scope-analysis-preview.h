#pragma once

#include "app/views/scope-view.h"
#include "document/scope-document.h"

/* The first findings of a kind's ScopeAnalysis about the part that a view has selected, worked out
 * on a worker, with buttons that lead to all of them. It is hidden while there is nothing to
 * analyse. */
#define SCOPE_TYPE_ANALYSIS_PREVIEW (scope_analysis_preview_get_type ())
G_DECLARE_FINAL_TYPE (ScopeAnalysisPreview, scope_analysis_preview, SCOPE, ANALYSIS_PREVIEW, GtkBox)

/* The analysis must outlive the widget. */
ScopeAnalysisPreview *scope_analysis_preview_new (const ScopeAnalysis *analysis);

/* The settings are the document's. If the view is of the analysis itself, they take a part that the
 * user has picked since it was last in front. */
void scope_analysis_preview_set_view (ScopeAnalysisPreview *self,
                                      ScopeView *view,
                                      const ScopeDocument *document);
