#pragma once

#include "core/data/scope-annotations.h"

/* A file of annotations may cover more than a study could have been drawn from: other species,
 * complexes, or the ids of another database. Those would swell the population, and make every term
 * of the study's own genes look enriched. */
typedef enum
{
  SCOPE_PRODUCT_GENE,
  SCOPE_PRODUCT_COMPLEX,
  SCOPE_PRODUCT_OTHER_SPECIES,
  SCOPE_PRODUCT_OTHER_KIND, /* it has a kind of id that the sets hardly use */
  SCOPE_N_PRODUCT_FATES,
} ScopeProductFate;

/* Which products of a file are genes that the sets could have held. It borrows the annotations. */
typedef struct
{
  const ScopeAnnotations *annotations;
  guint species;           /* the one that is kept, or 0 if the file names none */
  gboolean *is_other_kind; /* for each product */
  const char *other_kind;  /* the id of one such product, or NULL */
} ScopeProductChoice;

/* Keeps the species that has the most of the sets' elements, by id or by symbol. Where no
 * background says which genes were possible, it also tells the kinds of id apart. O(annotations).
 */
ScopeProductChoice *scope_product_choice_new (const ScopeAnnotations *annotations,
                                              const ScopeNames *elements,
                                              gboolean ignores_case,
                                              gboolean has_background);
void scope_product_choice_free (ScopeProductChoice *self);

/* Whether the sets have so few of some genes that those must go by other names. The few that match
 * then do so by accident, and are no random sample. */
gboolean scope_genes_are_hardly_named (double n_named, double n_expected);

static inline ScopeProductFate
scope_product_choice_judge (const ScopeProductChoice *self, const ScopeGeneAnnotation *annotation)
{
  if (annotation->species != 0 && annotation->species != self->species)
    return SCOPE_PRODUCT_OTHER_SPECIES;
  if (annotation->is_of_complex)
    return SCOPE_PRODUCT_COMPLEX;
  return self->is_other_kind[annotation->product] ? SCOPE_PRODUCT_OTHER_KIND : SCOPE_PRODUCT_GENE;
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScopeProductChoice, scope_product_choice_free)
