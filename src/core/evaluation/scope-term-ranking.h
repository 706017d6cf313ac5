#pragma once

#include "core/evaluation/scope-propagation.h"

/* How well one model's scores put each term's positive proteins before its negative ones. Only the
 * positives' scores are kept, and each negative is counted against them. So the memory is that of
 * the truth, however many the predictions are, and the proteins are gone through twice. */
typedef struct _ScopeTermRanking ScopeTermRanking;

/* The numbers of positives are by entity. */
ScopeTermRanking *
scope_term_ranking_new (const ScopeHierarchy *hierarchy, guint namespace, const guint *n_positives);
void scope_term_ranking_free (ScopeTermRanking *self);

/* First the positives of every protein, and then the negatives of every protein. */
void scope_term_ranking_add_positives (ScopeTermRanking *self,
                                       const ScopeProteinTerms *truth,
                                       const ScopeProteinTerms *predicted);
void scope_term_ranking_add_negatives (ScopeTermRanking *self,
                                       const ScopeProteinTerms *truth,
                                       const ScopeProteinTerms *predicted);

/* For a term that has a positive: the area under its ROC curve, where a tie counts half, or NAN
 * without a negative; and the highest F1 at any score above 0. */
void scope_term_ranking_measure (ScopeTermRanking *self,
                                 guint entity,
                                 guint n_negatives,
                                 double *auc,
                                 double *f1);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScopeTermRanking, scope_term_ranking_free)
