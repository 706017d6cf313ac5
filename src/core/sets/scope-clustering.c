#include "core/sets/scope-clustering.h"

#include <glib/gi18n.h>
#include <math.h>

#include "core/util/scope-error.h"
#include "core/util/scope-format.h"

/* The thresholds that matter are the sizes of the shared intersections, those of
 * two sets or more. A step is the number of them, from the largest, that are seeds. */
typedef struct
{
  const ScopeIntersections *intersections;
  GArray *sizes; /* of double, falling */
  gboolean whole;
} Ladder;

static void
ladder_clear (Ladder *ladder)
{
  g_array_unref (ladder->sizes);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Ladder, ladder_clear)

static Ladder
ladder_make (const ScopeIntersections *intersections)
{
  Ladder ladder = { intersections, g_array_new (FALSE, FALSE, sizeof (double)), TRUE };

  for (guint i = 0; i < intersections->n_items; i++)
    {
      const ScopeIntersection *item = &intersections->items[i];

      ladder.whole &= item->size == floor (item->size);
      if (item->degree > 1)
        g_array_append_val (ladder.sizes, item->size);
    }

  return ladder;
}

static double
size_at (const Ladder *ladder, guint i)
{
  return i < ladder->sizes->len ? g_array_index (ladder->sizes, double, i) : 0;
}

static guint
step_of (const Ladder *ladder, double threshold)
{
  guint step = 0;

  while (size_at (ladder, step) >= threshold)
    step++;
  return step;
}

/* The highest step that does not pass `step` or part two equal sizes. */
static guint
round_step_down (const Ladder *ladder, guint step)
{
  step = MIN (step, ladder->sizes->len);
  while (step > 0 && size_at (ladder, step - 1) == size_at (ladder, step))
    step--;
  return step;
}

/* Counts have a lowest threshold for each step. Fractions have none, and take the highest. */
static double
threshold_of (const Ladder *ladder, guint step)
{
  if (ladder->whole || step == 0)
    return floor (size_at (ladder, step)) + 1;
  return size_at (ladder, step - 1);
}

static int
compare_higher_degree_first (gconstpointer a, gconstpointer b)
{
  return SCOPE_COMPARE (scope_mask_count (((const ScopeCluster *) b)->sets),
                        scope_mask_count (((const ScopeCluster *) a)->sets));
}

static GArray *
list_seeds (const ScopeIntersections *intersections, double threshold)
{
  GArray *seeds = g_array_new (FALSE, FALSE, sizeof (ScopeCluster));
  ScopeMask all_sets = 0;

  for (guint i = 0; i < intersections->n_items; i++)
    {
      const ScopeIntersection *item = &intersections->items[i];
      ScopeCluster seed = { .sets = scope_intersection_get_mask (item) };

      all_sets |= seed.sets;
      if (item->degree > 1 && item->size >= threshold)
        g_array_append_val (seeds, seed);
    }

  for (; all_sets != 0; all_sets &= all_sets - 1)
    {
      ScopeCluster seed = { .sets = scope_mask_bit (scope_mask_first (all_sets)) };

      g_array_append_val (seeds, seed);
    }

  g_array_sort (seeds, compare_higher_degree_first);
  return seeds;
}

/* Seeds come highest degree first, so one that is not among the largest lies
 * within one that has already taken these elements. */
static void
share_out (GArray *seeds, ScopeMask sets, double size, ScopeMask *takers)
{
  guint n_takers = 0;

  for (guint s = 0; s < seeds->len; s++)
    {
      ScopeCluster *seed = &g_array_index (seeds, ScopeCluster, s);
      guint t = 0;

      if (!scope_mask_contains (sets, seed->sets))
        continue;

      seed->inclusive += size;
      if (seed->sets == sets)
        seed->exclusive = size;

      while (t < n_takers && !scope_mask_contains (takers[t], seed->sets))
        t++;
      if (t == n_takers)
        {
          takers[n_takers++] = seed->sets;
          seed->size += size;
        }
    }
}

static GArray *
cluster (const ScopeIntersections *intersections,
         double threshold,
         ScopeProgress *progress,
         GError **error)
{
  g_autoptr (GArray) seeds = list_seeds (intersections, threshold);
  g_autofree ScopeMask *takers = g_new (ScopeMask, seeds->len);

  for (guint i = 0; i < intersections->n_items; i++)
    {
      const ScopeIntersection *item = &intersections->items[i];

      if (i % 1024 == 0 &&
          !scope_progress_update (progress, i / (double) intersections->n_items, error))
        return NULL;
      share_out (seeds, scope_intersection_get_mask (item), item->size, takers);
    }

  for (guint s = seeds->len; s-- > 0;)
    if (g_array_index (seeds, ScopeCluster, s).size == 0)
      g_array_remove_index (seeds, s);

  return g_steal_pointer (&seeds);
}

/* Losing one seed can fill several single sets, so the number of clusters does
 * not fall steadily and the steps have to be tried in turn. */
static gboolean
cluster_automatically (ScopeClustering *self,
                       const Ladder *ladder,
                       ScopeProgress *progress,
                       GError **error)
{
  guint n_never_empty = ladder->intersections->n_items - ladder->sizes->len;
  guint step = round_step_down (ladder, SCOPE_CLUSTERS_WANTED - n_never_empty);

  for (;; step = round_step_down (ladder, step - 1))
    {
      self->threshold = threshold_of (ladder, step);
      self->clusters = cluster (ladder->intersections, self->threshold, progress, error);
      if (self->clusters == NULL || self->clusters->len <= SCOPE_CLUSTERS_WANTED)
        return self->clusters != NULL;
      g_clear_pointer (&self->clusters, g_array_unref);
    }
}

static gboolean
cluster_at (ScopeClustering *self, const Ladder *ladder, ScopeProgress *progress, GError **error)
{
  if (step_of (ladder, self->threshold) > SCOPE_CLUSTERS_MAX)
    {
      double lowest = threshold_of (ladder, round_step_down (ladder, SCOPE_CLUSTERS_MAX));

      g_set_error (error, SCOPE_ERROR, SCOPE_ERROR_LIMIT,
                   _ ("A threshold of %s gives more than %s boxes. Use %s or more."),
                   scope_format_size (self->threshold).text,
                   scope_format_size (SCOPE_CLUSTERS_MAX).text, scope_format_size (lowest).text);
      return FALSE;
    }

  self->clusters = cluster (ladder->intersections, self->threshold, progress, error);
  return self->clusters != NULL;
}

static void
find_next_thresholds (ScopeClustering *self, const Ladder *ladder)
{
  guint step = step_of (ladder, self->threshold);

  if (step > 0)
    self->next_higher = threshold_of (ladder, round_step_down (ladder, step - 1));

  if (step < ladder->sizes->len)
    {
      guint next = step_of (ladder, size_at (ladder, step));

      if (next <= SCOPE_CLUSTERS_MAX)
        self->next_lower = threshold_of (ladder, next);
    }
}

ScopeClustering *
scope_clustering_new (const ScopeIntersections *intersections,
                      double threshold,
                      ScopeProgress *progress,
                      GError **error)
{
  g_autoptr (ScopeClustering) self = g_new0 (ScopeClustering, 1);
  g_auto (Ladder) ladder = ladder_make (intersections);

  scope_progress_begin (progress, _ ("Clustering intersections"));
  self->threshold = threshold;

  if (threshold > 0 ? !cluster_at (self, &ladder, progress, error)
                    : !cluster_automatically (self, &ladder, progress, error))
    return NULL;

  find_next_thresholds (self, &ladder);
  return g_steal_pointer (&self);
}

void
scope_clustering_free (ScopeClustering *self)
{
  g_clear_pointer (&self->clusters, g_array_unref);
  g_free (self);
}

gboolean
scope_clustering_shows (const ScopeClustering *self, guint cluster, ScopeMask sets)
{
  ScopeMask seed;

  g_return_val_if_fail (self != NULL && cluster < self->clusters->len, FALSE);

  seed = g_array_index (self->clusters, ScopeCluster, cluster).sets;
  if (!scope_mask_contains (sets, seed))
    return FALSE;

  for (guint i = 0; i < cluster; i++)
    {
      ScopeMask larger = g_array_index (self->clusters, ScopeCluster, i).sets;

      if (scope_mask_contains (sets, larger) && scope_mask_contains (larger, seed))
        return FALSE;
    }

  return TRUE;
}
