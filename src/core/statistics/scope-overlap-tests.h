#pragma once

#include <math.h>

#include "core/sets/scope-universe.h"
#include "core/util/scope-progress.h"

/* Of up to so many sets, every combination is tested. */
#define SCOPE_FEW_SETS 12

/* The test of one inclusive overlap, within the universe. The p-values are logarithms to base 10.
 * All four numbers are NAN if it is not tested. */
typedef struct
{
  double observed;
  double expected;
  double log_p;
  double log_corrected; /* over the family */
} ScopeOverlapResult;

#define SCOPE_OVERLAP_NOT_TESTED ((ScopeOverlapResult){ NAN, NAN, NAN, NAN })

/* The family of tests of all pairs of some sets, or of all their combinations of two or more. It
 * never changes.
 *
 * Pairs, and the combinations of few sets, are all tested at once and get Holm's (1979) correction.
 * Those of more sets are tested as they are asked for, and get Bonferroni's for all that exist,
 * which is the first step of Holm's. So it does not matter how a combination came to be picked. */
typedef struct _ScopeOverlapTests ScopeOverlapTests;

/* Fails if it is cancelled, or if the sizes are not whole numbers. */
ScopeOverlapTests *scope_overlap_tests_new (const ScopeSets *sets,
                                            const ScopeUniverse *universe,
                                            gboolean pairs_only,
                                            ScopeProgress *progress,
                                            GError **error);
void scope_overlap_tests_unref (ScopeOverlapTests *self);

/* How many tests the correction is for; INFINITY if that is beyond a double. */
double scope_overlap_tests_get_count (const ScopeOverlapTests *self);

/* Whether the whole family was tested, and so has Holm's correction. */
gboolean scope_overlap_tests_are_complete (const ScopeOverlapTests *self);

/* Whether some combinations are not tested, because their sets are made of each other. */
gboolean scope_overlap_tests_have_related_sets (const ScopeOverlapTests *self);

/* For two or more sets, rising. Any thread may ask. */
ScopeOverlapResult
scope_overlap_tests_get (const ScopeOverlapTests *self, const guint *sets, guint degree);

static inline gboolean
scope_overlap_result_is_tested (const ScopeOverlapResult *self)
{
  return !isnan (self->log_p);
}

/* Observed over expected; NAN if nothing is expected. */
double scope_overlap_result_get_fold (const ScopeOverlapResult *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScopeOverlapTests, scope_overlap_tests_unref)
