#pragma once

#include <adwaita.h>

#include "app/views/scope-view.h"
#include "document/scope-document.h"

/* What lies behind a part of a figure, to search, copy and save. */
#define SCOPE_TYPE_MEMBER_LIST (scope_member_list_get_type ())
G_DECLARE_FINAL_TYPE (ScopeMemberList, scope_member_list, SCOPE, MEMBER_LIST, GtkWidget)

/* An id of 0 empties it. */
void scope_member_list_set_part (ScopeMemberList *self, ScopeFigure *figure, guint id);

/* Those that the search lets through, or NULL. */
const ScopeMembers *scope_member_list_get_members (ScopeMemberList *self);

/* Instead of a part: the genes of a selected term, by the badges that they make in the figure. */
void scope_member_list_set_badges (ScopeMemberList *self,
                                   ScopeFigure *figure,
                                   const GArray *badges,
                                   const ScopeSelection *selection);

/* Each analysis gets a preview under the facts, which follows the selection of the given view. */
void scope_member_list_add_analysis (ScopeMemberList *self, const ScopeAnalysis *analysis);
void scope_member_list_analyse_view (ScopeMemberList *self,
                                     ScopeView *view,
                                     const ScopeDocument *document);
