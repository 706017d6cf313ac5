#include "core/statistics/scope-overlap-tests.h"

#include <glib/gi18n.h>

#include "core/sets/scope-overlaps.h"
#include "core/sets/scope-pair-counts.h"
#include "core/statistics/scope-overlap-test.h"
#include "core/util/scope-error.h"
#include "core/util/scope-parallel.h"

struct _ScopeOverlapTests
{
  double universe;
  ScopeSets *sets; /* without the members that the universe lacks */
  ScopeOverlaps *overlaps;
  gboolean pairs_only;
  gboolean has_related_sets;

  /* Of a complete family: a pair is at first * sets + second, and otherwise a combination is at its
   * mask. Other places are not tested. */
  ScopeOverlapResult *results;
  guint n_places;
  guint n_tested;
};

/* Writes the sets of a place, and returns how many they are; or 0 if it stands for no test. */
static guint
list_sets_at (const ScopeOverlapTests *self, guint place, guint sets[SCOPE_MASK_BITS])
{
  if (!self->pairs_only)
    return scope_mask_count (place) > 1 ? scope_mask_list (place, sets) : 0;

  sets[0] = place / scope_sets_get_count (self->sets);
  sets[1] = place % scope_sets_get_count (self->sets);
  return sets[0] < sets[1] ? 2 : 0;
}

static guint
find_place (const ScopeOverlapTests *self, const guint *sets, guint degree)
{
  guint place = 0;

  if (self->pairs_only)
    return sets[0] * scope_sets_get_count (self->sets) + sets[1];

  for (guint d = 0; d < degree; d++)
    place |= 1U << sets[d];
  return place;
}

static void
count_pairs (ScopeOverlapTests *self, const ScopeIntersections *intersections)
{
  g_autofree ScopePairCounts *counts = scope_pair_counts_new (intersections,
                                                              scope_sets_get_count (self->sets));

  for (guint place = 0; place < self->n_places; place++)
    self->results[place].observed = counts->counts[place];
}

/* An overlap is the sum of the exclusive intersections of its supersets. Adding them up along one
 * set at a time takes O(sets * 2^sets) (Yates 1937). */
static void
count_combinations (ScopeOverlapTests *self, const ScopeIntersections *intersections)
{
  for (guint i = 0; i < intersections->n_items; i++)
    self->results[scope_intersection_get_mask (&intersections->items[i])].observed =
        intersections->items[i].size;

  for (guint bit = 1; bit < self->n_places; bit *= 2)
    for (guint mask = 0; mask < self->n_places; mask++)
      if ((mask & bit) == 0)
        self->results[mask].observed += self->results[mask | bit].observed;
}

static ScopeOverlapResult
run_test (const ScopeOverlapTests *self, const guint *sets, guint degree, double observed)
{
  g_autofree double *sizes = NULL;

  if (degree < 2 || (self->has_related_sets && scope_sets_are_related (self->sets, sets, degree)))
    return SCOPE_OVERLAP_NOT_TESTED;

  sizes = g_new (double, degree);
  for (guint d = 0; d < degree; d++)
    sizes[d] = scope_sets_get (self->sets, sets[d])->size;
  return (ScopeOverlapResult){ observed, scope_overlap_expect (self->universe, sizes, degree),
                               scope_overlap_log_p (self->universe, sizes, degree, observed), NAN };
}

typedef struct
{
  ScopeOverlapTests *family;
  ScopeProgress *progress;
} Batch;

static void
run_unless_cancelled (guint place, gpointer data)
{
  const Batch *batch = data;
  ScopeOverlapResult *result = &batch->family->results[place];
  guint sets[SCOPE_MASK_BITS];
  guint degree = list_sets_at (batch->family, place, sets);

  if (scope_progress_check (batch->progress, NULL))
    *result = run_test (batch->family, sets, degree, result->observed);
}

static int
compare_results (gconstpointer a, gconstpointer b)
{
  return SCOPE_COMPARE ((*(const ScopeOverlapResult *const *) a)->log_p,
                        (*(const ScopeOverlapResult *const *) b)->log_p);
}

static void
correct (ScopeOverlapTests *self)
{
  g_autoptr (GPtrArray) tested = g_ptr_array_new ();
  g_autofree double *log_p = g_new0 (double, self->n_places);

  for (guint place = 0; place < self->n_places; place++)
    if (scope_overlap_result_is_tested (&self->results[place]))
      g_ptr_array_add (tested, &self->results[place]);

  self->n_tested = tested->len;
  g_ptr_array_sort (tested, compare_results);
  for (guint i = 0; i < tested->len; i++)
    log_p[i] = ((const ScopeOverlapResult *) tested->pdata[i])->log_p;
  scope_holm_adjust (log_p, tested->len, log_p);
  for (guint i = 0; i < tested->len; i++)
    ((ScopeOverlapResult *) tested->pdata[i])->log_corrected = log_p[i];
}

static gboolean
test_all (ScopeOverlapTests *self,
          const ScopeIntersections *intersections,
          ScopeProgress *progress,
          GError **error)
{
  guint n_sets = scope_sets_get_count (self->sets);

  self->n_places = self->pairs_only ? n_sets * n_sets : 1U << n_sets;
  self->results = g_new0 (ScopeOverlapResult, self->n_places);
  if (self->pairs_only)
    count_pairs (self, intersections);
  else
    count_combinations (self, intersections);

  scope_parallel_for (self->n_places, run_unless_cancelled, &(Batch){ self, progress });
  if (!scope_progress_check (progress, error))
    return FALSE;

  correct (self);
  return TRUE;
}

static gboolean
check_counts (const ScopeIntersections *intersections, GError **error)
{
  for (guint i = 0; i < intersections->n_items; i++)
    if (intersections->items[i].size != floor (intersections->items[i].size))
      {
        g_set_error_literal (
            error, SCOPE_ERROR, SCOPE_ERROR_SETTING,
            _ ("Overlaps cannot be tested, as these sizes are not whole numbers."));
        return FALSE;
      }

  return TRUE;
}

ScopeOverlapTests *
scope_overlap_tests_new (const ScopeSets *sets,
                         const ScopeUniverse *universe,
                         gboolean pairs_only,
                         ScopeProgress *progress,
                         GError **error)
{
  g_autoptr (ScopeOverlapTests) self = g_atomic_rc_box_new0 (ScopeOverlapTests);
  guint n_sets = scope_sets_get_count (sets);
  g_autofree guint *all = scope_indices_new (n_sets);
  g_autoptr (ScopeIntersections) intersections = NULL;

  scope_progress_begin (progress, _ ("Testing overlaps"));
  self->universe = universe->size;
  self->sets = universe->n_outside > 0 ? scope_sets_restrict (sets, universe->holds)
                                       : scope_sets_copy (sets);
  intersections = scope_intersections_new (self->sets);
  self->overlaps = scope_overlaps_new (intersections, n_sets);
  self->pairs_only = pairs_only;
  self->has_related_sets = scope_sets_are_related (sets, all, n_sets);
  if (!check_counts (intersections, error))
    return NULL;
  if ((pairs_only || n_sets <= SCOPE_FEW_SETS) && !test_all (self, intersections, progress, error))
    return NULL;
  return g_steal_pointer (&self);
}

static void
clear_tests (gpointer data)
{
  ScopeOverlapTests *self = data;

  scope_sets_unref (self->sets);
  scope_overlaps_free (self->overlaps);
  g_free (self->results);
}

void
scope_overlap_tests_unref (ScopeOverlapTests *self)
{
  g_atomic_rc_box_release_full (self, clear_tests);
}

/* There are 2^n - n - 1 combinations of two or more of n sets. */
static double
log_count_combinations (guint n_sets)
{
  return n_sets * log10 (2) + log10 (1 - (n_sets + 1.0) * exp2 (-(double) n_sets));
}

double
scope_overlap_tests_get_count (const ScopeOverlapTests *self)
{
  guint n_sets = scope_sets_get_count (self->sets);

  return self->results != NULL ? self->n_tested : exp2 (n_sets) - n_sets - 1;
}

gboolean
scope_overlap_tests_are_complete (const ScopeOverlapTests *self)
{
  return self->results != NULL;
}

gboolean
scope_overlap_tests_have_related_sets (const ScopeOverlapTests *self)
{
  return self->has_related_sets;
}

ScopeOverlapResult
scope_overlap_tests_get (const ScopeOverlapTests *self, const guint *sets, guint degree)
{
  guint n_sets = scope_sets_get_count (self->sets);
  ScopeOverlapResult result;

  g_return_val_if_fail (degree >= 2 && sets[degree - 1] < n_sets, SCOPE_OVERLAP_NOT_TESTED);

  if (self->results != NULL && (degree == 2 || !self->pairs_only))
    return self->results[find_place (self, sets, degree)];

  result = run_test (self, sets, degree, scope_overlaps_count (self->overlaps, sets, degree));
  if (scope_overlap_result_is_tested (&result))
    result.log_corrected = MIN (result.log_p + log_count_combinations (n_sets), 0);
  return result;
}

double
scope_overlap_result_get_fold (const ScopeOverlapResult *self)
{
  return self->expected > 0 ? self->observed / self->expected : NAN;
}
