#pragma once

#include "figure/kinds/enrichment/scope-enrichment-settings.h"
#include "figure/scope-figure.h"

typedef struct
{
  char *expression; /* or NULL for all the sets together */
  char *title;
  GPtrArray *enrichments;      /* of ScopeEnrichment, one for each population */
  const ScopeEnrichment *main; /* of those, the one that counts the most of its genes */
  GPtrArray *results;          /* of const ScopeEnrichedTerm: those of all, the best first */
  guint n_tested;
  guint n_significant;

  /*< private >*/
  GHashTable *by_term;
} ScopeStudy;

/* How many terms the corrections are for: "2,290", or of several collections "2,290 (a.gmt) + 985
 * (b.gaf)". */
char *scope_study_dup_n_tested (const ScopeStudy *self);

/* NULL if the term is not tested or has no hit. */
const ScopeEnrichedTerm *scope_study_find_result (const ScopeStudy *self,
                                                  const ScopeIndexedTerm *term);

/* Some studies, each tested in every collection apart, and the terms that a figure shows of them.
 * It never changes once it is shared. The dataset and the settings must outlive it. */
typedef struct
{
  ScopeDataset *dataset;
  ScopeSettings *settings;
  GPtrArray *populations; /* of ScopePopulation: those of the collections that can be tested */
  GPtrArray *passed_over; /* of char *: why each of the others cannot */
  GArray *studies;        /* of ScopeStudy */

  /* Of const ScopeEnrichedTerm: for each term that is shown, its best result in any study. They
   * come study by study, and the best first. */
  GPtrArray *rows;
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

/* Brings the rows of each collection together, in the order of their first rows. */
void scope_findings_group_rows (ScopeFindings *self);

static inline const ScopeEnrichedTerm *
scope_findings_get_row (const ScopeFindings *self, guint row)
{
  return self->rows->pdata[row];
}

static inline const ScopeIndexedTerm *
scope_findings_get_term (const ScopeFindings *self, guint row)
{
  return scope_findings_get_row (self, row)->term;
}

/* The name of a row's collection, or NULL if the dataset has only one. */
const char *scope_findings_get_source (const ScopeFindings *self, guint row);

/* What a selection calls a row: its term's id, with its collection if an earlier row has that id.
 */
char *scope_findings_dup_key (const ScopeFindings *self, guint row);

/* The name of a row's term. In a single study, it ends with how many terms are folded under it. */
char *scope_findings_dup_label (const ScopeFindings *self, guint row);

/* The same with its source, for a figure that has no other place for that. */
char *scope_findings_dup_full_label (const ScopeFindings *self, guint row);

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

/* What became of the annotations of all the collections that are tested. */
ScopeAnnotationCounts scope_findings_count_annotations (const ScopeFindings *self);

/* scope-enrichment-checks.c */

/* Fails, with the cause, if a population is empty. */
gboolean scope_findings_check_population (const ScopeFindings *self,
                                          const ScopePopulation *population,
                                          GError **error);

/* Fails, with the cause, if no study could be tested. */
gboolean scope_findings_check_studies (const ScopeFindings *self, GError **error);

/* Warns of why few genes match, and of which annotations were dropped. */
void scope_findings_warn (const ScopeFindings *self, ScopeFigure *figure);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScopeFindings, scope_findings_free)
