#include "core/evaluation/scope-term-ranking.h"

#include <math.h>
#include <stdlib.h>

/* A term's ranks are seldom in the cache, so it is searched for so many negatives at a time. */
#define BATCH 32

/* The positives of a term that have one score. */
typedef struct
{
  double score;
  guint n_positives;
  guint n_tied;  /* negatives with this score */
  guint n_above; /* negatives that score more, but less than the rank before */
} Rank;

/* At first each positive is a rank. Once the term has all, they are merged and fall. */
typedef struct
{
  Rank *ranks;
  guint n_ranks;
  guint n_positives;
  double *waiting; /* the scores of negatives that are yet to be counted */
  guint n_waiting;
} Term;

struct _ScopeTermRanking
{
  Term *terms; /* by entity */
  Rank *ranks; /* of them all */
  double *waiting;
};

ScopeTermRanking *
scope_term_ranking_new (const ScopeHierarchy *hierarchy, guint namespace, const guint *n_positives)
{
  ScopeTermRanking *self = g_new0 (ScopeTermRanking, 1);
  gsize total = 0;
  gsize n_terms = 0;

  self->terms = g_new0 (Term, hierarchy->n_entities);
  for (guint e = 0; e < hierarchy->n_entities; e++)
    if (hierarchy->namespace_of[e] == namespace)
      {
        self->terms[e].n_positives = n_positives[e];
        total += n_positives[e];
        n_terms += n_positives[e] > 0;
      }

  self->ranks = g_new0 (Rank, total + 1);
  self->waiting = g_new (double, BATCH *n_terms + 1);
  total = n_terms = 0;
  for (guint e = 0; e < hierarchy->n_entities; e++)
    {
      self->terms[e].ranks = self->ranks + total;
      self->terms[e].waiting = self->waiting + BATCH * n_terms;
      total += self->terms[e].n_positives;
      n_terms += self->terms[e].n_positives > 0;
    }

  return self;
}

void
scope_term_ranking_free (ScopeTermRanking *self)
{
  g_free (self->terms);
  g_free (self->ranks);
  g_free (self->waiting);
  g_free (self);
}

static int
compare_falling (const void *a, const void *b)
{
  return SCOPE_COMPARE (((const Rank *) b)->score, ((const Rank *) a)->score);
}

static void
merge_ranks (Term *term)
{
  guint last = 0;

  qsort (term->ranks, term->n_ranks, sizeof *term->ranks, compare_falling);
  for (guint i = 1; i < term->n_ranks; i++)
    if (term->ranks[i].score == term->ranks[last].score)
      term->ranks[last].n_positives++;
    else
      term->ranks[++last] = term->ranks[i];
  term->n_ranks = last + 1;
}

void
scope_term_ranking_add_positives (ScopeTermRanking *self,
                                  const ScopeProteinTerms *truth,
                                  const ScopeProteinTerms *predicted)
{
  for (guint i = 0; i < truth->n_terms; i++)
    {
      Term *term = &self->terms[truth->terms[i]];

      term->ranks[term->n_ranks++] = (Rank){ predicted->scores[truth->terms[i]], 1 };
      if (term->n_ranks == term->n_positives)
        merge_ranks (term);
    }
}

/* Finds for each score the first rank that is not higher, or else the last. The searches go in step
 * and take no branch by the scores, so that the processor can overlap them. */
static void
count_waiting (Term *term)
{
  guint found[BATCH] = { 0 };

  for (guint n = term->n_ranks; n > 1; n -= n / 2)
    for (guint i = 0; i < term->n_waiting; i++)
      found[i] += (term->ranks[found[i] + n / 2 - 1].score > term->waiting[i]) * (n / 2);

  for (guint i = 0; i < term->n_waiting; i++)
    {
      Rank *rank = &term->ranks[found[i]];

      rank->n_tied += term->waiting[i] == rank->score;
      rank->n_above += term->waiting[i] > rank->score;
    }

  term->n_waiting = 0;
}

void
scope_term_ranking_add_negatives (ScopeTermRanking *self,
                                  const ScopeProteinTerms *truth,
                                  const ScopeProteinTerms *predicted)
{
  for (guint i = 0; i < predicted->n_terms; i++)
    {
      guint entity = predicted->terms[i];
      Term *term = &self->terms[entity];

      if (term->n_ranks == 0 || truth->scores[entity] > 0)
        continue;

      term->waiting[term->n_waiting++] = predicted->scores[entity];
      if (term->n_waiting == BATCH)
        count_waiting (term);
    }
}

void
scope_term_ranking_measure (ScopeTermRanking *self,
                            guint entity,
                            guint n_negatives,
                            double *auc,
                            double *f1)
{
  Term *term = &self->terms[entity];
  double n_right = 0;
  double n_wrong = 0;
  double n_wins = 0;

  count_waiting (term);
  *f1 = 0;
  for (const Rank *rank = term->ranks; rank < term->ranks + term->n_ranks; rank++)
    {
      double n_tied;

      /* The negatives that were never counted have no score, which is 0. */
      n_wrong += rank->n_above;
      n_tied = rank->score > 0 ? rank->n_tied : n_negatives - n_wrong;
      n_wrong += n_tied;
      n_right += rank->n_positives;
      n_wins += rank->n_positives * (n_negatives - n_wrong + n_tied / 2);
      if (rank->score > 0)
        *f1 = fmax (*f1, 2 * n_right / (n_right + n_wrong + term->n_positives));
    }

  *auc = n_negatives > 0 ? n_wins / ((double) term->n_positives * n_negatives) : NAN;
}
