/* Algorithm 1 of Lamy et al. 2017. An order starts at a column under the most
 * boxes and grows at either end by the column of the highest score: two points
 * for each box that it continues, and one for each box that it leaves unopened.
 * Every tie is followed. Their number can explode, so only the candidates with
 * the fewest holes so far are kept at each length. */

#include "core/order/scope-tour.h"

#include <string.h>

#define MOST_CANDIDATES 2000
#define MOST_WORK 150000000 /* in words of covers */

typedef struct
{
  gint64 holes; /* their weight */
  guint length;
  guint path[];
} Candidate;

/* A candidate and one more city. */
typedef struct
{
  const Candidate *parent;
  guint city;
  gboolean at_end;
  gint64 holes;
} Growth;

static guint
hash_candidate (gconstpointer data)
{
  const Candidate *candidate = data;
  guint hash = 0;

  for (guint i = 0; i < candidate->length; i++)
    hash = hash * 31 + candidate->path[i];
  return hash;
}

static gboolean
equal_candidates (gconstpointer left, gconstpointer right)
{
  const Candidate *a = left;
  const Candidate *b = right;

  return memcmp (a->path, b->path, a->length * sizeof *a->path) == 0;
}

/* Of an order and its mirror image, which grow alike, makes always the same one. */
static Candidate *
grow (const Growth *growth)
{
  guint n = growth->parent->length + 1;
  Candidate *child = g_malloc (sizeof (Candidate) + n * sizeof (guint));

  child->holes = growth->holes;
  child->length = n;
  memcpy (child->path + !growth->at_end, growth->parent->path, (n - 1) * sizeof (guint));
  child->path[growth->at_end ? n - 1 : 0] = growth->city;

  if (child->path[0] > child->path[n - 1])
    for (guint i = 0; i < n / 2; i++)
      SCOPE_SWAP (guint, child->path[i], child->path[n - 1 - i]);

  return child;
}

static gint64
weigh_shared (const ScopeColumnDistances *cities, guint a, guint b)
{
  return (scope_column_distances_get (cities, 0, a) + scope_column_distances_get (cities, 0, b) -
          scope_column_distances_get (cities, a, b)) /
         2;
}

static void
add_best_growths (const ScopeColumnDistances *cities, const Candidate *candidate, GArray *growths)
{
  g_autofree ScopeMask *opened = g_new0 (ScopeMask, cities->n_words);
  g_autofree gboolean *placed = g_new0 (gboolean, cities->n);
  guint start = growths->len;
  gint64 best = G_MININT64;

  for (guint i = 0; i < candidate->length; i++)
    {
      placed[candidate->path[i]] = TRUE;
      for (gsize w = 0; w < cities->n_words; w++)
        opened[w] |= scope_column_distances_get_cover (cities, candidate->path[i])[w];
    }

  for (guint city = 1; city < cities->n; city++)
    {
      gint64 opens = 0;

      if (placed[city])
        continue;
      for (gsize w = 0; w < cities->n_words; w++)
        opens += scope_column_distances_weigh (cities, w,
                                               scope_column_distances_get_cover (cities, city)[w] &
                                                   ~opened[w]);

      for (gboolean at_end = FALSE; at_end <= TRUE; at_end++)
        {
          guint neighbour = candidate->length == 0
                                ? 0
                                : candidate->path[at_end ? candidate->length - 1 : 0];
          gint64 continues = weigh_shared (cities, city, neighbour);
          gint64 reopens = scope_column_distances_get (cities, 0, city) - continues - opens;
          gint64 score = candidate->length == 0 ? opens : 2 * continues - opens;
          Growth growth = { candidate, city, at_end, candidate->holes + reopens };

          if (score > best)
            g_array_set_size (growths, start);
          best = MAX (best, score);
          if (score == best)
            g_array_append_val (growths, growth);
        }
    }
}

static int
compare_growths (gconstpointer a, gconstpointer b)
{
  return SCOPE_COMPARE (((const Growth *) a)->holes, ((const Growth *) b)->holes);
}

static GPtrArray *
grow_all (const ScopeColumnDistances *cities, const GPtrArray *candidates, guint most)
{
  g_autoptr (GArray) growths = g_array_new (FALSE, FALSE, sizeof (Growth));
  g_autoptr (GHashTable) seen = g_hash_table_new (hash_candidate, equal_candidates);
  GPtrArray *children = g_ptr_array_new_with_free_func (g_free);

  for (guint i = 0; i < candidates->len; i++)
    add_best_growths (cities, candidates->pdata[i], growths);
  g_array_sort (growths, compare_growths);

  for (guint i = 0; i < growths->len && children->len < most; i++)
    {
      g_autofree Candidate *child = grow (&g_array_index (growths, Growth, i));

      if (g_hash_table_contains (seen, child))
        continue;
      g_hash_table_add (seen, child);
      g_ptr_array_add (children, g_steal_pointer (&child));
    }

  return children;
}

void
scope_tour_follow_paper (const ScopeColumnDistances *cities,
                         ScopeTour *tour,
                         ScopeProgress *progress)
{
  gsize work_each = (gsize) cities->n * cities->n * (cities->n_words + 8);
  guint most = CLAMP (MOST_WORK / work_each, 1, MOST_CANDIDATES);
  g_autoptr (GPtrArray) candidates = g_ptr_array_new_with_free_func (g_free);
  g_autofree guint *cycle = g_new0 (guint, cities->n);
  gint64 shortest = G_MAXINT64;

  g_ptr_array_add (candidates, g_new0 (Candidate, 1));

  for (guint length = 1; length < cities->n; length++)
    {
      g_autoptr (GPtrArray) parents = candidates;

      candidates = grow_all (cities, parents, most);
      if (!scope_progress_check (progress, NULL))
        return;
    }

  for (guint i = 0; i < candidates->len; i++)
    {
      const Candidate *candidate = candidates->pdata[i];
      gint64 length;

      if (candidate->holes > ((Candidate *) candidates->pdata[0])->holes)
        break;

      memcpy (cycle + 1, candidate->path, candidate->length * sizeof *cycle);
      length = scope_column_distances_measure_holes (cities, cycle);
      if (length < shortest)
        scope_tour_set_cycle (tour, cities, cycle);
      shortest = MIN (shortest, length);
    }
}
