#pragma once

#include "figure/kinds/terms/scope-term-figure.h"
#include "figure/scope-members.h"

/* What the figures of terms say of an evaluation's models. */

/* Whether the first column that is shown measures a model, which has rivals. */
gboolean scope_terms_have_rivals (const ScopeTerms *self);

/* The model that is best at a term, by what the first column measures. It is SCOPE_NONE if several
 * are, or if the term has no number, in which case the best is NAN. There must be rivals. */
guint scope_terms_find_winner (const ScopeTerms *self, guint node, double *best);

/* The name of that model, or NULL if there are no rivals or no winner. */
const char *scope_terms_get_winner_name (const ScopeTerms *self, guint node);

/* Adds the proteins that each model got right, missed and wrongly named, at the threshold of its
 * Fmax. Without an evaluation it adds nothing. */
void scope_terms_list_outcomes (const ScopeTerms *self, guint node, ScopeMembers *members);
