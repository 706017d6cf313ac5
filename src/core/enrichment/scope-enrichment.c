#include "core/enrichment/scope-enrichment.h"

#include <math.h>

#include "core/statistics/scope-overlap-test.h"
#include "core/statistics/scope-statistics.h"

static ScopeGeneFate
find_fate (const ScopePopulation *population, guint gene, const gboolean *is_counted)
{
  guint n_terms;

  if (gene == SCOPE_NONE)
    return SCOPE_GENE_UNMATCHED;
  if (population->holds[gene])
    return is_counted[gene] ? SCOPE_GENE_REPEATED : SCOPE_GENE_COUNTED;

  scope_annotation_index_list_terms (population->index, gene, &n_terms);
  return n_terms > 0 ? SCOPE_GENE_OUTSIDE : SCOPE_GENE_UNANNOTATED;
}

static void
sort_out_elements (ScopeEnrichment *self,
                   const ScopePopulation *population,
                   const gboolean *study,
                   guint n_elements)
{
  g_autofree gboolean *is_counted = g_new0 (gboolean,
                                            scope_genes_get_count (population->index->genes) + 1);

  for (ScopeGeneFate fate = 0; fate < SCOPE_N_GENE_FATES; fate++)
    self->elements[fate] = g_array_new (FALSE, FALSE, sizeof (guint));

  for (guint e = 0; e < n_elements; e++)
    if (study[e])
      {
        guint gene = population->matches[e].gene;
        ScopeGeneFate fate = find_fate (population, gene, is_counted);

        g_array_append_val (self->elements[fate], e);
        if (fate == SCOPE_GENE_COUNTED)
          is_counted[gene] = TRUE;
      }
}

/* Counts each hit at its term's cursor; and with a store, writes it there too. */
static void
visit_hits (const ScopeEnrichment *self,
            const ScopePopulation *population,
            const gboolean *is_tested,
            guint *cursors,
            guint *store)
{
  const GArray *counted = self->elements[SCOPE_GENE_COUNTED];

  for (guint i = 0; i < counted->len; i++)
    {
      guint element = g_array_index (counted, guint, i);
      guint n_terms;
      const guint *terms = scope_annotation_index_list_terms (population->index,
                                                              population->matches[element].gene,
                                                              &n_terms);

      for (guint t = 0; t < n_terms; t++)
        {
          if (store != NULL && is_tested[terms[t]])
            store[cursors[terms[t]]] = element;
          cursors[terms[t]] += is_tested[terms[t]];
        }
    }
}

static void
find_hits (ScopeEnrichment *self,
           const ScopePopulation *population,
           const ScopeEnrichmentOptions *options)
{
  guint n_terms = population->index->terms->len;
  g_autofree gboolean *is_tested = g_new0 (gboolean, n_terms + 1);
  g_autofree guint *cursors = g_new0 (guint, n_terms + 1);
  guint n_hits = 0;

  for (guint term = 0; term < n_terms; term++)
    {
      is_tested[term] = scope_enrichment_options_test (options, population->term_sizes[term]);
      self->n_tested += is_tested[term];
    }

  visit_hits (self, population, is_tested, cursors, NULL);
  for (guint term = 0; term < n_terms; term++)
    n_hits += cursors[term];

  self->hit_store = g_new0 (guint, n_hits + 1);
  self->results = g_new0 (ScopeEnrichedTerm, self->n_tested + 1);
  for (guint term = 0, start = 0; term < n_terms; term++)
    if (cursors[term] > 0)
      {
        ScopeEnrichedTerm *result = &self->results[self->n_results++];

        *result = (ScopeEnrichedTerm){ self,
                                       scope_annotation_index_get_term (population->index, term),
                                       population->term_sizes[term],
                                       cursors[term],
                                       self->hit_store + start,
                                       .leader = SCOPE_NONE };
        cursors[term] = start;
        start += result->n_hits;
      }

  visit_hits (self, population, is_tested, cursors, self->hit_store);
}

/* Ties go by id, so that the order of the annotations makes no difference. */
static int
compare_by_p (gconstpointer a, gconstpointer b, gpointer data)
{
  const ScopeEnrichedTerm *first = a;
  const ScopeEnrichedTerm *second = b;

  if (first->log_p != second->log_p)
    return SCOPE_COMPARE (first->log_p, second->log_p);
  return g_strcmp0 (first->term->id, second->term->id);
}

int
scope_enriched_terms_compare (gconstpointer a, gconstpointer b)
{
  const ScopeEnrichedTerm *first = *(const ScopeEnrichedTerm *const *) a;
  const ScopeEnrichedTerm *second = *(const ScopeEnrichedTerm *const *) b;
  int order = SCOPE_COMPARE (first->log_q, second->log_q);

  if (order == 0)
    order = compare_by_p (first, second, NULL);
  return order != 0 ? order
                    : strcmp (scope_enriched_term_get_source (first),
                              scope_enriched_term_get_source (second));
}

static void
test_terms (ScopeEnrichment *self, const ScopePopulation *population, double max_q)
{
  g_autofree double *log_p = g_new0 (double, self->n_results + 1);
  g_autofree double *log_q = g_new0 (double, self->n_results + 1);

  for (guint i = 0; i < self->n_results; i++)
    {
      ScopeEnrichedTerm *result = &self->results[i];
      const double sizes[] = { result->size, scope_enrichment_count (self, SCOPE_GENE_COUNTED) };

      result->fold = result->n_hits / scope_overlap_expect (population->size, sizes, 2);
      result->log_p = scope_overlap_log_p (population->size, sizes, 2, result->n_hits);
    }

  g_qsort_with_data (self->results, (int) self->n_results, sizeof *self->results, compare_by_p,
                     NULL);
  for (guint i = 0; i < self->n_results; i++)
    log_p[i] = self->results[i].log_p;

  scope_benjamini_hochberg (log_p, self->n_results, self->n_tested, log_q);
  for (guint i = 0; i < self->n_results; i++)
    {
      self->results[i].log_q = log_q[i];
      self->n_significant += log_q[i] < log10 (max_q);
    }
}

/* Each term that is still unfolded, from the best down, takes those after it that it covers. */
static void
fold_terms (ScopeEnrichment *self, guint n_elements)
{
  g_autofree guint *holder = g_new0 (guint, n_elements + 1);

  for (guint leader = 0; leader < self->n_significant; leader++)
    {
      ScopeEnrichedTerm *best = &self->results[leader];

      if (best->leader != SCOPE_NONE)
        continue;
      for (guint h = 0; h < best->n_hits; h++)
        holder[best->hits[h]] = leader + 1;

      for (ScopeEnrichedTerm *other = best + 1; other < self->results + self->n_significant;
           other++)
        {
          guint n_shared = 0;

          for (guint h = 0; other->leader == SCOPE_NONE && h < other->n_hits; h++)
            n_shared += holder[other->hits[h]] == leader + 1;
          if (2 * n_shared > other->n_hits)
            {
              other->leader = leader;
              best->n_folded++;
            }
        }
    }
}

ScopeEnrichment *
scope_enrichment_new (const ScopePopulation *population,
                      const gboolean *study,
                      guint n_elements,
                      const ScopeEnrichmentOptions *options)
{
  ScopeEnrichment *self = g_new0 (ScopeEnrichment, 1);

  self->population = population;
  sort_out_elements (self, population, study, n_elements);
  find_hits (self, population, options);
  test_terms (self, population, options->max_q);
  if (options->folds)
    fold_terms (self, n_elements);
  return self;
}

void
scope_enrichment_free (ScopeEnrichment *self)
{
  for (ScopeGeneFate fate = 0; fate < SCOPE_N_GENE_FATES; fate++)
    g_array_unref (self->elements[fate]);
  g_free (self->results);
  g_free (self->hit_store);
  g_free (self);
}

guint
scope_enrichment_count_all (const ScopeEnrichment *self)
{
  guint count = 0;

  for (ScopeGeneFate fate = 0; fate < SCOPE_N_GENE_FATES; fate++)
    count += scope_enrichment_count (self, fate);
  return count;
}
