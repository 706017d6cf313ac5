#pragma once

#include "core/data/scope-dataset.h"
#include "core/enrichment/scope-annotation-index.h"

typedef struct
{
  ScopeAnnotationFilter filter;
  gboolean ignores_case;
} ScopePopulationOptions;

/* The genes of one collection that a study is drawn from: those that have a term and, if the
 * dataset has a background, are in that. Otherwise they are those that the sets could
 * have named. It never changes, and its dataset must outlive it. */
typedef struct
{
  const ScopeCollection *collection;
  ScopeProductChoice *products;
  ScopeAnnotationIndex *index;
  ScopeGeneMatch *matches; /* for each element of the dataset's sets */
  gboolean *holds;         /* for each gene */
  guint size;
  guint n_members;   /* how many members of the sets are in it */
  guint *term_sizes; /* within the population */

  /* The names of the background, or NULL if every annotated gene is taken; and how many of them
   * match a gene. */
  const ScopeNames *background;
  guint n_background_matches;

  /*< private >*/
  char *options;
} ScopePopulation;

/* The dataset must have sets. It keeps the last population that it gave of each collection, so
 * asking again with the same options costs nothing. Any thread may ask. Fails only if it is
 * cancelled. */
ScopePopulation *scope_population_dup (ScopeDataset *dataset,
                                       guint collection,
                                       const ScopePopulationOptions *options,
                                       ScopeProgress *progress,
                                       GError **error);
ScopePopulation *scope_population_ref (ScopePopulation *self);
void scope_population_unref (ScopePopulation *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScopePopulation, scope_population_unref)
