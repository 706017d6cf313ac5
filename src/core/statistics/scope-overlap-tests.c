#include "core/statistics/scope-overlap-tests.h"

#include <glib/gi18n.h>
#include <math.h>

#include "core/sets/scope-overlaps.h"
#include "core/statistics/scope-overlap-test.h"
#include "core/util/scope-error.h"
#include "core/util/scope-parallel.h"

typedef struct
{
  GBytes *sets; /* of guint */
  ScopeOverlapResult result;
} Test;

struct _ScopeOverlapTests
{
  double universe;
  ScopeSets *sets; /* without the members that the universe lacks */
  ScopeOverlaps *overlaps;
  GPtrArray *tests;    /* of Test, by rising p-value */
  GHashTable *by_sets; /* the same */
};

static void
free_test (gpointer test)
{
  g_bytes_unref (((Test *) test)->sets);
  g_free (test);
}

static void
add_test (ScopeOverlapTests *self, const guint *sets, guint degree)
{
  Test *test = g_new0 (Test, 1);

  test->sets = g_bytes_new (sets, degree * sizeof *sets);
  g_ptr_array_add (self->tests, test);
  g_hash_table_insert (self->by_sets, test->sets, test);
}

static void
choose_tests (ScopeOverlapTests *self, const ScopeIntersections *intersections, gboolean pairs_only)
{
  guint n_sets = scope_sets_get_count (self->sets);
  guint least_degree = n_sets <= SCOPE_MOST_PAIRED_SETS ? 3 : 2;
  guint sets[SCOPE_MASK_BITS];

  for (sets[0] = 0; least_degree == 3 && sets[0] < n_sets; sets[0]++)
    for (sets[1] = sets[0] + 1; sets[1] < n_sets; sets[1]++)
      add_test (self, sets, 2);
  if (pairs_only)
    return;

  for (ScopeMask mask = 1; n_sets <= SCOPE_FEW_SETS && mask < scope_mask_bit (n_sets); mask++)
    if (scope_mask_count (mask) >= least_degree)
      add_test (self, sets, scope_mask_list (mask, sets));

  for (guint i = 0;
       n_sets > SCOPE_FEW_SETS && i < MIN (intersections->n_items, SCOPE_MOST_TESTED_INTERSECTIONS);
       i++)
    if (intersections->items[i].degree >= least_degree)
      add_test (self, intersections->items[i].sets, intersections->items[i].degree);
}

static ScopeOverlapResult
run_test (const ScopeOverlapTests *self, const guint *sets, guint degree)
{
  g_autofree double *sizes = g_new (double, degree);
  ScopeOverlapResult result = { scope_overlaps_count (self->overlaps, sets, degree) };

  for (guint d = 0; d < degree; d++)
    sizes[d] = scope_sets_get (self->sets, sets[d])->size;
  result.expected = scope_overlap_expect (self->universe, sizes, degree);
  result.log_p = scope_overlap_log_p (self->universe, sizes, degree, result.observed);
  return result;
}

typedef struct
{
  ScopeOverlapTests *family;
  ScopeProgress *progress;
} Batch;

static void
run_unless_cancelled (guint index, gpointer data)
{
  const Batch *batch = data;
  Test *test = batch->family->tests->pdata[index];

  if (scope_progress_check (batch->progress, NULL))
    test->result = run_test (batch->family, g_bytes_get_data (test->sets, NULL),
                             g_bytes_get_size (test->sets) / sizeof (guint));
}

static int
compare_tests (gconstpointer a, gconstpointer b)
{
  return SCOPE_COMPARE ((*(const Test *const *) a)->result.log_p,
                        (*(const Test *const *) b)->result.log_p);
}

static ScopeOverlapResult *
get_result (const ScopeOverlapTests *self, guint rank)
{
  return &((Test *) self->tests->pdata[rank])->result;
}

static void
correct (ScopeOverlapTests *self)
{
  g_autofree double *log_p = g_new (double, self->tests->len);

  g_ptr_array_sort (self->tests, compare_tests);
  for (guint i = 0; i < self->tests->len; i++)
    log_p[i] = get_result (self, i)->log_p;
  scope_holm_adjust (log_p, self->tests->len, log_p);
  for (guint i = 0; i < self->tests->len; i++)
    get_result (self, i)->log_corrected = log_p[i];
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
  g_autoptr (ScopeIntersections) intersections = NULL;

  scope_progress_begin (progress, _ ("Testing overlaps"));
  self->universe = universe->size;
  self->sets = universe->n_outside > 0 ? scope_sets_restrict (sets, universe->holds)
                                       : scope_sets_copy (sets);
  intersections = scope_intersections_new (self->sets);
  self->overlaps = scope_overlaps_new (intersections, scope_sets_get_count (sets));
  self->tests = g_ptr_array_new_with_free_func (free_test);
  self->by_sets = g_hash_table_new (g_bytes_hash, g_bytes_equal);
  if (!check_counts (intersections, error))
    return NULL;

  choose_tests (self, intersections, pairs_only);
  scope_parallel_for (self->tests->len, run_unless_cancelled, &(Batch){ self, progress });
  if (!scope_progress_check (progress, error))
    return NULL;

  correct (self);
  return g_steal_pointer (&self);
}

ScopeOverlapTests *
scope_overlap_tests_ref (ScopeOverlapTests *self)
{
  return g_atomic_rc_box_acquire (self);
}

static void
clear_tests (gpointer data)
{
  ScopeOverlapTests *self = data;

  scope_sets_unref (self->sets);
  scope_overlaps_free (self->overlaps);
  g_hash_table_unref (self->by_sets);
  g_ptr_array_unref (self->tests);
}

void
scope_overlap_tests_unref (ScopeOverlapTests *self)
{
  g_atomic_rc_box_release_full (self, clear_tests);
}

guint
scope_overlap_tests_get_count (const ScopeOverlapTests *self)
{
  return self->tests->len;
}

ScopeOverlapResult
scope_overlap_tests_get (const ScopeOverlapTests *self, const guint *sets, guint degree)
{
  g_autoptr (GBytes) key = g_bytes_new_static (sets, degree * sizeof *sets);
  const Test *test = g_hash_table_lookup (self->by_sets, key);
  g_autofree double *log_p = NULL;
  ScopeOverlapResult result;
  guint n = self->tests->len;
  guint rank = 0;

  if (test != NULL)
    return test->result;

  result = run_test (self, sets, degree);
  log_p = g_new0 (double, n + 1);
  for (; rank < n && get_result (self, rank)->log_p < result.log_p; rank++)
    log_p[rank] = get_result (self, rank)->log_p;

  /* The higher p-values only count by their number. */
  log_p[rank] = result.log_p;
  scope_holm_adjust (log_p, n + 1, log_p);
  result.log_corrected = log_p[rank];
  return result;
}

double
scope_overlap_result_get_fold (const ScopeOverlapResult *self)
{
  return self->expected > 0 ? self->observed / self->expected : NAN;
}
