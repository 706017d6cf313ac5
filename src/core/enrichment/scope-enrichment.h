#pragma once

#include "core/enrichment/scope-population.h"

typedef struct
{
  guint min_size; /* of the terms that are tested */
  guint max_size;
  double max_q; /* a term is significant below this */
  gboolean folds;
} ScopeEnrichmentOptions;

/* Whether a term that so many genes of the population have is tested. */
static inline gboolean
scope_enrichment_options_test (const ScopeEnrichmentOptions *self, guint size)
{
  return size > 0 && size >= self->min_size && size <= self->max_size;
}

/* What became of an element of a study. */
typedef enum
{
  SCOPE_GENE_COUNTED,
  SCOPE_GENE_UNMATCHED,   /* no annotation file knows its name */
  SCOPE_GENE_UNANNOTATED, /* none of its annotations counts */
  SCOPE_GENE_OUTSIDE,     /* of the background */
  SCOPE_GENE_REPEATED,    /* it is another name of a gene that is counted */
  SCOPE_N_GENE_FATES,
} ScopeGeneFate;

typedef struct _ScopeEnrichment ScopeEnrichment;

typedef struct
{
  const ScopeEnrichment *enrichment;
  const ScopeIndexedTerm *term;
  guint size;
  guint n_hits;
  const guint *hits; /* the study's elements that have it, rising */
  double fold;       /* the hits, over the number that chance would give */
  double log_p;      /* to base 10, as real ones may be under the smallest double */
  double log_q;
  guint leader;   /* the result of its enrichment that it is folded under, or SCOPE_NONE */
  guint n_folded; /* under it */
} ScopeEnrichedTerm;

/* Which terms of one collection are over-represented in a study, which is some elements of a
 * dataset's sets. It never changes, and its population must outlive it. */
struct _ScopeEnrichment
{
  const ScopePopulation *population;
  GArray *elements[SCOPE_N_GENE_FATES]; /* of guint, rising */
  guint n_tested;                       /* with the terms that have no hit */
  guint n_significant;
  guint n_results;
  ScopeEnrichedTerm *results; /* the tested terms with a hit, by rising p */

  /*< private >*/
  guint *hit_store;
};

/* Gives each term the upper tail of the hypergeometric distribution, and corrects those as
 * Benjamini and Hochberg (1995) do. Folding puts a significant term under the best unfolded one
 * that has more than half of its hits. The study has a flag for each of so many elements. O(terms +
 * the terms of the study's genes). */
ScopeEnrichment *scope_enrichment_new (const ScopePopulation *population,
                                       const gboolean *study,
                                       guint n_elements,
                                       const ScopeEnrichmentOptions *options);
void scope_enrichment_free (ScopeEnrichment *self);

static inline guint
scope_enrichment_count (const ScopeEnrichment *self, ScopeGeneFate fate)
{
  return self->elements[fate]->len;
}

/* The name of the collection that has its term. */
static inline const char *
scope_enriched_term_get_source (const ScopeEnrichedTerm *self)
{
  return self->enrichment->population->collection->name;
}

/* Orders two pointers to results, of any collections: the best first. Ties go by name, so that the
 * order of the files and of their lines makes no difference. */
int scope_enriched_terms_compare (gconstpointer a, gconstpointer b);

/* How many elements the study has, whatever became of them. */
guint scope_enrichment_count_all (const ScopeEnrichment *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScopeEnrichment, scope_enrichment_free)
