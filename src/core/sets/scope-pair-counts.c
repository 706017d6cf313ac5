#include "core/sets/scope-pair-counts.h"

ScopePairCounts *
scope_pair_counts_new (const ScopeIntersections *intersections, guint n_sets)
{
  ScopePairCounts *self;

  g_return_val_if_fail (intersections != NULL, NULL);

  self = g_malloc0 (sizeof *self + (gsize) n_sets * n_sets * sizeof (double));
  self->n_sets = n_sets;
  for (const ScopeIntersection *item = intersections->items;
       item < intersections->items + intersections->n_items; item++)
    for (guint a = 0; a < item->degree; a++)
      for (guint b = 0; b < item->degree; b++)
        self->counts[(gsize) item->sets[a] * n_sets + item->sets[b]] += item->size;
  return self;
}

double
scope_pair_counts_get_jaccard (const ScopePairCounts *self, guint a, guint b)
{
  double shared = scope_pair_counts_get (self, a, b);

  return shared > 0 ? shared / (scope_pair_counts_get (self, a, a) +
                                scope_pair_counts_get (self, b, b) - shared)
                    : 0;
}

/* Each cluster is known by the first of its sets in the file. */
typedef struct
{
  guint n;
  GArray **leaves;  /* of guint, in order; NULL once it has joined another */
  double *likeness; /* n × n: the mean Jaccard index between two clusters */
} Clusters;

static void
reverse (GArray *leaves)
{
  for (guint i = 0; i < leaves->len / 2; i++)
    SCOPE_SWAP (guint, g_array_index (leaves, guint, i),
                g_array_index (leaves, guint, leaves->len - 1 - i));
}

/* Turns two rows of sets so that the end of the first is most like the start of the second. */
static void
face_each_other (const ScopePairCounts *self, GArray *first, GArray *second)
{
  guint best_turns = 0;
  double best = -1;

  for (guint turns = 0; turns < 4; turns++)
    {
      double likeness = scope_pair_counts_get_jaccard (
          self, g_array_index (first, guint, turns % 2 == 0 ? first->len - 1 : 0),
          g_array_index (second, guint, turns < 2 ? 0 : second->len - 1));

      best_turns = likeness > best ? turns : best_turns;
      best = MAX (best, likeness);
    }

  if (best_turns % 2 == 1)
    reverse (first);
  if (best_turns >= 2)
    reverse (second);
}

static void
join_likest (const ScopePairCounts *self, Clusters *clusters)
{
  gsize n = clusters->n;
  guint first = 0;
  guint second = 0;
  double share;

  for (guint a = 0; a < n; a++)
    for (guint b = a + 1; clusters->leaves[a] != NULL && b < n; b++)
      if (clusters->leaves[b] != NULL &&
          (second == 0 || clusters->likeness[a * n + b] > clusters->likeness[first * n + second]))
        {
          first = a;
          second = b;
        }

  g_assert (clusters->leaves[first] != NULL && clusters->leaves[second] != NULL);
  share = clusters->leaves[second]->len /
          (double) (clusters->leaves[first]->len + clusters->leaves[second]->len);
  for (guint c = 0; c < n; c++)
    {
      clusters->likeness[first * n + c] += share * (clusters->likeness[second * n + c] -
                                                    clusters->likeness[first * n + c]);
      clusters->likeness[c * n + first] = clusters->likeness[first * n + c];
    }

  face_each_other (self, clusters->leaves[first], clusters->leaves[second]);
  g_array_append_vals (clusters->leaves[first], clusters->leaves[second]->data,
                       clusters->leaves[second]->len);
  g_clear_pointer (&clusters->leaves[second], g_array_unref);
}

guint *
scope_pair_counts_order_sets (const ScopePairCounts *self)
{
  guint n = self->n_sets;
  g_autofree GArray **leaves = g_new0 (GArray *, n + 1);
  g_autofree double *likeness = g_new0 (double, (gsize) n *n + 1);

  for (guint a = 0; a < n; a++)
    {
      leaves[a] = g_array_append_vals (g_array_new (FALSE, FALSE, sizeof a), &a, 1);
      for (guint b = 0; b < n; b++)
        likeness[(gsize) a * n + b] = scope_pair_counts_get_jaccard (self, a, b);
    }

  for (guint n_left = n; n_left > 1; n_left--)
    join_likest (self, &(Clusters){ n, leaves, likeness });
  return n > 0 ? (gpointer) g_array_free (leaves[0], FALSE) : NULL;
}
