#include "core/evaluation/scope-term-ranking.h"

#include <math.h>
#include <stdlib.h>

/* Of several with one score, the first counts the negatives. */
typedef struct
{
  double score;
  guint n_above; /* negatives that score more than this, and less than the positive before it */
  guint n_tied;
} Positive;

struct _ScopeTermRanking
{
  const guint *n_positives;
  gsize *starts;       /* of each entity's positives */
  guint *n_added;      /* for each entity */
  Positive *positives; /* once a term has all of its own, they fall */
};

ScopeTermRanking *
scope_term_ranking_new (const ScopeHierarchy *hierarchy, guint namespace, const guint *n_positives)
{
  ScopeTermRanking *self = g_new0 (ScopeTermRanking, 1);
  gsize total = 0;

  self->n_positives = n_positives;
  self->starts = g_new0 (gsize, hierarchy->n_entities);
  self->n_added = g_new0 (guint, hierarchy->n_entities);
  for (guint term = 0; term < hierarchy->n_entities; term++)
    if (hierarchy->namespace_of[term] == namespace)
      {
        self->starts[term] = total;
        total += n_positives[term];
      }

  self->positives = g_new0 (Positive, total + 1);
  return self;
}

void
scope_term_ranking_free (ScopeTermRanking *self)
{
  g_free (self->starts);
  g_free (self->n_added);
  g_free (self->positives);
  g_free (self);
}

static int
compare_falling (const void *a, const void *b)
{
  return SCOPE_COMPARE (((const Positive *) b)->score, ((const Positive *) a)->score);
}

void
scope_term_ranking_add_positives (ScopeTermRanking *self,
                                  const ScopeProteinTerms *truth,
                                  const ScopeProteinTerms *predicted)
{
  for (guint i = 0; i < truth->n_terms; i++)
    {
      guint term = truth->terms[i];
      Positive *positives = self->positives + self->starts[term];

      positives[self->n_added[term]++].score = predicted->scores[term];
      if (self->n_added[term] == self->n_positives[term])
        qsort (positives, self->n_positives[term], sizeof *positives, compare_falling);
    }
}

/* The first positive that does not score more, or `n` if all do. */
static inline guint
find_not_above (const Positive *positives, guint n, double score)
{
  guint first = 0;

  /* Without a branch, as which half it is cannot be foreseen. */
  for (; n > 1; n -= n / 2)
    first += positives[first + n / 2 - 1].score > score ? n / 2 : 0;
  return positives[first].score > score ? first + 1 : first;
}

void
scope_term_ranking_add_negatives (ScopeTermRanking *self,
                                  const ScopeProteinTerms *truth,
                                  const ScopeProteinTerms *predicted)
{
  for (guint i = 0; i < predicted->n_terms; i++)
    {
      guint term = predicted->terms[i];
      Positive *positives = self->positives + self->starts[term];
      guint at;

      if (self->n_positives[term] == 0 || truth->scores[term] > 0)
        continue;

      at = find_not_above (positives, self->n_positives[term], predicted->scores[term]);
      if (at == self->n_positives[term])
        continue;
      if (positives[at].score == predicted->scores[term])
        positives[at].n_tied++;
      else
        positives[at].n_above++;
    }
}

void
scope_term_ranking_measure (const ScopeTermRanking *self,
                            guint term,
                            guint n_negatives,
                            double *auc,
                            double *f1)
{
  const Positive *positives = self->positives + self->starts[term];
  guint n = self->n_positives[term];
  double n_wrong = 0;
  double n_wins = 0;

  *f1 = 0;
  for (guint first = 0, end = 0; first < n; first = end)
    {
      double score = positives[first].score;
      double n_tied;

      while (end < n && positives[end].score == score)
        end++;

      /* The negatives that were never counted have no score, which is 0. */
      n_wrong += positives[first].n_above;
      n_tied = score > 0 ? positives[first].n_tied : n_negatives - n_wrong;
      n_wrong += n_tied;
      n_wins += (end - first) * (n_negatives - n_wrong + n_tied / 2);
      if (score > 0)
        *f1 = fmax (*f1, 2.0 * end / (end + n_wrong + n));
    }

  *auc = n_negatives > 0 ? n_wins / ((double) n * n_negatives) : NAN;
}
