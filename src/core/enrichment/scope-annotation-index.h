#pragma once

#include "core/enrichment/scope-genes.h"
#include "core/ontology/scope-ontology.h"
#include "core/util/scope-progress.h"

/* Which annotations count. Each text may be NULL. */
typedef struct
{
  const char *namespace;        /* keeps only the terms of this one */
  const char *evidence;         /* keeps only these codes, with commas between */
  const char *without_evidence; /* leaves these out */
  gboolean follows_replacements;
} ScopeAnnotationFilter;

typedef struct
{
  const char *id;
  const char *name;
  const char *namespace; /* or NULL */
  guint entity;          /* in the ontology, or SCOPE_NONE for a term that stands alone */
} ScopeIndexedTerm;

/* How many annotations went which way. */
typedef struct
{
  guint n_used;
  guint n_left_out[SCOPE_N_PRODUCT_FATES]; /* for their product; none as SCOPE_PRODUCT_GENE */
  guint n_negated;
  guint n_no_data;
  guint n_filtered; /* for their evidence */
  guint n_unknown;  /* to the ontology */
  guint n_obsolete;
  guint n_replaceable; /* of the obsolete */
  guint n_replaced;    /* of the used */
} ScopeAnnotationCounts;

void scope_annotation_counts_add (ScopeAnnotationCounts *self, const ScopeAnnotationCounts *other);

/* The terms of each gene, with all that it inherits along is_a and part_of. It never changes, and
 * borrows its texts from the annotations and the ontology. */
typedef struct
{
  ScopeGenes *genes;
  GArray *terms; /* of ScopeIndexedTerm */
  ScopeAnnotationCounts counts;

  /*< private >*/
  guint *starts; /* where each gene's terms start in `memberships` */
  GArray *memberships;
} ScopeAnnotationIndex;

/* Of the chosen products of one file. Without an ontology, each term stands alone; with one, only
 * those of a collection may. O(annotations + the links above each gene's terms). Fails only if it
 * is cancelled. */
ScopeAnnotationIndex *scope_annotation_index_new (const ScopeProductChoice *choice,
                                                  gboolean merges_case,
                                                  const ScopeOntology *ontology,
                                                  const ScopeAnnotationFilter *filter,
                                                  ScopeProgress *progress,
                                                  GError **error);
void scope_annotation_index_free (ScopeAnnotationIndex *self);

/* A gene's terms, each once. */
const guint *
scope_annotation_index_list_terms (const ScopeAnnotationIndex *self, guint gene, guint *n_terms);

static inline const ScopeIndexedTerm *
scope_annotation_index_get_term (const ScopeAnnotationIndex *self, guint term)
{
  return &g_array_index (self->terms, ScopeIndexedTerm, term);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScopeAnnotationIndex, scope_annotation_index_free)
