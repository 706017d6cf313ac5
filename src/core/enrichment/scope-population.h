#pragma once

#include "core/data/scope-dataset.h"
#include "core/enrichment/scope-annotation-index.h"

typedef struct
{
  ScopeAnnotationFilter filter;
  gboolean ignores_case;
} ScopePopulationOptions;

/* The genes that a study is drawn from: those that have a term and, if the dataset's universe names
 * its elements, are in that. It never changes, and its dataset must outlive it. */
typedef struct
{
  ScopeAnnotationIndex *index;
  ScopeGeneMatch *matches; /* for each element of the dataset's sets */
  gboolean *holds;         /* for each gene */
  guint size;
  guint *term_sizes; /* within the population */

  /* The names of the universe, or NULL if every annotated gene is taken; and how many of them match
   * a gene. */
  const ScopeNames *background;
  guint n_background_matches;

  /*< private >*/
  char *options;
} ScopePopulation;

/* The dataset must have sets and annotations. It keeps the last population that it gave, so asking
 * again with the same options costs nothing. Any thread may ask. Fails only if it is cancelled. */
ScopePopulation *scope_population_dup (ScopeDataset *dataset,
                                       const ScopePopulationOptions *options,
                                       ScopeProgress *progress,
                                       GError **error);
ScopePopulation *scope_population_ref (ScopePopulation *self);
void scope_population_unref (ScopePopulation *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScopePopulation, scope_population_unref)
