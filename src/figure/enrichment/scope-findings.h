#pragma once

#include "figure/enrichment/scope-enrichment-settings.h"

typedef struct
{
  char *expression; /* or NULL for all the sets together */
  char *title;
  ScopeEnrichment *enrichment;
  guint *results; /* for each term of the index, its result plus 1; or 0 */
} ScopeStudy;

/* NULL if the term, which is one of the index, is not tested or has no hit. */
const ScopeEnrichedTerm *scope_study_find_result (const ScopeStudy *self, guint term);

/* Some studies of one population, and the terms that a figure shows of them. It never changes once
 * it is shared. The dataset and the settings must outlive it. */
typedef struct
{
  ScopeDataset *dataset;
  ScopeSettings *settings;
  ScopePopulation *population;
  GArray *studies; /* of ScopeStudy */

  GArray *rows;             /* of guint: the terms shown, study by study and the best first */
  guint n_candidates;       /* the terms that could be shown */
  gboolean are_significant; /* either all the rows are, or none is */
} ScopeFindings;

/* Fails, with the cause, if no gene has a term that counts. */
ScopeFindings *scope_findings_new (ScopeDataset *dataset,
                                   ScopeSettings *settings,
                                   ScopeProgress *progress,
                                   GError **error);
void scope_findings_free (ScopeFindings *self);

/* Tests the elements of an expression, or with NULL those of all the sets. The title may be NULL.
 * Fails only if the expression is wrong. */
gboolean scope_findings_add_study (ScopeFindings *self,
                                   const char *expression,
                                   const char *title,
                                   GError **error);

/* Takes the studies' best terms in turn, up to so many, of those that the settings leave. If none
 * is significant, `takes_nearest` takes those that come nearest. */
void scope_findings_choose_rows (ScopeFindings *self, guint most, gboolean takes_nearest);

static inline const ScopeStudy *
scope_findings_get_study (const ScopeFindings *self, guint study)
{
  return &g_array_index (self->studies, ScopeStudy, study);
}

const ScopeIndexedTerm *scope_findings_get_term (const ScopeFindings *self, guint row);

/* The name of a row's term. In a single study, it ends with how many terms are folded under it. */
char *scope_findings_dup_label (const ScopeFindings *self, guint row);

/* NULL if the study has no gene with the row's term. */
const ScopeEnrichedTerm *
scope_findings_get_result (const ScopeFindings *self, guint row, guint study);

/* The result may be NULL. */
gboolean scope_findings_is_significant (const ScopeFindings *self, const ScopeEnrichedTerm *result);

/* The names of a result's hits, sorted and borrowed. */
GPtrArray *scope_findings_list_hits (const ScopeFindings *self, const ScopeEnrichedTerm *result);

/* The names of all the members of the dataset's sets that have a row's term, in a study or not. */
GStrv scope_findings_dup_genes (const ScopeFindings *self, guint row);

/* The names of some elements, which are of guint. They are borrowed. */
GPtrArray *scope_findings_list_names (const ScopeFindings *self, const GArray *elements);

/* scope-enrichment-checks.c */

gboolean scope_findings_check_population (const ScopeFindings *self, GError **error);

/* Fails, with the cause, if no study could be tested. */
gboolean scope_findings_check_studies (const ScopeFindings *self, GError **error);

/* Of char *: why few genes match, and which annotations were dropped. */
GPtrArray *scope_findings_list_doubts (const ScopeFindings *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScopeFindings, scope_findings_free)
