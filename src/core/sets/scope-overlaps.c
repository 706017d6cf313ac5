#include "core/sets/scope-overlaps.h"

/* A search gives up after looking at so many sets of intersections, or with so many combinations
 * still to try. All the combinations of 12 sets take less. */
#define MOST_WORK 400000000
#define MOST_QUEUED 1000000

struct _ScopeOverlaps
{
  ScopeIntersections *intersections;
  guint n_sets;
  GPtrArray *parts; /* for each set, a GArray of the intersections that it takes part in */
};

ScopeOverlaps *
scope_overlaps_new (ScopeIntersections *intersections, guint n_sets)
{
  ScopeOverlaps *self;

  g_return_val_if_fail (intersections != NULL, NULL);

  self = g_new (ScopeOverlaps, 1);
  *self = (ScopeOverlaps){ scope_intersections_ref (intersections), n_sets,
                           g_ptr_array_new_with_free_func ((GDestroyNotify) g_array_unref) };
  for (guint s = 0; s < n_sets; s++)
    g_ptr_array_add (self->parts, g_array_new (FALSE, FALSE, sizeof (guint)));

  for (guint i = 0; i < intersections->n_items; i++)
    for (guint d = 0; d < intersections->items[i].degree; d++)
      g_array_append_val (self->parts->pdata[intersections->items[i].sets[d]], i);
  return self;
}

void
scope_overlaps_free (ScopeOverlaps *self)
{
  scope_intersections_unref (self->intersections);
  g_ptr_array_unref (self->parts);
  g_free (self);
}

/* The parts of the set that has the fewest, among which are all those of the overlap. */
static const GArray *
get_candidates (const ScopeOverlaps *self, const guint *sets, guint degree)
{
  const GArray *fewest = self->parts->pdata[sets[0]];

  for (guint d = 1; d < degree; d++)
    if (((const GArray *) self->parts->pdata[sets[d]])->len < fewest->len)
      fewest = self->parts->pdata[sets[d]];
  return fewest;
}

GArray *
scope_overlaps_list_parts (const ScopeOverlaps *self, const guint *sets, guint degree)
{
  const GArray *candidates = get_candidates (self, sets, degree);
  GArray *parts = g_array_new (FALSE, FALSE, sizeof (guint));

  for (guint i = 0; i < candidates->len; i++)
    if (scope_intersection_has_sets (
            &self->intersections->items[g_array_index (candidates, guint, i)], sets, degree))
      g_array_append_val (parts, g_array_index (candidates, guint, i));
  return parts;
}

double
scope_overlaps_count (const ScopeOverlaps *self, const guint *sets, guint degree)
{
  g_autoptr (GArray) parts = scope_overlaps_list_parts (self, sets, degree);
  double size = 0;

  for (guint i = 0; i < parts->len; i++)
    size += self->intersections->items[g_array_index (parts, guint, i)].size;
  return size;
}

static gboolean
is_flagged (const gboolean *flags, guint set)
{
  return flags != NULL && flags[set];
}

gboolean
scope_combination_filter_passes (const ScopeCombinationFilter *self,
                                 const ScopeIntersection *item,
                                 guint n_sets)
{
  if (item->degree < self->least_degree || item->degree > self->most_degree ||
      item->size < self->least_size)
    return FALSE;

  for (guint d = 0; d < item->degree; d++)
    if (is_flagged (self->forbidden, item->sets[d]))
      return FALSE;
  for (guint s = 0; self->required != NULL && s < n_sets; s++)
    if (self->required[s] && !scope_intersection_has_sets (item, &s, 1))
      return FALSE;
  return TRUE;
}

/* A combination that is yet to be tried. It may grow by the sets from `next_set` on. */
typedef struct
{
  ScopeIntersection item;
  guint next_set;
  guint sets[];
} Node;

typedef struct
{
  const ScopeOverlaps *overlaps;
  const ScopeCombinationFilter *filter;
  GSequence *queue; /* of Node, the largest first */
  guint n_queued;
  gint64 work;
} Search;

static int
compare_nodes (gconstpointer a, gconstpointer b, gpointer data)
{
  return scope_intersection_compare (&((const Node *) a)->item, &((const Node *) b)->item);
}

/* Queues some sets with one more, which may come before others of them. */
static void
enqueue (Search *self, const ScopeIntersection *parent, guint set, double size, guint next_set)
{
  Node *node = g_malloc (sizeof *node + (parent->degree + 1) * sizeof (guint));
  guint at = 0;

  *node = (Node){ { node->sets, parent->degree + 1, .size = size }, next_set };
  for (; at < parent->degree && parent->sets[at] < set; at++)
    node->sets[at] = parent->sets[at];
  node->sets[at] = set;
  for (; at < parent->degree; at++)
    node->sets[at + 1] = parent->sets[at];

  g_sequence_insert_sorted (self->queue, node, compare_nodes, NULL);
  self->n_queued++;
}

/* An intersection of too few sets adds to no overlap that is wanted. Leaving it out makes the sizes
 * of smaller combinations a closer bound on those that grow from them. */
static void
tally_part (Search *self, const ScopeIntersection *part, double *sizes)
{
  self->work += part->degree;
  for (guint d = 0; part->degree >= self->filter->least_degree && d < part->degree; d++)
    sizes[part->sets[d]] += part->size;
}

static void
grow (Search *self, const ScopeIntersection *item, guint next_set)
{
  const ScopeOverlaps *overlaps = self->overlaps;
  const ScopeIntersections *all = overlaps->intersections;
  g_autofree double *sizes = g_new0 (double, overlaps->n_sets);
  g_autoptr (GArray) parts = item->degree > 0
                                 ? scope_overlaps_list_parts (overlaps, item->sets, item->degree)
                                 : NULL;

  self->work += overlaps->n_sets +
                (parts != NULL ? get_candidates (overlaps, item->sets, item->degree)->len : 0);
  for (guint i = 0; i < (parts != NULL ? parts->len : all->n_items); i++)
    tally_part (self, &all->items[parts != NULL ? g_array_index (parts, guint, i) : i], sizes);

  /* The required sets come first, one at a time. */
  for (guint s = 0; s < overlaps->n_sets; s++)
    if (is_flagged (self->filter->required, s) && !scope_intersection_has_sets (item, &s, 1))
      {
        if (sizes[s] > 0)
          enqueue (self, item, s, sizes[s], 0);
        return;
      }

  for (guint s = next_set; s < overlaps->n_sets; s++)
    if (sizes[s] > 0 && sizes[s] >= self->filter->least_size &&
        !is_flagged (self->filter->required, s) && !is_flagged (self->filter->forbidden, s))
      enqueue (self, item, s, sizes[s], s + 1);
}

GArray *
scope_overlaps_find_largest (const ScopeOverlaps *self,
                             const ScopeCombinationFilter *filter,
                             guint most,
                             gboolean *gave_up,
                             ScopeProgress *progress,
                             GError **error)
{
  g_autoptr (GArray) found = scope_intersection_array_new ();
  g_autoptr (GSequence) queue = g_sequence_new (g_free);
  Search search = { self, filter, queue };

  grow (&search, &(ScopeIntersection){ 0 }, 0);

  while (found->len < most && search.n_queued > 0 && search.n_queued < MOST_QUEUED &&
         search.work < MOST_WORK)
    {
      GSequenceIter *first = g_sequence_get_begin_iter (queue);
      const Node *node = g_sequence_get (first);
      ScopeIntersection item = node->item;

      if (!scope_progress_check (progress, error))
        return NULL;

      if (item.degree < filter->most_degree)
        grow (&search, &item, node->next_set);
      if (scope_combination_filter_passes (filter, &item, self->n_sets))
        {
          item.sets = g_memdup2 (item.sets, item.degree * sizeof (guint));
          g_array_append_val (found, item);
        }

      g_sequence_remove (first);
      search.n_queued--;
    }

  *gave_up = found->len < most && search.n_queued > 0;
  return g_steal_pointer (&found);
}
